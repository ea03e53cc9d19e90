/** Marking a class: takes in hand-ins and a class list, and shows the marks and what was set aside. */

import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { readIndex } from "../../platform/site-index.ts";
import { type Item, itemsOf } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { describeSetAside, type Intake, intakeFor } from "../../state/teach/intake.ts";
import { ClassMarking } from "../../state/teach/marking.ts";
import { useOwned } from "../../ui/hooks.ts";
import { Warning } from "../../ui/warning.tsx";
import { EraseClass, StorageWarning } from "./class-keeping.tsx";
import { LastDecision } from "./doubt-list.tsx";
import { DropBox, useDroppedFiles } from "./drop-box.tsx";
import { GuideLinks } from "./guide.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { Results } from "./results.tsx";

const MAX_LISTED = 300;
const MAX_SOURCE_LENGTH = 200;

/** The single file has no name for its build, but its date changes with it. */
const buildName = (): string => readIndex().build ?? document.lastModified;

export function MarkClass({ list }: { list: AssignmentList }): VNode {
  const assignment = list.current.value;
  const items = itemsOf(assignment);
  useDroppedFiles(list);
  if (typeof items === "string") return <Warning>{`${t("marks-faulty")} ${items}`}</Warning>;
  if (items.length === 0) return <p>{t("marks-no-questions")}</p>;
  return <Marking key={JSON.stringify(assignment)} list={list} items={items} />;
}

function Marking({ list, items }: { list: AssignmentList; items: Item[] }): VNode {
  const assignment = list.current.value;
  const intake = intakeFor(assignment.id);
  const { data, decisions } = intake;
  const marking = useOwned(() => {
    const questions = items.map(({ exercise, points }) => ({ key: exercise.key, source: exercise.source, points }));
    return new ClassMarking(data, assignment, questions, buildName());
  });
  const gradebook = marking.gradebook.value;
  const hasHandIns = data.read("hand-in").size > 0;
  useLayoutEffect(() => {
    if (hasHandIns) void list.freezeIfMarked();
  }, [hasHandIns]);
  const hasRows = gradebook !== undefined && gradebook.rows.length > 0;
  return (
    <div class="marking">
      <StorageWarning list={list} data={data} />
      <DropBox list={list} intake={intake} isFirst={!hasHandIns} />
      <MarkingStatus marking={marking} intake={intake} />
      {!hasHandIns && data.read("old-mark").size > 0 && <p>{t("marks-kept")}</p>}
      <LastDecision decisions={decisions} />
      {hasRows && (
        <Results list={list} items={items} gradebook={gradebook} doubts={marking.doubts.value} decisions={decisions} />
      )}
      <SetAsideList list={list} intake={intake} />
      <GuideLinks sections={["moodle", "lists", "marking", "keeping"]} />
      <EraseClass data={data} />
    </div>
  );
}

function MarkingStatus({ marking, intake }: { marking: ClassMarking; intake: Intake }): VNode {
  const gradebook = marking.gradebook.value;
  const count = gradebook?.students.length ?? 0;
  const isBusy = marking.isBusy.value || intake.readingCount.value > 0;
  // A decision about a name takes a moment too, but the page must not jump at each.
  const isLong = intake.readingCount.value > 0 || (isBusy && count === 0 && intake.data.read("hand-in").size > 0);
  const progress = marking.progress ?? (isLong ? { done: 0 } : undefined);
  const problem = marking.problem.value;
  const known = intake.knownCount.value;
  const asideCount = intake.data.read("aside").size;
  const done = [
    t("marks-done", { count }),
    known > 0 && t("class-known", { count: known }),
    asideCount > 0 && t("class-aside-below", { count: asideCount }),
  ];
  return (
    <div class="choices marking-status" aria-busy={isBusy || undefined}>
      <ProgressBar progress={progress} label={t("marks-progress")} />
      <p role="status">
        {!progress && (problem ? describeProblem(problem) : count > 0 && done.filter(Boolean).join(" "))}
      </p>
    </div>
  );
}

function SetAsideList({ list, intake }: { list: AssignmentList; intake: Intake }): VNode | null {
  const all = [...intake.data.read("aside").values()];
  if (all.length === 0) return null;
  const listed = all.slice(0, MAX_LISTED).map((each) => describeSetAside(each, list.all.value));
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
      <button type="button" class="preset" onClick={() => intake.clearSetAside()}>
        {t("class-clear-aside")}
      </button>
    </div>
  );
}
