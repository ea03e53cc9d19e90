/** A list to choose from, and a tick, each with its label. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";

/** A browser measures every entry of a closed list, so a longer one gets its entries only while the reader is at it. */
const MAX_IDLE_ENTRIES = 100;

export type Entry = readonly [value: string, name: string];

interface ChoiceProps {
  label: string;
  entries: Iterable<Entry>;
  value: string | undefined;
  onChange: (value: string) => void;
}

export function Choice({ label, entries, value = "", onChange }: ChoiceProps): VNode {
  const [isInUse, setInUse] = useState(false);
  const all = [...entries];
  const shown = isInUse || all.length <= MAX_IDLE_ENTRIES ? all : all.filter(([each], i) => i === 0 || each === value);
  return (
    <label class="choice">
      {label}
      <select
        aria-label={label}
        value={value}
        onPointerDown={() => setInUse(true)}
        onFocus={() => setInUse(true)}
        onBlur={() => setInUse(false)}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {shown.map(([each, name]) => (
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
