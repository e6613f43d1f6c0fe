//! Commands joined by `then`, and what they ask for.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use automata_diagnostic::{Diagnostic, Result};
use automata_formats::{Caption, Located};
use automata_render::{DeckFormat, FigureFormat};
use clap::ValueEnum;

use super::grammar::{Request, is_command, operand_count};
use super::stage::Stage;
use crate::commands::Gives;
use crate::commands::Takes;
use crate::files::{Files, NoFiles};
use crate::output::{Output, Target, Text};
use crate::settings::Settings;
use crate::touches::Naming;
use crate::{line, usage};

/// A command, or a chain of them in which each works on the result of the one before.
#[derive(Clone, Debug)]
pub struct Job {
    pub(super) operand: String,
    pub(crate) stages: Vec<Stage>,
    pub(crate) output: Output,
    pub(crate) settings: Settings,
    /// The `caption` lines for the last stage, each with the path of its fixture.
    pub(crate) captions: Vec<(Located<Caption>, PathBuf)>,
}

impl From<Request> for Job {
    fn from(Request { operand, stage, output, settings }: Request) -> Self {
        Self { operand, stages: vec![stage], output, settings, captions: Vec::new() }
    }
}

/// A mistake in a command whose first operand is understood.
struct Mistake {
    error: Diagnostic,
    /// The words that may be to blame.
    culprits: Vec<String>,
}

impl From<clap::Error> for Mistake {
    fn from(error: clap::Error) -> Self {
        let surplus =
            "the first operand is understood here, so leave it out; `then` joins commands";
        let (explained, culprits) = (usage::explain(&error), usage::culprits(&error));
        let error = if usage::is_surplus_operand(&error) {
            explained.with_hint(surplus)
        } else {
            explained
        };
        Self { error, culprits }
    }
}

impl Job {
    /// The job for the words that follow `automata` on a command line.
    ///
    /// # Errors
    /// If they are not a command or a chain.
    pub fn parse(words: &[impl AsRef<OsStr>]) -> Result<Self> {
        let (first, rest) = Self::split(words);
        let first = Request::parse(first.iter().map(AsRef::as_ref))
            .map_err(|error| usage::explain(&error))?;
        Self::from(first).then(rest)
    }

    /// The job for a command line as one text. Spaces separate words, except inside brackets, and
    /// quotes round a whole word are dropped.
    ///
    /// # Errors
    /// If it is not a command or a chain.
    pub fn from_line(line: &str) -> Result<Self> {
        Self::parse(&Self::words(line))
    }

    /// The words of a command line, as [`from_line`](Self::from_line) reads them.
    pub fn words(line: &str) -> Vec<&str> {
        line::words(line).iter().map(|word| word.text).collect()
    }

    /// How many regexes or files a command takes. It is 0 for a word that is no command.
    pub fn operand_count(command: &str) -> usize {
        operand_count(command)
    }

    /// The words of the first command, and those from the first `then` on.
    ///
    /// Elsewhere than before a command's name, `then` is a word like any other.
    pub fn split<W: AsRef<OsStr>>(words: &[W]) -> (&[W], &[W]) {
        let joins = |pair: &[W]| pair[0].as_ref() == "then" && is_command(pair[1].as_ref());
        words.split_at(words.windows(2).position(joins).unwrap_or(words.len()))
    }

    /// This job followed by the commands in `words`, the second half of a [`split`](Self::split).
    /// The shared options hold for the whole chain, wherever they stand.
    ///
    /// # Errors
    /// If they are not commands, or one has nothing to work on.
    pub fn then(self, words: &[impl AsRef<OsStr>]) -> Result<Self> {
        self.extended(words).map_err(|mistake| mistake.error)
    }

    fn extended(mut self, mut words: &[impl AsRef<OsStr>]) -> Result<Self, Mistake> {
        while let Some((_then, following)) = words.split_first() {
            let (stage, rest) = Self::split(following);
            let (next, last) = (Request::without_operand(stage)?, self.last().entry);
            if !last.gives.is_language() {
                let message = format!("`{}` makes no automaton for `then` to work on", last.name);
                let error = Diagnostic::error(message).with_hint("put it last");
                return Err(Mistake { error, culprits: vec![last.name.to_owned()] });
            }
            if next.stage.entry.takes == Takes::Nothing {
                let name = next.stage.entry.name;
                let error = Diagnostic::error(format!(
                    "`{name}` takes no operand, so it cannot follow `then`"
                ));
                return Err(Mistake {
                    error: error.with_hint("give it alone"),
                    culprits: vec![name.to_owned()],
                });
            }
            self.stages.push(next.stage);
            self.output = next.output.over(self.output);
            self.settings = next.settings.over(&self.settings);
            words = rest;
        }
        Ok(self)
    }

    /// The job for what follows `show:`. A fault is placed in `line`.
    pub(crate) fn of_show_line(line: &str) -> Result<Self> {
        let words = line::words(line);
        let texts: Vec<&str> = words.iter().map(|word| word.text).collect();
        let (first, rest) = Self::split(&texts);
        let first = Request::without_operand(first).map_err(Mistake::from);
        let job = first.and_then(|first| Self::from(first).extended(rest)).map_err(
            |Mistake { error, culprits }| match culprits
                .iter()
                .find_map(|culprit| words.iter().find(|word| word.text == culprit))
            {
                Some(word) => error.in_argument(line, word.span.clone()),
                None => error,
            },
        )?;
        let targets = job.targets(&NoFiles)?;
        for (path, target) in &targets {
            let name = path.to_string_lossy();
            let is_taken = ["step", "result.", "slides.", "answer.", "."]
                .iter()
                .any(|own| name.starts_with(own));
            if *target == Target::Frames || name.contains(['/', '\\', ':']) || is_taken {
                let error = Diagnostic::error(
                    "here -o can only name one more file in the job's own folder",
                );
                return Err(
                    error.with_hint("leave it out, or give a plain name such as lecture.pdf")
                );
            }
        }
        job.check(&targets)?;
        Ok(job)
    }

    pub(crate) fn last(&self) -> &Stage {
        self.stages.last().expect("a job has a command")
    }

    /// Each path after `-o`, and what it gets.
    pub(crate) fn targets(&self, files: &dyn Files) -> Result<Vec<(&Path, Target)>> {
        let is_one_figure = matches!(&self.stages[..], [only] if only.entry.name == "show");
        let mut targets = self.output.targets(files)?;
        for (_, target) in &mut targets {
            if is_one_figure && *target == Target::Deck(DeckFormat::Pdf) {
                *target = Target::Figure(FigureFormat::Pdf);
            }
        }
        Ok(targets)
    }

    /// The formats in which the answer is written as text.
    pub(super) fn texts(&self, targets: &[(&Path, Target)]) -> Vec<Text> {
        let saved = targets
            .iter()
            .filter_map(|(_, target)| if let Target::Text(to) = target { *to } else { None });
        saved.chain(self.output.to).collect()
    }

    /// Refuses a format that the answer cannot take, before any work is done.
    pub(super) fn check(&self, targets: &[(&Path, Target)]) -> Result<()> {
        for Stage { entry, touches, .. } in &self.stages {
            let (reason, hint) = match touches.names {
                Some(_) if entry.gives != Gives::Automaton => (
                    "gives no automaton for --names to name",
                    "name the states first, as in: show A --names letters then …",
                ),
                Some(Naming::Sets | Naming::Compact) if entry.name != "dfa" => (
                    "makes no subsets to name states after",
                    "give --names letters, numbers or none",
                ),
                _ => continue,
            };
            return Err(Diagnostic::error(format!("`{}` {reason}", entry.name)).with_hint(hint));
        }
        let (last, possible) = (self.last().entry, self.last().entry.gives.formats());
        let Some(to) = self.texts(targets).into_iter().find(|to| !possible.contains(to)) else {
            return Ok(());
        };
        let name = |to: &Text| to.to_possible_value().map(|value| value.get_name().to_owned());
        let choices: Vec<String> = possible.iter().filter_map(name).collect();
        let message =
            format!("`{}` cannot be written as {}", last.name, name(&to).unwrap_or_default());
        let other = if last.gives.is_language() { "add `then nfa` for" } else { "`show` converts" };
        let hint = format!("it has plain text and {}; {other} an automaton", choices.join(", "));
        Err(Diagnostic::error(message).with_hint(hint))
    }
}

#[cfg(test)]
mod tests {
    use super::super::stage::{LONGEST_NAME, folder_names};
    use super::*;

    fn names(line: &str) -> Vec<String> {
        folder_names(&Job::of_show_line(line).unwrap().stages)
    }

    #[test]
    fn a_folder_is_named_for_the_commands_that_lead_to_it() {
        assert_eq!(
            names("nfa then dfa --theme dark then minimise"),
            ["nfa", "nfa-dfa", "nfa-dfa-minimize"]
        );
        assert_eq!(names("run abb ε --tree"), ["run-abb-ε-tree"]);
        assert_eq!(names("union ../x/odd.fa --method product"), ["union-odd-product"]);
        assert_eq!(names("equiv (a|b)*"), ["equiv-a-b"]);
    }

    #[test]
    fn the_folders_of_a_long_chain_stay_short_and_apart() {
        let mut names = names(&["reverse"; 40].join(" then "));
        assert!(names.iter().all(|name| name.len() <= LONGEST_NAME + 3));
        names.sort_unstable();
        names.dedup();
        assert_eq!(names.len(), 40);
    }

    #[test]
    fn then_is_a_word_unless_a_command_follows() {
        assert_eq!(names("run if then else"), ["run-if-then-else"]);
    }
}
