/** The frame around every page: the header, and which page and state the address stands for. */

import { content, lessons } from "../content.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { LAB } from "../lab/state.ts";
import { LabView } from "../lab/view.ts";
import { addressOf, HOME, readLink } from "../link.ts";
import { PageView } from "./page.ts";
import { Presenter } from "./presenter.ts";
import { currentTheme, screenChanges, toggleTheme, watchScreen } from "./screen.ts";

export function startShell(): void {
  watchScreen();
  const main = h("main", { tabindex: -1 });
  const presenter = new Presenter();
  const places = [...lessons, ...content.pages.filter(({ id }) => id === LAB)];
  const links = places.map(({ id, number, title }) => {
    const words =
      number === undefined ? [h("b", {}, t("lab-short"))] : [h("b", {}, String(number)), h("span", {}, title)];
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

  let view: PageView | LabView | undefined;
  const show = (next: PageView | LabView): void => {
    main.replaceChildren(next.element);
    if (view !== undefined) main.focus({ preventScroll: true });
    view = next;
  };
  const navigate = (): void => {
    const link = readLink(location.hash);
    const page = content.pages.find(({ id }) => id === link.page) ?? content.pages.find(({ id }) => id === HOME);
    if (page === undefined) return;
    document.title = page.id === HOME ? t("title") : t("title-page", { page: page.title });
    for (const [i, anchor] of links.entries()) anchor.ariaCurrent = places[i] === page ? "page" : null;
    if (view instanceof LabView) view.close();
    if (page.id === LAB) {
      presenter.attach(undefined, undefined);
      show(new LabView(page, link, navigate));
      scrollTo(0, 0);
      return;
    }
    const kept = view instanceof PageView && view.page === page ? view : undefined;
    const next = kept ?? new PageView(page);
    if (kept === undefined) show(next);
    next.follow(link, kept === undefined, (step) => presenter.attach(next, step));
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
