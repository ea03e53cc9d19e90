/** The box for each kind of answer. */

import { h, uniqueId } from "../dom.ts";
import { t } from "../i18n.ts";
import { ModelEditor } from "../model/editor.ts";
import type { Problem } from "../problems.ts";
import type { Kind, Sheet } from "./exercise.ts";
import { inline } from "./text.ts";

export interface AnswerBox {
  element: HTMLElement;
  /** Only an editor shows problems in place. */
  show: (answer: string, problems: Problem[]) => void;
  /** Hands over what is still being typed. */
  flush?: () => void;
}

export function answerBox(kind: Kind, sheet: Sheet, take: (answer: string) => void): AnswerBox {
  if (kind === "choice") return choices(sheet, take);
  if (kind === "design" || kind === "model") {
    const editor = new ModelEditor(take);
    return {
      element: editor.element,
      show: (answer, problems) => editor.show(answer, problems),
      flush: () => editor.flush(),
    };
  }
  // Plain text, so that a phone offers a minus sign, a comma and an e.
  const field =
    kind === "explanation"
      ? h("textarea", { rows: 5 })
      : h("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  field.addEventListener("input", () => take(field.value));
  const label = kind === "formula" ? t("answer-formula", { names: sheet.uses.join(", ") }) : t("answer-label");
  const show = (answer: string): void => {
    if (field.value !== answer) field.value = answer;
  };
  return { element: h("label", { class: "answer" }, h("span", { class: "hint" }, label), field), show };
}

function choices(sheet: Sheet, take: (answer: string) => void): AnswerBox {
  const name = uniqueId();
  const radios = sheet.choices.map((_, i) => h("input", { type: "radio", name, value: i + 1 }));
  for (const radio of radios) radio.addEventListener("change", () => take(radio.value));
  const labels = sheet.choices.map((text, i) => h("label", {}, radios[i], h("span", {}, ...inline(text))));
  const show = (answer: string): void => {
    for (const radio of radios) radio.checked = radio.value === answer;
  };
  return {
    element: h("div", { class: "options", role: "radiogroup", "aria-label": t("answer-label") }, ...labels),
    show,
  };
}
