/** An assignment as a file: a page of its own, a SCORM package, or a Moodle question bank. */

import { type ComponentChildren, render } from "preact";
import { type Assignment, exportedAssignment, titleOf } from "../../formats/assignment.ts";
import {
  canMoodleMark,
  type MoodleQuestion,
  moodleBank,
  moodleCategory,
  moodleQuestion,
} from "../../formats/moodle.ts";
import { copyOfEpilab } from "../../platform/copy.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { lessonsInOneLanguage } from "../../state/course.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { HandingOut } from "../../state/teach/handing-out.ts";
import type { Variant } from "../../state/teach/variants.ts";
import { blocks } from "../../ui/question/text.tsx";
import { modelListing } from "./model-listing.tsx";

const fileName = (assignment: Assignment, ending: string): string => safeFileName(titleOf(assignment)) + ending;

const exportedPage = (assignment: Assignment, isScorm: boolean): Promise<string> =>
  copyOfEpilab(exportedAssignment(assignment, isScorm), lessonsInOneLanguage());

export async function savePage(work: HandingOut, assignment: Assignment): Promise<void> {
  const page = await exportedPage(assignment, false);
  work.stopIfCancelled();
  saveText(fileName(assignment, ".html"), page, "text/html");
}

export async function saveScorm(work: HandingOut, assignment: Assignment): Promise<void> {
  const page = await exportedPage(assignment, true);
  const zip = await work.packForScorm({ id: assignment.id, title: titleOf(assignment), page });
  saveFile(fileName(assignment, "-scorm.zip"), new Blob([zip], { type: "application/zip" }));
}

export async function saveMoodle(work: HandingOut, assignment: Assignment, items: Item[]): Promise<void> {
  const included = items.filter(({ exercise }) => canMoodleMark(exercise.kind));
  const leftOut = items.filter((item) => !included.includes(item)).map(({ exercise }) => exercise.key);
  if (included.length > 0) {
    const variants = await work.variantsOf(assignment.id, included);
    const steps = included.flatMap((item, i) => [
      () => moodleCategory([titleOf(assignment), `${items.indexOf(item) + 1}. ${item.exercise.title}`]),
      ...(variants[i] ?? []).map((variant, j) => () => moodleQuestion(forMoodle(item, variant, j + 1))),
    ]);
    saveText(fileName(assignment, "-moodle.xml"), moodleBank(await work.inSlices(steps)), "text/xml");
  }
  if (leftOut.length > 0) work.note.value = { leftOut };
}

function toHtml(content: ComponentChildren): string {
  const box = document.createElement("div");
  render(content, box);
  return box.innerHTML;
}

/** Formulas stay as typed, since Moodle's editors drop MathML. */
const proseHtml = (text: string): string => toHtml(blocks(text, (source) => <code>{source}</code>));

function forMoodle({ exercise, points }: Item, variant: Variant, number: number): MoodleQuestion {
  const sheet = exercise.localiseSheet(variant.sheet);
  return {
    kind: exercise.kind,
    name: `${exercise.title} (${number})`,
    points,
    text: proseHtml(sheet.question) + toHtml(modelListing(sheet)),
    solution: proseHtml(sheet.solution),
    hints: sheet.hints.map(proseHtml),
    values: sheet.values.map((value) => ({ ...value, reply: proseHtml(value.reply) })),
    choices: sheet.choices.map((text, i) => ({
      text: proseHtml(text),
      isRight: String(i + 1) === sheet.rightAnswer,
      reply: proseHtml(exercise.localise(variant.replies[i] ?? "")),
    })),
  };
}
