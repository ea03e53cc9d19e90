/** Works out each student's sheet of results in a worker, a few students at a time. */

import { signal } from "@preact/signals";
import type { Job } from "../../engine/job.ts";
import { attemptApart, type Problem } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import { moodleFeedbackPath } from "../../formats/files/participant.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { safeFileName } from "../../platform/files.ts";
import { language, t } from "../../platform/language.ts";
import { timeSlicer } from "../../platform/scheduling.ts";
import {
  type ExerciseSource,
  exerciseFrom,
  type Mark,
  type Reading,
  type Sheet,
  type Status,
} from "../homework/exercise.ts";
import type { Progress } from "./task.ts";

/** Few enough that taking the worker's answer makes no long frame. */
const STUDENTS_IN_A_LOT = 20;

export interface StudentResults {
  name: string;
  /** The `id` of their `Participant`. */
  participant: string | undefined;
  /** Its name, which may differ from the class list's, chooses the variant. */
  handIn: HandIn;
  /** Points are absent while an answer waits for the teacher. */
  cells: readonly { status: Status; points: number | undefined; comment: string }[];
  /** On the whole hand-in. */
  comment: string;
}

/** Where the exercise fails for this student, there is only the answer. */
export interface AnsweredQuestion {
  answer: string;
  details?: { sheet: Sheet; reading: Reading; mark: Mark };
}

export const answeredQuestionsJob: Job<{ sources: ExerciseSource[]; handIns: HandIn[] }, AnsweredQuestion[][]> = {
  name: "answered-questions",
  run({ sources, handIns }) {
    const exercises = sources.map(exerciseFrom);
    return handIns.map(({ assignment, name, language, answers }) => {
      const variant = { assignment, student: name };
      const byKey = new Map(answers);
      return exercises.map((exercise) => {
        const answer = byKey.get(exercise.key) ?? "";
        const { output: details } = attemptApart(() => ({
          sheet: exercise.plainSheet(variant),
          reading: exercise.read(variant, answer, language),
          mark: exercise.plainMark(variant, answer, language),
        }));
        return { answer, details };
      });
    });
  },
};

/** A design's limits or a model's curves, in words. `hasFreeParts` says that some were met with no effort. */
export function metAndMissed(sheet: Sheet, mark: Mark): { met: string[]; missed: string[]; hasFreeParts: boolean } {
  const curves = mark.curves.map((_, i) => t("review-curve", { name: sheet.curves[i] ?? "" }));
  const [texts, areMet] = curves.length > 0 ? [curves, mark.curves] : [sheet.limits, mark.limits];
  const met = texts.filter((_, i) => areMet[i] === true);
  const missed = texts.filter((_, i) => areMet[i] === false);
  return { met, missed, hasFreeParts: mark.share < met.length / areMet.length };
}

export class SheetMaker {
  /** Undefined while nothing is being made. */
  readonly progress = signal<Progress | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  /** Changes when the work under way is to stop. */
  #turn = 0;

  cancel(): void {
    this.#turn++;
    this.progress.value = undefined;
  }

  dispose(): void {
    this.cancel();
  }

  /** Calls `take` for each student in turn. Resolves to false if the work was stopped, or failed. */
  async make<Student>(
    sources: ExerciseSource[],
    students: readonly Student[],
    resultsOf: (student: Student) => StudentResults,
    take: (results: StudentResults, questions: AnsweredQuestion[]) => void,
  ): Promise<boolean> {
    const turn = ++this.#turn;
    // The sheets must not come out in two languages.
    const startedIn = language.peek();
    const isStopped = (): boolean => turn !== this.#turn || language.peek() !== startedIn;
    const pause = timeSlicer();
    this.problem.value = undefined;
    try {
      for (let done = 0; done < students.length; done += STUDENTS_IN_A_LOT) {
        this.progress.value = { done, total: students.length };
        const lot = students.slice(done, done + STUDENTS_IN_A_LOT).map(resultsOf);
        const handIns = lot.map(({ handIn }) => handIn);
        const { output, problem } = await runOnce(answeredQuestionsJob, { sources, handIns });
        if (problem) this.problem.value = problem;
        for (const [i, results] of lot.entries()) {
          await pause();
          if (problem || isStopped()) return false;
          take(results, output[i] ?? []);
        }
      }
      return true;
    } finally {
      if (turn === this.#turn) this.progress.value = undefined;
    }
  }
}

/** Returns a function that names each student's file. No two get the same name, even where capitals do not count. */
export function sheetNamer(title: string): (results: Pick<StudentResults, "name" | "participant">) => string {
  const counts = new Map<string, number>();
  return ({ name, participant }) => {
    const student = safeFileName(name);
    const stem = moodleFeedbackPath(participant, student, safeFileName(title)) ?? student;
    const count = (counts.get(stem.toLowerCase()) ?? 0) + 1;
    counts.set(stem.toLowerCase(), count);
    return count === 1 ? `${stem}.html` : `${stem} (${count}).html`;
  };
}
