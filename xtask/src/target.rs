//! Building for another system than this one.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use crate::binary::{self, output_of};

/// A distribution's own Rust, which can build the standard library for any target.
const SYSTEM_RUSTC: &str = "/usr/bin/rustc";
const SYSTEM_CARGO: &str = "/usr/bin/cargo";
const SYSTEM_SOURCES: &str = "/usr/lib/rustlib/src/rust/library";

/// A system, by its name in Rust, such as `x86_64-pc-windows-gnu`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Target(pub(crate) String);

impl Target {
    pub(crate) fn host() -> Result<Self> {
        Ok(Self(ask_rustc(&["--print", "host-tuple"])?))
    }

    /// Reads a name in Rust, or one of the short ones of the two systems that most people want.
    pub(crate) fn named(name: &str) -> Self {
        Self(match name {
            "windows" if cfg!(windows) => "x86_64-pc-windows-msvc".to_owned(),
            "windows" => "x86_64-pc-windows-gnu".to_owned(),
            "linux" => "x86_64-unknown-linux-gnu".to_owned(),
            _ => name.to_owned(),
        })
    }

    pub(crate) fn is_windows(&self) -> bool {
        self.0.contains("-windows")
    }

    /// As in an archive's name: `x86_64-linux`.
    pub(crate) fn label(&self) -> String {
        let parts: Vec<&str> = self.0.split('-').collect();
        let system = parts.get(2).or(parts.last()).copied().unwrap_or_default();
        format!("{}-{}", parts[0], system.replace("darwin", "macos"))
    }

    /// `cargo rustc` for this target. The caller adds what to build.
    pub(crate) fn cargo(&self) -> Result<Command> {
        let mut cargo = if self.is_installed()? {
            let mut cargo = binary::cargo();
            cargo.arg("rustc");
            cargo
        } else if Path::new(SYSTEM_SOURCES).is_dir() && Path::new(SYSTEM_CARGO).is_file() {
            self.with_library_from_source()
        } else {
            bail!("the target {0} is not installed; install it with: rustup target add {0}", self.0)
        };
        let linker = "x86_64-w64-mingw32-gcc";
        if self.0 == "x86_64-pc-windows-gnu" && Command::new(linker).output().is_err() {
            bail!("{linker} is not installed; on Debian: apt install gcc-mingw-w64-x86-64-win32");
        }
        // Unnamed, this machine's target shares what `cargo build --release` has compiled.
        if *self != Self::host()? {
            cargo.args(["--target", &self.0]);
        }
        cargo.arg("--locked").current_dir(binary::root());
        Ok(cargo)
    }

    fn is_installed(&self) -> Result<bool> {
        let folder = ask_rustc(&["--print", "target-libdir", "--target", &self.0]);
        let folder = folder.with_context(|| format!("Rust knows no target {}", self.0))?;
        Ok(Path::new(&folder).is_dir())
    }

    fn with_library_from_source(&self) -> Command {
        let mut cargo = Command::new(SYSTEM_CARGO);
        cargo.args(["rustc", "-Zbuild-std=std,panic_abort"]);
        // rustup points the loader at its own compiler's libraries.
        cargo.env("RUSTC", SYSTEM_RUSTC).env("RUSTC_BOOTSTRAP", "1").env_remove("LD_LIBRARY_PATH");
        cargo.envs(wasm_linker().map(|path| ("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", path)));
        cargo
    }
}

fn ask_rustc(arguments: &[&str]) -> Result<String> {
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    Ok(String::from_utf8(output_of(rustc.args(arguments))?)?.trim().to_owned())
}

/// Debian gives it LLVM's version, as in `wasm-ld-22`.
fn wasm_linker() -> Option<PathBuf> {
    let programs = fs::read_dir("/usr/bin").ok()?.flatten();
    let linkers = programs.filter(|file| file.file_name().to_string_lossy().starts_with("wasm-ld"));
    linkers.map(|file| file.path()).max()
}

#[cfg(test)]
mod tests {
    use super::Target;

    #[test]
    fn an_archive_is_named_for_its_processor_and_system() {
        let names = ["linux", "windows", "aarch64-apple-darwin", "x86_64-unknown-linux-musl"];
        assert_eq!(
            names.map(|name| Target::named(name).label()),
            ["x86_64-linux", "x86_64-windows", "aarch64-macos", "x86_64-linux"]
        );
    }
}
