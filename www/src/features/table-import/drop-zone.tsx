/** The button that opens a file and the box for pasted cells. It also takes a file that is dropped anywhere. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { MAX_SHOWN_CHARACTERS, type TableInput } from "../../state/table-import/table-input.ts";
import { FileButton } from "../../ui/controls/file-button.tsx";

const DRAG_EVENTS = ["dragover", "dragleave", "drop"] as const;

export function DropZone({ input }: { input: TableInput }): VNode {
  const zone = useRef<HTMLDivElement>(null);
  const [isDraggedOver, setIsDraggedOver] = useState(false);

  // Left to itself, the browser would leave the page for a file that misses the zone.
  useLayoutEffect(() => {
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      setIsDraggedOver(event.type === "dragover");
      // The model's editor takes what is dropped on it.
      if (event.defaultPrevented) return;
      event.preventDefault();
      if (event.type !== "drop") return;
      zone.current?.closest("details")?.setAttribute("open", "");
      zone.current?.scrollIntoView({ block: "nearest" });
      void input.openFiles([...event.dataTransfer.files]);
    };
    const listening = new AbortController();
    for (const type of DRAG_EVENTS) addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, [input]);

  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = [...(event.clipboardData?.files ?? [])];
    // A spreadsheet puts a picture of the cells beside their text, so a file counts only where there is no text.
    if (text === "" && files.length > 0) void input.openFiles(files);
    else if (text.length > MAX_SHOWN_CHARACTERS) input.openLongText(text);
    else return;
    event.preventDefault();
  };

  return (
    <div ref={zone} class={isDraggedOver ? "table-door over" : "table-door"}>
      <FileButton label={t("table-open")} onFiles={(files) => input.openFiles(files)} />
      <textarea
        rows={2}
        wrap="off"
        spellcheck={false}
        aria-label={t("table-paste")}
        placeholder={t("table-paste")}
        value={input.text.value}
        onInput={(event) => input.type(event.currentTarget.value)}
        onPaste={paste}
      />
    </div>
  );
}
