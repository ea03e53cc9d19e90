/** How many people the table is about, and what share of their cases it holds. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { parsePeople } from "../../engine/typed-amounts.ts";
import type { FitSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { formatCount, withoutNoise } from "../../platform/numbers.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { isInShares, totalAtStart } from "../../state/laboratory/study.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { useNumberField } from "../../ui/controls/number-field.tsx";
import type { LabProps } from "./card.tsx";

const MAX_POPULATION = 1e11;
const MIN_PERCENT = 0.001;

/** Nothing is fitted until the form is sent, since the first digits of a population are no population. */
export function PopulationStep({ lab, plan: { study, scales } }: LabProps & { plan: FitPlan }): VNode {
  const needsPopulation = isInShares(study);
  const chosen = lab.settings.value.fit?.reported ?? (needsPopulation ? "fitted" : 1);
  const [population, setPopulation] = useState(scales.population === "fitted" ? undefined : scales.population);
  const [fitsShare, setFitsShare] = useState(chosen === "fitted");
  const [percent, setPercent] = useState(chosen === "fitted" ? 100 : withoutNoise(100 * chosen));
  const [isMissing, setIsMissing] = useState(false);
  const size = useNumberField({
    label: t("path-population"),
    low: 1,
    high: MAX_POPULATION,
    value: population,
    onChange: setPopulation,
    parse: parsePeople,
    format: formatCount,
  });
  const share = useNumberField({
    label: t("path-reported"),
    low: MIN_PERCENT,
    high: 100,
    value: percent,
    onChange: setPercent,
  });

  const finish = (changes: FitSettings): void => {
    if (!fitsShare && !share.validate()) return;
    lab.changeTool("fit", { reported: fitsShare ? "fitted" : percent / 100, ...changes });
    lab.path.goOn();
  };
  const send = (event: Event): void => {
    event.preventDefault();
    if (!needsPopulation) {
      finish({ population: undefined });
    } else if (population === undefined) {
      setIsMissing(true);
      size.element.current?.focus();
    } else if (size.validate()) {
      finish({ population });
    }
  };
  return (
    <form onSubmit={send}>
      {needsPopulation ? (
        <>
          <p>{t("path-population-question")}</p>
          <div class="inline path-population">
            {size.input}
            {size.hint}
            <p class="hint" role="status">
              {isMissing && population === undefined && t("path-population-missing")}
            </p>
          </div>
        </>
      ) : (
        <p>{t("path-population-in-model", { count: formatCount(totalAtStart(study)) })}</p>
      )}
      <Toggle label={t("path-reported-fit")} isOn={fitsShare} onChange={setFitsShare} />
      {!fitsShare && (
        <div class="inline">
          {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is `share.input` */}
          <label class="choice">
            {t("path-reported")}
            {share.input}
          </label>
          {share.hint}
        </div>
      )}
      <div class="path-exits">
        <button type="submit" class="preset primary">
          {t("path-start-fit")}
        </button>
        {needsPopulation && (
          <button type="button" class="preset" onClick={() => finish({ population: "fitted" })}>
            {t("path-population-unknown")}
          </button>
        )}
      </div>
    </form>
  );
}
