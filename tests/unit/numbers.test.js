import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseNumber } from "../../www/src/engine/typed-numbers.ts";
import { formatNumber, formatSetting } from "../../www/src/platform/numbers.ts";
import { useLanguage } from "./languages.js";
import { forSeeds } from "./seeded.js";

test("a number is shown with three significant digits, trailing zeros included", () => {
  for (const [value, text] of [
    [0, "0"],
    [-0, "0"],
    [0.5, "0.500"],
    [-2, "−2.00"],
    [0.99951, "1.00"],
    [12_345, "12300"],
    [999_600, "1.00·10⁶"],
    [0.0001, "0.000100"],
    [0.000_099_96, "0.000100"],
    [-1.234e-12, "−1.23·10⁻¹²"],
    [Number.NaN, "—"],
    [Infinity, "—"],
  ]) {
    assert.equal(formatNumber(value), text);
  }
});

test("a setting has no trailing zeros and no rounding errors", () => {
  assert.deepEqual([0.1 + 0.2, 5, -0.25, -0].map(formatSetting), ["0.3", "5", "−0.25", "0"]);
});

test("a whole setting keeps all its digits, since it may be a seed or a row's number", () => {
  assert.deepEqual([1_234_567, 4_294_967_295].map(formatSetting), ["1234567", "4294967295"]);
});

for (const code of ["en", "ru", "uk"]) {
  test(`whatever is shown in ${code} can be typed back`, (context) => {
    useLanguage(context, code);
    forSeeds(1000, (random) => {
      const value = random.number(random.pick([4, 25]));
      assert.equal(parseNumber(formatSetting(value)).value.toPrecision(6), value.toPrecision(6));
      assert.equal(parseNumber(formatNumber(value, 4)).value, Number(value.toPrecision(4)));
    });
  });
}

test("a number is read in the ways that people type it", () => {
  for (const typed of ["0.75", " 0,75 ", ".75", "75 %", "3/4", "7.5e-1", "7,5·10^-1"]) {
    assert.deepEqual(parseNumber(typed), { value: 0.75 }, typed);
  }
});

test("what is no number is refused with its cause", () => {
  for (const typed of ["", "-", "abc", "1..2", "1/0", "1e999", "NaN", "Infinity", "0x10"]) {
    assert.deepEqual(parseNumber(typed), { mistake: "field-unreadable" }, typed);
  }
  assert.deepEqual(parseNumber("1,234"), { mistake: "field-ambiguous" });
});

test("a Russian reader's comma is a decimal mark", (context) => {
  useLanguage(context, "ru");
  assert.equal(formatNumber(1.2341, 4), "1,234");
  assert.deepEqual(parseNumber("1,234"), { value: 1.234 });
});
