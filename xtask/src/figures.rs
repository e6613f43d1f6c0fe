//! `cargo xtask figures`, which is `automata batch`.

use std::ffi::OsString;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

use crate::binary;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The folder and options, as for `automata batch`; by default `fixtures -o figures`
    #[arg(value_name = "ARGUMENTS", trailing_var_arg = true, allow_hyphen_values = true)]
    words: Vec<OsString>,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode> {
    let mut batch = Command::new(binary::build()?);
    // Typed paths start where they were typed, and the usual ones at the top of the workspace.
    if args.words.iter().all(|word| word == "--check" || word == "--watch") {
        batch.current_dir(binary::root());
    }
    let status = batch.arg("batch").args(&args.words).status().context("cannot run automata")?;
    Ok(ExitCode::from(status.code().and_then(|code| u8::try_from(code).ok()).unwrap_or(2)))
}
