/**
 * One sign for each rule of a class, placed by two of its results: a disc if it keeps the limits, and else a cross.
 * The exercise's solution is a sign too, since a line would be taken for a limit.
 */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import { keepsLimits, LOG_FLOOR, type Rule, type Scale } from "../../state/teach/class-rules.ts";
import { Chart } from "../../ui/chart/chart.tsx";
import { type Axis, Drawing } from "../../ui/chart/drawing.ts";
import { type Layout, toPixel } from "../../ui/chart/plot.ts";

/** How far from a sign a click may be, in pixels. */
const REACH = 40;
/** Room around the signs, as a share of their spread, and at least as a share of their size. */
const MARGIN = 0.08;
const MAX_FINE_SPAN = 300;

export type LabelledScale = Scale & { label: string };

interface Props {
  rules: Rule[];
  x: LabelledScale;
  y: LabelledScale;
  chosen: number | undefined;
  onChoose: (index: number) => void;
}

/** Steps of 1, 2 and 5, or only powers of ten where those would be too many. */
function logTicks(low: number, high: number): [number, string][] {
  const steps = high / low > MAX_FINE_SPAN ? [1] : [1, 2, 5];
  const ticks: [number, string][] = [[LOG_FLOOR, `≤ ${formatSetting(LOG_FLOOR)}`]];
  for (let power = LOG_FLOOR; power <= high; power *= 10) {
    for (const value of steps.map((step) => step * power))
      if (value > LOG_FLOOR) ticks.push([value, formatSetting(value)]);
  }
  return ticks;
}

function axisOf({ label, isRelative, isLog, places }: LabelledScale): Axis {
  const values = [...places.filter(Number.isFinite), ...(isRelative ? [1] : [])];
  const low = Math.min(...values);
  const high = Math.max(...values);
  const name = isRelative ? t("rules-axis", { label }) : label;
  if (isLog) {
    const factor = (high / low) ** MARGIN;
    return { label: name, log: true, min: low / factor, max: high * factor, ticks: logTicks(low, high) };
  }
  const margin = MARGIN * Math.max(high - low, MARGIN * Math.abs(high)) || 1;
  return { label: name, ...(values.length > 0 && { min: low - margin, max: high + margin }) };
}

/** The canvas has the axes and the description. The signs lie over it, since `plot` draws only small dots. */
function drawingOf(rules: Rule[], x: LabelledScale, y: LabelledScale): Drawing {
  const drawing = new Drawing(axisOf(x), axisOf(y));
  drawing.isScattered = true;
  for (const isKept of [false, true]) {
    const isAmong = (_: number, i: number): boolean => rules[i] !== undefined && keepsLimits(rules[i]) === isKept;
    const columns = [x.places.filter(isAmong), y.places.filter(isAmong)];
    const name = t(isKept ? "rules-kept" : "rules-missed");
    if (columns[0]?.length) drawing.plot("dots", columns, { color: "ink", name, invisible: true });
  }
  return drawing;
}

export function RulesChart({ rules, x, y, chosen, onChoose }: Props): VNode {
  const drawing = useMemo(() => drawingOf(rules, x, y), [rules, x, y, language.value]);
  const latest = useSignal(drawing);
  latest.value = drawing;
  const layoutSignal = useSignal<Layout | undefined>(undefined);
  const layout = layoutSignal.value;

  const points = useMemo(() => {
    if (layout === undefined) return [];
    const all = rules.map((rule, index) => ({
      index,
      isKept: keepsLimits(rule),
      across: toPixel(layout, drawing, "x", x.places[index] ?? Number.NaN),
      down: toPixel(layout, drawing, "y", y.places[index] ?? Number.NaN),
    }));
    return all.filter(({ across, down }) => Number.isFinite(across + down));
  }, [layout, drawing]);

  const choose = ({ offsetX, offsetY }: MouseEvent): void => {
    const distances = points.map(({ across, down }) => Math.hypot(across - offsetX, down - offsetY));
    const least = Math.min(REACH, ...distances);
    // Where rules lie on each other, each click gives the next.
    const nearest = points.filter((_, i) => (distances[i] ?? Infinity) <= least + 1).map(({ index }) => index);
    const next = nearest[(nearest.indexOf(chosen ?? -1) + 1) % nearest.length];
    if (next !== undefined) onChoose(next);
  };

  const { left = 0, right = 0 } = layout?.area ?? {};
  const size = Math.max(4, (right - left) / (rules.length > 200 ? 180 : 100));
  // A line of no length with round ends is a disc.
  const disc = "h0";
  const cross = `m${-size},${-size}l${2 * size},${2 * size}m0,${-2 * size}l${-2 * size},${2 * size}`;
  const pathOf = (isKept: boolean, sign: string): string =>
    points.map((point) => (point.isKept === isKept ? `M${point.across},${point.down}${sign}` : "")).join("");
  const diamond = `m0,${-2 * size}l${2 * size},${2 * size}l${-2 * size},${2 * size}l${-2 * size},${-2 * size}z`;
  const solution =
    layout &&
    x.isRelative &&
    y.isRelative &&
    `M${toPixel(layout, drawing, "x", 1)},${toPixel(layout, drawing, "y", 1)}`;
  const ring = points.find(({ index }) => index === chosen);
  return (
    <Chart drawing={latest} layout={layoutSignal}>
      <svg class="rule-signs" aria-hidden="true" onClick={choose}>
        <path class="missed" d={pathOf(false, cross)} stroke-width={0.45 * size} />
        <path class="kept" d={pathOf(true, disc)} stroke-width={2.2 * size} />
        {solution && <path d={solution + diamond} stroke-width={0.3 * size} />}
        {ring && <circle cx={ring.across} cy={ring.down} r={2.2 * size} />}
      </svg>
    </Chart>
  );
}
