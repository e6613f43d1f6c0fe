//! The answers on which another command can work.

use std::borrow::Cow;

use automata_core::{Alphabet, Nfa, StateId};
use automata_regex_syntax::Regex;
use automata_render::Subject;
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// An automaton, with what is known about its arrangement.
#[derive(Clone, Debug)]
pub struct Automaton(pub(crate) Subject);

impl Automaton {
    /// Its states and moves.
    pub fn nfa(&self) -> &Nfa {
        self.0.nfa()
    }

    /// It, for drawing.
    pub fn subject(&self) -> &Subject {
        &self.0
    }
}

impl Serialize for Automaton {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (nfa, alphabet) = (self.nfa(), self.nfa().alphabet());
        let name = |state: StateId| nfa.name(state);
        let moves = nfa.transitions().map(|each| {
            let symbol = each.label.symbol().map_or("", |id| alphabet.name(id));
            [name(each.from), Cow::Borrowed(symbol), name(each.to)]
        });
        let mut fields = serializer.serialize_struct("Automaton", 5)?;
        fields.serialize_field("alphabet", &List(alphabet.names()))?;
        fields.serialize_field("states", &List(nfa.states().map(name)))?;
        fields.serialize_field("start", &List(nfa.starts().iter().copied().map(name)))?;
        fields.serialize_field("accept", &List(nfa.accepting().map(name)))?;
        fields.serialize_field("transitions", &List(moves))?;
        fields.end()
    }
}

/// A regex and its alphabet.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expression {
    /// The regex.
    pub regex: Regex,
    /// Σ, which may hold symbols that the regex does not name.
    pub alphabet: Alphabet,
}

impl Serialize for Expression {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Expression", 3)?;
        fields.serialize_field("alphabet", &List(self.alphabet.names()))?;
        fields.serialize_field("regex", &self.regex.to_string())?;
        fields.serialize_field("size", &self.regex.width())?;
        fields.end()
    }
}

/// Serialises an iterator without collecting it.
struct List<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for List<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
