/** A figure's model, to read and to change. The figure follows as the reader types. */

import { compile } from "../core.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { Lazy } from "../lazy.ts";
import { formatSetting } from "../numbers.ts";
import { textOf } from "./state.ts";
import type { Store } from "./store.ts";

export const editorCode = new Lazy(() => import("../model/editor.ts"));

export function editor(store: Store): HTMLElement {
  const holder = h("div");
  editorCode.fill(holder, ({ ModelEditor }) => {
    const view = new ModelEditor((text) => store.edit(text));
    const moved = holder.appendChild(view.element).appendChild(h("p", { class: "hint" }));
    store.subscribe(() => {
      if (store.isMoving) return;
      view.show(store.state.draft ?? textOf(store.spec, store.state), store.problems);
      setText(moved, movedSliders(store));
    });
  });
  return holder;
}

/** Says where the run differs from what the text shows. */
function movedSliders({ spec, shown }: Store): string {
  const changed = compile(textOf(spec, shown)).params.flatMap(({ name, value }) => {
    const now = shown.params[name] ?? value;
    return now === value ? [] : [`${name} = ${formatSetting(now)}`];
  });
  return changed.length === 0 ? "" : t("editor-moved", { values: changed.join("; ") });
}
