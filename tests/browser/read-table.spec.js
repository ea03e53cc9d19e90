/** `readTable` from the built package, in Node. */

import { readFileSync } from "node:fs";
import { expect, expectClose, inProject, reference, test } from "./fixtures.js";
import { days, forms, ill, lines, plain, SCHOOL_MODEL } from "./table-files.js";

let readTable;
let Model;
test.beforeAll(async () => {
  const epilab = await import(inProject("dist/pkg/epilab.js"));
  await epilab.default({ module_or_path: readFileSync(inProject("dist/pkg/epilab_bg.wasm")) });
  ({ readTable, Model } = epilab);
});

function refusal(...given) {
  try {
    readTable(...given);
  } catch (error) {
    expect(error).toBeInstanceOf(Error);
    return { ...error };
  }
}

test("the school table gives the same numbers and SciPy's fit however it is saved", () => {
  const model = new Model(SCHOOL_MODEL);
  for (const [form, content] of Object.entries(forms)) {
    const { columns, layout } = readTable(content);
    const [time, counts, ...others] = columns;
    expect([layout.time, others], form).toEqual([time.name, []]);
    expect([undefined, "1978-01-22"], form).toContain(time.firstDate);
    expect(time.values, form).toEqual(Float64Array.from(days, (day) => (time.firstDate ? day - 1 : day)));
    expect(counts.values, form).toEqual(Float64Array.from(ill));
    const t = time.values.map((day) => (time.firstDate ? day + 1 : day));
    const { params } = model.fit({ free: ["beta", "gamma"], t, observed: { I: counts.values } });
    for (const name of ["beta", "gamma"]) expectClose(params[name], reference.school_1978.least_squares[name]);
  }
});

test("thousands set apart in each language's way give the same fit, once what is ambiguous has been answered", () => {
  const model = new Model(SCHOOL_MODEL);
  for (const [language, decimal] of [["ru"], ["fr"], ["de-CH"], ["en", "point"], ["de", "comma"]]) {
    const text = ["day;ill", ...lines((day, count) => `${day};${(1000 * count).toLocaleString(language)}`)].join("\n");
    if (decimal) expect(refusal(text).choices).toContainEqual({ decimal });
    const [time, counts] = readTable(text, { decimal }).columns;
    const { params } = model.fit({ free: ["beta", "gamma"], t: time.values, observed: { "1000 * I": counts.values } });
    expectClose(params.beta, reference.school_1978.least_squares.beta);
  }
});

test("an empty cell is fitted as an absent row is, and not as a 0", () => {
  const model = new Model(SCHOOL_MODEL);
  const [empty, absent, zero] = ["6,\n", "", "6,0\n"].map((row) => {
    const [time, counts] = readTable(plain.replace("6,294\n", row)).columns;
    return model.fit({ free: ["beta", "gamma"], t: time.values, observed: { I: counts.values } }).params.gamma;
  });
  expectClose(empty, absent);
  expect(Math.abs(zero / absent - 1)).toBeGreaterThan(0.1);
});

test("the manual's example gives what it says", () => {
  const [, example] = /readTable\((".*")\)/.exec(readFileSync(inProject("docs/tables.md"), "utf8"));
  const { columns, notes } = readTable(JSON.parse(example));
  expect(columns).toEqual([
    { name: "date", values: Float64Array.of(0, 1, 2), firstDate: "1978-01-22" },
    { name: "ill", values: Float64Array.of(3, Number.NaN, 25) },
  ]);
  expect(notes).toEqual([{ code: "missing", line: 3, column: 2, arguments: { cell: "B3", text: "", count: 1 } }]);
});

test("an ambiguous table is refused with the options that settle it", () => {
  const text = "day;ill\n1;980\n2;1,234";
  const { choices, ...error } = refusal(text);
  expect(error).toMatchObject({ code: "table-ambiguous-decimal", line: 3, column: 2, arguments: { text: "1,234" } });
  expect(error.layout).toMatchObject({ separator: "semicolon", header: 1 });
  expect(choices.map((options) => readTable(text, options).columns[1].values[1])).toEqual([1234, 1.234]);
});

test("wrong calls and oversized files are refused", () => {
  expect(refusal(plain, { delimiter: ";" })).toMatchObject({
    code: "unknown-option",
    arguments: { name: "delimiter" },
  });
  for (const options of [{ separator: ";" }, { header: 1.5 }, { header: -1 }, { sheet: 1 }])
    expect(refusal(plain, options)).toMatchObject({ code: "bad-option", arguments: { name: Object.keys(options)[0] } });
  for (const content of [undefined, 7, [49]]) expect(refusal(content).code).toBe("bad-option");
  expect(refusal(new Uint8Array(20_000_001))).toMatchObject({ code: "table-too-large", arguments: { most: 2e7 } });
});
