/** A language's content, cut into the passages that are translated one by one. */

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { foldersIn, inside, read } from "./files.ts";

export const ORIGINAL = "en";
/** In a model. The group is its words. */
export const COMMENT = /#[ \t]*(.*)/g;

export interface Passage {
  /** A `heading` is a page's title and summary. A `comment` is a model's; its translation is a message. */
  kind: "message" | "comment" | "heading" | "step" | "exercise";
  /** A message's id, `FOLDER#STEP`, or `FOLDER/FILE` for an exercise. It is the same in every language. */
  key: string;
  text: string;
  file: string;
  line: number;
}

export const languagesIn = (root: string): string[] => foldersIn(join(root, "locales")).map((path) => basename(path));

export const decimalMarkOf = (language: string): string => new Intl.NumberFormat(language).format(0.5).charAt(1);

export function readPassages(root: string, language: string): Passage[] {
  const ofLesson = (folder: string): Passage[] => [
    ...[join(folder, `${language}.ftl`)].filter(existsSync).flatMap(messages),
    ...[join(folder, `${language}.md`)].filter(existsSync).flatMap((file) => steps(file, basename(folder))),
    ...inside(join(folder, "exercises", language)).map(
      (file): Passage => ({
        kind: "exercise",
        key: `${basename(folder)}/${basename(file)}`,
        text: read(file),
        file,
        line: 1,
      }),
    ),
    ...(language === ORIGINAL ? inside(folder).filter((file) => file.endsWith(".model")) : []).flatMap(comments),
  ];
  return [
    ...inside(join(root, "locales", language)).flatMap(messages),
    ...foldersIn(join(root, "course")).flatMap(ofLesson),
    ...["help", "guide"].flatMap((folder) =>
      [join(root, folder, `${language}.md`)].filter(existsSync).flatMap((file) => steps(file, folder)),
    ),
  ];
}

function matches(file: string, pattern: RegExp): { found: RegExpExecArray; file: string; line: number }[] {
  const text = read(file);
  return [...text.matchAll(pattern)].map((found) => ({
    found,
    file,
    line: text.slice(0, found.index).split("\n").length,
  }));
}

/** Each runs up to the next message or comment. */
const messages = (file: string): Passage[] =>
  matches(file, /^(-?[a-z][\w-]*) *=.*(?:\n(?!#|-?[a-z][\w-]* *=).*)*/gim).map(({ found, ...place }) => ({
    kind: "message",
    key: found[1] ?? "",
    text: found[0].trim(),
    ...place,
  }));

const comments = (file: string): Passage[] =>
  matches(file, COMMENT).map(({ found, ...place }, i) => ({
    kind: "comment",
    key: `comment-${basename(file, ".model")}-${i + 1}`,
    text: found[1] ?? "",
    ...place,
  }));

const steps = (file: string, lesson: string): Passage[] =>
  matches(file, /^.+(?:\n(?!## ).*)*/gm).map(({ found: [text], ...place }) => {
    const isStep = text.startsWith("## ");
    const id = isStep ? (/^.*\{#(.*)\}/.exec(text)?.[1] ?? text.split("\n")[0]) : "";
    return { kind: isStep ? "step" : "heading", key: `${lesson}#${id}`, text: `${text}\n`, ...place };
  });
