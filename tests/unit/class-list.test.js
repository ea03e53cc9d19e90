import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { strFromU8, strToU8, unzipSync } from "fflate";
import {
  emptyColumnsOf,
  fillClassList,
  isClassList,
  likelyColumn,
  plainClassList,
  readClassList,
} from "../../www/src/formats/class-list.ts";
import { findHandIns } from "../../www/src/formats/hand-in-files.ts";
import { encoded, xlsxOf, zipOf } from "./office-files.js";

const stored = (name) => readFileSync(new URL(`../stored/${name}`, import.meta.url), "utf8");

/** As it comes back from storage. */
function listOf(content, name = "list.csv") {
  const { classList, refusal } = readClassList(name, content);
  assert.equal(refusal, undefined);
  const json = JSON.parse(JSON.stringify(classList));
  assert.ok(isClassList(json));
  return json;
}

const namesOf = (content) => listOf(content).students.map(({ name }) => name);
const result = (points, comment = "") => ({ points, comment });
function filled(content, results, name = "list.csv") {
  const { bytes, notes } = fillClassList(listOf(content, name), results, 7.5, "Week 1");
  assert.deepEqual([...bytes.subarray(0, 3)], [0xef, 0xbb, 0xbf]);
  return { lines: strFromU8(bytes.subarray(3)).split("\r\n").slice(0, -1), notes: notes.map(({ message }) => message) };
}

describe("Moodle's worksheet", () => {
  const ENGLISH = [
    'Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Online text","Last modified (grade)","Feedback comments"',
    '"Participant 2","Student B",b@example.invalid,"Submitted for grading -  - ",,100.00,Yes,"Wednesday, 23 December 2026, 6:31 AM",,-,',
    '"Participant 3","Student C",c@example.invalid,"No submission",,100.00,Yes,-,,-,',
  ];
  const RUSSIAN = [
    'Идентификатор,"Полное имя","Адрес электронной почты",Статус,Оценка,"Максимальная оценка","Оценка может быть изменена","Последнее изменение (ответ)","Последнее изменение (оценка)","Отзыв в виде комментария"',
    'Участник2,"Студент Б",b@example.invalid,"Ответы для оценки",,"100,00",Да,"среда, 23 декабря 2026, 06:31",-,',
  ];
  const fileOf = (lines) => strToU8(`\ufeff${lines.join("\n")}\n`);

  test("gets a scaled grade and a comment, and is otherwise as it was", () => {
    assert.deepEqual(listOf(fileOf(ENGLISH)).students[0], {
      name: "Student B",
      otherNames: ["b@example.invalid"],
      participant: "2",
    });
    assert.deepEqual(filled(fileOf(ENGLISH), [result(4.5, "Good"), undefined]), {
      lines: [ENGLISH[0], `${ENGLISH[1].replace(",,100", ",60,100")}Good`, ENGLISH[2]],
      notes: [],
    });
  });

  test("is still known with a column of the teacher's own in front", () => {
    const numbered = ENGLISH.map((line, i) => `${i || "No."},${line}`);
    assert.deepEqual(listOf(fileOf(numbered)).students, listOf(fileOf(ENGLISH)).students);
    assert.equal(filled(fileOf(numbered), [result(4.5)]).lines[1], numbered[1].replace(",,100", ",60,100"));
  });

  test("keeps its decimal comma, and goes back in Moodle's form whatever Excel made of it", () => {
    const expected = [RUSSIAN[0], RUSSIAN[1].replace(',,"100', ',"66,67","100')];
    const resaved = (separator) => RUSSIAN.join("\r\n").replace(/"([^"]*)"|,/g, (_, quoted) => quoted ?? separator);
    const files = [
      fileOf(RUSSIAN),
      encoded(resaved(";"), "windows-1251"),
      Buffer.from(`\ufeff${resaved("\t")}`, "utf16le"),
    ];
    for (const file of files) assert.deepEqual(filled(file, [result(5)]).lines, expected);
    // An older language pack has no word for this one heading.
    assert.equal(filled(RUSSIAN.join("\n").replace(",Оценка,", ",Grade,"), [result(5)]).lines[1], expected[1]);
  });

  test("in English gets a point even after a Russian Excel, since Moodle would drop what follows a comma", () => {
    const resaved = ENGLISH.join("\n").replace(/"([^"]*)"|,/g, (_, quoted) => quoted ?? ";");
    assert.match(filled(resaved.replaceAll("100.00", "100,00"), [result(5)]).lines[1], /,66\.67,/);
  });

  test("is known by its structure in another language, with any of its optional columns", () => {
    const before = [
      ["Nimi", "Student B", "Student C"],
      ["Osasto", "12", "12"],
    ];
    const workflow = ["Vaihe", "Ei arvioitu", "Julkaistu"];
    const submission = [
      ["Muokattu (palautus)", "23. joulukuuta 2026, 06.31", "-"],
      ["Teksti", "", "7"],
    ];
    for (let settings = 0; settings < 16; settings++) {
      const [hasNames, hasWorkflow, hasSubmissions, hasComments] = [1, 2, 4, 8].map((bit) => (settings & bit) > 0);
      const columns = (grade, comment) => [
        ["Tunniste", "Osallistuja 2", "Osallistuja 3"],
        ...(hasNames ? before : []),
        ["Tila", "Palautettu", "Ei palautusta"],
        ["Arvosana", grade, "3,00"],
        ["Maksimi", "10,00", "10,00"],
        ...(hasWorkflow ? [workflow] : []),
        ["Muutettavissa", "Kyllä", "Kyllä"],
        ...(hasSubmissions ? submission : []),
        ["Muokattu (arvosana)", "-", "23. joulukuuta 2026, 06.31"],
        ...(hasComments ? [["Palaute", comment, ""]] : []),
      ];
      const quoted = (cell) => (/[ ,]/.test(cell) ? `"${cell}"` : cell);
      const lines = (...cells) =>
        [0, 1, 2].map((row) =>
          columns(...cells)
            .map((column) => quoted(column[row]))
            .join(),
        );
      const file = fileOf(lines("", ""));
      assert.deepEqual(namesOf(file), hasNames ? ["Student B", "Student C"] : ["Osallistuja 2", "Osallistuja 3"]);
      assert.deepEqual(filled(file, [result(5, "Good")]), {
        lines: lines("6,67", "Good"),
        notes: hasComments ? [] : ["list-no-comments"],
      });
    }
  });

  test("in Ukrainian leaves a locked grade alone, and says how to replace an earlier one", () => {
    const lines = [
      'Ідентифікатор,Статус,Оцінка,"Максимальна оцінка","Оцінка може бути змінена","Востаннє змінювалося (оцінка)","Відгук - коментарем"',
      'Учасник2,Здано,"1,00","12,00",Ні,-,Було',
      'Учасник3,Здано,"1,00","12,00",Так,"23 грудня 2026, 06:31",Було',
    ];
    assert.deepEqual(filled(fileOf(lines), [result(5, "New"), result(7.5)]), {
      lines: [lines[0], lines[1], lines[2].replace('"1,00"', "12")],
      notes: ["list-locked", "list-graded-before"],
    });
  });

  test("with a scale gets the nearest item, and with no grade gets none", () => {
    const file = fileOf(
      ENGLISH.map((line) => line.replace("Maximum grade", "Scale").replace("100.00", '"Poor    Fair    Very good"')),
    );
    const grades = [0, 1.8, 2, 5.6, 5.7].map((points) => /- ",(.*?),/.exec(filled(file, [result(points)]).lines[1])[1]);
    assert.deepEqual(grades, ["Poor", "Poor", "Fair", "Fair", '"Very good"']);
    const ungraded = ENGLISH.map((line) => line.replace(/"Maximum grade",|100.00,/, ""));
    assert.deepEqual(filled(fileOf(ungraded), [result(5)]), { lines: ungraded, notes: ["list-no-grade"] });
  });

  test("for groups has no participants, since the zip's numbers are then the groups'", () => {
    const lines = ENGLISH.map((line, i) => line.replace(/,(Grade)?,(?="Max|100)/, `,${i ? "Team" : "Group"},$1,`));
    assert.deepEqual(
      listOf(fileOf(lines)).students.map(({ participant }) => participant),
      [undefined, undefined],
    );
  });

  test("keeps a comment and a student's text from being markup, a formula or an escape", () => {
    const lines = [ENGLISH[0], ENGLISH[1].replace('AM",,', 'AM","=1+1 ""a"",\nb\\",'), `${ENGLISH[2]}-ok`];
    const [, first, second] = filled(fileOf(lines), [result(0, '=A1 <b>"x"</b>\n<=2 \\')]).lines;
    assert.ok(first.includes(`,"'=1+1 ""a"",\nb\\ ",-,`));
    assert.ok(first.endsWith(',"&#61;A1 &lt;b&gt;&quot;x&quot;&lt;/b&gt;<br>&lt;&#61;2 &#92;"'));
    assert.ok(second.endsWith(',-,"&#45;ok"'));
  });

  test("gives the hand-ins in its online texts, and is not taken from a student", () => {
    const file = fileOf([
      ENGLISH[0],
      ENGLISH[1].replace('AM",,', `AM","${stored("hand-in-v1.txt").replaceAll('"', '""')}",`),
    ]);
    const [list, text] = findHandIns({ file: "Grades.csv", bytes: file });
    assert.equal(list.classList.form.kind, "moodle");
    assert.deepEqual([text.source.participant.id, text.handIn.name], ["2", "Студент 7"]);
    const given = [
      { file: "a.zip", bytes: zipOf({ "a.csv": file }) },
      { file: "B_2_assignsubmission_file_a.csv", bytes: file },
    ];
    assert.ok(given.flatMap(findHandIns).every(({ classList }) => classList === undefined));
  });

  test("of version 1 opens from storage", () => {
    const list = JSON.parse(stored("class-list-v1.json"));
    assert.ok(isClassList(list));
    assert.ok(
      strFromU8(fillClassList(list, [result(4.5)], 7.5).bytes).includes(ENGLISH[1].replace(",,100", ",60,100")),
    );
    assert.ok(!isClassList({ ...list, studentRows: [1, 99] }));
    assert.ok(!isClassList({ ...list, form: { ...list.form, gradeColumn: 1e9 } }));
  });
});

describe("another class list", () => {
  const NAMES = ["Student A", "Student B", "Student C"];
  const forms = {
    "one to a line": "Student A\r\n\r\n Student  B \nStudent C",
    "on one line": "Student A, Student B, Student C",
    "numbered, under a title": "Epidemics, autumn\n1. Student A\n2) Student B\n3 Student C",
    "cells with no heading": "1\tStudent A\tFirst year\n2\tStudent B\tFirst year\n3\tStudent C\tFirst year",
    "after a column that is the same for all": "First year;Student A\nFirst year;Student B\nFirst year;Student C",
    "in two columns with no heading": "Student,A\nStudent,B\nStudent,C",
    "in two columns": "ID,First name,Last name\n7,Student,A\n8,Student,B\n9,Student,C",
    "a register": "Ведомость;;\n;;\n№;Ф.И.О.;Балл\n1;2;3\n1;Student A;\n2;Student B;\n3;Student C;\n;Итого;3",
    "under an unknown heading": "Nro;Opiskelija\n1;Student A\n2;Student B\n3;Student C",
    "with Excel's hint": "sep=;\nStudent\nStudent A\nStudent B\nStudent C",
  };
  for (const [form, text] of Object.entries(forms))
    test(`is read ${form}`, () => assert.deepEqual(namesOf(text), NAMES));

  test("gives what else a student may sign with, but no row number or mark", () => {
    const text = "№;Фамилия;Имя;Отчество;Зачётка;Тест\n1;Студент;А;Аевич;0123;4,5\n2;Студент;Б;Бевна;0124;3";
    assert.deepEqual(listOf(text).students[0], { name: "Студент А Аевич", otherNames: ["Студент А", "0123"] });
    assert.deepEqual(namesOf(encoded("Étudiant A\nÉlève B", "windows-1252")), ["Étudiant A", "Élève B"]);
    assert.deepEqual(namesOf("20231\n20232"), ["20231", "20232"]);
    assert.deepEqual(namesOf("Student 1\nStudent 2"), ["Student 1", "Student 2"]);
  });

  test("comes back with its columns, its separator and the marks, and with no formula", () => {
    assert.deepEqual(filled("Name;Note\n=Student A;-5\nStudent B", [result(4.5, "@home"), undefined]).lines, [
      'Name;Note;"Week 1";"Out of";Comment',
      `"'=Student A";-5;4,5;7,5;'@home`,
      '"Student B";;;;',
    ]);
    assert.deepEqual(filled("Student A\nStudent B", [undefined, result(1)], "").lines, [
      '"Student A",,',
      '"Student B",1,7.5',
    ]);
    const again = plainClassList([{ name: "Student A", otherNames: ["a1"], participant: "2" }]);
    assert.deepEqual(again.students, [{ name: "Student A", otherNames: ["a1"] }]);
    assert.match(strFromU8(fillClassList(again, [result(1)], 2).bytes), /\n"Student A",a1,1,2/);
  });

  test("from Canvas gets a column with its points possible, or fills the one that has the title", () => {
    const lines = [
      'Student,ID,"SIS User ID","SIS Login ID",Section,"Week 0 (5)","Current Score"',
      ',,,,,"Manual Posting",',
      '"    Points Possible",,,,,10.00,"(read only)"',
      '"B, Student",41,s2,b,One,3.00,30.00',
      '"Student, Test",99,,x,One,,',
    ];
    const text = lines.join("\n");
    assert.deepEqual(listOf(text).students, [
      { name: "B, Student", otherNames: ["Student B", "s2", "b"], participant: "canvas:41" },
    ]);
    const added = ['"Week 1"', "", "7.5", "4.5", ""];
    assert.deepEqual(
      filled(text, [result(4.5)]).lines,
      lines.map((line, i) => `${line},${added[i]}`),
    );
    assert.equal(filled(text.replace("Week 0", "Week 1"), [result(4.5)]).lines[3], lines[3].replace("3.00", "6"));
  });

  test("in a workbook comes back in that workbook, with its formulas and formats", () => {
    const rows = `<row r="2" spans="1:2"><c r="B2" t="s"><v>0</v></c></row>
      <row r="4"><c r="A4"><f>1+0</f><v>1</v></c><c r="B4" s="3" t="s"><v>1</v></c><c r="C4" s="3"/><c r="G4" s="3"/></row>`;
    const file = xlsxOf(rows, ["<t>ПІБ</t>", "<r><t>Student </t></r><r><t>A&apos;B</t></r>"]);
    const { name, bytes } = fillClassList(listOf(file, "list.xlsx"), [result(4.5, "=1<2")], 7.5, "Week 1");
    assert.equal(name, "list - marked.xlsx");
    const list = listOf(bytes);
    assert.deepEqual(list.rows, [
      [],
      ["", "ПІБ", "Week 1", "Out of", "Comment"],
      [],
      ["1", "Student A'B", "4.5", "7.5", "=1<2"],
    ]);
    const sheet = strFromU8(unzipSync(bytes)["xl/worksheets/sheet2.xml"]);
    assert.deepEqual(sheet.match(/[A-G]4/g), ["A4", "B4", "C4", "D4", "E4", "G4"]);
    assert.deepEqual(sheet.match(/<f>.*?<\/f>/g), ["<f>1+0</f>"]);
  });

  test("is refused with its cause", () => {
    const cases = [
      ["", "list-no-names"],
      ["1,2.5\n2,3.5", "list-no-names"],
      ['Name\n"Student A\nStudent B', "list-open-quote"],
      [strToU8("%PDF-1.7"), "list-other-format"],
      [zipOf({ "content.xml": "" }), "list-other-format"],
      [Array.from({ length: 5001 }, (_, i) => `Student ${i}`).join("\n"), "list-too-large"],
      [",".repeat(2e6), "list-too-large"],
      [xlsxOf('<row r="1048576"><c r="A1048576"><v>1</v></c></row>'), "list-too-large"],
    ];
    for (const [content, message] of cases) assert.deepEqual(readClassList("a", content), { refusal: { message } });
  });

  test("is told from a student's note among dropped files", () => {
    const drop = (file, text) => findHandIns({ file, bytes: strToU8(text) })[0];
    assert.equal(drop("a.txt", NAMES.join("\n")).classList.students.length, 3);
    for (const note of [
      "Dear teacher,\nhere is my work\nThank you\nStudent A",
      "Name: Student A\n1. 0.27\n2. 14",
      "Name\nStudent A\nk = 1.76\nx = 0.3",
    ]) {
      assert.deepEqual(drop("a.txt", note).refusal, { message: "intake-none" });
    }
    assert.equal(drop("form.csv", `Name,Answer\nStudent A,"${stored("hand-in-v1.txt")}"`).handIn.name, "Студент 7");
  });
});

describe("a list's own empty columns", () => {
  test("are offered, and one that is headed like marks takes the points", () => {
    const list = listOf("ФИО;Подпись;ДЗ 0;ДЗ 1;Week 1\nСтудент А;;5;;\nСтудент Б;;;;\n");
    const columns = emptyColumnsOf(list);
    assert.deepEqual(
      columns.map(({ heading }) => heading),
      ["Подпись", "ДЗ 1", "Week 1"],
    );
    assert.deepEqual(
      [likelyColumn(columns, "Other"), likelyColumn(columns, "week 1"), likelyColumn(columns.slice(0, 1), "")],
      [3, 4, undefined],
    );
    const { bytes } = fillClassList(list, [result(2.5, "Good")], 3, "Other", 3);
    assert.deepEqual(strFromU8(bytes.subarray(3)).replaceAll('"', "").split("\r\n").slice(0, 3), [
      "ФИО;Подпись;ДЗ 0;ДЗ 1;Week 1;Comment",
      "Студент А;;5;2,5;;Good",
      "Студент Б;;;;;",
    ]);
  });

  test("are not those with formulas, keep their format, and are counted by a sum", () => {
    const texts = (...cells) => cells.map((text) => `<c t="str"><v>${text}</v></c>`).join("");
    const sums = '<c><f>SUM(B2)</f><v>0</v></c><c><f t="shared" si="0"/><v></v></c>';
    const rows = `<row>${texts("Name", "HW 1", "Total", "Grade")}</row><row>${texts("Student A")}<c s="4"/>${sums}</row>`;
    const list = listOf(xlsxOf(rows), "list.xlsx");
    assert.deepEqual(emptyColumnsOf(list), [{ column: 1, heading: "HW 1" }]);
    const sheet = strFromU8(
      unzipSync(fillClassList(list, [result(2)], 3, "Week 1", 1).bytes)["xl/worksheets/sheet2.xml"],
    );
    assert.ok(
      sheet.includes('<c r="B2" s="4"><v>2</v></c><c><f>SUM(B2)</f></c><c><f t="shared" si="0"/></c></row>'),
      sheet,
    );
  });
});
