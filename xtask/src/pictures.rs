//! `cargo xtask pictures`, which draws the manual's pictures from their list.

use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, bail, ensure};

use crate::binary;

const FOLDER: &str = "docs/pictures";
/// In place of a frame's name: what Graphviz makes of the automaton unaided.
const PLAIN_DOT: &str = "plain-dot";

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Write nothing, and fail if a picture is out of date
    #[arg(long)]
    check: bool,
}

pub(crate) fn run(args: &Args) -> Result<ExitCode> {
    let (automata, folder) = (binary::build()?, binary::root().join(FOLDER));
    let list = fs::read_to_string(folder.join("list.txt")).context("cannot read the list")?;
    let mut status = ExitCode::SUCCESS;
    for line in list.lines().filter(|line| !line.starts_with('#')) {
        let words: Vec<&str> = line.split_whitespace().collect();
        let [name, frame, command @ ..] = words.as_slice() else {
            bail!("`{line}` needs a file, a frame and a command");
        };
        // Graphviz's own pictures differ with its version and fonts.
        if args.check && *frame == PLAIN_DOT {
            continue;
        }
        let picture =
            draw(&automata, frame, command).with_context(|| format!("cannot draw {name}"))?;
        let path = folder.join(name);
        if !args.check {
            fs::write(&path, picture).with_context(|| format!("cannot write {name}"))?;
        } else if fs::read(&path).ok() != Some(picture) {
            eprintln!("{FOLDER}/{name} is out of date: run `cargo xtask pictures`");
            status = ExitCode::FAILURE;
        }
    }
    Ok(status)
}

fn draw(automata: &Path, frame: &str, command: &[&str]) -> Result<Vec<u8>> {
    let scratch = tempfile::tempdir()?;
    let mut job = Command::new(automata);
    job.args(command).current_dir(binary::root());
    if frame == PLAIN_DOT {
        let source = scratch.path().join("plain.dot");
        fs::write(&source, output(job.args(["--to", "dot"]))?)?;
        return output(Command::new("dot").arg("-Tsvg").arg(source));
    }
    output(job.arg("-o").arg(scratch.path()))?;
    fs::read(scratch.path().join(frame).with_extension("svg")).context("there is no such frame")
}

fn output(command: &mut Command) -> Result<Vec<u8>> {
    let output =
        command.output().with_context(|| format!("cannot run {:?}", command.get_program()))?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(output.stdout)
}
