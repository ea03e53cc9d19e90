/** A list to choose from, and a tick, each with its label. */

import type { VNode } from "preact";

export type Entry = readonly [value: string, name: string];

interface ChoiceProps {
  label: string;
  entries: Iterable<Entry>;
  value: string | undefined;
  onChange: (value: string) => void;
}

export function Choice({ label, entries, value = "", onChange }: ChoiceProps): VNode {
  return (
    <label class="choice">
      {label}
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {[...entries].map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Entries that are called by their values. */
export const byName = (names: string[]): Entry[] => names.map((name) => [name, name]);

interface ToggleProps {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
  class?: string;
}

export function Toggle({ label, isOn, onChange, class: extraClass }: ToggleProps): VNode {
  return (
    <label class={extraClass ? `toggle ${extraClass}` : "toggle"}>
      <input type="checkbox" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
