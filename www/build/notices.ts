/** The licence notices of everything that the built page contains. */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Notice } from "../src/formats/content.ts";

interface Package {
  name: string;
  version: string;
  license: string;
  folder: string;
  authors: string[];
}

const cargo = (...args: string[]): string => execFileSync("cargo", args, { encoding: "utf8", maxBuffer: 1 << 26 });

function crates(): Package[] {
  const target = "wasm32-unknown-unknown";
  const tree = cargo("tree", "-p", "epilab", "--target", target, "-e", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  const metadata: { packages: (Package & { manifest_path: string; source: string | null })[] } = JSON.parse(
    cargo("metadata", "--format-version", "1", "--filter-platform", target),
  );
  return metadata.packages
    .filter((crate) => crate.source !== null && linked.has(`${crate.name} v${crate.version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

function npmPackages(): Package[] {
  const lock: { packages: Record<string, { version: string; license: string; dev?: boolean }> } = JSON.parse(
    readFileSync("package-lock.json", "utf8"),
  );
  const shipped = Object.entries(lock.packages).filter(([folder, entry]) => folder !== "" && !entry.dev);
  return shipped.map(([folder, entry]) => ({
    ...entry,
    folder,
    name: folder.replace(/.*node_modules\//, ""),
    authors: [],
  }));
}

const isCopyright = (line: string): boolean => /^\s*(Copyright|©)\s(?!.*(\[yyyy\]|\{yyyy\}))/.test(line);
const withoutCopyright = (text: string): string =>
  text
    .split(/\r?\n/)
    .filter((line) => !isCopyright(line))
    .join("\n")
    .trim();

/** Where there is a choice of licence, MIT is taken. A package that ships no text gets its licence's standard one. */
function licenceTexts({ name, folder, license }: Package): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => entry.name).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  const mit = / AND /.test(license) ? [] : files.filter((file) => /mit/i.test(file));
  const texts = (mit.length > 0 ? mit : files)
    .map((file) => readFileSync(join(folder, file), "utf8"))
    // A symbolic link may have been published as its target's path.
    .filter((text) => !text.startsWith("../"));
  if (texts.length > 0) return texts;
  const standard = /MIT/.test(license) ? "LICENSE-MIT" : /Apache-2.0/.test(license) ? "LICENSE-APACHE" : undefined;
  if (standard === undefined) throw new Error(`${name} is under ${license} and ships no licence text.`);
  return [withoutCopyright(readFileSync(standard, "utf8"))];
}

/** Packages whose texts differ only in the copyright lines share one notice. */
export function readNotices(): Notice[] {
  const notices = new Map<string, Notice>();
  const add = (title: string, text: string, authors: string[]): void => {
    const holders = text
      .split(/\r?\n/)
      .filter(isCopyright)
      .map((line) => line.trim());
    const body = withoutCopyright(text);
    const key = body.replace(/^(the )?mit license( \(mit\))?/i, "").replace(/\W+/g, "");
    const notice = notices.get(key) ?? { packages: [], text: body };
    const credit = holders.length > 0 ? holders : authors.map((author) => author.replace(/\s*<.*>/, ""));
    notice.packages.push([title, ...credit].join(" · "));
    notices.set(key, notice);
  };
  const mit = readFileSync("LICENSE-MIT", "utf8");
  add("Epilab", mit, []);
  add("The Rust standard library", withoutCopyright(mit), ["The Rust Project Contributors"]);
  for (const item of [...crates(), ...npmPackages()]) {
    for (const text of licenceTexts(item)) add(`${item.name} ${item.version}`, text, item.authors);
  }
  // The copies of one licence differ little in length, and gzip finds a repeat only if it is near.
  const [own, ...others] = notices.values();
  return own ? [own, ...others.sort((a, b) => a.text.length - b.text.length)] : [];
}
