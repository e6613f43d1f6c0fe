//! JFLAP's XML.

mod automaton;
mod grammar;
mod label;
mod read;
mod write;
mod xml;

pub(crate) use read::read;
pub(crate) use write::{regex_file, write};

/// The name of the processing instruction in which we declare an alphabet.
const ALPHABET_INSTRUCTION: &str = "automata-alphabet";

/// Whether a label is the sign that JFLAP draws for the empty word.
fn is_epsilon(label: &str) -> bool {
    matches!(label, "λ" | "ε" | "ϵ" | "ɛ" | "Λ")
}
