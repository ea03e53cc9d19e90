/** What every figure offers: its model, its data, a pin, a link, downloads, and a way back to the start. */

import type { ChartView } from "../chart/view.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { downloadCsv, downloadPng, downloadSvg } from "./download.ts";
import { editor } from "./editor.ts";
import type { FigureContext } from "./element.ts";
import type { Store } from "./store.ts";
import { dataTables } from "./table.ts";

/** The row of buttons, and the panel that some of them open. */
export function toolbar({ store, name, link }: FigureContext, views: ChartView[]): [HTMLElement, HTMLElement] {
  const panel = h("div", { class: "panel", hidden: true });
  const tabs: HTMLElement[] = [];
  let refresh: (() => void) | undefined;
  store.subscribe(() => store.isMoving || refresh?.());

  /** `fill` is called on opening, and again after each change. */
  const tab = (label: string, fill: () => Node[], opened?: () => void): HTMLElement => {
    const element = button(
      t(label),
      () => {
        const opens = element.getAttribute("aria-expanded") !== "true";
        for (const other of tabs) other.setAttribute("aria-expanded", String(opens && other === element));
        panel.hidden = !opens;
        panel.parentElement?.classList.toggle("open", opens);
        refresh = undefined;
        if (!opens) return;
        refresh = () => {
          const content = fill();
          if (content[0] !== panel.firstChild) panel.replaceChildren(...content);
        };
        refresh();
        opened?.();
        panel.scrollIntoView({ block: "nearest" });
      },
      { "aria-expanded": "false" },
    );
    tabs.push(element);
    return element;
  };

  let model: HTMLElement | undefined;
  const modelPanel = (): Node[] => {
    model ??= editor(store);
    return [model];
  };
  const share = linkPanel(link);
  const bar = h(
    "div",
    { class: "toolbar", role: "group", "aria-label": t("tools-label") },
    tab("tool-model", modelPanel),
    tab("tool-table", () => dataTables(views)),
    tab("tool-link", share.fill, share.copy),
    store.spec.charts.some(({ kind }) => kind === "time" || kind === "phase") && pin(store),
    button(t("tool-reset"), () => store.reset()),
    h(
      "span",
      { class: "downloads" },
      button("CSV", () => downloadCsv(name, views), { "aria-label": t("tool-download", { format: "CSV" }) }),
      button("SVG", () => downloadSvg(name, views), { "aria-label": t("tool-download", { format: "SVG" }) }),
      button("PNG", () => downloadPng(name, views), { "aria-label": t("tool-download", { format: "PNG" }) }),
    ),
  );
  return [bar, panel];
}

function pin(store: Store): HTMLElement {
  const element = button(
    t("tool-pin"),
    () => {
      const { text, params } = store.shown;
      store.commit("pin", { ...store.state, pinned: store.state.pinned ? undefined : { text, params } });
    },
    { title: t("tool-pin-help") },
  );
  store.subscribe(() => element.setAttribute("aria-pressed", String(store.state.pinned !== undefined)));
  return element;
}

function linkPanel(link: () => string): { fill: () => Node[]; copy: () => void } {
  const field = h("input", { type: "text", readonly: true, class: "address", "aria-label": t("link-label") });
  const status = h("p", { class: "hint", role: "status" });
  const fill = (): Node[] => {
    field.value = link();
    status.textContent = t("link-copy-yourself");
    return [field, status];
  };
  const copy = (): void => {
    field.select();
    // Without HTTPS there is no clipboard, and a browser may refuse it: the selected field then serves.
    const copied = (): void =>
      status.replaceChildren(t(location.protocol === "file:" ? "link-copied-file" : "link-copied"));
    navigator.clipboard?.writeText(field.value).then(copied, () => {});
  };
  return { fill, copy };
}
