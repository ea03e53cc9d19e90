import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { answer, button, classTable, fileOf, numbersIn, questionOf, stored } from "./classroom.js";
import { blockStorage, built, download, expect, stepOf, test } from "./fixtures.js";
import { changeLanguage, say } from "./languages.js";

test.describe("in a browser set to Ukrainian", () => {
  test.use({ locale: "uk-UA" });

  test("the language follows the browser, the reader's choice and the address, in that order", async ({
    page,
    open,
  }) => {
    const language = (code) => expect(page.locator("html")).toHaveAttribute("lang", code);
    await open();
    await language("uk");
    await expect(page.locator(".headline")).toContainText(say("uk", "number-peak"));
    await changeLanguage(page, "en");
    await open("?lang=xx");
    await language("en");
    await open("?lang=ru");
    await language("ru");
    await changeLanguage(page, "uk");
    expect(page.url()).not.toContain("lang=");
  });
});

test("in Russian every number has a decimal comma", async ({ page, open }) => {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      window.written.push(args[0]);
      fillText.apply(this, args);
    };
  });
  const four = await open("?lang=ru#/rigid/four");
  await expect(four.number("number-peak")).toHaveText("1 535");
  await four.root.locator(".reveal").click();
  await expect(four.field("k")).toHaveValue("1,1");
  await four.button("k = 1,5").click();
  await expect(four.field("k")).toHaveValue("1,5");
  await four.root.locator(".more").click();
  await four.button(say("ru", "tool-table")).click();
  const csv = String(await download(page, four.root.getByRole("button", { name: "CSV" })));
  expect(csv.split("\r\n")[1]).toMatch(/^0;1;0,9999;/);
  await page.locator(".practice").scrollIntoViewIfNeeded();
  await expect(page.locator("main [aria-busy=true]")).toHaveCount(0);

  // Model text is code, and keeps its points.
  const shown = () =>
    page.locator("main").evaluate((main) => {
      const copy = document.implementation.createHTMLDocument().importNode(main, true);
      for (const code of copy.querySelectorAll("pre, code, .editor")) code.remove();
      const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
      const texts = [...window.written, ...[...main.querySelectorAll("[type=text]")].map(({ value }) => value)];
      while (walker.nextNode()) texts.push(walker.currentNode.data);
      return texts.join(" ");
    });
  expect((await shown()).match(/\d,\d/g).length).toBeGreaterThan(100);
  expect((await shown()).match(/.{0,30}\d\.\d.{0,30}/g)).toBeNull();

  const lab = await open("?lang=ru#/lab/host-vector");
  await expect(lab.number("r0")).toContainText(",");
  expect(await lab.text.read()).toContain(`# ${say("ru", "comment-host-vector-1")}`);
  await lab.text.fill("param b = 0.00005 in 0.0001 .. 1\nstate S = 1");
  await expect(page.locator(".problems")).toContainText("0,0001");
  await lab.text.fill("state S = 0.9\nstate I = 0.1\ninfect S -> I : 0.5 * S * I\nflow I -> : 0.25 * I");
  await expect(page.locator("epi-diagram")).toContainText("0,25");
  expect((await shown()).match(/.{0,30}\d\.\d.{0,30}/g)).toBeNull();
});

test("a change of language keeps the reader's place and work, even with storage blocked @both", async ({
  page,
  open,
}) => {
  await page.addInitScript(blockStorage);
  const step = await open("#/beyond/sir");
  await page.locator(".practice").scrollIntoViewIfNeeded();
  await answer(page, "r0-from-growth", "1.25");
  await questionOf(page, "r0-from-growth").locator("summary").first().click();
  await step.root.locator(".prediction [data-right]").click();
  await step.button("Table").click();
  await step.root.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top + 200));
  const place = () =>
    step.root.evaluate((element) => (48 - element.getBoundingClientRect().top) / element.offsetHeight);
  const before = await place();

  await changeLanguage(page, "ru");
  expect(await place()).toBeCloseTo(before, 2);
  await expect(page.locator(".masthead select")).toBeFocused();
  await expect(step.button(say("ru", "beyond-exponential"))).toHaveAttribute("aria-pressed", "true");
  await expect(step.root.locator(".reply:visible")).toContainText(say("ru", "predict-right"));
  await expect(step.root.locator(".data")).toBeVisible();
  await expect(questionOf(page, "r0-from-growth").locator(".answer input")).toHaveValue("1.25");
  await expect(questionOf(page, "r0-from-growth").locator("details[open]")).toHaveCount(1);

  // The draft is still being typed.
  await page.locator('.masthead [href="#/lab"]').click();
  await expect(page.locator(".lab")).toBeVisible();
  await stepOf(page).text.fill("state mine = 1");
  await changeLanguage(page, "uk");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("lang", "uk");
  await expect(page.locator(".cm-content")).toHaveText("state mine = 1");
});

test("a student answers in Russian on an exported page, and the teacher marks in English", async ({
  page,
  open,
  allow,
}, info) => {
  await open("?lang=uk#/teach");
  const { link } = JSON.parse(stored("classroom-v1.json"));
  await page.getByLabel(say("uk", "teach-paste-link")).fill(link);
  await page.keyboard.press("Enter");
  const path = info.outputPath("homework.html");
  writeFileSync(path, await download(page, button(page, say("uk", "share-file"))));
  allow(pathToFileURL(path).href);

  // The lessons' text is there in the teacher's language alone.
  await page.goto(`${pathToFileURL(path).href}#/soft`);
  await expect(page.locator(".prose").first()).toHaveAttribute("lang", "uk");
  await expect(page.locator(".prose").first()).toContainText("ліжок");

  await page.goto(pathToFileURL(path).href);
  await page.getByLabel("Your name or student number").fill("Студент 7");
  await changeLanguage(page, "ru");
  await button(page, say("ru", "work-start")).click();
  const [asked] = JSON.parse(stored("variants-v1.json"))["crowd-limit@1"];
  const [people, k] = asked.match(/\d+(\.\d+)?/g).map(Number);
  await expect(questionOf(page, "crowd-limit")).toContainText(/[а-я]{5}/);
  expect(await numbersIn(page, "crowd-limit")).toEqual([people, k]);
  // In English this could be thousands.
  await answer(page, "crowd-limit", (people / k).toFixed(3).replace(".", ","));
  await changeLanguage(page, "en");
  await button(questionOf(page, "crowd-limit"), "Check").click();
  await expect(questionOf(page, "crowd-limit").locator(".verdict")).toHaveAttribute("data-status", "right");
  await changeLanguage(page, "ru");
  const rate = Number(/rate (\d(,\d)?)\./.exec(await questionOf(page, "still-ill").textContent())[1].replace(",", "."));
  await answer(
    page,
    "still-ill",
    Math.exp(-2 * rate)
      .toFixed(4)
      .replace(".", ","),
  );
  const handIn = await download(page, button(page, say("ru", "work-download")));

  await open("#/teach/mark");
  await page.getByLabel(say("en", "marks-choose")).setInputFiles(fileOf("работа.txt", handIn));
  expect(await classTable(page, 1)).toEqual([["Студент 7", "2 ✓", "0 –", "1 ✓", "3"]]);
  await changeLanguage(page, "uk");
  await built(page);
  await expect(page.locator(".class tbody tr")).toContainText("Студент 7");
});
