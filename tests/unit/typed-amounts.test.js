import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePeople, parseStay } from "../../www/src/engine/typed-amounts.ts";
import "./setup.js";

test("people are whole numbers, however their thousands and millions are written", () => {
  const cases = [
    [500_000, "500,000", "500 000", "500\u202f000", "500'000", "5,00,000", "500k", "500 тыс.", "0.5M", "5e5"],
    [80_000, "80.000", "80,000.00", "80.000,0", " 80000 people", "80 тисяч осіб"],
    [1_200_000, "1,2 млн", "1.2 million", "1.200.000", "1,200,000", "1,2 мільйона", "1.200 Mio.", "1,200 thousand"],
    [1, "1", "1.0"],
  ];
  for (const [value, ...texts] of cases) for (const text of texts) assert.deepEqual(parsePeople(text), { value }, text);
  for (const text of ["", "many", "80.5", "1,2", "12,34", "5 days", "1,000.500"]) {
    assert.deepEqual(parsePeople(text), { mistake: "path-population-whole" }, text);
  }
});

test("a stay is read as days, from a length of time or from a rate", () => {
  const cases = [
    [5, "5", "5 days", "5d", "5 дней", "5 днів", "120 hours", "0.2 per day", "0,2 в день", "0.2/day"],
    [11, "1/11", "1 / 11 days", "1/11 per day"],
    [14, "2 weeks", "2 тижні", "0.5 per week"],
    [0.5, "0,5 дня"],
  ];
  for (const [value, ...texts] of cases) for (const text of texts) assert.deepEqual(parseStay(text), { value }, text);
  assert.equal(parseStay("0.2").mistake, "held-days-or-rate");
  for (const text of ["", "0", "-3", "1/0", "5 apples", "5-7"])
    assert.equal(parseStay(text).mistake, "held-unreadable", text);
});
