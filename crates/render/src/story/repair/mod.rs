//! Repair: a word goes wrong, each edit is made on the student's own picture, and the word goes right.

mod automaton;
mod edits;
mod feedback;
mod regex;

use automata_conversions::repair::Repair;
use automata_core::LimitError;

pub use self::feedback::Feedback;
use crate::board::Storyboard;
use crate::telling::Telling;

impl Feedback {
    /// The frames. The picture of the result shows all edits at once.
    pub fn tell(&self, style: &Telling) -> Result<Storyboard, LimitError> {
        match (&self.regex, &self.repair) {
            (Some(answer), Some(Repair::Regex(repair))) => {
                regex::tell(self, answer, &repair.edits, style)
            }
            (Some(answer), _) => regex::tell(self, answer, &[], style),
            (None, Some(Repair::Automaton(repair))) => automaton::tell(self, Some(repair), style),
            (None, _) => automaton::tell(self, None, style),
        }
    }
}
