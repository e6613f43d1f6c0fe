//! How a story is told, and the phrases that all stories share.

use automata_conversions::SymbolClasses;
use automata_core::{Limits, Nfa, StateId, SymbolId};
use automata_regex_syntax::Notation;

use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::{Piece, Wording, say};

/// The notation of a storyboard, and the limits that it keeps to.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Style {
    /// How union and the empty word are written.
    pub notation: Notation,
    /// The limits on frames, and on the states in a drawing.
    pub limits: Limits,
}

impl Style {
    /// A style with this notation and these limits.
    pub fn new(notation: Notation, limits: Limits) -> Self {
        Self { notation, limits }
    }
}

/// How much happens in one frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pace {
    /// One idea.
    #[default]
    Fine,
    /// An operator, a row of a table, a round or an eliminated state.
    Brief,
}

/// How a story is told.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Telling {
    /// The notation and the limits.
    pub style: Style,
    /// The words.
    pub wording: Wording,
    /// How much happens in one frame.
    pub pace: Pace,
    /// Leaves dead states out of the diagrams.
    pub hide_dead: bool,
    /// Makes a worksheet: one frame with what is given, and room for the rest.
    pub blank: bool,
    /// Draws each operand as a box, in the constructions that do not look inside it.
    pub schematic: bool,
    /// Each symbol of the automata in the story stands for its class.
    pub(crate) classes: SymbolClasses,
}

impl Telling {
    /// In English, at the fine pace.
    pub fn new(style: Style) -> Self {
        Self { style, ..Self::default() }
    }

    pub(crate) fn is_brief(&self) -> bool {
        self.pace == Pace::Brief && !self.blank
    }

    pub(crate) fn limits(&self) -> Limits {
        self.style.limits
    }

    pub(crate) fn epsilon(&self) -> Text {
        Text::variable(self.style.notation.epsilon.as_str())
    }

    /// A message, which may use `$epsilon` besides its own variables. It is called through `say!`.
    pub(crate) fn say(&self, id: &str, pieces: &[(&str, Piece)]) -> Text {
        self.wording.say(id, &[pieces, &[("epsilon", self.epsilon().into())]].concat())
    }

    /// The heading of an automaton: DFA or NFA.
    pub(crate) fn kind(&self, nfa: &Nfa) -> Text {
        say!(self, if nfa.is_deterministic() { "dfa" } else { "nfa" })
    }

    /// `a, b and c`.
    pub(crate) fn listed(&self, members: impl ExactSizeIterator<Item = Text>) -> Text {
        let left_out = members.len().saturating_sub(typeset::LISTED);
        let mut members: Vec<Text> = members.take(typeset::LISTED).collect();
        if left_out > 0 {
            members.push(say!(self, "list-more", count = left_out));
        }
        match members.pop() {
            Some(last) if !members.is_empty() => {
                say!(self, "list", most = typeset::joined(members, &Text::prose(", ")), last = last)
            }
            only => only.unwrap_or_default(),
        }
    }

    /// `q₀, q₁ and q₂`.
    pub(crate) fn states(&self, nfa: &Nfa, states: &[StateId]) -> Text {
        self.listed(
            nfa.names().in_order(states).into_iter().map(|state| typeset::state(nfa, state)),
        )
    }

    /// A symbol's class as an arrow or a column has it: `a`, `a, b` or `0–9`.
    pub(crate) fn class(&self, nfa: &Nfa, symbol: SymbolId) -> Text {
        let members = self.classes.members(nfa.alphabet().name(symbol));
        typeset::symbols(members.into_iter().map(|name| (name, Mark::Plain)).collect())
    }

    /// A symbol's class in a sentence or a formula, where a list needs braces.
    pub(crate) fn symbol(&self, nfa: &Nfa, symbol: SymbolId) -> Text {
        let class = self.class(nfa, symbol);
        let is_list = self.classes.members(nfa.alphabet().name(symbol)).len() > 1
            && class.plain().contains(", ");
        if is_list { Text::maths("{") + class + Text::maths("}") } else { class }
    }

    /// Σ as a set, with its ranges.
    pub(crate) fn alphabet(&self, nfa: &Nfa) -> Text {
        let mut all: Vec<&str> =
            nfa.alphabet().names().flat_map(|name| self.classes.members(name)).collect();
        all.sort_unstable();
        typeset::braced(
            typeset::ranges(all.into_iter().map(|name| (name, Mark::Plain)).collect()).into_iter(),
        )
    }

    /// Says which states accept: by name if they are few, and else by their number.
    pub(crate) fn so_accept(&self, nfa: &Nfa, accepting: &[StateId]) -> Text {
        say!(
            self,
            "so-accept",
            count = accepting.len(),
            few = accepting.len() <= 4,
            states = self.states(nfa, accepting)
        )
    }

    /// `ε-closure(…)`.
    pub(crate) fn closure_of(&self, set: Text) -> Text {
        say!(self, "closure-of", set = set)
    }
}

/// Sentences one after another. Empty ones are left out.
pub(crate) fn sentences(all: impl IntoIterator<Item = Text>) -> Text {
    typeset::joined(all.into_iter().filter(|text| !text.is_empty()), &Text::prose(" "))
}
