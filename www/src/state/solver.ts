/** The core and the course's models: most of the download, and so loaded once the first screen is there. */

import { type ByLateName, byLateName } from "../engine/late-modules.ts";
import { fetchWasm, findWorkerScript } from "../engine/wasm.ts";
import type { CourseData } from "../formats/content.ts";
import { Lazy } from "../platform/lazy.ts";
import { readJson } from "../platform/parts.ts";
import { afterPaint } from "../platform/scheduling.ts";
import { setCourseData } from "./course-data.ts";

/** Nothing may call the core until this has loaded. It has all that a lesson's figure calls outside a job. */
export const solver = new Lazy(async (): Promise<WebAssembly.Module> => {
  const [wasm, data, workerScript, { startCore }] = await Promise.all([
    fetchWasm("core"),
    readJson<CourseData>("course.json"),
    findWorkerScript(),
    import("../engine/start.ts"),
  ]);
  setCourseData(data);
  // A job that needs a late module lets the figure be painted before it asks for that.
  const late = byLateName((name) => ({
    peek: () => lateModules[name].peek(),
    load: () => afterPaint().then(() => lateModules[name].load()),
  }));
  await startCore(wasm, late, workerScript);
  return wasm;
});

/** Each brings the solver with it. */
export const lateModules: ByLateName<Lazy<WebAssembly.Module>> = byLateName(
  (name) =>
    new Lazy(async () => {
      const [first, late, { instantiateCore }] = await Promise.all([
        solver.load(),
        fetchWasm(name),
        import("../engine/start.ts"),
      ]);
      await instantiateCore(first, { [name]: late });
      return late;
    }),
);

/** The solver with all of its late exports. */
export const wholeSolver = new Lazy(() => Promise.all(Object.values(lateModules).map((module) => module.load())));
