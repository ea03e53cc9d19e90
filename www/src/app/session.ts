/** What lasts for as long as the page is open: the history, the router, presenter mode and the choice of language. */

import { effect, signal } from "@preact/signals";
import { Presenter } from "../features/lesson/presenter.ts";
import { readExportedAssignment } from "../formats/assignment.ts";
import { HOME } from "../formats/link.ts";
import { BrowserHistory } from "../platform/history.ts";
import { t } from "../platform/language.ts";
import { store } from "../platform/storage.ts";
import { flushPendingEdits, hasUnsavedWork } from "../platform/unsaved-work.ts";
import { findPage, prepareLanguage } from "../state/course.ts";
import { markPlace, renderAtOnce, returnTo } from "../ui/place.ts";
import { ReadingPlace } from "./reading-place.ts";
import { Router } from "./router.ts";

export class Session {
  readonly history = new BrowserHistory();
  readonly place = new ReadingPlace(this.history);
  readonly presenter = new Presenter(this.history);
  /** The assignment that an exported page holds beside the course. */
  readonly exported = readExportedAssignment(document.getElementById("assignment")?.textContent);
  readonly router: Router;
  /** The language that the reader has chosen, while it loads. */
  readonly loadingLanguage = signal<string | undefined>(undefined);
  readonly languageFailure = signal<unknown>(undefined);

  constructor() {
    this.router = new Router(this.history, this.exported);
    document.documentElement.toggleAttribute("data-lacks-teach", this.router.lacksTeach);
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

  /** `prepare` is awaited just before the reload. */
  async reload(prepare?: () => Promise<void>): Promise<void> {
    if (hasUnsavedWork() && !confirm(t("update-sure"))) return;
    await prepare?.();
    this.history.flush();
    location.reload();
  }
}
