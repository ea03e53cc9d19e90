/** One look for each quantity, wherever it is drawn. The colours themselves are in `styles/theme.css`. */

import type { ColorName, MarkSpec } from "../../build/figure-schema.ts";
import { h } from "../dom.ts";
import { hasMessage, t } from "../i18n.ts";

export type Style = Pick<MarkSpec, "dash" | "weight" | "opacity" | "place" | "unfitted"> & {
  color: ColorName;
  label?: string;
};
export type Palette = (name: ColorName | "paper" | "grid") => string;

const QUANTITIES = new Map<string, Style>([
  ["x", { color: "x", dash: "long" }],
  ["y", { color: "y", dash: "solid", place: "peak", weight: 1.2 }],
  ["z", { color: "z", dash: "mixed" }],
  ["dead", { color: "dead", dash: "dotted", weight: 1.3 }],
  ["v", { color: "v", dash: "dashed" }],
  ["a", { color: "a" }],
]);

export function quantityStyle(name: string): Style {
  return {
    color: "ink",
    ...QUANTITIES.get(name),
    label: hasMessage(`quantity-${name}`) ? t(`quantity-${name}`) : undefined,
  };
}

const palettes = new Map<string, Palette>();

export function palette(theme: string): Palette {
  let found = palettes.get(theme);
  if (found === undefined) {
    const colors = new Map<string, string>();
    found = (name) => colors.get(name) ?? (colors.set(name, readColor(theme, name)).get(name) as string);
    palettes.set(theme, found);
  }
  return found;
}

/** Asks for a computed colour, because the minifier may have rewritten the variable's own text. */
function readColor(theme: string, name: string): string {
  const probe = document.body.appendChild(
    h("i", { "data-theme": theme, hidden: true, style: `color: var(--${name})` }),
  );
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${[0, 1, 2]
    .map((i) =>
      Number(channels[i] ?? 0)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}
