import assert from "node:assert/strict";
import { afterEach, test } from "node:test";
import * as storage from "../../www/src/platform/storage.ts";

const setLocalStorage = (get) => Object.defineProperty(globalThis, "localStorage", { get, configurable: true });

/** As in a browser, the entries are the object's own properties. */
function useStorage(entries = {}) {
  const methods = {
    isFull: false,
    getItem: (key) => entries[key] ?? null,
    removeItem: (key) => delete entries[key],
    setItem(key, text) {
      if (methods.isFull) throw new DOMException("Full.", "QuotaExceededError");
      entries[key] = String(text);
    },
  };
  setLocalStorage(() => Object.setPrototypeOf(entries, methods));
  return { entries, methods };
}

afterEach(() => {
  for (const key of storage.keysUnder("")) storage.store(key, undefined);
});

test("values are stored as JSON under the prefix of version 1, and other sites' keys are left alone", () => {
  const { entries } = useStorage({ "draft.other": "1" });
  assert.equal(storage.store("draft.b", { text: "грипп" }), true);
  storage.store("draft.a", false);
  storage.store("theme", "dark");
  assert.equal(entries["epilab.v1.draft.b"], '{"text":"грипп"}');
  assert.deepEqual([storage.load("draft.a"), storage.load("draft.b")], [false, { text: "грипп" }]);
  assert.deepEqual(storage.keysUnder("draft."), ["draft.a", "draft.b"]);
  storage.store("draft.a", undefined);
  assert.deepEqual(storage.keysUnder("draft."), ["draft.b"]);
  assert.equal(storage.hasUnsaved(), false);
});

test("an entry that is absent or damaged loads as nothing", () => {
  useStorage({ "epilab.v1.cut": '{"text":"sta' });
  assert.deepEqual([storage.load("cut"), storage.load("absent")], [undefined, undefined]);
});

test("blocked storage says so, and keeps the work until the page is closed", () => {
  setLocalStorage(() => {
    throw new DOMException("Blocked.", "SecurityError");
  });
  assert.deepEqual([storage.load("draft.a"), storage.keysUnder("")], [undefined, []]);
  assert.equal(storage.store("draft.a", "work"), false);
  assert.deepEqual([storage.load("draft.a"), storage.keysUnder("draft.")], ["work", ["draft.a"]]);
  assert.equal(storage.hasUnsaved(), true);
  storage.store("draft.a", undefined);
  assert.deepEqual([storage.load("draft.a"), storage.hasUnsaved()], [undefined, false]);
});

test("full storage keeps its older copy, while the page goes on with the newer", () => {
  const { entries, methods } = useStorage();
  storage.store("draft.a", "old");
  methods.isFull = true;
  assert.equal(storage.store("draft.a", "new"), false);
  assert.deepEqual([storage.load("draft.a"), entries["epilab.v1.draft.a"]], ["new", '"old"']);
  assert.deepEqual(storage.keysUnder("draft."), ["draft.a"]);

  methods.isFull = false;
  assert.equal(storage.store("draft.a", "newest"), true);
  assert.deepEqual([storage.load("draft.a"), storage.hasUnsaved()], ["newest", false]);
});

test("a watcher hears of another tab's changes under its keys, until it stops", () => {
  const tab = new EventTarget();
  globalThis.addEventListener = tab.addEventListener.bind(tab);
  globalThis.removeEventListener = tab.removeEventListener.bind(tab);
  const change = (key) => tab.dispatchEvent(Object.assign(new Event("storage"), { key }));
  const heard = [];
  const stop = storage.watchStorage("draft.", (key) => heard.push(key));
  for (const key of ["epilab.v1.draft.a", "epilab.v1.theme", "draft.b", null]) change(key);
  stop();
  change("epilab.v1.draft.c");
  assert.deepEqual(heard, ["draft.a"]);
});
