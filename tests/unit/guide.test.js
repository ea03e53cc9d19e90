import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { guideForPage, readGuide, teachingDocument } from "../../www/build/guide.ts";
import { languagesIn } from "../../www/build/passages.ts";
import { guideAddress } from "../../www/src/formats/guide.ts";
import { addressOf } from "../../www/src/formats/link.ts";
import { t } from "../../www/src/platform/language.ts";
import { courseIn, inProject } from "./course.js";
import { useLanguage } from "./languages.js";

const WWW = inProject("www");
const read = (path) => readFileSync(inProject(path), "utf8");
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const views = readdirSync(inProject("www/src"), { recursive: true })
  .filter((name) => name.endsWith(".tsx"))
  .map((name) => read(`www/src/${name}`))
  .join("\n");

test("docs/teaching.md is the page's guide: run www/build/write-teaching-doc.ts", () => {
  assert.equal(read("docs/teaching.md").replaceAll("\r\n", "\n"), teachingDocument(WWW));
});

test("each label that the guide names is one that a view shows", () => {
  const prefixes = found(views, /t\(`([a-z-]+-)\$\{/g);
  const isShown = (id) => views.includes(`"${id}"`) || prefixes.includes(id.replace(/[a-z]+$/, ""));
  const named = found(read("www/guide/en.md"), /\{\{(.*?)\}\}/g);
  assert.ok(named.length > 30);
  assert.deepEqual(
    named.filter((id) => !isShown(id)),
    [],
  );
});

for (const language of languagesIn(WWW)) {
  const guide = guideForPage(readGuide(WWW, language), language);
  const html = guide.summary + guide.sections.map((section) => section.html).join("");

  test(`the guide in "${language}" is translated, and under 12 KB gzipped`, () => {
    assert.deepEqual(new Set(guide.sections.map((section) => section.language)), new Set([language]));
    assert.ok(gzipSync(JSON.stringify(guide)).length < 12_000);
  });

  test(`whatever is bold in the guide in "${language}" is a label, in the page's own words`, (context) => {
    useLanguage(context, language);
    const labels = found(read(`www/guide/${language}.md`), /\{\{(.*?)\}\}/g).map((id) =>
      t(id, { count: 77, title: "…" }).replace(/ \(77\)|: 77/, ""),
    );
    const bold = found(html, /<strong>(.*?)<\/strong>/g);
    // Prose gets typographic apostrophes.
    const plain = (words) => words.replaceAll("’", "'");
    assert.deepEqual(bold.map(plain), labels.map(plain));
  });

  test(`the guide in "${language}" links only to its sections, and to lessons' steps by their titles`, async () => {
    const { content } = await courseIn(language);
    const titles = new Map(
      content.pages.flatMap((page) =>
        page.steps.map((step) => [addressOf({ page: page.id, step: step.id }), step.title]),
      ),
    );
    const sections = guide.sections.map(({ id }) => guideAddress(id));
    const links = [...html.matchAll(/<a href="(.*?)".*?>(.*?)<\/a>/gs)];
    assert.ok(links.length > 5);
    for (const [, address, words] of links)
      assert.ok(sections.includes(address) || titles.get(address) === words, address);
    assert.doesNotMatch(html, /src=|https?:/);

    const linkedFromViews = found(views, /<GuideLinks sections=\{(.*?)\}/g).flatMap((list) => JSON.parse(list));
    assert.ok(linkedFromViews.length > 0);
    for (const id of linkedFromViews) assert.ok(sections.includes(guideAddress(id)), id);
  });
}
