/** The laboratory's diagram and equations, and all that it says of R0. */

import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { numberField } from "../controls/field.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { Derivation } from "../model/derivation.ts";
import { Diagram } from "../model/diagram.ts";
import { equations } from "../model/math.ts";
import { formatNumber } from "../numbers.ts";
import { inWords, type Problem } from "../problems.ts";
import { EFFECTIVE } from "../worker/study.ts";
import { card } from "./card.ts";
import { timeAxis } from "./curves.ts";
import type { Lab, Shape } from "./lab.ts";
import { LONGEST, SHORTEST } from "./state.ts";

const statesOnly = ({ styles, outline }: Shape): Shape["styles"] =>
  new Map([...styles].slice(0, outline.states.length));

export function structureCard(lab: Lab): HTMLElement {
  const [diagram, list] = [new Diagram(), h("div", { class: "equations" })];
  let builtFor: Shape | undefined;
  lab.subscribe(() => {
    const shape = lab.shown?.shape;
    if (shape === undefined || shape === builtFor) return;
    builtFor = shape;
    diagram.show(shape.outline, statesOnly(shape));
    list.replaceChildren(...equations(shape.outline, statesOnly(shape)));
  });
  return card("structure", diagram, list);
}

export function r0Card(lab: Lab): HTMLElement {
  const derivation = new Derivation();
  const param = choice(t("lab-threshold-of"), (threshold) => lab.change({ threshold }));
  const period = numberField(t("lab-period"), SHORTEST, LONGEST, (value) => lab.change({ period: value }));
  const [herd, threshold, periodic] = [h("p"), h("span", { "data-threshold": true }), h("span", { role: "status" })];
  const steady = h("div", {}, herd, h("p", { class: "choices" }, param.element, threshold));
  const seasonal = h(
    "div",
    { class: "choices" },
    h("label", { class: "choice" }, t("lab-period"), period.input),
    period.hint,
    periodic,
  );
  const say = (value: number | Problem | undefined, message: string, name = ""): string =>
    value === undefined
      ? ""
      : typeof value === "number"
        ? t(message, { name, value: formatNumber(value, 4) })
        : inWords(value);

  lab.subscribe(() => {
    const { study, shape } = lab.shown ?? {};
    const r0 = study && "r0" in study.found ? study.found.r0 : undefined;
    steady.hidden = r0 === undefined;
    seasonal.hidden = !(
      study &&
      "problem" in study.found &&
      /vary-in-time|no-rest-point/.test(study.found.problem.code)
    );
    if (study === undefined || shape === undefined) return;
    derivation.show(study.found, statesOnly(shape));
    if (lab.state.period !== undefined) period.show(lab.state.period);
    setText(periodic, say(study.periodic, "lab-periodic"));
    setText(herd, r0 && r0.value > 1 ? t("lab-herd", { value: formatNumber(r0.herdImmunity) }) : t("lab-no-spread"));
    param.element.hidden = study.declared.length === 0;
    param.show(byName(study.declared.map(({ name }) => name)), study.threshold?.param);
    setText(threshold, say(study.threshold?.value, "lab-threshold", study.threshold?.param));
  });
  return card("r0", derivation.element, steady, seasonal);
}

export function effectiveCard(lab: Lab): HTMLElement {
  const chart = new LoneChart(lab, "effective");
  const element = card("effective", h("p", { class: "hint" }, t("lab-effective-help")), chart);
  lab.subscribe(() => {
    const study = lab.shown?.study;
    const values = study?.run.curves[EFFECTIVE];
    element.hidden = !values?.some(Number.isFinite);
    if (study === undefined || values === undefined) return;
    const drawing = new Drawing(timeAxis(study), { label: t("axis-effective"), min: 0, include: [1.2] });
    drawing.guide({ atY: 1 }, { color: "ink", weight: 0.55, dash: "dashed" });
    drawing.addSeries("line", [study.run.t, values], { color: "k" });
    chart.show(drawing);
  });
  return element;
}
