/** Where a class is kept: says when the browser will not keep it or no file has it, and lets the teacher erase it. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import type { ClassData } from "../../state/teach/class-data.ts";
import { eraseClass } from "../../state/teach/class-store.ts";
import { saveTeacherFile } from "../../state/teach/teacher-file.ts";

function SaveButton({ list }: { list: AssignmentList }): VNode {
  const save = async (): Promise<void> => {
    list.notice.value = await saveTeacherFile(list.current.peek());
  };
  return (
    <button type="button" class="preset" onClick={save}>
      {t("class-save")}
    </button>
  );
}

export function StorageWarning({ list, data }: { list: AssignmentList; data: ClassData }): VNode | null {
  if (!data.isRefused.value) return null;
  return (
    <div class="alert warning choices" role="alert">
      {t(data.read("unsaved").size > 0 ? "class-not-stored" : "class-only-in-file")}
      <SaveButton list={list} />
    </div>
  );
}

export function EraseClass({ data }: { data: ClassData }): VNode | null {
  if (!(["hand-in", "list", "old-mark"] as const).some((group) => data.read(group).size > 0)) return null;
  const erase = (): void => {
    if (confirm(t("class-erase-sure"))) void eraseClass(data.assignment);
  };
  return (
    <p class="keeping">
      <button type="button" class="reveal" onClick={erase}>
        {t("class-erase")}
      </button>
    </p>
  );
}

/** It keeps its line when there is nothing to save, so that the page does not jump at the first mark. */
export function SaveReminder({ list, data }: { list: AssignmentList; data: ClassData }): VNode | null {
  if (data.isRefused.value) return null;
  const isUnsaved = data.read("unsaved").size > 0;
  return (
    <p class="choices reminder">
      <span class="hint">{t(isUnsaved ? "class-unsaved" : "class-saved")}</span>
      {isUnsaved && <SaveButton list={list} />}
    </p>
  );
}
