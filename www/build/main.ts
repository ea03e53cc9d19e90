/** Trunk's post-build hook. It completes the site; with `EPILAB_DIST` it also writes the single file and the package. */

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writePackage, writeSingleFile } from "./dist.ts";
import { readNotices } from "./notices.ts";
import { gather } from "./parts.ts";
import { attribute } from "./prose.ts";
import { writeSite } from "./site.ts";
import { asBuilt, optimised } from "./wasm.ts";

const staging = process.env.TRUNK_STAGING_DIR;
if (staging === undefined) throw new Error("Run this through Trunk: `cargo xtask serve` or `cargo xtask dist`.");
const staged = (name: string): string => join(staging, name);

const dist = process.env.EPILAB_DIST;
const built = readFileSync(staged("epilab_bg.wasm"));
const wasm = await (dist === undefined ? asBuilt(built) : optimised(built));
const notices = readNotices();
const product = await gather(staged("epilab.js"), wasm, notices);

const withoutScript = Object.entries(product.index.languages).map(
  ([language, early]) => `<p lang="${language}">${attribute(early["needs-script"])}</p>`,
);
const template = readFileSync(staged("index.html"), "utf8")
  .replace(/\s*<link data-trunk[^>]*>/, "")
  .replace("<noscript>", (tag) => tag + withoutScript.join(""));
if (dist !== undefined) {
  writeSingleFile(join(dist, "epilab.html"), template, product);
  writePackage(join(dist, "pkg"), staging, wasm.whole, notices);
}

for (const name of ["epilab.js", "epilab.d.ts", "epilab_bg.wasm"]) rmSync(staged(name));
await writeSite(staging, template, product, dist !== undefined);
