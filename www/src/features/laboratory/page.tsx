/** The laboratory's page: the text and sliders on one side, and the cards that follow from them on the other. */

import { useComputed } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { useRef } from "preact/hooks";
import { LAB } from "../../formats/link.ts";
import type { Visit } from "../../platform/history.ts";
import { t } from "../../platform/language.ts";
import { LabVisit } from "../../state/laboratory/lab-visit.ts";
import type { TableImportProps } from "../../state/table-import/props.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { useIsOld } from "../../ui/old-picture.tsx";
import { PlayClock } from "../../ui/play-bar.tsx";
import { Warning } from "../../ui/warning.tsx";
import { Bench } from "./bench.tsx";
import { BifurcationCard } from "./bifurcation-card.tsx";
import { ChanceCard } from "./chance-card.tsx";
import { CurvesCard } from "./curves-card.tsx";
import { DataCard } from "./data-card.tsx";
import { EquilibriaCard } from "./equilibria-card.tsx";
import { FileDrop } from "./file-drop.tsx";
import { FilterCard } from "./filter-card.tsx";
import { ObserverCard } from "./observer-card.tsx";
import { PhaseCard } from "./phase-card.tsx";
import { LabPlayBar } from "./play.tsx";
import { EffectiveCard, R0Card } from "./r0-cards.tsx";
import { SensitivityCard } from "./sensitivity-card.tsx";
import { SoftenCard } from "./soften-card.tsx";
import { StructureCard } from "./structure-card.tsx";
import { SweepCard } from "./sweep-card.tsx";

interface Props {
  visit: Visit;
  TableImport: ComponentType<TableImportProps>;
}

/** Give it a new `key` along with a new visit. */
export function LaboratoryPage({ visit, TableImport }: Props): VNode {
  const labVisit = useOwned(() => new LabVisit(visit));
  const stage = useRef<HTMLElement>(null);
  return (
    <article class="lab" data-page={LAB} ref={stage}>
      <PlayClock playback={labVisit.lab.playback} stage={stage} />
      {labVisit.warning && <Warning>{t(labVisit.warning)}</Warning>}
      <FileDrop lab={labVisit.lab} />
      <Bench labVisit={labVisit} />
      <Cards labVisit={labVisit} TableImport={TableImport} />
    </article>
  );
}

function Cards({ labVisit, TableImport }: { labVisit: LabVisit } & Pick<Props, "TableImport">): VNode | null {
  const { lab } = labVisit;
  const isWaiting = useComputed(() => lab.model.isBusy.value && !lab.model.isMoving.value);
  const isOld = useIsOld(lab.model);
  const hasPicture = useComputed(() => lab.study.value !== undefined);
  if (!hasPicture.value) return null;
  const cards = {
    play: <LabPlayBar lab={lab} />,
    curves: <CurvesCard lab={lab} />,
    data: <DataCard labVisit={labVisit} TableImport={TableImport} />,
    chance: <ChanceCard lab={lab} />,
    soften: <SoftenCard lab={lab} />,
    filter: <FilterCard lab={lab} />,
    observer: <ObserverCard lab={lab} />,
    structure: <StructureCard lab={lab} />,
    r0: <R0Card lab={lab} />,
    effective: <EffectiveCard lab={lab} />,
    phase: <PhaseCard lab={lab} />,
    equilibria: <EquilibriaCard lab={lab} />,
    bifurcation: <BifurcationCard lab={lab} />,
    sweep: <SweepCard lab={lab} />,
    sensitivity: <SensitivityCard lab={lab} />,
  };
  return (
    <div class="cards" aria-busy={isWaiting.value} data-old={isOld ? "" : undefined}>
      {Object.entries(cards).map(([name, card]) => (
        <FaultBoundary key={name}>{card}</FaultBoundary>
      ))}
    </div>
  );
}
