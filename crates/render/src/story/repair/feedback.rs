//! All that is known about one answer, and what the student is told about it.

use automata_conversions::Side;
use automata_conversions::equiv::Witness;
use automata_conversions::repair::{Edit, Repair};
use automata_core::StateId;
use automata_regex_syntax::Regex;

use super::edits;
use crate::story::formula::formula;
use crate::story::phrase::{count, say};
use crate::story::word::Word;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Text;

/// An answer, the word that it gets wrong, and its repair.
#[derive(Clone, Debug)]
pub struct Feedback {
    /// The right language.
    pub reference: Subject,
    /// The answer as an automaton.
    pub answer: Subject,
    /// The answer, if it is a regex.
    pub regex: Option<Regex>,
    /// The first word on which they differ, with the reference as the first side.
    pub witness: Option<Witness>,
    /// `None` if none was found.
    pub repair: Option<Repair>,
}

impl Feedback {
    /// Each edit as a sentence.
    pub fn edits(&self, style: &Telling) -> Option<Vec<String>> {
        self.repair.as_ref().map(|_| self.edit_texts(style).iter().map(Text::plain).collect())
    }

    /// Where to look, without what to do there. `None` for a right answer.
    pub fn hint(&self, style: &Telling) -> Option<String> {
        let mistake = mistake(self.witness.as_ref()?, style);
        let place = match &self.repair {
            Some(Repair::Automaton(repair)) => {
                let mut states: Vec<StateId> = (repair.edits.iter())
                    .filter_map(|edit| match edit {
                        Edit::Redirect { old: t, .. } | Edit::AddMove(t) | Edit::RemoveMove(t) => {
                            Some(t.from)
                        }
                        Edit::Flip(state) => Some(*state),
                        Edit::MoveStart(_) => repair.answer.starts().first().copied(),
                        Edit::AddState { .. } => None,
                    })
                    .filter(|state| state.index() < repair.answer.state_count())
                    .collect();
                states.sort_unstable();
                states.dedup();
                let states = Telling::default().states(&repair.answer, &states);
                match repair.repaired.state_count() > repair.answer.state_count() {
                    true => say!(
                        "Look again at {}: the automaton must remember more than it does.",
                        states
                    ),
                    false => say!("Look again at {}.", states),
                }
            }
            Some(Repair::Regex(repair)) => {
                let edit = repair.edits.first()?;
                match edit.parts().0 {
                    part if part == edit.before => {
                        say!("It is {} from a right one.", count(repair.edits.len(), "edit"))
                    }
                    part => {
                        say!("Look again at the part {}.", formula(&part, &style.style.notation))
                    }
                }
            }
            None => say!("No small change mends it, so start from what such words have in common."),
        };
        Some(say!("{} {}", mistake, place).plain())
    }

    pub(super) fn edit_texts(&self, style: &Telling) -> Vec<Text> {
        match &self.repair {
            Some(Repair::Automaton(repair)) => {
                repair.edits.iter().map(|edit| edits::of_automaton(repair, edit, style)).collect()
            }
            Some(Repair::Regex(repair)) => {
                repair.edits.iter().map(|edit| edits::of_regex(edit, style)).collect()
            }
            None => Vec::new(),
        }
    }

    /// The last caption.
    pub(super) fn conclusion(&self) -> Text {
        let Some(repair) = &self.repair else {
            return say!(
                "No repair was found: the answer is more than a few edits from a right one."
            );
        };
        let edits = count(repair.edit_count(), "edit");
        match repair.edit_count() {
            0 => say!("The answer is right: it accepts exactly the words that it should."),
            2.. if repair.is_fewest() => {
                say!("With {}, the answer is right on every word. Fewer would not do.", edits)
            }
            _ => say!("With {}, the answer is right on every word.", edits),
        }
    }
}

/// Whether the word is in the reference's language.
pub(super) fn belongs(witness: &Witness) -> bool {
    witness.accepted_by == Side::First
}

pub(super) fn mistake(witness: &Witness, style: &Telling) -> Text {
    let word = Word::new(&witness.word, style).text();
    match belongs(witness) {
        true => say!("The answer rejects {}, but should accept it.", word),
        false => say!("The answer accepts {}, but should reject it.", word),
    }
}

/// The caption of an edit, with its number if there are several.
pub(super) fn numbered(index: usize, texts: &[Text]) -> Text {
    match texts.len() {
        1 => texts[0].clone(),
        total => say!("Edit {} of {}. {}", index + 1, total, texts[index]),
    }
}
