//! The verdicts, counted.

use std::fmt;

use automata_diagnostic::counted;
use automata_engine::marking::Verdict;

use super::gradebook::Row;

/// How many submissions got each verdict. It prints as one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// With the reference's language, and of the required kind.
    pub right: usize,
    /// With another language, or of another kind.
    pub wrong: usize,
    /// Broken, over a limit, or not an automaton.
    pub unreadable: usize,
}

impl Tally {
    pub(super) fn of<'a>(rows: impl Iterator<Item = &'a Row>) -> Self {
        let verdicts: Vec<Verdict> = rows.map(|(_, mark)| mark.verdict).collect();
        let count = |verdict| verdicts.iter().filter(|&&own| own == verdict).count();
        Self {
            right: count(Verdict::Right),
            wrong: count(Verdict::Wrong),
            unreadable: count(Verdict::Unreadable),
        }
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { right, wrong, unreadable } = *self;
        let total = counted(right + wrong + unreadable, "submission");
        write!(f, "{total}: {right} right, {wrong} wrong, {unreadable} unreadable")
    }
}
