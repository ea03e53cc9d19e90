/** The worker: does one job, and reports its rows as they come. */

import init, { Model, type ModelError } from "epilab";
import type { Job, Reply, Request, Row } from "./jobs.ts";

/** Milliseconds between two reports. */
const PACE = 60;

const reply = (message: Reply): void => postMessage(message);

function row(model: Model, job: Job, value: number): Row {
  const given = { ...job.params, [job.over]: value };
  const params = { ...given, ...(job.best && model.minimise({ ...job.best, params: given }).params) };
  try {
    return { params, measures: model.simulate({ params, times: [], measures: job.measures }).measures };
  } catch (error) {
    if ((error as ModelError).run === undefined) throw error;
    return { params, measures: {} };
  }
}

function work(job: Job): void {
  const model = new Model(job.text);
  const rows: Row[] = [];
  let reported = performance.now();
  for (const value of job.values) {
    rows.push(row(model, job, value));
    if (performance.now() - reported < PACE && rows.length < job.values.length) continue;
    reply({ rows });
    reported = performance.now();
  }
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    if (data.core) await init({ module_or_path: data.core });
    work(data.job);
  } catch (error) {
    const { code = "worker-failed", line, column, arguments: args = {} } = error as Partial<ModelError>;
    reply({ problem: { code, line, column, arguments: args } });
  }
});
