/** A chart as data, in the form that the `plot` crate draws. */

import type { ColorName } from "../../formats/quantities.ts";
import type { Calendar } from "../../platform/dates.ts";
import { t } from "../../platform/language.ts";
import type { Style } from "./styles.ts";

export interface Axis {
  label: string;
  min?: number;
  max?: number;
  include?: number[];
  log?: boolean;
  /** Values with their texts, in place of round ones. */
  ticks?: [number, string][];
  /** The drawing's values along this axis are the model's times this factor, as when shares are shown as people. */
  factor?: number;
  /** Makes it an axis of dates. Such an axis is horizontal, and has both `min` and `max`. */
  calendar?: Calendar;
}

type Values = Float64Array | number[];
type WithColumns = "line" | "dots" | "area" | "arrows" | "cells";

type Guide = { atX: number } | { atY: number } | { band: [number, number] };

export interface Mark extends Style {
  /** Columns are given by their indices. */
  shape: Guide | { [Kind in WithColumns]: Record<Kind, number[]> }[WithColumns];
  /** What the chart's description calls it, if not by its label. */
  name?: string;
  isHistogram?: boolean;
  /** It only leads the eye to other marks, and the description leaves it out. */
  isAid?: boolean;
  /** Its dots are rings. */
  isHollow?: boolean;
  /** How many such marks it is the first of. */
  count?: number;
  /** It is drawn in full even while the run is played, as a guess or an earlier run is. */
  isTimeless?: boolean;
  /** It takes its room, but is not painted. */
  invisible?: boolean;
  /** A band that grows with time while the run is played. Any other is a guide, and stays whole. */
  isSpell?: boolean;
  /** The time of a curve's greatest value as the core found it, which may lie between the curve's points. */
  peakTime?: number;
  /** For a path in a phase plane, the time of each point. */
  times?: Float64Array;
}

type Look = Omit<Mark, "shape">;

/** A curve or a set of points that the cursor reads and the table lists. */
export interface Series {
  label: string;
  color: ColorName;
  x: Float64Array;
  y: Float64Array;
  /** Dots have no values between them. */
  isDots?: boolean;
  /** It is one of a group's many members. */
  isMember?: boolean;
}

/** A line that the reader can drag to set the parameter of this name. */
export interface Handle {
  name: string;
  axis: "x" | "y";
  value: number;
  color: ColorName;
}

/** Values over a grid, row by row. */
export interface Cells {
  label: string;
  x: Float64Array;
  y: Float64Array;
  values: Float64Array;
}

export class Drawing {
  /** Whether its points are not in order along x, as in a phase plane. */
  isScattered = false;
  /** Whether x is time, so that its marks can be drawn up to the present. */
  isOverTime = false;
  cells: Cells | undefined;
  readonly columns: Float64Array[] = [];
  readonly marks: Mark[] = [];
  readonly series: Series[] = [];
  readonly handles: Handle[] = [];

  constructor(
    public x: Axis,
    public y: Axis,
  ) {}

  /** A copy for painting, with the same marks on these axes. */
  withAxes(x: Axis, y: Axis): Drawing {
    return Object.assign(new Drawing(x, y), this, { x, y, marks: [...this.marks] });
  }

  /** Adds the column if it is new. */
  indexOf(column: Float64Array): number {
    return this.columns.includes(column) ? this.columns.indexOf(column) : this.columns.push(column) - 1;
  }

  plot(kind: WithColumns, columns: Values[], style: Look): void {
    const indices = columns.map((values) =>
      this.indexOf(values instanceof Float64Array ? values : Float64Array.from(values)),
    );
    this.marks.push({ ...style, shape: { [kind]: indices } as Mark["shape"] });
  }

  /** A mark that the cursor reads and the table lists too. */
  addSeries(
    kind: "line" | "dots",
    [x, y]: [Float64Array, Float64Array],
    style: Look,
    name = style.member ?? style.label ?? this.y.label,
  ): void {
    this.plot(kind, [x, y], { ...style, name });
    this.#list(name, style, x, y, kind === "dots");
  }

  /** A shaded band, whose two edges the table lists. */
  addBand(
    [x, low, high]: [Float64Array, Float64Array, Float64Array],
    style: Style,
    name = style.label ?? this.y.label,
  ): void {
    this.plot("area", [x, low, high], { opacity: 0.2, ...style, name });
    this.#list(t("band-low", { name }), style, x, low);
    this.#list(t("band-high", { name }), style, x, high);
  }

  /** There is one more edge than there are heights. The table lists each bar by its middle. */
  addHistogram(edges: Values, heights: Values, style: Style, name = style.label ?? this.y.label): void {
    const edge = (i: number): number => edges[i] ?? Number.NaN;
    const x = [...heights].flatMap((_, i) => [edge(i), edge(i + 1)]);
    const y = [...heights].flatMap((height) => [height, height]);
    this.plot("area", [x, x.map(() => 0), y], { opacity: 0.5, ...style, name, isHistogram: true });
    const middles = Float64Array.from(heights, (_, i) => (edge(i) + edge(i + 1)) / 2);
    this.#list(name, style, middles, Float64Array.from(heights));
  }

  #list(label: string, { color, member }: Style, x: Float64Array, y: Float64Array, isDots = false): void {
    if (x.length > 0) this.series.push({ label, color, x, y, isDots, isMember: member !== undefined });
  }

  addCells(cells: Cells): void {
    this.cells = cells;
    this.plot("cells", [cells.x, cells.y, cells.values], { color: "x" });
  }

  addArrows(arrows: Float64Array[]): void {
    if (arrows.length > 0) this.plot("arrows", arrows, { color: "muted", opacity: 0.55, unfitted: true });
  }

  /** Bands from each of a switch's turnings on to the next turning off. */
  addSpells(turns: number[], end: number, style: Style): void {
    for (let i = 0; i < turns.length; i += 2) {
      this.guide(
        { band: [turns[i] ?? 0, turns[i + 1] ?? end] },
        {
          opacity: 0.16,
          isSpell: true,
          ...style,
          label: i === 0 ? style.label : undefined,
          count: Math.ceil(turns.length / 2),
        },
      );
    }
  }

  guide(shape: Guide, style: Look): void {
    this.marks.push({ ...style, shape });
  }
}
