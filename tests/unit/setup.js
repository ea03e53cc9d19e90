/** Starts the core and loads the English course, so that the page's state and formats can be tested in Node. */

import { readFileSync } from "node:fs";
import { initSync, readTable } from "../../dist/pkg/epilab.js";
import { setContent } from "../../www/src/state/course.ts";
import { setCourseData } from "../../www/src/state/course-data.ts";
import { courseIn, inProject } from "./course.js";

export { inProject };

export const wasm = new WebAssembly.Module(readFileSync(inProject("dist/pkg/epilab_bg.wasm")));
initSync({ module: wasm });

export const course = await courseIn("en");

const tables = Object.entries(course.tableTexts).map(([name, text]) => {
  const [time, ...rest] = readTable(text).columns;
  const columns = rest.map((column) => ({ name: column.name, values: [...column.values] }));
  return [name, { name, timeLabel: time.name, t: [...time.values], columns }];
});
setContent("en", course.content);
setCourseData({ figures: course.figures, models: course.models, tables: Object.fromEntries(tables) });
