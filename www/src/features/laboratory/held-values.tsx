/** The parameters that the fit takes on trust, and the question that asks for their values. */

import type { Fit, Numbers } from "epilab";
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type ParsedAmount, parseStay } from "../../engine/typed-amounts.ts";
import { parseNumber } from "../../engine/typed-numbers.ts";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { formatDays, holdAt, inverseOf, stayOf } from "../../state/laboratory/held.ts";
import { Group, type LabProps } from "./card.tsx";
import { ratesPart } from "./path-lines.ts";

const MAX_LISTED = 4;

type Props = LabProps & { plan: FitPlan; fit: Fit };

export function HeldValues({ lab, plan, fit, onAsk }: Props & { onAsk: (names: string[]) => void }): VNode | null {
  const { params, shape } = plan.study;
  const isGiven = (name: string): boolean => Object.hasOwn(plan.held, name);
  const others = shape.declared.map(({ name }) => name).filter((name) => !plan.free.includes(name) && !isGiven(name));
  const names = [...Object.keys(plan.held), ...others.slice(0, MAX_LISTED)];
  if (names.length === 0) return null;
  return (
    <Group label={t("path-held")}>
      {t("path-held")}
      {names.map((name) => (
        <button key={name} type="button" class="reveal" onClick={() => onAsk([name])}>
          {name} = {formatNumber(ownValue(plan.held, name) ?? params[name] ?? Number.NaN)}
          {stayOf(plan, fit, name) &&
            ` (${formatDays(inverseOf(lab.settings.value, ownValue(plan.held, name) ?? params[name] ?? 1))})`}
        </button>
      ))}
      <span class="hint">{ratesPart(lab.settings.value)}</span>
    </Group>
  );
}

/** The fields start empty: a value that stood there already would be taken without a thought. */
export function HoldQuestion({
  lab,
  plan,
  fit,
  names,
  onClose,
}: Props & { names: string[]; onClose: () => void }): VNode {
  const form = useRef<HTMLFormElement>(null);
  const id = useId();
  const [texts, setTexts] = useState(names.map(() => ""));
  const [wasSent, setWasSent] = useState(false);
  useLayoutEffect(() => form.current?.querySelector("input")?.focus(), []);
  const settings = lab.settings.value;

  const fields = names.map((name, i) => {
    const stay = stayOf(plan, fit, name);
    const text = texts[i] ?? "";
    const parsed: ParsedAmount = stay ? parseStay(text) : parseNumber(text);
    const question = stay?.isInfectious ? "held-ask-infectious" : stay ? "held-ask-stay" : "held-ask-value";
    const field = { name, text, question: t(question, { name, state: stay?.state ?? "" }) };
    if ("mistake" in parsed) {
      const mistake = stay ? parsed.mistake : "held-no-number";
      return { ...field, note: wasSent ? t(mistake, { text }) : stay && t("held-examples") };
    }
    const value = stay ? inverseOf(settings, parsed.value) : parsed.value;
    const reading = { name, days: formatDays(parsed.value), rate: formatNumber(value) };
    return { ...field, value, note: stay && t("held-reading", reading) };
  });
  const send = (event: Event): void => {
    event.preventDefault();
    setWasSent(true);
    const values: Numbers = {};
    for (const [i, field] of fields.entries()) {
      if (!("value" in field)) {
        form.current?.querySelectorAll("input")[i]?.focus();
        return;
      }
      values[field.name] = field.value;
    }
    onClose();
    holdAt(lab, plan, values);
  };
  return (
    <form class="doubt hold-question" ref={form} onSubmit={send}>
      {fields.map((field, i) => (
        <div key={field.name}>
          <label class="choice">
            <b>{field.question}</b>
            <input
              type="text"
              autocomplete="off"
              autocapitalize="off"
              aria-describedby={`${id}-${i}`}
              aria-invalid={wasSent && !("value" in field)}
              value={field.text}
              onInput={({ currentTarget }) => setTexts(texts.map((text, j) => (j === i ? currentTarget.value : text)))}
            />
          </label>
          <p id={`${id}-${i}`} class="hint" role="status">
            {field.note}
          </p>
        </div>
      ))}
      {settings.data?.unit === undefined && settings.fit?.unitDays === undefined && (
        <p class="hint">{t("held-no-unit")}</p>
      )}
      <div class="path-exits">
        <button type="submit" class="preset primary">
          {t("path-start-fit")}
        </button>
        <button type="button" class="reveal" onClick={onClose}>
          {t("held-cancel")}
        </button>
      </div>
    </form>
  );
}
