/** What is wrong with a claim, and the words that one may use. Each formula here is a button that tries it. */

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { describeProblem, isAboutFormula, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { claimExamples, correctedClaims } from "../../state/laboratory/claims.ts";
import type { LabProps } from "./card.tsx";

/** The faults whose usual words would not help with a claim. Each has a message `soften-fault-CODE`. */
const REWORDED = ["expected-condition", "varies-in-time", "expected-name", "chained-comparison"];
/** The faults that a sentence in place of a formula gives. */
const OF_PROSE = ["unknown-name", "unknown-function", "unexpected-text", "unexpected-character", "missing-operator"];

function ClaimButton({ claim, onChoose }: { claim: string; onChoose: (claim: string) => void }): VNode {
  return (
    <button type="button" class="claim-offer" onClick={() => onChoose(claim)}>
      {claim}
    </button>
  );
}

export function ClaimFault({ lab, problem }: LabProps & { problem: Problem }): VNode {
  const plan = lab.soften.plan.value;
  if (plan === undefined || !isAboutFormula(problem)) return <>{describeProblem(problem)}</>;
  const { code, arguments: details } = problem;
  const { formula: _, ...others } = details;
  const fault = REWORDED.includes(code)
    ? t(`soften-fault-${code}`, { name: plan.of })
    : describeProblem({ code, arguments: others });
  const corrected = lab.soften.analyses.isBusy.value ? [] : correctedClaims(plan, problem);
  return (
    <>
      {t("soften-claim-fault", { fault })}{" "}
      {corrected.length > 0 ? t("soften-try") : OF_PROSE.includes(code) && t("soften-no-sentence")}{" "}
      {corrected.map((claim) => (
        <ClaimButton key={claim} claim={claim} onChoose={(claim) => lab.changeTool("soften", { claim })} />
      ))}
    </>
  );
}

export function ClaimWords({ lab }: LabProps): VNode | null {
  const list = useRef<HTMLDetailsElement>(null);
  const plan = lab.soften.plan.value;
  if (plan === undefined || plan.offeredParams.length === 0) return null;
  // The list folds, to bring the outcome into sight.
  const choose = (claim: string): void => {
    lab.changeTool("soften", { claim });
    list.current?.removeAttribute("open");
    list.current?.querySelector("summary")?.focus();
  };
  return (
    <details class="claim-words" ref={list}>
      <summary>{t("soften-words")}</summary>
      <dl>
        {claimExamples(plan.study, plan.of, plan.param).map(({ formula, message }) => (
          <div key={message}>
            <dt>
              <ClaimButton claim={formula} onChoose={choose} />
            </dt>
            <dd>{t(message, { name: plan.of, param: plan.param })}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
