import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inProject, test } from "./fixtures.js";

test("the API's example runs in Node, outside the project, and prints the exact peak", () => {
  const [, example] = /```js\n([\s\S]*?)```/.exec(readFileSync(inProject("docs/api.md"), "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "epilab-"));
  try {
    cpSync(inProject("dist/pkg"), join(folder, "node_modules/epilab"), { recursive: true });
    writeFileSync(join(folder, "example.mjs"), example);
    const peak = (1 - (1 + Math.log(3 * 0.9999)) / 3).toFixed(4);
    expect(execFileSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" }).trim()).toBe(peak);
    expect(example).toContain(`// ${peak}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
