/** The hosted site: a file for each part, and what lets a browser keep and install it. */

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { inlineTags } from "../src/platform/single-file.ts";
import type { SiteIndex } from "../src/platform/site-index.ts";
import { compile } from "./bundle.ts";
import type { Product } from "./parts.ts";

const ICON_SIZES = [192, 512];

const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 12);

/** The service worker does not keep these: once it has the solver, they are of no use. */
function writeStills(folder: string, stills: Product["stills"]): SiteIndex["stills"] {
  const prefix = `still-${hashOf(JSON.stringify(stills))}`;
  const steps: Record<string, string[]> = {};
  for (const { language, page, step, still } of stills) {
    writeFileSync(join(folder, `${[prefix, language, page, step].join("-")}.json`), JSON.stringify(still));
    steps[page] = [...new Set([...(steps[page] ?? []), step])];
  }
  return { prefix, steps };
}

/** A site that is being worked on gets no service worker, which would go on showing an earlier build. */
export async function writeSite(folder: string, template: string, product: Product, isFinal: boolean): Promise<void> {
  const published = new Set<string>();
  /** A name that changes with the content, so that a cache never mixes the files of two builds. */
  const publish = (name: string, content: string | Uint8Array): string => {
    // Some servers refuse an extension that they do not know.
    const file = `epilab-${hashOf(content)}${extname(name).replace(".xz", ".bin")}`;
    writeFileSync(join(folder, file), content);
    published.add(file);
    return file;
  };
  const parts = { ...product.parts, "boot.js": product.boot };
  const files = Object.fromEntries(Object.entries(parts).map(([name, content]) => [name, publish(name, content)]));
  const stills = writeStills(folder, product.stills);
  const icons = ICON_SIZES.map((size) => ({
    src: publish("icon.png", readFileSync(`www/icons/${size}.png`)),
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose: "any maskable",
  }));
  const colors = { background_color: "#ffffff", theme_color: "#ffffff" };
  const manifest = { name: "Epilab", start_url: "./", scope: "./", display: "standalone", ...colors, icons };
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));

  const page = (build: string | undefined): string => {
    const tags = [
      `<script id="script" defer src="${files["script.js"]}"></script>`,
      '<link rel="manifest" href="manifest.json">',
      `<link rel="apple-touch-icon" href="${icons[0]?.src}">`,
      `<style>${product.style}</style>`,
      ...inlineTags({ ...product, index: { ...product.index, files, stills, build } }),
    ];
    return template.replace(/<meta name="epilab-assets"\s*\/?>/, () => tags.join("\n    "));
  };
  const build = isFinal ? hashOf(page(undefined) + JSON.stringify(manifest)) : undefined;
  writeFileSync(join(folder, "index.html"), page(build));
  if (build === undefined) return;
  const define = { EPILAB_BUILD: JSON.stringify(build), EPILAB_FILES: JSON.stringify([...published]) };
  writeFileSync(join(folder, "service-worker.js"), await compile("www/src/platform/service-worker.ts", { define }));
}
