/** The model behind a question's figure. Where the answer is model text, it follows the answer. */

import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals";
import type { SheetFigure } from "../../formats/figure-link.ts";
import { t } from "../../platform/language.ts";
import { LiveModel } from "../live-model.ts";
import type { ShownRun } from "../run-length.ts";
import { plainSliders, type SliderSpec } from "../sliders.ts";
import type { Kind, Sheet } from "./exercise.ts";
import { type FigureRequest, figureJob } from "./jobs.ts";
import type { QuestionState } from "./question.ts";

function figureText(kind: Kind, sheet: Sheet, answer: string): string {
  if (kind === "model") return answer;
  return kind === "design" ? `${answer}\n${sheet.model}` : sheet.model;
}

/** Parameters that are English words, and that the course's questions call by a word. Each has a message `slider-NAME`. */
const WORDED_SLIDERS = ["quota", "first"];

const worded = (slider: SliderSpec): SliderSpec =>
  WORDED_SLIDERS.includes(slider.name) ? { ...slider, label: t(`slider-${slider.name}`) } : slider;

/** It has only the sliders and the readouts that the sheet offers. */
export class SheetModel extends LiveModel<FigureRequest, ShownRun> {
  constructor(sheet: ReadonlySignal<SheetFigure>, text: string, lastGoodText = text) {
    super({
      job: figureJob,
      setup: { text, lastGoodText, moved: {}, options: {} },
      request: () => ({ until: sheet.value.until, readouts: sheet.value.readouts }),
      slidersOf: ({ declared }) =>
        plainSliders(declared.filter(({ name }) => sheet.value.sliders.includes(name))).map(worded),
    });
  }
}

export class QuestionModel extends SheetModel {
  readonly #stopFollowing: () => void;

  /** `firstSheet` stands in whenever the question has none. */
  constructor(question: QuestionState, firstSheet: Sheet) {
    const { kind } = question.exercise.peek();
    const sheet = computed(() => question.sheet.value ?? firstSheet);
    // The figure runs what is marked, with a decimal comma or the like put right.
    const text = computed(() => figureText(kind, sheet.value, question.reading.value?.text || question.answer.value));
    super(sheet, text.peek(), figureText(kind, firstSheet, firstSheet.start));
    this.#stopFollowing = effect(() => {
      const edited = text.value;
      if (edited !== this.setup.peek().text) untracked(() => this.edit(edited));
    });
  }

  override dispose(): void {
    this.#stopFollowing();
    super.dispose();
  }
}
