/** The worker: sweeps, searches or marks a class, or answers questions and inquiries one by one. */

import init, { Model, type ModelError, type Numbers } from "epilab";
import { type Inquiry, inquire } from "../data/inquiry.ts";
import { readJob } from "../table/job.ts";
import { plain } from "./attempt.ts";
import type { Job, Reply, Request, Row } from "./jobs.ts";
import { marker } from "./marking.ts";
import { answer } from "./study.ts";

/** Milliseconds between two reports. */
const PACE = 100;

const reply = (message: Reply): void => postMessage(message);

function row(model: Model, job: Job, point: Numbers): Row {
  const { until, stop, measures, best } = job;
  const found = { ...point, ...(best && model.minimise({ ...best, params: { ...job.params, ...point } }).params) };
  const options = { params: { ...job.params, ...found }, until, stop, measures };
  try {
    if (job.elasticities)
      return { params: found, measures: model.elasticities({ ...options, param: Object.keys(point).join() }) };
    return { params: found, measures: model.simulate({ ...options, times: [] }).measures };
  } catch (thrown) {
    // A fault of the model at this one point leaves a gap. One of the job's own ends it.
    const error = thrown as ModelError;
    if ("formula" in error.arguments || (error.run === undefined && error.line === undefined)) throw error;
    return { params: found, measures: {} };
  }
}

/** Reports the rows as they come. */
function work<Item, Made>(items: Item[], make: (item: Item) => Made): void {
  let [rows, reported]: [Made[], number] = [[], performance.now()];
  for (const item of items) {
    rows.push(make(item));
    if (performance.now() - reported < PACE) continue;
    postMessage({ rows });
    [rows, reported] = [[], performance.now()];
  }
  postMessage({ rows });
}

function pursue(inquiry: Inquiry): void {
  const model = new Model(inquiry.text);
  postMessage(inquire(model, inquiry, (ensemble) => postMessage({ ensemble, isPartial: true })));
  model.free();
}

let ready: Promise<unknown> | undefined;
addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    ready ??= init({ module_or_path: data.core as WebAssembly.Module });
    await ready;
    if ("job" in data) work(data.job.points, row.bind(undefined, new Model(data.job.text), data.job));
    else if ("pile" in data) work(data.pile.handIns, marker(data.pile));
    else if ("table" in data) postMessage(readJob(data.table));
    else if ("inquiry" in data) pursue(data.inquiry);
    else postMessage(answer(data.question));
  } catch (error) {
    reply({ problem: plain(error) });
  }
});
