/** CodeMirror, behind the few things that the editor's view asks of it. */

import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { describeProblem, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { registerPendingEdit } from "../../platform/unsaved-work.ts";
import { modelLanguage } from "./model-language.ts";

/** How long after the last key the text is handed over. */
const TYPING_PAUSE_MS = 250;
/** Marks a change that is not the reader's. */
const SHOWN_EVENT = "shown";

export class TextArea {
  readonly #view: EditorView;
  readonly #wording = new Compartment();
  readonly #onEdit: (text: string) => void;
  readonly #unregister = registerPendingEdit(() => this.flush());
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The text as it was last shown or handed over. */
  #text: string;

  /** It goes at the start of `parent`. */
  constructor(parent: HTMLElement, text: string, isModel: boolean, onEdit: (text: string) => void) {
    this.#text = text;
    this.#onEdit = onEdit;
    const onTyping = EditorView.updateListener.of(({ docChanged, transactions }) => {
      if (!docChanged || transactions.some((transaction) => transaction.isUserEvent(SHOWN_EVENT))) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), TYPING_PAUSE_MS);
    });
    this.#view = new EditorView({
      doc: text,
      extensions: [
        this.#wording.of([]),
        lineNumbers(),
        history(),
        EditorView.lineWrapping,
        isModel ? modelLanguage : [],
        autocompletion({ icons: false }),
        keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        EditorView.domEventHandlers({ blur: () => this.flush() }),
        onTyping,
      ],
    });
    parent.prepend(this.#view.dom);
  }

  dispose(): void {
    this.flush();
    this.#unregister();
    this.#view.destroy();
  }

  /** Hands over what has been typed, without waiting for the pause. */
  flush(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#text = this.#view.state.doc.toString();
    this.#onEdit(this.#text);
  }

  setLabels(label: string, describedBy: string): void {
    const phrases = { Completions: t("editor-completions"), "Selection deleted": t("editor-deleted") };
    const attributes = { "aria-label": label, "aria-describedby": describedBy, tabindex: "0" };
    const wording = [EditorState.phrases.of(phrases), EditorView.contentAttributes.of(attributes)];
    this.#view.dispatch({ effects: this.#wording.reconfigure(wording) });
  }

  /** Does nothing while the reader is typing, since both the text and the problems are then out of date. */
  show(text: string, problems: Problem[]): void {
    if (this.#timer !== undefined) return;
    const view = this.#view;
    if (text !== this.#text) {
      this.#text = text;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, userEvent: SHOWN_EVENT });
    }
    const diagnostics = problems.map((problem) => ({
      ...this.#rangeOf(problem),
      severity: "error" as const,
      message: describeProblem(problem),
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }

  /** Selects a problem's place, and puts its fix or one of its choices there if it has one. */
  goTo(problem: Problem, fix = problem.fix): void {
    const { from, to } = this.#rangeOf(problem);
    this.#view.dispatch({
      changes: fix === undefined ? [] : { from, to, insert: fix },
      selection: { anchor: from, head: fix === undefined ? to : from + fix.length },
      scrollIntoView: true,
    });
    this.#view.focus();
    this.flush();
  }

  /** One step of the undo history. Only what differs is changed, and that is scrolled to. The focus stays where it is. */
  replace(text: string): void {
    const old = this.#view.state.doc.toString();
    const shorter = Math.min(old.length, text.length);
    let from = 0;
    while (from < shorter && old[from] === text[from]) from++;
    let kept = 0;
    while (from + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    this.#view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      selection: { anchor: text.length - kept },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.flush();
  }

  /** The core counts characters, and the editor counts UTF-16 units. */
  #rangeOf({ line = 1, column = 1, length = 0 }: Problem): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    const offsetAfter = (count: number): number => from + [...text].slice(0, count).join("").length;
    return { from: offsetAfter(column - 1), to: offsetAfter(column - 1 + length) };
  }
}
