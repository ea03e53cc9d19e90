/** From Moodle's zip and worksheet to the worksheet with the marks in it. */

import { strToU8, zipSync } from "fflate";
import { button, fileOf, loadCore, stored } from "./classroom.js";
import { download, expect, test } from "./fixtures.js";
import { changeLanguage, say } from "./languages.js";

const STILL_ILL = stored("exercise-v1.exercise");
const ASSIGNMENT = {
  id: "week",
  title: "Week 1",
  feedback: false,
  questions: [
    [STILL_ILL, 5],
    ["what-survives@1", 3],
  ],
};

const WORKSHEETS = {
  en: {
    heading:
      'Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"',
    row: (id, name) => `"Participant ${id}","${name}",s${id}@example.invalid,Submitted,,100.00,Yes,-,-,`,
    student: "Student",
    question: "Question",
    decimalMark: ".",
  },
  ru: {
    heading:
      'Идентификатор,"Полное имя","Адрес электронной почты",Статус,Оценка,"Максимальная оценка","Оценка может быть изменена","Последнее изменение (ответ)","Последнее изменение (оценка)","Отзыв в виде комментария"',
    row: (id, name) => `Участник${id},"${name}",s${id}@example.invalid,Сдано,,"100,00",Да,-,-,`,
    student: "Студент",
    question: "Вопрос",
    decimalMark: ",",
  },
};

/** Positions in the class of 30. Every third student has the number wrong, and the second namesake is one of them. */
const NAMESAKES = [1, 3];
const ABSENT = 4;
const REORDERED = 5;
const ONLINE_TEXT = 7;
const EXPLAINERS = [0, 2];
const isWrong = (i) => i % 3 === 0;

async function moodleFiles(language) {
  const { _Exercise, _writeHandIn } = await loadCore();
  const exercise = new _Exercise(STILL_ILL, {});
  const { heading, row, student, decimalMark } = WORKSHEETS[language];
  const names = Array.from({ length: 30 }, (_, i) => `${student} ${10 + (NAMESAKES.includes(i) ? NAMESAKES[0] : i)}`);
  const entries = names.flatMap((listed, i) => {
    if (i === ABSENT) return [];
    const name = i === REORDERED ? listed.split(" ").reverse().join(" ") : listed;
    // y' = -g y gives exp(-2 g), with the g of the name as it was typed.
    const [, rate] = /rate (\d+(\.\d+)?)/.exec(exercise.sheet(ASSIGNMENT.id, name).question);
    const number = (isWrong(i) ? 0.99 : Math.exp(-2 * rate)).toFixed(4).replace(".", decimalMark);
    const answers = [["still-ill@1", number], ...(EXPLAINERS.includes(i) ? [["what-survives@1", "The peak."]] : [])];
    const text = _writeHandIn({ assignment: ASSIGNMENT.id, name, language, time: "2025-03-01T10:00:00Z", answers });
    const folder = `${listed}_${100 + i}_assignsubmission`;
    return i === ONLINE_TEXT
      ? [[`${folder}_onlinetext/onlinetext.html`, strToU8(`<p>${text.replaceAll("\n", "<br>")}</p>`)]]
      : [[`${folder}_file/work.txt`, strToU8(text)]];
  });
  const worksheet = `\uFEFF${[heading, ...names.map((name, i) => row(100 + i, name))].join("\n")}\n`;
  return [fileOf("submissions.zip", zipSync(Object.fromEntries(entries))), fileOf("Grades.csv", worksheet)];
}

const cellsOf = (line) =>
  Array.from(line.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g), ([, quoted, bare]) => quoted ?? bare);

async function openMarking(page, open) {
  await page.addInitScript((json) => {
    if (location.protocol !== "about:") localStorage.setItem("epilab.v1.assignment.week", json);
  }, JSON.stringify(ASSIGNMENT));
  await open("#/teach/mark");
}

for (const language of ["en", "ru"]) {
  test(`a class of 30 goes from Moodle's zip to its filled worksheet, in ${language}`, async ({ page, open }) => {
    const { heading, student, decimalMark } = WORKSHEETS[language];
    await openMarking(page, open);
    if (language !== "en") await changeLanguage(page, language);

    // But for the explanations, this and the download are the only two actions.
    await page.getByLabel(say(language, "marks-choose")).setInputFiles(await moodleFiles(language));
    await expect(page.locator(".marking-status")).toHaveText(/: 29\.$/);
    await expect(page.locator(".still-open li")).toHaveText([/: 2\./, new RegExp(`\\(1\\): ${student} 14\\.`)]);
    await expect(page.locator(".doubts, .aside")).toHaveCount(0);

    await button(page, say(language, "class-mark-them")).click();
    await expect(page.locator(".whose")).toContainText(`${student} 10`);
    await page.keyboard.type(`1${decimalMark}5`);
    await page.keyboard.press("Tab");
    await page.keyboard.type("Say why\n");
    await expect(page.locator(".whose")).toContainText(`${student} 12`);
    await expect(page.locator(".still-open li").first()).toHaveText(/: 1\./);
    await button(page, "Say why").click();
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.type("3\n");
    await expect(page.locator(".whose")).toHaveText(say(language, "class-all-marked"));

    await page.reload();
    const filled = String(await download(page, button(page, say(language, "class-download-worksheet"))));
    const [first, ...rows] = filled.replace("\uFEFF", "").trim().split(/\r?\n/).map(cellsOf);
    assertGrades(rows, language);
    expect(first).toEqual(cellsOf(heading));
  });
}

function assertGrades(rows, language) {
  const { decimalMark, question } = WORKSHEETS[language];
  const ownMarks = { 0: 1.5, 2: 3 };
  const expected = Array.from({ length: 30 }, (_, i) => [
    `s${100 + i}@example.invalid`,
    i === ABSENT ? "" : (100 * ((isWrong(i) ? 0 : 5) + (ownMarks[i] ?? 0))) / 8,
    i in ownMarks ? `${question} 2: Say why` : "",
  ]);
  const numberIn = (cell) =>
    new RegExp(`^\\d+([${decimalMark}]\\d+)?$`).test(cell) ? Number(cell.replace(",", ".")) : cell;
  expect(rows.map((cells) => [cells[2], numberIn(cells[4]), cells[9]])).toEqual(expected);
}

test("two tabs share a class, and with storage blocked the teacher's file brings it back", async ({ page, open }) => {
  await openMarking(page, open);
  const other = await page.context().newPage();
  await other.addInitScript("Object.defineProperty(window, 'indexedDB', { get() { throw new Error('blocked'); } })");
  await other.goto(page.url());
  await other.getByLabel("Choose files").setInputFiles(await moodleFiles("en"));
  await expect(page.locator(".class tbody tr")).toHaveCount(30);
  await expect(other.locator(".warning")).toContainText("storage is blocked or full");
  await expect(other.locator(".class tbody tr")).toHaveCount(30);
  const file = await download(other, other.locator(".warning button"));

  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Erase this class from the browser").click();
  for (const tab of [page, other]) await expect(tab.locator(".class")).toHaveCount(0);
  await page.getByLabel("Choose files").setInputFiles(fileOf("mine.json", file));
  await expect(page.locator(".class tbody tr")).toHaveCount(30);
  await expect(page.locator(".reminder")).toHaveText(say("en", "class-saved"));
});
