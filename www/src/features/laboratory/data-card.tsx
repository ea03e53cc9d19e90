/** The guided path from the reader's table to a fit, one step at a time. */

import type { ComponentType, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import type { LabVisit } from "../../state/laboratory/lab-visit.ts";
import { listSamples } from "../../state/laboratory/samples.ts";
import type { TableImportProps } from "../../state/table-import/props.ts";
import { FoldedCard, type LabProps } from "./card.tsx";
import { CountsInModel } from "./counts-in-model.tsx";
import { FitStep } from "./fit.tsx";
import { countsLine, periodLine, populationLine } from "./path-lines.ts";
import { NextButton, Step } from "./path-step.tsx";
import { PopulationStep } from "./population-step.tsx";

interface Props {
  labVisit: LabVisit;
  TableImport: ComponentType<TableImportProps>;
}

export function DataCard({ labVisit, TableImport }: Props): VNode {
  const { lab } = labVisit;
  const plan = lab.fit.plan.value;
  const card = useRef<HTMLDetailsElement>(null);
  const arrivals = lab.path.arrivals.value;
  useEffect(() => {
    if (arrivals > 0 || labVisit.isOfSample) card.current?.scrollIntoView();
  }, [arrivals]);
  return (
    <FoldedCard lab={lab} tool={lab.fit} element={card}>
      {plan && <Steps lab={lab} plan={plan} TableImport={TableImport} />}
    </FoldedCard>
  );
}

function Steps({ lab, plan, TableImport }: LabProps & { plan: FitPlan } & Pick<Props, "TableImport">): VNode {
  const { path } = lab;
  const { input } = path;
  const settings = lab.settings.value;
  const source = input.source.value;
  const groups = settings.path?.groups;
  return (
    <ol class="path" aria-busy={source?.isReading.value}>
      <Step path={path} step="table" line={source?.name ?? settings.data?.name}>
        <TableImport input={input} step="table" />
        <TableExits lab={lab} />
      </Step>
      <Step path={path} step="period" line={settings.data && periodLine(settings.data, groups)}>
        <TableImport input={input} step="period" />
        {source?.isReopened && !settings.path?.isSample && <p class="hint">{t("path-reopened")}</p>}
        <NextButton path={path} />
      </Step>
      <Step path={path} step="counts" line={countsLine(plan, settings)}>
        <TableImport input={input} step="counts" />
        <CountsInModel lab={lab} plan={plan} />
      </Step>
      <Step path={path} step="population" line={populationLine(plan)}>
        <PopulationStep lab={lab} plan={plan} />
      </Step>
      <Step path={path} step="fit">
        <FitStep lab={lab} plan={plan} />
      </Step>
    </ol>
  );
}

/** What else can be done at the first step: go on, go back to the earlier table, remove it, or take a sample. */
function TableExits({ lab }: LabProps): VNode {
  const { path } = lab;
  const { data } = lab.settings.value;
  const isWaiting = path.isWaiting.value;
  const hasTable = path.isReached("period");
  const link = (label: string, onClick: () => void): VNode => (
    <button key={label} type="button" class="reveal" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <>
      {!hasTable && !path.input.source.value?.isReading.value && (
        <p class="path-samples">
          {t("path-samples")}
          {listSamples().map((sample) => link(t(`dataset-${sample.table}`), () => path.takeSample(sample)))}
        </p>
      )}
      {isWaiting && data && <p>{link(t("path-keep-earlier", { name: data.name }), () => path.giveUpFile())}</p>}
      {hasTable && <NextButton path={path}>{link(t("data-remove"), () => path.removeTable())}</NextButton>}
    </>
  );
}
