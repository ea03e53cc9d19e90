/** The live figure beside a question: only the curves, sliders and numbers that the exercise offers. */

import type { Numbers, Run } from "epilab";
import { Drawing } from "../chart/drawing.ts";
import { LoneChart } from "../chart/lone.ts";
import { stylesOf } from "../chart/palette.ts";
import { type Settings, type SliderSpec, sliderSpec } from "../controls/settings.ts";
import { sliderBox } from "../controls/slider.ts";
import { asModelError, compile } from "../core.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber, formatSetting } from "../numbers.ts";
import type { Sheet } from "./exercise.ts";

export class QuestionFigure implements Settings {
  readonly element: HTMLElement;
  isMoving = false;
  sliders: SliderSpec[] = [];
  #text = "";
  #params: Numbers = {};
  #run: Run | undefined;
  readonly #listeners: (() => void)[] = [];

  constructor(readonly sheet: Sheet) {
    const chart = sheet.curves.length > 0 ? new LoneChart(this, "exercise") : undefined;
    const values = sheet.readouts.map(() => h("data"));
    const readouts = sheet.readouts.map((formula, i) =>
      h("div", { "data-number": formula }, h("dt", {}, nameOf(formula)), h("dd", {}, values[i])),
    );
    this.subscribe(() => {
      for (const [i, value] of values.entries()) {
        const number = this.#run?.measures[sheet.readouts[i] ?? ""] ?? Number.NaN;
        setText(value, Number.isInteger(number) ? formatSetting(number) : formatNumber(number, 4));
      }
      chart?.show(this.#drawing());
    });
    this.element = h(
      "div",
      { class: "question-figure" },
      h("dl", { class: "headline" }, ...readouts),
      chart,
      sliderBox(this),
    );
  }

  /** A text that cannot be run leaves the last picture: the answer's own box says what is wrong with it. */
  show(text: string): void {
    if (text === this.#text) return;
    try {
      const { params } = compile(text);
      this.#text = text;
      this.#params = Object.fromEntries(params.map(({ name, value }) => [name, value]));
      const offered = params.filter(({ name }) => this.sheet.sliders.includes(name));
      this.sliders = offered.flatMap(({ name, range }) => (range ? [sliderSpec(name, name, range)] : []));
      this.#solve();
    } catch (thrown) {
      asModelError(thrown);
    }
  }

  settingOf(name: string): number | undefined {
    return this.#params[name];
  }

  move(name: string, value: number): void {
    this.isMoving = true;
    this.#params = { ...this.#params, [name]: value };
    this.#solve();
  }

  commit(): void {
    this.isMoving = false;
    for (const listener of this.#listeners) listener();
  }

  set(name: string, value: number): void {
    this.move(name, value);
    this.commit();
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  #solve(): void {
    const options = { params: this.#params, until: this.sheet.until, measures: this.sheet.readouts };
    try {
      const run = compile(this.#text).simulate(options);
      const stopsAtOnce = run.end.reason === "stop" && run.end.time < 1e-6;
      this.#run = stopsAtOnce
        ? compile(this.#text).simulate({ ...options, until: options.until / 10, stop: false })
        : run;
    } catch (thrown) {
      const { run } = asModelError(thrown);
      this.#run = run && { ...run, measures: {} };
    }
    for (const listener of this.#listeners) listener();
  }

  #drawing(): Drawing {
    const [run, drawing] = [this.#run, new Drawing({ label: t("axis-time"), min: 0 }, { label: t("lab-axis-values") })];
    if (run === undefined) return drawing;
    for (const [label, turns] of Object.entries(run.switches).slice(0, 2))
      drawing.addSpells(turns, run.end.time, { color: "muted", label });
    for (const [name, style] of stylesOf(this.sheet.curves)) {
      if (Object.hasOwn(run.series, name)) drawing.addSeries("line", [run.t, run.series[name] ?? run.t], style);
    }
    return drawing;
  }
}

function nameOf(formula: string): string {
  const [, kind, name = ""] = /^(peak|peak_time|final|time_on|times_on)\(([^\s()]+)\)$/.exec(formula) ?? [];
  if (/^(r0|operator_r0)\([^()]*\)$/.test(formula)) return t("number-r0");
  return kind ? t(`result-${kind}`, { name }) : /^growth_rate\([^()]*\)$/.test(formula) ? t("beyond-growth") : formula;
}
