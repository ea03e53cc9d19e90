/** A learning platform's SCORM 1.2 run-time: who the student is, their data between visits, and their results. */

export interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

/** One question, as the teacher's report shows it. */
export interface Interaction {
  id: string;
  type: "choice" | "fill-in";
  points: number;
  response: string;
  /** `correct`, `wrong`, `neutral`, or the share of the points that was earned, as a decimal. */
  result: string;
}

export interface ScormReport {
  /** From 0 to 100. Without it, the platform keeps what it has. */
  score?: number;
  isFinished: boolean;
  interactions: Interaction[];
}

const SUSPEND_DATA = "cmi.suspend_data";
const SCORE = "cmi.core.score.raw";
const STATUS = "cmi.core.lesson_status";
const MAX_PROMISED_RESPONSE_LENGTH = 255;
const MAX_RESPONSE_LENGTH = 4000;
/** Too small to show in a grade. */
const SCORE_NUDGE = 0.0001;

/** Some platforms answer with a boolean, where the standard asks for its name. */
const isSuccess = (reply: unknown): boolean => String(reply) === "true";

/** Moodle cannot send half of a surrogate pair, nor its database store every control character. */
const sendable = (text: string, maxLength: number): string =>
  text.slice(0, maxLength).replace(/\p{Cs}|[^\P{Cc}\n]/gu, " ");

/** The same in other words. `neutral` has none. */
const nudgedResult = (result: string): string =>
  ({ correct: "1", wrong: "0", neutral: result })[result] ?? `${result}0`;

function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export class ScormSession {
  readonly student: string;
  /** In a review or a preview, nothing may be recorded. */
  readonly mode: "normal" | "review" | "preview";
  /** Whether the platform already counted the attempt as complete when the page was opened. */
  readonly wasComplete: boolean;
  /** The score that the platform had then. */
  readonly firstScore: number;
  /** Called when the page is hidden or closed, which may be the last chance to report. */
  onLeave: (() => void) | undefined;
  /** Called when the network is lost, and when it is back. */
  onNetwork: ((isOnline: boolean) => void) | undefined;
  readonly #api: ScormApi;
  readonly #startTime = performance.now();
  /** What each element of an interaction was last set to. Some platforms add a row for every call. */
  readonly #written = new Map<string, string>();

  /** The API must have been initialised. */
  constructor(api: ScormApi) {
    this.#api = api;
    this.student = this.#get("cmi.core.student_id");
    this.firstScore = Number(this.#get(SCORE)) || 0;
    const status = this.#get(STATUS);
    this.wasComplete = ["completed", "passed", "failed"].includes(status);
    const mode = this.#get("cmi.core.lesson_mode");
    const isPreview = mode === "browse" || this.#get("cmi.core.credit") === "no-credit";
    this.mode = mode === "review" ? "review" : isPreview ? "preview" : "normal";
    // A platform completes an attempt that ends with no status, which would lock the student out of it.
    if (status === "not attempted") {
      this.#set(STATUS, this.mode === "normal" ? "incomplete" : "browsed");
      this.commit();
    }
    if (this.mode === "normal") this.#set("cmi.core.exit", "suspend");
  }

  get suspendData(): string {
    return this.#get(SUSPEND_DATA);
  }

  /** Returns false if the platform refuses the text, or cuts it. */
  setSuspendData(data: string): boolean {
    return this.#set(SUSPEND_DATA, data) && this.suspendData === data;
  }

  /** Returns false if the platform refused the score or the status. It need not support the rest. */
  setReport({ score, isFinished, interactions }: ScormReport): boolean {
    for (const [i, interaction] of interactions.entries()) this.#setInteraction(i, interaction);
    this.#set("cmi.core.exit", isFinished ? "" : "suspend");
    this.#setTime();
    const isStatusTaken = this.wasComplete || this.#set(STATUS, isFinished ? "completed" : "incomplete");
    if (score === undefined) return isStatusTaken;
    this.#set("cmi.core.score.min", "0");
    this.#set("cmi.core.score.max", "100");
    return this.#set(SCORE, score.toFixed(2)) && isStatusTaken;
  }

  commit(): boolean {
    return isSuccess(this.#api.LMSCommit(""));
  }

  /**
   * Moodle sends only what has changed since it last tried to, and reports success even with no network. This commits
   * a slightly different report, so that all of the true one, which must follow, is sent again.
   *
   * A page that is hidden sends without waiting, so the two may arrive in either order. They mean the same, but for
   * the status, which is changed only `isInOrder`.
   */
  commitNudged({ score, isFinished, interactions }: ScormReport, isInOrder: boolean): void {
    this.#set(SUSPEND_DATA, `${this.suspendData} `);
    if (score !== undefined) {
      const shown = Number(score.toFixed(2));
      this.#set(SCORE, (shown < 100 ? shown + SCORE_NUDGE : shown - SCORE_NUDGE).toFixed(4));
    }
    for (const [i, each] of interactions.entries()) {
      this.#setInteraction(i, { ...each, response: ` ${each.response}`, result: nudgedResult(each.result) });
    }
    if (isInOrder && isFinished && !this.wasComplete) this.#set(STATUS, "incomplete");
    this.commit();
  }

  /** Ends the visit. */
  close(): void {
    this.onLeave?.();
    if (this.mode === "normal") this.#setTime();
    this.#api.LMSFinish("");
  }

  #setInteraction(index: number, { id, type, points, response, result }: Interaction): void {
    const set = (element: string, value: string): boolean => {
      const name = `cmi.interactions.${index}.${element}`;
      if (this.#written.get(name) !== value && !this.#set(name, value)) return false;
      this.#written.set(name, value);
      return true;
    };
    if (!set("id", id)) return;
    set("type", type);
    set("weighting", String(points));
    if (!set("student_response", sendable(response, MAX_RESPONSE_LENGTH))) {
      set("student_response", sendable(response, MAX_PROMISED_RESPONSE_LENGTH));
    }
    set("result", result);
  }

  #setTime(): void {
    this.#set("cmi.core.session_time", timespan(performance.now() - this.#startTime));
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  #set(name: string, value: string): boolean {
    return isSuccess(this.#api.LMSSetValue(name, value));
  }
}

function findApiAbove(frame: Window | null | undefined): ScormApi | undefined {
  if (!frame) return undefined;
  try {
    const api = (frame as Window & { API?: ScormApi }).API;
    if (api) return api;
  } catch {
    // A frame of another origin cannot be read, but one above it may.
  }
  return frame.parent === frame ? undefined : findApiAbove(frame.parent);
}

/** Looks in each parent frame, and then in those of the window that opened this one. A page may join only once. */
export function joinScormPlatform(): ScormSession | undefined {
  const api = findApiAbove(window) ?? findApiAbove(top?.opener);
  if (api === undefined || !isSuccess(api.LMSInitialize(""))) return undefined;
  const session = new ScormSession(api);
  document.addEventListener("visibilitychange", () => document.hidden && session.onLeave?.());
  addEventListener("pagehide", () => session.close());
  addEventListener("online", () => session.onNetwork?.(true));
  addEventListener("offline", () => session.onNetwork?.(false));
  return session;
}
