/** The start of the page. It shows a lesson's text before the solver has arrived. */

import { effect } from "@preact/signals";
import { render } from "preact";
import { figureCode } from "../features/lesson/figure-code.ts";
import { watchForFaults } from "../platform/faults.ts";
import { language } from "../platform/language.ts";
import { PartError } from "../platform/parts.ts";
import { watchScreen } from "../platform/screen.ts";
import { refuseToStart, showsStills, wantedLanguage } from "../platform/site-index.ts";
import { prepareLanguage } from "../state/course.ts";
import { watchProgress } from "../state/homework/progress.ts";
import { EmbeddedPage } from "./embedded.tsx";
import { Session } from "./session.ts";
import { Shell } from "./shell.tsx";

// For `platform/chunks.ts`, which is outside this bundle.
export { readText } from "../platform/parts.ts";
export { loadMessages } from "../state/late-messages.ts";

/** Whether this page is a frame for one figure. Moodle adds `embed=1` to any file that it shows, so that would not do. */
const isEmbedded = new URLSearchParams(location.search).get("figure") === "1";

async function start(): Promise<void> {
  // On a slow link the solver must not compete with the first screen. Whoever needs it asks again, and reports a failure.
  if (!showsStills()) figureCode.load().catch(() => {});
  try {
    const showLanguage = await prepareLanguage(wantedLanguage());
    showLanguage();
  } catch (failure) {
    refuseToStart("part-failed");
    if (failure instanceof PartError) return;
    throw failure;
  }
  watchScreen();
  watchForFaults();
  effect(() => {
    document.documentElement.lang = language.value;
  });
  const root = document.body.appendChild(document.createElement("div"));
  root.className = "epilab";
  if (isEmbedded) {
    render(<EmbeddedPage />, root);
  } else {
    watchProgress();
    render(<Shell session={new Session()} />, root);
  }
}

// Otherwise `platform/guard.ts` says that the browser is too old.
const isBrowserAble =
  typeof WebAssembly === "object" && typeof DecompressionStream === "function" && CSS.supports("container: a / size");
if (isBrowserAble) {
  document.documentElement.toggleAttribute("data-started");
  void start();
}
