/**
 * At build time the views of a figure are rendered to HTML, which stands in until the solver has arrived.
 * There is no canvas then, and nothing can be measured, so the build supplies these instead.
 */

import { createContext } from "preact";
import type { Drawing } from "./chart/drawing.ts";

export interface Size {
  width: number;
  height: number;
}

export interface StillTools {
  /** A chart as HTML. */
  drawChart(drawing: Drawing): string;
  /** A guess at the size of some MathML, in ems. */
  measureMath(markup: string): Size;
  /** The width of a figure on a phone and on a laptop, in pixels. */
  widths: { narrow: number; wide: number };
}

/** Undefined in a browser. */
export const StillContext = createContext<StillTools | undefined>(undefined);
