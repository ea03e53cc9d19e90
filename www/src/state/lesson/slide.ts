/**
 * A step while it is presented: its stage, and the page of its text. It has a record of its own in place of the reader's,
 * so that a class always meets the question unanswered, and the reader's answer is still there afterwards.
 */

import { batch, computed, signal } from "@preact/signals";
import type { Prose } from "../../formats/content.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import type { FigureState } from "../../formats/figure-state.ts";
import type { Place } from "../../formats/link.ts";
import type { Figure } from "../figure/figure.ts";
import { SEARCH_OPTION } from "../figure/searches.ts";
import type { FigureStates, StepHistory } from "./figure-history.ts";
import { type StepProgress, shownChoice } from "./predictions.ts";
import { isAfter, type Stage, slideTextOf, stagesOf } from "./stages.ts";
import { ShowOfHands } from "./votes.ts";

/** Stands for the last page of a text that is yet to be laid out. */
const LAST_PAGE = Number.POSITIVE_INFINITY;

/** A press that was meant for a game's last moment must not take its result away. */
const GAME_OVER_MS = 1500;

/** What the clicker's button can do within a step: go to a stage, turn a page, try a setting, or make a move in a game. */
export type Move = Stage | "more" | "try" | "right-choice" | "lock" | "open" | "resume";

/** A button in the text that sets the figure. */
export interface TextButton {
  settings: string;
  page: number;
}

export interface SlideSource {
  place: Required<Place>;
  reader: StepHistory;
  prose(): Prose;
  /** There is none until the solver has arrived. */
  spec(): FigureSpec | undefined;
  isTextShown(): boolean;
}

export class Slide implements StepHistory {
  readonly page: string;
  readonly stage = signal<Stage>("opening");
  readonly textPage = signal(0);
  readonly textPageCount = signal(1);
  readonly textButtons = signal<TextButton[]>([]);
  /** The index of the text's button that was pressed last, or -1. */
  readonly tried = signal(-1);
  /** Whether the last thing asked for was a show of hands, where there can be none. */
  readonly isVoteRefused = signal(false);
  readonly progress = signal<Record<string, StepProgress>>({});
  readonly figure = signal<Figure | undefined>(undefined);
  readonly hands: ShowOfHands | undefined;
  readonly #ownStates = signal<FigureStates>({});
  #gameOverTime = Number.NEGATIVE_INFINITY;
  #stateBeforeTries: FigureState | undefined;

  readonly text = computed(() => slideTextOf(this.source.prose()));
  readonly stages = computed(() => stagesOf(this.text.value, this.source.spec(), this.source.isTextShown()));
  /** What `forward` will do. Undefined once the step has nothing more to show. */
  readonly nextMove = computed((): Move | undefined => {
    const game = this.figure.value?.game;
    if (game?.phase.value === "on") return game.isPaused.value ? "resume" : game.isLocked.value ? "open" : "lock";
    if (game?.phase.value === "ready" && this.stage.value === "game") return "game";
    if (this.#showsWrongChoice()) return "right-choice";
    const hasMore = this.textPage.value < this.textPageCount.value - 1;
    const stage = this.stages.value.find((other) => isAfter(other, this.stage.value));
    // The opening's last page stays while the figure plays, so its buttons wait for that.
    if (this.#nextButton() >= 0 && (hasMore || stage !== "play")) return "try";
    return hasMore ? "more" : stage;
  });
  readonly states = computed(() => (this.#hasOwnFigure() ? this.#ownStates : this.source.reader.states).value);

  /** `state` is what a figure that is not shared with the reader starts from. */
  constructor(
    readonly source: SlideSource,
    from: "start" | "end",
    state?: FigureState,
  ) {
    const { place } = source;
    const { prediction } = this.text.value;
    this.page = place.page;
    this.hands = prediction?.kind === "choose" ? new ShowOfHands(place, prediction.choices.length) : undefined;
    if (state) this.#ownStates.value = { [place.step]: state };
    this.#show(this.stages.value.at(from === "start" ? 0 : -1) ?? "opening", from === "start" ? 0 : LAST_PAGE);
  }

  attach(figure: Figure | undefined): void {
    this.figure.value = figure;
    this.#drawFront();
  }

  /** To be called before the button sets the figure. After a press by hand, the clicker goes on from that button. */
  noteTry(index: number): void {
    this.#stateBeforeTries ??= this.figure.value?.state;
    this.tried.value = index;
  }

  setPageCount(count: number): void {
    batch(() => {
      this.textPageCount.value = count;
      this.textPage.value = Math.min(this.textPage.value, count - 1);
    });
  }

  /** Returns false if the step has nothing more to show. */
  forward(): boolean {
    const next = this.nextMove.value;
    const game = this.figure.value?.game;
    this.isVoteRefused.value = false;
    if (performance.now() - this.#gameOverTime < GAME_OVER_MS) return true;
    if (next === undefined) return false;
    if (next === "lock" || next === "open") game?.toggle();
    else if (next === "resume") game?.setPaused(false);
    else if (next === "right-choice") this.#setProgress({ choice: undefined });
    else if (next === "try") this.#tryNext();
    else if (next === "more") this.textPage.value += 1;
    else if (next === "play" || next === "game") this.#start(next);
    else this.#show(next, 0);
    return true;
  }

  /** Returns false at the step's start. */
  back(): boolean {
    const stage = this.stage.value;
    const figure = this.figure.value;
    const previous = this.stages.value.filter((other) => isAfter(stage, other)).at(-1);
    this.isVoteRefused.value = false;
    if (figure?.game?.phase.value === "on") {
      // One slip of the thumb must not cost a volunteer their game.
      if (!figure.game.isPaused.value) {
        figure.game.setPaused(true);
        return true;
      }
      figure.leaveGame();
      if (stage !== "game") return true;
    }
    const hadTried = this.tried.value >= 0;
    this.#undoTries();
    if (stage === "play") figure?.playback.open("waiting");
    const textPage = Math.min(this.textPage.value, this.textPageCount.value - 1);
    if (stage !== "play" && textPage > 0) this.textPage.value = textPage - 1;
    else if (previous === undefined) return hadTried;
    else this.#show(previous, LAST_PAGE);
    return true;
  }

  record(step: string, state: FigureState, control: string): void {
    if (this.#hasOwnFigure()) this.#ownStates.value = { [step]: state };
    else this.source.reader.record(step, state, control);
  }

  forget(step: string): void {
    if (this.#hasOwnFigure()) this.#ownStates.value = {};
    else this.source.reader.forget(step);
  }

  /** The lecturer may also give the room's answer by hand, which is the reveal, or start a game by hand. */
  changeProgress(_step: string, changes: StepProgress): void {
    // Only the end of a game asks for the explanation. Here the room first sees the result.
    if (changes.isExplained) {
      this.#gameOverTime = performance.now();
      if (this.stage.value === "opening" && this.stages.value.includes("game")) this.#show("game", 0);
      return;
    }
    this.#setProgress(changes);
    if (changes.isRevealed && isAfter("reveal", this.stage.value)) this.#show("reveal", 0);
  }

  #hasOwnFigure(): boolean {
    return this.text.value.prediction !== undefined || this.source.spec()?.game !== undefined;
  }

  #showsWrongChoice(): boolean {
    const { prediction } = this.text.value;
    const progress = this.progress.value[this.source.place.step] ?? {};
    return prediction?.kind === "choose" && shownChoice(prediction, progress)?.isRight === false;
  }

  #nextButton(): number {
    if (this.figure.value === undefined) return -1;
    return this.textButtons.value.findIndex(({ page }, i) => i > this.tried.value && page === this.textPage.value);
  }

  #tryNext(): void {
    const index = this.#nextButton();
    this.noteTry(index);
    this.figure.value?.follow(this.textButtons.value[index]?.settings ?? "");
  }

  /** Other words are coming, which speak of the figure as it was. */
  #undoTries(): void {
    const figure = this.figure.value;
    const state = this.#stateBeforeTries;
    this.#stateBeforeTries = undefined;
    this.tried.value = -1;
    if (figure === undefined || state === undefined) return;
    figure.restore(state);
    figure.onChange(state, "lesson");
  }

  /** A challenge's explanation speaks of the front, which only the search can draw. */
  #drawFront(): void {
    const figure = this.figure.value;
    if (figure?.spec.challenge && this.stage.value === "explanation") figure.setOption(SEARCH_OPTION, 1);
  }

  #setProgress(changes: StepProgress): void {
    const { step } = this.source.place;
    this.progress.value = { [step]: { ...this.progress.value[step], ...changes } };
  }

  /** The figure plays beside the last page of the opening. The lecturer has asked for it, so it moves in any case. */
  #start(stage: "play" | "game"): void {
    const figure = this.figure.value;
    this.#show(stage, stage === "play" ? LAST_PAGE : 0);
    if (stage === "play") {
      figure?.playback.seek(0);
      figure?.playback.play();
    } else {
      figure?.openGame();
      figure?.game?.start(false);
    }
  }

  #show(stage: Stage, textPage: number): void {
    this.#undoTries();
    this.stage.value = stage;
    this.textPage.value = textPage;
    const isRevealed = isAfter(stage, "question");
    this.#setProgress({ isRevealed, isExplained: stage === "explanation", ...(!isRevealed && { choice: undefined }) });
    if (stage === "explanation" && this.stages.value.includes("play")) this.figure.value?.playback.showWhole();
    this.#drawFront();
  }
}
