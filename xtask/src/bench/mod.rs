//! `cargo xtask bench`: times the optimised program as a whole process, beside its peers.
//!
//! It makes its own inputs in a temporary folder, and prints a Markdown table for each section.

mod commands;
mod engine;
mod figures;
mod inputs;
mod measure;
mod table;

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;

use self::measure::Bench;
use crate::binary;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The sections to run [default: all]
    sections: Vec<Section>,
    /// How often each command is timed; the median is reported
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    /// The seed of the random inputs
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Measure this program instead of building one
    #[arg(long)]
    program: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    /// Minimising five large automata, against foma
    Engine,
    /// Time and memory at ten times the size
    Growth,
    /// Drawing the fixtures, against one `dot -Tsvg` per frame
    Figures,
    /// Drawing the fixtures again with nothing changed
    Rerun,
    /// One sequence, from start to exit
    Sequence,
    /// One figure of 1 to 300 states, which is mostly its layout
    Layout,
    /// Peak memory of a batch of 1,000 and of 10,000 fixtures
    Memory,
    /// Grading 1,000 submissions
    Grade,
    /// `equiv` on automata whose DFAs are out of reach, and `run` on long words
    Queries,
    /// How soon the default limits refuse
    Limits,
}

pub(crate) fn run(args: &Args) -> Result<()> {
    let program = match &args.program {
        Some(program) => std::path::absolute(program)?,
        None => binary::build()?,
    };
    let fixtures = binary::root().join("fixtures");
    let sections =
        if args.sections.is_empty() { Section::value_variants() } else { &args.sections };
    for section in sections {
        let bench = Bench::new(&program, args.runs.into())?;
        let table = match section {
            Section::Engine => engine::against_foma(&bench, args.seed),
            Section::Growth => engine::growth(&bench, args.seed),
            Section::Figures => figures::against_dot(&bench, &fixtures),
            Section::Rerun => figures::rerun(&bench, &fixtures),
            Section::Sequence => figures::sequences(&bench),
            Section::Layout => figures::single(&bench, args.seed),
            Section::Memory => figures::memory(&bench),
            Section::Grade => commands::grade(&bench, args.seed),
            Section::Queries => commands::queries(&bench),
            Section::Limits => commands::refusals(&bench),
        };
        println!("{}", table?);
    }
    Ok(())
}
