/** What ties a sheet of sprites to a view. */

import { effect, untracked } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pixelRatio, theme } from "../../platform/screen.ts";
import { type Palette, paletteOf } from "../chart/palette.ts";
import type { Size } from "../still.ts";
import { Sheet } from "./sheet.ts";

/** Lays the sheet out, and returns the function that paints it. That one is called whenever a signal that it reads changes. */
export type SetUp = (sheet: Sheet, screen: { size: Size; ratio: number; palette: Palette }) => () => void;

/** Calls `setUp` anew when the screen or one of `inputs` changes. */
export function useSheet(setUp: SetUp, inputs: unknown[]): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  const sheet = useRef<Sheet | undefined>(undefined);
  useLayoutEffect(() => {
    if (canvas.current) sheet.current = new Sheet(canvas.current);
    return () => sheet.current?.dispose();
  }, []);
  useLayoutEffect(
    () =>
      effect(() => {
        const own = sheet.current;
        const size = own?.size.value;
        if (own === undefined || size === undefined) return;
        const screen = { size, ratio: pixelRatio.value, palette: paletteOf(theme.value) };
        return effect(untracked(() => setUp(own, screen)));
      }),
    inputs,
  );
  return canvas;
}
