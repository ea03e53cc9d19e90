/** One variant of an exercise as somebody answers it: its sheet, the answer, how that is read, and the verdict. */

import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import { forAnyLanguage } from "../../engine/typed-numbers.ts";
import { language } from "../../platform/language.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import { Analysis } from "../analysis.ts";
import { type Exercise, isModelText, type Mark, type Sheet, type VariantId } from "./exercise.ts";
import { type MarkInput, markJob, type SheetInput, sheetJob } from "./jobs.ts";
import { faultIn, numberIn } from "./reading.ts";

/** How long after the last key an answer is read. */
const TYPING_PAUSE_MS = 250;

export interface QuestionListener {
  /** Gets the answer in a form that means the same in every language. */
  onAnswer?: (answer: string) => void;
  /** Called when a check has found the answer right. */
  onRight?: () => void;
}

interface GivenAnswer {
  /** The form that is kept and handed in. */
  stored: string;
  /** The form in the box, for as long as the language stays the one that it was typed in. */
  typed?: { text: string; language: string };
}

export class QuestionState {
  /** It changes with the language, or as a teacher edits it. The answer stays. */
  readonly exercise: Signal<Exercise>;
  listener: QuestionListener = {};
  readonly #given = signal<GivenAnswer | undefined>(undefined);
  readonly #isTyping = signal(false);
  readonly #isChecked = signal(false);
  readonly #sheets: Analysis<SheetInput, Sheet>;
  readonly #marks: Analysis<MarkInput, Mark>;
  readonly #stopReporting: () => void;
  #pauseTimer: ReturnType<typeof setTimeout> | undefined;

  /** Undefined until it has been worked out, and for a faulty exercise. */
  readonly sheet = computed((): Sheet | undefined => {
    const sheet = this.#sheets.answer.value?.output;
    return sheet && this.exercise.value.localiseSheet(sheet);
  });
  readonly exerciseFault = computed((): Problem | undefined => this.#sheets.problem.value);
  readonly isBusy = computed((): boolean => this.#sheets.isBusy.value || this.#marks.isBusy.value);

  /** What the answer's box holds. */
  readonly answer = computed((): string => {
    const given = this.#given.value;
    if (given === undefined) return this.sheet.value?.start ?? "";
    return given.typed?.language === language.value ? given.typed.text : given.stored;
  });

  /** What the answer is read as, if it should be a number and is one. */
  readonly number = computed((): number | undefined =>
    numberIn(this.exercise.value.kind, this.answer.value, language.value),
  );

  readonly #mark = computed((): Mark | undefined => {
    if (this.#marks.isBusy.value) return undefined;
    const problem = this.#marks.problem.value;
    return problem ? { status: "unreadable", problem, limits: [], share: 0 } : this.#marks.answer.value?.output;
  });

  /** Why the answer cannot be read or run. This never tells whether it is right. */
  readonly answerFault = computed((): Problem | undefined => faultIn(this.#mark.value));
  readonly isUnreadable = computed((): boolean => this.#mark.value?.status === "unreadable");

  /** The present answer's mark, once the reader has asked for it. */
  readonly verdict = computed((): Mark | undefined => {
    const mark = this.#isChecked.value ? this.#mark.value : undefined;
    return mark && { ...mark, reply: mark.reply && this.exercise.value.localise(mark.reply) };
  });

  constructor(exercise: Exercise, variant: VariantId, answer?: string) {
    this.exercise = signal(exercise);
    this.restore(answer);
    const sheetInput = (): SheetInput => ({ source: this.exercise.value.source, variant });
    this.#sheets = new Analysis(sheetJob, sheetInput);
    this.#marks = new Analysis(markJob, () =>
      this.#needsMark() ? { ...sheetInput(), answer: this.answer.value, language: language.value } : undefined,
    );
    this.#stopReporting = effect(() => {
      if (this.verdict.value?.status === "right") untracked(() => this.listener.onRight?.());
    });
  }

  dispose(): void {
    clearTimeout(this.#pauseTimer);
    this.#stopReporting();
    this.#sheets.dispose();
    this.#marks.dispose();
  }

  /** Takes what the reader has typed or chosen. */
  edit(text: string): void {
    const { kind } = this.exercise.peek();
    const stored = kind === "number" ? forAnyLanguage(text) : text;
    // The work is kept first, whatever the answer may do to the marking.
    this.listener.onAnswer?.(stored);
    clearTimeout(this.#pauseTimer);
    batch(() => {
      this.#given.value = { stored, typed: { text, language: language.peek() } };
      this.#isChecked.value = false;
      // An editor has waited for a pause already.
      this.#isTyping.value = !isModelText(kind);
    });
    if (this.#isTyping.peek()) this.#pauseTimer = setTimeout(() => this.#endTyping(), TYPING_PAUSE_MS);
  }

  /** Shows an answer that was given earlier, or in another tab. */
  restore(stored: string | undefined): void {
    if (stored === this.#given.peek()?.stored) return;
    batch(() => {
      this.#given.value = stored === undefined ? undefined : { stored };
      this.#isChecked.value = false;
    });
  }

  check(): void {
    flushPendingEdits();
    this.#isChecked.value = true;
  }

  #endTyping(): void {
    this.#isTyping.value = false;
  }

  /** Marking runs the model, so it waits for a pause, and is left out where it could say nothing. */
  #needsMark(): boolean {
    const sheet = this.sheet.value;
    if (sheet === undefined) return false;
    if (this.#isChecked.value) return true;
    const isPlainlyReadable = this.exercise.value.kind === "choice" || this.number.value !== undefined;
    return !this.#isTyping.value && !isPlainlyReadable && this.answer.value !== sheet.start;
  }
}
