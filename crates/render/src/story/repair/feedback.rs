//! All that is known about one answer, and what the student is told about it.

use std::collections::BTreeSet;

use automata_conversions::Side;
use automata_conversions::equiv::Witness;
use automata_conversions::repair::{AutomatonRepair, Edit, Repair};
use automata_core::StateId;
use automata_regex_syntax::Regex;

use super::edits;
use crate::story::formula::formula;
use crate::story::word::Word;
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::Text;
use crate::wording::say;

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
    pub fn edits(&self, telling: &Telling) -> Option<Vec<String>> {
        self.repair.as_ref().map(|_| self.edit_texts(telling).iter().map(Text::plain).collect())
    }

    /// Where to look, without what to do there. `None` for a right answer.
    pub fn hint(&self, telling: &Telling) -> Option<String> {
        let mistake = mistake(self.witness.as_ref()?, telling);
        let place = match &self.repair {
            Some(Repair::Automaton(repair)) => {
                let states = edited_states(repair);
                let look = say!(
                    telling,
                    "hint-states",
                    count = states.len(),
                    states = telling.states(&repair.answer, &states)
                );
                let grows = repair.repaired.state_count() > repair.answer.state_count();
                sentences(
                    [
                        (!states.is_empty()).then_some(look),
                        grows.then(|| say!(telling, "hint-memory")),
                    ]
                    .into_iter()
                    .flatten(),
                )
            }
            Some(Repair::Regex(repair)) => {
                let edit = repair.edits.first()?;
                match edit.parts().0 {
                    part if part == edit.before => say!(telling, "hint-whole"),
                    part => {
                        say!(telling, "hint-part", part = formula(&part, &telling.style.notation))
                    }
                }
            }
            None => say!(telling, "hint-afresh"),
        };
        Some(sentences([mistake, place]).plain())
    }

    fn edit_texts(&self, telling: &Telling) -> Vec<Text> {
        match &self.repair {
            Some(Repair::Automaton(repair)) => {
                repair.edits.iter().map(|edit| edits::of_automaton(repair, edit, telling)).collect()
            }
            Some(Repair::Regex(repair)) => {
                repair.edits.iter().map(|edit| edits::of_regex(edit, telling)).collect()
            }
            None => Vec::new(),
        }
    }

    /// The caption of each edit, with its number if there are several.
    pub(super) fn captions(&self, telling: &Telling) -> Vec<Text> {
        let texts = self.edit_texts(telling);
        let numbered = |(index, edit): (usize, &Text)| match texts.len() {
            1 => edit.clone(),
            total => {
                say!(telling, "repair-numbered", number = index + 1, total = total, edit = edit)
            }
        };
        texts.iter().enumerate().map(numbered).collect()
    }

    pub(super) fn conclusion(&self, telling: &Telling) -> Text {
        let Some(repair) = &self.repair else { return say!(telling, "repair-none") };
        let fewest =
            (repair.edit_count() > 1 && repair.is_fewest()).then(|| say!(telling, "repair-fewest"));
        sentences(
            [say!(telling, "repair-done", count = repair.edit_count())].into_iter().chain(fewest),
        )
    }
}

/// The answer's own states at which something changes.
fn edited_states(repair: &AutomatonRepair) -> Vec<StateId> {
    let states = repair.edits.iter().filter_map(|edit| match edit {
        Edit::Redirect { old: t, .. } | Edit::AddMove(t) | Edit::RemoveMove(t) => Some(t.from),
        Edit::Flip(state) => Some(*state),
        Edit::MoveStart(_) => repair.answer.starts().first().copied(),
        Edit::AddState { .. } => None,
    });
    let own: BTreeSet<StateId> =
        states.filter(|state| state.index() < repair.answer.state_count()).collect();
    own.into_iter().collect()
}

/// Whether the word is in the reference's language.
pub(super) fn belongs(witness: &Witness) -> bool {
    witness.accepted_by == Side::First
}

pub(super) fn mistake(witness: &Witness, telling: &Telling) -> Text {
    say!(
        telling,
        "repair-mistake",
        belongs = belongs(witness),
        word = Word::new(&witness.word, telling).text()
    )
}

/// What the edits are for, as a banner.
pub(super) fn aim(witness: &Witness, telling: &Telling) -> Text {
    say!(
        telling,
        "repair-aim",
        belongs = belongs(witness),
        word = Word::new(&witness.word, telling).text()
    )
}
