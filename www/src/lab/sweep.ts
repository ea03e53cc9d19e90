/** Any result against one parameter, as a curve, or against two, as a map. */

import type { Param } from "epilab";
import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { byName, choice } from "../controls/choice.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { evenly } from "../numbers.ts";
import { inWords } from "../problems.ts";
import type { Job } from "../worker/jobs.ts";
import { LatestTask } from "../worker/task.ts";
import { card } from "./card.ts";
import type { Lab } from "./lab.ts";
import { focusOf, resultsOf } from "./results.ts";

const [CURVE_POINTS, MAP_SIDE] = [101, 50];
/** Series whose results are offered, and the most of them for which a sweep starts unasked. */
const [MOST_SERIES, UNASKED] = [300, 40];

/** The slider's range, or else from half the value to twice it. */
function rangeOf({ value, range }: Param): [number, number] {
  return range ?? (value === 0 ? [0, 1] : [Math.min(value / 2, 2 * value), Math.max(value / 2, 2 * value)]);
}

interface Plan {
  formula: string;
  label: string;
  axes: { name: string; values: Float64Array }[];
}

export function sweepCard(lab: Lab, signal: AbortSignal): HTMLElement {
  const chart = new LoneChart(lab, "sweep");
  const [progress, note] = [h("progress", { "aria-label": t("lab-sweep") }), h("p", { class: "hint", role: "status" })];
  let plan: Plan | undefined;
  const choices = ["lab-result", "lab-against", "lab-and"].map((label, i) =>
    choice(t(label), (value) =>
      lab.change({ sweep: [plan?.formula ?? "", plan?.axes[0]?.name ?? "", plan?.axes[1]?.name ?? ""].with(i, value) }),
    ),
  );
  const element = card(
    "sweep",
    h("div", { class: "choices" }, ...choices.map((each) => each.element), progress),
    chart,
    note,
  );

  const sweep = new LatestTask(() => draw());
  signal.addEventListener("abort", () => sweep.want(undefined));
  const draw = (): void => {
    const { task, rows } = sweep;
    Object.assign(progress, {
      hidden: !task?.isRunning,
      max: task?.job.points.length ?? 1,
      value: task?.rows.length ?? 0,
    });
    chart.hidden = task === undefined;
    if (plan === undefined || task === undefined) return;
    const { formula, label, axes } = plan;
    const values = Float64Array.from(rows, (row) => row.measures[formula] ?? Number.NaN);
    const [x, y] = axes.map(({ name, values }) => ({ label: name, min: values[0], max: values.at(-1) }));
    const [across = values, up] = axes.map((axis) => axis.values);
    const drawing = new Drawing(x ?? { label }, y ?? { label });
    const now = axes.map(({ name }) => lab.shown?.study.params[name] ?? Number.NaN);
    if (up) {
      drawing.addCells({ label, x: across, y: up, values });
      drawing.plot(
        "dots",
        now.map((value) => [value]),
        { color: "y", label: t("front-now") },
      );
    } else {
      drawing.guide({ atX: now[0] ?? 0 }, { color: "muted", weight: 0.55, label: t("front-now") });
      drawing.addSeries("line", [across.subarray(0, values.length), values], { color: "x" });
    }
    chart.show(drawing);
    setText(note, task.problem ? inWords(task.problem) : values.some(Number.isNaN) ? t("lab-gaps") : "");
  };

  lab.subscribe(() => {
    if (lab.isMoving || lab.isBusy) return;
    const { study, shape } = lab.shown ?? {};
    element.hidden = !study?.declared.length;
    if (study === undefined || shape === undefined) return;
    const [results, names] = [
      resultsOf(lab, [...shape.styles.keys()].slice(0, MOST_SERIES)),
      study.declared.map(({ name }) => name),
    ];
    const [wanted = "", ...over] = lab.state.sweep ?? [];
    const formula = results.has(wanted) ? wanted : `peak(${focusOf(lab)})`;
    const usual =
      shape.styles.size > UNASKED ? undefined : (study.declared.find(({ range }) => range) ?? study.declared[0]);
    const [first = usual, second] = over.map((name) => study.declared.find((param) => param.name === name));
    const params = first === undefined ? [] : second && second !== first ? [first, second] : [first];
    const axes = params.map((param) => ({
      name: param.name,
      values: evenly(...rangeOf(param), params.length > 1 ? MAP_SIDE : CURVE_POINTS),
    }));
    plan = { formula, label: results.get(formula) ?? formula, axes };
    for (const [i, entries] of [
      results,
      byName(names),
      [["", t("lab-nothing-else")] as const, ...byName(names)],
    ].entries()) {
      choices[i]?.show(entries, [formula, ...axes.map(({ name }) => name)][i]);
    }

    const pointsAlong = axes.map(({ name, values }) => [...values].map((value) => ({ [name]: value })));
    const points = (pointsAlong[1] ?? [{}]).flatMap((row) =>
      (pointsAlong[0] ?? []).map((column) => ({ ...column, ...row })),
    );
    // R0 needs no run, and the swept parameters' own sliders change nothing.
    const job: Job = {
      text: study.text,
      params: { ...study.params, ...points[0] },
      until: formula === "r0()" ? 0 : lab.state.until,
      points,
      measures: [formula],
    };
    sweep.want(points.length > 0 ? job : undefined);
    draw();
  });
  return element;
}
