/**
 * The page's own code, run at build time. `index.ts` bundles this file with the core that has just been built.
 * No workers are enabled here, so every job runs to its end on the spot.
 */

import init, { readTable } from "epilab";
import { diagramCode } from "../../src/features/lesson/figure/panels.tsx";
import type { Block, CourseData, Prose, Still, Truth } from "../../src/formats/content.ts";
import type { DataSet } from "../../src/formats/data-set.ts";
import type { FigureSpec } from "../../src/formats/figure-schema.ts";
import { setContent } from "../../src/state/course.ts";
import { inOwnLanguage, modelText, setCourseData } from "../../src/state/course-data.ts";
import { Figure } from "../../src/state/figure/figure.ts";
import type { Course } from "../course.ts";
import { ProseNumbers } from "./numbers.ts";
import { stillOf } from "./still.tsx";
import { ask, computeTruth } from "./truth.ts";

export interface Prerendered {
  data: CourseData;
  /** By language, then by page, then by step. The prose has its numbers. */
  prose: Record<string, Record<string, Record<string, Prose>>>;
  stills: { language: string; page: string; step: string; still: Still }[];
}

function readCourseTable(name: string, text: string): DataSet {
  const [time, ...columns] = readTable(text).columns;
  if (time === undefined || columns.length === 0) throw new Error(`${name}.csv needs a time and a column of numbers.`);
  return {
    name,
    timeLabel: time.name,
    t: [...time.values],
    columns: columns.map(({ name, values }) => ({
      name,
      values: [...values].map((value) => (Number.isNaN(value) ? null : value)),
    })),
  };
}

function withModel(prose: Prose, text: string): Prose {
  const fill = (blocks: Block[]): Block[] =>
    blocks.map((block) => (block.kind === "editor" ? { ...block, text } : block));
  return { ...prose, before: fill(prose.before), after: fill(prose.after), explanation: fill(prose.explanation) };
}

function truthAt(place: string, spec: FigureSpec, prose: Prose): Truth | undefined {
  try {
    return computeTruth(spec, prose);
  } catch (error) {
    throw new Error(`The prediction of ${place} cannot be asked: ${error instanceof Error ? error.message : error}`);
  }
}

/** `courses` is by language. `colors` are the light theme's, by name. */
export async function prerender(
  wasm: Uint8Array<ArrayBuffer>,
  courses: Record<string, Course>,
  colors: Record<string, string>,
): Promise<Prerendered> {
  await Promise.all([init({ module_or_path: wasm }), diagramCode.load()]);
  const { figures = {}, models = {}, tableTexts = {}, prose: anyProse = {} } = Object.values(courses)[0] ?? {};
  const tables = Object.entries(tableTexts).map(([name, text]) => [name, readCourseTable(name, text)]);
  const truths: Required<CourseData>["truths"] = {};
  const result: Prerendered = {
    data: { figures, models, tables: Object.fromEntries(tables), truths },
    prose: {},
    stills: [],
  };
  setCourseData(result.data);
  for (const [language, { prose, content }] of Object.entries(courses)) {
    result.prose[language] = structuredClone(prose);
    // A chart cannot be described without its labels, in whichever language.
    setContent(language, content);
  }

  for (const [page, specs] of Object.entries(figures)) {
    for (const [step, spec] of Object.entries(specs)) {
      // It is solved once, and shown in each language.
      const figure = new Figure(spec);
      if (spec.opens === "playing") figure.playback.showWhole();
      const problem = figure.problem.value;
      if (problem) throw new Error(`The figure ${page}/${step} cannot be drawn: ${JSON.stringify(problem)}`);
      const asked = anyProse[page]?.[step];
      const truth = asked && truthAt(`${page}/${step}`, spec, asked);
      if (truth) truths[page] = { ...truths[page], [step]: truth };
      if (asked) ask(figure, asked, truth);
      const numbers = new ProseNumbers(spec);
      for (const [language, { content }] of Object.entries(courses)) {
        setContent(language, content);
        const steps = result.prose[language]?.[page] ?? {};
        if (steps[step]) steps[step] = withModel(numbers.fill(steps[step]), inOwnLanguage(modelText(spec.model)));
        result.stills.push({ language, page, step, still: stillOf(figure, { page, step }, colors) });
      }
      figure.dispose();
    }
  }
  return result;
}
