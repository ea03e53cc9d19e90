/** A fit of the laboratory's model to its table: what is free, the values found, and three charts. */

import type { Fit, FitOptions, Numbers } from "epilab";
import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { type Inline, inlineNumber, row, tick } from "../controls/inline.ts";
import type { Findings } from "../data/inquiry.ts";
import { addLayer } from "../data/layers.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { evenly, formatNumber } from "../numbers.ts";
import { type Column, usedColumns } from "./data.ts";
import type { Lab } from "./lab.ts";
import { LONGEST, SHORTEST } from "./state.ts";
import { among, type Shown, subjectFor, type Tool } from "./tool.ts";
import type { Tools } from "./tools.ts";
import { withValues } from "./values.ts";

const [MOST_OFFERED, USUALLY_FREE, POINTS] = [60, 4, 201];

/** The core names a series by its formula, so a second column of the same one gets brackets. */
function byFormula(columns: Column[]): Map<string, Column> {
  const named = new Map<string, Column>();
  for (const column of columns) {
    let formula = column.of;
    while (named.has(formula)) formula = `(${formula})`;
    named.set(formula, column);
  }
  return named;
}

export function fitTool(lab: Lab): Tool {
  const change = (fit: Tools["fit"]): void => lab.adjust({ fit: { ...lab.state.fit, ...fit } });
  const nameOf = (name: string): string => (lab.shown?.shape.outline.states.includes(name) ? `${name}(0)` : name);
  let [free, pair, found]: [string[], string[], Fit | undefined] = [[], [], undefined];
  let columns = new Map<string, Column>();

  const freeBox = h("div", { class: "choices", role: "group", "aria-label": t("fit-free") });
  let [builtFor, ticks]: [unknown, Map<string, Inline<boolean>>] = [undefined, new Map()];
  const loss = choice(t("fit-by"), (value) => change({ poisson: value === "poisson" }));
  const until = inlineNumber(t("fit-until"), SHORTEST, LONGEST, (value) => change({ until: value }));
  const axes = ["lab-across", "lab-up"].map((label, i) =>
    choice(t(label), (name) => change({ map: pair.with(i, name) })),
  );
  const mapAxes = row(...axes);

  const plan = ({ study, shape }: Shown): ReturnType<Tool["plan"]> => {
    const settings = lab.state.fit ?? {};
    const offered = [...study.declared.map(({ name }) => name), ...shape.outline.states].slice(0, MOST_OFFERED);
    const usual = study.declared.filter(({ range }) => range).map(({ name }) => name);
    free = offered.filter((name) => (settings.free ?? usual.slice(0, USUALLY_FREE)).includes(name));
    if (shape !== builtFor) {
      const toggle = (name: string) => (isOn: boolean) =>
        change({ free: isOn ? [...free, name] : free.filter((other) => other !== name) });
      [builtFor, ticks] = [shape, new Map(offered.map((name) => [name, tick(nameOf(name), toggle(name))]))];
      freeBox.replaceChildren(h("b", {}, t("fit-free")), ...[...ticks.values()].map(({ element }) => element));
    }
    for (const [name, { show }] of ticks) show(free.includes(name));

    const times = lab.state.data?.t ?? [];
    const end = Math.max(settings.until ?? 0, times.at(-1) ?? 0);
    const chosen = settings.poisson ? "poisson" : "squares";
    loss.show(
      ["squares", "poisson"].map((each) => [each, t(`fit-${each}`)] as const),
      chosen,
    );
    until.show(settings.until ?? end);
    const across = among(free, settings.map?.[0]);
    pair = [
      across,
      among(
        free.filter((name) => name !== across),
        settings.map?.[1],
      ),
    ];
    for (const [i, axis] of axes.entries()) axis.show(byName(free), pair[i]);

    columns = byFormula(usedColumns(lab));
    const each = <T>(value: (column: Column) => T): Record<string, T> =>
      Object.fromEntries([...columns].map(([formula, column]) => [formula, value(column)]));
    const fit: FitOptions = {
      params: study.params,
      free,
      t: times,
      observed: each(({ values }) => values),
      counts: each(({ counts }) => counts),
      loss: chosen,
      times: [...evenly(0, end, POINTS)],
      map: free.length > 1 ? [across, pair[1] ?? ""] : undefined,
    };
    return { fit };
  };

  const keep = (values: Numbers = {}): void => {
    const moved = Object.entries(lab.state.moved).filter(([name]) => !Object.hasOwn(values, name));
    const text = withValues(lab.state.text, values, lab.shown?.study.declared ?? []);
    lab.change({ text, sound: lab.shown?.study.text, moved: Object.fromEntries(moved) });
  };
  const keeper = button(t("fit-keep"), () => keep(found?.params), { class: "preset" });
  const table = h("div", { class: "data", tabindex: 0, role: "region", "aria-label": t("fit-values") });
  const [curves, residuals, map] = ["fit", "residuals", "misfit"].map((name) => new LoneChart(lab, name));
  const mapPart = h("div", {}, map, mapAxes);

  const draw = (findings: Findings): void => {
    found = findings.fit;
    if (found === undefined) return;
    table.replaceChildren(valuesTable(found, nameOf));
    keeper.hidden = free.length === 0;
    const time = { label: lab.state.data?.timeLabel || t("axis-time"), min: 0 };
    const [only, ...others] = columns.values();
    const label = only && others.length === 0 ? only.name : t("lab-axis-values");
    const [above, below] = [
      new Drawing(time, { label, include: [0] }),
      new Drawing({ ...time }, { label: t("fit-residuals") }),
    ];
    for (const [name, column] of columns) {
      const subject = { ...subjectFor(lab, column.of), name };
      const own = others.length > 0 ? { color: subject.color } : {};
      const named = others.length > 0 ? { label: column.name } : {};
      addLayer(above, "fit-band", findings, subject);
      addLayer(above, "fit", findings, subject, free.length > 0 ? named : { label: column.of, ...named });
      addLayer(above, "data", findings, subject, own);
      addLayer(below, "residuals", findings, subject, named);
    }
    curves?.show(above);
    residuals?.show(below);

    const [x = "", y = ""] = findings.inquiry?.fit?.map ?? [];
    const misfit = new Drawing({ label: nameOf(x) }, { label: nameOf(y) });
    addLayer(misfit, "misfit", findings, { name: "", color: "y" });
    [mapPart.hidden, mapAxes.hidden] = [found.map === undefined, free.length < 3];
    if (found.map) map?.show(misfit);
  };
  const results = [
    h("div", { class: "values" }, table, keeper),
    h("div", { class: "whole" }, curves),
    h("div", {}, residuals),
    mapPart,
  ];
  return { controls: [freeBox, row(loss, until)], results, plan, draw };
}

function valuesTable({ params, errors, intervals, r0, misfit }: Fit, nameOf: (name: string) => string): HTMLElement {
  const number = (value = Number.NaN, digits = 4): HTMLElement => h("data", { value }, formatNumber(value, digits));
  const line = (name: string, value: number, error?: number, [low, high]: (number | undefined)[] = []): HTMLElement => {
    const spread =
      error === undefined || Number.isFinite(error)
        ? [
            h("td", {}, error !== undefined && number(error, 2)),
            h("td", {}, ...(error === undefined ? [] : [number(low), " … ", number(high)])),
          ]
        : [h("td", { colspan: 2 }, t("fit-unsettled"))];
    return h("tr", {}, h("th", { scope: "row" }, name), h("td", {}, number(value)), ...spread);
  };
  const headings = ["fit-value", "fit-error", "fit-interval"].map((id) => h("th", { scope: "col" }, t(id)));
  const lines = Object.entries(params).map(([name, value]) => line(nameOf(name), value, errors[name], intervals[name]));
  return h(
    "table",
    {},
    h("thead", {}, h("tr", {}, h("td"), ...headings)),
    h(
      "tbody",
      {},
      ...lines,
      r0 && line(t("number-r0"), r0.value, r0.error, [r0.low, r0.high]),
      line(t("fit-misfit"), misfit),
    ),
  );
}
