/** Marks a class, one hand-in at a time. */

import { _Exercise } from "epilab";
import type { Status } from "../classroom/exercise.ts";
import type { HandIn } from "../classroom/hand-in.ts";

export interface Pile {
  assignment: string;
  /** The exercises' texts, and the course's models that they may name. */
  exercises: string[];
  models: Record<string, string>;
  handIns: HandIn[];
}

/** Each question's status. Where the exercise itself fails, the answer is left to the teacher. */
export function marker({ assignment, exercises, models }: Pile): (handIn: HandIn) => Status[] {
  const all = exercises.map((text) => new _Exercise(text, models));
  const keys = all.map((exercise) => `${exercise.info().id}@${exercise.info().version}`);
  return ({ name, language, answers }) => {
    const given = new Map(answers);
    return all.map((exercise, i) => {
      try {
        return exercise.mark(assignment, name, given.get(keys[i] ?? "") ?? "", language).status;
      } catch {
        return "unmarked";
      }
    });
  };
}
