//! Going through a regex bottom up and left to right, with no recursion.
//!
//! The events come as in postfix notation, so a recipe needs only a stack of finished parts.

use automata_core::{Alphabet, Label, LimitError, StateId, SymbolId};
use automata_regex_syntax::{Kind, Regex};

use super::step::Part;

#[derive(Clone, Copy)]
pub(super) enum Event<'a> {
    /// One symbol, or the members of a class.
    Symbols(&'a [SymbolId]),
    Epsilon,
    EmptySet,
    /// The operands of a `Union` or a `Star` are about to come. They nest like parentheses.
    Open,
    /// The right operand of a `Concat` is about to come.
    Then,
    Union,
    Concat,
    Star,
}

/// Where an event happens. It becomes a [`Part`] only if a step is recorded.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    path: &'a [usize],
    joined: usize,
}

impl Place<'_> {
    pub(super) fn part(self) -> Part {
        Part { path: self.path.to_vec(), joined: self.joined }
    }
}

/// `regex` has no shorthand but classes, and `alphabet` has its symbols.
pub(super) fn walk(
    regex: &Regex,
    alphabet: &Alphabet,
    mut visit: impl FnMut(Event<'_>, Place<'_>) -> Result<(), LimitError>,
) -> Result<(), LimitError> {
    let mut ancestors: Vec<&Regex> = Vec::new();
    let mut path: Vec<usize> = Vec::new();
    // The node in hand, and how many of its operands are finished.
    let (mut node, mut joined) = (regex, 0);
    loop {
        let mut emit = |event: Event<'_>| visit(event, Place { path: &path, joined });
        let operands = if node.is_class() { &[] } else { node.children() };
        match (node.kind(), joined) {
            (Kind::Symbol(name), _) => emit(Event::Symbols(alphabet.id(name).as_slice()))?,
            (Kind::Set(_) | Kind::Sigma(_), _) => {
                let members = node.symbols().into_iter().filter_map(|name| alphabet.id(name));
                emit(Event::Symbols(&members.collect::<Vec<SymbolId>>()))?;
            }
            (Kind::Epsilon, _) => emit(Event::Epsilon)?,
            (Kind::EmptySet, _) => emit(Event::EmptySet)?,
            (Kind::Star(_), 0) => emit(Event::Open)?,
            (Kind::Star(_), _) => emit(Event::Star)?,
            (Kind::Union(_), 0) => operands[1..].iter().try_for_each(|_| emit(Event::Open))?,
            (Kind::Union(_), 1) | (Kind::Concat(_), 0) => {}
            (Kind::Union(_), _) => emit(Event::Union)?,
            (Kind::Concat(_), _) => {
                if joined > 1 {
                    emit(Event::Concat)?;
                }
                if joined < operands.len() {
                    emit(Event::Then)?;
                }
            }
            _ => unreachable!("shorthand has been spelled out"),
        }
        if let Some(operand) = operands.get(joined) {
            ancestors.push(node);
            path.push(joined);
            (node, joined) = (operand, 0);
        } else if let Some((parent, index)) = ancestors.pop().zip(path.pop()) {
            (node, joined) = (parent, index + 1);
        } else {
            return Ok(());
        }
    }
}

/// The last thing pushed, which the order of events guarantees.
pub(super) fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("operands come before their operation")
}

/// Both lists. Moving the shorter keeps a chain of unions from taking quadratic time.
pub(super) fn joined(mut a: Vec<StateId>, mut b: Vec<StateId>) -> Vec<StateId> {
    if a.len() < b.len() {
        std::mem::swap(&mut a, &mut b);
    }
    a.extend(b);
    a
}

/// What an arrow for these symbols reads: each of them or, if there is none, the empty word.
pub(super) fn labels(symbols: &[SymbolId]) -> impl Iterator<Item = Label> + Clone {
    symbols.iter().copied().map(Label::from).chain(symbols.is_empty().then_some(Label::EPSILON))
}
