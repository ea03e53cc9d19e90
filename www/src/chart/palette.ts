/** One look for each quantity, wherever it is drawn. The colours themselves are in `styles/theme.css`. */

import type { ColorName, MarkSpec } from "../../build/figure-schema.ts";
import { QUANTITY_COLORS } from "../../build/quantities.ts";
import { h } from "../dom.ts";
import { hasMessage, t } from "../i18n.ts";

export type Style = Pick<MarkSpec, "dash" | "weight" | "opacity" | "place" | "unfitted"> & {
  color: ColorName;
  label?: string;
};
export type Palette = (name: ColorName | "paper" | "grid") => string;

/** Each colour has a dash of its own, so that curves differ in grey too. */
const LOOKS: Style[] = [
  { color: "x", dash: "long" },
  { color: "y", dash: "solid", place: "peak", weight: 1.2 },
  { color: "z", dash: "mixed" },
  { color: "v", dash: "dashed" },
  { color: "k", dash: "solid", weight: 0.7 },
  { color: "dead", dash: "dotted", weight: 1.3 },
  { color: "ink", dash: "long", weight: 0.6 },
  { color: "muted", dash: "dashed", weight: 1.6 },
];

export function quantityStyle(name: string): Style {
  const color = QUANTITY_COLORS.get(name) ?? "ink";
  const look = color === "ink" ? undefined : LOOKS.find((look) => look.color === color);
  return { color, ...look, label: hasMessage(`quantity-${name}`) ? t(`quantity-${name}`) : undefined };
}

/** For any model's names: the usual look where a name has one that is still free, and otherwise the next free one. */
export function stylesOf(names: string[]): Map<string, Style> {
  const usual = (name: string): Style | undefined => LOOKS.find(({ color }) => color === QUANTITY_COLORS.get(name));
  const owners = new Map(names.toReversed().map((name) => [usual(name), name]));
  const looks = [...LOOKS.filter((look) => !owners.has(look)), ...LOOKS.filter((look) => owners.has(look))];
  let next = 0;
  const lookOf = (name: string): Style | undefined =>
    (owners.get(usual(name)) === name && usual(name)) || looks[next++ % looks.length];
  return new Map(names.map((name) => [name, { color: "ink", ...lookOf(name), label: name }]));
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
    h("i", { "data-theme": theme, hidden: true, style: `color: var(--${name}); forced-color-adjust: none` }),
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
