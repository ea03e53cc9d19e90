/** What the tests of a class share: a database in memory, and classes that are made without files. */

import "./setup.js";
import { ClassData } from "../../www/src/state/teach/class-data.ts";
import { Decisions } from "../../www/src/state/teach/decisions.ts";
import { doubtsOf } from "../../www/src/state/teach/doubts.ts";
import { Gradebook } from "../../www/src/state/teach/gradebook.ts";
import { rosterOf } from "../../www/src/state/teach/roster.ts";
import { handInId } from "../../www/src/state/teach/senders.ts";

export const KEY = "still-ill@1";

/** One browser's storage. Each call of `tab` gives another tab's view of it. */
export function fakeStorage() {
  const listeners = new Map();
  const storage = { rows: new Map(), isFull: false };
  const keysUnder = (start) => [...storage.rows.keys()].filter((key) => key.startsWith(start));
  storage.tab = () => {
    const tell = (change) => {
      for (const [other, listener] of listeners) if (other !== tab) listener(structuredClone(change));
    };
    const tab = {
      async read(start, take) {
        take(keysUnder(start).map((key) => structuredClone(storage.rows.get(key))));
        return true;
      },
      async write(rows) {
        tell({ written: rows });
        if (!storage.isFull) for (const row of rows) storage.rows.set(row.key, structuredClone(row));
        return !storage.isFull;
      },
      async remove(start) {
        tell({ removed: start });
        for (const key of keysUnder(start)) storage.rows.delete(key);
        return true;
      },
      watch: (listener) => listeners.set(tab, listener),
    };
    return tab;
  };
  return storage;
}

export const handIn = (name, answer, { day = 2, writer, ...more } = {}) => ({
  assignment: "a",
  name,
  language: "en",
  time: `2025-01-0${day}T12:00:00.000Z`,
  answers: [[KEY, answer], ...(writer ? [["#writer@1", writer]] : [])],
  ...more,
});

/** A hand-in as it arrived. `from` is a participant's number and name. */
export function sent(name, answer, { from, ...more } = {}) {
  const source = from ? { participant: { id: from[0], name: from[1] } } : {};
  return { source, handIn: handIn(name, answer, more) };
}

/** Each student is a name, or a name, a participant's number and other names. */
export const listOf = (...students) => ({
  students: students.map((student) => {
    const [name, participant, ...otherNames] = [student].flat();
    return { name, participant, otherNames };
  }),
});

export class TestClass {
  constructor(received = [], list = undefined, storage = fakeStorage(), assignment = "a") {
    this.data = new ClassData(assignment, storage.tab());
    this.decisions = new Decisions(this.data);
    this.add(...received);
    if (list) this.decisions.setList(list);
  }

  add(...received) {
    return this.data.write(received.map((each) => ["hand-in", handInId(each), each]));
  }

  get rows() {
    return rosterOf(this.data).rows;
  }

  /** The row in which this answer counts, or else the one with this label. */
  row(sought) {
    return this.rows.find(({ counted, label }) => counted?.handIn.answers[0][1] === sought || label === sought);
  }

  /** Each row's name and the answer that counts. */
  get answers() {
    return this.rows.map(({ name, counted }) => `${name}: ${counted?.handIn.answers[0][1] ?? "-"}`);
  }

  get doubts() {
    return doubtsOf(rosterOf(this.data), this.data);
  }

  get doubtKinds() {
    return this.doubts.map(({ kind }) => kind);
  }

  /** Of one question. `markOf` gives the computed mark for an answer, which by default waits for the teacher. */
  gradebook({ points = 3, key = KEY, markOf = () => ({ status: "unmarked", share: 0 }), ...settings } = {}) {
    const marks = Array.from(this.data.read("hand-in"), ([id, { handIn }]) => [id, [markOf(handIn.answers[0][1])]]);
    const assignment = { id: this.data.assignment, ...settings };
    return new Gradebook(assignment, [{ key, points }], rosterOf(this.data), this.data, new Map(marks));
  }
}
