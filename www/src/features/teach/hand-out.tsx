/** The button that hands a draft out. It first tries each question, and names those that fail. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { describeQuestionFault, findQuestionFaults, type QuestionFault } from "../../state/teach/question-faults.ts";
import { Task } from "../../state/teach/task.ts";
import { handOut } from "../../state/teach/teacher-file.ts";
import { ProgressBar } from "./progress-bar.tsx";

/** Give it a key that changes with the questions, so that a check never outlives them. */
export function HandOut({ list, items }: { list: AssignmentList; items: Item[] }): VNode {
  const task = useMemo(() => new Task(), []);
  useLayoutEffect(() => () => task.cancel(), []);
  const [isBusy, setIsBusy] = useState(false);
  const [faults, setFaults] = useState<QuestionFault[]>([]);
  const start = (work: () => Promise<void>): void => {
    if (isBusy) return;
    setIsBusy(true);
    void work().finally(() => setIsBusy(false));
  };
  const checkAndHandOut = async (): Promise<void> => {
    setFaults([]);
    const found = await findQuestionFaults(task, items);
    if (found?.length === 0) await handOut(list);
    else if (found) setFaults(found);
  };
  return (
    <div class="hand-out">
      <button type="button" class="primary" aria-describedby="why-save" onClick={() => start(checkAndHandOut)}>
        {t("set-hand-out")}
      </button>{" "}
      <ProgressBar progress={isBusy ? { done: 0 } : undefined} label={t("failing-progress")} />
      {faults.length > 0 && (
        <div class="alert" role="alert">
          {faults.map((fault) => (
            <p key={fault.key}>{describeQuestionFault(fault, items)}</p>
          ))}
          <p>
            {t("failing-not-handed-out")}{" "}
            <button type="button" class="preset" onClick={() => start(() => handOut(list))}>
              {t("failing-hand-out")}
            </button>
          </p>
        </div>
      )}
      <p id="why-save" class="hint">
        {t("set-hand-out-why")}
      </p>
    </div>
  );
}
