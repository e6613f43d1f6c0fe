//! The workspace, and its optimised `automata`.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// The top of the workspace.
pub(crate) fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is inside the workspace")
}

/// The Cargo that runs this task, at the top of the workspace.
pub(crate) fn cargo() -> Command {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo.current_dir(root());
    cargo
}

/// Builds the binary if it is out of date, and asks Cargo where it is.
pub(crate) fn build() -> Result<PathBuf> {
    product(cargo().args(["build", "--release", "--package", "automata-cli"]), &[])
}

/// Runs a build, with these flags for its last crate, and gives the file that it ends in.
pub(crate) fn product(cargo: &mut Command, flags: &[&str]) -> Result<PathBuf> {
    cargo.arg("--message-format=json-render-diagnostics");
    if !flags.is_empty() {
        cargo.arg("--").args(flags);
    }
    let output = cargo.stderr(Stdio::inherit()).output().context("cannot run cargo")?;
    ensure!(output.status.success(), "the build failed");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let files = messages.flatten().filter_map(|message| {
        let module = message["filenames"][0].as_str().filter(|file| file.ends_with(".wasm"));
        message["executable"].as_str().or(module).map(PathBuf::from)
    });
    files.last().context("cargo built no binary")
}

/// What a command prints, if it succeeds.
pub(crate) fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} failed: {complaint}");
    Ok(output.stdout)
}
