/** Marking a class: takes in hand-ins, and shows how marking goes and what was set aside. */

import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import type { Assignment } from "../../formats/assignment.ts";
import { t } from "../../platform/language.ts";
import { type Item, itemsOf } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { hasOwnMarks } from "../../state/teach/gradebook.ts";
import { describeSetAside, type Intake, intakeFor } from "../../state/teach/intake.ts";
import { ClassMarking } from "../../state/teach/marking.ts";
import { FileButton } from "../../ui/controls/file-button.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { Warning } from "../../ui/warning.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { Results } from "./results.tsx";

const MAX_LISTED = 300;
const MAX_SOURCE_LENGTH = 200;

export function MarkClass({ list }: { list: AssignmentList }): VNode {
  const assignment = list.current.value;
  const items = itemsOf(assignment);
  if (typeof items === "string") return <Warning>{`${t("marks-faulty")} ${items}`}</Warning>;
  if (items.length === 0) return <p>{t("marks-no-questions")}</p>;
  return (
    <Marking key={JSON.stringify(assignment.questions)} assignment={assignment} items={items} known={list.all.value} />
  );
}

interface MarkingProps {
  assignment: Assignment;
  items: Item[];
  /** All of the teacher's assignments. */
  known: Assignment[];
}

function Marking({ assignment, items, known }: MarkingProps): VNode {
  const intake = intakeFor(assignment.id);
  const marking = useOwned(() => {
    const questions = items.map(({ exercise, points }) => ({ key: exercise.key, source: exercise.source, points }));
    return new ClassMarking(intake, questions);
  });
  const gradebook = marking.gradebook.value;
  return (
    <div>
      <DropBox intake={intake} />
      <MarkingStatus marking={marking} />
      {intake.received.value.size === 0 && hasOwnMarks(assignment.id) && <p>{t("marks-kept")}</p>}
      {gradebook && <Results assignment={assignment} items={items} gradebook={gradebook} />}
      <SetAsideList intake={intake} known={known} />
    </div>
  );
}

/** Listens on the whole window, since a file dropped beside the box would otherwise take the page's place. */
function takeDroppedFiles(intake: Intake): () => void {
  const listening = new AbortController();
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void intake.addFiles([...event.dataTransfer.files]);
  };
  addEventListener("dragover", (event) => event.preventDefault(), { signal: listening.signal });
  addEventListener("drop", take, { signal: listening.signal });
  return () => listening.abort();
}

function DropBox({ intake }: { intake: Intake }): VNode {
  useLayoutEffect(() => takeDroppedFiles(intake), [intake]);
  return (
    <div class="drop">
      <p class="choices">
        {t("marks-drop")}
        <FileButton label={t("marks-choose")} multiple onFiles={(files) => intake.addFiles(files)} />
      </p>
      <div class="choices">
        <textarea
          rows={2}
          placeholder={t("marks-paste")}
          aria-label={t("marks-paste")}
          value={intake.pasted.value}
          onInput={(event) => {
            intake.pasted.value = event.currentTarget.value;
          }}
        />
        <button type="button" class="preset" onClick={() => intake.addPasted()}>
          {t("marks-add")}
        </button>
      </div>
    </div>
  );
}

function MarkingStatus({ marking }: { marking: ClassMarking }): VNode {
  const isReading = marking.intake.readingCount.value > 0;
  const progress = marking.task.progress.value ?? (isReading ? { done: 0 } : undefined);
  const problem = marking.problem.value;
  const count = marking.gradebook.value?.students.length;
  return (
    <div class="choices">
      <ProgressBar progress={progress} label={t("marks-progress")} />
      <p role="status">
        {!progress && (problem ? describeProblem(problem) : count !== undefined && t("marks-done", { count }))}
      </p>
    </div>
  );
}

function SetAsideList({ intake, known }: { intake: Intake; known: Assignment[] }): VNode | null {
  const all = intake.setAside.value;
  if (all.length === 0) return null;
  const listed = all.slice(0, MAX_LISTED).map((each) => describeSetAside(each, known));
  return (
    <div class="aside">
      <h2>{t("marks-set-aside", { count: all.length })}</h2>
      <ul>
        {listed.map(({ what, why }, i) => (
          <li key={i}>
            <b>{what.slice(0, MAX_SOURCE_LENGTH)}</b> — {why}
          </li>
        ))}
      </ul>
    </div>
  );
}
