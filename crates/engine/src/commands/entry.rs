//! What is declared about a command.

use std::fmt::Debug;
use std::sync::Arc;

use automata_diagnostic::Result;
use clap::{ArgMatches, Args, Command, ValueEnum};

use super::work::{Product, Work};
use crate::output::Text;

/// A command with its own options.
pub(crate) trait Operation: Debug + Send + Sync {
    fn perform(&self, work: &mut Work<'_>) -> Result<Product>;

    /// What each of its storyboards is about, if it makes several.
    fn parts(&self) -> &[String] {
        &[]
    }
}

/// The languages that a command takes. Its own positional arguments come after them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Takes {
    Nothing,
    One,
    Two,
    /// Two, of which the second is a student's answer to the first.
    ReferenceAndAnswer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gives {
    Automaton,
    Regex,
    /// Something on which no command can work, with the formats that it has besides plain text.
    Other(&'static [Text]),
}

impl Gives {
    /// Plain text or JSON.
    pub(crate) const FINDING: Self = Self::Other(&[Text::Json]);

    pub(crate) fn is_language(self) -> bool {
        matches!(self, Self::Automaton | Self::Regex)
    }

    pub(crate) fn formats(self) -> Vec<Text> {
        let all = Text::value_variants().iter().copied();
        match self {
            Self::Automaton => all.collect(),
            Self::Regex => all.filter(|to| to.regex_writer().is_some()).collect(),
            Self::Other(formats) => formats.to_vec(),
        }
    }
}

type Read = fn(&ArgMatches) -> Result<Arc<dyn Operation>, clap::Error>;

#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) takes: Takes,
    pub(crate) gives: Gives,
    /// Command lines for its help, without the program's name.
    pub(crate) examples: &'static [&'static str],
    /// Adds its summary and its own arguments.
    pub(crate) declare: fn(Command) -> Command,
    pub(crate) read: Read,
}

impl Entry {
    pub(super) const fn of<T: Operation + Args + 'static>(
        name: &'static str,
        takes: Takes,
        gives: Gives,
        examples: &'static [&'static str],
    ) -> Self {
        let read: Read = |matches| Ok(Arc::new(T::from_arg_matches(matches)?));
        Self { name, takes, gives, examples, declare: T::augment_args, read }
    }
}
