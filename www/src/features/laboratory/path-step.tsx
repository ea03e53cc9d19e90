/** The frame of one step of the guided path. It is open, or shrunk to a line, or still to come. */

import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PathStep } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import type { FitPath } from "../../state/laboratory/fit-path.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";

interface StepProps {
  path: FitPath;
  step: PathStep;
  /** What was chosen in it. */
  line?: string;
  children: ComponentChildren;
}

export function Step({ path, step, line, children }: StepProps): VNode {
  const isCurrent = path.step.value === step;
  const isReached = path.isReached(step);
  // The fit stays in sight, and follows what is changed in an earlier step.
  const isOpen = isCurrent || (step === "fit" && isReached);
  const heading = useRef<HTMLHeadingElement>(null);
  const wasCurrent = useRef(isCurrent);
  useLayoutEffect(() => {
    // The control that led here has gone with its step, or is about to.
    const focused = document.activeElement;
    const isFocusFree = focused === document.body || heading.current?.closest("ol")?.contains(focused);
    if (isCurrent && !wasCurrent.current && isFocusFree) {
      heading.current?.focus({ preventScroll: true });
      heading.current?.parentElement?.scrollIntoView({ block: "nearest" });
    }
    wasCurrent.current = isCurrent;
  }, [isCurrent]);

  const title = t(`path-${step}`);
  const state = isOpen ? "open" : isReached ? "done" : "ahead";
  return (
    <li data-path-step={step} data-state={state} aria-current={isCurrent ? "step" : undefined}>
      <h3 ref={heading} tabIndex={-1}>
        {state === "done" ? (
          <button type="button" onClick={() => path.goTo(step)}>
            <b>{title}</b> <span class="path-line">{line}</span> <span class="path-change">{t("path-change")}</span>
          </button>
        ) : (
          <b>{title}</b>
        )}
      </h3>
      {isOpen && (
        <div class="path-body">
          <FaultBoundary onReset={() => path.giveUpFile()}>{children}</FaultBoundary>
        </div>
      )}
    </li>
  );
}

/** `children` stand beside it. While the step has an open question, the answers are the only way on. */
export function NextButton({ path, children }: { path: FitPath; children?: ComponentChildren }): VNode {
  return (
    <div class="path-exits">
      {path.canGoOn.value && (
        <button type="button" class="preset primary" onClick={() => path.goOn()}>
          {t(path.isReached("fit") ? "path-done" : "path-next")}
        </button>
      )}
      {children}
    </div>
  );
}
