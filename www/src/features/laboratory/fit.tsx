/** A fit of the laboratory's model to its table: what is free, the values found, and three charts. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { MAX_DURATION, MIN_DURATION } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import type { Findings } from "../../state/findings.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addLayer } from "../../ui/chart/layers.ts";
import { valuesLabel } from "../../ui/chart/runs.ts";
import { Choice, Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { subjectOf } from "./appearance.ts";
import { AxisChoices } from "./axis-choices.tsx";
import { Group, type LabProps } from "./card.tsx";
import { FittedValues } from "./fitted-values.tsx";

/** What is fitted of a state is its starting value. */
const freeLabel = ({ study }: FitPlan, name: string): string =>
  study.shape.states.includes(name) ? `${name}(0)` : name;

export function FitControls({ lab, plan }: LabProps & { plan: FitPlan }): VNode {
  const { free } = plan;
  const setFree = (name: string, isFree: boolean): void =>
    lab.changeTool("fit", { free: isFree ? [...free, name] : free.filter((other) => other !== name) });
  return (
    <>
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
      </Group>
      <div class="choices">
        <Choice
          label={t("fit-by")}
          entries={["squares", "poisson"].map((loss) => [loss, t(`fit-${loss}`)] as const)}
          value={plan.loss}
          onChange={(loss) => lab.changeTool("fit", { poisson: loss === "poisson" })}
        />
        <NumberField
          label={t("fit-until")}
          low={MIN_DURATION}
          high={MAX_DURATION}
          value={plan.until}
          onChange={(until) => lab.changeTool("fit", { until })}
        />
      </div>
    </>
  );
}

export function FitFindings({ lab }: LabProps): VNode | null {
  const tool = lab.fit;
  const charts = useComputed(() => {
    const timeLabel = lab.settings.value.data?.timeLabel || t("axis-time");
    return tool.plan.value && drawFit(tool.plan.value, tool.analyses.findings.value, timeLabel);
  }).value;
  const plan = tool.plan.value;
  const { fit } = tool.analyses.findings.value;
  if (plan === undefined || fit === undefined || charts === undefined) return null;
  return (
    <>
      <div class="values">
        <FittedValues fit={fit} labelOf={(name) => freeLabel(plan, name)} />
        {plan.free.length > 0 && (
          <button type="button" class="preset" onClick={() => lab.writeValues(fit.params)}>
            {t("fit-keep")}
          </button>
        )}
      </div>
      <div class="whole">
        <ChartWithTools name="fit" drawing={charts.curves} />
      </div>
      <div>
        <ChartWithTools name="residuals" drawing={charts.residuals} />
      </div>
      {fit.map && (
        <div>
          <ChartWithTools name="misfit" drawing={charts.misfit} />
          {plan.map && plan.free.length > 2 && (
            <AxisChoices names={plan.free} axes={plan.map} onChange={(map) => lab.changeTool("fit", { map })} />
          )}
        </div>
      )}
    </>
  );
}

function drawFit(
  plan: FitPlan,
  findings: Findings,
  timeLabel: string,
): Record<"curves" | "residuals" | "misfit", Drawing> {
  const hasSeveral = plan.columns.size > 1;
  const names = [...plan.columns.values()].map(({ name }) => name);
  const curves = new Drawing({ label: timeLabel, min: 0 }, { label: valuesLabel(names), include: [0] });
  const residuals = new Drawing({ label: timeLabel, min: 0 }, { label: t("fit-residuals") });
  for (const [formula, column] of plan.columns) {
    const subject = { ...subjectOf(plan.study.shape, column.of), name: formula };
    const named = hasSeveral ? { label: column.name } : {};
    addLayer(curves, "fit-band", findings, subject);
    // With nothing free, the curve is the model's own and no best fit.
    addLayer(curves, "fit", findings, subject, plan.free.length > 0 ? named : { label: column.of, ...named });
    addLayer(curves, "data", findings, subject, hasSeveral ? { color: subject.color } : {});
    addLayer(residuals, "residuals", findings, subject, named);
  }

  const [across = "", up = ""] = findings.request.fit?.map ?? [];
  const misfit = new Drawing({ label: freeLabel(plan, across) }, { label: freeLabel(plan, up) });
  addLayer(misfit, "misfit", findings, { name: "", color: "y" });
  return { curves, residuals, misfit };
}
