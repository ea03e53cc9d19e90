import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { _vocabulary, Model } from "../../dist/pkg/epilab.js";
import { readHelp, withHelpTables } from "../../www/build/help.ts";
import { cutAtModel } from "../../www/src/formats/exercise-file.ts";
import { entryFor, searchHelp } from "../../www/src/state/help/entries.ts";
import { fitExample, withLines } from "../../www/src/state/help/examples.ts";
import { course, inProject } from "./setup.js";

const read = (path) => readFileSync(inProject(path), "utf8");
const entries = readHelp(inProject("www"), "en");
const entry = (id) => entries.find((each) => each.id === id);
const add = (text, id) => withLines(text, fitExample(entry(id), { text }).lines);
const FLOWS = entry("compartments").example;
const EQUATIONS = entry("textbook").example;

/** They are about a call's options, data or hand-ins, and never about a text in an editor. */
const NOT_OF_THE_LANGUAGE = `unknown-option bad-option too-few-data not-counts no-inflow no-fitting-run not-head-counts
  too-many-events too-many not-autonomous beyond-total hand-in-damaged hand-in-newer`.split(/\s+/);

test("every error code of the language leads to one entry", () => {
  const codes = [...read("crates/core/src/error/code.rs").matchAll(/^ +\w+ = "([a-z-]+)",$/gm)].map(
    (found) => found[1],
  );
  const listed = entries.flatMap(({ errors }) => errors);
  const general = listed.filter((key) => !key.includes("/"));
  assert.deepEqual(general.sort(), codes.filter((code) => !NOT_OF_THE_LANGUAGE.includes(code)).sort());
  const messages = read("www/locales/en/errors.ftl").split(/^(?=error-)/m);
  for (const [code, what] of listed.filter((key) => key.includes("/")).map((key) => key.split("/"))) {
    assert.ok(messages.find((text) => text.startsWith(`error-${code} =`)).includes(`[${what}]`), `${code}/${what}`);
  }
});

test("an error leads to the entry for its very case", () => {
  const leadsTo = (line) => entryFor(entries, Model.check(`${FLOWS}\n${line}`)[0]).id;
  assert.equal(leadsTo("let a = t > 5 ? 1 : 0"), "choice");
  assert.equal(leadsTo("let a = gama"), "names");
  assert.equal(leadsTo("S' = 1"), "equation");
});

test("every statement, keyword and function of the core is explained", () => {
  const { statements, keywords, functions } = _vocabulary();
  for (const word of [...statements, ...keywords, ...functions]) {
    const { title, paragraphs } = entries.find(({ words }) => words.includes(word)) ?? assert.fail(word);
    assert.match([title, ...paragraphs].join(" "), new RegExp(`\`[^\`]*\\b${word}\\b[^\`]*\``));
  }
});

test("every example runs in the reader's model, also when it is added twice", () => {
  const models = { FLOWS, EQUATIONS, rigid: course.models.rigid, seir: course.models.seir };
  const refused = [];
  for (const [name, text] of Object.entries(models)) {
    for (const each of entries.filter(({ example }) => example)) {
      if (fitExample(each, { text }).obstacle) {
        refused.push(`${each.id} in ${name}`);
        continue;
      }
      const changed = each.isWhole ? each.example : add(add(text, each.id), each.id);
      assert.deepEqual(Model.check(changed), [], `${each.id} in ${name}`);
      assert.notEqual(new Model(changed).simulate({ until: 100 }).end.reason, "error");
    }
  }
  assert.deepEqual(refused, ["flow in EQUATIONS", "infect in EQUATIONS"]);
});

test("an example takes the model's states, and leaves its names alone", () => {
  const text = `${course.models.rigid}\nlet V = 1`;
  const { lines, rename } = fitExample(entry("campaign"), { text });
  assert.match(lines, /^flow x -> V2 : uptake \* x$/m);
  assert.equal(rename("- uptake * S"), "- uptake * x");
  assert.equal(fitExample(entry("r0"), { text: course.models.seir }).lines, "infected I");
});

test("an example is offered for a text with an error, but not where it would bring one", () => {
  const obstacle = (id, model) => fitExample(entry(id), model).obstacle?.code;
  assert.equal(obstacle("drive", { text: `${FLOWS}\nlet a = gama` }), undefined);
  assert.equal(obstacle("drive", { text: "" }), "no-states");
  assert.equal(obstacle("drive", { text: "", given: FLOWS, isRule: true }), "not-in-design");
  assert.equal(obstacle("lockdown-level", { text: "", given: FLOWS, isRule: true }), undefined);
});

test("the recipes do what they say", () => {
  const follow = (id) => new Model(add(FLOWS, id).replace(": beta", ": contacts * beta"));
  const measure = (model, formula) => model.simulate({ until: 400, measures: [formula] }).measures[formula];
  const assertClose = (value, expected) =>
    assert.ok(Math.abs(value / expected - 1) < 1e-5, `${value}, not ${expected}`);
  const timeShut = (id) =>
    measure(new Model(`${add(FLOWS, id)}\nswitch shut on contacts < 1 off contacts >= 1`), "time_on(shut)");
  assertClose(timeShut("lockdown-dates"), 30);
  assertClose(timeShut("lockdown-late"), 30);
  assertClose(measure(follow("lockdown-level"), "peak(I)"), 50);
  assertClose(measure(follow("hold"), "peak(I)"), 50);
  assertClose(measure(new Model(add(FLOWS, "births")), "final(S + I + R)"), 1000);
  const noDisease = add(FLOWS.replace("I = 10", "I = 0"), "drive");
  assertClose(measure(new Model(noDisease), "final(V)"), 0.3 * 990);
});

test("the search finds a word in another form, in the reader's language", () => {
  const ids = (all, query) => searchHelp(all, query).map(({ id }) => id);
  assert.deepEqual(ids(entries, "Vaccinate"), ["drive", "pulses", "campaign"]);
  assert.deepEqual(ids(readHelp(inProject("www"), "uk"), "вакцинацію"), ["drive", "pulses", "campaign"]);
});

test("an exercise's model is its [model] section", () => {
  const text = "epilab exercise 1\n[model]\nstate y = 1\n[question]\nWhy?";
  assert.equal(cutAtModel(text).model, "state y = 1\n");
  assert.equal(Object.values(cutAtModel(text)).join(""), text);
  assert.equal(cutAtModel("epilab exercise 1\n").before, "epilab exercise 1\n\n[model]\n");
});

test("docs/language.md has the help's tables: run www/build/write-language-doc.ts", () => {
  const document = read("docs/language.md");
  assert.equal(document.match(/<!-- help: /g).length, 3);
  assert.equal(document, withHelpTables(document, entries));
});
