/** The theme's colours, in the form that the `plot` crate takes. */

import type { ColorName } from "../../formats/quantities.ts";
import type { Theme } from "../../platform/screen.ts";

/** Gives a colour as `#rrggbb`. */
export type Palette = (name: ColorName | "paper" | "grid") => string;

const known = new Map<string, string>();

export function paletteOf(theme: Theme): Palette {
  return (name) => {
    const key = `${theme} ${name}`;
    const color = known.get(key) ?? readColor(theme, name);
    known.set(key, color);
    return color;
  };
}

/** Asks for a computed colour, because the minifier may have rewritten the variable's own text. */
function readColor(theme: Theme, name: string): string {
  const probe = document.createElement("i");
  probe.dataset.theme = theme;
  probe.hidden = true;
  probe.style.cssText = `color: var(--${name}); forced-color-adjust: none`;
  document.body.append(probe);
  const [red = 0, green = 0, blue = 0] = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${[red, green, blue].map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}
