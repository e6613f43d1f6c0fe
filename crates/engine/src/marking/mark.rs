//! What is found about one submission.

use automata_diagnostic::Diagnostic;

use super::exhibit::Exhibit;
use crate::flags::{remedy, with_flags};

/// Whether a submission is right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It has the reference's language, and is of the required kind.
    Right,
    /// It has another language, or is of another kind.
    Wrong,
    /// It is broken, over a limit, or not an automaton.
    #[default]
    Unreadable,
}

impl Verdict {
    /// The verdict in a word.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
        }
    }
}

/// What is found about one submission.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Mark {
    /// Whether it is right.
    pub verdict: Verdict,
    /// In hundredths. Only a right answer has 100.
    pub score: u32,
    /// The shortest word that only the submission accepts.
    pub wrongly_accepted: Option<String>,
    /// The shortest word that only the reference accepts.
    pub wrongly_rejected: Option<String>,
    /// A number, and what it counts: an automaton's states or a regex's symbols.
    pub size: Option<(usize, &'static str)>,
    /// Why it is unreadable or of the wrong kind, or else a doubt about how it was read.
    pub note: Option<String>,
    /// Where the student should look, without what to do there.
    pub hint: Option<String>,
    /// The edits of its repair, as sentences.
    pub edits: Vec<String>,
    /// Empty unless the marker draws.
    pub exhibit: Exhibit,
}

impl Mark {
    /// The mark for a submission that fails with this error.
    pub fn unreadable(error: &Diagnostic) -> Self {
        Self {
            note: Some(describe(error)),
            hint: error.hint().map(str::to_owned),
            ..Self::default()
        }
    }
}

pub(super) fn describe(diagnostic: &Diagnostic) -> String {
    let line = diagnostic.place().map(|place| format!("line {}: ", place.line()));
    // Other hints are for the student, but a flag is for whoever marks.
    let flag = remedy(diagnostic.kind())
        .and(with_flags(diagnostic.clone()).hint().map(|hint| format!(" ({hint})")));
    format!("{}{}{}", line.unwrap_or_default(), diagnostic.message(), flag.unwrap_or_default())
}
