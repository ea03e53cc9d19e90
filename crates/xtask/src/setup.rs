//! Installs what is missing, and says so.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::toolchain;
use crate::workspace::{Run, Workspace, announce};

const TRUNK: &str = "0.21.14";

pub fn for_building() -> Result<Workspace> {
    let mut workspace = Workspace::locate()?;
    workspace.forget_other_clones()?;
    node_packages(&workspace)?;
    workspace.wasm_rust = toolchain::for_wasm(&workspace)?;
    // wasm-bindgen's command must be of the very version of its library.
    cargo_tool(&workspace, "wasm-bindgen", "wasm-bindgen-cli", &locked_version(&workspace, "wasm-bindgen")?, &[])?;
    cargo_tool(&workspace, "trunk", "trunk", TRUNK, &["--locked", "--no-default-features", "--features", "rustls"])?;
    Ok(workspace)
}

pub fn with_browser() -> Result<Workspace> {
    let mut workspace = for_building()?;
    for (command, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if workspace.native("cargo")?.args([command, "--version"]).read().is_none() {
            announce(&format!("Installing {component} with rustup"));
            workspace.native("rustup")?.args(["component", "add", component]).run()?;
        }
    }
    let is_chosen = env::var_os("EPILAB_CHROMIUM").is_some();
    if !is_chosen && is_debian() && find_browser().is_none_or(|browser| browser == Path::new("/usr/bin/chromium")) {
        apt_install(&["chromium", "chromium-headless-shell", "fonts-dejavu-core"])?;
    }
    workspace.browser = find_browser();
    workspace.headless_shell = which::which("chromium-headless-shell").ok().filter(|_| !is_chosen);
    if workspace.browser.is_none() {
        announce("Installing Playwright's Chromium, if it is not there yet (or set EPILAB_CHROMIUM to your own)");
        workspace.native("playwright")?.args(["install", "chromium"]).run()?;
    }
    Ok(workspace)
}

/// Python with SciPy and Matplotlib, Octave, Firefox and WebKit. Only on Debian are they installed unasked.
pub fn with_other_programs() -> Result<Workspace> {
    let mut workspace = with_browser()?;
    if is_debian() {
        let fonts = "fonts-freefont-otf";
        apt_install(&["python3-scipy", "python3-matplotlib", "octave", "gnuplot-nox", fonts, "firefox-esr"])?;
        apt_install(&["webkit2gtk-driver", "xvfb", "xauth"])?;
    }
    add_python(&mut workspace, &["scipy", "matplotlib"])?;
    ensure!(which::which("octave").is_ok(), "--scripts needs Octave");
    let firefox = find_program("EPILAB_FIREFOX", &["firefox-esr", "firefox"]);
    workspace.firefox = Some(firefox.context("--scripts needs Firefox, on PATH or named by EPILAB_FIREFOX")?);
    // WebKitGTK is not to be had on every system, so its absence does not stop the other checks.
    workspace.webkit_driver =
        find_program("EPILAB_WEBKIT_DRIVER", &["WebKitWebDriver"]).filter(|_| which::which("xvfb-run").is_ok());
    if workspace.webkit_driver.is_none() {
        announce("Skipping WebKit, which needs xvfb-run, and WebKitWebDriver on PATH or named by EPILAB_WEBKIT_DRIVER");
    }
    Ok(workspace)
}

/// Finds a Python that has these modules. On Debian it installs them if there is none.
pub fn add_python(workspace: &mut Workspace, modules: &[&str]) -> Result<()> {
    let import = format!("import {}", modules.join(", "));
    let has_modules = |python: &&str| Command::new(python).args(["-c", &import]).read().is_some();
    let find = || ["/usr/bin/python3", "python3", "python"].into_iter().find(has_modules);
    if is_debian() && find().is_none() {
        let packages: Vec<String> = modules.iter().map(|module| format!("python3-{module}")).collect();
        apt_install(&packages.iter().map(String::as_str).collect::<Vec<_>>())?;
    }
    workspace.python = Some(find().with_context(|| format!("this needs a Python that can `{import}`"))?);
    Ok(())
}

fn find_browser() -> Option<PathBuf> {
    find_program("EPILAB_CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])
}

fn find_program(variable: &str, names: &[&str]) -> Option<PathBuf> {
    env::var_os(variable).map(PathBuf::from).or(names.iter().find_map(|name| which::which(name).ok()))
}

fn node_packages(workspace: &Workspace) -> Result<()> {
    let version = workspace.native("node").ok().and_then(|mut node| node.arg("--version").read()).unwrap_or_default();
    let parts: Vec<u32> = version.trim_start_matches('v').split('.').map_while(|part| part.parse().ok()).collect();
    ensure!(parts >= vec![20, 16], "Epilab needs Node.js 20.16 or later");

    let (lock, stamp) =
        (fs::read(workspace.root.join("package-lock.json"))?, workspace.root.join("node_modules/.installed"));
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        announce("Installing the npm packages into node_modules/");
        workspace.native("npm")?.args(["ci", "--ignore-scripts"]).run()?;
        fs::write(stamp, lock)?;
    }
    Ok(())
}

fn locked_version(workspace: &Workspace, package: &str) -> Result<String> {
    let lock = fs::read_to_string(workspace.root.join("Cargo.lock"))?;
    let line = lock.lines().skip_while(|line| *line != format!("name = \"{package}\"")).nth(1);
    Ok(line
        .and_then(|line| line.split('"').nth(1))
        .with_context(|| format!("{package} is not in Cargo.lock"))?
        .to_owned())
}

fn cargo_tool(workspace: &Workspace, program: &str, package: &str, version: &str, options: &[&str]) -> Result<()> {
    let installed = workspace.native(program).ok().and_then(|mut tool| tool.arg("--version").read());
    if installed.is_some_and(|line| line.split_whitespace().any(|word| word == version)) {
        return Ok(());
    }
    announce(&format!("Installing {package} {version} into {} (a few minutes, once)", workspace.tools().display()));
    let mut cargo = workspace.native("cargo")?;
    cargo.env_remove("CARGO_TARGET_DIR").env("CARGO_PROFILE_DEV_DEBUG", "false").current_dir(&workspace.cache);
    cargo
        .args(["install", "--debug", "--force", package, "--version", version])
        .args(options)
        .arg("--root")
        .arg(workspace.tools())
        .run()
}

/// Debian itself: Ubuntu has apt too, but not these packages.
pub fn is_debian() -> bool {
    fs::read_to_string("/etc/os-release").is_ok_and(|release| release.lines().any(|line| line == "ID=debian"))
}

pub fn apt_install(packages: &[&str]) -> Result<()> {
    let is_installed = |package: &&str| {
        Command::new("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]).read().as_deref()
            == Some("installed")
    };
    if packages.iter().all(is_installed) {
        return Ok(());
    }
    announce(&format!("Installing Debian's packages: {}", packages.join(" ")));
    let apt = || {
        let is_root = Command::new("id").arg("-u").read().as_deref() == Some("0");
        let mut command = Command::new(if is_root { "env" } else { "sudo" });
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get"]);
        command
    };
    apt().arg("update").run()?;
    apt().args(["install", "--yes", "--no-install-recommends"]).args(packages).run()
}
