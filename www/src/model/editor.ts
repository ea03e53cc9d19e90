/** An editor for a model's text, with its problems in place and listed below. */

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { button, h, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { inWords, isAboutFigure, type Problem } from "../problems.ts";
import { modelLanguage } from "./language.ts";

/** Milliseconds after the last key before the text is run. */
const PAUSE = 250;

export class ModelEditor {
  readonly element: HTMLElement;
  readonly #view: EditorView;
  readonly #list = h("ul", { id: uniqueId(), class: "problems" });
  #timer: ReturnType<typeof setTimeout> | undefined;
  #text = "";
  #listed = "";

  /** Text that `isProse` is no model, and gets no colours or completions. */
  constructor(
    readonly onEdit: (text: string) => void,
    { label = t("editor-label"), isProse = false } = {},
  ) {
    const typed = EditorView.updateListener.of(({ docChanged, transactions }) => {
      if (!docChanged || transactions.some((transaction) => transaction.isUserEvent("shown"))) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), PAUSE);
    });
    this.#view = new EditorView({
      extensions: [
        EditorState.phrases.of({
          Completions: t("editor-completions"),
          "Selection deleted": t("editor-deleted"),
        }),
        lineNumbers(),
        history(),
        EditorView.lineWrapping,
        isProse ? [] : modelLanguage,
        autocompletion({ icons: false }),
        keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": this.#list.id, tabindex: "0" }),
        EditorView.domEventHandlers({ blur: () => this.flush() }),
        typed,
      ],
    });
    this.element = h("div", { class: "editor" }, this.#view.dom, this.#list);
  }

  /** Hands over what has been typed, without waiting for the pause. */
  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#text = this.#view.state.doc.toString();
    this.#listed = "";
    this.onEdit(this.#text);
  }

  /** Does nothing while the reader is typing, since both the text and the problems are then out of date. */
  show(text: string, problems: Problem[]): void {
    if (this.#timer !== undefined) return;
    const view = this.#view;
    if (text !== this.#text) {
      [this.#text, this.#listed] = [text, ""];
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, userEvent: "shown" });
    }
    const key = JSON.stringify(problems.map(inWords));
    if (key === this.#listed) return;
    this.#listed = key;
    const placed = problems.filter((problem) => problem.line !== undefined && !isAboutFigure(problem));
    view.dispatch(
      setDiagnostics(
        view.state,
        placed.map((problem) => ({ ...this.#range(problem), severity: "error", message: inWords(problem) })),
      ),
    );
    this.#list.replaceChildren(
      ...problems.map((problem) =>
        h("li", {}, inWords(problem), " ", placed.includes(problem) && this.#action(problem)),
      ),
    );
  }

  #action(problem: Problem): HTMLElement {
    const { fix } = problem;
    return button(t(fix === undefined ? "editor-show" : "editor-fix"), () => {
      const { from, to } = this.#range(problem);
      const selection = { anchor: from, head: fix === undefined ? to : from + fix.length };
      this.#view.dispatch({
        changes: fix === undefined ? [] : { from, to, insert: fix },
        selection,
        scrollIntoView: true,
      });
      this.#view.focus();
      this.flush();
    });
  }

  /** The core counts characters, and the editor counts UTF-16 units. */
  #range({ line = 1, column = 1, length = 0 }: Problem): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    const upTo = (count: number): number => from + [...text].slice(0, count).join("").length;
    return { from: upTo(column - 1), to: upTo(column - 1 + length) };
  }
}
