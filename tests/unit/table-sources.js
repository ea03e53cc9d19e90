/** Opens a table as the page does, for the tests of its import. */

import { readFileSync } from "node:fs";
import { answersTo } from "../../www/src/state/table-import/answers.ts";
import { TABLE_JOBS } from "../../www/src/state/table-import/jobs.ts";
import { TableSource } from "../../www/src/state/table-import/table-source.ts";
import { describeNote, describeRefusal } from "../../www/src/state/table-import/wording.ts";
import { useFakeWorkers } from "./fake-workers.js";
import { inProject } from "./setup.js";

/** `taken` gathers the data sets that the laboratory would get, and `about` what it is told of them. */
export function open(content, fileName) {
  const workers = useFakeWorkers(...TABLE_JOBS);
  const taken = [];
  const about = [];
  const source = new TableSource(content, fileName, (data, told) => {
    taken.push(data);
    about.push(told);
  });
  source.restart();
  return {
    source,
    workers,
    taken,
    about,
    code: () => source.refusal.value?.code,
    question: () => describeRefusal(source.refusal.value),
    notes: () => source.notes.value.map(describeNote).join(" "),
    answer(label) {
      answersTo(source)
        .find((answer) => answer.label.includes(label))
        .apply();
      workers.finishAll();
    },
    choose(change) {
      source.choose(change);
      workers.finishAll();
    },
    /** The latest data set: its times, then each column. */
    numbers: () => [taken.at(-1).t, ...taken.at(-1).columns.map(({ values }) => values)].map((each) => each.join()),
  };
}

/** One of the files in `tests/reference/tables`. */
export function openSample(name) {
  const table = open(new Uint8Array(readFileSync(inProject(`tests/reference/tables/${name}`))), name);
  table.workers.finishAll();
  return table;
}
