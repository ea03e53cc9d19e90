/** The font for formulas, which loads after the first curve. */

import { readPart } from "../start/parts.ts";
import { holdingPlace } from "./place.ts";

/** Without it the formulas are set in the system's font, so a failure is not reported. */
export async function loadMathFont(): Promise<void> {
  const load = async (response: Response): Promise<FontFace> =>
    new FontFace("Epilab Math", await response.arrayBuffer()).load();
  const font = await readPart("maths.woff2", load).catch(() => undefined);
  if (font === undefined) return;
  holdingPlace(() => {
    document.fonts.add(font);
    dispatchEvent(new Event("epilab-font"));
  });
}
