//! Where things are, and commands that know it.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

pub struct Workspace {
    pub root: PathBuf,
    /// Holds tools and build output, so that a second clone is quick.
    pub cache: PathBuf,
    /// The Rust that builds for wasm, if it is not the usual one: its programs' folder and its sysroot.
    pub wasm_rust: Option<(PathBuf, PathBuf)>,
    pub browser: Option<PathBuf>,
    /// Chromium without its windows, which runs tests in two thirds of the time.
    pub headless_shell: Option<PathBuf>,
    /// These three are set if the tests that need them are to be run.
    pub firefox: Option<PathBuf>,
    pub webkit_driver: Option<PathBuf>,
    pub python: Option<&'static str>,
}

impl Workspace {
    pub fn locate() -> Result<Self> {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let manifest = variable("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
        let root = manifest.ancestors().nth(2).context("crates/xtask has moved")?.to_owned();
        let caches = variable("XDG_CACHE_HOME")
            .or(variable("LOCALAPPDATA"))
            .or(variable("HOME").map(|home| home.join(".cache")));
        let cache = variable("EPILAB_CACHE").or(caches.map(|caches| caches.join("epilab")));
        let cache = std::path::absolute(cache.context("set EPILAB_CACHE to a folder for tools and build output")?)?;
        fs::create_dir_all(&cache).with_context(|| format!("cannot create {}", cache.display()))?;
        Ok(Self {
            root,
            cache,
            wasm_rust: None,
            browser: None,
            headless_shell: None,
            firefox: None,
            webkit_driver: None,
            python: None,
        })
    }

    pub fn tools(&self) -> PathBuf {
        self.cache.join("tools")
    }

    pub fn native(&self, program: &str) -> Result<Command> {
        self.command(program, None, "native")
    }

    pub fn wasm(&self, program: &str) -> Result<Command> {
        let mut command = self.command(program, self.wasm_rust.as_ref().map(|rust| rust.0.as_path()), "wasm")?;
        if let Some((programs, sysroot)) = &self.wasm_rust {
            command.env("CARGO", programs.join("cargo")).env("RUSTC", programs.join("rustc"));
            command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", format!("--sysroot {}", sysroot.display()));
        }
        Ok(command)
    }

    fn command(&self, program: &str, first: Option<&Path>, target: &str) -> Result<Command> {
        let ours = [self.tools().join("bin"), self.root.join("node_modules/.bin")];
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path: OsString =
            env::join_paths(first.map(Path::to_owned).into_iter().chain(ours).chain(env::split_paths(&inherited)))?;
        let found = which::which_in(program, Some(&path), &self.root)
            .with_context(|| format!("`{program}` is not installed"))?;

        let mut command = Command::new(found);
        command
            .current_dir(&self.root)
            .env("PATH", path)
            .env("EPILAB_CACHE", &self.cache)
            .env("CARGO_TARGET_DIR", self.cache.join("target").join(target));
        command.envs(self.browser.iter().map(|browser| ("EPILAB_CHROMIUM", browser)));
        command.envs(self.headless_shell.iter().map(|shell| ("EPILAB_HEADLESS_SHELL", shell)));
        command.envs(self.firefox.iter().map(|firefox| ("EPILAB_FIREFOX", firefox)));
        command.envs(self.webkit_driver.iter().map(|driver| ("EPILAB_WEBKIT_DRIVER", driver)));
        command.envs(self.python.map(|python| ("EPILAB_PYTHON", python)));
        // Cargo describes this crate in the environment, and some build scripts rerun whenever that changes.
        for (name, _) in env::vars_os() {
            if ["CARGO_PKG_", "CARGO_MANIFEST_"].iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
                command.env_remove(name);
            }
        }
        Ok(command)
    }

    /// Cargo judges freshness by file times, so it could take another clone's build of our crates for this one's.
    pub fn forget_other_clones(&self) -> Result<()> {
        let (stamp, root) = (self.cache.join("last-clone"), self.root.display().to_string());
        if fs::read_to_string(&stamp).is_ok_and(|last| last == root) {
            return Ok(());
        }
        for build in ["native/debug", "wasm/wasm32-unknown-unknown/release"] {
            let fingerprints = fs::read_dir(self.cache.join("target").join(build).join(".fingerprint"));
            for entry in fingerprints.into_iter().flatten().flatten() {
                if ["epilab-", "xtask-"].iter().any(|ours| entry.file_name().to_string_lossy().starts_with(ours)) {
                    fs::remove_dir_all(entry.path())?;
                }
            }
        }
        Ok(fs::write(stamp, root)?)
    }
}

pub fn announce(step: &str) {
    eprintln!("\n==> {step}");
}

pub trait Run {
    /// Runs with its output shown, and fails if it does.
    fn run(&mut self) -> Result<()>;

    /// Like `run`, but shows the output in one piece at the end, so that other commands can run meanwhile.
    fn run_aside(&mut self, title: &str) -> Result<()>;

    /// What it prints, if it succeeds.
    fn read(&mut self) -> Option<String>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let words = [self.get_program()].into_iter().chain(self.get_args());
        let line = words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ");
        ensure!(self.status().with_context(|| format!("cannot start `{line}`"))?.success(), "`{line}` failed");
        Ok(())
    }

    fn run_aside(&mut self, title: &str) -> Result<()> {
        let start = Instant::now();
        let output = self.output().with_context(|| format!("cannot start {title}"))?;
        let text = [output.stderr, output.stdout].concat();
        announce(&format!("{title} ({} s)\n{}", start.elapsed().as_secs(), String::from_utf8_lossy(&text)));
        ensure!(output.status.success(), "{title} failed");
        Ok(())
    }

    fn read(&mut self) -> Option<String> {
        let output = self.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }
}
