/** The core and the course's models: most of the download, and so loaded once the first screen is there. */

import { fetchWasm } from "../engine/wasm.ts";
import type { CourseData } from "../formats/content.ts";
import { Lazy } from "../platform/lazy.ts";
import { readJson } from "../platform/parts.ts";
import { setCourseData } from "./course-data.ts";

/** Nothing may call the core until this has loaded. */
export const solver = new Lazy(async (): Promise<true> => {
  const [wasm, data, { startCore }] = await Promise.all([
    fetchWasm(),
    readJson<CourseData>("course.json"),
    import("../engine/start.ts"),
  ]);
  setCourseData(data);
  await startCore(wasm);
  return true;
});
