/** The runs of soft models as marks on a chart. */

import type { Softened } from "epilab";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import type { Drawing } from "./drawing.ts";
import type { Style } from "./styles.ts";

const VERDICTS = ["held", "broken", "failed"] as const;

/** Those that break the claim differ in dash as well as in colour. A run that failed may have left the chart far behind. */
const LOOKS: Record<(typeof VERDICTS)[number], Style> = {
  held: { color: "x", weight: 0.45, opacity: 0.4 },
  broken: { color: "v", dash: "dashed", weight: 0.5, opacity: 0.75 },
  failed: { color: "muted", dash: "dotted", weight: 0.6, opacity: 0.75, unfitted: true },
};

/** One series of each soft run that is shown, against another series or `t`. Without a claim, they have `color`. */
export function addFan(
  drawing: Drawing,
  softened: Softened,
  [along, name]: [string, string],
  color: Style["color"],
): void {
  const paths = ownValue(softened.bands, name)?.paths ?? [];
  const across = ownValue(softened.bands, along)?.paths;
  if (across === undefined && along !== "t") return;
  for (const verdict of VERDICTS) {
    const places = [...paths.keys()].filter((i) => softened[verdict].includes(softened.shown[i] ?? -1));
    const isPlain = softened.holdsWhenRigid === undefined && verdict === "held";
    const look = { ...LOOKS[verdict], color: isPlain ? color : LOOKS[verdict].color, times: across && softened.t };
    const label = t(isPlain ? "soften-soft" : `soften-${verdict}`);
    for (const i of places) {
      const curve: [Float64Array, Float64Array] = [across?.[i] ?? softened.t, paths[i] ?? new Float64Array()];
      if (i !== places[0]) drawing.plot("line", curve, { ...look, isAid: true });
      else drawing.addSeries("line", curve, { ...look, weight: 0.8, opacity: 1, label, place: "apart" });
    }
  }
}

/** One series of the shown run whose first measure is the least (`sign` -1) or the greatest (1). */
export function addExtreme(drawing: Drawing, softened: Softened, name: string, sign: number, style: Style): void {
  const [measured] = Object.values(softened.measures);
  const scores = Array.from(softened.shown, (run) => sign * (measured?.[run] ?? Number.NaN));
  const place = scores.indexOf(Math.max(...scores.filter(Number.isFinite)));
  const path = ownValue(softened.bands, name)?.paths[place];
  if (path) drawing.addSeries("line", [softened.t, path], style);
}

/** In how many the claim has held, against how many have been tried. */
export function addCount(drawing: Drawing, { runs, held }: Softened, style: Style): void {
  const tried = Float64Array.from({ length: runs + 1 }, (_, i) => i);
  let count = 0;
  const heldSoFar = tried.map((number) => (held[count] === number - 1 ? ++count : count));
  drawing.addSeries("line", [tried, heldSoFar], style);
}
