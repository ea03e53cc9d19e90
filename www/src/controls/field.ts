/** A field for a number. It says what it needs, and passes on only what it can use. */

import { h, setText, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { formatSetting, parseNumber } from "../numbers.ts";

export interface Field {
  input: HTMLInputElement;
  hint: HTMLElement;
  /** Shows a value that was set elsewhere, and says whether it is a new one. */
  show: (value: number) => boolean;
}

export function numberField(label: string, low: number, high: number, take: (value: number) => void): Field {
  const hint = h("p", { id: uniqueId(), class: "hint", role: "status" });
  // A plain text field: a phone's number pad may have no minus sign or e, and `type=number` drops a decimal comma.
  const input = h("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": label,
    "aria-describedby": hint.id,
  });
  const complain = (problem?: string): void => {
    if (problem === undefined && hint.firstChild === null) return;
    input.setAttribute("aria-invalid", String(problem !== undefined));
    setText(hint, problem === undefined ? "" : t(problem, { low: formatSetting(low), high: formatSetting(high) }));
  };

  let shown: number | undefined;
  input.addEventListener("input", () => {
    const parsed = parseNumber(input.value);
    if ("problem" in parsed) return complain(parsed.problem);
    if (parsed.value < low || parsed.value > high) return complain("field-outside");
    complain();
    shown = parsed.value;
    take(parsed.value);
  });
  const show = (value: number): boolean => {
    if (value === shown) return false;
    shown = value;
    input.value = formatSetting(value);
    complain();
    return true;
  };
  return { input, hint, show };
}
