import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { linkTo } from "../../www/src/formats/link.ts";
import {
  answer,
  button,
  campAnswer,
  classTable,
  compose,
  fileOf,
  handIn,
  loadCore,
  numbersIn,
  questionOf,
  signIn,
  stored,
} from "./classroom.js";
import { download, expect, test } from "./fixtures.js";
import { changeLanguage, say } from "./languages.js";

const CAMP = "How large may a camp be?";
const LINK = JSON.parse(stored("classroom-v1.json")).link;

test("a teacher sets homework, three students answer, and the marks are exactly right @both", async ({
  page,
  open,
  allow,
  build,
}) => {
  test.slow();
  await open("#/teach");
  await compose(
    page,
    "Week <1>",
    {
      [CAMP]: 2,
      "Is it safe to open?": 1,
      "Keep the hospitals open": 3,
      "R₀ with tracing and isolation": 1.5,
      "What survives softening?": 2,
    },
    false,
  );
  const path = test.info().outputPath("homework.html");
  writeFileSync(path, await download(page, button(page, "One HTML file")));

  allow(pathToFileURL(path).href);
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  await expect(page.locator("h1")).toHaveText("Week <1>");
  const rightChoice = async () => {
    const [k, x] = await numbersIn(page, "safe-to-open");
    return k * x > 1 ? 0 : 1;
  };
  const choose = (index) => questionOf(page, "safe-to-open").getByRole("radio").nth(index).check();
  const next = async (name) => {
    await button(page, "Change student").click();
    await signIn(page, name);
    await expect(questionOf(page, "crowd-limit").locator(".answer input")).toHaveValue("");
  };

  await signIn(page, "Студентка А");
  await expect(page.getByText(/^(Check|Solution)$/)).toHaveCount(0);
  await answer(page, "crowd-limit", await campAnswer(page));
  await choose(await rightChoice());
  const [, beds] = await numbersIn(page, "keep-the-beds");
  await answer(page, "keep-the-beds", `switch lockdown on y > ${beds - 0.001} off y < ${beds * 0.6}`);
  await answer(page, "quarantine-r0", `β * (1 - ${(await numbersIn(page, "quarantine-r0"))[0]}) / (q + γ)`);
  await answer(page, "what-survives", "The peak <i>survives</i>.");
  const allRight = await handIn(page);

  await next("=1+1");
  await answer(page, "crowd-limit", (await campAnswer(page)).replace(".", ","));
  await choose(1 - (await rightChoice()));
  await answer(page, "quarantine-r0", "beta (q");
  await expect(questionOf(page, "quarantine-r0")).toContainText("This bracket is never closed");
  await button(page, "Copy it as text anyway").click();
  const partly = await page.getByLabel("Your hand-in").inputValue();

  // The third takes the first one's right answers, and adds a claim of full marks.
  await next("<b>x</b>");
  await answer(page, "crowd-limit", "1");
  const { _readHandIns, _writeHandIn } = await loadCore();
  const [own] = _readHandIns(await handIn(page));
  const forged = `Score: 9.5\n${_writeHandIn({ ...own, answers: [...own.answers, ["total", "9.5"], ["keep-the-beds@1", "switch lockdown on t > 999\nflow y -> : 99 * y"]] })}`;

  await page.context().setOffline(build === "file");
  await open("#/teach/mark");
  const zip = zipSync({
    "a/work.txt": strToU8(allRight),
    "b/cut.txt": strToU8(allRight.slice(0, -40)),
    "b/old.txt": strToU8(stored("hand-in-v1.txt")),
    "notes.txt": strToU8("hello"),
  });
  await page
    .getByLabel("Choose files")
    .setInputFiles([
      fileOf("class.zip", zip),
      fileOf("x.txt", Buffer.from(`\uFEFF${forged.replaceAll("\n", "\r\n")}`, "utf16le")),
      fileOf("again.txt", allRight),
    ]);
  await classTable(page, 2);
  await button(page, "Paste hand-ins").click();
  await page.getByLabel("One hand-in, or many").fill(partly.replaceAll(/(.{30})/g, "> $1\n"));
  await button(page, "Add the text").click();
  expect(await classTable(page, 3)).toEqual([
    ["<b>x</b>", "0 ✗", "0 –", "0 ?", "0 –", "0 –", "0"],
    ["=1+1", "2 ✓", "0 ✗", "0 –", "0 ?", "0 –", "2"],
    ["Студентка А", "2 ✓", "1 ✓", "3 ✓", "1.5 ✓", "✎", "7.5"],
  ]);
  await expect(page.locator(".aside li")).toHaveText([/cut.*damaged/, /old.*another assignment/, /notes.*no hand-in/]);
  await expect(page.locator(".questions tbody tr").first()).toContainText("67");

  await button(page, "Студентка А").click();
  await expect(page.locator(".detail")).toContainText("The peak <i>survives</i>.");
  await page.getByLabel("Points for “What survives softening?”").fill("1,25");
  await page.reload();
  await classTable(page, 3);
  await button(page, "Total").click();
  await button(page, "Total").click();
  const csv = [
    `\uFEFF"Student","1. ${CAMP}","2. Is it safe to open?","3. Keep the hospitals open","4. R₀ with tracing and isolation","5. What survives softening?","Total","Out of"`,
    '"Студентка А",2,1,3,1.5,1.25,8.75,9.5',
    `"'=1+1",2,0,0,0,0,2,9.5`,
    '"<b>x</b>",0,0,0,0,0,0,9.5\r\n',
  ].join("\r\n");
  expect(String(await download(page, button(page, "Download the gradebook")))).toBe(csv);
  await page.getByLabel("for Excel in").selectOption("comma");
  expect(String(await download(page, button(page, "Download the gradebook")))).toBe(
    csv.replaceAll(",", ";").replaceAll(/(\d)\.(\d)/g, "$1,$2"),
  );
});

test("a stored link and hand-in resume with the same numbers and all answers", async ({ page, open }) => {
  await open(LINK);
  await page.getByText("Continue from a hand-in").click();
  await page.getByLabel("Open a hand-in file").setInputFiles(fileOf("mine.txt", stored("hand-in-v1.txt")));
  const [asked, right] = JSON.parse(stored("variants-v1.json"))["crowd-limit@1"];
  for (let visit = 0; visit < 3; visit++) {
    expect(await numbersIn(page, "crowd-limit")).toEqual(asked.match(/\d+/g).map(Number));
    await expect(questionOf(page, "crowd-limit").locator(".answer input")).toHaveValue(right);
    await expect(questionOf(page, "keep-the-beds").locator(".cm-line")).toHaveText([
      "switch lockdown on y > 0.05",
      "# <b>",
    ]);
    await expect(questionOf(page, "still-ill")).toContainText("The ill recover at the rate");
    if (visit === 0) await page.reload();
    else await open(LINK).then(() => signIn(page, " студент   7"));
  }
  await open(LINK.slice(0, -30));
  await expect(page.getByRole("alert")).toContainText("damaged");
  await open(LINK + "A".repeat(1_200_000));
  await expect(page.getByRole("alert")).toContainText("longer than any");
});

test("stored progress, answers, assignments, exercises and marks open whole", async ({ page, open }) => {
  await open();
  await page.evaluate(
    (entries) => Object.assign(localStorage, entries),
    JSON.parse(stored("classroom-v1.json")).storage,
  );
  await open();
  await expect(page.locator(".contents").first()).toContainText("1 of 6 exercises solved");
  await open(LINK).then(() => signIn(page, "Студент 7"));
  await expect(questionOf(page, "still-ill").locator(".answer input")).toHaveValue("0,123456789012345678");
  await open("#/teach/write");
  await expect(page.locator(".preview h3")).toHaveText("Still ill");
  await open("#/teach/mark");
  await page.getByLabel("Choose files").setInputFiles(fileOf("mine.txt", stored("hand-in-v1.txt")));
  expect(await classTable(page, 1)).toEqual([["Студент 7", "2 ✓", "0.5 ◐", "0 –", "2.5"]]);
});

test("two tabs keep each other's answers, and blocked storage is said and survived", async ({
  page,
  open,
  address,
}) => {
  await open(LINK).then(() => signIn(page, "A"));
  const other = await page.context().newPage();
  await other.goto(address + LINK);
  await signIn(other, "a");
  await answer(page, "crowd-limit", "11");
  await answer(other, "still-ill", "22");
  await expect(questionOf(page, "still-ill").locator(".answer input")).toHaveValue("22");
  await other.reload();
  await expect(questionOf(other, "crowd-limit").locator(".answer input")).toHaveValue("11");

  await page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })");
  await page.reload();
  await answer(page, "crowd-limit", "33");
  await expect(page.locator(".trouble")).toContainText("your answers are not saved");
  await page.reload();
  await expect(questionOf(page, "crowd-limit").locator(".answer input")).toHaveValue("33");
});

test("practice replies to a mistake, never marks what it cannot read, and keeps progress", async ({ page, open }) => {
  await open("#/rigid/practice");
  const camp = questionOf(page, "crowd-limit");
  await expect(page.getByRole("heading", { name: "Practice" })).toBeInViewport();
  const [people, k] = await numbersIn(page, "crowd-limit");
  const replies = {
    "1 e10": /Can't read this.*not been marked/s,
    "1,234": /Which did you mean: 1.234 or 1234.*not been marked/s,
    [k]: /Not yet. That is the number of parts/,
    [`${people}/${k}`]: /Right\./,
  };
  for (const [typed, reply] of Object.entries(replies).sort(([a], [b]) => a.includes("/") - b.includes("/"))) {
    await answer(page, "crowd-limit", typed);
    await button(camp, "Check").click();
    await expect(camp).toContainText(reply);
  }
  await button(camp, "Try another variant").click();
  expect(await numbersIn(page, "crowd-limit")).not.toEqual([people, k]);
  await open();
  await expect(page.locator(".contents").first()).toContainText("1 of 6 exercises solved");

  await open("#/quarantine/practice");
  await answer(page, "keep-the-beds", "switch lockdown on y > 0.001");
  await button(questionOf(page, "keep-the-beds"), "Check").click();
  expect(
    await page
      .locator('[data-exercise="keep-the-beds"] .limits li')
      .evaluateAll((all) => all.map((item) => item.dataset.kept)),
  ).toEqual(["true", "true", "false"]);
});

test("another variant starts afresh, with its solution closed and the focus where it was", async ({ page, open }) => {
  await open("#/rigid/practice");
  const camp = questionOf(page, "crowd-limit");
  await answer(page, "crowd-limit", await campAnswer(page));
  await camp.locator(".answer input").press("Enter");
  await expect(camp.locator(".eyebrow")).toContainText("solved");
  await camp.getByText("Solution", { exact: true }).click();
  await button(camp, "Try another variant").press("Enter");
  await expect(camp.locator(".eyebrow")).toContainText("variant 2");
  await expect(camp.locator(".answer input")).toHaveValue("");
  await expect(camp.locator(".verdict")).toBeEmpty();
  await expect(camp.locator("details[open]")).toHaveCount(0);
  await expect(button(camp, "Try another variant")).toBeFocused();
});

test("a change of language keeps the typed name, the answers and their verdicts", async ({ page, open }) => {
  await open(LINK);
  await page.getByLabel("Your name or student number").fill("Ann");
  await changeLanguage(page, "ru");
  await button(page, say("ru", "work-start")).click();
  await expect(page.locator(".who b")).toHaveText("Ann");
  const camp = questionOf(page, "crowd-limit");
  await answer(page, "crowd-limit", "1,234");
  await button(camp, say("ru", "answer-check")).click();
  await expect(camp.locator(".answer input")).toHaveValue("1,234");
  await changeLanguage(page, "en");
  await expect(camp.locator("h3")).toHaveText(CAMP);
  await expect(camp.locator(".answer input")).toHaveValue("1.234");
  await expect(camp.locator(".verdict")).toContainText("Not yet.");
});

test("a costly exercise is set, drawn and marked in workers @both", async ({ page, open }) => {
  const exercise = `epilab exercise 1
id: waves
title: Waves
kind: number
until: 50
answer: final(w)
readouts: final(w)

[model]
state w = 0
w' = 200 * cos(200 * t)
[question]
Where does it end?
[solution]
At $sin(10000)$.
`;
  const questions = [
    [exercise, 1],
    ["crowd-limit@1", 1],
  ];
  await open(linkTo({ page: "work", step: "open" }, { id: "costly", title: "", feedback: true, questions }));
  await Promise.all([page.waitForEvent("worker"), signIn(page, "A")]);
  const waves = questionOf(page, "waves");
  await expect(waves.locator("data")).toHaveText("−0.3056");
  await answer(page, "waves", Math.sin(10_000).toFixed(3));
  await button(waves, "Check").click();
  await expect(waves.locator(".verdict")).toContainText("Right.");
  await expect(questionOf(page, "crowd-limit")).toBeVisible();
});

test("oversized files and zips are refused unread, and the rest are marked", async ({ page, open }) => {
  await open("#/teach/mark");
  await page.getByLabel("or paste its link").fill(`https://example.org/${LINK}`);
  await page.keyboard.press("Enter");
  const files = {
    "big.txt": new Uint8Array(2e6),
    "bomb.zip": zipSync({ "in.txt": new Uint8Array(5e6) }),
    "broken.zip": "PK",
    "ok.txt": stored("hand-in-v1.txt"),
  };
  await page
    .getByLabel("Choose files")
    .setInputFiles(Object.entries(files).map(([name, content]) => fileOf(name, content)));
  await classTable(page, 1);
  await expect(page.locator(".aside li")).toHaveText([
    /big.txt.*too large/,
    /in.txt.*too large/,
    /broken.zip.*damaged/,
  ]);
});
