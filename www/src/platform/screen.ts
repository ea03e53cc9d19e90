/** The theme, the screen's pixel density and printing: what makes every chart redraw, apart from its size. */

import { computed, effect, signal } from "@preact/signals";
import { loadText, storeText } from "./storage.ts";

export type Theme = "light" | "dark";

const STORAGE_KEY = "theme";

const chosenTheme = signal<Theme | undefined>(undefined);
const systemTheme = signal<Theme>("light");

export const isPrinting = signal(false);
export const pixelRatio = signal(1);
export const theme = computed<Theme>(() => (isPrinting.value ? "light" : (chosenTheme.value ?? systemTheme.value)));

export function toggleTheme(): void {
  chosenTheme.value = theme.value === "dark" ? "light" : "dark";
  storeText(STORAGE_KEY, chosenTheme.value);
}

/** A query for the present density stops matching when the window moves to another screen, or is zoomed. */
function followPixelRatio(): void {
  pixelRatio.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", followPixelRatio, { once: true });
}

export function watchScreen(): void {
  chosenTheme.value = (["light", "dark"] as const).find((name) => name === loadText(STORAGE_KEY));
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const followSystem = (): void => {
    systemTheme.value = prefersDark.matches ? "dark" : "light";
  };
  prefersDark.addEventListener("change", followSystem);
  followSystem();
  followPixelRatio();
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      isPrinting.value = type === "beforeprint";
    });
  }
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}
