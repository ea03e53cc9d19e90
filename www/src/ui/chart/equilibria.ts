/** Equilibria as marks on a chart. What is stable is solid or filled, and what is unstable is dashed or hollow. */

import type { Equilibrium } from "epilab";
import { ownValue } from "../../formats/json.ts";
import type { ColorName } from "../../formats/quantities.ts";
import { t } from "../../platform/language.ts";
import type { Branches } from "../../state/branches.ts";
import type { Path, Portrait } from "../../state/portrait.ts";
import type { Drawing } from "./drawing.ts";
import type { Style } from "./styles.ts";

type Stability = Branches["branches"][number]["stability"];

const DASHES = { stable: "solid", unstable: "dashed", neutral: "dotted" } as const;
/** Of more equilibria, the rest go without a label. */
const MAX_LABELS = 4;
/** Where a path has its arrows, as shares of its length. */
const ARROW_PLACES = [0.1, 0.45];

const stabilityOf = ({ stable, kind }: Equilibrium): Stability =>
  stable ? "stable" : kind === "centre" || kind === "undecided" ? "neutral" : "unstable";

const dotAt = (x: number, y: number): [Float64Array, Float64Array] => [Float64Array.of(x), Float64Array.of(y)];

/** `colors` are those of the two axes' states. */
export function addNullclines(drawing: Drawing, portrait: Portrait, colors: ColorName[]): void {
  for (const [i, line] of (portrait.nullclines.value?.lines ?? []).entries()) {
    const label = `${portrait.axes.value?.[i]}′ = 0`;
    const style: Style = { color: colors[i] ?? "ink", dash: i === 0 ? "long" : "dotted", weight: i === 0 ? 0.55 : 0.8 };
    drawing.plot("line", line, { ...style, label, place: "middle", unfitted: true, isAid: true });
  }
}

export function addEquilibria(drawing: Drawing, portrait: Portrait, maxLabels = MAX_LABELS): void {
  const axes = portrait.axes.value ?? [];
  for (const [i, found] of (portrait.equilibria.value ?? []).entries()) {
    const [x, y] = axes.map((name) => ownValue(found.state, name));
    const [lineX, lineY] = axes.map((name) => ownValue(found.line, name));
    if (x === undefined || y === undefined) continue;
    const stability = stabilityOf(found);
    const name = t(`equilibria-${stability === "neutral" ? found.kind : stability}`);
    const style = { color: "ink", unfitted: true } as const;
    if (lineX && lineY) drawing.plot("line", [lineX, lineY], { ...style, dash: DASHES[stability], weight: 1.3 });
    const label = i < maxLabels ? name : undefined;
    drawing.addSeries("dots", dotAt(x, y), { ...style, label, weight: 1.35, isHollow: !found.stable }, name);
    if (stability === "neutral") drawing.plot("dots", dotAt(x, y), { ...style, weight: 0.4 });
  }
}

function widthOf(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The columns x, y, dx and dy. */
function arrowsAlong(path: Path): number[][] {
  const [dx, dy] = path.map((values) => values.subarray(1).map((value, i) => value - (values[i] ?? 0)));
  const [width, height] = path.map(widthOf);
  if (!dx || !dy) return [];
  let length = 0;
  const lengths = dx.map((step, i) => {
    length += Math.hypot(step / (width || 1), (dy[i] ?? 0) / (height || 1));
    return length;
  });
  const rows = ARROW_PLACES.map((share) => lengths.findIndex((soFar) => soFar > share * length));
  return [...path, dx, dy].map((column) => rows.flatMap((row) => column[row] ?? []));
}

export function addPaths(drawing: Drawing, portrait: Portrait): void {
  const style = { color: "k", unfitted: true } as const;
  for (const [i, path] of portrait.paths.value.entries()) {
    drawing.addSeries("line", path, { ...style, weight: 0.7 }, t("equilibria-path", { number: i + 1 }));
    drawing.plot("arrows", arrowsAlong(path), { ...style, weight: 2, isAid: true });
  }
  const points = portrait.points.value;
  if (points.length === 0) return;
  drawing.plot("dots", [points.map(([x]) => x), points.map(([, y]) => y)], { ...style, weight: 0.7 });
}

export function addBranches(
  drawing: Drawing,
  found: Branches,
  state: string,
  style: Style,
  namesStability = true,
): void {
  drawing.isScattered = true;
  drawing.y.include = [...(drawing.y.include ?? []), ...(ownValue(found.extents, state) ?? [])];
  const widestFirst = [...found.branches].sort((a, b) => widthOf(b.values) - widthOf(a.values));
  for (const branch of found.branches) {
    const { values, states, stability } = branch;
    const heights = ownValue(states, state);
    const name = t(`equilibria-${stability}`);
    const look = { ...style, dash: DASHES[stability], place: "middle", unfitted: true } as const;
    const label =
      namesStability && branch === widestFirst.find((other) => other.stability === stability) ? name : undefined;
    if (heights) drawing.addSeries("line", [values, heights], { ...look, label }, name);
  }
  for (const { kind, value, state: at } of found.bifurcations) {
    const height = ownValue(at, state);
    const look = { color: "ink", label: t(`equilibria-${kind}`), unfitted: true } as const;
    if (height !== undefined) drawing.addSeries("dots", dotAt(value, height), look);
  }
}

/** The line at the slider's value. */
export function addPresentValue(drawing: Drawing, value: number | undefined): void {
  drawing.guide({ atX: value ?? Number.NaN }, { color: "muted", weight: 0.55, label: t("front-now") });
}
