/** All that a lesson needs to make a figure live. It loads with the solver, after the first screen. */

import type { FigureSpec } from "../../../formats/figure-schema.ts";
import { editorCode } from "../../../ui/editor/lazy-editor.tsx";
import { diagramCode } from "./panels.tsx";

export { Figure } from "../../../state/figure/figure.ts";
export { FigureEditor } from "./editor.tsx";
export { FigureView } from "./figure.tsx";
export { GuessReply } from "./guess-reply.tsx";

/** Loads what a step would otherwise add late, and so grow under the reader. A failure is left for its view to report. */
export async function preloadFor(spec: FigureSpec | undefined, hasEditor: boolean): Promise<void> {
  await Promise.allSettled([spec?.panels.includes("diagram") && diagramCode.load(), hasEditor && editorCode.load()]);
}
