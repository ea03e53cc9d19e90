/** An assignment as a file: a page of its own, or a SCORM package. */

import { type Assignment, exportedAssignment, isProtected, titleOf } from "../../formats/assignment.ts";
import { copyOfEpilab } from "../../platform/copy.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { textsInOneLanguage } from "../../state/course.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { HandingOut } from "../../state/teach/handing-out.ts";
import { guideText } from "./guide.tsx";

const fileName = (assignment: Assignment, ending: string): string => safeFileName(titleOf(assignment)) + ending;

const exportedPage = (assignment: Assignment, isScorm: boolean): Promise<string> =>
  copyOfEpilab({
    assignment: exportedAssignment(assignment, isScorm),
    standIns: textsInOneLanguage(guideText),
    lacksTeach: isProtected(assignment),
  });

export async function savePage(work: HandingOut, assignment: Assignment): Promise<void> {
  const page = await exportedPage(assignment, false);
  work.stopIfCancelled();
  saveText(fileName(assignment, ".html"), page, "text/html");
}

export async function saveScorm(work: HandingOut, assignment: Assignment, items: Item[]): Promise<void> {
  const page = await exportedPage(assignment, true);
  const zip = await work.packForScorm({ id: assignment.id, title: titleOf(assignment), page });
  saveFile(fileName(assignment, "-scorm.zip"), new Blob([zip], { type: "application/zip" }));
  work.note.value = { scorm: { hasScore: items.some(({ exercise }) => exercise.kind !== "explanation") } };
}
