/** The frame around every page: the header, and which page and state the address stands for. */

import { content, lessons } from "../content.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { addressOf, HOME, readLink } from "../link.ts";
import { arrive } from "./history.ts";
import { PageView } from "./page.ts";
import { Presenter } from "./presenter.ts";
import { currentTheme, screenChanges, toggleTheme, watchScreen } from "./screen.ts";

export function startShell(): void {
  watchScreen();
  const main = h("main", { tabindex: -1 });
  const presenter = new Presenter();
  const links = lessons.map((lesson) =>
    h(
      "a",
      { href: addressOf({ page: lesson.id }), "aria-label": lesson.title },
      h("b", {}, String(lesson.number)),
      h("span", {}, lesson.title),
    ),
  );
  document.body.append(
    button(t("skip"), () => main.focus(), { class: "skip" }),
    header(links, presenter),
    main,
    h(
      "footer",
      {},
      h("a", { href: addressOf({ page: "sources" }) }, t("footer-sources")),
      h("span", {}, t("footer-private")),
    ),
    presenter.bar,
  );

  let view: PageView | undefined;
  const navigate = (): void => {
    const link = readLink(location.hash);
    const page = content.pages.find(({ id }) => id === link.page);
    const step = page?.steps.find(({ id }) => id === link.step);
    const isKnown =
      page !== undefined &&
      (link.step === undefined || step !== undefined) &&
      (!link.state || step?.figure !== undefined);
    const shown = page ?? content.pages.find(({ id }) => id === HOME);
    if (shown === undefined) return;

    const isNew = view?.page !== shown;
    if (view === undefined || isNew) {
      const isFirst = view === undefined;
      view = new PageView(shown);
      main.replaceChildren(view.element);
      if (!isFirst) main.focus({ preventScroll: true });
    }
    document.title = shown.id === HOME ? t("title") : t("title-page", { page: shown.title });
    for (const [i, anchor] of links.entries()) anchor.ariaCurrent = lessons[i] === shown ? "page" : null;

    const { states, isReturn } = arrive(shown.id, isKnown ? link : { page: shown.id });
    view.restore(states);
    view.warn(link.problem ?? (isKnown ? undefined : "link-unknown"), step?.id);
    presenter.attach(view, step?.id);
    // Going back over a change to a figure should not move the page, if that figure is in sight.
    if (isNew || !isReturn || step) view.goTo(step?.id, isReturn && !isNew);
  };
  history.scrollRestoration = "manual";
  addEventListener("popstate", navigate);
  navigate();
}

function header(links: HTMLElement[], presenter: Presenter): HTMLElement {
  const theme = button("", toggleTheme);
  const name = (): void => theme.replaceChildren(t(currentTheme() === "dark" ? "theme-light" : "theme-dark"));
  screenChanges.addEventListener("change", name);
  name();
  return h(
    "header",
    { class: "masthead" },
    h("a", { class: "brand", href: addressOf({ page: HOME }) }, t("brand")),
    h("nav", { "aria-label": t("lessons") }, ...links),
    presenter.opener,
    theme,
  );
}
