import assert from "node:assert/strict";
import { test } from "node:test";
import { jsonBytes } from "../../www/build/json-bytes.ts";
import { groupMessages } from "../../www/build/message-groups.ts";
import { parseJsonBytes } from "../../www/src/platform/json-bytes.ts";
import { language, t } from "../../www/src/platform/language.ts";
import { nextTask } from "../../www/src/platform/scheduling.ts";
import { prepareLanguage } from "../../www/src/state/course.ts";
import { loadMessages } from "../../www/src/state/late-messages.ts";

test("a message waits for a feature only if no other code that a student loads can ask for it", () => {
  const ids = ["lab-open", "lab-short", "kind-rule", "file-size", "work-name", "marks-drop", "from-data"];
  const groups = groupMessages(ids, [
    { group: undefined, text: `t(\`\${id}-short\`)` },
    { group: "laboratory", text: `t(\`lab-\${name}\`),t("file-size")` },
    { group: "homework", text: `t(a?"work-name":'file-size')` },
    { group: "teacher", text: `t("work-name"),t("marks-drop"),t("kind-"+kind)` },
  ]);
  assert.deepEqual(Object.fromEntries(groups), {
    "lab-open": "laboratory",
    "work-name": "homework",
    "marks-drop": "teacher",
    "kind-rule": "teacher",
  });
});

test("any text comes back from a part's bytes, and Cyrillic takes one byte a letter", () => {
  const cyrillic = "Ґанок, їжак і ёлка — «№ 1». ".repeat(20);
  for (const text of ["", "plain", "β ≈ 𝛾 ÿ", `${cyrillic}β\\𝛾"ÿ\u0098\u00a0\n`]) {
    assert.deepEqual(parseJsonBytes(jsonBytes({ [text]: text })), { [text]: text });
  }
  assert.equal(jsonBytes(cyrillic).length, cyrillic.length + 3);
});

/** A site whose files arrive at once, but for those that the test holds back. Each message's text is its language. */
function fakeSite() {
  const held = new Map();
  globalThis.window = {};
  globalThis.document = { getElementById: () => ({ textContent: '{"files":{}}' }) };
  globalThis.fetch = async (file) => {
    await held.get(file);
    const [, code, group] = /^(\w+)(?:-(\w+)-messages)?\.json$/.exec(file);
    return Response.json(group ? `${group} = ${code}` : { messages: `base = ${code}` });
  };
  return (file) => {
    let release;
    held.set(file, new Promise((resolve) => (release = resolve)));
    return release;
  };
}

test("a feature's messages are in the page's language, whether that changes before or after they arrive", async () => {
  const holdBack = fakeSite();
  const change = async (code) => (await prepareLanguage(code))();
  await change("en");

  const releaseEnglish = holdBack("en-laboratory-messages.json");
  const laboratory = loadMessages(["laboratory"]);
  await change("ru");
  releaseEnglish();
  await laboratory;
  assert.deepEqual(
    ["base", "laboratory"].map((id) => t(id)),
    ["ru", "ru"],
  );

  const releaseLaboratory = holdBack("uk-laboratory-messages.json");
  const releaseHomework = holdBack("uk-homework-messages.json");
  const changing = change("uk");
  await loadMessages(["homework"]);
  assert.equal(t("homework"), "ru");
  releaseLaboratory();
  await nextTask();
  assert.equal(language.value, "ru");
  releaseHomework();
  await changing;
  assert.deepEqual(
    ["base", "laboratory", "homework"].map((id) => t(id)),
    ["uk", "uk", "uk"],
  );
});
