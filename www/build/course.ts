/** Reads `www/course/` and `www/locales/`, and refuses content that the page could not show. */

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { parse } from "yaml";
import { z } from "zod";
import type { Content, Page } from "./content.ts";
import { type FigureSpec, figureSchema } from "./figure-schema.ts";
import { foldersIn, inside, read } from "./files.ts";
import { renderPage } from "./lesson.ts";

const LANGUAGE = "en";

export function readCourse(root: string): Omit<Content, "notices"> {
  const folders = foldersIn(join(root, "course"));
  const anchors = read(join(root, "course", "shared.yaml"));
  const files = folders.flatMap(inside);
  const [models, tables] = [byName(files, ".model"), byName(files, ".csv")];

  const fluent = [
    ...inside(join(root, "locales", LANGUAGE)),
    ...files.filter((path) => basename(path) === `${LANGUAGE}.ftl`),
  ];
  const messages = fluent.map(read).join("\n");
  const bundle = new FluentBundle(LANGUAGE);
  const [clash] = bundle.addResource(new FluentResource(messages));
  if (clash) throw clash;

  const known = {
    label: (id: string) => bundle.hasMessage(id),
    model: (name: string) => name in models,
    table: (name: string) => name in tables,
  };
  const pages = folders.map((folder) => {
    try {
      return readPage(folder, anchors, known);
    } catch (error) {
      throw new Error(`${folder}: ${error instanceof z.ZodError ? z.prettifyError(error) : error}`);
    }
  });
  return { pages, models, tables, messages };
}

function byName(files: string[], extension: string): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const path of files.filter((path) => path.endsWith(extension))) {
    if (basename(path, extension) in texts) throw new Error(`${path}: another lesson has a file of this name.`);
    texts[basename(path, extension)] = read(path);
  }
  return texts;
}

/** Tests of whether the value under a key, anywhere in a figure, names something that exists. */
type Known = Record<string, (name: string) => boolean>;

function readPage(folder: string, anchors: string, known: Known): Page {
  const [, number, id = ""] = /^(?:(\d+)-)?(.*)$/.exec(basename(folder)) ?? [];
  const page = renderPage(read(join(folder, `${LANGUAGE}.md`)));
  const figures = readFigures(join(folder, "figures.yaml"), anchors);
  checkNames(figures, known);
  const orphan = Object.keys(figures).find((name) => !page.steps.some((step) => step.id === name));
  if (orphan !== undefined) throw new Error(`the figure "${orphan}" has no step of that id.`);
  const steps = page.steps.map((step) => ({ ...step, figure: figures[step.id] }));
  const models = inside(folder).flatMap((path) => (path.endsWith(".model") ? [basename(path, ".model")] : []));
  checkNames(
    models.map((name) => ({ label: `model-${name}` })),
    known,
  );
  const exercises = existsSync(join(folder, "exercises")) ? inside(join(folder, "exercises", LANGUAGE)).map(read) : [];
  return { ...page, models, exercises, id, number: number === undefined ? undefined : Number(number), steps };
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
