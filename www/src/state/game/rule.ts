/** A game's rule as model text. By convention the rule is a model's first line, and the other lines are the town. */

/** The player's times are whole ticks, so that a short text holds them exactly. */
export const TICKS_PER_UNIT = 10;

/** From the first line's end onwards. */
export const withoutRule = (model: string): string => model.slice(model.indexOf("\n"));

/** `turns` are the ticks at which the switch went on, off, on again, and so forth. */
export function ruleOf(name: string, turns: number[]): string {
  const spells = turns.flatMap((on, i) => {
    const off = turns[i + 1];
    const ending = off === undefined ? "" : ` off t >= ${off / TICKS_PER_UNIT}`;
    return i % 2 === 0 ? [`on t >= ${on / TICKS_PER_UNIT}${ending}`] : [];
  });
  if (spells.length <= 1) return `switch ${name} ${spells[0] ?? "on t < 0"}`;
  const names = spells.map((_, i) => `${name}${i + 1}`);
  const any = names.join(" or ");
  return [...spells.map((spell, i) => `switch ${names[i]} ${spell}`), `switch ${name} on ${any} off not (${any})`].join(
    "\n",
  );
}

/** The rule at the head of a text, if the rest of it is still the town of this model. */
export function ruleIn(text: string, model: string): string | undefined {
  const town = withoutRule(model);
  return text.endsWith(town) ? text.slice(0, -town.length) : undefined;
}
