/** The frame around every page, and the change of language, which builds it all anew. */

import { readContent, readProse, useContent } from "../content.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { painted, partFailed } from "../lazy.ts";
import { addressOf } from "../link.ts";
import { downloadButton, keepOffline, offlineStatus, updateOffer } from "../offline/offline.ts";
import { store } from "../storage.ts";
import { loadMathFont } from "./font.ts";
import { Header } from "./header.ts";
import { type Bookmark, markPlace, returnTo, takeCarried } from "./place.ts";
import { Presenter } from "./presenter.ts";
import { Router } from "./router.ts";

let shown: { closing: AbortController; router: Router; header: Header } | undefined;
/** Where the reader was, until the page is back there. */
let bookmark: Bookmark | undefined;
let wanted: string | undefined;

export function startShell(): void {
  history.scrollRestoration = "manual";
  bookmark = takeCarried();
  void show().then(painted).then(loadMathFont).then(keepOffline);
}

/** Resolves once the page shows something. */
async function show(): Promise<void> {
  const closing = new AbortController();
  const { signal } = closing;
  const presenter = new Presenter(signal);
  const header = new Header(presenter.opener, changeLanguage, signal);
  const router = new Router(presenter, (page) => header.mark(page), signal);
  const footer = h(
    "footer",
    {},
    h("a", { href: addressOf({ page: "sources" }) }, t("footer-sources")),
    downloadButton(),
    presenter.keySetting,
    h("span", {}, t("footer-private"), " ", offlineStatus(signal)),
  );
  const skip = button(t("skip"), () => router.main.focus(), { class: "skip" });
  const frame = [skip, header.element, router.main, footer, updateOffer(signal), presenter.bar];
  document.body.append(...frame);
  signal.addEventListener("abort", () => {
    for (const element of frame) element.remove();
  });
  shown = { closing, router, header };

  router.main.classList.toggle("returning", bookmark !== undefined);
  await router.navigate();
  if (bookmark === undefined) return;
  router.lesson?.buildPractice();
  await returnTo(bookmark, signal);
  if (signal.aborted) return;
  router.main.classList.remove("returning");
  bookmark = undefined;
}

async function changeLanguage(language: string): Promise<void> {
  wanted = language;
  try {
    const page = shown?.router.lesson?.page.id;
    const [loaded] = await Promise.all([readContent(language), page && readProse(page, language)]);
    if (language !== wanted) return;
    bookmark ??= markPlace();
    shown?.closing.abort();
    useContent(language, loaded);
  } catch (thrown) {
    shown?.header.refuseLanguage(partFailed(thrown));
    return;
  }
  remember(language);
  void show();
  shown?.header.focusLanguage();
}

/** The address holds the choice only if storage cannot, so that copied links leave the language to their readers. */
function remember(language: string): void {
  const address = new URL(location.href);
  if (!store("language", language)) address.searchParams.set("lang", language);
  else if (address.searchParams.has("lang")) address.searchParams.delete("lang");
  try {
    history.replaceState(history.state, "", address);
  } catch {
    // Some browsers let a file change nothing in its address but the part after `#`.
  }
}
