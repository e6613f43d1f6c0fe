//! The grammar of one command. The command line and `show:` lines are both read by it.

use std::cell::RefCell;
use std::ffi::OsStr;

use clap::error::ErrorKind;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, Subcommand};

use super::stage::Stage;
use crate::commands::{Entry, Takes, entries};
use crate::output::Output;
use crate::settings::Settings;

const FIRST: &str = "A";
const SECOND: &str = "B";

thread_local! {
    // Building the grammar takes longer than all else that an unchanged fixture needs.
    static GRAMMAR: RefCell<Command> = RefCell::new(
        Request::augment_subcommands(Command::new("automata"))
            .no_binary_name(true)
            .subcommand_required(true)
            .disable_help_subcommand(true),
    );
}

/// One command as it was typed, with its operands and options.
#[derive(Clone, Debug)]
pub struct Request {
    pub(super) operand: String,
    pub(super) stage: Stage,
    pub(super) output: Output,
    pub(super) settings: Settings,
}

impl Request {
    pub(super) fn parse<'a>(words: impl Iterator<Item = &'a OsStr>) -> Result<Self, clap::Error> {
        Self::from_arg_matches(
            &GRAMMAR.with_borrow_mut(|grammar| grammar.try_get_matches_from_mut(words))?,
        )
    }

    /// Reads a command whose first operand is understood.
    pub(super) fn without_operand(words: &[impl AsRef<OsStr>]) -> Result<Self, clap::Error> {
        let mut words = words.iter().map(AsRef::as_ref);
        let name = words.next();
        let takes_none = entries()
            .any(|entry| entry.takes == Takes::Nothing && name == Some(OsStr::new(entry.name)));
        Self::parse(name.into_iter().chain((!takes_none).then_some(OsStr::new("-"))).chain(words))
    }
}

pub(super) fn is_command(word: &OsStr) -> bool {
    GRAMMAR.with_borrow(|grammar| grammar.find_subcommand(word).is_some())
}

pub(super) fn operand_count(name: &str) -> usize {
    GRAMMAR.with_borrow(|grammar| {
        let arguments = grammar.find_subcommand(name).into_iter().flat_map(Command::get_arguments);
        arguments.filter(|argument| [FIRST, SECOND].contains(&argument.get_id().as_str())).count()
    })
}

fn command(entry: &Entry) -> Command {
    let operands = [
        (FIRST, "A regex or 'where: …' in single quotes, a file, or - for standard input"),
        (SECOND, "The second regex or file"),
    ];
    let count = match entry.takes {
        Takes::Nothing => 0,
        Takes::One => 1,
        Takes::Two | Takes::ReferenceAndAnswer => 2,
    };
    let operands = (1..=count)
        .zip(operands)
        .map(|(index, (id, help))| Arg::new(id).index(index).required(true).help(help));
    let heading = if entry.examples.len() == 1 { "Example:" } else { "Examples:" };
    let examples = entry
        .examples
        .iter()
        .fold(heading.to_owned(), |text, line| format!("{text}\n  automata {line}"));
    (entry.declare)(Command::new(entry.name).args(operands))
        .after_help(examples)
        .defer(with_common_options)
}

/// These are most of the grammar, so they are added only to the command that is used.
fn with_common_options(command: Command) -> Command {
    let about = command.get_about().cloned().unwrap_or_default();
    let command = Settings::augment_args(Output::augment_args(command));
    command.about(about).long_about(None).args_override_self(true)
}

impl Subcommand for Request {
    fn augment_subcommands(outer: Command) -> Command {
        outer.subcommands(entries().map(command))
    }

    fn augment_subcommands_for_update(outer: Command) -> Command {
        Self::augment_subcommands(outer)
    }

    fn has_subcommand(name: &str) -> bool {
        entries().any(|entry| entry.name == name)
    }
}

impl FromArgMatches for Request {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let found = matches
            .subcommand()
            .and_then(|(name, own)| Some((entries().find(|entry| entry.name == name)?, own)));
        let (entry, own) = found.ok_or_else(|| clap::Error::new(ErrorKind::MissingSubcommand))?;
        let operand = |id: &str| own.try_get_one::<String>(id).ok().flatten().cloned();
        let mut settings = Settings::from_arg_matches(own)?;
        let touches = std::mem::take(&mut settings.touches);
        Ok(Self {
            operand: operand(FIRST).unwrap_or_default(),
            stage: Stage::read(entry, operand(SECOND), touches, own)?,
            output: Output::from_arg_matches(own)?,
            settings,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
