/**
 * The pixels of one dot. They are worked out here, because a canvas blurs a shape of three pixels, and some browsers
 * spoil what is read back from one.
 */

import type { Shape } from "./looks.ts";

export interface Sprite {
  width: number;
  /** Row after row, each pixel as `ImageData` holds it. */
  pixels: Uint32Array;
}

/** Whether a point is inked. Both coordinates run from -1 to 1 across the dot's cell, and y points down. */
type Outline = (x: number, y: number) => boolean;

const SAMPLES_PER_SIDE = 4;
/** In a cell narrower than this many pixels, a shape is a pattern of whole pixels. */
const SMOOTH_FROM = 5;
/** A bed lower than this many pixels is a plain brick. */
const DRAWN_BED_FROM = 9;

const { abs, hypot, max } = Math;

const OUTLINES: Record<Shape, Outline> = {
  full: (x, y) => hypot(x, y) < 1.02,
  diamond: (x, y) => abs(x) + abs(y) < 1.15,
  light: (x, y) => hypot(x, y) < 0.56,
  ring: (x, y) => abs(hypot(x, y) - 0.58) < 0.21,
  square: (x, y) => max(abs(x), abs(y)) < 0.62,
  bar: (x, y) => abs(x) < 0.8 && abs(y) < 0.36,
  cross: (x, y) => abs(abs(x) - abs(y)) < 0.3 && max(abs(x), abs(y)) < 0.82,
};

/** For cells of 2, 3 and 4 pixels. Each digit is a pixel's ink, in ninths. */
const PATTERNS: Record<Shape, string[]> = {
  full: ["99 99", "898 999 898", "5995 9999 9999 5995"],
  diamond: ["95 59", "292 999 292", "0770 7997 7997 0770"],
  light: ["90 00", "990 990 000", "0000 0990 0990 0000"],
  ring: ["93 30", "660 660 000", "4940 9290 4940 0000"],
  square: ["99 00", "990 990 000", "9990 9990 9990 0000"],
  bar: ["90 90", "000 999 000", "0000 9999 9999 0000"],
  cross: ["90 09", "929 292 929", "7007 0990 0990 7007"],
};

/** The recovered are palest, so that the ill, the dead and those who escaped stand out among thousands. */
const OPACITIES: Record<Shape, number> = {
  full: 1,
  diamond: 1,
  light: 0.9,
  ring: 0.42,
  square: 0.55,
  bar: 0.7,
  cross: 1,
};

const person: Outline = (x, y) => hypot(x, y + 0.5) < 0.33 || (y < 0.85 && hypot(x / 0.6, (y - 0.7) / 0.8) < 1);

/** Where a dot is large enough, it is a person: filled if ill, and otherwise marked with the state's shape. */
function figureOf(shape: Shape): Outline {
  if (shape === "cross") return (x, y) => OUTLINES.cross(1.4 * x, 1.4 * y);
  if (shape === "full") return (x, y) => person(x / 1.12, y / 1.12);
  if (shape === "light") return person;
  return (x, y) => person(x, y) && !OUTLINES[shape](x / 0.36, (y - 0.44) / 0.36);
}

/** `color` is `#rrggbb`. `inkAt` gives a pixel's opacity, from 0 to 1. */
function sprite(width: number, height: number, color: string, inkAt: (column: number, row: number) => number): Sprite {
  const channels = [1, 3, 5].map((start) => Number.parseInt(color.slice(start, start + 2), 16));
  const bytes = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++)
    bytes.set([...channels, 255 * inkAt(i % width, Math.floor(i / width))], 4 * i);
  return { width, pixels: new Uint32Array(bytes.buffer) };
}

function smoothSprite(width: number, height: number, color: string, outline: Outline, opacity: number): Sprite {
  const place = (pixel: number, sample: number, size: number): number =>
    (2 * (pixel + (sample + 0.5) / SAMPLES_PER_SIDE)) / size - 1;
  return sprite(width, height, color, (column, row) => {
    let inked = 0;
    for (let across = 0; across < SAMPLES_PER_SIDE; across++) {
      for (let down = 0; down < SAMPLES_PER_SIDE; down++) {
        if (outline(place(column, across, width), place(row, down, height))) inked++;
      }
    }
    return (opacity * inked) / SAMPLES_PER_SIDE ** 2;
  });
}

export const blankSprite = (width: number, height: number): Sprite => ({
  width,
  pixels: new Uint32Array(width * height),
});

export function dotSprite(shape: Shape, color: string, size: number, isPerson: boolean): Sprite {
  const opacity = OPACITIES[shape];
  if (size >= SMOOTH_FROM)
    return smoothSprite(size, size, color, isPerson ? figureOf(shape) : OUTLINES[shape], opacity);
  const rows = PATTERNS[shape][size - 2]?.split(" ") ?? [shape === "light" ? "5" : "9"];
  return sprite(size, size, color, (column, row) => (opacity * Number(rows[row]?.[column])) / 9);
}

/** A bed is two dots wide. One that is taken has someone lying on it. */
export function bedSprite(color: string, size: number, isTaken: boolean): Sprite {
  if (size < DRAWN_BED_FROM) {
    const isInked = (column: number, row: number): boolean =>
      size === 1 || (column < 2 * size - 1 && row < size - 1 && (isTaken || row === size - 2));
    return sprite(2 * size, size, color, (column, row) => Number(isInked(column, row)) * (isTaken ? 1 : 0.5));
  }
  const frame: Outline = (x, y) => abs(x) < 0.85 && y < 0.8 && (abs(y - 0.4) < 0.15 || (abs(x) > 0.7 && y > 0.3));
  const patient: Outline = (x, y) => hypot(2 * (x + 0.62), y + 0.15) < 0.38 || (abs(x - 0.24) < 0.6 && abs(y) < 0.4);
  return smoothSprite(2 * size, size, color, (x, y) => frame(x, y) || (isTaken && patient(x, y)), isTaken ? 1 : 0.5);
}

/** The ill who wait stand side by side, and need a gap between them. */
export function waitingSprite(color: string, size: number, isPerson: boolean): Sprite {
  if (size >= SMOOTH_FROM) return smoothSprite(size, size, color, isPerson ? person : (x, y) => hypot(x, y) < 0.8, 1);
  return sprite(size, size, color, (column, row) => (size === 1 || max(column, row) < size - 1 ? 1 : 0.15));
}
