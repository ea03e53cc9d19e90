/** A learning platform's SCORM 1.2 run-time: who the student is, their data between visits, and their score. */

export interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

export interface ScormReport {
  /** Without this, the platform keeps what it has. */
  suspendData?: string;
  /** From 0 to 100. */
  score: number;
  isComplete: boolean;
}

/** Some platforms answer with a boolean, where the standard asks for its name. */
const isSuccess = (reply: unknown): boolean => String(reply) === "true";

export class ScormSession {
  readonly student: string;
  /** What the last visit left. */
  readonly suspendData: string;
  /** Called when the page is hidden or closed, which may be the last chance to report. */
  onLeave: (() => void) | undefined;
  readonly #api: ScormApi;

  /** The API must have been initialised. */
  constructor(api: ScormApi) {
    this.#api = api;
    this.student = String(api.LMSGetValue("cmi.core.student_id"));
    this.suspendData = String(api.LMSGetValue("cmi.suspend_data"));
    if (api.LMSGetValue("cmi.core.lesson_status") === "not attempted") {
      api.LMSSetValue("cmi.core.lesson_status", "incomplete");
    }
    api.LMSSetValue("cmi.core.exit", "suspend");
  }

  /** Returns false if the platform refused any of it. */
  report({ suspendData, score, isComplete }: ScormReport): boolean {
    const values = {
      ...(suspendData !== undefined && { "cmi.suspend_data": suspendData }),
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": score.toFixed(2),
      "cmi.core.lesson_status": isComplete ? "completed" : "incomplete",
    };
    const replies = Object.entries(values).map(([name, value]) => this.#api.LMSSetValue(name, value));
    return [...replies, this.#api.LMSCommit("")].every(isSuccess);
  }

  finish(): void {
    this.onLeave?.();
    this.#api.LMSFinish("");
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
  document.addEventListener("visibilitychange", () => session.onLeave?.());
  addEventListener("pagehide", () => session.finish());
  return session;
}
