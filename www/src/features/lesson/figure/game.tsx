/** A figure that is a game. */

import type { ComponentChildren, VNode } from "preact";
import type { FigureContext } from "./toolbar.tsx";

/** `children` is the figure as it is without a game. */
export function WithGame({ children }: FigureContext & { children: ComponentChildren }): VNode {
  return <>{children}</>;
}
