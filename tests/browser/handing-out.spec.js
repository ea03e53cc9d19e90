import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { answer, button, campAnswer, compose, questionOf, showExercises, signIn, stored } from "./classroom.js";
import { download, expect, inProject, test } from "./fixtures.js";
import { changeLanguage, say } from "./languages.js";
import { readQrCode } from "./qr-code.js";

const CAMP = "How large may a camp be?";
const MARKUP = '</script><!--<img src=x onerror="alert(1)">]]> & <b>x</b>';
const parse = (page, xml, read) =>
  page.evaluate(`(${read})(new DOMParser().parseFromString(${JSON.stringify(xml)}, "text/xml"))`);

test("a teacher writes an exercise and checks it, and its markup stays text everywhere", async ({
  page,
  open,
  allow,
}) => {
  await open("#/teach/write");
  const editor = page.locator(".cm-content").first();
  const text = stored("exercise-v1.exercise")
    .replace("Still ill", MARKUP)
    .replace("What share", `${MARKUP} $${MARKUP}$ What share`);
  await editor.fill(text.replace("answer: final(y)", "answer: final(w)"));
  await expect(page.locator(".problems").first()).toContainText("Line 7, column 1: Nothing is called “w”");
  await editor.fill(text.replace("0.5 .. 1.5 by 0.1", "0.35 .. 1.5 by 0.05"));
  await button(page, "Check 200 variants").click();
  await expect(page.getByText(/^Variant \d+ fails.*wrong answer is marked as right/)).toBeVisible();
  await editor.fill(text);
  await button(page, "Check 200 variants").click();
  await expect(page.getByText("All 200 variants are sound, and 11 of them differ.")).toBeVisible();

  await page.getByRole("link", { name: "Set an assignment" }).click();
  const link = await compose(page, MARKUP, { [MARKUP]: 1 });
  const xml = String(await download(page, button(page, "Moodle XML")));
  const asked = await parse(
    page,
    xml,
    (xml) =>
      new DOMParser().parseFromString(xml.querySelector("questiontext text").textContent, "text/html").body.textContent,
  );
  expect(asked).toContain(MARKUP);
  const path = test.info().outputPath("homework.html");
  writeFileSync(path, await download(page, button(page, "One HTML file")));
  allow(pathToFileURL(path).href);
  for (const visit of [() => open(link), () => page.goto(pathToFileURL(path).href)]) {
    await visit();
    await signIn(page, MARKUP);
    for (const selector of ["h1", "h3", ".who b", ".question h3 + p"])
      await expect(page.locator(selector)).toContainText(MARKUP);
    await expect(page.locator("img")).toHaveCount(0);
  }
});

test("the preview, the QR code, the printed variants and their key agree", async ({ page, open, address }) => {
  await page.addInitScript("window.print = () => {}");
  await open("#/teach");
  const link = await compose(page, "Paper", { [CAMP]: 1, "Keep the hospitals open": 2 });
  await button(page, "QR code").click();
  expect(await readQrCode(page.locator(".qr canvas"))).toBe(address + link);
  for (const viewport of [
    { width: 390, height: 844 },
    { width: 1366, height: 768 },
  ]) {
    await page.setViewportSize(viewport);
    await expect(page.locator(".qr canvas")).toBeInViewport({ ratio: 1 });
    const { width } = await page.locator(".qr canvas").boundingBox();
    expect(width).toBeGreaterThan(0.85 * Math.min(viewport.width, viewport.height));
  }
  await page.keyboard.press("Escape");

  await page.getByLabel("See it as").fill("3");
  await button(page, "Preview").click();
  const [asked, right] = [
    await questionOf(page, "crowd-limit").locator("h3 + p").textContent(),
    await campAnswer(page),
  ];
  await page.getByRole("textbox", { name: "Variants" }).fill("4");
  await button(page, "Print variants").click();
  await expect(page.locator(".paper > section")).toHaveCount(4);
  await expect(page.locator(".paper > section").nth(2)).toContainText(asked);
  await expect(page.locator(".paper")).not.toContainText("±");
  await button(page, "Print the key").click();
  expect(
    Number.parseFloat(await page.locator(".paper > section").nth(2).locator("li").first().textContent()),
  ).toBeCloseTo(Number(right), 0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".paper")).toBeVisible();
  await expect(page.locator("main")).toBeHidden();
});

test("the Moodle bank has what Moodle's importer reads, and says what was left out", async ({ page, open }) => {
  await open("#/teach");
  await compose(page, "A/B", {
    [CAMP]: 2,
    "Which strain wins?": 1,
    "What survives softening?": 3,
    "Keep the hospitals open": 1,
  });
  const xml = String(await download(page, button(page, "Moodle XML")));
  await expect(page.locator(".share")).toContainText("left out: Keep the hospitals open (design).");
  expect(xml).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>\n<quiz>/);

  // The paths that `question/format/xml/format.php` takes.
  const questions = await parse(page, xml, (xml) =>
    [...xml.querySelectorAll("quiz > question")].map((question) => {
      const at = (path, from = question) => from.querySelector(`:scope > ${path}`)?.textContent;
      const answers = [...question.querySelectorAll(":scope > answer")].map((answer) => ({
        fraction: answer.getAttribute("fraction"),
        text: at("text", answer),
        tolerance: at("tolerance", answer),
        reply: at("feedback > text", answer),
      }));
      return {
        type: question.getAttribute("type"),
        category: at("category > text"),
        name: at("name > text"),
        text: at('questiontext[format="html"] > text'),
        grade: at("defaultgrade"),
        answers,
      };
    }),
  );
  expect(questions.map(({ type }) => type)).toEqual(
    ["numerical", "multichoice", "essay"].flatMap((type) => ["category", ...Array(20).fill(type)]),
  );
  expect(questions[0].category.split("/")).toEqual(["$course$", "A ⁄ B", `1. ${CAMP} (2 points)`]);
  for (const { type, name, text, grade, answers } of questions.filter(({ type }) => type !== "category")) {
    expect([name.length > 0, grade]).toEqual([true, { numerical: "2", multichoice: "1", essay: "3" }[type]]);
    expect(answers.filter(({ fraction }) => fraction === "100")).toHaveLength(
      { numerical: 2, multichoice: 1, essay: 0 }[type],
    );
    if (type !== "numerical") continue;
    const [people, k] = text.match(/\d+(\.\d+)?/g).map(Number);
    expect(Number(answers[0].text)).toBeCloseTo(people / k, 3);
    // The second right answer reaches from 2 % below the limit up to the limit.
    expect(Number(answers[1].text)).toBeCloseTo((0.99 * people) / k, 3);
    expect(Number(answers[1].tolerance)).toBeCloseTo((0.01 * people) / k, 3);
    expect(answers[2].reply).toContain("would have to leave");
  }

  const link = /href="(.*?)"/.exec(questions[1].text)?.[1].replaceAll("&#95;", "_");
  // The single file has no address to link to.
  if (page.url().startsWith("file:")) return expect(link).toBeUndefined();
  await page.goto(link);
  await expect(page.locator(".question-figure canvas").first()).toBeVisible();
  await expect(page.locator(".question-figure").getByRole("slider")).toHaveCount(1);
});

/** Opens an assignment on the teacher's page, as one that was handed out earlier. */
async function openStored(page, open, assignment) {
  await open();
  await page.evaluate(
    (json) => localStorage.setItem(`epilab.v1.assignment.${json.id}`, JSON.stringify(json)),
    assignment,
  );
  await open("#/teach");
}

/** Opens an assignment of as many of the course's exercises as it may have, with a hundred variants. */
async function openLargest(page, open) {
  const questions = Object.keys(JSON.parse(stored("variants-v1.json")))
    .slice(0, 40)
    .map((key) => [key, 1]);
  await openStored(page, open, { id: "large", title: "Large", feedback: true, questions });
  await page.getByRole("textbox", { name: "Variants" }).fill("100");
}

test("a large Moodle bank shows its progress, and never freezes the tab", async ({ page, open }) => {
  test.slow();
  await openLargest(page, open);
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((tasks) => {
      window.longest = Math.max(window.longest, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
  });
  const start = Date.now();
  const [xml] = await Promise.all([
    download(page, button(page, "Moodle XML")),
    expect(page.locator(".share progress[value]")).toBeVisible(),
  ]);
  // Against the whole time, so that the test means the same on any computer.
  expect(await page.evaluate(() => window.longest)).toBeLessThan((Date.now() - start) / 4);
  const parts = Object.values(unzipSync(xml));
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThanOrEqual(2_000_000);
  const whole = parts.map((part) => strFromU8(part)).join("");
  expect(whole.match(/<defaultgrade>/g)).toHaveLength(100 * new Set(whole.match(/\$course\$.*/g)).size);
  await expect(page.locator(".share")).toContainText(`the bank is in ${parts.length} parts`);
  await expect(page.locator(".share progress")).toHaveCount(0);
});

test("the largest assignment stays within 2 MB, as a page and as a SCORM package", async ({ page, open }) => {
  await openLargest(page, open);
  for (const name of ["One HTML file", "SCORM 1.2"]) {
    expect((await download(page, button(page, name))).length, name).toBeLessThanOrEqual(2_000_000);
  }
});

test("a long print can be cancelled, and a paper leaves nothing behind", async ({ page, open }) => {
  await page.addInitScript("window.print = () => { window.printCount = (window.printCount ?? 0) + 1; }");
  await openLargest(page, open);
  await button(page, "Print variants").click();
  await button(page, "Cancel").click();
  await page.getByRole("textbox", { name: "Variants" }).fill("1");
  await button(page, "Print the key").click();
  await expect(page.locator(".paper > section")).toHaveCount(1);
  expect(await page.evaluate(() => window.printCount)).toBe(1);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("main")).toBeVisible();
  await expect(page.locator(".paper")).toHaveCount(0);
});

test("a full assignment refuses another question, each time", async ({ page, open }) => {
  await openLargest(page, open);
  await button(page, "Edit a copy").click();
  await showExercises(page);
  // A newer version of an exercise that is asked would only take its place.
  const spare = page.getByRole("checkbox", { name: "Did the mayor win?" });
  for (let attempt = 0; attempt < 2; attempt++) {
    await spare.click();
    await expect(page.getByText("An assignment may have up to 40 questions.")).toBeVisible();
    await expect(spare).not.toBeChecked();
    await expect(page.locator(".asked li")).toHaveCount(40);
  }
});

test("an exercise that came with a link can be unticked and ticked again", async ({ page, open }) => {
  await open("#/teach");
  await page.getByLabel("or paste its link").fill(JSON.parse(stored("classroom-v1.json")).link);
  await page.keyboard.press("Enter");
  await button(page, "Edit a copy").click();
  await page.getByRole("checkbox", { name: "Still ill" }).uncheck();
  await expect(page.locator(".side")).toContainText("2 questions");
  await page.getByRole("checkbox", { name: "Still ill" }).check();
  await expect(page.locator(".side")).toContainText("3 questions");
});

test("marking keeps its place, and what was typed, when the language changes", async ({ page, open }) => {
  await open("#/teach/mark");
  await page.getByLabel("or paste its link").fill(JSON.parse(stored("classroom-v1.json")).link);
  await page.keyboard.press("Enter");
  await page.getByText("Paste hand-ins").click();
  for (const text of [stored("hand-in-v1.txt"), "hello"]) {
    await page.getByLabel("One hand-in, or many").fill(text);
    await button(page, "Add the text").click();
  }
  await button(page, "Студент 7").click();
  await page.getByLabel("Points for “Still ill”").fill("0.25");
  await page.getByLabel("One hand-in, or many").fill("half of it");
  await changeLanguage(page, "ru");
  await expect(page.locator(".aside li")).toHaveText(`${say("ru", "marks-pasted")} — ${say("ru", "intake-none")}`);
  await expect(page.locator(".drop textarea")).toHaveValue("half of it");
  await expect(page.locator('.detail [data-exercise="still-ill"] input').first()).toHaveValue("0,25");
  await expect(page.locator(".class tbody td").last()).toHaveText("2,25");
});

test("the SCORM package runs against scorm-again, with suspend, resume, Finish and review", async ({
  page,
  open,
  address,
}) => {
  // First versions, since the attempt that is reviewed at the end was stored with those.
  const questions = [
    ["crowd-limit@1", 3],
    ["imperfect-vaccine@1", 1],
    ["what-survives@1", 5],
  ];
  await openStored(page, open, { id: "scorm", title: "R&D", feedback: true, questions });
  const files = unzipSync(await download(page, button(page, "SCORM 1.2")));
  await expect(page.locator(".share")).toContainText("Allow one attempt");
  const manifest = await parse(page, strFromU8(files["imsmanifest.xml"]), (xml) => {
    const resource = xml.querySelector(
      `resource[identifier=${xml.querySelector("item").getAttribute("identifierref")}]`,
    );
    return [
      xml.querySelector("schemaversion").textContent,
      xml.querySelector("title").textContent,
      resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      resource.getAttribute("href"),
    ];
  });
  expect(manifest).toEqual(["1.2", "R&D", "sco", "index.html"]);

  const runtime = readFileSync(inProject("node_modules/scorm-again/dist/scorm12.min.js"), "utf8");
  await page.route("**/lms/index.html", (route) =>
    route.fulfill({ contentType: "text/html", body: Buffer.from(files["index.html"]) }),
  );
  await page.route("**/lms/", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<link rel="icon" href="data:,"><iframe width="1300" height="700"></iframe>',
    }),
  );
  const launch = async (cmi) => {
    await page.goto(`${address}lms/`);
    await page.addScriptTag({ content: runtime });
    await page.evaluate((cmi) => {
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON({ cmi });
      document.querySelector("iframe").src = "index.html";
    }, cmi);
    return page.frameLocator("iframe");
  };
  const leave = async () => {
    await page.evaluate(() => document.querySelector("iframe").contentWindow.location.replace("about:blank"));
    await expect.poll(() => page.evaluate(() => API.isTerminated())).toBe(true);
    return page.evaluate(() => API.renderCMIToJSONObject().cmi);
  };

  let frame = await launch({ core: { student_id: "s-17" } });
  const right = await campAnswer(frame);
  await answer(frame, "crowd-limit", right);
  await expect(frame.locator(".ending .unfinished")).toContainText("An imperfect vaccine");
  const first = await leave();
  expect([first.core.score.raw, first.core.lesson_status, first.core.exit]).toEqual(["75.00", "incomplete", "suspend"]);

  frame = await launch({
    core: { student_id: "s-17", entry: "resume", lesson_status: "incomplete" },
    suspend_data: first.suspend_data,
  });
  await expect(questionOf(frame, "crowd-limit").locator(".answer input")).toHaveValue(right);
  await answer(frame, "imperfect-vaccine", "0");
  let seed = 1;
  const noise = () => {
    seed = (seed * 48271) % 2147483647;
    return String.fromCodePoint(0x4e00 + (seed % 20_000));
  };
  await answer(frame, "what-survives", Array.from({ length: 3000 }, noise).join(""));
  await button(frame, "Finish").click();
  await button(frame, "Yes, finish").click();
  await expect(questionOf(frame, "crowd-limit").locator(".answer input")).not.toBeEditable();
  const second = await leave();
  expect(second.interactions[0]).toMatchObject({ id: "crowd-limit", student_response: right, result: "correct" });
  expect([second.core.score.raw, second.core.lesson_status]).toEqual(["75.00", "completed"]);
  // Like Moodle, this platform has more room than the standard promises.
  expect(second.suspend_data.length).toBeGreaterThan(8000);

  frame = await launch({
    core: { student_id: "s-17", lesson_mode: "review", lesson_status: "completed" },
    suspend_data: JSON.parse(stored("classroom-v1.json")).suspendData,
  });
  await expect(questionOf(frame, "crowd-limit").locator(".answer input")).toHaveValue("0,5");
  await expect(questionOf(frame, "crowd-limit").locator(".answer input")).not.toBeEditable();
});

test("an export needs a usable number of variants, and says if it was left", async ({ page, open }) => {
  await openLargest(page, open);
  const variants = page.getByRole("textbox", { name: "Variants" });
  await variants.fill("1000");
  for (const name of ["Print variants", "Print the key", "Moodle XML"]) {
    await button(page, name).click();
    await expect(variants).toBeFocused();
    await expect(button(page, name)).not.toHaveAttribute("aria-disabled");
  }
  await variants.fill("99");
  await button(page, "Moodle XML").click();
  await page.getByRole("link", { name: "Mark a class" }).click();
  await expect(variants).toHaveCount(0);
  await page.getByRole("link", { name: "Set an assignment" }).click();
  await expect(page.getByText("The export was stopped when you left")).toBeVisible();
  await expect(variants).toHaveValue("99");
});
