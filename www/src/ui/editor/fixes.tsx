/** The buttons that mend a problem, and the warnings about a text that runs. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import {
  describeProblem,
  INTERNAL_FAULT,
  isAboutFormula,
  type Problem,
  quoteFix,
  WORKER_FAILED,
} from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { warningsAbout } from "../../state/warnings.ts";

type OnPress = (problem: Problem, choice?: string) => void;

/** One for each choice, or else one that puts in the fix or shows the place. */
export function FixButtons({ problem, onPress }: { problem: Problem; onPress: OnPress }): VNode {
  if (problem.choices === undefined) {
    return (
      <button type="button" onClick={() => onPress(problem)}>
        {t(problem.fix === undefined ? "editor-show" : "editor-fix")}
      </button>
    );
  }
  return (
    <span class="fix-choices">
      {problem.choices.map((choice) => (
        <button key={choice} type="button" onClick={() => onPress(problem, choice)}>
          {choice === "" ? t("editor-remove") : t("editor-choose", { text: quoteFix(choice) })}
        </button>
      ))}
    </span>
  );
}

/** Opens the help at the problem's entry. Faults that are not in the reader's text have none. */
export function ExplainButton({ problem, onExplain }: { problem: Problem; onExplain: OnPress }): VNode | null {
  if (isAboutFormula(problem) || [INTERNAL_FAULT.code, WORKER_FAILED.code].includes(problem.code)) return null;
  return (
    <button type="button" class="explain" onClick={() => onExplain(problem)}>
      {t("help-explain")}
    </button>
  );
}

interface WarningsProps {
  text: string;
  more?: Problem[];
  onPress: OnPress;
  onExplain: OnPress;
}

/** Items for the editor's list of problems. */
export function Warnings({ text, more = [], onPress, onExplain }: WarningsProps): VNode {
  const warnings = useMemo(() => warningsAbout(text), [text]);
  return (
    <>
      {[...more, ...warnings].map((warning, i) => (
        <li key={i} class="warning">
          {describeProblem(warning)} <FixButtons problem={warning} onPress={onPress} />
          <ExplainButton problem={warning} onExplain={onExplain} />
        </li>
      ))}
    </>
  );
}
