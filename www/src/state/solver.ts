/** The core and the course's models: most of the download, and so loaded once the first screen is there. */

import { fetchWasm, findWorkerScript } from "../engine/wasm.ts";
import type { CourseData } from "../formats/content.ts";
import { Lazy } from "../platform/lazy.ts";
import { readJson } from "../platform/parts.ts";
import { afterPaint } from "../platform/scheduling.ts";
import { setCourseData } from "./course-data.ts";

/** Nothing may call the core until this has loaded. It has all that a lesson's figure calls outside a job. */
export const solver = new Lazy(async (): Promise<WebAssembly.Module> => {
  const [wasm, data, workerScript, { startCore }] = await Promise.all([
    fetchWasm("core.xz"),
    readJson<CourseData>("course.json"),
    findWorkerScript(),
    import("../engine/start.ts"),
  ]);
  setCourseData(data);
  // A job that needs the late exports lets the figure be painted before it asks for them.
  const late = { peek: () => wholeSolver.peek(), load: () => afterPaint().then(() => wholeSolver.load()) };
  await startCore(wasm, late, workerScript);
  return wasm;
});

/** The solver with its late exports: fits, random runs, the filter, tables and exercises. */
export const wholeSolver: Lazy<WebAssembly.Module> = new Lazy(async () => {
  const [first, late, { instantiateCore }] = await Promise.all([
    solver.load(),
    fetchWasm("late.xz"),
    import("../engine/start.ts"),
  ]);
  await instantiateCore(first, late);
  return late;
});
