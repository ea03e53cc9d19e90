/** The extended Kalman–Bucy filter on the laboratory's model, with simulated tests or the reader's table. */

import type { FilterOptions, Numbers } from "epilab";
import { ownValue } from "../../formats/json.ts";
import type { ToolSettings } from "../../formats/lab-tools.ts";
import { testTimes } from "../findings.ts";
import { usedColumns } from "./columns.ts";
import type { ToolPlan } from "./data-tool.ts";
import { factorOf, scalesOf, timeScaleOf } from "./scales.ts";
import { chosenAmong, focusOf, type Study, seriesOf, startOf } from "./study.ts";

/** As a share of the greatest value measured. */
const USUAL_ERROR = 0.1;
const USUAL_TEST_COUNT = 50;
const USUAL_NOISE = 0.2;
const USUAL_DOUBT_PERCENT = 10;

/** `measured` is what simulated tests measure, and `of` is the state whose estimate is shown as well. */
export interface FilterPlan extends ToolPlan, Required<NonNullable<ToolSettings["filter"]>> {}

const toOneDigit = (value: number): number => Number(value.toPrecision(1)) || 1;

/** `fitted` are the values that the fit to the table has found, if it has. */
export function planFilter(study: Study, settings: ToolSettings, fitted?: Numbers): FilterPlan {
  const { shape, params, run } = study;
  const chosen = settings.filter ?? {};
  const { usesTable = false, noise = USUAL_NOISE, doubt = USUAL_DOUBT_PERCENT, seed = 1, continuous = false } = chosen;
  // The filter works in the model's units, of people and of time.
  const factor = factorOf(scalesOf(study, settings), fitted);
  const times = settings.data?.t.map((time) => time * timeScaleOf(settings));
  const columns = usedColumns(shape, settings)
    .filter(({ counts }) => counts === "now")
    .map((column) => ({ ...column, values: column.values.map((value) => value && value / (factor ?? 1)) }));
  const measured = chosenAmong(seriesOf(shape), chosen.measured, focusOf(shape));
  const tested = usesTable ? [...new Set(columns.map((column) => column.of))] : [measured];
  const untested = shape.states.find((name) => !tested.includes(name));
  const of = chosenAmong(shape.states, chosen.of, untested);
  const values = usesTable ? columns.flatMap((column) => column.values) : [ownValue(run.peaks, measured)?.value];
  const greatest = values.reduce((most: number, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  const error = chosen.error ?? toOneDigit(USUAL_ERROR * greatest);
  const every = chosen.every ?? toOneDigit(run.end.time / USUAL_TEST_COUNT);

  const plan: FilterPlan = { study, usesTable, measured, error, every, noise, doubt, seed, continuous, of };
  const hasOneColumnEach = tested.length > 0 && tested.length === columns.length;
  if (usesTable && !hasOneColumnEach) return { ...plan, missing: "filter-needs-table" };
  if (usesTable && factor === undefined) return { ...plan, missing: "filter-needs-scale" };

  const fromStarts = (convert: (start: number) => number): Numbers =>
    Object.fromEntries(shape.states.map((name) => [name, convert(startOf(run, name))]));
  const tests: Partial<FilterOptions> = usesTable
    ? { t: times, observed: Object.fromEntries(columns.map((column) => [column.of, column.values])) }
    : {
        t: testTimes(every, run.end.time),
        until: run.end.time,
        seed,
        start: fromStarts((start) => (1 - doubt / 100) * start),
      };
  const errors = Object.fromEntries(tested.map((name) => [name, error]));
  const spread = fromStarts((start) => Math.abs((doubt / 100) * start));
  return { ...plan, request: { filter: { ...tests, params, errors, spread, noise, continuous } } };
}
