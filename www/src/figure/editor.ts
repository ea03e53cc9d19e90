/** The model's text, to read and to change. The figure follows as the reader types. */

import { compile } from "../core.ts";
import { button, h, setText, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatSetting } from "../numbers.ts";
import { inWords, isAboutFigure, type Problem } from "../problems.ts";
import { textOf } from "./state.ts";
import type { Store } from "./store.ts";

/** Milliseconds after the last key before the text is run. */
const PAUSE = 250;
/** The gutter numbers no more lines than this. */
const NUMBERED = 2000;

export function editor(store: Store): HTMLElement {
  const listId = uniqueId();
  const area = h("textarea", {
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    "aria-label": t("editor-label"),
    "aria-describedby": listId,
  });
  const gutter = h("div", { class: "gutter", "aria-hidden": "true" });
  const list = h("ul", { id: listId, class: "problems" });
  const moved = h("p", { class: "hint" });

  let timer: ReturnType<typeof setTimeout> | undefined;
  const submit = (): void => {
    clearTimeout(timer);
    timer = undefined;
    store.edit(area.value);
  };
  area.addEventListener("input", () => {
    number(area, gutter, []);
    clearTimeout(timer);
    timer = setTimeout(submit, PAUSE);
  });
  area.addEventListener("blur", () => timer !== undefined && submit());

  const item = (problem: Problem): HTMLElement => {
    const { fix } = problem;
    const repair = (): void => {
      select(area, problem);
      area.setRangeText(fix ?? "");
      submit();
    };
    const isHere = problem.line !== undefined && !isAboutFigure(problem);
    const action =
      fix === undefined ? button(t("editor-show"), () => select(area, problem)) : button(t("editor-fix"), repair);
    return h("li", {}, inWords(problem), " ", isHere && action);
  };

  let listed: string | undefined;
  store.subscribe(() => {
    const text = store.state.draft ?? textOf(store.spec, store.state);
    if (timer === undefined && area.value !== text) area.value = text;
    setText(moved, movedSliders(store));
    const key = text + store.problems.map(inWords).join();
    if (key === listed) return;
    listed = key;
    list.replaceChildren(...store.problems.map(item));
    area.setAttribute("aria-invalid", String(store.problems.length > 0));
    number(area, gutter, store.problems);
  });
  return h("div", { class: "editor" }, h("div", { class: "sheet" }, gutter, area), list, moved);
}

/** Numbers the lines, marks the faulty ones, and makes the text area as tall as its text. */
function number(area: HTMLTextAreaElement, gutter: HTMLElement, problems: Problem[]): void {
  area.rows = area.value.split("\n").length;
  const faulty = new Set(problems.filter((problem) => !isAboutFigure(problem)).map((problem) => problem.line));
  const line = (_: unknown, i: number): HTMLElement =>
    h("div", { class: faulty.has(i + 1) && "faulty" }, String(i + 1));
  gutter.replaceChildren(...Array.from({ length: Math.min(area.rows, NUMBERED) }, line));
}

/** The core counts characters, and a text area counts UTF-16 units. */
function select(area: HTMLTextAreaElement, { line = 1, column = 1, length = 0 }: Problem): void {
  const lines = area.value.split("\n");
  const offset = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
  const upTo = (count: number): number => offset + [...(lines[line - 1] ?? "")].slice(0, count).join("").length;
  area.focus();
  area.setSelectionRange(upTo(column - 1), upTo(column - 1 + length));
}

/** Says where the run differs from what the text shows. */
function movedSliders({ spec, shown }: Store): string {
  const changed = compile(textOf(spec, shown)).params.flatMap(({ name, value }) => {
    const now = shown.params[name] ?? value;
    return now === value ? [] : [`${name} = ${formatSetting(now)}`];
  });
  return changed.length === 0 ? "" : t("editor-moved", { values: changed.join("; ") });
}
