/** Takes a table's file that is dropped anywhere in the laboratory. */

import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { isTableFile } from "../../state/laboratory/files.ts";
import type { LabProps } from "./card.tsx";

const DRAG_EVENTS = ["dragover", "dragleave", "drop"] as const;

export function FileDrop({ lab }: LabProps): VNode | null {
  const [isDraggedOver, setIsDraggedOver] = useState(false);
  // Left to itself, the browser would leave the page for the file.
  useLayoutEffect(() => {
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      setIsDraggedOver(event.type === "dragover");
      const files = [...event.dataTransfer.files];
      const isOnEditor = event.target instanceof Element && event.target.closest(".cm-editor") !== null;
      // The model's editor takes the text of any other file.
      if (event.type === "drop" && isOnEditor && !files.some(isTableFile)) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      event.stopPropagation();
      lab.path.openFiles(files);
    };
    const listening = new AbortController();
    for (const type of DRAG_EVENTS) addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [lab]);
  return isDraggedOver ? <div class="file-drop">{t("path-drop")}</div> : null;
}
