/** What a fit is to find, by which measure, and how far ahead it is drawn. */

import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { MAX_DURATION, MIN_DURATION } from "../../formats/lab-state.ts";
import { LOSSES } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { fittedName } from "../../state/diagnosis.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { freeNameOf } from "../../state/laboratory/scales.ts";
import { Choice, Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { Group, type LabProps } from "./card.tsx";

type Props = LabProps & { plan: FitPlan };

/** What is fitted of a state is its starting value. */
export const freeLabel = ({ study }: FitPlan, name: string): string =>
  study.shape.states.includes(name) ? `${name}(0)` : fittedName(name);

/** They unfold when the fit is refused, since the way out is often among them. */
export function FitSettings({ lab, plan, isNeeded }: Props & { isNeeded: boolean }): VNode {
  const { free } = plan;
  const [isOpen, setIsOpen] = useState(false);
  useLayoutEffect(() => {
    if (isNeeded) setIsOpen(true);
  }, [isNeeded]);
  const setFree = (name: string, isFree: boolean): void =>
    lab.changeTool("fit", { free: isFree ? [...free, name] : free.filter((other) => other !== name) });
  return (
    <details data-part="fit-settings" open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>{t("path-settings", { loss: t(`fit-${plan.loss}`) })}</summary>
      <Group label={t("fit-free")}>
        <b>{t("fit-free")}</b>
        {plan.offered.map((name) => (
          <Toggle
            key={name}
            label={freeLabel(plan, name)}
            isOn={free.includes(name)}
            onChange={(isOn) => setFree(name, isOn)}
          />
        ))}
        {[...plan.columns.values()].some(({ counts }) => counts === "total") && (
          <Toggle
            label={fittedName(freeNameOf("offset"))}
            isOn={plan.scales.offset === "fitted"}
            onChange={(isOn) => lab.changeTool("fit", { offset: isOn ? "fitted" : undefined })}
          />
        )}
      </Group>
      <div class="choices">
        <Choice
          label={t("fit-by")}
          entries={LOSSES.map((loss) => [loss, t(`fit-${loss}`)] as const)}
          value={plan.loss}
          onChange={(chosen) => lab.changeTool("fit", { loss: LOSSES.find((loss) => loss === chosen) })}
        />
        <NumberField
          label={t("fit-until")}
          low={MIN_DURATION}
          high={MAX_DURATION}
          value={plan.until}
          onChange={(until) => lab.changeTool("fit", { until })}
        />
      </div>
    </details>
  );
}
