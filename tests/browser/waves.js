/** Outbreaks whose R0 is known, as a health agency would publish them. */

const STEPS_A_DAY = 50;
const RECOVERY = 0.2;

/** Each day's new cases in an SIR epidemic that starts with ten ill people, by the midpoint rule. */
export function newCases({ r0, population, days }) {
  const slopes = (s, i) => [-r0 * RECOVERY * s * i, (r0 * s - 1) * RECOVERY * i];
  const step = 1 / STEPS_A_DAY;
  let i = 10 / population;
  let s = 1 - i;
  return Array.from({ length: days }, () => {
    const before = s;
    for (let k = 0; k < STEPS_A_DAY; k++) {
      const [ds, di] = slopes(s, i);
      const [middleS, middleI] = slopes(s + (ds * step) / 2, i + (di * step) / 2);
      s += middleS * step;
      i += middleI * step;
    }
    return Math.round(population * (before - s));
  });
}

export const WAVE_DAYS = 120;
export const isoDay = (day) => new Date(Date.UTC(2021, 0, 1 + day)).toISOString().slice(0, 10);

/** Region 1 to Region 300, each with two waves of its own. */
export const regions = Array.from({ length: 300 }, (_, i) => ({
  name: `Region ${i + 1}`,
  population: 20_000 + 500 * i,
  r0s: [3.4 - i / 500, 1.9 + i / 400],
}));

/** A row for each region, with its running totals under the dates. */
export function wideTotals(some = regions) {
  const rows = some.map(({ name, population, r0s }) => {
    let total = 0;
    const daily = r0s.flatMap((r0) => newCases({ r0, population, days: WAVE_DAYS }));
    const totals = daily.map((cases) => {
      total += cases;
      return total;
    });
    return [name, ...totals];
  });
  const dates = Array.from({ length: 2 * WAVE_DAYS }, (_, day) => isoDay(day));
  return [["Region", ...dates], ...rows].join("\n");
}
