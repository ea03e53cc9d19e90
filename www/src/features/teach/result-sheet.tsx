/** One student's sheet of results, for paper and for a file. It has no controls, and names nobody else. */

import { type ComponentChildren, render, type VNode } from "preact";
import { describeProblem } from "../../engine/problem.ts";
import { sumOfPoints } from "../../formats/gradebook.ts";
import { escapeXml } from "../../formats/xml.ts";
import { language, t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Exercise, type Mark, type Sheet, spelledOut } from "../../state/homework/exercise.ts";
import { describeExpected } from "../../state/homework/expected.ts";
import { withFailedRun } from "../../state/homework/reading.ts";
import { type AnsweredQuestion, metAndMissed, type StudentResults } from "../../state/teach/result-sheets.ts";
import { ReadLines } from "../../ui/question/reading.tsx";
import { blocks, inline } from "../../ui/question/text.tsx";

/** A file has no other style, and paper gets the same. */
export const SHEET_STYLE = `
.result-sheet { max-width: 44em; margin: 0 auto; padding: 0 1em; font: 11pt/1.45 Georgia, serif; overflow-wrap: anywhere }
.result-sheet + .result-sheet { break-before: page }
.result-sheet h1 { margin: 1em 0 0; font-size: 1.5em }
.result-sheet h2 { margin: 0.7em 0 0.3em; font-size: 1.1em; break-after: avoid }
.result-sheet :is(p, ul, ol, pre) { margin: 0.35em 0 }
.result-sheet pre { padding: 0; background: none; font: 0.9em monospace; white-space: pre-wrap }
.result-sheet section { margin-top: 1em; border-top: 1px solid #999; break-inside: avoid }
.result-sheet dl { display: grid; grid-template-columns: 7.5em minmax(0, 1fr); gap: 0 1em; align-items: baseline; margin: 0.6em 0 }
.result-sheet dt { font: 0.85em system-ui, sans-serif }
.result-sheet dd { grid-column: 2; margin: 0 }
.result-sheet .read-as { display: flex; align-items: baseline; gap: 0.5em; margin: 0.2em 0 }
.result-sheet .read-as > span { flex: none }
.result-sheet .written { white-space: pre-wrap }
.result-sheet dd > ul { padding-left: 1.2em }
.result-sheet .met { list-style: "✓ " }
.result-sheet .missed { list-style: "✗ " }
`;

export interface SheetContent {
  title: string;
  items: Item[];
  results: StudentResults;
  questions: AnsweredQuestion[];
  hasSolutions: boolean;
}

/** Gives it as plain elements, which nothing has to dispose of. */
export function renderSheet(content: SheetContent): HTMLElement {
  const box = document.createElement("div");
  render(resultSheet(content), box);
  const sheet = box.cloneNode(true) as HTMLElement;
  render(null, box);
  sheet.className = "result-sheet";
  return sheet;
}

/** A page that needs no other file, and may run nothing. */
export const sheetFile = (content: SheetContent): string => `<!doctype html>
<html lang="${language.value}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeXml(`${content.title}: ${content.results.name}`)}</title>
<style>${SHEET_STYLE}</style>
<main>${renderSheet(content).outerHTML}</main>
`;

function resultSheet({ title, items, results, questions, hasSolutions }: SheetContent): VNode {
  const { name, cells, comment } = results;
  const waiting = cells.filter(({ points }) => points === undefined).length;
  return (
    <>
      <h1>{name}</h1>
      <p>
        {title} · <b>{t("sheet-points", { points: sumOfPoints(cells), most: sumOfPoints(items) })}</b>
        {waiting > 0 && ` · ${t("sheet-waiting", { count: waiting })}`}
      </p>
      {comment && <p class="written">{comment}</p>}
      {items.map(({ exercise, points: most }, i) => {
        const { answer = "", details } = questions[i] ?? {};
        const { points, comment = "", status = "unmarked" } = cells[i] ?? {};
        const sheet = details && exercise.localiseSheet(details.sheet);
        const earned = points === undefined ? t("sheet-unmarked") : t("sheet-points", { points, most });
        return (
          <section key={exercise.key}>
            <h2>{`${i + 1}. ${exercise.title} · ${earned}`}</h2>
            {sheet && questionOf(exercise, sheet)}
            {!details && <p>{t("failing-on-sheet")}</p>}
            <dl>
              {row(
                "answer-label",
                status === "empty" ? <p>{t("status-empty")}</p> : answer && answerOf(exercise, sheet, answer),
              )}
              {details && readingOf(details)}
              {sheet && partsOf(sheet, details.mark)}
              {row("list-comment", comment && <p class="written">{comment}</p>)}
              {hasSolutions && sheet && solutionOf(exercise, sheet, details.mark)}
            </dl>
          </section>
        );
      })}
    </>
  );
}

const row = (message: string, content: ComponentChildren): ComponentChildren =>
  content && (
    <>
      <dt>{t(message)}</dt>
      <dd>{content}</dd>
    </>
  );

const listItems = (texts: string[]): VNode[] => texts.map((text, i) => <li key={i}>{inline(text)}</li>);

function questionOf({ kind }: Exercise, sheet: Sheet): VNode {
  const { question, choices, limits } = sheet;
  return (
    <>
      {blocks(`${question}\n\n${describeExpected(kind, sheet)}`)}
      {choices.length > 0 && <ol>{listItems(choices)}</ol>}
      {limits.length > 0 && <ul>{listItems(limits)}</ul>}
    </>
  );
}

/** Which of a design's limits or a model's curves a wrong answer got right, and why those may have earned less. */
function partsOf(sheet: Sheet, mark: Mark): ComponentChildren {
  if (mark.status !== "wrong") return null;
  const { met, missed, hasFreeParts } = metAndMissed(sheet, mark);
  return (
    <>
      {row("review-met", met.length > 0 && <ul class="met">{listItems(met)}</ul>)}
      {row("review-missed", missed.length > 0 && <ul class="missed">{listItems(missed)}</ul>)}
      {hasFreeParts && <dd>{t("review-free-parts")}</dd>}
    </>
  );
}

/** A choice is the exercise's prose. Anything else is shown as it was typed. */
function answerOf({ kind }: Exercise, sheet: Sheet | undefined, answer: string): VNode {
  const text = sheet ? spelledOut(sheet, answer) : answer;
  if (sheet?.choices.includes(text)) return <p>{inline(`(${answer}) ${text}`)}</p>;
  return kind === "explanation" ? <p class="written">{text}</p> : <pre>{text}</pre>;
}

function readingOf({ reading, mark }: NonNullable<AnsweredQuestion["details"]>): VNode {
  const { problem } = withFailedRun(reading, mark);
  return (
    <dd>
      <ReadLines reading={reading} />
      {problem && <p>{describeProblem(problem)}</p>}
    </dd>
  );
}

/** The exercise's reply to a mistake may give the answer away, so it is shown only with the solution. */
function solutionOf(exercise: Exercise, sheet: Sheet, { reply, isNear }: Mark): VNode {
  const right = exercise.kind !== "explanation" && answerOf(exercise, sheet, sheet.rightAnswer);
  const nearMiss = isNear ? t(sheet.precision?.side ? "verdict-near-bound" : "verdict-near") : "";
  const replied = blocks(reply ? exercise.localise(reply) : nearMiss);
  const explained = blocks(sheet.solution);
  return (
    <>
      {row("sheet-reply", replied.length > 0 && replied)}
      {row(exercise.kind === "design" ? "sheet-example" : "answer-right", right)}
      {row("answer-solution", explained.length > 0 && explained)}
    </>
  );
}
