/** A chart in words, made from its numbers. */

import { t } from "../../platform/language.ts";
import { formatNumber, formatSetting, withoutNoise } from "../../platform/numbers.ts";
import type { Cells, Drawing, Mark } from "./drawing.ts";
import { formatOnAxis } from "./people.ts";

const MAX_SENTENCES = 12;
/** A turn counts once the curve has come back by this share of its whole height. */
const NOTICEABLE = 0.02;

/** The numbers of a sentence that are places along the horizontal axis. */
const ACROSS = ["from", "to", "at", "lowX", "highX"];

type Point = { x: number; y: number };

const highest = <P extends Point>(points: P[]): P => points.reduce((best, point) => (point.y > best.y ? point : best));
const lowest = <P extends Point>(points: P[]): P => points.reduce((best, point) => (point.y < best.y ? point : best));
/** A round number has no zeros added. */
const written = (value: number): string =>
  Math.abs(value) > 1e-4 && Number(value.toPrecision(3)) === withoutNoise(value)
    ? formatSetting(value)
    : formatNumber(value);

/** `range` is the part of the horizontal axis that is in sight. */
export function descriptionOf(drawing: Drawing, range: [number, number]): string {
  const sentences = new Describer(drawing, range).sentences();
  if (sentences.length === 0) return t("describe-empty");
  const left = sentences.length - MAX_SENTENCES;
  const [from = "", to = ""] = range.map((end) => (drawing.x.calendar ? formatOnAxis(drawing.x, end) : written(end)));
  return [
    t("describe-range", { axis: drawing.x.label, from, to }),
    ...sentences.slice(0, MAX_SENTENCES),
    ...(left > 0 ? [t("describe-more", { count: left })] : []),
  ].join(" ");
}

class Describer {
  constructor(
    readonly drawing: Drawing,
    readonly range: [number, number],
  ) {}

  sentences(): string[] {
    const { cells } = this.drawing;
    const marks = this.drawing.marks.filter(({ isAid }) => !isAid);
    const faint = marks.filter((mark) => "line" in mark.shape && nameOf(mark) === undefined && (mark.opacity ?? 1) < 1);
    const named = marks.filter((mark) => nameOf(mark) !== undefined);
    // Where nothing has a name, the vertical axis says what is shown.
    const shown = named.length > 0 || cells ? named : marks.filter((mark) => !faint.includes(mark));
    // The marks drawn last are the most important.
    return [
      cells && this.#map(cells),
      ...[...shown].reverse().map((mark) => this.#mark(mark, nameOf(mark) ?? this.drawing.y.label)),
      faint.length > 0 && t("describe-faint", { count: faint.length }),
    ].filter((sentence) => typeof sentence === "string");
  }

  #say(id: string, name: string, numbers: Record<string, number>, count = 1): string {
    const { x, y } = this.drawing;
    const texts = Object.entries(numbers).map(([key, value]) => {
      const isCellValue = id === "map" && (key === "low" || key === "high");
      const axis = id === "vertical" || ACROSS.includes(key) ? x : y;
      return [key, isCellValue ? written(value) : formatOnAxis(axis, value, written)];
    });
    return t(`describe-${id}`, { name, axis: x.label, up: y.label, count, ...Object.fromEntries(texts) });
  }

  /** The points of two columns that have a place along the horizontal axis. */
  #points([across = 0, up = 0, other = up]: number[]): (Point & { other: number })[] {
    const [xs, ys, others] = [across, up, other].map((index) => this.drawing.columns[index]);
    const [low, high] = this.range;
    return Array.from(xs ?? [], (x, i) => ({ x, y: ys?.[i] ?? Number.NaN, other: others?.[i] ?? Number.NaN })).filter(
      ({ x, y, other }) => x >= low && x <= high && Number.isFinite(y + other),
    );
  }

  #mark({ shape, isHistogram, count = 1, peakTime }: Mark, name: string): string | undefined {
    if ("line" in shape) return this.#curve(name, this.#points(shape.line), peakTime);
    if ("dots" in shape) return this.#dots(name, this.#points(shape.dots));
    if ("area" in shape) return this.#area(name, this.#points(shape.area), isHistogram);
    if ("band" in shape) {
      const [from, to] = shape.band;
      return from < to ? this.#say(count > 1 ? "stretches" : "stretch", name, { from, to }, count) : undefined;
    }
    const [id, value] =
      "atX" in shape ? ["vertical", shape.atX] : ["horizontal", "atY" in shape ? shape.atY : Number.NaN];
    return Number.isFinite(value) ? this.#say(id, name, { value }) : undefined;
  }

  #curve(name: string, points: Point[], peakTime?: number): string | undefined {
    const first = points[0];
    const last = points.at(-1);
    if (first === undefined || last === undefined) return undefined;
    const top = highest(points);
    const bottom = lowest(points);
    const say = (id: string, { x, y } = top, count = 1): string =>
      this.#say(id, name, { start: first.y, end: last.y, from: first.x, to: last.x, value: y, at: x }, count);
    if (this.drawing.isScattered) return say("path");
    if (top.y - bottom.y <= 1e-6 * Math.abs(top.y)) return say("level");
    const least = NOTICEABLE * (top.y - bottom.y);
    const peaks = peaksOf(points, least);
    // A curve that only ever stays below its start has bumps, but no peak.
    if (peaks.some(({ y }) => y >= first.y)) {
      const peak = highest(peaks);
      const isExact = peak === top && peakTime !== undefined && peakTime < last.x;
      return say(peaks.length > 1 ? "peaks" : "peak", isExact ? { ...peak, x: peakTime } : peak, peaks.length);
    }
    if (bottom.y < Math.min(first.y, last.y) - least) return say("dip", bottom);
    return say(last.y > first.y ? "rise" : "fall");
  }

  #dots(name: string, points: Point[]): string | undefined {
    if (points.length === 0) return undefined;
    const { x: at, y: value } = highest(points);
    return this.#say(points.length > 1 ? "dots" : "dot", name, { at, value, low: lowest(points).y }, points.length);
  }

  #area(name: string, edges: (Point & { other: number })[], isHistogram = false): string | undefined {
    const heights = edges.map((edge) => ({ x: edge.x, y: Math.abs(edge.y - edge.other), edge }));
    const filled = heights.filter(({ y }) => y > 0);
    if (filled.length === 0) return undefined;
    const widest = highest(filled);
    const low = Math.min(widest.edge.y, widest.edge.other);
    const high = Math.max(widest.edge.y, widest.edge.other);
    const standsOnAxis = edges.every(({ y }) => y === 0) || edges.every(({ other }) => other === 0);
    // A bar is two points of one height, and its place is halfway between them.
    const next = heights[heights.indexOf(widest) + 1];
    const at = next?.y === widest.y ? (widest.x + next.x) / 2 : widest.x;
    const from = filled[0]?.x ?? at;
    const to = filled.at(-1)?.x ?? at;
    const id = isHistogram ? "bars" : standsOnAxis ? "area" : "band";
    return this.#say(id, name, { from, to, at, low, high, value: widest.y });
  }

  #map({ label, x, y, values }: Cells): string | undefined {
    const known = Array.from(values, (value, i) => ({ x: i, y: value })).filter((cell) => Number.isFinite(cell.y));
    if (known.length === 0) return undefined;
    const numbers = (key: string, cell: Point): Record<string, number> => ({
      [key]: cell.y,
      [`${key}X`]: x[cell.x % x.length] ?? Number.NaN,
      [`${key}Y`]: y[Math.floor(cell.x / x.length)] ?? Number.NaN,
    });
    return this.#say("map", label, { ...numbers("low", lowest(known)), ...numbers("high", highest(known)) });
  }
}

const nameOf = (mark: Mark): string | undefined => mark.name ?? mark.label;

/** The points that the curve climbs to, and then falls from, by more than `least`. */
function peaksOf(points: Point[], least: number): Point[] {
  const peaks: Point[] = [];
  let floor = Infinity;
  let top: Point | undefined;
  for (const point of points) {
    if (top === undefined) {
      floor = Math.min(floor, point.y);
      if (point.y > floor + least) top = point;
    } else if (point.y > top.y) {
      top = point;
    } else if (point.y < top.y - least) {
      peaks.push(top);
      floor = point.y;
      top = undefined;
    }
  }
  return peaks;
}
