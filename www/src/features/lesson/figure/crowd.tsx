/** A figure's crowd. */

import type { VNode } from "preact";
import type { Figure } from "../../../state/figure/figure.ts";

export function FigureCrowd(_: { figure: Figure }): VNode | null {
  return null;
}

/** The tool that shows the crowd of a figure which has none of its own. */
export function CrowdToggle(_: { figure: Figure }): VNode | null {
  return null;
}
