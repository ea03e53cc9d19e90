/** An assignment. This is version 1 of what a link, an exported page and the teacher's storage hold. */

import { asModelError } from "../core.ts";
import { t } from "../i18n.ts";
import { isListOf, isRecord, isText } from "../json.ts";
import { linkTo } from "../link.ts";
import { inWords } from "../problems.ts";
import { Exercise, findExercise } from "./exercise.ts";

export const WORK = "work";
export const [MOST_QUESTIONS, MOST_POINTS] = [40, 1000];

export interface Assignment {
  /** Random, and fixed for good: students' numbers depend on it. */
  id: string;
  title: string;
  /** Whether students see marks and solutions at once. */
  feedback: boolean;
  /** Each is `id@version` for one of the course's exercises, or else an exercise's whole text; and its points. */
  questions: [string, number][];
}

export interface Item {
  exercise: Exercise;
  points: number;
}

/** What an exported page holds beside the course. */
export interface Embedded {
  version: 1;
  assignment: Assignment;
  isScorm: boolean;
}

export function readAssignment(json: unknown): Assignment | undefined {
  if (!isRecord(json)) return undefined;
  const { id, title, feedback, questions } = json;
  const isQuestion = (item: unknown): boolean =>
    Array.isArray(item) && isText(item[0]) && typeof item[1] === "number" && item[1] >= 0 && item[1] <= MOST_POINTS;
  const isSound =
    isText(id) &&
    /^\w{1,40}$/.test(id) &&
    isText(title) &&
    title.length <= 200 &&
    typeof feedback === "boolean" &&
    isListOf(questions, MOST_QUESTIONS, isQuestion);
  return isSound ? { id, title, feedback, questions: questions as [string, number][] } : undefined;
}

export function readEmbedded(text: string | null | undefined): Omit<Embedded, "version"> | undefined {
  try {
    const json = JSON.parse(text ?? "");
    const assignment = json.version === 1 ? readAssignment(json.assignment) : undefined;
    return assignment && { assignment, isScorm: json.isScorm === true };
  } catch {
    return undefined;
  }
}

export const embedded = (): ReturnType<typeof readEmbedded> =>
  readEmbedded(document.getElementById("assignment")?.textContent);

/** The exercises, or in words why one of them cannot be used. */
export function itemsOf({ questions }: Assignment): Item[] | string {
  const items: Item[] = [];
  for (const [source, points] of questions) {
    try {
      const exercise = source.includes("\n") ? new Exercise(source) : findExercise(source);
      if (exercise === undefined) return t("work-unknown-exercise", { name: source.slice(0, 60) });
      if (items.some((item) => item.exercise.key === exercise.key)) return t("teach-same-id", { name: exercise.id });
      items.push({ exercise, points });
    } catch (thrown) {
      return `${t("exercise-faulty")} ${inWords(asModelError(thrown))}`;
    }
  }
  return items;
}

export const assignmentLink = (assignment: Assignment): string => linkTo({ page: WORK, step: "open" }, assignment);
export const titleOf = ({ title }: Assignment): string => title.trim() || t("teach-untitled");
