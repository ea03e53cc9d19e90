/** What every figure offers: its model, its data, a pin, a link, the laboratory, downloads, and a way back to the start. */

import type { ChartSpec } from "../../build/figure-schema.ts";
import { downloadButtons } from "../chart/download.ts";
import { dataTables } from "../chart/table.ts";
import type { ChartView } from "../chart/view.ts";
import { Tabs } from "../controls/tabs.ts";
import { button, h } from "../dom.ts";
import { t } from "../i18n.ts";
import { labLink, stateFor } from "../lab/state.ts";
import { embedTab, isEmbedded } from "../shell/embed-code.ts";
import { editor } from "./editor.ts";
import type { FigureContext } from "./element.ts";
import { toolsOf } from "./inquiry.ts";
import { textOf } from "./state.ts";
import type { Store } from "./store.ts";

/** The row of buttons, and the panel that some of them open. */
export function toolbar({ store, name, link }: FigureContext, views: ChartView[]): [HTMLElement, HTMLElement] {
  const tabs = new Tabs();
  store.subscribe(() => store.isMoving || tabs.refresh());
  let model: HTMLElement | undefined;
  const modelPanel = (): Node[] => {
    model ??= editor(store);
    return [model];
  };
  const toLab = (): void =>
    location.assign(
      labLink({
        ...stateFor(textOf(store.spec, store.shown), store.spec.span, store.shown.params),
        ...toolsOf(store.spec, store.shown),
      }),
    );
  const bar = h(
    "div",
    { class: "toolbar", role: "group", "aria-label": t("tools-label") },
    tabs.add("tool-model", modelPanel),
    !isEmbedded && button(t("tool-lab"), toLab, { title: t("tool-lab-help") }),
    views.length > 0 && tabs.add("tool-table", () => dataTables(views)),
    !isEmbedded && tabs.addLink(link),
    !isEmbedded && embedTab(tabs, link),
    store.spec.charts.some(hasOwnCurve) && pin(store),
    button(t("tool-reset"), () => store.reset()),
    views.length > 0 && downloadButtons(name, views),
  );
  return [bar, tabs.panel];
}

const hasOwnCurve = ({ kind, marks }: ChartSpec): boolean =>
  (kind === "time" || kind === "phase") && marks.some((mark) => "curve" in mark && mark.run === undefined);

function pin(store: Store): HTMLElement {
  const toggle = (): void => {
    const { text, params } = store.shown;
    store.commit("pin", { ...store.state, pinned: store.state.pinned ? undefined : { text, params } });
  };
  const element = button(t("tool-pin"), toggle, { title: t("tool-pin-help") });
  store.subscribe(() => {
    if (!store.isMoving) element.setAttribute("aria-pressed", String(store.state.pinned !== undefined));
  });
  return element;
}
