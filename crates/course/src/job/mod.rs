//! A job: one command, or several joined by `then`, with its options.
//!
//! Words become a [`Job`] through one grammar, wherever they were typed. Reading its operands makes
//! it a plan, performing that gives an answer and storyboards, and those are printed or drawn.

pub(crate) mod answer;
pub(crate) mod deliver;
pub(crate) mod frames;
mod grammar;
mod info;
mod line;
pub(crate) mod output;
pub(crate) mod perform;
pub(crate) mod plan;

use std::cell::RefCell;
use std::ffi::OsStr;
use std::path::Path;

use automata_render::{DeckFormat, FigureFormat};
use clap::{Command, FromArgMatches, Subcommand, ValueEnum};

pub use self::deliver::Done;
pub(crate) use self::grammar::Operation;
pub use self::grammar::Request;
use self::output::{Output, Target, Text};
use crate::diagnostic::{Diagnostic, Result};
use crate::input::Operand;
use crate::settings::Settings;
use crate::usage;

/// Where the name of a stage's folder is cut, in characters.
const LONGEST_NAME: usize = 60;
/// Where the part of it that gives one command's operands and options is cut.
const LONGEST_PARTICULARS: usize = 32;

thread_local! {
    // Building the grammar takes longer than all else that an unchanged fixture needs.
    static GRAMMAR: RefCell<Command> = RefCell::new(
        Request::augment_subcommands(Command::new("automata"))
            .no_binary_name(true)
            .subcommand_required(true)
            .disable_help_subcommand(true),
    );
}

/// A command, or a chain of them in which each works on the result of the one before.
#[derive(Clone, Debug)]
pub struct Job {
    operand: String,
    pub(crate) stages: Vec<Operation>,
    pub(crate) output: Output,
    pub(crate) settings: Settings,
}

impl From<Request> for Job {
    fn from(Request { operand, operation, output, settings }: Request) -> Self {
        Self { operand, stages: vec![operation], output, settings }
    }
}

impl Job {
    /// The job for the words that follow `automata` on a command line.
    ///
    /// # Errors
    /// If they are not a command or a chain.
    pub fn parse(words: &[impl AsRef<OsStr>]) -> Result<Self> {
        let (first, rest) = Self::split(words);
        let first =
            request(first.iter().map(AsRef::as_ref)).map_err(|error| usage::explain(&error))?;
        Self::from(first).then(rest)
    }

    /// The words of the first command, and those from the first `then` on.
    ///
    /// Elsewhere than before a command's name, `then` is a word like any other.
    pub fn split<W: AsRef<OsStr>>(words: &[W]) -> (&[W], &[W]) {
        let joins = |pair: &[W]| {
            pair[0].as_ref() == "then"
                && GRAMMAR.with_borrow(|grammar| grammar.find_subcommand(&pair[1]).is_some())
        };
        words.split_at(words.windows(2).position(joins).unwrap_or(words.len()))
    }

    /// This job followed by the commands in `words`, the second half of a [`split`](Self::split).
    /// Options hold for the whole chain, wherever they stand.
    ///
    /// # Errors
    /// If they are not commands, or one has nothing to work on.
    pub fn then(mut self, mut words: &[impl AsRef<OsStr>]) -> Result<Self> {
        while let Some((_then, following)) = words.split_first() {
            let (stage, rest) = Self::split(following);
            let next = request_without_operand(stage)?;
            if !self.last().makes_language() {
                let message =
                    format!("`{}` makes no automaton for `then` to work on", self.last().name());
                return Err(Diagnostic::error(message).with_hint("put it last"));
            }
            self.stages.push(next.operation);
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
        let job = request_without_operand(first).and_then(|first| Self::from(first).then(rest));
        let job = job.map_err(|error| {
            let named = |text: &str| {
                ["`", "'"].iter().any(|q| error.message().contains(&format!("{q}{text}{q}")))
            };
            match words.iter().find(|word| named(word.text)) {
                Some(word) => error.in_argument(line, word.span.clone()),
                None => error,
            }
        })?;
        if let Some((path, target)) = job.target()? {
            let name = path.to_string_lossy();
            let is_taken = ["step", "result.", "slides.", "answer.", "."]
                .iter()
                .any(|own| name.starts_with(own));
            if target == Target::Frames || name.contains(['/', '\\', ':']) || is_taken {
                let error = Diagnostic::error(
                    "here -o can only name one more file in the job's own folder",
                );
                return Err(
                    error.with_hint("leave it out, or give a plain name such as lecture.pdf")
                );
            }
        }
        job.check()?;
        Ok(job)
    }

    pub(crate) fn last(&self) -> &Operation {
        self.stages.last().expect("a job has a command")
    }

    /// The path after `-o`, and what it gets.
    pub(crate) fn target(&self) -> Result<Option<(&Path, Target)>> {
        let is_one_figure = self.stages == [Operation::Show];
        Ok(self.output.target()?.map(|(path, target)| match target {
            Target::Deck(DeckFormat::Pdf) if is_one_figure => {
                (path, Target::Figure(FigureFormat::Pdf))
            }
            _ => (path, target),
        }))
    }

    /// Refuses a format that the answer cannot take, before any work is done.
    fn check(&self) -> Result<()> {
        let to = match self.target()? {
            Some((_, Target::Text(to))) => to,
            _ => self.output.to,
        };
        let possible: Vec<Text> = match self.last() {
            last if last.makes_automaton() => return Ok(()),
            Operation::Regex { .. } => {
                let all = Text::value_variants().iter().copied();
                all.filter(|&to| answer::regex_output(to).is_some()).collect()
            }
            Operation::Info => {
                vec![Text::Json, Text::Table, Text::Markdown, Text::Latex, Text::Csv]
            }
            _ => vec![Text::Json],
        };
        let Some(to) = to.filter(|to| !possible.contains(to)) else { return Ok(()) };
        let name = |to: &Text| to.to_possible_value().map(|value| value.get_name().to_owned());
        let choices: Vec<String> = possible.iter().filter_map(name).collect();
        let message = format!(
            "`{}` cannot be written as {}",
            self.last().name(),
            name(&to).unwrap_or_default()
        );
        let other =
            if self.last().makes_language() { "add `then nfa` for" } else { "`show` converts" };
        let hint = format!("it has plain text and {}; {other} an automaton", choices.join(", "));
        Err(Diagnostic::error(message).with_hint(hint))
    }

    /// For each stage, a name made of the commands up to it: `nfa`, `nfa-dfa`, `nfa-dfa-run-abb`.
    pub(crate) fn folder_names(&self) -> Vec<String> {
        let (mut names, mut chain) = (Vec::new(), String::new());
        for stage in &self.stages {
            let particulars = stage.particulars().into_iter().map(|word| {
                // Of `--method table` the value says enough, and of a file its stem.
                let word = ["--method ", "--names "]
                    .iter()
                    .fold(&*word, |word, flag| word.trim_start_matches(flag));
                match Operand::of(word) {
                    Operand::File(path) => {
                        path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
                    }
                    _ => word.to_owned(),
                }
            });
            let particulars = slug(&particulars.collect::<Vec<_>>().join(" "), LONGEST_PARTICULARS);
            chain = format!("{chain} {} {particulars}", stage.name());
            let name = slug(&chain, LONGEST_NAME);
            let is_cut = name != slug(&chain, usize::MAX);
            names.push(if is_cut { format!("{name}-{}", names.len() + 1) } else { name });
        }
        names
    }
}

impl Operation {
    /// For each storyboard, its folder within the stage's, with a final `/`, and the word that it is for.
    ///
    /// Only the trees of several words are more than one: each has a canvas of its own.
    pub(crate) fn subfolders(&self) -> Vec<(String, Option<&str>)> {
        match self {
            Self::Run { words, tree: true } if words.len() > 1 => {
                let name =
                    |number, word| slug(&format!("{number} {word}"), LONGEST_PARTICULARS) + "/";
                (1..)
                    .zip(words)
                    .map(|(number, word)| (name(number, word), Some(word.as_str())))
                    .collect()
            }
            _ => vec![(String::new(), None)],
        }
    }
}

/// The letters and digits of `text`, with a hyphen for each gap.
fn slug(text: &str, longest: usize) -> String {
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-").chars().take(longest).collect::<String>().trim_end_matches('-').to_owned()
}

fn request<'a>(words: impl Iterator<Item = &'a OsStr>) -> Result<Request, clap::Error> {
    let matches = GRAMMAR.with_borrow_mut(|grammar| grammar.try_get_matches_from_mut(words))?;
    Request::from_arg_matches(&matches)
}

/// Reads a command whose first operand is understood.
fn request_without_operand(words: &[impl AsRef<OsStr>]) -> Result<Request> {
    let mut words = words.iter().map(AsRef::as_ref);
    let words = words.next().into_iter().chain([OsStr::new("-")]).chain(words);
    request(words).map_err(|error| match usage::is_surplus_operand(&error) {
        true => usage::explain(&error).with_hint(
            "the first operand is understood here, so leave it out; `then` joins commands",
        ),
        false => usage::explain(&error),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(line: &str) -> Vec<String> {
        Job::of_show_line(line).unwrap().folder_names()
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
