/** What the reader works on: the model's text and its sliders. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LAB } from "../../formats/link.ts";
import { t } from "../../platform/language.ts";
import { findPage } from "../../state/course.ts";
import type { LabVisit } from "../../state/laboratory/lab-visit.ts";
import { Sliders } from "../../ui/controls/sliders.tsx";
import { LazyEditor } from "../../ui/editor/lazy-editor.tsx";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { BusyNote } from "../../ui/messages.tsx";
import { Equations } from "../../ui/model/formula.tsx";
import { useIsOld } from "../../ui/old-picture.tsx";
import { stateStyles } from "./appearance.ts";
import type { LabProps } from "./card.tsx";
import { MemberSliders } from "./member-sliders.tsx";
import { Toolbar } from "./toolbar.tsx";

export function Bench({ labVisit }: { labVisit: LabVisit }): VNode {
  return (
    <div class="bench">
      <h1>{findPage(LAB)?.title}</h1>
      <FaultBoundary>
        <Toolbar labVisit={labVisit} />
      </FaultBoundary>
      <FaultBoundary>
        <ModelEditor lab={labVisit.lab} />
      </FaultBoundary>
      <FaultBoundary onReset={() => labVisit.lab.resetSliders()}>
        <Knobs labVisit={labVisit} />
      </FaultBoundary>
    </div>
  );
}

function ModelEditor({ lab }: LabProps): VNode {
  const [hasEquations, setHasEquations] = useState(false);
  const shape = lab.model.shape.value;
  const problems = lab.model.problems.value;
  const isOld = useIsOld(lab.model);
  const warned = lab.delayWarning.answer.value;
  const runWarnings = warned?.input.text === lab.model.setup.value.text ? warned.output : [];
  const toggle = (
    <button type="button" aria-expanded={hasEquations} onClick={() => setHasEquations(!hasEquations)}>
      {t("help-equations")}
    </button>
  );
  return (
    <LazyEditor
      text={lab.text.value}
      problems={problems}
      runWarnings={runWarnings}
      onEdit={(text) => lab.edit(text)}
      tools={shape && toggle}
    >
      {hasEquations && shape && (
        <div data-old={isOld ? "" : undefined}>
          <Equations shape={shape} styles={stateStyles(shape)} />
          {isOld && <p class="hint">{t("old-picture")}</p>}
        </div>
      )}
    </LazyEditor>
  );
}

function Knobs({ labVisit: { lab, lastSaving } }: { labVisit: LabVisit }): VNode {
  const { model } = lab;
  const isAnyMoved = useComputed(() =>
    model.shape.value?.declared.some(({ name, value }) => model.params.value[name] !== value),
  );
  const isStored = lastSaving.value?.isStored;
  return (
    <div class="knobs">
      <Sliders model={model} />
      <MemberSliders lab={lab} />
      {isAnyMoved.value && (
        <button type="button" class="reveal" onClick={() => lab.resetSliders()}>
          {t("lab-reset")}
        </button>
      )}
      <p class={isStored === false ? "hint alert" : "hint"} role="status">
        {isStored !== undefined && t(isStored ? "lab-saved" : "lab-not-saved")}
      </p>
      {/* Once there is a picture, the line under it says this. */}
      {model.shape.value === undefined && <BusyNote isBusy={model.isBusy.value} />}
    </div>
  );
}
