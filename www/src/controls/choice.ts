/** A labelled list to choose from, whose entries may change. */

import { h } from "../dom.ts";

export interface Choice {
  element: HTMLElement;
  /** Entries are values with their names. */
  show: (entries: Iterable<readonly [string, string]>, chosen: string | undefined) => void;
}

export function choice(label: string, choose: (value: string) => void): Choice {
  const select = h("select", { "aria-label": label });
  select.addEventListener("change", () => choose(select.value));
  let listed = "";
  const show: Choice["show"] = (entries, chosen = "") => {
    const all = [...entries];
    if (JSON.stringify(all) !== listed)
      select.replaceChildren(...all.map(([value, name]) => h("option", { value }, name)));
    listed = JSON.stringify(all);
    if (select.value !== chosen) select.value = chosen;
  };
  return { element: h("label", { class: "choice" }, label, select), show };
}

export const byName = (names: string[]): [string, string][] => names.map((name) => [name, name]);
