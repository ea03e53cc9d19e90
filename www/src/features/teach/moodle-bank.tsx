/** An assignment as a Moodle question bank, and what its teacher must know about it. */

import { strToU8, zipSync } from "fflate";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { figureLink } from "../../formats/figure-link.ts";
import { canMoodleMark, type MoodleQuestion, moodleBanks, moodleQuestion } from "../../formats/moodle.ts";
import { safeFileName, saveFile, saveText } from "../../platform/files.ts";
import { language, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { hasFigure, type Sheet } from "../../state/homework/exercise.ts";
import { describeExpected } from "../../state/homework/expected.ts";
import type { HandingOut, MoodleNote } from "../../state/teach/handing-out.ts";
import type { Variant } from "../../state/teach/variants.ts";
import { modelListing } from "./model-listing.tsx";
import { proseToMoodleHtml, toMoodleHtml } from "./moodle-html.tsx";

/** In the course's three languages, since a teacher's own exercise is in one of them whichever the page is in. */
const FIGURE_WORDS =
  /\b(slider|figure\b|chart|graph\b|plot\b|readout|the curve)|ползун|рисун|график|кривая|повзун|графік|\bкрива/i;

/** The address without its query, if it is a website's. */
export function siteAddress(typed: string): string | undefined {
  return /^https?:\/\/[^\s?#]+/i.exec(typed.trim())?.[0];
}

/** Whether a student would be sent to look at the figure. */
const speaksOfFigure = (sheet: Sheet): boolean =>
  hasFigure(sheet) && FIGURE_WORDS.test([sheet.question, ...sheet.hints].join("\n"));

/** Moodle ignores a per cent sign, and in English it reads 1,73 as 173. It reads a decimal point in every language. */
function describeNumber(sheet: Sheet): string {
  const expected =
    sheet.unit === "share"
      ? `${t("moodle-share")} ${describeExpected("number", { ...sheet, unit: undefined })}`
      : describeExpected("number", sheet);
  return `${expected} ${t("moodle-number-form")}`;
}

function questionHtml({ exercise }: Item, sheet: Sheet, site: string | undefined): string {
  const link = site && hasFigure(sheet) && `${site}?lang=${language.value}${figureLink(sheet)}`;
  const below = (
    <>
      {link && (
        <p>
          <a href={link}>{t("moodle-open-figure")}</a>
        </p>
      )}
      {!link && modelListing(sheet)}
      {exercise.kind === "number" && <p>{describeNumber(sheet)}</p>}
    </>
  );
  return proseToMoodleHtml(sheet.question) + toMoodleHtml(below);
}

export function forMoodle(item: Item, variant: Variant, number: number, site: string | undefined): MoodleQuestion {
  const { exercise, points } = item;
  const sheet = exercise.localiseSheet(variant.sheet);
  return {
    kind: exercise.kind,
    name: `${exercise.title} (${number})`,
    points,
    text: questionHtml(item, sheet, site),
    solution: proseToMoodleHtml(sheet.solution),
    hints: sheet.hints.map(proseToMoodleHtml),
    values: sheet.values.map((value) => ({ ...value, reply: proseToMoodleHtml(value.reply) })),
    choices: sheet.choices.map((text, i) => ({
      text: proseToMoodleHtml(text),
      isRight: String(i + 1) === sheet.rightAnswer,
      reply: proseToMoodleHtml(exercise.localise(variant.replies[i] ?? "")),
    })),
  };
}

/** `site` is where Epilab is hosted, if it is. */
export async function makeMoodleBanks(
  work: HandingOut,
  assignment: Assignment,
  items: Item[],
  site: string | undefined,
): Promise<{ banks: string[]; note: MoodleNote }> {
  const markable = items.filter(({ exercise }) => canMoodleMark(exercise.kind));
  const variants = markable.length > 0 ? await work.variantsOf(assignment.id, markable) : [];
  const candidates = markable.map((item, i) => ({ item, variants: variants[i] ?? [] }));
  const keysWhere = (test: (sheet: Sheet) => boolean): string[] =>
    candidates.filter((each) => each.variants.some(({ sheet }) => test(sheet))).map(({ item }) => item.exercise.key);
  const needingFigure = site ? [] : keysWhere(speaksOfFigure);
  const included = candidates.filter(({ item }) => !needingFigure.includes(item.exercise.key));

  const steps = included.flatMap(({ item, variants }) =>
    variants.map((variant, i) => () => moodleQuestion(forMoodle(item, variant, i + 1, site))),
  );
  const questions = await work.inSlices(steps);
  // A random question in a quiz is worth 1 whatever its category's questions are, so the category's name has the points.
  const categories = included.map(({ item, variants }) => ({
    path: [
      titleOf(assignment),
      t("moodle-category", { number: items.indexOf(item) + 1, title: item.exercise.title, points: item.points }),
    ],
    questions: questions.splice(0, variants.length),
  }));
  const banks = moodleBanks(categories);
  const note = {
    fileCount: banks.length,
    site,
    unmarkable: items.filter((item) => !markable.includes(item)).map(({ exercise }) => exercise.key),
    needingFigure,
    withFigure: keysWhere(hasFigure).filter((key) => !needingFigure.includes(key)),
  };
  return { banks, note };
}

export async function saveMoodle(work: HandingOut, assignment: Assignment, items: Item[], host: string): Promise<void> {
  const { banks, note } = await makeMoodleBanks(work, assignment, items, siteAddress(host));
  const name = `${safeFileName(titleOf(assignment))}-moodle`;
  if (banks.length > 1) {
    // Browsers block a row of downloads. Deflating would keep the page busy.
    const files = Object.fromEntries(banks.map((bank, i) => [`${name}-${i + 1}.xml`, strToU8(bank)]));
    saveFile(`${name}.zip`, new Blob([new Uint8Array(zipSync(files, { level: 0 }))], { type: "application/zip" }));
  } else if (banks[0]) {
    saveText(`${name}.xml`, banks[0], "text/xml");
  }
  work.note.value = { moodle: note };
}

export function describeMoodleNote(note: MoodleNote, items: Item[]): string {
  const { fileCount, site, unmarkable, needingFigure, withFigure } = note;
  const about = (message: string, keys: string[], hasKind = false): string | false => {
    const exercises = items.map(({ exercise }) => exercise).filter(({ key }) => keys.includes(key));
    const titles = exercises.map(({ title, kind }) => (hasKind ? `${title} (${t(`kind-${kind}`)})` : title));
    return titles.length > 0 && t(message, { titles: titles.join("; "), site: site ?? "" });
  };
  const sentences = [
    fileCount > 1 && t("moodle-split", { count: fileCount }),
    fileCount > 0 && t("moodle-next"),
    about("share-left-out", unmarkable, true),
    about("moodle-needs-figure", needingFigure),
    about(site ? "moodle-linked" : "moodle-no-figure", withFigure),
  ];
  return sentences.filter(Boolean).join("\n\n");
}
