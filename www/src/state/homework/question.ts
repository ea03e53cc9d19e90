/** One variant of an exercise as somebody answers it: its sheet, the answer, how that is read, and the verdict. */

import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import type { Problem } from "../../engine/problem.ts";
import { language } from "../../platform/language.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import { Analysis } from "../analysis.ts";
import { type Exercise, isModelText, type Mark, type Reading, type Sheet, type VariantId } from "./exercise.ts";
import { type MarkInput, markJob, type SheetInput, sheetJob } from "./jobs.ts";
import { AnswerReader, forAnyLanguage } from "./reading.ts";

/** How long after the last key a fault of the answer is pointed out. */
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
  readonly #variant: VariantId;
  readonly #reader: AnswerReader;
  readonly #sheets: Analysis<SheetInput, Sheet>;
  readonly #marks: Analysis<MarkInput, Mark>;
  readonly #stopReporting: () => void;
  #pauseTimer: ReturnType<typeof setTimeout> | undefined;

  /** Undefined until it has been worked out, and for a faulty exercise. */
  readonly sheet = computed((): Sheet | undefined => {
    const sheet = this.#sheets.answer.value?.output;
    return sheet && this.exercise.value.localiseSheet(sheet);
  });
  /** Why the question cannot be shown, or its answer not be read or marked. That is never the answer's fault. */
  readonly exerciseFault = computed((): Problem | undefined => {
    const reading = this.reading.value;
    const ofMarking = this.#marks.isBusy.value ? undefined : this.#marks.problem.value;
    return this.#sheets.problem.value ?? (reading?.legibility === "faulty" ? reading.problem : ofMarking);
  });
  readonly isBusy = computed((): boolean => this.#sheets.isBusy.value || this.#marks.isBusy.value);

  /** What the answer's box holds. */
  readonly answer = computed((): string => {
    const given = this.#given.value;
    if (given === undefined) return this.sheet.value?.start ?? "";
    return given.typed?.language === language.value ? given.typed.text : given.stored;
  });

  /** How the answer is read. This never tells whether it is right. */
  readonly reading = computed((): Reading | undefined => this.#reader.reading.value);

  /** Why the answer cannot be read or run, or is hardly what was meant. Half-typed text is not found fault with. */
  readonly answerFault = computed((): Problem | undefined =>
    (this.#isTyping.value && !this.#isChecked.value) || this.reading.value?.legibility === "faulty"
      ? undefined
      : this.reading.value?.problem,
  );

  readonly #mark = computed((): Mark | undefined =>
    this.#marks.isBusy.value ? undefined : this.#marks.answer.value?.output,
  );

  /** The present answer's mark, once the reader has asked for it. */
  readonly verdict = computed((): Mark | undefined => {
    const mark = this.#isChecked.value ? this.#mark.value : undefined;
    return mark && { ...mark, reply: mark.reply && this.exercise.value.localise(mark.reply) };
  });

  constructor(exercise: Exercise, variant: VariantId, answer?: string) {
    this.exercise = signal(exercise);
    this.restore(answer);
    this.#variant = variant;
    this.#sheets = new Analysis(sheetJob, () => ({ source: this.exercise.value.source, variant }));
    // An editor's starting text comes with the sheet.
    const input = (): MarkInput | undefined =>
      this.sheet.value || this.#sheets.problem.value ? this.#inputFor(this.answer.value) : undefined;
    this.#reader = new AnswerReader(input);
    this.#marks = new Analysis(markJob, () => (this.#isChecked.value && this.sheet.value ? input() : undefined));
    this.#stopReporting = effect(() => {
      if (this.verdict.value?.status === "right") untracked(() => this.listener.onRight?.());
    });
  }

  dispose(): void {
    clearTimeout(this.#pauseTimer);
    this.#stopReporting();
    this.#sheets.dispose();
    this.#reader.dispose();
    this.#marks.dispose();
  }

  /** Takes what the reader has typed or chosen. */
  edit(text: string): void {
    const { kind } = this.exercise.peek();
    const stored = untracked(() => forAnyLanguage(this.#inputFor(text)));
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

  #inputFor(answer: string): MarkInput {
    return { source: this.exercise.value.source, variant: this.#variant, answer, language: language.value };
  }
}
