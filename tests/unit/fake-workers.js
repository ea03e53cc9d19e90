/** Workers that do their job on the test's thread, and only when the test tells them to. */

import { runJob } from "../../www/src/engine/job.ts";
import { enableWorkers } from "../../www/src/engine/workers.ts";

class FakeWorker {
  /** The request that it has not answered yet. */
  request;
  isTerminated = false;

  constructor(jobs) {
    this.jobs = jobs;
  }

  postMessage(request) {
    this.request = structuredClone(request);
  }

  terminate() {
    this.isTerminated = true;
    this.request = undefined;
  }

  report(soFar) {
    this.onmessage({ data: { soFar } });
  }

  finish() {
    const { job: name, input } = this.request;
    this.request = undefined;
    const job = this.jobs.find((each) => each.name === name);
    this.onmessage({ data: structuredClone({ done: runJob(job, input, Infinity) }) });
  }

  crash() {
    this.onerror(new Event("error"));
  }
}

/** From now on the page's code starts fake workers, which know these jobs. */
export function useFakeWorkers(...jobs) {
  const started = [];
  enableWorkers(undefined, () => {
    started.push(new FakeWorker(jobs));
    return started.at(-1);
  });
  return {
    started,
    get busy() {
      return started.filter((worker) => worker.request !== undefined);
    },
    finishAll() {
      while (this.busy.length > 0) this.busy[0].finish();
    },
  };
}
