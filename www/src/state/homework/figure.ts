/** The model behind a question's figure. Where the answer is model text, it follows the answer. */

import { computed, effect, untracked } from "@preact/signals";
import { LiveModel } from "../live-model.ts";
import type { ShownRun } from "../run-length.ts";
import { plainSliders } from "../sliders.ts";
import type { Kind, Sheet } from "./exercise.ts";
import { type FigureRequest, figureJob } from "./jobs.ts";
import type { QuestionState } from "./question.ts";

function figureText(kind: Kind, sheet: Sheet, answer: string): string {
  if (kind === "model") return answer;
  return kind === "design" ? `${answer}\n${sheet.model}` : sheet.model;
}

export class QuestionModel extends LiveModel<FigureRequest, ShownRun> {
  readonly #stopFollowing: () => void;

  /** `firstSheet` stands in whenever the question has none. */
  constructor(question: QuestionState, firstSheet: Sheet) {
    const { kind } = question.exercise.peek();
    const sheet = computed(() => question.sheet.value ?? firstSheet);
    const text = computed(() => figureText(kind, sheet.value, question.answer.value));
    super({
      job: figureJob,
      setup: {
        text: text.peek(),
        lastGoodText: figureText(kind, firstSheet, firstSheet.start),
        moved: {},
        options: {},
      },
      request: () => ({ until: sheet.value.until, readouts: sheet.value.readouts }),
      slidersOf: ({ declared }) => plainSliders(declared.filter(({ name }) => sheet.value.sliders.includes(name))),
    });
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
