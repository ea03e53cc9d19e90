/** A field for a number. It says what it needs, and passes on only what it can use. */

import type { RefObject, VNode } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { parseNumber } from "../../engine/typed-numbers.ts";
import { language, t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";

export interface NumberFieldProps {
  label: string;
  low: number;
  high: number;
  /** Without one the field is empty. */
  value: number | undefined;
  onChange: (value: number) => void;
  /** For a number with ways of its own to be written. `mistake` is a message's id. */
  parse?: (text: string) => { value: number } | { mistake: string };
  format?: (value: number) => string;
}

interface Typed {
  text: string;
  /** The field shows the text for as long as its value is this. */
  value: number | undefined;
  language: string;
  /** A message's id. */
  mistake?: string;
}

interface NumberFieldParts {
  input: VNode;
  hint: VNode;
  element: RefObject<HTMLInputElement | null>;
  /** Returns false, and moves the focus to the field, if what is typed there cannot be used. */
  validate: () => boolean;
}

/** Gives the field and its hint apart, for a view that lays them out in its own way. */
export function useNumberField({
  label,
  low,
  high,
  value,
  onChange,
  parse = parseNumber,
  format = formatSetting,
}: NumberFieldProps): NumberFieldParts {
  const field = useRef<HTMLInputElement>(null);
  const hintId = useId();
  const [lastTyped, setLastTyped] = useState<Typed>();
  const outdated = useRef<Typed | undefined>(undefined);
  const isOfOtherLanguage = lastTyped?.mistake === undefined && lastTyped?.language !== language.value;
  if (lastTyped?.value !== value || isOfOtherLanguage) outdated.current = lastTyped;
  const typed = lastTyped === outdated.current ? undefined : lastTyped;

  const take = (text: string): void => {
    const parsed = parse(text);
    if ("value" in parsed && parsed.value >= low && parsed.value <= high) {
      onChange(parsed.value);
      setLastTyped({ text, value: parsed.value, language: language.value });
    } else {
      const mistake = "mistake" in parsed ? parsed.mistake : "field-outside";
      setLastTyped({ text, value, language: language.value, mistake });
    }
  };
  // A plain text field: a phone's number pad may have no minus sign or e, and `type=number` drops a decimal comma.
  const input = (
    <input
      ref={field}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      aria-label={label}
      aria-describedby={hintId}
      aria-invalid={typed?.mistake !== undefined}
      value={typed?.text ?? (value === undefined ? "" : format(value))}
      onInput={(event) => take(event.currentTarget.value)}
    />
  );
  const hint = (
    <p id={hintId} class="hint" role="status">
      {typed?.mistake && t(typed.mistake, { low: format(low), high: format(high) })}
    </p>
  );
  const validate = (): boolean => {
    if (typed?.mistake === undefined) return true;
    field.current?.focus();
    return false;
  };
  return { input, hint, element: field, validate };
}

/** The field with its label beside it, for a row of choices. */
export function NumberField(props: NumberFieldProps): VNode {
  const { input, hint } = useNumberField(props);
  return (
    <div class="inline">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is `input` */}
      <label class="choice">
        {props.label}
        {input}
      </label>
      {hint}
    </div>
  );
}
