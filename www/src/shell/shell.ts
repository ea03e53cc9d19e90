/** The frame around every page: the header, and which page and state the address stands for. */

import { embedded, WORK } from "../classroom/assignment.ts";
import { workPage } from "../classroom/work.ts";
import { content, lessons } from "../content.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { LAB } from "../lab/state.ts";
import { LabView } from "../lab/view.ts";
import { addressOf, HOME, readLink } from "../link.ts";
import { TEACH, teachPage } from "../teach/view.ts";
import { PageView } from "./page.ts";
import { Presenter } from "./presenter.ts";
import { currentTheme, screenChanges, toggleTheme, watchScreen } from "./screen.ts";

export function startShell(): void {
  watchScreen();
  const main = h("main", { tabindex: -1 });
  const presenter = new Presenter();
  const places = [...lessons, ...content.pages.filter(({ id }) => id === LAB || id === (embedded() ? WORK : TEACH))];
  const links = places.map(({ id, number, title }) => {
    const words =
      number === undefined ? [h("b", {}, t(`${id}-short`))] : [h("b", {}, String(number)), h("span", {}, title)];
    return h("a", { href: addressOf({ page: id }), "aria-label": title, title }, ...words);
  });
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

  let lesson: PageView | undefined;
  let closing = new AbortController();
  const navigate = (): void => {
    // A file that was made for one assignment opens on it.
    const link = location.hash === "" && embedded() ? { page: WORK } : readLink(location.hash);
    const page = content.pages.find(({ id }) => id === link.page) ?? content.pages.find(({ id }) => id === HOME);
    if (page === undefined) return;
    document.title = page.id === HOME ? t("title") : t("title-page", { page: page.title });
    for (const [i, anchor] of links.entries()) anchor.ariaCurrent = places[i] === page ? "page" : null;

    const isNew = lesson?.page !== page;
    if (isNew) {
      closing.abort();
      closing = new AbortController();
      const { signal } = closing;
      const tools: Record<string, () => HTMLElement> = {
        [LAB]: () => new LabView(page, link, navigate, signal).element,
        [TEACH]: () => teachPage(link, signal),
        [WORK]: () => workPage(link, signal),
      };
      const isFirst = main.firstChild === null;
      lesson = page.id in tools ? undefined : new PageView(page, signal);
      main.replaceChildren(lesson?.element ?? tools[page.id]?.() ?? "");
      if (!isFirst) main.focus({ preventScroll: true });
      scrollTo(0, 0);
      if (lesson === undefined) presenter.attach(undefined, undefined);
    }
    lesson?.follow(link, isNew, (step) => presenter.attach(lesson, step));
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
