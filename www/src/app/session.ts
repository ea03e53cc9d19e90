/** What lasts for as long as the page is open: the history, the router, presenter mode and the choice of language. */

import { effect, signal } from "@preact/signals";
import { Presenter } from "../features/lesson/presenter.ts";
import { readExportedAssignment } from "../formats/assignment.ts";
import { HOME } from "../formats/link.ts";
import { BrowserHistory } from "../platform/history.ts";
import { t } from "../platform/language.ts";
import { afterPaint } from "../platform/scheduling.ts";
import { store } from "../platform/storage.ts";
import { flushPendingEdits, hasUnsavedWork } from "../platform/unsaved-work.ts";
import { findPage, prepareLanguage } from "../state/course.ts";
import { markPlace, readBookmark, renderAtOnce, returnTo } from "../ui/place.ts";
import { Router } from "./router.ts";

/** How long to wait for a page that is still working, before the reader is taken back to their place in it. */
const SETTLE_TIMEOUT_MS = 5000;

export class Session {
  readonly history = new BrowserHistory();
  readonly presenter = new Presenter();
  /** The assignment that an exported page holds beside the course. */
  readonly exported = readExportedAssignment(document.getElementById("assignment")?.textContent);
  readonly router: Router;
  /** Whether the page is hidden until it is back at the place that the reader had before a reload. */
  readonly isReturning = signal(false);
  /** The language that the reader has chosen, while it loads. */
  readonly loadingLanguage = signal<string | undefined>(undefined);
  readonly languageFailure = signal<unknown>(undefined);

  constructor() {
    void this.#returnToPlace();
    this.router = new Router(this.history, this.exported !== undefined);
    effect(() => {
      const page = findPage(this.router.wanted.value);
      document.title = page === undefined || page.id === HOME ? t("title") : t("title-page", { page: page.title });
    });
    this.history.visit.subscribe(() => {
      this.languageFailure.value = undefined;
    });
  }

  /** If the language does not arrive, the page stays as it was, and says why. */
  async changeLanguage(code: string): Promise<void> {
    this.loadingLanguage.value = code;
    this.languageFailure.value = undefined;
    const showLanguage = await prepareLanguage(code).catch((failure: unknown) => {
      if (code === this.loadingLanguage.value) this.languageFailure.value = failure;
    });
    if (code !== this.loadingLanguage.value) return;
    this.loadingLanguage.value = undefined;
    if (!showLanguage) return;
    flushPendingEdits();
    const place = markPlace();
    renderAtOnce(showLanguage);
    returnTo(place);
    // The address holds the choice only if storage cannot, so that copied links leave the language to their readers.
    this.history.setQuery("lang", store("language", code) ? undefined : code);
  }

  /** The history entry carries the reader's place through the reload. `prepare` is awaited just before it. */
  async reload(prepare?: () => Promise<void>): Promise<void> {
    if (hasUnsavedWork() && !confirm(t("update-sure"))) return;
    await prepare?.();
    flushPendingEdits();
    this.history.visit.peek().replace({ bookmark: markPlace() });
    this.history.flush();
    location.reload();
  }

  async #returnToPlace(): Promise<void> {
    const visit = this.history.visit.peek();
    const bookmark = readBookmark(visit.state.bookmark);
    if (bookmark === undefined) return;
    visit.replace({ bookmark: undefined });
    this.isReturning.value = true;
    const end = performance.now() + SETTLE_TIMEOUT_MS;
    const isWorking = (): boolean => document.querySelector("main[aria-busy], main [aria-busy]") !== null;
    do await afterPaint();
    while (isWorking() && performance.now() < end);
    if (visit === this.history.visit.peek()) returnTo(bookmark);
    this.isReturning.value = false;
  }
}
