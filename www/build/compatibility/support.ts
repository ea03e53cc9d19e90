/** Which of our browsers lack a feature, by MDN's data. A feature is named by its path there: `api.Element.ariaLabel`. */

import { createRequire } from "node:module";
import type { Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data";
import { BROWSERS } from "../browsers.ts";

const DATA: Identifier = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** A place in the sources that uses a feature. */
export interface Use {
  file: string;
  line: number;
  feature: string;
}

function entryOf(feature: string): Identifier | undefined {
  let entry: Identifier | undefined = DATA;
  for (const key of feature.split(".")) entry = entry && Object.hasOwn(entry, key) ? entry[key] : undefined;
  return entry;
}

/** The first of these that the data has. */
export const firstKnown = (features: string[]): string | undefined =>
  features.find((feature) => entryOf(feature)?.__compat);

export function childrenOf(feature: string): string[] {
  const keys = Object.keys(entryOf(feature) ?? {});
  return keys.filter((key) => key !== "__compat").map((key) => `${feature}.${key}`);
}

export const descendantsOf = (feature: string): string[] =>
  childrenOf(feature).flatMap((child) => [child, ...descendantsOf(child)]);

export const nameOf = (feature: string): string => feature.slice(feature.lastIndexOf(".") + 1);

/** The data writes "≤14" where the exact release is unknown, and "preview" for one that is still to come. */
function isReleasedBy(release: string | false | undefined, version: string): boolean {
  if (!release || release === "preview") return false;
  return release.replace("≤", "").localeCompare(version, "en", { numeric: true }) <= 0;
}

/** A partial implementation counts: the data gives that name to small bugs too. */
function covers(support: SimpleSupportStatement, version: string): boolean {
  if (support.flags || support.prefix || support.alternative_name) return false;
  return isReleasedBy(support.version_added, version) && !isReleasedBy(support.version_removed, version);
}

/** Such as `["chrome 109"]`. Empty if all have the feature, or the data does not know it. */
export function browsersLacking(feature: string): string[] {
  const support = entryOf(feature)?.__compat?.support;
  if (!support) return [];
  const browsers = Object.entries(BROWSERS) as [keyof typeof BROWSERS, string][];
  return browsers
    .filter(([name, version]) => ![support[name] ?? []].flat().some((statement) => covers(statement, version)))
    .map(([name, version]) => `${name} ${version}`);
}

export const isLacking = (feature: string): boolean => browsersLacking(feature).length > 0;
