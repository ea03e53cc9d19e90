/** Runs Biome, with the project's own rules, on a small tree of sample files. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const LAYERS = ["app", "features/lesson", "ui", "state", "formats", "engine", "platform"];

/** `files` holds each text by its path under `www/src`. Returns the paths that `rule` refuses. */
function refusedBy(rule, files) {
  const root = mkdtempSync(join(tmpdir(), "epilab-"));
  try {
    const config = JSON.parse(readFileSync(inProject("biome.json"), "utf8"));
    writeFileSync(join(root, "biome.json"), JSON.stringify({ ...config, vcs: { enabled: false } }));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, "www/src", path)), { recursive: true });
      writeFileSync(join(root, "www/src", path), text);
    }
    const command = [
      inProject("node_modules/@biomejs/biome/bin/biome"),
      "lint",
      "--reporter=github",
      "--max-diagnostics=none",
    ];
    const { stdout } = spawnSync(process.execPath, command, { cwd: root, encoding: "utf8" });
    const errors = stdout.replaceAll("\\", "/").matchAll(/^::error title=lint\/\w+\/(\w+),file=.*?www\/src\/([^,]+)/gm);
    return [...errors].flatMap(([, name, path]) => (name === rule ? path : [])).sort();
  } finally {
    rmSync(root, { recursive: true });
  }
}

function assertRefuses(rule, { wrong, right }) {
  assert.deepEqual(refusedBy(rule, { ...wrong, ...right }), Object.keys(wrong).sort());
}

test("a folder imports only from itself and from those after it", () => {
  const wrong = {};
  const right = {};
  for (const [i, from] of LAYERS.entries()) {
    for (const [j, to] of LAYERS.entries()) {
      if (i === j) continue;
      const samples = j < i ? wrong : right;
      const up = "../".repeat(from.split("/").length);
      samples[`${from}/to-${j}.ts`] = `import "${up}${to}/a.ts";`;
      samples[`${from}/inner/to-${j}.tsx`] = `import "../${up}${to}/inner/a.tsx";`;
    }
    right[`${from}/own.ts`] = 'import "./inner/a.ts";';
    right[`${from}/inner/own.ts`] = 'import "../a.ts"; import "../other/a.ts";';
  }
  assertRefuses("noRestrictedImports", { wrong, right });
});

test("the direction holds for every kind of import", () => {
  assertRefuses("noRestrictedImports", {
    wrong: {
      "ui/type.ts": 'import type { A } from "../app/a.ts";',
      "ui/lazy.ts": 'import("../app/a.ts");',
      "ui/passed-on.ts": 'export { a } from "../app/a.ts";',
      "app/build.ts": 'import "../../build/site.ts";',
    },
  });
});

test("no feature imports another", () => {
  assertRefuses("noRestrictedImports", {
    wrong: {
      "features/lesson/a.tsx": 'import "../laboratory/a.tsx";',
      "features/teach/a.ts": 'import "../../features/homework/a.ts";',
      "features/laboratory/cards/a.tsx": 'import "../../table-import/a.tsx";',
    },
    right: { "features/laboratory/b.ts": 'import "../../state/table-import/a.ts";' },
  });
});

test("state and formats have no views and no DOM", () => {
  assertRefuses("noRestrictedImports", {
    wrong: { "state/a.ts": 'import "preact";', "formats/a.ts": 'import "preact/hooks";' },
    right: { "state/b.ts": 'import "@preact/signals";', "ui/a.tsx": 'import "preact/hooks";' },
  });
  assertRefuses("noRestrictedGlobals", {
    wrong: { "state/a.ts": "document.title;", "formats/a.ts": "window.name;" },
    right: { "ui/a.tsx": "document.title;" },
  });
});

test("imports form no cycle", () => {
  assertRefuses("noImportCycles", {
    wrong: { "ui/a.ts": 'import "./b.tsx";', "ui/b.tsx": 'import "./a.ts";' },
    right: { "ui/c.ts": 'import "./a.ts";' },
  });
});

test("every source file stands where a rule reaches it", () => {
  // The rules tell another feature from a feature's own folder by counting "../", so they know of two depths.
  const reached = /^(app|ui|state|formats|engine|platform)\/|^features(\/[^/]+){2,3}$/;
  const paths = readdirSync(inProject("www/src"), { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const unreached = paths.filter((path) => /\.tsx?$/.test(path) && !reached.test(path));
  assert.deepEqual(unreached, []);
});
