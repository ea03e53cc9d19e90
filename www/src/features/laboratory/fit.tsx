/** The guided path's last step: the verdict and the chart, with the values, residuals and settings folded under them. */

import type { Fit } from "epilab";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { calendarOf, type DataSet } from "../../formats/data-set.ts";
import { language, t } from "../../platform/language.ts";
import type { Findings } from "../../state/findings.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { heldOutsideRange } from "../../state/laboratory/held.ts";
import { valuesToWrite } from "../../state/laboratory/values.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { type Axis, Drawing } from "../../ui/chart/drawing.ts";
import { addLayer } from "../../ui/chart/layers.ts";
import { valuesLabel } from "../../ui/chart/runs.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { subjectOf } from "./appearance.ts";
import { AxisChoices } from "./axis-choices.tsx";
import type { LabProps } from "./card.tsx";
import { FitSettings, freeLabel } from "./fit-settings.tsx";
import { FitVerdict } from "./fit-verdict.tsx";
import { FittedValues } from "./fitted-values.tsx";

export function FitStep({ lab, plan }: LabProps & { plan: FitPlan }): VNode {
  const { analyses } = lab.fit;
  const problem = analyses.problem.value;
  const findings = analyses.findings.value;
  const isBusy = analyses.isBusy.value;
  const { data } = lab.settings.value;
  return (
    <>
      <p class="alert" role="alert">
        {problem ? describeProblem(problem) : plan.missing && t(plan.missing)}
      </p>
      {problem?.code === "too-few-data" && <p>{t("path-too-few")}</p>}
      <BusyNote isBusy={isBusy} />
      <div class="findings fit" aria-busy={isBusy}>
        {findings.fit && data && <Found lab={lab} plan={plan} data={data} findings={findings} fit={findings.fit} />}
      </div>
      <FitSettings lab={lab} plan={plan} isNeeded={problem !== undefined} />
    </>
  );
}

interface FoundProps extends LabProps {
  plan: FitPlan;
  data: DataSet;
  findings: Findings;
  fit: Fit;
}

function Found({ lab, plan, data: latestData, findings, fit }: FoundProps): VNode {
  // Until a new fit arrives, the earlier one keeps the dates and names that it was made with.
  const madeWith = useRef({ plan, data: latestData });
  if (!lab.fit.analyses.isBusy.value) madeWith.current = { plan, data: latestData };
  const { plan: fittedPlan, data } = madeWith.current;
  const charts = useMemo(() => drawFit(fittedPlan, findings, data), [fit, data, language.value]);
  const outside = heldOutsideRange(plan);
  const details = (
    <div class="findings">
      <div class="values">
        <FittedValues fit={fit} labelOf={(name) => freeLabel(plan, name)} />
        {outside.length > 0 && <p class="hint">{t("held-outside", { names: outside.join(", ") })}</p>}
        {plan.free.length > 0 && outside.length === 0 && (
          <button
            type="button"
            class="preset"
            onClick={() => lab.writeValues({ ...plan.held, ...valuesToWrite(fit, plan.study) })}
          >
            {t("fit-keep")}
          </button>
        )}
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
    </div>
  );
  return (
    <>
      <FitVerdict lab={lab} plan={plan} data={data} fit={fit} />
      <ChartWithTools name="fit" drawing={charts.curves} />
      <details
        data-part="fit-details"
        open={plan.hasDetails}
        onToggle={({ currentTarget: { open } }) => open !== plan.hasDetails && lab.changeTool("fit", { details: open })}
      >
        <summary>{t("path-details")}</summary>
        {plan.hasDetails && details}
      </details>
    </>
  );
}

function drawFit(plan: FitPlan, findings: Findings, data: DataSet): Record<"curves" | "residuals" | "misfit", Drawing> {
  const hasSeveral = plan.columns.size > 1;
  // A column named as a total may have been turned into new cases.
  const names = [...plan.columns.values()].map(({ name, counts }) =>
    counts === "new" && !hasSeveral ? t("path-axis-new") : name,
  );
  const calendar = calendarOf(data);
  const timeAxis: Axis = calendar
    ? {
        label: t("table-date"),
        min: 0,
        max: findings.request.fit?.times?.[findings.request.fit.times.length - 1],
        calendar,
      }
    : { label: data.timeLabel || t("axis-time"), min: 0 };
  const curves = new Drawing(timeAxis, { label: valuesLabel(names), include: [0] });
  const residuals = new Drawing(timeAxis, { label: t("fit-residuals") });
  for (const [formula, column] of plan.columns) {
    const subject = { ...subjectOf(plan.study.shape, column.of), name: formula };
    const named = hasSeveral
      ? { label: column.counts === "new" ? `${column.name}: ${t("path-axis-new")}` : column.name }
      : {};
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
