/** One figure by itself, for a frame in another page. It writes neither to storage nor to the host's history. */

import { content } from "../content.ts";
import { h } from "../dom.ts";
import { FigureElement } from "../figure/element.ts";
import { readState } from "../figure/state.ts";
import { Store } from "../figure/store.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { painted } from "../lazy.ts";
import { linkTo, readLink } from "../link.ts";
import { loadMathFont } from "./font.ts";
import { inEnglish, inOwnLanguage } from "./history.ts";

export function showEmbedded(): void {
  const main = document.body.appendChild(h("main", { class: "embedded" }));
  const show = (): void => main.replaceChildren(...figureAt(location.hash));
  addEventListener("hashchange", show);
  show();
  void painted().then(loadMathFont);
}

function figureAt(hash: string): HTMLElement[] {
  const warning = (message: string): HTMLElement => h("p", { class: "alert warning", role: "alert" }, t(message));
  const link = readLink(hash);
  const page = content.pages.find(({ id }) => id === link.page);
  const step = page?.steps.find(({ id }) => id === link.step);
  if (!page || !step?.figure) return [warning("embed-no-figure")];
  document.title = t("title-page", { page: step.title });

  const [store, state] = [new Store(step.figure), readState(link.state)];
  if (state) store.restore(inOwnLanguage(state));
  const address = (): string =>
    new URL(`?lang=${LANGUAGE}${linkTo({ page: page.id, step: step.id }, inEnglish(store.state))}`, location.href).href;
  const lesson = h("a", { href: address(), target: "_blank" }, t("embed-lesson", { title: page.title }));
  store.onCommit = () => lesson.setAttribute("href", address());
  const problem = link.problem ?? (link.state !== undefined && !state ? "link-damaged" : undefined);
  return [
    h("h1", { class: "unseen" }, step.title),
    ...(problem ? [warning(problem)] : []),
    new FigureElement({ store, link: address, name: `${page.id}-${step.id}` }),
    lesson,
  ];
}
