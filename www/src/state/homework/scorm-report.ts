/** What a learning platform is told of an attempt, and how the answers are fitted into the room that it has. */

import { type Assignment, pointsFor } from "../../formats/assignment.ts";
import { type Attempt, PROMISED_ROOM, readSuspendData, writeSuspendData } from "../../formats/suspend-data.ts";
import type { ScormReport, ScormSession } from "../../platform/scorm.ts";
import type { Item } from "./assignment.ts";
import type { Mark } from "./exercise.ts";
import { isFinished } from "./scorm-attempt.ts";

/** What Moodle keeps by default, and as much as a closing page may send. */
const MAX_ROOM = 64_000;
/** After a refusal, this share of the length is tried. */
const SHRINKING = 0.9;

export interface MarkedItem extends Item {
  answer: string;
  /** Undefined if it could not be marked. It then earns nothing. */
  mark: Mark | undefined;
}

const marksItself = ({ exercise }: Item): boolean => exercise.kind !== "explanation";

/** The score is of the questions that mark themselves. There is none without them, or before the student has begun. */
export function reportOf(assignment: Assignment, attempt: Attempt, items: MarkedItem[]): ScormReport {
  const earned = ({ points, mark }: MarkedItem): number => (mark ? pointsFor(assignment, points, mark) : 0);
  const resultOf = (item: MarkedItem): string => {
    if (!marksItself(item)) return "neutral";
    if (item.mark?.status === "right") return "correct";
    if (earned(item) > 0) return (earned(item) / item.points).toFixed(2);
    return item.mark?.status === "wrong" || item.mark?.status === "unreadable" ? "wrong" : "neutral";
  };
  const scored = items.filter(marksItself);
  const outOf = scored.reduce((total, { points }) => total + points, 0);
  const total = scored.reduce((sum, item) => sum + earned(item), 0);
  const hasBegun = attempt.answers.length > 0 || isFinished(attempt);
  return {
    score: hasBegun && outOf > 0 ? (100 * total) / outOf : undefined,
    isFinished: isFinished(attempt),
    interactions: items.map((item) => ({
      id: item.exercise.id,
      type: item.exercise.kind === "choice" ? "choice" : "fill-in",
      points: item.points,
      response: item.answer,
      result: resultOf(item),
    })),
  };
}

/** Sets the suspend data, and finds out by trying how long they may be. */
export class AttemptWriter {
  readonly #session: ScormSession;
  #room = MAX_ROOM;

  constructor(session: ScormSession) {
    this.#session = session;
  }

  /** Short answers come first, and explanations last, since the score does not depend on them. */
  write(attempt: Attempt, items: Item[]): "whole" | "cut" | "refused" {
    const scored = new Set(items.filter(marksItself).map(({ exercise }) => exercise.key));
    const answers = [...attempt.answers].sort(
      (a, b) => Number(scored.has(b.key)) - Number(scored.has(a.key)) || a.text.length - b.text.length,
    );
    let room = this.#room;
    for (;;) {
      // One character is left for the nudge of a repeated report.
      const data = writeSuspendData({ ...attempt, answers }, room - 1);
      if (this.#session.setSuspendData(data)) {
        this.#room = room;
        return readSuspendData(data)?.answers.some(({ isCut }) => isCut) ? "cut" : "whole";
      }
      if (data.length < PROMISED_ROOM) return "refused";
      room = Math.max(PROMISED_ROOM, Math.floor(SHRINKING * data.length));
    }
  }
}
