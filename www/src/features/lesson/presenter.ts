/** Presenter mode: one step at a time as a slide, led through with the one button of a clicker. */

import { batch, computed, effect, signal } from "@preact/signals";
import type { Page, Step } from "../../formats/content.ts";
import type { FigureState } from "../../formats/figure-state.ts";
import { addressOf } from "../../formats/link.ts";
import type { BrowserHistory } from "../../platform/history.ts";
import { load, store } from "../../platform/storage.ts";
import { findPage, lessons, proseOf } from "../../state/course.ts";
import { figureSpecOf } from "../../state/course-data.ts";
import { isTruthShown } from "../../state/lesson/predictions.ts";
import { Slide, type SlideSource } from "../../state/lesson/slide.ts";
import { renderAtOnce } from "../../ui/place.ts";
import { figureCode } from "./figure-code.ts";
import type { OpenLesson } from "./open-lesson.ts";
import { listenToKeys } from "./presenter-keys.ts";

const KEY_SETTING = "presenting-key";
const NO_PROSE = { before: [], after: [], explanation: [], language: "en" };

export type Overlay = "qr" | "keys";
type End = "start" | "end";

export class Presenter {
  readonly #lesson = signal<OpenLesson | undefined>(undefined);
  /** The end at which the lesson that is being loaded is to be entered. */
  #awaitedEnd: End | undefined;
  /** There is one only while the mode is on. */
  readonly slide = signal<Slide | undefined>(undefined);
  readonly isOn = computed(() => this.slide.value !== undefined);
  readonly isTextShown = signal(true);
  readonly overlay = signal<Overlay | undefined>(undefined);
  /** Speech input can press a one-letter key by accident, so the reader may turn it off. */
  readonly isKeyOn = signal(load(KEY_SETTING) !== false);
  readonly page = computed(() => findPage(this.#lesson.value?.page.id ?? ""));
  /** A page without any figure, such as the sources, is not presented. */
  readonly steps = computed((): Step[] => {
    const steps = this.page.value?.steps ?? [];
    return steps.some((step) => step.hasFigure) ? steps : [];
  });
  readonly index = computed(() => this.steps.value.findIndex(({ id }) => id === this.slide.value?.source.place.step));
  readonly step = computed((): Step | undefined => this.steps.value[this.index.value]);
  /** What takes the focus on entering and on leaving. */
  readonly bar = { current: null as HTMLElement | null };
  readonly opener = { current: null as HTMLButtonElement | null };

  constructor(readonly history: BrowserHistory) {
    listenToKeys(this);
    effect(() => {
      document.documentElement.classList.toggle("presenting", this.isOn.value);
    });
  }

  attach(lesson: OpenLesson, step: Step | undefined): void {
    const isSameSlide = lesson === this.#lesson.value && step?.id === this.step.value?.id;
    batch(() => {
      this.#lesson.value = lesson;
      if (this.isOn.value && !isSameSlide) this.#open(step ?? this.steps.value[0], this.#awaitedEnd ?? "start");
      this.#awaitedEnd = undefined;
    });
  }

  /** The mode stays on if another lesson with figures takes this one's place. */
  detach(lesson: OpenLesson): void {
    queueMicrotask(() => {
      if (this.#lesson.value !== lesson) return;
      this.#lesson.value = undefined;
      this.#close();
    });
  }

  /** The slide, if it is this step's. */
  slideOf(page: string, step: string): Slide | undefined {
    const slide = this.slide.value;
    return slide?.page === page && slide.source.place.step === step ? slide : undefined;
  }

  setKeyOn(isOn: boolean): void {
    this.isKeyOn.value = isOn;
    store(KEY_SETTING, isOn);
  }

  /** The clicker's button. The view follows at once, since the next press needs to know how many pages there are. */
  go(by: 1 | -1): void {
    const slide = this.slide.value;
    if (slide === undefined || this.#awaitedEnd !== undefined) return;
    this.#keepingFocus(() => {
      if (this.overlay.value !== undefined) this.overlay.value = undefined;
      else if (!(by > 0 ? slide.forward() : slide.back())) this.#leaveStep(by, by > 0 ? "start" : "end");
    });
  }

  skipStep(by: 1 | -1): void {
    if (this.#awaitedEnd === undefined) this.#keepingFocus(() => this.#leaveStep(by, "start"));
  }

  /** The first page leads on to the first lesson. */
  lessonBeside(by: 1 | -1): Page | undefined {
    return lessons.value[lessons.value.findIndex(({ id }) => id === this.page.value?.id) + by];
  }

  toggle(): void {
    const lesson = this.#lesson.value;
    const steps = this.steps.value;
    if (lesson === undefined || steps.length === 0) return;
    if (this.isOn.value) {
      const step = this.step.value;
      renderAtOnce(() => this.#close());
      this.opener.current?.focus({ preventScroll: true });
      lesson.scrollTo(step);
      return;
    }
    const step = lesson.firstStepBelow(innerHeight / 3, steps) ?? steps.at(-1);
    if (step === undefined) return;
    // The figure stays as the lecturer has just set it, unless an answer did so.
    const { states, progress } = lesson.history;
    const state = isTruthShown(progress.value[step.id] ?? {}) ? undefined : states.value[step.id];
    renderAtOnce(() => this.#open(step, "start", state));
    this.focusBar();
  }

  toggleText(): void {
    this.#keepingFocus(() => {
      this.isTextShown.value = !this.isTextShown.value;
    });
  }

  toggleOverlay(overlay: Overlay): void {
    this.overlay.value = this.overlay.value === overlay ? undefined : overlay;
  }

  focusBar(): void {
    this.bar.current?.focus({ preventScroll: true });
  }

  #leaveStep(by: 1 | -1, enterAt: End): void {
    const step = this.steps.value[this.index.value + by];
    const lesson = this.lessonBeside(by);
    if (step) {
      this.#open(step, enterAt);
      this.#lesson.value?.history.showInAddress(step.id);
    } else if (lesson) {
      this.#awaitedEnd = enterAt;
      this.history.open(addressOf({ page: lesson.id, step: lesson.steps.at(by > 0 ? 0 : -1)?.id }));
    }
  }

  #open(step: Step | undefined, from: End, state?: FigureState): void {
    const lesson = this.#lesson.value;
    if (lesson === undefined || step === undefined || this.steps.value.length === 0) {
      this.#close();
      return;
    }
    const page = lesson.page.id;
    const source: SlideSource = {
      place: { page, step: step.id },
      reader: lesson.history,
      prose: () => proseOf(page).value?.[step.id] ?? NO_PROSE,
      spec: () => figureCode.value && figureSpecOf(page, step.id),
      isTextShown: () => this.isTextShown.value || !step.hasFigure,
    };
    lesson.buildNow(step);
    this.slide.value = new Slide(source, from, state);
  }

  #close(): void {
    this.slide.value = undefined;
    this.overlay.value = undefined;
    this.#awaitedEnd = undefined;
  }

  /** The change may take away the control that has the focus. */
  #keepingFocus(change: () => void): void {
    renderAtOnce(change);
    if (document.activeElement === document.body) this.focusBar();
  }
}
