/** A font for the formulas. Without one, as on Android, browsers misplace every index, bracket and integral sign. */

import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const SOURCE = "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";
/** ASCII, Greek, and the italic Latin and Greek letters into which a browser turns a variable's name. */
const RANGES: [number, number][] = [
  [0x20, 0x7e],
  [0x391, 0x3c9],
  [0x1d434, 0x1d467],
  [0x1d6e2, 0x1d71b],
];
const SIGNS = "ℎ−×·⋅≈≤≥≠±∗∞∝∂∫∑√→";

/** The font in WOFF2, cut down to those characters. */
export async function mathFont(): Promise<Uint8Array> {
  const codes = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  // Hints are over a quarter of it, and phones and Macs ignore them.
  const options = { targetFormat: "woff2", noHinting: true } as const;
  return subsetFont(readFileSync(SOURCE), String.fromCodePoint(...codes) + SIGNS, options);
}
