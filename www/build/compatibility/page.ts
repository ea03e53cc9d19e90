/** Checks the page's code and styles against the oldest browsers that we name. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unsupportedInScripts } from "./scripts.ts";
import { unsupportedInStyle } from "./styles.ts";
import { browsersLacking, type Use } from "./support.ts";

/** Files are named from `www`. */
export function unsupportedInPage(project: string): Use[] {
  const www = join(project, "www");
  const styles = readdirSync(join(www, "styles"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".css"))
    .flatMap((name) => unsupportedInStyle(`styles/${name}`, readFileSync(join(www, "styles", name), "utf8")));
  const scripts = unsupportedInScripts(join(project, "tsconfig.json"), join(www, "src"));
  return [...styles, ...scripts.map((use) => ({ ...use, file: `src/${use.file}` }))];
}

/** A message for each use that is not allowed, and for each allowance that nothing needs. */
export function complaints(uses: Use[], allowed: Record<string, Record<string, string>>): string[] {
  const forbidden = uses
    .filter(({ file, feature }) => !allowed[file]?.[feature])
    .map(
      ({ file, line, feature }) => `www/${file}:${line}: ${feature} is not in ${browsersLacking(feature).join(", ")}`,
    );
  const needless = Object.entries(allowed).flatMap(([file, reasons]) =>
    Object.keys(reasons)
      .filter((feature) => !uses.some((use) => use.file === file && use.feature === feature))
      .map((feature) => `www/${file} no longer needs its allowance for ${feature}`),
  );
  return [...forbidden, ...needless];
}
