/** The chart of a game that is on. The future is not in its data, so its axes, cursor and description cannot tell of it. */

import { countUpTo } from "../../../engine/series.ts";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import { ownValue } from "../../../formats/json.ts";
import { t } from "../../../platform/language.ts";
import { measure } from "../../../state/figure/solve.ts";
import { type Game, isInGame } from "../../../state/game/game.ts";
import { Drawing } from "../../../ui/chart/drawing.ts";
import { scaleAxis } from "../../../ui/chart/people.ts";
import { quantityStyle } from "../../../ui/chart/styles.ts";
import { styleOf } from "./charts.ts";

/** The axes reach this far beyond what has happened, so that the present is never at their end. */
const HEADROOM = 1.25;

export function describeGame(game: Game, { x, y, marks }: ChartSpec): Drawing {
  const { spec, rules } = game;
  const { time, seen } = game.now.value;
  const run = game.run.value;
  const drawing = new Drawing(
    { label: t(x.label), min: 0, include: [spec.span, HEADROOM * time] },
    { label: t(y.label), min: 0, max: y.max },
  );
  if (run === undefined) return drawing;
  const count = countUpTo(run.t, time);
  const upToNow = (values: Float64Array, last: number): Float64Array =>
    Float64Array.from([...values.subarray(0, count), last]);
  const times = upToNow(run.t, time);
  const heights = [rules.height];

  for (const mark of marks.filter(isInGame)) {
    if ("spells" in mark) {
      const turns = run.switches[mark.spells]?.filter((turn) => turn <= time) ?? [];
      // A label would hop about as the band grows.
      const look = { color: "muted" as const, name: mark.label && t(mark.label) };
      drawing.addSpells(turns, time, look);
    } else if ("atY" in mark) {
      drawing.guide({ atY: measure(run, mark.atY) }, styleOf(mark, { color: "muted", weight: 0.55 }));
    } else if ("curve" in mark && rules.sees.includes(mark.curve)) {
      const present = seen[mark.curve] ?? Number.NaN;
      const values = upToNow(ownValue(run.series, mark.curve) ?? new Float64Array(), present);
      const { label, color } = styleOf(mark, quantityStyle(mark.curve));
      drawing.addSeries("line", [times, values], { color, weight: 1.4 }, label);
      drawing.plot("dots", [[time], [present]], {
        color,
        label: rules.sees.length > 1 ? label : undefined,
        weight: 1.2,
        isAid: true,
      });
      heights.push(HEADROOM * values.reduce((most, value) => Math.max(most, value)));
    }
  }
  drawing.y.include = heights;
  if (spec.people && y.inPeople) scaleAxis(drawing, "y", spec.people);
  return drawing;
}
