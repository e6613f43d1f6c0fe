//! Development tasks, run as `cargo xtask TASK`. The comments on the tasks are their `--help`.

mod bench;
mod binary;
mod dist;
mod figures;
mod pictures;
mod target;
mod web;

use std::process::ExitCode;

use clap::Parser;

/// Development tasks
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Draw the fixtures: `automata batch`, built optimised
    Figures(figures::Args),
    /// Draw the manual's pictures
    Pictures(pictures::Args),
    /// Build an archive with the binary, manual pages, completions and licences
    Dist(dist::Args),
    /// Build the web page, one file with the engine inside as WebAssembly
    Web(web::Args),
    /// Time the optimised binary beside foma and Graphviz, and print Markdown tables
    Bench(bench::Args),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Figures(args) => figures::run(&args),
        Task::Pictures(args) => pictures::run(&args),
        Task::Dist(args) => dist::run(&args).map(|()| ExitCode::SUCCESS),
        Task::Web(args) => web::run(&args).map(|()| ExitCode::SUCCESS),
        Task::Bench(args) => bench::run(&args).map(|()| ExitCode::SUCCESS),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::from(2)
    })
}
