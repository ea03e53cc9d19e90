/** A slider, with a field for typing its value. */

import { h, setText, uniqueId } from "../dom.ts";
import { hasMessage, t } from "../i18n.ts";
import { formatSetting, parseNumber } from "../numbers.ts";
import { settingOf } from "./state.ts";
import type { Store } from "./store.ts";

export interface SliderSpec {
  name: string;
  low: number;
  high: number;
  step: number;
}

export interface Slider {
  element: HTMLElement;
  update: () => void;
}

export const controlLabel = (name: string): string => (hasMessage(`control-${name}`) ? t(`control-${name}`) : name);

export function slider(store: Store, { name, low, high, step }: SliderSpec): Slider {
  const [id, hintId, label] = [uniqueId(), uniqueId(), controlLabel(name)];
  const range = h("input", { id, type: "range", min: low, max: high, step });
  range.addEventListener("input", () => store.move(name, range.valueAsNumber));
  range.addEventListener("change", () => store.commit(name));

  // A plain text field: a phone's number pad may have no minus sign or e, and `type=number` drops a decimal comma.
  const field = h("input", {
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": t("field-label", { name: label }),
    "aria-describedby": hintId,
  });
  const hint = h("p", { id: hintId, class: "hint", role: "status" });
  const complain = (problem?: string): void => {
    field.setAttribute("aria-invalid", String(problem !== undefined));
    setText(hint, problem === undefined ? "" : t(problem, { low: formatSetting(low), high: formatSetting(high) }));
  };

  let shown: number | undefined;
  field.addEventListener("input", () => {
    const parsed = parseNumber(field.value);
    if ("problem" in parsed) return complain(parsed.problem);
    if (parsed.value < low || parsed.value > high) return complain("field-outside");
    complain();
    shown = parsed.value;
    range.valueAsNumber = parsed.value;
    store.set(name, parsed.value);
  });

  const update = (): void => {
    const value = settingOf(store.spec, store.state, name);
    if (value === undefined || value === shown) return;
    shown = value;
    range.valueAsNumber = value;
    field.value = formatSetting(value);
    complain();
  };
  return {
    element: h("div", { class: "slider", "data-name": name }, h("label", { for: id }, label), range, field, hint),
    update,
  };
}
