/** The script of every worker. */

import { hostJobs, type WorkerRequest } from "../engine/worker-host.ts";
import { JOBS } from "./jobs.ts";

const answer = hostJobs(JOBS, (message) => postMessage(message));

addEventListener("message", ({ data }: MessageEvent<WorkerRequest>) => answer(data));
