/** What a figure says in numbers and words. */

import { remarksOn } from "../data/remarks.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatNumber, formatSetting } from "../numbers.ts";
import { inWords } from "../problems.ts";
import type { Searches } from "../worker/searches.ts";
import { holds, measure } from "./solve.ts";
import type { Store } from "./store.ts";

export function headline(store: Store): HTMLElement {
  const items = store.spec.numbers.map(({ label, value, when, color, whole }) => {
    const shown = h("data", { class: color && `q-${color}` });
    const box = h("div", { class: "sealed" }, shown);
    store.subscribe(() => {
      const { solution } = store;
      const number = solution.fault || !holds(solution, when) ? Number.NaN : measure(solution.main, value);
      const text = whole && Number.isFinite(number) ? formatSetting(number) : formatNumber(number);
      // All figures are of one width, and the decimal mark is about half as wide.
      if (text.length !== shown.textContent.length) box.style.width = `${text.length - 0.5}ch`;
      setText(shown, text);
      shown.value = String(number);
      if (!store.isMoving) shown.title = formatNumber(number, 7);
    });
    return h("div", { "data-number": label }, h("dt", {}, t(label)), h("dd", {}, box));
  });
  return h("dl", { class: "headline" }, ...items);
}

/** The first problem if there is one, and otherwise the first note or remark that applies. */
export function messages(store: Store, searches: Searches): HTMLElement {
  const line = h("p", { class: "message", role: "status" });
  store.subscribe(() => {
    const { solution, spec } = store;
    const problem = store.problems[0] ?? solution.findings.refusal ?? searches.problem;
    const note = spec.notes.find(({ when }) => holds(solution, when));
    const words = note
      ? t(note.label, { value: formatNumber(measure(solution.main, note.value ?? "")) })
      : remarksOn(solution.findings)[0];
    line.classList.toggle("alert", problem !== undefined);
    setText(line, problem ? inWords(problem) : (words ?? (solution.main.stats.relaxed ? t("note-relaxed") : "")));
  });
  return line;
}
