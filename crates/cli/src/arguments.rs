//! The command line. The comments on the commands are their `--help`.

use std::path::PathBuf;

use automata_course::{
    Batch, Exercise, Grading, Language, Request, Sheet, commands_by_topic, language_parser,
};
use clap::{CommandFactory, Parser, Subcommand};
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

/// The grammar, with a help that lists the commands by topic.
pub(crate) fn grammar() -> clap::Command {
    let grammar = Arguments::command();
    let mut topics: Vec<(&str, Vec<&str>)> = commands_by_topic().collect();
    let is_job = |name: &&str| topics.iter().any(|(_, names)| names.contains(name));
    let (program, course) = grammar
        .get_subcommands()
        .map(clap::Command::get_name)
        .filter(|name| !is_job(name))
        .partition(|name| ["wording", "completions", "manual"].contains(name));
    topics.extend([("Run a course", course), ("Set up", program)]);
    let (heading, literal) =
        (grammar.get_styles().get_header(), grammar.get_styles().get_literal());
    let mut template = "{about}\n\n{usage-heading} {usage}\n".to_owned();
    for (topic, names) in topics {
        template += &format!("\n{heading}{topic}:{heading:#}\n");
        for command in names.into_iter().filter_map(|name| grammar.find_subcommand(name)) {
            // The rest of a summary is for the command's own help.
            let about = command.get_about().map(ToString::to_string).unwrap_or_default();
            template += &format!(
                "  {literal}{:<15}{literal:#} {}\n",
                command.get_name(),
                about.split(';').next().unwrap_or_default()
            );
        }
    }
    grammar.help_template(
        template + "\n`automata COMMAND --help` has a command's options.{after-help}",
    )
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
