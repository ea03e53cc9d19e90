/** The present moment of a run that is being played. The charts, the crowd and the diagram all follow it. */

import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { FigureSpec } from "../formats/figure-schema.ts";
import { prefersReducedMotion } from "../platform/screen.ts";

/** How long a whole run takes to play. */
const PLAY_MS = 9000;
/** A reader who has made a prediction is waiting for the outcome. */
const REVEAL_MS = 3500;

export class Playback {
  /** In the model's time. While it is undefined, the whole run is shown. */
  readonly time = signal<number | undefined>(undefined);
  readonly isPlaying = signal(false);
  /** Whether the play that `playUnasked` began is still going on. */
  readonly isRevealing = signal(false);
  /** Whether it is to play once it comes into sight. */
  readonly awaitsSight = signal(false);
  /** Whether it stands still at the start. */
  readonly isWaiting = computed(() => this.time.value === 0 && !this.isPlaying.value);

  /** `end` is the time at which the longest of the runs ends, or 0 if there is nothing to play. */
  constructor(readonly end: ReadonlySignal<number>) {}

  open(how: FigureSpec["opens"]): void {
    const isToPlay = how === "playing" && !prefersReducedMotion.peek();
    batch(() => {
      this.showWhole();
      if (how === "waiting" || isToPlay) this.time.value = 0;
      this.awaitsSight.value = isToPlay;
    });
  }

  /** From the start, if the whole run is shown. */
  play(): void {
    batch(() => {
      this.pause();
      const time = this.time.peek() ?? 0;
      this.time.value = time < this.end.peek() ? time : 0;
      this.isPlaying.value = true;
    });
  }

  pause(): void {
    batch(() => {
      this.isPlaying.value = false;
      this.isRevealing.value = false;
      this.awaitsSight.value = false;
    });
  }

  /** At the end or past it, the whole run is shown, and play stops. */
  seek(time: number): void {
    if (time >= this.end.peek()) this.showWhole();
    else this.time.value = Math.max(0, time);
  }

  /** Moves on by one frame of play. */
  advance(elapsedMs: number): void {
    if (!this.isPlaying.peek()) return;
    const duration = this.isRevealing.peek() ? REVEAL_MS : PLAY_MS;
    this.seek((this.time.peek() ?? 0) + (this.end.peek() * elapsedMs) / duration);
  }

  showWhole(): void {
    batch(() => {
      this.time.value = undefined;
      this.pause();
    });
  }

  /** Plays from this time without having been asked to. Under reduced motion it shows the whole run instead. */
  playUnasked(from = 0): void {
    batch(() => {
      this.showWhole();
      if (prefersReducedMotion.peek() || from >= this.end.peek()) return;
      this.seek(from);
      this.play();
      this.isRevealing.value = true;
    });
  }

  /**
   * A change of the model would show nothing at t = 0, so there it brings the whole run. At any other time `setup` is
   * not even read. Returns the function that ends this.
   */
  showWholeOnChange(setup: ReadonlySignal<unknown>): () => void {
    let waitedWith: unknown;
    return effect(() => {
      const before = waitedWith;
      waitedWith = this.isWaiting.value ? setup.value : undefined;
      if (before !== undefined && waitedWith !== undefined && waitedWith !== before) this.showWhole();
    });
  }
}
