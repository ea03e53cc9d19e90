/** The frames of the laboratory's cards. */

import type { ComponentChildren, Ref, VNode } from "preact";
import { describeProblem, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import type { DataTool, ToolPlan } from "../../state/laboratory/data-tool.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import { remarksOn } from "../../state/remarks.ts";
import { BusyNote } from "../../ui/messages.tsx";

export interface LabProps {
  lab: Laboratory;
}

export function Card({ name, children }: { name: string; children: ComponentChildren }): VNode {
  return (
    <section class="card" data-card={name}>
      <h2>{t(`lab-${name}`)}</h2>
      {children}
    </section>
  );
}

interface NamedProps {
  /** For screen readers. */
  label: string;
  children: ComponentChildren;
}

/** A row of controls that belong together. */
export function Group({ label, children, class: name = "choices" }: NamedProps & { class?: string }): VNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot stand in a row with its controls
    <div class={name} role="group" aria-label={label}>
      {children}
    </div>
  );
}

export function TableBox({ label, children }: NamedProps): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="data" tabIndex={0} aria-label={label}>
      {children}
    </section>
  );
}

interface ToolProps extends LabProps {
  tool: DataTool<ToolPlan>;
}

interface FoldedCardProps extends LabProps {
  tool: Pick<DataTool<ToolPlan>, "name" | "isOpen">;
  element?: Ref<HTMLDetailsElement>;
  children: ComponentChildren;
}

interface ToolCardProps extends ToolProps {
  controls: ComponentChildren;
  /** Shown once there are findings. */
  findings: ComponentChildren;
  /** Words a problem, if not in the usual way. */
  describe?: (problem: Problem) => ComponentChildren;
  /** Stands between a problem and the findings. */
  help?: ComponentChildren;
}

/** A card that unfolds. */
export function FoldedCard({ lab, tool: { name, isOpen }, element, children }: FoldedCardProps): VNode {
  return (
    <details
      class="card tool"
      data-card={name}
      ref={element}
      open={isOpen.value}
      onToggle={(event) => lab.setOpen(name, event.currentTarget.open)}
    >
      <summary>
        <h2>{t(`lab-${name}`)}</h2> <span>{t(`lab-${name}-help`)}</span>
      </summary>
      {children}
    </details>
  );
}

export function ToolCard({ lab, tool, controls, findings, describe, help }: ToolCardProps): VNode {
  const problem = tool.analyses.problem.value;
  // Nothing is wrong with such a model, and no setting would help.
  if (problem?.code === "cannot-delay" && ["random", "filter"].includes(String(problem.arguments.what))) {
    return (
      <FoldedCard lab={lab} tool={tool}>
        <p role="status">{t("error-cannot-delay", problem.arguments)}</p>
      </FoldedCard>
    );
  }
  return (
    <FoldedCard lab={lab} tool={tool}>
      {controls}
      {tool.isOpen.value && (
        <ToolOutcome tool={tool} describe={describe} help={help}>
          {findings}
        </ToolOutcome>
      )}
    </FoldedCard>
  );
}

type OutcomeProps = Pick<ToolCardProps, "tool" | "describe" | "help"> & { children: ComponentChildren };

function ToolOutcome({ tool, children, help, describe = describeProblem }: OutcomeProps): VNode {
  const problem = tool.analyses.problem.value;
  const findings = tool.analyses.findings.value;
  const isBusy = tool.analyses.isBusy.value;
  const missing = tool.plan.value?.missing;
  const remarks = missing === undefined ? remarksOn(findings) : [t(missing)];
  const hasFindings = Object.values(findings.request).some(Boolean);
  return (
    <>
      <p class="alert" role="alert">
        {problem && describe(problem)}
      </p>
      {help}
      <div class="remarks" role="status">
        {remarks.map((remark) => (
          <p key={remark}>{remark}</p>
        ))}
      </div>
      <div class="findings" aria-busy={isBusy} hidden={!hasFindings}>
        {hasFindings && children}
      </div>
      <BusyNote isBusy={isBusy} />
    </>
  );
}
