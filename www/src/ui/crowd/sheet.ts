/** A canvas of sprites in fixed cells. It writes only the cells that have changed, straight into its pixels. */

import { computed, signal } from "@preact/signals";
import { pixelRatio } from "../../platform/screen.ts";
import type { Size } from "../still.ts";
import type { Plan } from "./plan.ts";
import type { Sprite } from "./sprites.ts";

const NOTHING_YET = 255;

export class Sheet {
  readonly #box = signal<Size | undefined>(undefined);
  readonly #resizing: ResizeObserver;
  #laidOut: { plan: Plan; sprites: Sprite[]; image: ImageData; pixels: Uint32Array; shown: Uint8Array } | undefined;

  /** The room that it has, in the screen's own pixels. Undefined while it has none. */
  readonly size = computed((): Size | undefined => {
    const width = Math.floor((this.#box.value?.width ?? 0) * pixelRatio.value);
    const height = Math.floor((this.#box.value?.height ?? 0) * pixelRatio.value);
    return width > 0 && height > 0 ? { width, height } : undefined;
  });

  /** The canvas fills its parent. */
  constructor(readonly canvas: HTMLCanvasElement) {
    this.#resizing = new ResizeObserver(([entry]) => {
      this.#box.value = entry?.contentRect;
    });
    this.#resizing.observe(canvas.parentElement ?? canvas);
  }

  dispose(): void {
    this.#resizing.disconnect();
  }

  /** Empties the canvas. */
  layOut(plan: Plan, sprites: Sprite[], { width, height }: Size): void {
    Object.assign(this.canvas, { width, height });
    // Stretched by even a fraction of a pixel, the dots would blur in bands.
    this.canvas.style.width = `${width / pixelRatio.peek()}px`;
    this.canvas.style.height = `${height / pixelRatio.peek()}px`;
    const image = new ImageData(width, height);
    const shown = new Uint8Array(plan.count).fill(NOTHING_YET);
    this.#laidOut = { plan, sprites, image, pixels: new Uint32Array(image.data.buffer), shown };
  }

  /** `spriteOf` gives the index of each cell's sprite. */
  show(spriteOf: (cell: number) => number): void {
    if (this.#laidOut === undefined) return;
    const { plan, sprites, image, pixels, shown } = this.#laidOut;
    let hasChanged = false;
    for (let cell = 0; cell < shown.length; cell++) {
      const wanted = spriteOf(cell);
      if (wanted === shown[cell]) continue;
      shown[cell] = wanted;
      hasChanged = true;
      const sprite = sprites[wanted];
      if (sprite) stamp(pixels, image.width, sprite, plan.cornerOf(cell));
    }
    if (hasChanged) this.canvas.getContext("2d")?.putImageData(image, 0, 0);
  }
}

function stamp(target: Uint32Array, targetWidth: number, { width, pixels }: Sprite, [x, y]: [number, number]): void {
  if (x + width > targetWidth) return;
  for (let from = 0, to = y * targetWidth + x; from < pixels.length; from += width, to += targetWidth) {
    for (let i = 0; i < width; i++) target[to + i] = pixels[from + i] ?? 0;
  }
}
