//! The command line. The comments on the commands are their `--help`.

use std::path::PathBuf;

use automata_course::{Batch, Exercise, Grading, Request, Sheet};
use automata_course::{Language, language_parser};
use clap::{Parser, Subcommand};
use clap_complete::Shell;

const EXAMPLES: &str = "\
Examples:
  automata nfa '(a|b)*abb' then dfa then minimize -o slides.pdf
  automata show machine.jff -o machine.svg
  automata dfa machine.fa | automata regex -
  automata init course && automata batch course -o figures

An operand is a file if it is -, has a / in it, or ends in a known extension; otherwise it is a regex.
The exit status is 0 for done or yes, 1 for no, and 2 for an error.";

/// Turns a regular expression or a finite automaton into a lecture, drawing every step
#[derive(Debug, Parser)]
#[command(name = "automata", bin_name = "automata", version, after_help = EXAMPLES)]
#[command(max_term_width = 100, args_override_self = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Job(Request),
    /// Draw every fixture in a folder, redrawing only what changed
    #[command(
        after_help = "Examples:\n  automata batch course -o figures\n  automata batch course -o figures --format svg,slides --watch"
    )]
    Batch {
        /// Keep running, and redraw on every save
        #[arg(long, conflicts_with = "check")]
        watch: bool,
        #[command(flatten)]
        batch: Batch,
    },
    /// Compare a folder of submissions with the right answer
    #[command(
        after_help = "Example:\n  automata grade '(a|b)*abb' submissions --require dfa -o grades.csv -o report.html"
    )]
    Grade(Grading),
    /// Write questions, the same for the same seed
    #[command(
        after_help = "Examples:\n  automata exercise minimize --seed 7 --count 2 -o week3\n  automata exercise design --students class.txt -o week3"
    )]
    Exercise(Exercise),
    /// Set a folder of questions as a problem sheet
    #[command(
        after_help = "Examples:\n  automata sheet week3 -o sheet.pdf\n  automata sheet week3 --solutions -o solutions.pdf"
    )]
    Sheet(Sheet),
    /// Write a small course to start from
    #[command(after_help = "Example:\n  automata init course")]
    Init {
        /// The folder, which is made if it is missing
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Print every caption and heading, as a file to change and give to --wording
    #[command(after_help = "Example:\n  automata wording --language de > words.ftl")]
    Wording {
        /// The language
        #[arg(long, value_name = "CODE", ignore_case = true, value_parser = language_parser(), default_value = "en")]
        language: Language,
    },
    /// Print a script that completes commands in a shell
    #[command(after_help = "Example:\n  automata completions bash > automata.bash")]
    Completions {
        /// The shell
        shell: Shell,
    },
    /// Write the manual pages
    #[command(after_help = "Example:\n  automata manual man1")]
    Manual {
        /// The folder, which is made if it is missing
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_command_is_well_formed_and_has_an_example() {
        Arguments::command().debug_assert();
        for command in Arguments::command().get_subcommands() {
            let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            assert!(help.contains(&format!("automata {} ", command.get_name())), "{command}");
        }
    }
}
