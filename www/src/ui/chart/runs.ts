/** Any model's run on a chart, as the laboratory and exercises draw it. */

import type { Run } from "epilab";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import { type Axis, Drawing } from "./drawing.ts";
import { PINNED_OPACITY, type Style, type Styles } from "./styles.ts";

/** More switches than this would shade the whole chart. */
const MAX_SHADED_SWITCHES = 4;

const MAX_NAMES_ON_AXIS = 8;

/** A model's text gives no units, so an axis is named after what is drawn along it. */
export const valuesLabel = (names: string[]): string =>
  [...names.slice(0, MAX_NAMES_ON_AXIS), ...(names.length > MAX_NAMES_ON_AXIS ? ["…"] : [])].join(", ");

/** It ends at the time that the reader chose. The end of a run that stops moves with the sliders, and is rounded up. */
export const timeAxis = ({ end }: Run): Axis => ({
  label: t("axis-time"),
  min: 0,
  ...(end.reason === "until" ? { max: end.time } : { include: [end.time] }),
});

/** One series of each pinned run, faintly, and then of the present run. `along` gives a run's horizontal values. */
export function addSeriesOfRuns(
  drawing: Drawing,
  { run, pinned = [] }: { run: Run; pinned?: Run[] },
  name: string,
  style: Style,
  along: (run: Run) => Float64Array | undefined = (each) => each.t,
): void {
  const peakTime = ownValue(run.peaks, name)?.time;
  for (const each of [...pinned, run]) {
    const x = along(each);
    const y = ownValue(each.series, name);
    if (x === undefined || y === undefined) continue;
    if (each === run)
      drawing.addSeries("line", [x, y], { ...style, ...(x === run.t ? { peakTime } : { times: run.t }) });
    else drawing.plot("line", [x, y], { ...style, label: undefined, opacity: PINNED_OPACITY, isTimeless: true });
  }
}

/** The series that `styles` names against time, with the spells of the model's switches shaded. */
export function timeChart(runs: { run: Run; pinned?: Run[] }, styles: Styles, yAxis: Partial<Axis> = {}): Drawing {
  const { run } = runs;
  const drawing = new Drawing(timeAxis(run), { label: valuesLabel([...styles.keys()]), ...yAxis });
  drawing.isOverTime = true;
  for (const [label, turns] of Object.entries(run.switches).slice(0, MAX_SHADED_SWITCHES)) {
    drawing.addSpells(turns, run.end.time, { color: "muted", label });
  }
  for (const [name, style] of styles) addSeriesOfRuns(drawing, runs, name, style);
  return drawing;
}
