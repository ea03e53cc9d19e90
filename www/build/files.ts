/** Content files, however an editor has saved them. */

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const read = (path: string): string =>
  readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");

/** The paths in a folder, in order. A folder that is absent has none. */
export const inside = (folder: string): string[] =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name));

export const foldersIn = (folder: string): string[] => inside(folder).filter((path) => statSync(path).isDirectory());
