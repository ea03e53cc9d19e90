/** The code that puts a figure into another page: an iframe at `?figure=1&lang=LANGUAGE`, followed by the figure's link. */

import { content } from "../content.ts";
import type { Tabs } from "../controls/tabs.ts";
import { h, setText } from "../dom.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { readLink } from "../link.ts";

/** In pixels. The charts take up whatever the controls leave of it. */
const HEIGHT = 640;

/** Whether this page is such a frame. Moodle adds `embed=1` to any file that it shows, so that name would not do. */
export const isEmbedded: boolean = new URLSearchParams(location.search).get("figure") === "1";

function embedCode(link: string): string {
  const address = new URL(link);
  address.search = `figure=1&lang=${LANGUAGE}`;
  const place = readLink(address.hash);
  const step = content.pages.find(({ id }) => id === place.page)?.steps.find(({ id }) => id === place.step);
  // An element of a document that is never shown loads nothing.
  const frame = document.implementation.createHTMLDocument().createElement("iframe");
  Object.assign(frame, { src: address.href, title: t("title-page", { page: step?.title ?? "" }) });
  Object.assign(frame, { width: "100%", height: String(HEIGHT), allow: "clipboard-write" });
  frame.setAttribute("style", "border: 0");
  return frame.outerHTML;
}

/** A tab that shows the code, and copies it. `link` gives the full address of the figure's present state. */
export function embedTab(tabs: Tabs, link: () => string): HTMLElement {
  const isHosted = location.protocol.startsWith("http");
  const field = h("textarea", { rows: 3, readonly: true, class: "address", "aria-label": t("embed-label") });
  const status = h("p", { class: "hint", role: "status" }, t("embed-from-file"));
  const fill = (): Node[] => {
    if (!isHosted) return [status];
    const code = embedCode(link());
    if (field.value !== code) setText(status, t("embed-copy-yourself"));
    field.value = code;
    return [field, status];
  };
  const copy = (): void => {
    field.select();
    navigator.clipboard?.writeText(field.value).then(
      () => setText(status, t("embed-copied")),
      () => {},
    );
  };
  const tab = tabs.add("tool-embed", fill, isHosted ? copy : undefined);
  tab.title = t("tool-embed-help");
  return tab;
}
