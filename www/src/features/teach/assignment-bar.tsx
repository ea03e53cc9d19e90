/** The bar for choosing, saving, bringing in and deleting an assignment. */

import type { VNode } from "preact";
import { type Assignment, readAssignment, readExportedAssignment, titleOf } from "../../formats/assignment.ts";
import { readLink } from "../../formats/link.ts";
import { t } from "../../platform/language.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { openTeacherFile, saveTeacherFile } from "../../state/teach/teacher-file.ts";
import { Choice } from "../../ui/controls/choices.tsx";
import { FileButton } from "../../ui/controls/file-button.tsx";

/** The assignment that a copy of Epilab was made for. */
export const assignmentInPage = (page: Document): Assignment | undefined =>
  readExportedAssignment(page.getElementById("assignment")?.textContent)?.assignment;

const assignmentInLink = (link: string): Assignment | undefined =>
  readAssignment(readLink(link.slice(link.indexOf("#")).trim()).state);

const mayReplace = (): boolean => confirm(t("teach-replace"));

export function AssignmentBar({ list }: { list: AssignmentList }): VNode {
  const assignment = list.current.value;
  const notice = list.notice.value;
  const words = notice && t(notice.message, notice.arguments);
  const save = async (): Promise<void> => {
    list.notice.value = await saveTeacherFile(assignment);
  };
  return (
    <>
      <div class="choices shelf">
        <Choice
          label={t("teach-assignment")}
          entries={list.all.value.map((each) => [each.id, titleOf(each)])}
          value={assignment.id}
          onChange={(id) => list.choose(id)}
        />
        <button type="button" class="preset" onClick={() => list.startNew()}>
          {t("teach-new")}
        </button>
        <button type="button" class="preset" onClick={() => confirm(t("teach-delete-sure")) && list.deleteCurrent()}>
          {t("teach-delete")}
        </button>
        <FileButton label={t("teach-open")} onFiles={([file]) => openTeacherFile(list, file, mayReplace)} />
        <input
          type="text"
          placeholder={t("teach-paste-link")}
          aria-label={t("teach-paste-link")}
          onChange={({ currentTarget: { value } }) => value.trim() && list.bringIn(assignmentInLink(value), mayReplace)}
        />
        {assignment.questions.length > 0 && (
          <button type="button" class="preset" onClick={save}>
            {t("teacher-file-save")}
          </button>
        )}
      </div>
      <p class="alert shelf-notice" role="alert">
        {notice?.isFault && words}
      </p>
      <p class="shelf-notice" role="status">
        {!notice?.isFault && words}
      </p>
    </>
  );
}
