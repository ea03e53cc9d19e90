/**
 * A learning platform that behaves as Moodle 4.5's SCORM 1.2 player does. Each tab has its own copy of the attempt, and
 * a commit sends only what has changed since that tab's last one. With no network, it still reports success.
 */

import { ScormSession } from "../../www/src/platform/scorm.ts";

export class LearningPlatform {
  /** What the server has. */
  saved;
  isConnected = true;
  /** The student has been logged out, so a commit fails. */
  isRefusing = false;

  /** It refuses suspend data longer than `room`, or with `cuts` takes them and keeps the beginning. */
  constructor({ saved = {}, room = 64_000, responseRoom = 64_000, cuts = false } = {}) {
    Object.assign(this, { saved, room, responseRoom, cuts });
  }

  /** Opens a tab. */
  open({ mode = "normal", credit = mode === "normal" ? "credit" : "no-credit", student = "s-17" } = {}) {
    const values = {
      "cmi.core.lesson_status": "not attempted",
      ...this.saved,
      "cmi.core.student_id": student,
      "cmi.core.lesson_mode": mode,
      "cmi.core.credit": credit,
    };
    let sent = { ...values };
    const commit = () => {
      const changes = Object.entries(values).filter(([name, value]) => sent[name] !== value);
      sent = { ...values };
      if (this.isConnected && !this.isRefusing) Object.assign(this.saved, Object.fromEntries(changes));
      return String(!this.isRefusing);
    };
    return new ScormSession({
      LMSGetValue: (name) => values[name] ?? "",
      LMSSetValue: (name, value) => {
        const room = name.endsWith("student_response") ? this.responseRoom : this.room;
        if (value.length > room && !this.cuts) return "false";
        values[name] = name.includes(".score.") ? Number(value) : value.slice(0, room);
        return "true";
      },
      LMSCommit: commit,
      LMSFinish: () => {
        if (values["cmi.core.lesson_status"] === "not attempted") values["cmi.core.lesson_status"] = "completed";
        return commit();
      },
    });
  }

  get result() {
    return [this.saved["cmi.core.score.raw"], this.saved["cmi.core.lesson_status"]];
  }

  /** One element of every interaction. */
  interactions(element) {
    const pattern = new RegExp(`^cmi\\.interactions\\.\\d+\\.${element}$`);
    return Object.entries(this.saved).flatMap(([name, value]) => (pattern.test(name) ? [value] : []));
  }
}
