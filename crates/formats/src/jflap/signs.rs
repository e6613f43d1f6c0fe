//! What the reader and the writer must spell alike.

/// The name of the processing instruction in which we declare an alphabet.
pub(super) const ALPHABET_INSTRUCTION: &str = "automata-alphabet";

/// Whether a label is the sign that JFLAP draws for the empty word.
pub(super) fn is_epsilon(label: &str) -> bool {
    matches!(label, "λ" | "ε" | "ϵ" | "ɛ" | "Λ")
}
