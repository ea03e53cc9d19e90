/** The bar for choosing, bringing in and deleting an assignment. */

import { _decodeText } from "epilab";
import type { VNode } from "preact";
import { type Assignment, readAssignment, readExportedAssignment, titleOf } from "../../formats/assignment.ts";
import { readLink } from "../../formats/link.ts";
import { readBytes } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { Choice } from "../../ui/controls/choices.tsx";
import { FileButton } from "../../ui/controls/file-button.tsx";

const MAX_PAGE_BYTES = 10_000_000;

/** The assignment that a copy of Epilab was made for. */
export const assignmentInPage = (page: Document): Assignment | undefined =>
  readExportedAssignment(page.getElementById("assignment")?.textContent)?.assignment;

async function assignmentInFile(file: File): Promise<Assignment | undefined> {
  const bytes = file.size <= MAX_PAGE_BYTES ? await readBytes(file) : undefined;
  return bytes && assignmentInPage(new DOMParser().parseFromString(_decodeText(bytes), "text/html"));
}

const assignmentInLink = (link: string): Assignment | undefined =>
  readAssignment(readLink(link.slice(link.indexOf("#")).trim()).state);

export function AssignmentBar({ list }: { list: AssignmentList }): VNode {
  const bringIn = (assignment: Assignment | undefined): void =>
    list.bringIn(assignment, () => confirm(t("teach-replace")));
  return (
    <>
      <div class="choices shelf">
        <Choice
          label={t("teach-assignment")}
          entries={list.all.value.map((each) => [each.id, titleOf(each)])}
          value={list.current.value.id}
          onChange={(id) => list.choose(id)}
        />
        <button type="button" class="preset" onClick={() => list.startNew()}>
          {t("teach-new")}
        </button>
        <button type="button" class="preset" onClick={() => confirm(t("teach-delete-sure")) && list.deleteCurrent()}>
          {t("teach-delete")}
        </button>
        <FileButton label={t("teach-open")} onFiles={([file]) => assignmentInFile(file).then(bringIn)} />
        <input
          type="text"
          placeholder={t("teach-paste-link")}
          aria-label={t("teach-paste-link")}
          onChange={(event) => bringIn(assignmentInLink(event.currentTarget.value))}
        />
      </div>
      <p class="alert" role="alert">
        {list.alert.value && t(list.alert.value)}
      </p>
    </>
  );
}
