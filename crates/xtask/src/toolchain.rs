//! A Rust that can build for WebAssembly.
//!
//! Usually that is `rustup target add`. Where only package registries can be reached, rustup hangs; Debian's Rust comes
//! with the standard library's source, so the library can be built for wasm once and kept as a sysroot.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use anyhow::{Context, Result, ensure};

use crate::setup::{apt_install, is_debian};
use crate::workspace::{Run, Workspace, announce};

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_PROGRAMS: &str = "/usr/bin";

/// `None` if the usual Rust will do; otherwise the folder of another's programs, and its sysroot.
pub fn for_wasm(workspace: &Workspace) -> Result<Option<(PathBuf, PathBuf)>> {
    let wants_debian = env::var_os("EPILAB_DEBIAN_RUST").is_some();
    let is_built = || sysroot(workspace).is_some_and(|sysroot| sysroot.exists());
    if !wants_debian && (has_target(workspace)? || (!is_built() && add_with_rustup(workspace)?)) {
        return Ok(None);
    }
    ensure!(is_debian(), "Rust lacks the {TARGET} target, and `rustup target add {TARGET}` did not bring it");
    apt_install(&["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"])?;
    let details = debian("rustc").arg("-vV").read().unwrap_or_default();
    let llvm = details.lines().find_map(|line| line.strip_prefix("LLVM version: ")?.split('.').next());
    apt_install(&[&format!("lld-{}", llvm.context("Debian's rustc does not name its LLVM")?)])?;

    let sysroot = sysroot(workspace).context("Debian's rustc does not run")?;
    if !sysroot.exists() {
        build_standard_library(workspace, &sysroot)?;
    }
    Ok(Some((DEBIAN_PROGRAMS.into(), sysroot)))
}

fn debian(program: &str) -> Command {
    Command::new(Path::new(DEBIAN_PROGRAMS).join(program))
}

fn sysroot(workspace: &Workspace) -> Option<PathBuf> {
    let version = debian("rustc").arg("--version").read()?;
    Some(workspace.cache.join(format!("sysroot-{}", version.split_whitespace().nth(1)?)))
}

fn has_target(workspace: &Workspace) -> Result<bool> {
    let folder = workspace.native("rustc")?.args(["--print", "target-libdir", "--target", TARGET]).read();
    Ok(folder.is_some_and(|folder| Path::new(&folder).exists()))
}

fn add_with_rustup(workspace: &Workspace) -> Result<bool> {
    let Ok(mut rustup) = workspace.native("rustup") else { return Ok(false) };
    announce(&format!("Adding the {TARGET} target with rustup"));
    // Only Debian has another way, so elsewhere a slow network gets all the time it needs.
    let deadline = is_debian().then(|| Instant::now() + Duration::from_secs(45));
    let mut child = rustup.args(["target", "add", TARGET]).spawn()?;
    while child.try_wait()?.is_none() {
        if deadline.is_some_and(|deadline| Instant::now() > deadline) {
            eprintln!("rustup is getting no answer; trying Debian's Rust instead");
            child.kill()?;
        }
        thread::sleep(Duration::from_millis(200));
    }
    has_target(workspace)
}

fn build_standard_library(workspace: &Workspace, sysroot: &Path) -> Result<()> {
    announce(&format!("Building Rust's standard library for wasm into {} (a minute, once)", sysroot.display()));
    let scratch = workspace.cache.join("standard-library");
    fs::create_dir_all(scratch.join("src"))?;
    fs::write(scratch.join("Cargo.toml"), "[package]\nname = \"empty\"\nedition = \"2021\"\n\n[workspace]\n")?;
    fs::write(scratch.join("src/lib.rs"), "")?;
    debian("cargo")
        .current_dir(&scratch)
        .args(["build", "--release", "--target", TARGET, "--target-dir", "target", "-Zbuild-std=std,panic_abort,test"])
        .env("RUSTC", Path::new(DEBIAN_PROGRAMS).join("rustc"))
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .run()?;

    // The sysroot gets its name only when it is whole, so an interrupted set-up starts again.
    let libraries = scratch.join("sysroot/lib/rustlib").join(TARGET).join("lib");
    fs::create_dir_all(&libraries)?;
    for entry in fs::read_dir(scratch.join("target").join(TARGET).join("release/deps"))? {
        let (path, name) = entry.map(|entry| (entry.path(), entry.file_name()))?;
        let is_library = path.extension().is_some_and(|extension| extension == "rlib" || extension == "rmeta");
        if is_library && !name.to_string_lossy().starts_with("libempty-") {
            fs::copy(path, libraries.join(name))?;
        }
    }
    fs::rename(scratch.join("sysroot"), sysroot)?;
    Ok(fs::remove_dir_all(scratch)?)
}
