/** The course's tables, with what is known about each, for a reader who has no file of their own. */

import type { DataSet } from "../../formats/data-set.ts";
import { ownValue } from "../../formats/json.ts";
import type { Counting, FitSettings, ToolSettings } from "../../formats/lab-tools.ts";
import { courseData, courseTable } from "../course-data.ts";

export interface Sample extends Pick<FitSettings, "population" | "reported"> {
  table: string;
  counts: Counting;
  calendar: Pick<DataSet, "startDate" | "unit">;
}

const SAMPLES: Sample[] = [
  {
    table: "school-1978",
    counts: "now",
    calendar: { startDate: "1978-01-21", unit: "days" },
    population: 763,
    reported: 1,
  },
  { table: "yap-2007", counts: "new", calendar: { startDate: "2007-04-08", unit: "weeks" }, population: 7391 },
];

export const listSamples = (): Sample[] => SAMPLES.filter(({ table }) => ownValue(courseData().tables, table));

/** The sample that an address such as `#/lab/sample-school-1978` stands for. */
export const sampleAt = (step: string | undefined): Sample | undefined =>
  listSamples().find(({ table }) => step === `sample-${table}`);

/** The guided path, at the step that shows the sample. */
export const sampleSettings = ({ table, counts, calendar, ...known }: Sample): ToolSettings => ({
  data: { ...courseTable(table), ...calendar },
  roles: [{ counts }],
  path: { step: "period", reached: "period", isSample: true },
  fit: { guided: true, ...known },
});
