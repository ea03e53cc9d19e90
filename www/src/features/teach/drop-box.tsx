/** Where hand-ins, a class list and a teacher's file come in: dropped, chosen or pasted. */

import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { t } from "../../platform/language.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { type Intake, intakeFor } from "../../state/teach/intake.ts";
import { isTeacherFile, openTeacherFile } from "../../state/teach/teacher-file.ts";
import { FileButton } from "../../ui/controls/file-button.tsx";
import { Tab, TabPanel, useOpenTab } from "../../ui/controls/tabs.tsx";
import { ClassListPanel } from "./class-list-panel.tsx";

/** A teacher's file is opened first, so that the files that come with it go to its assignment. */
async function takeFiles(list: AssignmentList, files: File[]): Promise<void> {
  let assignment = list.current.peek();
  const others: File[] = [];
  for (const file of files) {
    if (await isTeacherFile(file)) {
      await openTeacherFile(list, file);
      assignment = list.current.peek();
    } else others.push(file);
  }
  if (others.length === 0) return;
  if (assignment.questions.length > 0) await intakeFor(assignment.id).addFiles(others);
  else list.notice.value = { message: "class-needs-assignment", isFault: true };
}

/** Listens on the whole window, since a file dropped beside the box would otherwise take the page's place. */
export function useDroppedFiles(list: AssignmentList): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void takeFiles(list, [...event.dataTransfer.files]);
    };
    addEventListener("dragover", (event) => event.preventDefault(), { signal: listening.signal });
    addEventListener("drop", take, { signal: listening.signal });
    return () => listening.abort();
  }, [list]);
}

interface DropBoxProps {
  list: AssignmentList;
  intake: Intake;
  /** Whether it is the one thing to do. Later it takes one line. */
  isFirst: boolean;
}

export function DropBox({ list, intake, isFirst }: DropBoxProps): VNode {
  const open = useOpenTab();
  const listed = intake.data.read("list").get("")?.students.length;
  const close = (): void => {
    open.value = undefined;
  };
  const panels = {
    paste: <PasteBox intake={intake} />,
    list: <ClassListPanel list={list} decisions={intake.decisions} onDone={close} />,
  };
  return (
    <div class={isFirst ? "drop first" : "drop"}>
      <div class="drop-row">
        <p class={isFirst ? undefined : "hint"}>{t(isFirst ? "marks-drop" : "class-drop-more")}</p>
        {isFirst && <p class="hint">{t("class-drop-help")}</p>}
        <FileButton label={t("marks-choose")} multiple onFiles={(files) => takeFiles(list, files)} />
        <div class="choices other-ways">
          <Tab open={open} name="paste" label={t("class-paste")} />
          <Tab open={open} name="list" label={listed ? t("class-list-of", { count: listed }) : t("class-list-add")} />
        </div>
      </div>
      <TabPanel open={open} panels={panels} />
    </div>
  );
}

function PasteBox({ intake }: { intake: Intake }): VNode {
  return (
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
  );
}
