/** The course as the build reads it. That takes longer than most tests, so it is kept until one of its files changes. */

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize, serialize } from "node:v8";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function fingerprint() {
  const hash = createHash("sha256");
  const files = readdirSync(inProject("www"), { recursive: true }).map((name) => `www/${name}`);
  for (const file of [...files, "package-lock.json"]) hash.update(`${file} ${statSync(inProject(file)).mtimeMs}\n`);
  return hash.digest("hex");
}

export async function courseIn(language) {
  const folder = inProject("target/unit-tests");
  const path = join(folder, `course-${language}`);
  const sources = fingerprint();
  const kept = existsSync(path) ? deserialize(readFileSync(path)) : undefined;
  if (kept?.sources === sources) return kept.course;

  const { readCourse } = await import("../../www/build/course.ts");
  const course = readCourse(inProject("www"), language);
  // Several test files run at once, and none may read half of it.
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}-${process.pid}`, serialize({ sources, course }));
  renameSync(`${path}-${process.pid}`, path);
  return course;
}
