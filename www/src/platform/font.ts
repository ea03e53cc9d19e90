/** The font for formulas, which loads after the first curve. */

import { signal } from "@preact/signals";
import { readPart } from "./parts.ts";

/** Whatever measures a formula reads this, and measures again when it changes. */
export const hasMathFont = signal(false);

/** Without the font, formulas are set in the system's, so a failure is not reported. */
export function fetchMathFont(): Promise<FontFace | undefined> {
  const read = async (response: Response): Promise<FontFace> =>
    new FontFace("Epilab Math", await response.arrayBuffer()).load();
  return readPart("maths.woff2", read).catch(() => undefined);
}

export function installMathFont(font: FontFace): void {
  document.fonts.add(font);
  hasMathFont.value = true;
}
