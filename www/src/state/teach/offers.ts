/** What an assignment can ask: the course's exercises, their ready sets, and the teacher's own. */

import type { Assignment } from "../../formats/assignment.ts";
import type { Page } from "../../formats/content.ts";
import { itemsOf } from "../homework/assignment.ts";
import type { Exercise } from "../homework/exercise.ts";
import { exercisesOf } from "../homework/exercises.ts";
import type { AssignmentList } from "./assignment-list.ts";

export interface Offer {
  /** What an assignment holds for it. */
  source: string;
  exercise: Exercise;
}

/** The latest version of each. */
export const lessonOffers = ({ id }: Page): Offer[] =>
  exercisesOf(id).map((exercise) => ({ source: exercise.key, exercise }));

export function readySet(lesson: Page): Offer[] {
  const offers = lessonOffers(lesson);
  return lesson.homework.flatMap((id) => offers.filter(({ exercise }) => exercise.id === id));
}

/** The exercise that a question's source stands for, or in words why there is none. */
export function exerciseOf(assignment: Assignment, source: string): Exercise | string {
  const items = itemsOf({ ...assignment, questions: [[source, 0]] });
  return typeof items === "string" ? items : (items[0]?.exercise ?? source);
}

/** The source of the question that asks this exercise, in whichever version or wording. */
function askedAs(assignment: Assignment, { id }: Exercise): string | undefined {
  return assignment.questions.find(([source]) => {
    const exercise = exerciseOf(assignment, source);
    return typeof exercise !== "string" && exercise.id === id;
  })?.[0];
}

/** Another version of the same exercise gives way to it. Returns false if the assignment is full. */
export function ask(list: AssignmentList, { source, exercise }: Offer): boolean {
  const earlier = askedAs(list.current.peek(), exercise);
  if (earlier === undefined) return list.addQuestions([source]);
  list.replaceQuestion(earlier, source);
  return true;
}

export const missingFromSet = (assignment: Assignment, lesson: Page): Offer[] =>
  readySet(lesson).filter(({ exercise }) => askedAs(assignment, exercise) === undefined);

/** An assignment with no title takes the lesson's. Returns false if there is no room for the whole set. */
export function askReadySet(list: AssignmentList, lesson: Page): boolean {
  const assignment = list.current.peek();
  if (!list.addQuestions(missingFromSet(assignment, lesson).map(({ source }) => source))) return false;
  if (assignment.title.trim() === "") list.change({ title: lesson.title });
  return true;
}

/** What is now on offer in place of an exercise that has since been edited, or has had a new version. */
export const successorOf = (asked: Offer, offers: Offer[]): Offer | undefined =>
  offers.some(({ source }) => source === asked.source)
    ? undefined
    : offers.find(({ exercise }) => exercise.id === asked.exercise.id);
