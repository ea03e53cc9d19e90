/** The editor, for a page that should not wait for CodeMirror. */

import type { VNode } from "preact";
import { Lazy } from "../../platform/lazy.ts";
import { Loaded } from "../warning.tsx";
import type { EditorProps } from "./editor.tsx";

export const editorCode = new Lazy(() => import("./editor.tsx"));

export function LazyEditor(props: EditorProps): VNode {
  return <Loaded lazy={editorCode}>{({ Editor }) => <Editor {...props} />}</Loaded>;
}
