/** The teacher's pages: setting an assignment, writing an exercise, and marking a class. */

import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { addressOf, type Link, TEACH } from "../link.ts";
import { composePage } from "./compose.ts";
import { markPage } from "./mark.ts";
import { withAssignment } from "./shelf.ts";
import { writePage } from "./write.ts";

const PAGES: Record<string, (signal: AbortSignal) => HTMLElement> = {
  set: (signal) => withAssignment(composePage, signal),
  write: writePage,
  mark: (signal) => withAssignment(markPage, signal),
};

export function teachPage(link: Link, signal: AbortSignal): HTMLElement {
  const [name, page] = Object.entries(PAGES).find(([name]) => name === link.step) ?? ["set", PAGES.set];
  const tabs = Object.keys(PAGES).map((step) =>
    h("a", { href: addressOf({ page: TEACH, step }), "aria-current": step === name && "page" }, t(`teach-${step}`)),
  );
  return h(
    "article",
    { class: "teach", "data-page": TEACH },
    h("h1", { class: "unseen" }, t(`teach-${name}`)),
    h("nav", { "aria-label": t("teach-short") }, ...tabs),
    page?.(signal),
  );
}
