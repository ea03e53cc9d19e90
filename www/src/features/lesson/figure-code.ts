/** The code of a live figure, with the solver that it needs. */

import { Lazy } from "../../platform/lazy.ts";
import { solver } from "../../state/solver.ts";

export type FigureCode = typeof import("./figure/live.ts");

export const figureCode = new Lazy(async (): Promise<FigureCode> => {
  const [code] = await Promise.all([import("./figure/live.ts"), solver.load()]);
  return code;
});
