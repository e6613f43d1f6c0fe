//! Repair: a word goes wrong, each edit is made on the student's own picture, and the word goes right.

mod automaton;
mod drawing;
mod edits;
mod feedback;
mod path;
mod regex;

use automata_conversions::repair::Repair;
use automata_core::LimitError;

pub use self::feedback::Feedback;
use crate::board::Storyboard;
use crate::telling::Telling;

impl Feedback {
    /// The frames. The picture of the result shows all edits at once.
    pub fn tell(&self, telling: &Telling) -> Result<Storyboard, LimitError> {
        match (&self.regex, &self.repair) {
            (Some(answer), Some(Repair::Regex(repair))) => {
                regex::tell(self, answer, &repair.edits, telling)
            }
            (Some(answer), _) => regex::tell(self, answer, &[], telling),
            (None, Some(Repair::Automaton(repair))) => automaton::tell(self, Some(repair), telling),
            (None, _) => automaton::tell(self, None, telling),
        }
    }
}
