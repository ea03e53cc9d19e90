/** Numbered variants on paper, and their key. */

import { type ComponentChildren, render, type VNode } from "preact";
import { type Assignment, titleOf } from "../../formats/assignment.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { type Sheet, spelledOut } from "../../state/homework/exercise.ts";
import type { HandingOut } from "../../state/teach/handing-out.ts";
import { blocks, inline } from "../../ui/question/text.tsx";
import { modelListing } from "./model-listing.tsx";

/** While the body has this class, nothing but the paper is printed. */
const PRINTING_CLASS = "printing-paper";
const TOLERANCE_DIGITS = 2;

type PrintedQuestion = Item & { sheet: Sheet };

let paperInBody: HTMLElement | undefined;

export function removePaper(): void {
  for (const page of paperInBody?.children ?? []) render(null, page);
  paperInBody?.remove();
  paperInBody = undefined;
  document.body.classList.remove(PRINTING_CLASS);
}

/** A hundred variants take seconds to typeset, so each page is rendered by itself, outside the document. */
export async function printPaper(
  work: HandingOut,
  assignment: Assignment,
  items: Item[],
  content: "variants" | "key",
): Promise<void> {
  removePaper();
  const variants = await work.variantsOf(assignment.id, items);
  const renderPage = (index: number): HTMLElement => {
    const questions = items.flatMap((item, i): PrintedQuestion[] => {
      const variant = variants[i]?.[index];
      return variant ? [{ ...item, sheet: item.exercise.localiseSheet(variant.sheet) }] : [];
    });
    const page = document.createElement("section");
    render(
      <>
        <h2>{t("paper-variant", { title: titleOf(assignment), number: index + 1 })}</h2>
        {content === "variants" ? questions.map(questionOnPaper) : keyTo(questions)}
      </>,
      page,
    );
    return page;
  };
  const pages = await work.inSlices((variants[0] ?? []).map((_, index) => () => renderPage(index)));
  printPages(pages, `prose ${content}`);
}

/** Prints these in place of the page. `classes` are for the element around them. */
export function printPages(pages: HTMLElement[], classes: string): void {
  removePaper();
  paperInBody = Object.assign(document.createElement("div"), { className: `paper ${classes}` });
  paperInBody.append(...pages);
  document.body.append(paperInBody);
  document.body.classList.add(PRINTING_CLASS);
  addEventListener("afterprint", removePaper, { once: true });
  print();
}

const listItems = (texts: string[]): VNode[] => texts.map((text, i) => <li key={i}>{inline(text)}</li>);

function questionOnPaper({ exercise, points, sheet }: PrintedQuestion, index: number): VNode {
  return (
    <div key={exercise.key}>
      <h3>{`${t("work-question", { number: index + 1, points })} · ${exercise.title}`}</h3>
      {blocks(sheet.question)}
      {sheet.choices.length > 0 && <ol>{listItems(sheet.choices)}</ol>}
      {sheet.limits.length > 0 && <ul>{listItems(sheet.limits)}</ul>}
      {modelListing(sheet)}
    </div>
  );
}

function keyTo(questions: PrintedQuestion[]): VNode {
  return (
    <ol>
      {questions.map((question) => (
        <li key={question.exercise.key}>{rightAnswerTo(question)}</li>
      ))}
    </ol>
  );
}

function rightAnswerTo({ exercise, sheet }: PrintedQuestion): ComponentChildren {
  const [number] = sheet.values;
  if (number) return `${sheet.rightAnswer} ± ${formatNumber(number.tolerance, TOLERANCE_DIGITS)}`;
  if (exercise.kind === "explanation") return blocks(sheet.solution);
  if (exercise.kind === "choice") return inline(`(${sheet.rightAnswer}) ${spelledOut(sheet, sheet.rightAnswer)}`);
  return <pre>{sheet.rightAnswer}</pre>;
}
