//! `cargo xtask serve | test | dist | bench`. Each command first sets up whatever it needs and lacks.

mod setup;
mod toolchain;
mod workspace;

use std::{fs, thread};

use anyhow::{Context, Result, bail, ensure};
use workspace::{Run, Workspace, announce};

const USAGE: &str = "\
cargo xtask serve [TRUNK OPTIONS]   build the page, serve it, and rebuild on each change
cargo xtask test [--scripts]        run every check; with the flag, also those that need SciPy, Octave, Firefox and WebKit
cargo xtask dist                    write dist/site/, dist/epilab.html and dist/pkg/
cargo xtask bench [NAME]            run every benchmark, or one: solver, data, tables, rivals, size, first-screen, sliders,
                                    play, laboratory, marking";

/// The scripts in `tests/bench`, and what each measures.
const BENCHMARKS: [(&str, &str); 10] = [
    ("solver", "The solver against dopri, odex and SciPy, and its growth"),
    ("data", "Fitting against SciPy, and random runs against plain JavaScript"),
    ("tables", "Reading large tables"),
    ("rivals", "Drawing and opening against Chart.js and uPlot"),
    ("size", "What a reader downloads"),
    ("first-screen", "The first screen on a slow link"),
    ("sliders", "The sliders of several figures"),
    ("play", "A frame of play against a slider's move"),
    ("laboratory", "Large models and a map"),
    ("marking", "Marking a class"),
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    if let Err(error) = run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        eprintln!("error: {error:#}");
        std::process::exit(1);
    }
}

fn run(arguments: &[&str]) -> Result<()> {
    match arguments {
        ["serve", options @ ..] => serve(&setup::for_building()?, options),
        ["test"] => test(&setup::with_browser()?),
        ["test", "--scripts"] => test(&setup::with_other_programs()?),
        ["dist"] => dist(&setup::for_building()?),
        ["bench"] => bench(&BENCHMARKS),
        ["bench", name] if BENCHMARKS.iter().any(|known| known.0 == *name) => {
            bench(&BENCHMARKS.into_iter().filter(|known| known.0 == *name).collect::<Vec<_>>())
        }
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("unknown command `{}`\n\n{USAGE}", arguments.join(" ")),
    }
}

fn serve(workspace: &Workspace, options: &[&str]) -> Result<()> {
    announce("Building and serving. The first build takes a few minutes; Trunk then prints the page's address.");
    workspace.wasm("trunk")?.arg("serve").args(options).run()
}

fn dist(workspace: &Workspace) -> Result<()> {
    announce("Building dist/");
    fs::create_dir_all(workspace.root.join("dist"))?;
    workspace.wasm("trunk")?.args(["build", "--dist", "dist/site"]).env("EPILAB_DIST", "dist").run()
}

fn test(workspace: &Workspace) -> Result<()> {
    // Most of a build for the web runs on one core, so the native checks go on beside it.
    thread::scope(|scope| {
        let native = scope.spawn(|| check_natively(workspace));
        let web = check_for_web(workspace);
        native.join().expect("the native checks do not panic").and(web)
    })?;
    announce("Testing the built page");
    workspace.native("playwright")?.args(["test", "--config", "tests"]).run()
}

fn check_natively(workspace: &Workspace) -> Result<()> {
    let cargo = |words: &str| workspace.native("cargo")?.args(words.split(' ')).run_aside(&format!("cargo {words}"));
    cargo("fmt --all --check")?;
    cargo("clippy --locked --workspace --all-targets -- -D warnings")?;
    cargo("test --locked --workspace")
}

fn check_for_web(workspace: &Workspace) -> Result<()> {
    dist(workspace)?;
    workspace.native("biome")?.args(["ci", "--error-on-warnings"]).run_aside("Biome")?;
    workspace.native("tsc")?.run_aside("TypeScript")?;
    unit_tests(workspace)?;
    let wasm_tests = ["test", "--locked", "--release", "--package", "epilab", "--target", toolchain::TARGET];
    workspace.wasm("cargo")?.args(wasm_tests).run_aside("Tests in WebAssembly")
}

/// These need `dist/pkg`. One of them checks the page against the oldest browsers that it supports.
fn unit_tests(workspace: &Workspace) -> Result<()> {
    // Node 20 expands no patterns.
    let folder = workspace.root.join("tests/unit");
    let mut files = Vec::new();
    for entry in fs::read_dir(&folder).with_context(|| format!("cannot read {}", folder.display()))? {
        let path = entry?.path();
        if path.to_string_lossy().ends_with(".test.js") {
            files.push(path);
        }
    }
    ensure!(!files.is_empty(), "{} has no tests", folder.display());
    files.sort();
    let options = ["--import", "tsx", "--test", "--test-reporter=spec"];
    workspace.native("node")?.args(options).args(files).run_aside("Unit tests of the page")
}

fn bench(benchmarks: &[(&str, &str)]) -> Result<()> {
    let mut workspace = setup::with_browser()?;
    if benchmarks.iter().any(|(name, _)| ["solver", "data"].contains(name)) {
        setup::add_python(&mut workspace, &["scipy"])?;
    }
    dist(&workspace)?;
    for (name, subject) in benchmarks {
        announce(subject);
        workspace.native("node")?.arg(format!("tests/bench/{name}.js")).run()?;
    }
    Ok(())
}
