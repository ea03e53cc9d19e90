import "./setup.js";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, test } from "node:test";
import { _typesetSides } from "epilab";
import temml from "temml";
import {
  describeMoodleNote,
  forMoodle,
  makeMoodleBanks,
  siteAddress,
} from "../../www/src/features/teach/moodle-bank.tsx";
import { proseToMoodleHtml } from "../../www/src/features/teach/moodle-html.tsx";
import { figureLink, readSheetFigure } from "../../www/src/formats/figure-link.ts";
import { readLink } from "../../www/src/formats/link.ts";
import { canMoodleMark, MAX_BANK_BYTES, moodleBanks, moodleQuestion } from "../../www/src/formats/moodle.ts";
import { texOf } from "../../www/src/formats/tex.ts";
import { Exercise } from "../../www/src/state/homework/exercise.ts";
import { courseIn } from "./course.js";
import { setLanguage } from "./languages.js";
import { course } from "./setup.js";

const SITE = "https://example.invalid/epilab/";
const QUESTION = { name: "Q", points: 2, text: "T", solution: "S", hints: [], values: [], choices: [] };

const oneLine = ({ markup }) => markup.replaceAll("\n", "");
const itemOf = (text) => ({ exercise: new Exercise({ text, models: course.models }), points: 2 });
const variantOf = ({ exercise }) => ({ sheet: exercise.plainSheet({ assignment: "a", student: "1" }), replies: [] });
const itemsIn = async (language) => (await courseIn(language)).exercises.map(itemOf);
const withKeys = (items, keys) => keys.map((key) => items.find(({ exercise }) => exercise.key === key));
const work = {
  variantsOf: async (_, items) => items.map((item) => [variantOf(item)]),
  inSlices: async (steps) => steps.map((step) => step()),
};
const bankOf = (items, site) => makeMoodleBanks(work, { id: "a", title: "Week 1" }, items, site);

/** What a reader sees of some MathML: its signs, and where its fractions, indices and roots begin and end. */
const outline = (mathml) =>
  mathml
    .replace(/<(\/?)(mfrac|msqrt|msub|mtr)\b[^>]*>/g, "[$1$2]")
    .replace(/<[^>]*>|[\s\u2061]/g, "")
    .replaceAll("⋅", "·");

afterEach(() => setLanguage("en"));

test("TeX is written as a mathematician would write it", () => {
  for (const [source, tex] of [
    ["y' = k * x * y - y", "y{}'=k\\,x\\,y-y"],
    ["1 / (1 + beta_1^2)", "\\frac{1}{1+{β_{1}}^{2}}"],
    ["(1 / k + 1) * 2.5e-7", "\\left(\\frac{1}{k}+1\\right)\\cdot 2{,}5\\cdot {10}^{-7}"],
    ["lock_at < sqrt(R0)", "\\text{lock}\\_\\text{at}\\lt \\sqrt{R_{0}}"],
  ]) {
    assert.equal(texOf(_typesetSides(source).join(""), ","), tex);
  }
});

test("Temml typesets the TeX of every formula in the course to what Epilab shows", async () => {
  const sheets = (await itemsIn("en")).map((item) => variantOf(item).sheet);
  const prose = sheets.flatMap((sheet) => [sheet.question, sheet.solution, ...sheet.hints, ...sheet.choices]);
  const sources = prose.flatMap((text) => [...text.matchAll(/\$([^$]+)\$/g)].map((found) => found[1]));
  assert.ok(sources.length > 100);
  const rare = [
    "if x >= 1 and not (y <= 2 or z > 3) then abs(x / 2) else 0",
    "больные * ж_1 + S_max^(a^b)",
    "min(a, atan(b))",
  ];
  for (const source of [...sources, ...rare]) {
    const mathml = _typesetSides(source).join("");
    const typeset = temml.renderToString(texOf(mathml, "."), { throwOnError: true });
    assert.equal(outline(typeset), outline(mathml), source);
  }
});

test("prose and code are kept from Moodle's filters, and only formulas become TeX", () => {
  assert.equal(
    proseToMoodleHtml("$ln(y)$ `peak(y)` <b> \\(a \\$\\$ {n} ___\n\n- (n)"),
    '<p><span class="nolink">\\(\\text{ln}(y)\\) <code>peak(y)</code> &lt;b&gt; <span>\\</span>(a ' +
      "<span>$</span><span>$</span> &#123;n&#125; &#95;&#95;_</span></p>" +
      '<ul><li><span class="nolink">(n)</span></li></ul>',
  );
});

test("every text is in CDATA, which no text can end, so Moodle keeps a lone space", () => {
  const text = "<i>a</i> б";
  const choices = [{ text, isRight: true, reply: text }];
  const question = { ...QUESTION, kind: "choice", name: "a]]>\u0001 & <b", text, choices, hints: [text] };
  const xml = oneLine(moodleQuestion(question));
  assert.equal(xml.split(`<text><![CDATA[${text}]]></text>`).length - 1, 4);
  assert.ok(xml.includes("<name><text><![CDATA[a]]]]><![CDATA[> & ＜b]]></text></name>"));
});

test("a numerical question gives full marks for its first value only, and on one side if the exercise says so", () => {
  const answersTo = (values) =>
    [
      ...oneLine(moodleQuestion({ ...QUESTION, kind: "number", values })).matchAll(
        /fraction="(\d+)"><text>(.*?)<.*?<tolerance>(.*?)</g,
      ),
    ].map((found) => found.slice(1).map(Number));
  const mistake = { value: 2, low: 1.96, high: 2.04, reply: "" };
  assert.deepEqual(answersTo([{ value: 0.5, low: 0.49, high: 0.51, reply: "" }, mistake]), [
    [100, 0.5, 0.01],
    [0, 2, 0.04],
  ]);
  assert.deepEqual(answersTo([{ value: 1345, low: 1319, high: 1345, reply: "" }]), [
    [100, 1345, 0],
    [100, 1332, 13],
  ]);
});

test("choices keep their order, and an essay's solution is for the grader alone", () => {
  const choices = ["No", "Yes"].map((text) => ({ text, isRight: text === "Yes", reply: "" }));
  const choice = oneLine(moodleQuestion({ ...QUESTION, kind: "choice", choices }));
  assert.match(choice, /<shuffleanswers>false<.*fraction="0".*No.*fraction="100".*Yes/);
  const essay = oneLine(moodleQuestion({ ...QUESTION, kind: "explanation" }));
  assert.match(essay, /<graderinfo/);
  assert.doesNotMatch(essay, /generalfeedback|<answer/);
  assert.deepEqual(["formula", "design", "model"].filter(canMoodleMark), []);
});

test("a question states its unit and precision, and the one form of number that Moodle always reads", () => {
  const asked = (unit) => {
    const text = readFileSync(new URL("../stored/exercise-v1.exercise", import.meta.url), "utf8");
    const item = itemOf(text.replace("kind: number", `kind: number\nunit: ${unit}`));
    return forMoodle(item, variantOf(item), 1).text;
  };
  assert.match(asked("weeks"), /in weeks.*significant.*no unit or % sign. For decimals use a point/);
  assert.match(asked("share"), /a share from 0 to 1\. /);
});

test("a hosted Epilab gives a link to the variant's figure, without its secret", async () => {
  const [item] = withKeys(await itemsIn("en"), ["k-from-survivors@1"]);
  const { sheet } = variantOf(item);
  const { banks, note } = await bankOf([item], SITE);
  const link = new URL(/<span class="nolink"><a href="(.*?)"/.exec(banks[0])[1].replaceAll("&#95;", "_"));
  assert.equal(link.origin + link.pathname + link.search, `${SITE}?lang=en`);
  const expected = { model: sheet.model, until: 400, curves: ["x", "y"], sliders: ["k"], readouts: ["final(x)"] };
  assert.deepEqual(readLink(link.hash).state, expected);
  assert.match(describeMoodleNote(note, [item]), /Figures open at https:/);
  assert.deepEqual([` ${SITE}?a=1#/teach`, "javascript:alert(1)", "file:///a.html", ""].map(siteAddress), [
    SITE,
    undefined,
    undefined,
    undefined,
  ]);
});

test("a link to a figure opens for good, and one of another form is refused", () => {
  const link = readFileSync(new URL("../stored/figure-link-v1.txt", import.meta.url), "utf8").trim();
  const { state } = readLink(link);
  assert.equal(figureLink(readSheetFigure(state)), link);
  for (const wrong of [{ until: -1 }, { model: 5 }, { curves: "y" }, { sliders: [1] }]) {
    assert.equal(readSheetFigure({ ...state, ...wrong }), undefined);
  }
});

test("with no address, what speaks of its figure is left out in every language, and the teacher is told", async () => {
  const speaking = [
    "k-from-survivors",
    "what-survives",
    "peak-day",
    "why-not-epsilon",
    "bad-well",
    "another-school",
    "too-good",
  ].map((id) => `${id}@1`);
  for (const language of ["ru", "uk", "en"]) {
    const items = withKeys(await itemsIn(language), [...speaking, "crowd-limit@1", "keep-the-beds@1"]);
    const { banks, note } = await bankOf(items);
    assert.deepEqual(
      [note.needingFigure, note.withFigure, note.unmarkable],
      [speaking, ["crowd-limit@1"], ["keep-the-beds@1"]],
    );
    assert.equal(banks[0].match(/<defaultgrade>/g).length, 1);
    assert.ok(describeMoodleNote(note, items).includes(`left out: ${items[0].exercise.title}; `));
  }
});

test("a category's name has the points, which a random question would lose", async () => {
  const items = withKeys(await itemsIn("en"), ["crowd-limit@1"]);
  const { banks, note } = await makeMoodleBanks(work, { id: "a", title: "A/B" }, items);
  assert.ok(banks[0].includes("[$course$/A ⁄ B/1. How large may a camp be? (2 points)]"));
  assert.match(describeMoodleNote(note, items), /set it to the points in the category's name/);
});

test("a bank over 2 MB is split by its bytes, and every question stays in its category", () => {
  const categories = ["A", "B", "C"].map((name) => ({
    path: [name],
    questions: Array.from({ length: 100 }, (_, i) =>
      moodleQuestion({ ...QUESTION, kind: "explanation", name: `${name}${i}`, text: "Щ".repeat(7000) }),
    ),
  }));
  const banks = moodleBanks(categories);
  assert.equal(banks.length, 3);
  const placed = banks.flatMap((bank) => {
    assert.ok(Buffer.byteLength(bank) <= MAX_BANK_BYTES);
    const groups = bank.split("$course$/").slice(1);
    return groups.flatMap((group) => [...group.matchAll(/CDATA\[([ABC]\d+)\]/g)].map(([, name]) => group[0] + name));
  });
  assert.deepEqual(
    placed,
    ["A", "B", "C"].flatMap((name) => Array.from({ length: 100 }, (_, i) => name + name + i)),
  );
});
