/** The run itself: headline numbers, curves in time, pinned runs, and the phase plane. */

import type { Run } from "epilab";
import { type Axis, Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { numberField } from "../controls/field.ts";
import { hasStop } from "../core.ts";
import { button, h, setChildren, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber, formatSetting } from "../numbers.ts";
import type { Study } from "../worker/study.ts";
import { card } from "./card.ts";
import type { Lab } from "./lab.ts";
import { focusOf } from "./results.ts";
import { LONGEST, MOST_PINS, SHORTEST } from "./state.ts";

const MOST_TOGGLES = 60;
/** Powers of ten on a log axis. */
const DECADES = 9;

export function headline(lab: Lab): HTMLElement {
  const items = ["r0", "peak", "peak_time", "final"].map((name) => {
    const [label, value] = [h("dt"), h("data")];
    return { label, value, element: h("div", { "data-number": name }, label, h("dd", {}, value)) };
  });
  lab.subscribe(() => {
    if (lab.shown === undefined) return;
    const { study, shape } = lab.shown;
    const [focus = "", first = ""] = [focusOf(lab), shape.outline.states[0]];
    const run = study.run.end.reason === "error" ? undefined : study.run;
    const numbers: [string, unknown, string?][] = [
      [t("number-r0"), "r0" in study.found ? study.found.r0.value : study.periodic],
      [t("result-peak", { name: focus }), run?.peaks[focus]?.value, focus],
      [t("result-peak_time", { name: focus }), run?.peaks[focus]?.time],
      [t("result-final", { name: first }), run?.end.values[first], first],
    ];
    for (const [i, { label, value }] of items.entries()) {
      const [text = "", found, name = ""] = numbers[i] ?? [];
      const number = typeof found === "number" ? found : Number.NaN;
      setText(label, text);
      setText(value, formatNumber(number));
      Object.assign(value, { value: String(number), className: `q-${shape.styles.get(name)?.color ?? "ink"}` });
    }
  });
  return h("dl", { class: "headline" }, ...items.map(({ element }) => element));
}

/** One curve of each pinned run, faintly, and then of the present one. */
function addRuns(
  drawing: Drawing,
  lab: Lab,
  name: string,
  along: (run: Run) => Float64Array | undefined,
  isLabelled = true,
): void {
  const style = { color: "ink" as const, ...lab.shown?.shape.styles.get(name) };
  for (const run of [...(lab.shown?.study.pinned ?? []), lab.shown?.study.run]) {
    const [x, y] = [run && along(run), run && Object.hasOwn(run.series, name) ? run.series[name] : undefined];
    if (x === undefined || y === undefined) continue;
    if (run === lab.shown?.study.run) drawing.addSeries("line", [x, y], isLabelled ? style : { color: style.color });
    else drawing.plot("line", [x, y], { ...style, label: undefined, opacity: 0.28 });
  }
}

export const timeAxis = ({ run }: Study): Axis => ({ label: t("axis-time"), min: 0, include: [run.end.time] });

export function timeCard(lab: Lab): HTMLElement {
  const chart = new LoneChart(lab, "curves");
  const until = numberField(t("lab-until"), SHORTEST, LONGEST, (value) => lab.change({ until: value }));
  const log = h("input", { type: "checkbox" });
  log.addEventListener("change", () => lab.change({ log: log.checked }));
  const note = h("p", { class: "message", role: "status" });

  lab.subscribe(() => {
    until.show(lab.state.until);
    log.checked = Boolean(lab.state.log);
    if (lab.shown === undefined) return;
    const { study } = lab.shown;
    const { run } = study;
    const highest = Math.max(...lab.curves.map((name) => run.peaks[name]?.value ?? 0));
    const top = highest > 1e-200 && highest < 1e200 ? 10 ** Math.ceil(Math.log10(highest) - 1e-9) : 1;
    const y = lab.state.log
      ? { label: t("lab-axis-values"), log: true, min: top / 10 ** DECADES, max: top }
      : { label: t("lab-axis-values") };
    const drawing = new Drawing(timeAxis(study), y);
    for (const [label, turns] of Object.entries(run.switches).slice(0, 4))
      drawing.addSpells(turns, run.end.time, { color: "muted", label });
    for (const name of lab.curves) addRuns(drawing, lab, name, (each) => each.t);
    chart.show(drawing);
    setText(note, noteOn(study));
  });
  const controls = h(
    "div",
    { class: "choices" },
    h("label", { class: "choice" }, t("lab-until"), until.input),
    h("label", { class: "toggle" }, log, t("control-log")),
    ...pins(lab),
  );
  return card("curves", headline(lab), toggles(lab), chart, controls, until.hint, note);
}

function noteOn({ run, text, obeysStop }: Study): string {
  const time = formatNumber(run.end.time);
  if (run.end.reason === "error") return t("lab-cut-short", { time });
  if (!obeysStop) return t("lab-stops-at-once");
  if (run.end.reason === "stop") return t("lab-stopped", { time });
  if (hasStop(text)) return t("lab-never-stops", { time });
  return run.stats.relaxed ? t("note-relaxed") : "";
}

function toggles(lab: Lab): HTMLElement {
  const box = h("div", { class: "choices", role: "group", "aria-label": t("lab-shown") });
  let boxes = new Map<string, HTMLInputElement>();
  let builtFor: unknown;
  lab.subscribe(() => {
    const shape = lab.shown?.shape;
    if (shape && shape !== builtFor) {
      builtFor = shape;
      boxes = new Map(
        [...shape.styles.keys()].slice(0, MOST_TOGGLES).map((name) => [name, h("input", { type: "checkbox" })]),
      );
      const labels = [...boxes].map(([name, input]) => {
        input.addEventListener("change", () => lab.change({ curves: { ...lab.state.curves, [name]: input.checked } }));
        return h("label", { class: `toggle q-${shape.styles.get(name)?.color}` }, input, name);
      });
      box.replaceChildren(...labels);
    }
    const { curves } = lab;
    for (const [name, input] of boxes) input.checked = curves.includes(name);
  });
  return box;
}

function pins(lab: Lab): HTMLElement[] {
  const pin = (): void => {
    if (lab.shown)
      lab.change({
        pins: [...lab.state.pins, { text: lab.shown.study.text, moved: lab.state.moved }].slice(-MOST_PINS),
      });
  };
  const list = h("span", { class: "choices" });
  let listed: unknown;
  lab.subscribe(() => {
    if (lab.state.pins === listed) return;
    listed = lab.state.pins;
    const chips = lab.state.pins.map(({ moved }, i) => {
      const values = Object.entries(moved)
        .map(([name, [, value]]) => `${name} = ${formatSetting(value)}`)
        .join(", ");
      const name = t("lab-pinned", { number: i + 1, values: values.slice(0, 60) || t("lab-as-written") });
      return button(`${name} ×`, () => lab.change({ pins: lab.state.pins.toSpliced(i, 1) }), {
        class: "preset",
        "aria-label": t("lab-unpin", { name }),
      });
    });
    setChildren(list, chips);
  });
  return [button(t("lab-pin"), pin, { class: "preset", title: t("tool-pin-help") }), list];
}

export function phaseCard(lab: Lab): HTMLElement {
  const chart = new LoneChart(lab, "phase");
  const axes = ["lab-across", "lab-up"].map((label, i) =>
    choice(t(label), (name) => lab.change({ phase: lab.shown?.study.phase?.axes.with(i, name) })),
  );
  const note = h("p", { class: "hint" });
  const element = card("phase", h("div", { class: "choices" }, ...axes.map((axis) => axis.element)), chart, note);
  lab.subscribe(() => {
    const phase = lab.shown?.study.phase;
    element.hidden = phase === undefined;
    if (phase === undefined) return;
    const [x, y] = phase.axes;
    const drawing = new Drawing({ label: x }, { label: y });
    drawing.isScattered = true;
    drawing.addArrows(phase.arrows);
    addRuns(drawing, lab, y, (run) => (Object.hasOwn(run.series, x) ? run.series[x] : undefined), false);
    const start = [x, y].map((name) => [lab.shown?.study.run.series[name]?.[0] ?? Number.NaN]);
    drawing.plot("dots", start, { color: "ink", label: t("lab-start") });
    chart.show(drawing);
    for (const [i, axis] of axes.entries()) axis.show(byName(lab.shown?.shape.outline.states ?? []), phase.axes[i]);
    setText(note, phase.arrows.length === 0 ? t("lab-no-arrows") : "");
  });
  return element;
}
