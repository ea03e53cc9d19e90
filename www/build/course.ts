/** Reads `www/course/` and `www/locales/` in one language, and refuses content that the page could not show. */

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { parse } from "yaml";
import { z } from "zod";
import type { Content, CourseData, Page, Prose, Standing } from "../src/formats/content.ts";
import { type FigureSpec, figureSchema } from "../src/formats/figure-schema.ts";
import type { EarlyMessage } from "../src/platform/site-index.ts";
import { foldersIn, inside, read } from "./files.ts";
import { renderHeading, renderStep } from "./lesson.ts";
import { COMMENT, decimalMarkOf, ORIGINAL } from "./passages.ts";
import { predictionFault, questionKey } from "./predictions.ts";
import { readTranslation, type Translation } from "./translation.ts";

export interface Course extends Pick<CourseData, "figures" | "models"> {
  content: Content;
  /** The Fluent source of each message that the page may show, by id. `content` has them all in one text. */
  messages: Record<string, string>;
  /** The CSV files, by name. */
  tableTexts: Record<string, string>;
  /** By page, then by step. */
  prose: Record<string, Record<string, Prose>>;
  /** The texts of all exercises. Earlier versions are among them, since assignments still use those. */
  exercises: string[];
  early: Record<EarlyMessage, string>;
}

type Passages = Translation["passages"];
/** Tests of whether the value under a key, anywhere in a figure, names something that exists. */
type Known = Record<string, (name: string) => boolean>;

export function readCourse(root: string, language: string): Course {
  const { passages, faults } = readTranslation(root, language);
  if (faults.length > 0 && language === ORIGINAL) throw new Error(faults.join("\n"));
  if (faults.length > 0) console.warn(`English stands in for parts of “${language}”: run check-translations.ts.`);
  const textsOf = (kind: string): string[] => passages.filter((each) => each.kind === kind).map(({ text }) => text);

  const messages = textsOf("message").join("\n");
  const bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(messages));
  const say = (id: string): string | undefined => {
    const pattern = bundle.getMessage(id)?.value;
    return pattern ? bundle.formatPattern(pattern).replace(/\s+/g, " ") : undefined;
  };

  const folders = foldersIn(join(root, "course"));
  const files = folders.flatMap(inside);
  const models = byName(files, ".model");
  const tableTexts = byName(files, ".csv");
  const translatedModels: Content["models"] = {};
  for (const [name, text] of Object.entries(models)) {
    let count = 0;
    const translated = text.replace(
      COMMENT,
      (comment) => say(`comment-${name}-${++count}`)?.replace(/^/, "# ") ?? comment,
    );
    if (translated !== text) translatedModels[name] = translated;
  }

  const known: Known = {
    label: (id) => bundle.hasMessage(id),
    model: (name) => name in models,
    table: (name) => name in tableTexts,
    lesson: (id) => folders.some((folder) => basename(folder).replace(/^\d+-/, "") === id),
  };
  const anchors = read(join(root, "course", "shared.yaml"));
  const lessons = folders.map((folder) => {
    try {
      return readPage(folder, passages, anchors, known);
    } catch (error) {
      throw new Error(`${folder} (${language}): ${error instanceof z.ZodError ? z.prettifyError(error) : error}`);
    }
  });
  const isNamed = passages.some((each) => each.key === "language-name" && each.language === language);
  return {
    content: {
      pages: lessons.map(({ page }) => page),
      models: translatedModels,
      messages,
      decimalMark: decimalMarkOf(language),
    },
    messages: Object.fromEntries(
      passages
        .filter(({ kind, key }) => kind === "message" && !key.startsWith("comment-"))
        .map(({ key, text }) => [key, text]),
    ),
    figures: Object.fromEntries(lessons.map(({ page, figures }) => [page.id, figures])),
    models,
    tableTexts,
    prose: Object.fromEntries(lessons.map(({ page, prose }) => [page.id, prose])),
    exercises: textsOf("exercise"),
    early: {
      "language-name": (isNamed && say("language-name")) || language,
      "needs-browser": say("needs-browser") ?? "",
      "needs-script": say("needs-script") ?? "",
      "part-failed": say("part-failed") ?? "",
    },
  };
}

function byName(files: string[], extension: string): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const path of files.filter((path) => path.endsWith(extension))) {
    if (basename(path, extension) in texts) throw new Error(`${path}: another lesson has a file of this name.`);
    texts[basename(path, extension)] = read(path);
  }
  return texts;
}

function readPage(
  folder: string,
  all: Passages,
  anchors: string,
  known: Known,
): { page: Page; prose: Record<string, Prose>; figures: Record<string, FigureSpec> } {
  const [, number, id = ""] = /^(?:(\d+)-)?(.*)$/.exec(basename(folder)) ?? [];
  const own = (kind: string): Passages =>
    all.filter((each) => each.kind === kind && each.key.split(/[#/]/)[0] === basename(folder));
  const steps = own("step").map(({ text, language }) => renderStep(text, language));
  const figures = readFigures(join(folder, "figures.yaml"), anchors);
  checkNames(figures, known);
  const orphan = Object.keys(figures).find((name) => !steps.some((step) => step.id === name));
  if (orphan !== undefined) throw new Error(`the figure "${orphan}" has no step of that id.`);
  for (const { id, prose } of steps) {
    const fault = predictionFault(prose, figures[id]);
    if (fault !== undefined) throw new Error(`in the step "${id}", ${fault}`);
  }
  const english = (step: string): string => own("step").find(({ key }) => key.endsWith(`#${step}`))?.original ?? "";
  const models = inside(folder).flatMap((path) => (path.endsWith(".model") ? [basename(path, ".model")] : []));
  checkNames(
    models.map((name) => ({ label: `model-${name}` })),
    known,
  );
  const [{ text = "", language = ORIGINAL } = {}] = own("heading");
  const page = {
    ...renderHeading(text, language),
    ...readStanding(join(folder, "lesson.yaml"), known),
    id,
    number: number === undefined ? undefined : Number(number),
    steps: steps.map(({ id, title }) => ({
      id,
      title,
      hasFigure: id in figures,
      question: questionKey(english(id), figures[id]),
    })),
    models,
    exercises: latestKeys(own("exercise").map(({ text }) => text)),
  };
  const stray = page.homework.find((name) => !page.exercises.some((key) => key.startsWith(`${name}@`)));
  if (stray !== undefined) throw new Error(`its homework names "${stray}", which is none of its exercises.`);
  return { page, figures, prose: Object.fromEntries(steps.map(({ id, prose }) => [id, prose])) };
}

const standingSchema = z.strictObject({
  isCore: z.boolean().default(false),
  follows: z.array(z.string()).default([]),
  maths: z.array(z.string()).default([]),
  homework: z.array(z.string()).default([]),
});

function readStanding(path: string, known: Known): Standing {
  const standing = standingSchema.parse(existsSync(path) ? parse(read(path)) : {});
  const lessons = standing.follows.map((lesson) => ({ lesson }));
  checkNames([lessons, standing.maths.map((name) => ({ label: `maths-${name}` }))], known);
  return standing;
}

function latestKeys(exercises: string[]): string[] {
  const all = exercises.map((text) => ({
    id: /^id:\s*(\S+)/m.exec(text)?.[1],
    version: Number(/^version:\s*(\d+)/m.exec(text)?.[1] ?? 1),
  }));
  const latest = all.filter(({ id, version }) => !all.some((other) => other.id === id && other.version > version));
  return latest.map(({ id, version }) => `${id}@${version}`);
}

/** YAML has no imports, so the course's anchors are put in front, under a key of their own. */
function readFigures(path: string, anchors: string): Record<string, FigureSpec> {
  const source = `course:\n${anchors}\n${existsSync(path) ? read(path) : ""}`;
  const { course: _course, shared: _shared, ...figures } = parse(source, { merge: true, maxAliasCount: -1 });
  return z.record(z.string(), figureSchema).parse(figures);
}

function checkNames(node: unknown, known: Known): void {
  if (typeof node !== "object" || node === null) return;
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === "string" && known[key]?.(value) === false) throw new Error(`there is no ${key} "${value}".`);
    checkNames(value, known);
  }
}
