//! The regex as a tree whose parts are shared.
//!
//! A node never changes, and knows its size, its hash and whether it matches the empty word, so
//! those cost nothing to ask. State elimination makes trees as deep as the automaton is long, so
//! nothing here recurses: not comparing, not folding, not dropping.

use std::collections::BTreeSet;
use std::hash::{Hash, Hasher};
use std::mem;
use std::sync::Arc;

use rustc_hash::{FxHashSet, FxHasher};

use crate::measure::Measure;

/// A regular expression. Cloning is cheap.
///
/// Two regexes are equal when they are the same tree, whatever their languages.
#[derive(Clone)]
pub struct Regex(Arc<Node>);

/// The outermost operation of a [`Regex`].
///
/// Only the first six are left after [`Regex::spell_out`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `∅`, which matches nothing.
    EmptySet,
    /// `ε`, the empty word.
    Epsilon,
    /// A character, or a word such as `coin`.
    Symbol(String),
    /// `R|S|…`, of two or more.
    Union(Vec<Regex>),
    /// `RS…`, of two or more.
    Concat(Vec<Regex>),
    /// `R*`
    Star(Regex),
    /// `R⁺`
    Plus(Regex),
    /// `R?`
    Optional(Regex),
    /// From `min` to `max` copies of `base`.
    Power {
        /// What is repeated.
        base: Regex,
        /// The fewest copies.
        min: usize,
        /// The most copies, if there is a bound.
        max: Option<usize>,
    },
    /// `{R,S,…}` or `[a-c]`, of one or more.
    Set(Vec<Regex>),
    /// `Σ`, with the symbols that it stands for.
    Sigma(Vec<Regex>),
}

#[derive(Clone)]
struct Node {
    kind: Kind,
    measure: Measure,
    hash: u64,
    /// Whether it was typed in parentheses.
    grouped: bool,
}

impl Kind {
    pub(crate) fn children(&self) -> &[Regex] {
        match self {
            Self::EmptySet | Self::Epsilon | Self::Symbol(_) => &[],
            Self::Union(all) | Self::Concat(all) | Self::Set(all) | Self::Sigma(all) => all,
            Self::Star(one) | Self::Plus(one) | Self::Optional(one) => std::slice::from_ref(one),
            Self::Power { base, .. } => std::slice::from_ref(base),
        }
    }

    /// The same operation on as many other operands.
    pub(crate) fn with_children(&self, mut children: Vec<Regex>) -> Self {
        match *self {
            Self::EmptySet | Self::Epsilon | Self::Symbol(_) => self.clone(),
            Self::Union(_) => Self::Union(children),
            Self::Concat(_) => Self::Concat(children),
            Self::Set(_) => Self::Set(children),
            Self::Sigma(_) => Self::Sigma(children),
            Self::Star(_) => Self::Star(children.remove(0)),
            Self::Plus(_) => Self::Plus(children.remove(0)),
            Self::Optional(_) => Self::Optional(children.remove(0)),
            Self::Power { min, max, .. } => Self::Power { base: children.remove(0), min, max },
        }
    }

    fn measure(&self) -> Measure {
        let operands = self.children().iter().map(|child| *child.measure());
        let spelled = match self {
            Self::EmptySet => return Measure::EMPTY_SET,
            Self::Epsilon => return Measure::EPSILON,
            Self::Symbol(name) => return Measure::symbol(name),
            Self::Union(_) => return operands.fold(Measure::EMPTY_SET, Measure::or),
            Self::Concat(_) => return operands.fold(Measure::EPSILON, Measure::then),
            Self::Star(base) => return base.measure().star(),
            Self::Set(one) | Self::Sigma(one) if one.len() == 1 => *one[0].measure(),
            Self::Set(_) | Self::Sigma(_) => operands.fold(Measure::EMPTY_SET, Measure::or),
            Self::Plus(base) => base.measure().power(1, None),
            Self::Optional(base) => base.measure().power(0, Some(1)),
            Self::Power { base, min, max } => base.measure().power(*min, *max),
        };
        Measure { shorthand: true, ..spelled }
    }

    /// Whether the two are the same apart from what their operands are.
    fn same_operation(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Symbol(a), Self::Symbol(b)) => a == b,
            (Self::Power { min, max, .. }, Self::Power { min: low, max: high, .. }) => {
                (min, max) == (low, high)
            }
            _ => {
                mem::discriminant(self) == mem::discriminant(other)
                    && self.children().len() == other.children().len()
            }
        }
    }

    /// Moves the operands to `pile`, leaving a leaf.
    fn take_operands(&mut self, pile: &mut Vec<Regex>) {
        match mem::replace(self, Self::EmptySet) {
            Self::EmptySet | Self::Epsilon | Self::Symbol(_) => {}
            Self::Union(all) | Self::Concat(all) | Self::Set(all) | Self::Sigma(all) => {
                if pile.is_empty() { *pile = all } else { pile.extend(all) }
            }
            Self::Star(one) | Self::Plus(one) | Self::Optional(one) => pile.push(one),
            Self::Power { base, .. } => pile.push(base),
        }
    }
}

impl Regex {
    pub(crate) fn new(kind: Kind) -> Self {
        let mut hasher = FxHasher::default();
        kind.hash(&mut hasher);
        let measure = kind.measure();
        Self(Arc::new(Node { kind, measure, hash: hasher.finish(), grouped: false }))
    }

    /// `∅`
    pub fn empty_set() -> Self {
        Self::new(Kind::EmptySet)
    }

    /// `ε`
    pub fn epsilon() -> Self {
        Self::new(Kind::Epsilon)
    }

    /// One symbol. The empty string is the empty word.
    pub fn symbol(name: &str) -> Self {
        if name.is_empty() { Self::epsilon() } else { Self::new(Kind::Symbol(name.to_owned())) }
    }

    /// The union of these, untidied. That of none is `∅`.
    pub fn union(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(parts, Kind::EmptySet, Kind::Union)
    }

    /// The concatenation of these, untidied. That of none is `ε`.
    pub fn concat(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(parts, Kind::Epsilon, Kind::Concat)
    }

    fn joined(
        parts: impl IntoIterator<Item = Self>,
        none: Kind,
        many: fn(Vec<Self>) -> Kind,
    ) -> Self {
        let mut parts: Vec<Self> = parts.into_iter().collect();
        match parts.len() {
            0 => Self::new(none),
            1 => parts.remove(0),
            _ => Self::new(many(parts)),
        }
    }

    /// The star of this, untidied.
    #[must_use]
    pub fn star(self) -> Self {
        Self::new(Kind::Star(self))
    }

    /// From `min` to `max` copies of this, as `*`, `⁺` or `?` where one of them says so.
    ///
    /// # Panics
    /// If `max` is less than `min`.
    #[must_use]
    pub fn repeated(self, min: usize, max: Option<usize>) -> Self {
        assert!(max.is_none_or(|max| min <= max), "the bounds are in order");
        Self::new(match (min, max) {
            (0, None) => Kind::Star(self),
            (1, None) => Kind::Plus(self),
            (0, Some(1)) => Kind::Optional(self),
            _ => Kind::Power { base: self, min, max },
        })
    }

    /// The outermost operation.
    #[inline]
    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    /// The operands of the outermost operation, from left to right.
    #[inline]
    pub fn children(&self) -> &[Self] {
        self.kind().children()
    }

    /// The symbols that it names, in code-point order. `Σ` names all that it stands for.
    pub fn symbols(&self) -> Vec<&str> {
        let mut symbols: BTreeSet<&str> = BTreeSet::new();
        let mut seen: FxHashSet<*const Node> = FxHashSet::default();
        let mut pending: Vec<&Self> = vec![self];
        while let Some(regex) = pending.pop() {
            if let Kind::Symbol(name) = regex.kind() {
                symbols.insert(name);
            } else if seen.insert(Arc::as_ptr(&regex.0)) {
                pending.extend(regex.children());
            }
        }
        symbols.into_iter().collect()
    }

    #[inline]
    pub(crate) fn measure(&self) -> &Measure {
        &self.0.measure
    }

    pub(crate) fn is_grouped(&self) -> bool {
        self.0.grouped
    }

    pub(crate) fn grouped(mut self) -> Self {
        Arc::make_mut(&mut self.0).grouped = true;
        self
    }

    /// Rebuilds the tree from the leaves up. `make` gets each old node with its new operands, or
    /// with none where `descend` said no.
    pub(crate) fn rebuild(
        &self,
        descend: impl Fn(&Self) -> bool,
        mut make: impl FnMut(&Self, Vec<Self>) -> Self,
    ) -> Self {
        let mut pending: Vec<(&Self, Option<usize>)> = vec![(self, None)];
        let mut made: Vec<Self> = Vec::new();
        while let Some((regex, first_operand)) = pending.pop() {
            if let Some(first) = first_operand {
                let operands = made.drain(first..).collect();
                made.push(make(regex, operands));
            } else {
                pending.push((regex, Some(made.len())));
                if descend(regex) {
                    pending.extend(regex.children().iter().rev().map(|child| (child, None)));
                }
            }
        }
        made.remove(0)
    }

    fn same_tree(&self, other: &Self) -> bool {
        let mut pending: Vec<(&Self, &Self)> = Vec::new();
        let mut next = Some((self, other));
        while let Some((a, b)) = next {
            if a.0.hash != b.0.hash || !a.kind().same_operation(b.kind()) {
                return false;
            }
            let pairs = a.children().iter().zip(b.children());
            pending.extend(pairs.filter(|(a, b)| !Arc::ptr_eq(&a.0, &b.0)));
            next = pending.pop();
        }
        true
    }
}

impl PartialEq for Regex {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (self.0.hash == other.0.hash && self.same_tree(other))
    }
}

impl Eq for Regex {}

impl Hash for Regex {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let mut pile: Vec<Regex> = Vec::new();
        self.kind.take_operands(&mut pile);
        while let Some(Regex(node)) = pile.pop() {
            if let Some(mut node) = Arc::into_inner(node) {
                node.kind.take_operands(&mut pile);
            }
        }
    }
}
