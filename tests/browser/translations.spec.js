/** The translations against their original. No browser is needed. */

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { readCourse } from "../../www/build/course.ts";
import { languagesIn } from "../../www/build/passages.ts";
import { readTranslation } from "../../www/build/translation.ts";
import { WWW } from "./languages.js";

for (const language of new Set(["ru", "uk", ...languagesIn(WWW)])) {
  test(`"${language}" is complete, and has the original's formulas and figures`, () => {
    expect(readTranslation(WWW, language).faults).toEqual([]);
  });
}

const lesson = (words, half, many) => String.raw`# ${words}

${words}

## ${words} {#one}

${words} ${half}, ${many}: $k = 0.5 \text{ ${words}}$, $[0.5, 2]$, {{peak(y) @ k=2}}, [${words}](set:k=2).

::: predict k=4
${words}?

- [ ] ${words}
  ${words}
- [x] ${words}!
  ${words}
:::

::: explain

| ${words} | ${words} |
| --- | --- |
| 3 | 7 |
`;
const exercise = (words) => `epilab exercise 1
id: first
title: ${words}
kind: number
vary g: 1 .. 2 by 0.5
answer: final(y)
[model]
state y = 1 # ${words}
[question]
${words} {{g}}
[mistake 2 * g]
${words}
[solution]
${words}
`;
const [FTL, MD, COMMENTS, EXERCISE] = [
  "locales/de/all.ftl",
  "course/01-a/de.md",
  "course/01-a/de.ftl",
  "course/01-a/exercises/de/1.exercise",
];
const SOUND = {
  "course/shared.yaml": "",
  "locales/en/all.ftl": "language-name = English\nleft = { $count } left\nmodel-m = M\n",
  [FTL]: "language-name = Deutsch\nleft = Noch { $count }\nmodel-m = M\n",
  "course/01-a/en.md": lesson("Words", "0.5", "10,000"),
  [MD]: lesson("Worte", "0,5", "10 000"),
  "course/01-a/figures.yaml": "one: { model: m }\n",
  "course/01-a/m.model": "state y = 1 # the ill\n",
  [COMMENTS]: "comment-m-1 = die Kranken\n",
  "course/01-a/exercises/en/1.exercise": exercise("Words"),
  [EXERCISE]: exercise("Worte"),
};

/** Gives `use` a small course in English and German, with these files changed or, if undefined, left out. */
function withCourse(changes, use) {
  const root = mkdtempSync(join(tmpdir(), "epilab-"));
  try {
    for (const [path, text] of Object.entries({ ...SOUND, ...changes })) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (text !== undefined) writeFileSync(join(root, path), text);
    }
    return use(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
const changed = (file, from, to) => ({ [file]: SOUND[file].replace(from, () => to) });

test("the check finds each kind of departure, and says where it is", () => {
  const faultsOf = (changes) => withCourse(changes, (root) => readTranslation(root, "de").faults.join("\n"));
  expect(faultsOf({})).toBe("");
  for (const [changes, fault] of [
    [changed(FTL, /left.*/, ""), "all.ftl:2: message left: is missing"],
    [changed(FTL, /$/, "more = Mehr"), "all.ftl:4: message more: is not in the original"],
    [changed(FTL, /$/, "left = Noch"), "is already at"],
    [changed(FTL, "$count", "$zahl"), "lacks the variable $count"],
    [changed(FTL, "}", ""), "a fault in its Fluent syntax"],
    [changed(FTL, "}", "}\nübrig"), "not indented"],
    [{ [COMMENTS]: undefined }, "m.model:1: comment comment-m-1: is missing"],
    [{ [MD]: undefined }, "heading 01-a#: is missing"],
    [changed(MD, "#one", "#eins"), "step 01-a#one: is missing"],
    [changed(MD, /$/, "\n## Mehr {#two}\n"), "step 01-a#two: is not in the original"],
    [changed(MD, "k = 0.5", "k = 0.6"), "de.md:5: step 01-a#one: lacks $k = 0.5"],
    [changed(MD, "@ k=2", "@ k=3"), "lacks {{peak(y) @ k=2}}"],
    [changed(MD, "set:k=2", "set:k=3"), "lacks (set:k=2)"],
    [changed(MD, "predict k=4", "predict k=5"), "de.md:9: step 01-a#one: has “::: predict k=5” where"],
    [changed(MD, "::: explain", ""), "where the original has “::: explain”"],
    [changed(MD, "[ ]", "[x]"), "has “- [x]” where the original has “- [ ]”"],
    [changed(MD, "0,5", "0,6"), "lacks the figure 0.5"],
    [changed(MD, "0,5", "0.5"), "with a decimal point"],
    [changed(MD, "10 000", "1 000"), "lacks the figure 10000"],
    [changed(MD, "3 | 7", "7 | 3"), "lacks the row | the figure 3 | the figure 7 |"],
    [{ [EXERCISE]: undefined }, "exercise 01-a/1.exercise: is missing"],
    [{ [EXERCISE.replace("1.e", "2.e")]: SOUND[EXERCISE] }, "exercise 01-a/2.exercise: is not in the original"],
    [changed(EXERCISE, "by 0.5", "by 0.25"), "vary g: 1 .. 2 by 0.5"],
    [changed(EXERCISE, "final(y)", "peak(y)"), "answer: final(y)"],
    [changed(EXERCISE, "y = 1", "y = 2"), "state y = 1"],
    [changed(EXERCISE, "2 * g", "3 * g"), "where the original has “[mistake 2 * g]”"],
    [changed(EXERCISE, "{{g}}", ""), "lacks {{g}}"],
  ]) {
    expect(faultsOf(changes)).toContain(fault);
  }
});

test("a singular may spell out its 1, but a form that also serves for 21 must show the number", () => {
  const forms = (key, one, other) => `{ $n ->\n    [${key}] ${one}\n   *[other] { $n } ${other}\n  }`;
  const faultsOf = (original, translated) => {
    const files = { "locales/en/rows.ftl": `rows = ${original}`, "locales/ru/rows.ftl": `rows = ${translated}` };
    return withCourse(files, (root) => readTranslation(root, "ru").faults.filter((fault) => fault.includes("rows")));
  };
  const english = forms("1", "1 row", "rows");
  expect(faultsOf(english, forms("one", "{ $n } строка", "строк"))).toEqual([]);
  expect(faultsOf(english, forms("1", "одна строка", "строк"))).toEqual([]);
  expect(faultsOf(english, "Строк: { $n }")).toEqual([]);
  expect(faultsOf(english, forms("one", "1 строка", "строк"))).toEqual([expect.stringContaining("write [1]")]);
  expect(faultsOf("R = 1", "R")).toEqual([expect.stringContaining("lacks the figure 1")]);
});

test("a language takes content files only, and English stands in for what it lacks", () => {
  const whole = withCourse({}, (root) => ({ ...readCourse(root, "de"), languages: languagesIn(root) }));
  expect([whole.languages, whole.early["language-name"], whole.content.decimalMark]).toEqual([
    ["de", "en"],
    "Deutsch",
    ",",
  ]);
  expect(whole.content.models.m).toBe("state y = 1 # die Kranken\n");
  expect(whole.prose.a.one.before[0].html.replace(/<[^>]*>/g, "")).toMatch(/k=0,5\sWorte.*\[0,5;2\]/s);

  const lagging = { ...changed(MD, "@ k=2", "@ q=2"), ...changed(FTL, "$count", "$zahl"), [EXERCISE]: undefined };
  const { content, prose, exercises } = withCourse(lagging, (root) => readCourse(root, "de"));
  expect([content.pages[0].title, content.pages[0].steps[0].title, prose.a.one.language]).toEqual([
    "Worte",
    "Words",
    "en",
  ]);
  expect(content.messages).toContain("{ $count } left");
  expect(exercises).toEqual([exercise("Words")]);
});
