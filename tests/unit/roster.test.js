import "./setup.js";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readHandIns, writerOf } from "../../www/src/formats/hand-in.ts";
import { StudentWork } from "../../www/src/state/homework/student-work.ts";
import { isNearName } from "../../www/src/state/names.ts";
import { suggestionsFor } from "../../www/src/state/teach/doubts.ts";
import { rosterOf } from "../../www/src/state/teach/roster.ts";
import { KEY, listOf, sent, TestClass } from "./class.js";

describe("with a class list", () => {
  test("a name finds its row in any usual form, and whoever sent nothing is missing", () => {
    const forms = [
      ["Student Alpha", "ALPHA,  student"],
      ["Студент Четвёртый", "четвертый студент"],
      ["Étudiant Łącki-Test", "Lacki Test Etudiant"],
      ["Студент Первый Отчество", "Первый Студент"],
      ["Студент Второй", "Второй Студент Отчество"],
      ["Студент П'ятий", "Пʼятий Студент"],
      [["Student Beta", undefined, "b@example.invalid", "20-17"], "B@example.invalid"],
      [["Student Gamma", undefined, "17-20"], "17-20"],
    ];
    const group = new TestClass(
      forms.map(([, typed], i) => sent(typed, String(i))),
      listOf(...forms.map(([listed]) => listed), "Student Absent"),
    );
    assert.deepEqual(group.answers, [
      ...forms.map(([listed], i) => `${[listed].flat()[0]}: ${i}`),
      "Student Absent: -",
    ]);
    assert.deepEqual(group.doubts, []);
    assert.equal(group.rows[0].counted.handIn.name, "ALPHA,  student");
  });

  test("a name that fits two rows is given to neither", () => {
    const group = new TestClass([sent("Студент Один", "1")], listOf("Студент Один Первый", "Студент Один Второй"));
    assert.deepEqual(group.answers, ["Студент Один Первый: -", "Студент Один Второй: -", "Студент Один: 1"]);
    assert.deepEqual(group.doubtKinds, ["ambiguous"]);
  });

  test("an unknown name gets suggestions, and once assigned takes its later hand-ins along, until undone", () => {
    const list = listOf("Student Gamma", "Student Delta", "Ученик Эпсилон");
    const group = new TestClass([sent("Studnet Delta", "1"), sent("Uchenik Epsilon", "2")], list);
    const suggested = (answer) => suggestionsFor(group.row(answer), rosterOf(group.data)).map(({ name }) => name);
    assert.deepEqual(group.doubtKinds, ["unknown", "unknown"]);
    assert.deepEqual([suggested("1"), suggested("2")], [["Student Delta"], ["Ученик Эпсилон"]]);
    group.decisions.merge(group.row("1"), group.row("Student Delta"));
    group.add(sent("Studnet Delta", "3", { day: 3 }));
    assert.equal(group.row("3").name, "Student Delta");
    group.decisions.setList(listOf(["Student Delta", "7"], ["Student Gamma", "8"]));
    assert.equal(group.row("3").listed.participant, "7");
    group.decisions.undo();
    group.decisions.undo();
    assert.deepEqual([group.row("3").listed, group.rows.length], [undefined, 5]);
  });

  test("Moodle's number decides between namesakes, whatever was typed", () => {
    const list = listOf(["Student A", "1", "a1@example.invalid"], ["Student A", "2", "a2@example.invalid"]);
    const received = [
      sent("Student A", "x", { from: ["2", "Student A"] }),
      sent("me", "y", { from: ["1", "Student A"] }),
    ];
    const group = new TestClass(received, list);
    assert.deepEqual(group.answers, ["Student A: y", "Student A: x"]);
    assert.equal(group.row("x").label, "Student A (a2@example.invalid)");
    assert.deepEqual(group.doubts, []);
  });

  test("namesakes without numbers are both kept for the teacher to assign", () => {
    const group = new TestClass(
      [sent("Student A", "x"), sent("Student A", "y", { day: 3 })],
      listOf("Student A", "Student A"),
    );
    assert.deepEqual(group.doubtKinds, ["ambiguous", "ambiguous"]);
    group.decisions.merge(group.row("x"), group.rows[0]);
    group.decisions.merge(group.row("y"), group.rows[1]);
    assert.deepEqual([group.answers, group.doubts], [["Student A: x", "Student A: y"], []]);
  });

  test("two participants never share a row by name", () => {
    const received = ["1", "2"].map((id) => sent("Student A", id, { from: [id, "Student A"] }));
    assert.deepEqual(new TestClass(received, listOf("Student A")).doubtKinds, ["ambiguous", "ambiguous"]);
  });

  test("a participant who signs with another's name keeps their row, and the teacher is warned", () => {
    const received = [
      sent("Student B", "own", { from: ["2", "Student B"] }),
      sent("B Student", "borrowed", { from: ["1", "Student A"] }),
    ];
    for (const list of [listOf(["Student A", "1"], ["Student B", "2"]), listOf("Student A", "Student B"), undefined]) {
      const group = new TestClass(received, list);
      assert.deepEqual(group.answers.sort(), ["Student A: borrowed", "Student B: own"]);
      const warnings = group.doubts.map(({ kind, row, other }) => [kind, row.name, other.name]);
      assert.deepEqual(warnings, [["borrowed", "Student A", "Student B"]]);
    }
  });

  test("the same file from two namesakes is called a copy", () => {
    const received = ["1", "2"].map((id) => sent("Student A", "x", { from: [id, "Student A"] }));
    assert.deepEqual(new TestClass(received, listOf(["Student A", "1"], ["Student A", "2"])).doubtKinds, ["copy"]);
  });

  test("another assignment's worksheet is noticed, and a group's folder is read by its names", () => {
    const received = ["A", "B"].map((letter) => sent(`Student ${letter}`, letter, { from: ["9", "Group One"] }));
    const group = new TestClass(received, listOf("Student A", "Student B"));
    assert.deepEqual([group.answers, group.doubts], [["Student A: A", "Student B: B"], []]);
    const other = new TestClass([sent("A", "x", { from: ["9", "Student A"] })], listOf(["Student A", "1"]));
    assert.deepEqual([other.answers, rosterOf(other.data).hasOtherNumbers], [["Student A: x"], true]);
  });

  test("a participant whose file cannot be read does not pass for absent", () => {
    const group = new TestClass([], listOf(["Student A", "1"]));
    const source = { file: "a.pdf", participant: { id: "1", name: "Student A" } };
    group.data.write([["aside", "x", { source, reason: { message: "intake-none" } }]]);
    assert.deepEqual(group.doubtKinds, ["unread"]);
    group.add(sent("Student A", "x"));
    assert.deepEqual(group.doubts, []);
  });
});

describe("without a class list", () => {
  test("a student's later hand-in replaces the earlier, in whichever order they come, and namesakes stay apart", () => {
    for (const sign of [(id) => ({ writer: id }), (id) => ({ from: [id, "Student A"] })]) {
      const received = [
        sent("Student A", "first", sign("1")),
        sent("student a", "second", { ...sign("1"), day: 4 }),
        sent("Student A", "namesake", { ...sign("2"), day: 3 }),
      ];
      for (const order of [received, received.toReversed()]) {
        const group = new TestClass(order);
        assert.deepEqual(
          group.answers.map((each) => each.split(": ")[1]),
          ["second", "namesake"],
        );
        assert.notEqual(group.rows[0].label.toLowerCase(), group.rows[1].label.toLowerCase());
        assert.ok(!group.doubtKinds.includes("several"));
      }
    }
  });

  test("version 1 hand-ins of one name are asked about, and the earlier can be chosen or split off", () => {
    const group = new TestClass([sent("Student A", "early"), sent("Student A", "late", { day: 3 })]);
    assert.deepEqual([group.answers, group.doubtKinds], [["Student A: late"], ["several"]]);
    group.decisions.splitReplaced(group.rows[0]);
    assert.deepEqual([group.answers, group.doubts], [["Student A: late", "Student A: early"], []]);
    group.decisions.undo();
    const [row] = group.rows;
    group.decisions.choose(row, row.handIns[1]);
    assert.deepEqual([group.answers, group.doubts], [["Student A: early"], []]);
    group.add(sent("Student A", "newest", { day: 4 }));
    assert.deepEqual([group.answers, group.doubtKinds], [["Student A: newest"], ["several"]]);
  });

  test("a name in another order can be merged, and either part split off again", () => {
    for (const position of [0, 1]) {
      const group = new TestClass([sent("Student A", "x"), sent("A Student", "y", { day: 3 })]);
      const [{ kind, row, other }] = group.doubts;
      assert.equal(kind, "alike");
      group.decisions.merge(row, other);
      assert.deepEqual([group.answers, group.doubts], [["A Student: y"], []]);
      const [merged] = group.rows;
      group.decisions.split(merged, merged.handIns[position]);
      assert.deepEqual([group.answers, group.doubts], [["A Student: y", "Student A: x"], []]);
    }
  });

  test("a hand-in that came both by Moodle and by e-mail makes one row", () => {
    const group = new TestClass([sent("A", "x"), sent("A", "x", { from: ["1", "Student A"] })]);
    assert.deepEqual([group.answers, group.doubts], [["Student A: x"], []]);
  });

  test("merges that two tabs closed into a ring lose nobody", () => {
    const group = new TestClass([sent("Student A", "x"), sent("Student B", "y", { day: 3 })]);
    const [one, other] = group.rows;
    group.decisions.merge(one, other);
    group.decisions.merge(other, one);
    assert.deepEqual(
      group.rows.map(({ handIns }) => handIns.length),
      [2],
    );
  });
});

describe("a student who signs in", () => {
  const workOn = (id) => {
    const entry = { state: {}, replace: (changes) => Object.assign(entry.state, changes) };
    return new StudentWork({ id, title: "T", feedback: false, questions: [] }, entry);
  };
  const answerAs = (work, name) => {
    work.signIn(name);
    work.answers.value.set(KEY, "1");
    return work.writeHandIn(work.answers.value);
  };
  const writerIn = (text) => writerOf(readHandIns(text)[0].output);
  globalThis.addEventListener ??= () => {};
  globalThis.removeEventListener ??= () => {};

  test("near names are those in another order, with a slip or an initial, or one word short", () => {
    for (const name of ["Alpha Student", "Student Alhpa", "Student Alpa", "S. Alpha", "Alpha", "Student Álpha Third"]) {
      assert.ok(isNearName("Student Alpha", name), name);
    }
    const far = [
      ["Student A", "Student B"],
      ["Student Alpha", "Student Beta"],
      ["20251", "20252"],
    ];
    for (const pair of far) assert.ok(!isNearName(...pair), String(pair));
  });

  test("is asked about a near name that has answers here, unless their own has some", () => {
    const work = workOn("near");
    answerAs(work, "Student McAlpha");
    assert.deepEqual(work.namesLike("mcalpha student"), ["Student McAlpha"]);
    assert.deepEqual(
      ["student  mcalpha", "Student Beta", ""].flatMap((name) => work.namesLike(name)),
      [],
    );
    assert.deepEqual(workOn("other").namesLike("McAlpha Student"), []);
    work.erase();
    assert.deepEqual(work.namesLike("McAlpha Student"), []);
  });

  test("keeps one writer's mark, also through a hand-in, and a namesake gets another", () => {
    const work = workOn("marks");
    const first = answerAs(work, "Student A");
    assert.equal(writerIn(answerAs(work, "student a")), writerIn(first));
    work.erase();
    assert.notEqual(writerIn(answerAs(work, "Student A")), writerIn(first));
    work.resume(first, assert.fail);
    assert.equal(writerIn(work.writeHandIn(work.answers.value)), writerIn(first));
  });
});
