/** The code that puts a figure into another page: an iframe at `?figure=1&lang=LANGUAGE`, followed by the figure's link. */

import type { VNode } from "preact";
import { language, t } from "../../../platform/language.ts";
import { CopyField } from "../../../ui/controls/copy-field.tsx";

/** In pixels. The charts take up whatever the controls leave of it. */
const FRAME_HEIGHT = 640;

function embedCode(link: string, title: string): string {
  const address = new URL(link);
  address.search = `figure=1&lang=${language.value}`;
  // An element of a document that is never shown loads nothing.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  frame.src = address.href;
  frame.title = t("title-page", { page: title });
  frame.width = "100%";
  frame.height = String(FRAME_HEIGHT);
  frame.setAttribute("allow", "clipboard-write");
  frame.setAttribute("style", "border: 0");
  return frame.outerHTML;
}

/** `link` is the full address of the figure's present state. */
export function EmbedCode({ link, title }: { link: string; title: string }): VNode {
  if (!location.protocol.startsWith("http")) {
    return (
      <p class="hint" role="status">
        {t("embed-from-file")}
      </p>
    );
  }
  return (
    <CopyField
      text={embedCode(link, title)}
      rows={3}
      label={t("embed-label")}
      whenCopied={t("embed-copied")}
      whenNotCopied={t("embed-copy-yourself")}
    />
  );
}
