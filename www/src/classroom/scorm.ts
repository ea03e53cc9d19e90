/** A learning platform's SCORM 1.2 run-time: who the student is, their answers between visits, and their score. */

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "../base64.ts";
import { LANGUAGE } from "../i18n.ts";
import type { Answers } from "./answers.ts";
import type { Item } from "./assignment.ts";
import type { Status } from "./exercise.ts";

interface Api {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

const MOST_SUSPENDED = 4096;
/** The version of what `cmi.suspend_data` holds: the answers as JSON, deflated, in base64. */
const MARKER = "1:";
/** Milliseconds after the last key before the platform is told. */
const PAUSE = 600;

/** Looks in each parent frame, and then in those of the window that opened this one. */
function findApi(): Api | undefined {
  const climb = (from: Window | null | undefined): Api | undefined => {
    let api: Api | undefined;
    try {
      api = (from as (Window & { API?: Api }) | undefined)?.API;
    } catch {
      // A frame of another origin cannot be read, but one above it may.
    }
    return api ?? (from && from.parent !== from ? climb(from.parent) : undefined);
  };
  return climb(window) ?? climb(top?.opener);
}

/** A platform may be joined only once, however often the reader leaves for a lesson and comes back. */
let joined: Platform | undefined;

export function joinPlatform(assignment: string, items: Item[]): Platform | undefined {
  const api = joined ? undefined : findApi();
  if (api && String(api.LMSInitialize("")) === "true") joined = new Platform(api, assignment, items);
  return joined;
}

export class Platform implements Answers {
  readonly all: Map<string, string>;
  readonly student: string;
  /** Called with a message's id, or with nothing once all is well again. */
  onTrouble: (message: string | undefined) => void = () => {};
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly api: Api,
    readonly assignment: string,
    readonly items: Item[],
  ) {
    this.student = String(api.LMSGetValue("cmi.core.student_id"));
    this.all = unpack(String(api.LMSGetValue("cmi.suspend_data")));
    if (api.LMSGetValue("cmi.core.lesson_status") === "not attempted")
      api.LMSSetValue("cmi.core.lesson_status", "incomplete");
    api.LMSSetValue("cmi.core.exit", "suspend");
    document.addEventListener("visibilitychange", () => this.#commit());
    addEventListener("pagehide", () => {
      this.#commit();
      api.LMSFinish("");
    });
  }

  set(key: string, answer: string): undefined {
    this.all.set(key, answer);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#commit(), PAUSE);
  }

  /** The score is of the questions that mark themselves. */
  #commit(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const marked = this.items.map(({ exercise, points }) => ({
      points: exercise.kind === "explanation" ? 0 : points,
      status: this.#statusOf(exercise),
    }));
    const sum = (some: typeof marked): number => some.reduce((total, { points }) => total + points, 0);
    const score = (100 * sum(marked.filter(({ status }) => status === "right"))) / (sum(marked) || 1);
    const packed = MARKER + toBase64(deflateSync(strToU8(JSON.stringify([...this.all])), { level: 9 }));
    const values = {
      ...(packed.length <= MOST_SUSPENDED && { "cmi.suspend_data": packed }),
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": score.toFixed(2),
      "cmi.core.lesson_status": marked.some(({ status }) => status === "empty") ? "incomplete" : "completed",
    };
    const replies = [
      ...Object.entries(values).map(([name, value]) => this.api.LMSSetValue(name, value)),
      this.api.LMSCommit(""),
    ];
    this.onTrouble(
      replies.some((reply) => String(reply) !== "true")
        ? "scorm-refused"
        : packed.length > MOST_SUSPENDED
          ? "scorm-too-long"
          : undefined,
    );
  }

  #statusOf(exercise: Item["exercise"]): Status {
    try {
      return exercise.mark(
        { assignment: this.assignment, student: this.student },
        this.all.get(exercise.key) ?? "",
        LANGUAGE,
      ).status;
    } catch {
      return "unmarked";
    }
  }
}

function unpack(packed: string): Map<string, string> {
  try {
    return new Map(
      packed.startsWith(MARKER) ? JSON.parse(strFromU8(inflateSync(fromBase64(packed.slice(MARKER.length))))) : [],
    );
  } catch {
    return new Map();
  }
}
