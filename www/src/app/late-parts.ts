/** What can wait until a figure is live, so that it takes none of a slow link from the solver. */

import { figureCode } from "../features/lesson/figure-code.ts";
import { fetchMathFont, installMathFont } from "../platform/font.ts";
import { afterPaint } from "../platform/scheduling.ts";
import { lateModules, solver, wholeSolver } from "../state/solver.ts";
import { editorCode } from "../ui/editor/lazy-editor.tsx";
import { holdingPlace } from "../ui/place.ts";

/** If the solver does not arrive, it is for the view that needs it to say so. */
export async function loadAfterFirstFigure(): Promise<void> {
  await solver.load().catch(() => {});
  await figureCode.settled();
  await afterPaint();
  await editorCode.settled();
  await afterPaint();
  await lateModules.tools.settled();
  const font = await fetchMathFont();
  if (font) holdingPlace(() => installMathFont(font));
  await wholeSolver.load().catch(() => {});
}
