/** Other people's projects, outside the checkout, that use the npm package or the core crate. */

import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect, expectClose, inProject, serve } from "./fixtures.js";

const MODEL = `param k = 2
state x = 0.9999
state y = 0.0001
infected y
infect x -> y : k * x * y
flow y -> : y`;
/** With k = 3. */
const [PEAK, R0] = [1 - (1 + Math.log(3 * 0.9999)) / 3, 3 * 0.9999];
const USE = `const model = new Model(${JSON.stringify(MODEL)});
const params = { k: 3 };
const results = [model.simulate({ params, until: 30 }).peaks.y.value, model.r0({ params }).value].join(" ");`;

function expectResults(printed) {
  const [peak, r0] = printed.split(" ").map(Number);
  expectClose(peak, PEAK);
  expectClose(r0, R0);
}

const test = base.extend({
  /** A new Node project that has installed the package's tarball. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  project: async ({}, use) => {
    const cwd = mkdtempSync(join(tmpdir(), "epilab-"));
    const npm = (words) => execSync(`npm ${words} --offline --silent --cache cache`, { cwd, encoding: "utf8" }).trim();
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
    npm(`install ./${npm(`pack "${fileURLToPath(inProject("dist/pkg"))}"`)}`);
    await use(cwd);
    rmSync(cwd, { recursive: true });
  },
});

test("the package's tarball runs the manual's example, a model and R0, in Node and in a plain page", async ({
  project,
  page,
  allow,
}) => {
  const node = (source) => {
    writeFileSync(join(project, "main.js"), source);
    return execFileSync(process.execPath, ["main.js"], { cwd: project, encoding: "utf8" }).trim();
  };
  const [, example] = /```js\n([\s\S]*?)```/.exec(readFileSync(join(project, "node_modules/epilab/README.md"), "utf8"));
  expect(node(example)).toBe(PEAK.toFixed(4));
  expect(example).toContain(`// ${PEAK.toFixed(4)}`);
  expectResults(node(`${example.slice(0, example.indexOf("const model"))}${USE}\nconsole.log(results);`));

  writeFileSync(
    join(project, "index.html"),
    `<!doctype html><link rel="icon" href="data:,"><output></output><script type="module">
    import init, { Model } from "./node_modules/epilab/epilab.js";
    await init();
    ${USE}
    document.querySelector("output").value = results;
    </script>`,
  );
  const server = await serve((name) => readFile(join(project, name)).catch(() => undefined));
  allow(server.address);
  await page.goto(server.address);
  expectResults(await page.locator("output:not(:empty)").textContent());
  server.stop();
});

/**
 * Commits the Rust of the working tree to a repository of its own. Its place and date are fixed, so that the commit, and
 * with it Cargo's earlier build, stays the same for as long as the code does.
 */
function snapshot(cwd) {
  for (const path of ["Cargo.toml", "crates"]) cpSync(inProject(path), join(cwd, path), { recursive: true });
  const identity = Object.entries({ NAME: "Epilab", EMAIL: "", DATE: "2000-01-01T00:00:00Z" }).flatMap(([key, value]) =>
    ["AUTHOR", "COMMITTER"].map((role) => [`GIT_${role}_${key}`, value]),
  );
  const env = { PATH: process.env.PATH, ...Object.fromEntries(identity) };
  for (const words of ["init --quiet", "add --all", "commit --quiet --message Snapshot"])
    execFileSync("git", words.split(" "), { cwd, env });
  return pathToFileURL(cwd).href;
}

test("the core crate runs a model and R0 as a git dependency of a new Rust project", () => {
  const cache = process.env.EPILAB_CACHE;
  test.skip(cache === undefined, "`cargo xtask test` sets EPILAB_CACHE, where the build is kept.");
  test.setTimeout(900_000);
  const [repository, project] = ["repository", "project"].map((name) => join(cache, "outside", name));
  rmSync(join(cache, "outside"), { recursive: true, force: true });
  mkdirSync(join(project, "src"), { recursive: true });
  // With Epilab's versions and profile, the libraries that were compiled for its own tests serve here too.
  cpSync(inProject("Cargo.lock"), join(project, "Cargo.lock"));
  const profiles = readFileSync(inProject("Cargo.toml"), "utf8").match(/^\[profile\.dev(?!.*epilab).*\n(\w.*\n)+/gm);
  writeFileSync(
    join(project, "Cargo.toml"),
    `[package]
    name = "outside"
    edition = "2024"
    [workspace]
    [dependencies]
    epilab-core = { git = "${snapshot(repository)}" }
    ${profiles.join("")}`,
  );
  writeFileSync(
    join(project, "src/main.rs"),
    `use epilab_core::{Error, Model, Options};

    fn main() -> Result<(), Error> {
        let model = Model::new(${JSON.stringify(MODEL)})?;
        let run = model.simulate(&Options::default().until(30.0).param("k", 3.0))?;
        println!("{} {}", run.get("y").unwrap().peak.value, model.r0(&[("k".into(), 3.0)])?.value);
        Ok(())
    }`,
  );
  const target = join(cache, "target/native");
  expectResults(execFileSync("cargo", ["run", "--target-dir", target], { cwd: project, encoding: "utf8" }));
});
