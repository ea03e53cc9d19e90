/** Runs exported scripts. What one prints depends only on its text and on the program that runs it, so that is kept. */

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const python = process.env.EPILAB_PYTHON;

/** One process runs every script whole, as a student would, each after a line that names it. */
const RUNNERS = {
  python: (folders) => {
    // A script prints only its states, so the ends of its other curves are added.
    const program = `import runpy, sys
for folder in sys.argv[1:]:
    print('===')
    script = runpy.run_path(folder + '/epilab_model.py', run_name='__main__')
    for name in script.get('let_names', []):
        print(name, '=', script['series'][name][len(script['times']) - 1])`;
    return execFileSync(python, ["-W", "ignore", "-c", program, ...folders], {
      encoding: "utf8",
      env: { ...process.env, MPLBACKEND: "Agg" },
    });
  },
  octave: (folders) => {
    // Only the first one draws, since that takes longer than solving.
    const calls = folders.map(
      (folder, i) => `cd('${folder}'); clear -f; disp('==='); ${i === 0 ? "" : "[t, u] = "}epilab_model;`,
    );
    const program = `warning('off', 'all'); set(0, 'defaultfigurevisible', 'off'); ${calls.join(" ")}`;
    return execFileSync("octave", ["--no-gui", "--quiet", "--norc", "--eval", program], {
      encoding: "utf8",
      stdio: "pipe",
    });
  },
};

const FILE_NAMES = { python: "epilab_model.py", octave: "epilab_model.m" };
const PRINT_VERSIONS = {
  python: [
    python,
    ["-c", "import sys, scipy, matplotlib; print(sys.version, scipy.__version__, matplotlib.__version__)"],
  ],
  octave: ["octave", ["--version"]],
};

/** What each script prints. Those that have not been run before are written below `scratch`, and run there. */
export function outputsOf(language, scripts, scratch) {
  const kept = join(process.env.EPILAB_CACHE ?? scratch, "script-outputs");
  const runner = `${RUNNERS[language]}${execFileSync(...PRINT_VERSIONS[language])}`;
  const keys = scripts.map((script) => createHash("sha256").update(`${runner}${script}`).digest("hex"));
  const fresh = [...keys.entries()].filter(([, key]) => !existsSync(join(kept, key)));
  const folders = fresh.map(([i]) => {
    const folder = join(scratch, String(i));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, FILE_NAMES[language]), scripts[i]);
    return folder;
  });
  if (fresh.length > 0) {
    const [, ...outputs] = RUNNERS[language](folders).split("===\n");
    mkdirSync(kept, { recursive: true });
    for (const [place, [, key]] of fresh.entries()) writeFileSync(join(kept, key), outputs[place]);
  }
  return keys.map((key) => readFileSync(join(kept, key), "utf8"));
}
