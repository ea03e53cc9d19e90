/** The theme, the screen's pixel density, printing and the wish for less motion: what every chart follows. */

import { computed, effect, signal } from "@preact/signals";
import { loadText, storeText } from "./storage.ts";

export type Theme = "light" | "dark";

const STORAGE_KEY = "theme";

const chosenTheme = signal<Theme | undefined>(undefined);
const systemTheme = signal<Theme>("light");

export const isPrinting = signal(false);
export const prefersReducedMotion = signal(false);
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

function followPreference(query: string, follow: (matches: boolean) => void): void {
  const preference = matchMedia(query);
  preference.addEventListener("change", () => follow(preference.matches));
  follow(preference.matches);
}

export function watchScreen(): void {
  chosenTheme.value = (["light", "dark"] as const).find((name) => name === loadText(STORAGE_KEY));
  followPreference("(prefers-color-scheme: dark)", (isDark) => {
    systemTheme.value = isDark ? "dark" : "light";
  });
  followPreference("(prefers-reduced-motion: reduce)", (isReduced) => {
    prefersReducedMotion.value = isReduced;
  });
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
