import "./setup.js";
import assert from "node:assert/strict";
import { test } from "node:test";
import { formatDate, isoDate, momentAt } from "../../www/src/platform/dates.ts";
import { dateTicks } from "../../www/src/ui/chart/date-ticks.ts";

const inDays = { origin: Date.parse("2020-02-20"), unitDays: 1 };

test("the ticks of an axis of dates are Mondays, first days of months or years, as there is room", () => {
  const { ticks, years } = dateTicks(inDays, [0, 20], 4);
  assert.deepEqual(ticks, [
    [4, "Feb 24"],
    [11, "Mar 2"],
    [18, "Mar 9"],
  ]);
  assert.equal(years, "2020");
  assert.deepEqual(dateTicks({ ...inDays, unitDays: 7 }, [0, 50], 2).ticks, [
    [132 / 7, "Jul 2020"],
    [316 / 7, "Jan 2021"],
  ]);
  assert.deepEqual(dateTicks(inDays, [0, 700], 2).ticks, [
    [316, "2021"],
    [681, "2022"],
  ]);
});

test("an axis of any length has few ticks", () => {
  for (const days of [0.5, 3, 40, 400, 4000, 4e4, 4e6, 1e12])
    assert.ok(dateTicks(inDays, [0, days], 6).ticks.length <= 7);
});

test("a time in weeks is a whole date despite rounding, and a part of a day has its hour", () => {
  assert.equal(formatDate(momentAt({ ...inDays, unitDays: 7 }, 1.428571428571)), "Mar 1, 2020");
  assert.equal(isoDate(momentAt(inDays, 9.5)), "2020-02-29 12:00");
});
