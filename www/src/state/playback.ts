/** The present moment of a run that is being played. The charts, the crowd and the diagram all follow it. */

import { batch, type ReadonlySignal, signal } from "@preact/signals";

export class Playback {
  /** In the model's time. While it is undefined, the whole run is shown. */
  readonly time = signal<number | undefined>(undefined);
  readonly isPlaying = signal(false);

  /** `end` is the time at which the longest of the runs ends. */
  constructor(readonly end: ReadonlySignal<number>) {}

  /** From the start, if the whole run is shown. */
  play(): void {
    batch(() => {
      this.time.value ??= 0;
      this.isPlaying.value = true;
    });
  }

  pause(): void {
    this.isPlaying.value = false;
  }

  /** At the end or past it, the whole run is shown, and play stops. */
  seek(time: number): void {
    if (time >= this.end.peek()) this.showWhole();
    else this.time.value = Math.max(0, time);
  }

  showWhole(): void {
    batch(() => {
      this.time.value = undefined;
      this.isPlaying.value = false;
    });
  }

  /** Plays from this time without having been asked to. Under reduced motion it shows the whole run instead. */
  playUnasked(from = 0): void {
    this.seek(from);
    this.play();
  }
}
