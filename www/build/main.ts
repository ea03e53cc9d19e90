/** Trunk's post-build hook. It completes the site; with `EPILAB_DIST` it also writes the single file and the package. */

import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.ts";
import { readCourse } from "./course.ts";
import { optimise, writePackage, writeSingleFile } from "./dist.ts";
import { readNotices } from "./notices.ts";

const staging = process.env.TRUNK_STAGING_DIR;
if (staging === undefined) throw new Error("Run this through Trunk: `cargo xtask serve` or `cargo xtask dist`.");
const staged = (name: string): string => join(staging, name);

const dist = process.env.EPILAB_DIST;
const built = readFileSync(staged("epilab_bg.wasm"));
const wasm = dist === undefined ? built : await optimise(built);
const notices = readNotices();
const { script, style } = await bundle(staged("epilab.js"), { ...readCourse("www"), notices });

const template = readFileSync(staged("index.html"), "utf8").replace(/\s*<link data-trunk[^>]*>/, "");
const page = (assets: string): string => template.replace(/<meta name="epilab-assets"\s*\/?>/, () => assets);
if (dist !== undefined) {
  writeSingleFile(join(dist, "epilab.html"), page, { script, style, wasm });
  writePackage(join(dist, "pkg"), staging, wasm, notices);
}

/** A name that changes with the content, so that a cache never mixes the files of two builds. */
function publish(extension: string, content: string | Uint8Array): string {
  const name = `epilab-${createHash("sha256").update(content).digest("hex").slice(0, 12)}.${extension}`;
  writeFileSync(staged(name), content);
  return name;
}

for (const name of ["epilab.js", "epilab.d.ts", "epilab_bg.wasm"]) rmSync(staged(name));
const assets = [
  `<link id="style" rel="stylesheet" href="${publish("css", style)}">`,
  `<link id="wasm" rel="preload" as="fetch" crossorigin href="${publish("wasm", wasm)}">`,
  `<script id="script" defer src="${publish("js", script)}"></script>`,
];
writeFileSync(staged("index.html"), page(assets.join("\n    ")));
