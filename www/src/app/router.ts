/** Which page the address stands for. The page that is leaving stays in sight until the next has loaded. */

import { batch, effect, signal, untracked } from "@preact/signals";
import { type ExportedAssignment, isProtected } from "../formats/assignment.ts";
import { HOME, type Link, readLink, TEACH, WORK } from "../formats/link.ts";
import type { BrowserHistory, Visit } from "../platform/history.ts";
import { findPage } from "../state/course.ts";
import { loadRoute, type Route } from "./routes.tsx";

export interface ShownPage {
  id: string;
  visit: Visit;
  /** It changes whenever the page's view is to be made anew. */
  key: number;
  /** There is none if the page failed to load. */
  route?: Route;
  failure?: unknown;
}

export class Router {
  /** The id of the page that the address names. It is ahead of `shown` while that page loads. */
  readonly wanted = signal(HOME);
  readonly shown = signal<ShownPage | undefined>(undefined);
  readonly isLoading = signal(false);

  /** A file that was made for one assignment opens on it. */
  constructor(
    readonly history: BrowserHistory,
    readonly exported: ExportedAssignment | undefined,
  ) {
    effect(() => {
      const visit = history.visit.value;
      untracked(() => void this.#open(visit));
    });
  }

  /** Whether this is a student's copy of Epilab, which has no pages for the teacher. */
  get lacksTeach(): boolean {
    return this.exported !== undefined && isProtected(this.exported.assignment);
  }

  #linkIn({ hash }: Visit): Link {
    const link = readLink(hash);
    const isAssignment = (hash === "" && this.exported !== undefined) || (link.page === TEACH && this.lacksTeach);
    return isAssignment ? { page: WORK } : link;
  }

  async #open(visit: Visit): Promise<void> {
    const link = this.#linkIn(visit);
    const page = findPage(link.page) ?? findPage(HOME);
    if (page === undefined) return;
    this.wanted.value = page.id;
    const before = this.shown.value;
    if (before?.id === page.id && before.route?.followsVisits) {
      this.#show({ ...before, visit });
      return;
    }
    this.isLoading.value = true;
    const loaded = await loadRoute(page, link).then(
      (route) => ({ route }),
      (failure: unknown) => ({ failure }),
    );
    if (visit === this.history.visit.peek()) this.#show({ id: page.id, visit, key: (before?.key ?? 0) + 1, ...loaded });
  }

  #show(page: ShownPage): void {
    batch(() => {
      this.shown.value = page;
      this.isLoading.value = false;
    });
  }
}
