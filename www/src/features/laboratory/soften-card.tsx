/** Which conclusions survive: a claim about the laboratory's model, tried on many soft versions of it. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { ownValue } from "../../formats/json.ts";
import { MAX_SOFT_RUNS, type ToolSettings } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import type { Findings } from "../../state/findings.ts";
import type { SoftenPlan } from "../../state/laboratory/soften-plan.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import { Drawing } from "../../ui/chart/drawing.ts";
import { addLayer } from "../../ui/chart/layers.ts";
import { timeAxis } from "../../ui/chart/runs.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { RollAgain } from "../../ui/controls/roll-again.tsx";
import { softModelLink } from "../../ui/model/soft-link.ts";
import { subjectOf } from "./appearance.ts";
import { type LabProps, ToolCard } from "./card.tsx";
import { ClaimFault, ClaimWords } from "./claim-help.tsx";

/** The value in the list of claims that stands for whatever the reader has typed. */
const OWN_CLAIM = "";

export function SoftenCard({ lab }: LabProps): VNode {
  return (
    <ToolCard
      lab={lab}
      tool={lab.soften}
      controls={<Controls lab={lab} />}
      findings={<Outcome lab={lab} />}
      describe={(problem) => <ClaimFault lab={lab} problem={problem} />}
      help={<ClaimWords lab={lab} />}
    />
  );
}

function Controls({ lab }: LabProps): VNode | null {
  const plan = lab.soften.plan.value;
  if (plan === undefined || plan.offeredParams.length === 0) return null;
  const change = (changes: ToolSettings["soften"]): void => lab.changeTool("soften", changes);
  return (
    <>
      <div class="choices">
        <Choice
          label={t("soften-param")}
          entries={byName(plan.offeredParams)}
          value={plan.param}
          onChange={(param) => change({ param })}
        />
        <NumberField
          label={t("soften-size")}
          low={0}
          high={1}
          value={plan.size}
          onChange={(size) => change({ size })}
        />
        <NumberField
          label={t("soften-runs")}
          low={1}
          high={MAX_SOFT_RUNS}
          value={plan.runs}
          onChange={(runs) => change({ runs })}
        />
        <RollAgain seed={plan.seed} onChange={(seed) => change({ seed })} />
      </div>
      <Claim plan={plan} onChange={change} />
    </>
  );
}

function Claim({ plan, onChange }: { plan: SoftenPlan; onChange: (changes: ToolSettings["soften"]) => void }): VNode {
  const { readyClaims, claim, param } = plan;
  const field = useRef<HTMLInputElement>(null);
  const hintId = useId();
  // The field keeps what is being typed while results come in, and a half-typed claim is not tried.
  useLayoutEffect(() => {
    if (field.current) field.current.value = claim;
  }, [claim]);
  const entries = readyClaims.map(({ formula, message, name }) => [formula, t(message, { name, param })] as const);
  const isReady = readyClaims.some(({ formula }) => formula === claim);
  return (
    <>
      <div class="choices">
        <Choice
          label={t("soften-about")}
          entries={byName(plan.offeredSeries)}
          value={plan.of}
          onChange={(of) => onChange(isReady ? { of, claim: undefined } : { of })}
        />
        <Choice
          label={t("soften-claim")}
          entries={[...entries, [OWN_CLAIM, t("soften-claim-own")]]}
          value={isReady ? claim : OWN_CLAIM}
          onChange={(chosen) => (chosen === OWN_CLAIM ? field.current?.select() : onChange({ claim: chosen }))}
        />
      </div>
      <input
        ref={field}
        class="claim"
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-label={t("soften-claim-formula")}
        aria-describedby={hintId}
        onChange={(event) => onChange({ claim: event.currentTarget.value })}
      />
      <p id={hintId} class="hint">
        {t("soften-claim-help")}
      </p>
    </>
  );
}

function Outcome({ lab }: LabProps): VNode | null {
  const tool = lab.soften;
  const charts = useComputed(() => tool.plan.value && drawFans(tool.plan.value, tool.analyses.findings.value)).value;
  const plan = tool.plan.value;
  const { soften, request } = tool.analyses.findings.value;
  if (plan === undefined || charts === undefined || soften === undefined) return null;
  const { runs, held, broken, example } = soften;
  return (
    <>
      <div class="whole">
        <p class="count" data-summary="">
          {t("soften-count", { held: held.length, runs })}{" "}
          {runs !== request.soften?.runs && (
            <progress aria-label={t("lab-soften")} max={request.soften?.runs} value={runs} />
          )}
        </p>
        <p class="hint">{t("soften-evidence")}</p>
      </div>
      <div>
        <ChartWithTools name="soft-functions" drawing={charts.functions} />
        <Choice
          label={t("soften-along", { param: plan.param })}
          entries={byName(["t", ...plan.offeredSeries.filter((name) => plan.study.shape.states.includes(name))])}
          value={plan.along}
          onChange={(along) => lab.changeTool("soften", { along })}
        />
      </div>
      <ChartWithTools name="soft-runs" drawing={charts.runs} />
      {example && (
        <details class="whole soft-model">
          <summary>{t(broken.length > 0 ? "soften-example" : "soften-example-failed")}</summary>
          <pre>{example.text}</pre>
          <a
            href={softModelLink(
              example.text,
              plan.study,
              plan.study.until,
              broken.length > 0 ? request.soften?.claim : undefined,
            )}
          >
            {t("soften-open")}
          </a>
        </details>
      )}
    </>
  );
}

function drawFans(
  { study, param, size, of, along }: SoftenPlan,
  findings: Findings,
): Record<"functions" | "runs", Drawing> {
  const { run, shape, params } = study;
  const rigid = { color: "ink", label: t("soften-rigid"), place: "apart" } as const;

  const functions = new Drawing(along === "t" ? timeAxis(run) : { label: along }, { label: param });
  const value = ownValue(params, param) ?? Number.NaN;
  const reach = 1.2 * Math.abs(value) * size;
  if (reach > 0) Object.assign(functions.y, { min: value - reach, max: value + reach });
  functions.isScattered = along !== "t";
  addLayer(functions, "fan", findings, { name: param, color: "k", along });
  functions.guide({ atY: value }, { ...rigid, weight: 0.8 });

  const runs = new Drawing(timeAxis(run), { label: of, include: [0] });
  addLayer(runs, "fan", findings, subjectOf(shape, of));
  const values = ownValue(run.series, of);
  if (values) runs.addSeries("line", [run.t, values], rigid);
  return { functions, runs };
}
