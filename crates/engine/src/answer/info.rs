//! What `info` finds.

use automata_conversions::info::{Kind, facts};
use automata_core::StateId;
use automata_diagnostic::counted;
use serde::Serialize;

use super::automaton::Automaton;
use super::spelling::set;

/// Facts about an automaton and its language.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Info {
    /// The automaton.
    #[serde(flatten)]
    pub automaton: Automaton,
    /// The narrowest description that fits it, such as `partial DFA`.
    pub kind: &'static str,
    /// The states that no word reaches.
    pub unreachable: Vec<String>,
    /// The states from which no word is accepted.
    pub dead: Vec<String>,
    /// Whether it accepts no word.
    pub empty: bool,
    /// Whether it accepts finitely many.
    pub finite: bool,
    /// Whether it accepts every word, unless finding out would pass the limit.
    pub universal: Option<bool>,
}

impl Info {
    pub(crate) fn new(automaton: Automaton, universal: Option<bool>) -> Self {
        let nfa = automaton.nfa();
        let facts = facts(nfa);
        let names =
            |states: &[StateId]| states.iter().map(|&state| nfa.name(state).into_owned()).collect();
        let kind = match facts.kind {
            Kind::CompleteDfa => "complete DFA",
            Kind::PartialDfa => "partial DFA",
            Kind::Nfa => "NFA",
            Kind::EpsilonNfa => "NFA with ε-moves",
        };
        let (unreachable, dead) = (names(&facts.unreachable), names(&facts.dead));
        Self {
            automaton,
            kind,
            unreachable,
            dead,
            empty: facts.is_empty,
            finite: facts.is_finite,
            universal,
        }
    }

    /// Each fact's name and value, for people.
    pub(super) fn lines(&self) -> [(&'static str, String); 7] {
        let nfa = self.automaton.nfa();
        let yes_no = |yes| if yes { "yes" } else { "no" }.to_owned();
        let states = |names: &[String]| if names.is_empty() { "none".into() } else { set(names) };
        let sizes = [
            counted(nfa.state_count(), "state"),
            counted(nfa.move_count(), "transition"),
            counted(nfa.alphabet().len(), "symbol"),
        ];
        [
            ("kind", self.kind.to_owned()),
            ("size", sizes.join(", ")),
            ("unreachable", states(&self.unreachable)),
            ("dead", states(&self.dead)),
            ("empty", yes_no(self.empty)),
            ("finite", yes_no(self.finite)),
            ("universal", self.universal.map_or("unknown".to_owned(), yes_no)),
        ]
    }
}
