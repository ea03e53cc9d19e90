/** The editor, for a page whose figure should not wait for CodeMirror. */

import type { VNode } from "preact";
import { Lazy } from "../../platform/lazy.ts";
import { afterPaint } from "../../platform/scheduling.ts";
import { showsStills } from "../../platform/site-index.ts";
import { Loaded } from "../warning.tsx";
import type { EditorProps } from "./editor.tsx";
import { ModelListing } from "./model-listing.tsx";

/** Over the network it is asked for only once the page's figure has been painted. */
export const editorCode = new Lazy(async () => {
  if (showsStills()) await afterPaint();
  return import("./editor.tsx");
});

/** Where no network is needed, a page waits for its editor, and then does not move when that comes. */
export async function loadEditorIfAtHand(): Promise<void> {
  if (!showsStills()) await editorCode.load();
}

export function LazyEditor(props: EditorProps): VNode {
  return (
    <Loaded lazy={editorCode} meanwhile={<ModelListing text={props.text} />}>
      {({ Editor }) => <Editor {...props} />}
    </Loaded>
  );
}
