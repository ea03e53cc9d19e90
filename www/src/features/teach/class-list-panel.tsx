/** The ways to get a class list other than dropping it: pasting it, or taking an earlier assignment's. */

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { titleOf } from "../../formats/assignment.ts";
import { type ClassList, plainClassList, readClassList } from "../../formats/class-list.ts";
import { t } from "../../platform/language.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { classListOf } from "../../state/teach/class-store.ts";
import type { Decisions } from "../../state/teach/decisions.ts";

interface ClassListPanelProps {
  list: AssignmentList;
  decisions: Decisions;
  onDone: () => void;
}

interface EarlierList {
  title: string;
  students: ClassList["students"];
}

/** One class has the same list for many assignments, and it is offered once. */
async function earlierLists(list: AssignmentList): Promise<EarlierList[]> {
  const byNames = new Map<string, EarlierList>();
  for (const assignment of list.all.peek().filter(({ id }) => id !== list.current.peek().id)) {
    const students = (await classListOf(assignment.id))?.students;
    if (students) byNames.set(students.map(({ name }) => name).join("\n"), { title: titleOf(assignment), students });
  }
  return [...byNames.values()];
}

export function ClassListPanel({ list, decisions, onDone }: ClassListPanelProps): VNode {
  const [text, setText] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const [earlier, setEarlier] = useState<EarlierList[]>([]);
  useEffect(() => void earlierLists(list).then(setEarlier), [list]);
  const use = (classList: ClassList | undefined): void => {
    decisions.setList(classList);
    onDone();
  };
  const readPasted = (): void => {
    const read = readClassList("", text);
    if ("refusal" in read) setRefusal(read.refusal.message);
    else use(read.classList);
  };
  return (
    <>
      <p class="hint">{t("class-list-help")}</p>
      <div class="choices">
        <textarea
          rows={4}
          placeholder={t("class-list-paste")}
          aria-label={t("class-list-paste")}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
        <button type="button" class="preset" onClick={readPasted}>
          {t("class-list-use")}
        </button>
      </div>
      <p class="alert" role="alert">
        {refusal && t(refusal)}
      </p>
      <div class="choices">
        {earlier.map(({ title, students }, i) => (
          <button key={i} type="button" class="preset" onClick={() => use(plainClassList(students))}>
            {t("class-list-earlier", { title, count: students.length })}
          </button>
        ))}
        {decisions.data.read("list").size > 0 && (
          <button type="button" class="preset" onClick={() => use(undefined)}>
            {t("class-list-remove")}
          </button>
        )}
      </div>
    </>
  );
}
