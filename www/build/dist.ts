/** What `cargo xtask dist` adds to the site: the single file and the npm package. */

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Notice } from "../src/formats/content.ts";
import { toBase116 } from "../src/platform/base116.ts";
import { singleFile } from "../src/platform/single-file.ts";
import type { Product } from "./parts.ts";

export function writeSingleFile(path: string, template: string, product: Product): void {
  const tags = template.match(
    /<meta (?!name="epilab-assets")[^>]*>|<link rel="icon"[^>]*>|<(title|noscript)>.*<\/\1>/g,
  );
  const parts = Object.entries(product.parts).map(([name, content]): [string, string] => [
    name,
    toBase116(gzipSync(content, { level: 9 })),
  ]);
  writeFileSync(path, singleFile({ ...product, tags: tags ?? [], parts }));
}

export function writePackage(folder: string, staging: string, wasm: Uint8Array, notices: Notice[]): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const name of ["epilab.js", "epilab.d.ts"]) copyFileSync(join(staging, name), join(folder, name));
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) copyFileSync(name, join(folder, name));
  copyFileSync("docs/api.md", join(folder, "README.md"));
  writeFileSync(join(folder, "epilab_bg.wasm"), wasm);
  writeFileSync(
    join(folder, "NOTICES"),
    notices.map(({ packages, text }) => `${packages.join("\n")}\n\n${text}\n`).join("\n---\n\n"),
  );
  const manifest = {
    name: "epilab",
    version: /^version = "(.+)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1],
    description: "Epidemic models as a few lines of text, solved in WebAssembly",
    license: "MIT OR Apache-2.0",
    type: "module",
    types: "epilab.d.ts",
    exports: { ".": "./epilab.js", "./epilab_bg.wasm": "./epilab_bg.wasm" },
    sideEffects: false,
  };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
