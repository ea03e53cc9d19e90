/** Which page and state the address stands for. */

import type { Page } from "../../build/content.ts";
import { embedded, WORK } from "../classroom/assignment.ts";
import { loadExercises } from "../classroom/exercise.ts";
import { content, readProse } from "../content.ts";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { LAB } from "../lab/state.ts";
import { partFailed } from "../lazy.ts";
import { HOME, type Link, readLink, TEACH } from "../link.ts";
import { leave } from "./history.ts";
import { PageView } from "./page.ts";
import type { Presenter } from "./presenter.ts";

export class Router {
  readonly main = h("main", { tabindex: -1 });
  lesson: PageView | undefined;
  #closing = new AbortController();

  constructor(
    readonly presenter: Presenter,
    readonly onPage: (page: Page) => void,
    signal: AbortSignal,
  ) {
    addEventListener("popstate", () => this.navigate(), { signal });
    signal.addEventListener("abort", () => this.#closing.abort());
  }

  async navigate(): Promise<void> {
    // A file that was made for one assignment opens on it.
    const link = location.hash === "" && embedded() ? { page: WORK } : readLink(location.hash);
    const page = content.pages.find(({ id }) => id === link.page) ?? content.pages.find(({ id }) => id === HOME);
    if (page === undefined) return;
    document.title = page.id === HOME ? t("title") : t("title-page", { page: page.title });
    this.onPage(page);
    const isNew = this.lesson?.page !== page;
    if (isNew && !(await this.#open(page, link))) return;
    this.lesson?.follow(link, isNew, (step) => this.presenter.attach(this.lesson, step));
  }

  /** Says whether the page is still wanted once it has loaded. */
  async #open(page: Page, link: Link): Promise<boolean> {
    this.#closing.abort();
    [this.#closing, this.lesson] = [new AbortController(), undefined];
    const [{ main }, { signal }] = [this, this.#closing];
    // The page that is leaving stays in sight meanwhile, but must no longer write to the history.
    leave();
    Object.assign(main, { inert: true, ariaBusy: "true" });
    const make = await this.#load(page, link, signal).catch((thrown) => () => partFailed(thrown));
    if (signal.aborted) return false;

    const [isFirst, view] = [main.firstChild === null, make()];
    this.lesson = view instanceof PageView ? view : undefined;
    main.replaceChildren(view instanceof PageView ? view.element : view);
    Object.assign(main, { inert: false, ariaBusy: null });
    if (!isFirst) {
      main.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    if (this.lesson === undefined) this.presenter.attach(undefined, undefined);
    return true;
  }

  async #load(page: Page, link: Link, signal: AbortSignal): Promise<() => PageView | HTMLElement> {
    if (page.id === LAB) {
      const { LabView } = await import("../lab/view.ts");
      return () => new LabView(page, link, () => this.navigate(), signal).element;
    }
    if (page.id === TEACH) {
      const [{ teachPage }] = await Promise.all([import("../teach/view.ts"), loadExercises()]);
      return () => teachPage(link, signal);
    }
    if (page.id === WORK) {
      const [{ workPage }] = await Promise.all([import("../classroom/work.ts"), loadExercises()]);
      return () => workPage(link, signal);
    }
    const prose = await readProse(page.id);
    return () => new PageView(page, prose, signal);
  }
}
