/** Presenter mode: one large figure at a time, stepped through with the keys that a clicker sends. */

import { batch, computed, effect, signal } from "@preact/signals";
import type { Step } from "../../formats/content.ts";
import { load, store } from "../../platform/storage.ts";
import { findPage } from "../../state/course.ts";
import { renderAtOnce } from "../../ui/place.ts";
import type { OpenLesson } from "./open-lesson.ts";

const KEY_SETTING = "presenting-key";
const PAGE_KEYS: Record<string, number> = { PageDown: 1, PageUp: -1 };
const ARROW_KEYS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

export class Presenter {
  readonly #lesson = signal<OpenLesson | undefined>(undefined);
  readonly index = signal(0);
  readonly isOn = signal(false);
  readonly isTextShown = signal(false);
  /** Speech input can press a one-letter key by accident, so the reader may turn it off. */
  readonly isKeyOn = signal(load(KEY_SETTING) !== false);
  readonly slides = computed(
    (): Step[] => findPage(this.#lesson.value?.page.id ?? "")?.steps.filter((step) => step.hasFigure) ?? [],
  );
  readonly slide = computed(() => this.slides.value[this.index.value]);
  /** What takes the focus on entering and on leaving. */
  readonly bar = { current: null as HTMLElement | null };
  readonly opener = { current: null as HTMLButtonElement | null };

  constructor() {
    addEventListener("keydown", (event) => this.#press(event));
    effect(() => {
      document.documentElement.classList.toggle("presenting", this.isOn.value);
      document.documentElement.classList.toggle("with-text", this.isTextShown.value);
    });
  }

  attach(lesson: OpenLesson, step: Step | undefined): void {
    batch(() => {
      this.#lesson.value = lesson;
      if (this.slides.value.length === 0) this.isOn.value = false;
      this.#select(this.slides.value.findIndex(({ id }) => id === step?.id));
    });
  }

  /** The mode stays on if another lesson with figures takes this one's place. */
  detach(lesson: OpenLesson): void {
    queueMicrotask(() => {
      if (this.#lesson.value !== lesson) return;
      this.#lesson.value = undefined;
      this.isOn.value = false;
    });
  }

  setKeyOn(isOn: boolean): void {
    this.isKeyOn.value = isOn;
    store(KEY_SETTING, isOn);
  }

  go(by: number): void {
    this.#select(this.index.value + by);
    if (this.slide.value) this.#lesson.value?.history.showInAddress(this.slide.value.id);
  }

  toggle(): void {
    const lesson = this.#lesson.value;
    const slides = this.slides.value;
    if (lesson === undefined || slides.length === 0) return;
    const inSight = this.isOn.value ? this.slide.value : lesson.firstStepBelow(innerHeight / 3, slides);
    renderAtOnce(() => {
      this.isOn.value = !this.isOn.value;
      this.#select(inSight ? slides.indexOf(inSight) : 0);
    });
    (this.isOn.value ? this.bar : this.opener).current?.focus({ preventScroll: true });
    if (!this.isOn.value) lesson.scrollTo(this.slide.value);
  }

  toggleText(): void {
    this.isTextShown.value = !this.isTextShown.value;
  }

  #select(index: number): void {
    this.index.value = Math.max(0, Math.min(this.slides.value.length - 1, index));
    if (this.isOn.value) this.#lesson.value?.buildNow(this.slide.value);
  }

  #press(event: KeyboardEvent): void {
    const isIn = (selector: string): boolean => event.target instanceof Element && event.target.matches(selector);
    const isTaken = event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented;
    if (isTaken || isIn("[contenteditable], select, textarea, [type=text]")) return;
    const isOn = this.isOn.value;
    // A slider keeps its arrows, but not the page keys: a clicker must work just after a slider has been dragged.
    const by = PAGE_KEYS[event.key] ?? (isIn("input") ? undefined : ARROW_KEYS[event.key]);
    // `code` names the key's place, so the letters work on a Cyrillic layout too.
    const isPresentKey = event.code === "KeyP" && this.slides.value.length > 0 && (isOn || this.isKeyOn.value);
    if (isPresentKey || (isOn && event.key === "Escape")) this.toggle();
    else if (isOn && event.code === "KeyT") this.toggleText();
    else if (isOn && by !== undefined) this.go(by);
    else return;
    event.preventDefault();
  }
}
