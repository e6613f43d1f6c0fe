//! Telling a construction from its separate parts, in English and at the fine pace.

use automata_conversions::{
    closure, combine, complement, eliminate, equiv, from_regex, minimize, product, remove_epsilon,
    reverse, run, subset, tree,
};
use automata_core::{Dfa, LimitError, Nfa};
use automata_regex_syntax::Regex;

use super::combine::Recipe;
use crate::board::Storyboard;
use crate::subject::Subject;
use crate::telling::{Style, Telling};

/// One frame, which shows the automaton and says what its parts are.
pub fn show(subject: &Subject, style: &Style) -> Result<Storyboard, LimitError> {
    super::show::shown(subject, &Telling::new(*style))
}

/// Shorthand is spelled out, and then each part is built by the method's rule for it.
pub fn nfa(
    regex: &Regex,
    method: from_regex::Method,
    result: &Nfa,
    steps: &[from_regex::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::nfa::tell(regex, method, result, steps, &Telling::new(*style))
}

/// For each set: the set itself, a frame for each round of ε-moves, and its closure.
pub fn closure(
    subject: &Subject,
    steps: &[closure::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::closure::tell(subject, steps, &Telling::new(*style))
}

/// A frame for each state whose closure holds others; then the ε-moves go.
pub fn remove_epsilon(
    source: &Subject,
    result: &Nfa,
    steps: &[remove_epsilon::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::remove_epsilon::tell(source, result, steps, &Telling::new(*style))
}

/// The ε-closures, the start subset, and then each subset and symbol.
pub fn subset(
    source: &Subject,
    result: &Dfa,
    steps: &[subset::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::subset::tell(source, result, steps, &Telling::new(*style))
}

/// The DFA is trimmed and completed, its states are told apart, and the rest are merged.
pub fn minimize(
    source: &Subject,
    result: &Dfa,
    steps: &[minimize::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::minimize::tell(source, result, steps, &Telling::new(*style))
}

/// The automaton beside a copy, which is made a complete DFA and then flipped.
pub fn complement(
    source: &Subject,
    result: &Dfa,
    steps: &[complement::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::complement::tell(source, result, steps, &Telling::new(*style))
}

/// The arrows are turned, the old start accepts, and a new start leads to the old accepting states.
pub fn reverse(
    source: &Subject,
    result: &Nfa,
    steps: &[reverse::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::reverse::tell(source, result, steps, &Telling::new(*style))
}

/// The generalised NFA; then each state is marked, loses its loop, is bypassed and is removed.
///
/// The storyboard's result is the source, and its result's picture the last arrow.
pub fn eliminate(
    source: &Subject,
    steps: &[eliminate::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::eliminate::tell(source, steps, &Telling::new(*style))
}

/// The operands one above the other, then a new start state.
pub fn union(
    operands: [&Subject; 2],
    result: &Nfa,
    steps: &[combine::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    Recipe::Union.tell(&operands, result, steps, &Telling::new(*style))
}

/// The operands in a row, then the moves that link them.
pub fn concat(
    operands: [&Subject; 2],
    result: &Nfa,
    steps: &[combine::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    Recipe::Concat.tell(&operands, result, steps, &Telling::new(*style))
}

/// The moves that lead back, then a new start state.
pub fn star(
    operand: &Subject,
    result: &Nfa,
    steps: &[combine::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    Recipe::Star.tell(&[operand], result, steps, &Telling::new(*style))
}

/// Copies of the operand in a row, linked one after another.
pub fn power(
    operand: &Subject,
    result: &Nfa,
    steps: &[combine::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    Recipe::Power.tell(&[operand], result, steps, &Telling::new(*style))
}

/// A frame for each pair and symbol, with the two moves that it is made from.
pub fn product(
    operands: [&Subject; 2],
    operation: product::Operation,
    result: &Dfa,
    steps: &[product::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::product::tell(operands, operation, result, steps, &Telling::new(*style))
}

/// For each word, with the steps of its run: the start, a frame a symbol, and the verdict.
pub fn run(
    subject: &Subject,
    runs: &[(&[String], &[run::Step])],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::run::tell(subject, runs, &Telling::new(*style))
}

/// A frame for each level, then the verdict.
pub fn tree(
    subject: &Subject,
    word: &[String],
    tree: &tree::Tree,
    steps: &[tree::Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::tree::tell(subject, word, tree, steps, &Telling::new(*style))
}

/// Both automata; and if a `witness` tells them apart, its run on each.
pub fn equiv(
    operands: [&Subject; 2],
    witness: Option<&equiv::Witness>,
    style: &Style,
) -> Result<Storyboard, LimitError> {
    super::equiv::tell(operands, witness, &Telling::new(*style))
}
