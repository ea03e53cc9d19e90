/** One variant of an exercise, to read before choosing it. */

import type { VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { Analysis } from "../../state/analysis.ts";
import type { Exercise } from "../../state/homework/exercise.ts";
import { sheetJob } from "../../state/homework/jobs.ts";
import { numberedVariant } from "../../state/teach/variants.ts";
import { useOwned } from "../../ui/hooks.ts";
import { Blocks, Inline } from "../../ui/question/text.tsx";

export function ExerciseText({ exercise }: { exercise: Exercise }): VNode {
  const input = { source: exercise.source, variant: numberedVariant("", 1) };
  const sheets = useOwned(() => new Analysis(sheetJob, () => input), [exercise.text]);
  const plain = sheets.answer.value?.output;
  const sheet = plain && exercise.localiseSheet(plain);
  const listed = sheet ? [...sheet.choices, ...sheet.limits] : [];
  const problem = sheets.problem.value;
  return (
    <div class="prose exercise-text" aria-busy={sheets.isBusy.value || undefined}>
      {problem && <p class="alert">{`${t("exercise-faulty")} ${describeProblem(problem)}`}</p>}
      {sheet && (
        <>
          <Blocks text={sheet.question} />
          <ul hidden={listed.length === 0}>
            {listed.map((text, i) => (
              <li key={i}>
                <Inline text={text} />
              </li>
            ))}
          </ul>
          <details>
            <summary>{t("answer-solution")}</summary>
            <Blocks text={sheet.solution} />
          </details>
        </>
      )}
    </div>
  );
}
