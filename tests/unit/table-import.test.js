import "./setup.js";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { readDataSet } from "../../www/src/formats/data-set.ts";
import { answersTo } from "../../www/src/state/table-import/answers.ts";
import { TABLE_JOBS } from "../../www/src/state/table-import/jobs.ts";
import { TableInput, TYPING_PAUSE_MS } from "../../www/src/state/table-import/table-input.ts";
import { useFakeWorkers } from "./fake-workers.js";
import { useLanguage } from "./languages.js";
import { forSeeds } from "./seeded.js";
import { open } from "./table-sources.js";

const PLAIN = "day,ill\n1,3\n2,6\n3,25";
const bytesOf = (text) => new TextEncoder().encode(text);

describe("times", () => {
  test("numbers stay as they are, and an empty cell is missing", () => {
    assert.deepEqual(open("day,ill\n1,3\n2,\n3,25").taken, [
      {
        name: "Pasted table",
        timeLabel: "day",
        t: [1, 2, 3],
        columns: [{ name: "ill", values: [3, null, 25] }],
        unit: "days",
      },
    ]);
  });

  test("a negative start is moved to 0, without rounding errors", () => {
    const table = open("day,ill\n-0.1,3\n0.2,6\n0.5,25");
    assert.deepEqual(table.taken[0].t, [0, 0.3, 0.6]);
    assert.match(table.notes(), /first time, −0.1, was moved to t = 0/);
  });

  test("dates start one usual step after t = 0, in the unit chosen", () => {
    const table = open("date,ill\n2024-03-04,3\n2024-03-11,6\n2024-03-18,25\n2024-04-01,9");
    assert.deepEqual(table.taken[0].t, [7, 14, 21, 35]);
    assert.match(table.notes(), /from Mar 18, 2024 to Apr 1, 2024.*t = 0, on Feb 26, 2024/);
    table.source.choose({ unit: "weeks" });
    assert.deepEqual([table.taken[1].timeLabel, table.taken[1].t], ["weeks", [1, 2, 3, 5]]);
  });

  test("rows in any order give the same data set, once sorting is allowed", () => {
    forSeeds(100, (random) => {
      const rows = random.list(3, 30, (i) => [3 * i + random.integer(0, 2), random.integer(0, 900)]);
      const table = open(["day,ill", ...random.shuffled(rows)].join("\n"));
      if (table.code() === "table-unordered") table.answer("Sort the rows");
      assert.deepEqual(
        table.numbers(),
        [0, 1].map((column) => rows.map((row) => row[column]).join()),
      );
    });
  });

  test("numbered rows keep the file's order, though a falling column passed for the time", () => {
    const table = open("healthy,ill\n90,3\n80,6\n70,25");
    table.source.countRows();
    assert.equal(table.taken.length, 2);
    table.choose({ columns: ["healthy", "ill"] });
    assert.deepEqual(table.numbers(), ["1,2,3", "90,80,70", "3,6,25"]);
  });

  test("in a single column an empty line takes its turn", () => {
    const table = open("ill\n3\n6\n\n73");
    table.answer("Number the rows");
    assert.deepEqual(table.numbers(), ["1,2,4", "3,6,73"]);
  });

  test("a single row can be a series, whichever way its values run", () => {
    for (const values of ["3,25,6,9", "25,9,6,3", "3,6,9,25"]) {
      const table = open(`ill,${values}`);
      table.answer("each row is a series");
      assert.deepEqual(table.numbers(), ["1,2,3,4", values]);
    }
  });
});

describe("refusals", () => {
  test("nothing is taken until every question has been answered", () => {
    const table = open("date\tcases\n01/02/2024\t980\n03/02/2024\t1,234\n02/02/2024\t<5");
    for (const label of ["Day first", "separates thousands", "as missing", "Sort the rows"]) {
      assert.deepEqual(table.taken, []);
      table.answer(label);
    }
    assert.deepEqual(table.numbers(), ["1,2,3", "980,,1234"]);
  });

  test("a repeated time names its rows, unless a group tells them apart", () => {
    const table = open("day,region,ill\n1,South,10\n1,North,3\n2,South,20\n2,North,6\n2,South,20");
    assert.match(table.question(), /time 2 comes more than once, in row 4 and in row 6/);
    table.choose({ groups: { region: "North" } });
    assert.deepEqual(table.numbers(), ["1,2", "3,6"]);
  });

  test("two tables side by side need their columns chosen", () => {
    const table = open("day,ill,,day,dead\n1,3,,2,0\n2,6,,4,1\n3,25,,6,5");
    assert.equal(table.code(), "table-side-by-side");
    table.source.choose({ columns: [] });
    assert.equal(table.code(), "table-none-kept");
    table.choose({ columns: ["ill"] });
    assert.deepEqual(table.numbers(), ["1,2,3", "3,6,25"]);
  });

  test("a table is taken with as many numbers as a link carries, and not with one row more", () => {
    const table = open(["day,ill", ...Array.from({ length: 10_001 }, (_, i) => `${i},${i % 7}`)].join("\n"));
    table.workers.finishAll();
    assert.match(table.question(), /has 20,002 numbers/);
    table.source.choose({ from: 1 });
    assert.equal(table.taken[0].t.length, 10_000);
    table.source.choose({ to: 0 });
    assert.equal(table.code(), "table-no-rows");
  });

  test("any text and any answers end in a sound data set or in a refusal that can be worded", () => {
    const cells = ["", "1", "2", "3", "7", "-4", "1,5", "1.234", "2024-01-02", "03/04/2024", "5.фев", "day", "<5", '"'];
    forSeeds(600, (random) => {
      const width = random.integer(1, 4);
      const separator = random.pick([",", ";", "\t"]);
      const line = () => random.list(width, width, () => random.pick(cells)).join(separator);
      const table = open(random.list(1, 6, line).join("\n"));
      for (let turn = 0; turn < 8 && table.code(); turn++) {
        assert.doesNotMatch(table.question(), /undefined|NaN|\[object/);
        assert.notEqual(table.code(), "internal");
        random.pick(answersTo(table.source))?.apply();
      }
      assert.equal(table.taken.length, table.code() ? 0 : 1);
      if (table.code()) return;
      assert.deepEqual(readDataSet(table.taken[0]), table.taken[0]);
      assert.doesNotMatch(table.notes(), /undefined|NaN|\[object/);
    });
  });

  test("a change of language rewords the table, and does not hand it over again", (context) => {
    const table = open("date,ill\n2024-03-04,3\n2024-03-05,6");
    useLanguage(context, "ru");
    assert.match(table.notes(), /4 мар\. 2024/);
    assert.match(table.source.name, /таблица/);
    assert.equal(table.taken.length, 1);
  });
});

describe("reading in a worker", () => {
  test("a file is read there, and the worker's memory is given back", () => {
    const { source, workers, taken } = open(bytesOf(PLAIN), "school.csv");
    assert.equal(source.isReading.value, true);
    workers.finishAll();
    assert.deepEqual([source.isReading.value, taken[0].name], [false, "school.csv"]);
    assert.equal(workers.started[0].isTerminated, true);
  });

  test("a correction ends the reading before it, and a choice waits for the new one", () => {
    const table = open(bytesOf(PLAIN), "school.csv");
    table.source.correct({ lastRow: 3 });
    table.source.choose({ start: 5 });
    assert.equal(table.workers.busy.length, 1);
    table.workers.finishAll();
    assert.deepEqual([table.taken.length, table.numbers()], [1, ["5,6", "3,6"]]);
  });

  test("a correction that makes other columns forgets the choices about the old ones", () => {
    const table = open(PLAIN);
    table.source.choose({ from: 2 });
    table.source.correct({ decimal: "point" });
    assert.deepEqual(table.taken.at(-1).columns[0].values, [6, 25]);
    table.source.correct({ separator: "comma" });
    assert.deepEqual(table.taken.at(-1).t, [1, 2, 3]);
  });

  test("a worker's failure is told to the reader", () => {
    const table = open(bytesOf(PLAIN), "school.csv");
    table.workers.busy[0].crash();
    assert.deepEqual([table.source.isReading.value, table.code()], [false, "worker-failed"]);
    assert.notEqual(table.question(), "");
  });
});

describe("the box and the file button", () => {
  function makeInput(context) {
    context.mock.timers.enable({ apis: ["setTimeout"] });
    const workers = useFakeWorkers(...TABLE_JOBS);
    const taken = [];
    const input = new TableInput((data) => taken.push(data));
    const type = (text) => {
      input.type(text);
      context.mock.timers.tick(TYPING_PAUSE_MS);
    };
    return { input, workers, taken, type };
  }

  test("text is read after a pause, and an emptied box shows no table", (context) => {
    const { input, taken, type } = makeInput(context);
    input.type("day,ill\n1,3\n2,6");
    type(PLAIN);
    assert.deepEqual([taken.length, taken[0].t], [1, [1, 2, 3]]);
    type(" \n");
    assert.equal(input.source.value, undefined);
  });

  test("of two files opened in quick succession the later is taken", async (context) => {
    const { input, workers, taken } = makeInput(context);
    await Promise.all(["first.csv", "second.csv"].map((name) => input.openFiles([new File([PLAIN], name)])));
    workers.finishAll();
    assert.deepEqual([taken.length, taken[0].name], [1, "second.csv"]);
  });

  test("files that cannot be opened are refused with their cause", async (context) => {
    const { input } = makeInput(context);
    const file = new File([PLAIN], "school.csv");
    const folder = { name: "data", size: 0, arrayBuffer: () => Promise.reject(new Error("not a file")) };
    for (const [files, code] of [
      [[file, file], "table-one-file"],
      [[{ name: "huge.csv", size: 20_000_001 }], "error-table-too-large"],
      [[folder], "file-unreadable"],
    ]) {
      await input.openFiles(files);
      assert.equal(input.fileProblem.value.code, code);
    }
  });

  test("clearing forgets the table and its text", (context) => {
    const { input, type } = makeInput(context);
    type(PLAIN);
    input.clear();
    assert.deepEqual([input.text.value, input.source.value], ["", undefined]);
  });

  test("nothing arrives once the reader has left", async (context) => {
    const { input, workers, taken } = makeInput(context);
    await input.openFiles([new File([PLAIN], "school.csv")]);
    input.type(PLAIN);
    input.dispose();
    context.mock.timers.tick(TYPING_PAUSE_MS);
    assert.deepEqual([workers.busy, taken], [[], []]);
  });
});
