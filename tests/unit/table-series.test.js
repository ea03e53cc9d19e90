import "./setup.js";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { Model } from "epilab";
import { readDataSet } from "../../www/src/formats/data-set.ts";
import { revisions } from "../../www/src/state/table-import/answers.ts";
import { COUNT, SUM } from "../../www/src/state/table-import/series.ts";
import { TableInput } from "../../www/src/state/table-import/table-input.ts";
import { dateOf, timeOf } from "../../www/src/state/table-import/times.ts";
import { describeNote, findNames } from "../../www/src/state/table-import/wording.ts";
import { forSeeds } from "./seeded.js";
import { open, openSample } from "./table-sources.js";

const dayOf = (day) => new Date(Date.UTC(2023, 2, 6 + day)).toISOString().slice(0, 10);
const lines = (heading, rows) => [heading, ...rows].join("\n");
const daily = (heading, values) =>
  lines(
    `date,${heading}`,
    values.flatMap((value, day) => (value === undefined ? [] : `${dayOf(day)},${value}`)),
  );
const valuesOf = (table) => table.numbers()[1];
const groupsOf = ({ source }) =>
  source.offer.value.groupings.map(({ name, chosen }) => `${name}=${chosen.trim()}`).join();

describe("the sample files", () => {
  /** They were made with beta = 3 gamma, N = 5000 and 10 ill at the start, so R0 is 2.994. */
  function fittedR0(table, gamma) {
    const model = new Model(`param beta = 0.5 in 0 .. 6\nstate S = 4990\nstate I = 10\nstate R = 0\ninfected I
      infect S -> I : beta * S * I / 5000\nflow I -> R : ${gamma} * I`);
    const { t, columns, periods } = table.taken.at(-1);
    const observed = { I: columns[0].values.map((value) => value ?? Number.NaN) };
    const { params } = model.fit({ free: ["beta"], t, observed, periods, counts: { I: table.about.at(-1).counts[0] } });
    return (0.998 * params.beta) / gamma;
  }

  for (const [name, gamma, answer] of [
    ["row-index.csv", 0.2],
    ["second-wave.csv", 0.2],
    ["absent-days.csv", 0.2, "not known"],
    ["newest-first.csv", 0.5],
    ["year-week.csv", 0.5],
    ["weeks-as-months.csv", 0.5],
  ]) {
    test(`${name} gives the R0 that it was made with`, () => {
      const table = openSample(name);
      if (answer) table.answer(answer);
      assert.ok(Math.abs(fittedR0(table, gamma) - 2.994) < 0.01);
    });
  }

  for (const [name, ...numbers] of [
    ["week-53.csv", "1,2,3,4,5", "4,9,21,40,33"],
    ["week-ranges.csv", "1,2,3", "4,11,27"],
    ["line-list.csv", "1,2,3,4,5,6,7,8", "1,0,2,3,4,2,0,1"],
    ["districts.csv", "1,2,3,4", "3,9,21,12"],
    ["r-table.txt", "1,2,3,4", "2,7,19,12"],
    ["footnotes.tsv", "1,2,3,4", "5,14,38,71"],
    ["western.csv", "10,20,30", "1,3,8"],
  ]) {
    test(`${name} gives its counts`, () => assert.deepEqual(openSample(name).numbers(), numbers));
  }

  test("a group that is coded by number can be chosen", () => {
    const table = openSample("numeric-group.csv");
    table.choose({ groups: { region_code: "11" } });
    assert.deepEqual([valuesOf(table), table.source.offer.value.columns], ["1,3,7,4", ["cases"]]);
  });

  test("a negative count is named by its day, and the answer can be changed", () => {
    const table = openSample("negative-count.csv");
    assert.match(table.question(), /for day 5 is −6/);
    table.answer("Leave out");
    assert.equal(valuesOf(table), "3,9,22,41,,30,14");
    revisions(table.source)[0].choose("keep");
    assert.equal(valuesOf(table), "3,9,22,41,-6,30,14");
  });
});

describe("time", () => {
  test("a year and a small number are asked about", () => {
    for (const [answer, times] of [
      ["ISO", "1,2,3"],
      ["Months", "30,61,91"],
    ]) {
      const table = open("period,cases\n2021-03,4\n2021-04,9\n2021-05,2");
      assert.deepEqual(table.taken, []);
      table.answer(answer);
      assert.equal(table.numbers()[0], times);
    }
  });

  test("decimal years become dates, however they were rounded", () => {
    for (const digits of [2, 3, 6]) {
      const rows = Array.from({ length: 30 }, (_, week) => `${(2020 + (39 + week) / 52).toFixed(digits)},${week % 5}`);
      const [{ t, startDate }] = open(lines("time,cases", rows)).taken;
      assert.deepEqual([t[0], t.at(-1), new Set(t.map((day) => day % 7)).size], [7, 210, 1]);
      assert.match(startDate, /^2020-09-2[456]$/);
    }
  });

  test("weeks across New Year start at t = 1", () => {
    assert.equal(open("week,cases\n51,4\n52,9\n1,20\n2,7").numbers()[0], "1,2,3,4");
  });

  test("the hour of a daily report is dropped, but not that of a measurement", () => {
    assert.equal(open("date,ill\n2020-03-01 18:00,4\n2020-03-02 17:00,9\n2020-03-03 17:00,2").numbers()[0], "1,2,3");
    assert.equal(
      open("date,ill\n2020-03-01 06:00,4\n2020-03-01 18:00,9\n2020-03-02 06:00,2").numbers()[0],
      "0.5,1,1.5",
    );
  });

  test("an index beside several columns is asked about", () => {
    const table = open("id,ill,dead\n1,9,0\n2,4,2\n3,7,1");
    assert.equal(table.code(), "table-no-time");
    table.answer("id");
    assert.deepEqual(table.numbers(), ["1,2,3", "9,4,7"]);
  });

  test("each meaning of absent days gives its own rows", () => {
    for (const [answer, times, values, periods] of [
      ["not known", "1,2,5,6", "4,9,20,7", [1, 1, 1, 1]],
      ["were none", "1,2,3,4,5,6", "4,9,0,0,20,7", undefined],
      ["next row", "1,2,5,6", "4,9,20,7", undefined],
    ]) {
      const table = open(daily("new", [4, 9, undefined, undefined, 20, 7]));
      assert.match(table.question(), /skips 2 rows, the first of them for Mar 8, 2023/);
      table.answer(answer);
      assert.deepEqual([...table.numbers(), table.taken[0].periods], [times, values, periods]);
    }
  });

  test("a period starts one step after t = 0, and its first new cases come from the row before it", () => {
    const table = open(daily("cumulative", [100, 104, 113, undefined, 140, 141]));
    const series = table.source.series.value;
    table.choose({ from: timeOf(series, "2023-03-08"), to: timeOf(series, "2023-03-10") });
    assert.deepEqual([...table.numbers(), table.taken.at(-1).periods], ["1,3", "9,27", [1, 2]]);
    assert.deepEqual(
      [table.taken.at(-1).startDate, dateOf(series, table.source.selected.value.to)],
      ["2023-03-07", "2023-03-10"],
    );
  });
});

describe("counts", () => {
  test("the guess follows the heading, and else the numbers", () => {
    const wave = [1, 3, 9, 20, 31, 22, 8, 2];
    const rising = [1, 4, 13, 33, 64, 86, 94, 96];
    for (const [heading, values, counts] of [
      ["in bed", rising, "now"],
      ["nuovi_positivi", rising, "new"],
      ["totale_positivi", wave, "now"],
      ["cases", wave, "new"],
      ["cases", rising, "total"],
      ["New Zealand", rising, "total"],
      ["Заболели", wave, "new"],
    ]) {
      const { guess } = open(daily(heading, values)).source.series.value.columns[0];
      assert.equal(guess.counts, counts, heading);
      assert.match(describeNote(guess.reason), /guess/);
    }
  });

  test("new cases, their running total and their line list give the same whole weeks", () => {
    forSeeds(20, (random) => {
      const cases = random.list(7, 30, () => random.integer(1, 4));
      const sum = (from, to) => cases.slice(from, to).reduce((all, each) => all + each, 0);
      const weeks = Array.from({ length: Math.floor(cases.length / 7) }, (_, week) => sum(7 * week, 7 * week + 7));
      const people = cases.flatMap((count, day) => Array.from({ length: count }, () => dayOf(day)));
      for (const text of [
        daily("new", cases),
        daily("cumulative", [50, ...cases.map((_, day) => 50 + sum(0, day + 1))]),
        lines(
          "id,onset",
          random.shuffled(people).map((date, id) => `${id},${date}`),
        ),
      ]) {
        const table = open(text);
        table.choose({ isWeekly: true });
        assert.deepEqual(table.numbers(), [weeks.map((_, week) => 7 * week + 7).join(), weeks.join()]);
      }
    });
  });

  test("a week with an unknown day is not whole", () => {
    const table = open(daily("new", [1, 1, 1, undefined, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 3]));
    table.choose({ absent: "unknown", isWeekly: true });
    assert.equal(valuesOf(table), "14");
    table.choose({ absent: "zero" });
    assert.equal(valuesOf(table), "6,14");
    table.choose({ to: 4 });
    assert.equal(table.code(), "table-no-whole-week");
  });

  test("a line list is counted by the date of onset, or by another of its dates", () => {
    const rows = [
      "1970-01-05,2023-03-09,2023-03-06,F",
      "1985-06-01,2023-03-09,,M",
      "1999-02-11,2023-03-10,2023-03-08,F",
    ];
    const table = open(lines("birth,reported,onset,sex", [...rows, "2001-02-11,2023-03-10,2023-03-08,M"]));
    assert.equal(valuesOf(table), "1,0,2");
    assert.match(table.notes(), /row 3 have no time/);
    table.choose({ time: "reported", groups: { sex: "F" } });
    assert.equal(valuesOf(table), "1,1");
  });

  test("rows with one time and numbers of their own are asked about", () => {
    for (const [answer, values] of [
      ["count the rows", "2,1"],
      ["add the rows up", "12,3"],
    ]) {
      const table = open("date,weight\n2023-03-06,5\n2023-03-06,7\n2023-03-07,3");
      table.answer(answer);
      assert.equal(valuesOf(table), values);
    }
  });

  test("a line list's numbers and flags are not taken for counts", () => {
    const rows = ["2023-03-06,A", "2023-03-08,A", "2023-03-08,B", "2023-03-09,A", "2023-03-09,B"];
    assert.equal(
      valuesOf(
        open(
          lines(
            "case,onset,ward",
            rows.map((row, i) => `${i + 1},${row}`),
          ),
        ),
      ),
      "1,0,2,2",
    );
    assert.equal(
      open(
        lines(
          "onset,ward,died",
          rows.map((row, i) => `${row},${i % 2}`),
        ),
      ).code(),
      "table-repeated-time",
    );
  });

  test("a line list with a mistyped year names its row", () => {
    assert.match(open("id,onset\n1,2023-03-06\n2,2023-03-06\n3,1023-03-07").question(), /1023 \(row 4\)/);
  });
});

describe("groups", () => {
  const byGroup = (heading, groups) =>
    lines(
      `date,${heading}`,
      [0, 1, 2].flatMap((day) =>
        Object.entries(groups).map(([group, values]) => `${dayOf(day)},${group},${values[day]}`),
      ),
    );

  test("a total is never added to its parts, whether it is named or coded", () => {
    for (const [total, ...parts] of [
      ["All ages", "young", "old"],
      ["0", "1", "2"],
      ["Italy", "North", "South"],
    ]) {
      const table = open(byGroup("group,cases", { [total]: [3, 9, 5], [parts[0]]: [1, 5, 2], [parts[1]]: [2, 4, 3] }));
      assert.deepEqual([groupsOf(table), valuesOf(table)], [`group=${total}`, "3,9,5"]);
      table.choose({ groups: { group: SUM } });
      assert.equal(valuesOf(table), "3,9,5");
    }
  });

  test("women are not the total of men and the unknown", () => {
    const table = open(byGroup("sex,cases", { F: [501, 903, 400], M: [497, 899, 398], unknown: [2, 3, 1] }));
    assert.equal(valuesOf(table), "1000,1805,799");
  });

  test("groups that overlap are named when they are added", () => {
    const table = open(byGroup("place,cases", { World: [3, 9, 5], Europe: [3, 8, 5], Italy: [2, 6, 4] }));
    table.choose({ groups: { place: SUM } });
    assert.match(table.notes(), /counts some cases twice/);
  });

  test("cases and deaths in one column are not added, and the population is that of the choice", () => {
    const table = open(
      byGroup("country,code,population,indicator,count", {
        "Chad,TD,900,deaths": [0, 1, 0],
        "Chad,TD,900,cases": [4, 9, 2],
        "Mali,ML,700,deaths": [1, 0, 0],
        "Mali,ML,700,cases": [1, 5, 3],
      }),
    );
    assert.deepEqual([groupsOf(table), valuesOf(table)], ["indicator=cases,country=sum", "5,14,5"]);
    table.choose({ groups: { country: "Mali" } });
    assert.deepEqual([valuesOf(table), ...table.about.map(({ population }) => population)], ["1,5,3", 1600, 700]);
  });

  test("regions are offered by name, not by code, and a sum of rates is named", () => {
    const table = open(
      byGroup("iso,location,rate", { "TCD,Chad": [1, 5, 2], "WRL,World": [3, 9, 5], "MLI,Mali": [2, 4, 3] }),
    );
    assert.equal(groupsOf(table), "location=World");
    table.choose({ groups: { location: SUM } });
    assert.match(table.notes(), /seems to be a rate/);
  });

  test("seasons are not added up", () => {
    const table = open("season,week,cases\n2021/22,52,4\n2021/22,1,9\n2022/23,52,7\n2022/23,1,2");
    assert.deepEqual([groupsOf(table), valuesOf(table)], ["season=2022/23", "7,2"]);
  });

  test("codes are found under any heading, and several of them together", () => {
    const groups = { "1,10": [1, 2, 1], "1,20": [3, 8, 4], "2,10": [5, 9, 2], "2,20": [7, 11, 6] };
    const table = open(byGroup("kommun,klass,antal", groups));
    table.choose({ groups: { klass: "20" } });
    assert.deepEqual([groupsOf(table), valuesOf(table)], ["kommun=sum,klass=20", "10,19,10"]);
  });

  test("an empty cell makes its sum missing, not smaller", () => {
    assert.equal(valuesOf(open(byGroup("place,cases", { North: [1, "", 2], South: [2, 4, 3] }))), "3,,5");
  });

  test("a wide file offers its countries, then their provinces, and not its coordinates", () => {
    const rows = [",Chad,15.4,18.7,900,1,3,8", "East,China,30.9,112.2,500,10,30,70", "West,China,31.8,117.2,300,0,1,2"];
    const table = open(lines("Province,Country,Lat,Long,Population,1/22/20,1/23/20,1/24/20", rows));
    table.choose({ groups: { Country: "China" }, counts: { [COUNT]: "total" } });
    assert.deepEqual([groupsOf(table), valuesOf(table)], ["Country=China,Province=sum", ",21,41"]);
    assert.deepEqual(table.about.at(-1), { counts: ["new"], population: 800 });
    table.choose({ groups: { Country: "Chad", Province: "East" } });
    assert.deepEqual(
      [groupsOf(table), valuesOf(table), table.taken.at(-1).name],
      ["Country=Chad", ",2,5", "Chad (Pasted table)"],
    );
  });

  test("columns for regions are added without their total", () => {
    const table = open(daily("North region,South region,Total", ["1,2,3", "5,4,9", "2,3,5"]));
    table.choose({ columns: table.source.offer.value.columns, addsColumns: true });
    assert.deepEqual([table.source.offer.value.columns.length, valuesOf(table)], [3, "3,9,5"]);
  });

  test("names are found whatever their case and accents, the nearest first", () => {
    const names = ["Papua_New_Guinea", "Guinea-Bissau", "Guinea", "Réunion"];
    assert.deepEqual(findNames(names, "guinea"), ["Guinea", "Guinea-Bissau", "Papua_New_Guinea"]);
    assert.deepEqual([findNames(names, "reun"), findNames(names, "new gu")], [["Réunion"], ["Papua_New_Guinea"]]);
  });
});

test("a large line list is counted in a worker, which tells its progress", () => {
  const table = open(
    lines(
      "id,onset,ward",
      Array.from({ length: 6000 }, (_, id) => `${id},${dayOf(id % 3)},${"AB"[id % 2]}`),
    ),
  );
  for (const stage of ["reading", "counting"]) {
    table.workers.busy[0].report({ share: 0.5 });
    assert.deepEqual(table.source.progress.value, { stage, share: 0.5 });
    table.source.choose({ from: 1 });
    table.workers.busy[0].finish();
  }
  assert.deepEqual([table.source.progress.value, valuesOf(table)], [undefined, "2000,2000"]);
});

describe("a stored data set", () => {
  const data = { name: "a.csv", timeLabel: "weeks", t: [2, 3, 6], columns: [{ name: "n", values: [4, null, -1] }] };
  const calendar = { startDate: "2023-03-05", unit: "weeks", periods: [1, 1, 1] };

  test("is reopened as it was", () => {
    for (const [stored, counts] of [
      [data, "total"],
      [{ ...data, t: [2001, 2002, 2004] }, "new"],
      [{ ...data, ...calendar }, "new"],
    ]) {
      const taken = [];
      new TableInput((...given) => taken.push(given)).reopen(stored, [counts]);
      assert.deepEqual([taken[0][0], taken[0][1].counts], [stored, [counts]]);
    }
  });

  test("is refused if its calendar is damaged", () => {
    for (const damage of [
      { startDate: "2023-13-05" },
      { unit: undefined },
      { unit: "toString" },
      { periods: [1, 0, 1] },
    ]) {
      assert.equal(readDataSet({ ...data, ...calendar, ...damage }), undefined);
    }
  });
});
