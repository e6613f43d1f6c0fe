//! Spelling shorthand out with union, concatenation and star alone.
//!
//! R⁺ is RR*, R? is R|ε, Rᵐ is m copies, Rᵐ⁺ is RᵐR*, R^{m,n} is Rᵐ and n − m copies of R|ε, and a
//! set is a union. Every node is measured as it would be once spelled out, with sums that stop at
//! `usize::MAX`, so a huge power is refused before anything is expanded.

use std::iter::repeat_n;

use crate::sample::Sample;
use crate::{Kind, Regex};

/// What is known about a regex without walking it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Measure {
    width: usize,
    size: usize,
    pub(crate) sample: Sample,
    shorthand: bool,
}

impl Measure {
    const EMPTY_SET: Self = Self { width: 0, size: 1, sample: Sample::NOTHING, shorthand: false };
    const EPSILON: Self = Self { sample: Sample::EPSILON, ..Self::EMPTY_SET };

    pub(crate) fn of(kind: &Kind) -> Self {
        let operands = kind.children().iter().map(|child| *child.measure());
        let spelled = match kind {
            Kind::EmptySet => return Self::EMPTY_SET,
            Kind::Epsilon => return Self::EPSILON,
            Kind::Symbol(name) => {
                return Self { width: 1, sample: Sample::symbol(name), ..Self::EMPTY_SET };
            }
            Kind::Union(_) => return operands.fold(Self::EMPTY_SET, Self::or),
            Kind::Concat(_) => return operands.fold(Self::EPSILON, Self::then),
            Kind::Star(base) => return base.measure().star(),
            Kind::Set(one) | Kind::Sigma(one) if one.len() == 1 => *one[0].measure(),
            Kind::Set(_) | Kind::Sigma(_) => operands.fold(Self::EMPTY_SET, Self::or),
            Kind::Plus(base) => base.measure().power(1, None),
            Kind::Optional(base) => base.measure().power(0, Some(1)),
            Kind::Power { base, min, max } => base.measure().power(*min, *max),
        };
        Self { shorthand: true, ..spelled }
    }

    /// This concatenation with one more operand.
    fn then(self, other: Self) -> Self {
        Self { sample: self.sample.then(other.sample), ..self.or(other) }
    }

    /// This union with one more operand.
    fn or(self, other: Self) -> Self {
        Self {
            width: self.width.saturating_add(other.width),
            size: self.size.saturating_add(other.size),
            sample: self.sample.or(other.sample),
            shorthand: self.shorthand || other.shorthand,
        }
    }

    fn star(self) -> Self {
        Self { size: self.size.saturating_add(1), sample: self.sample.star(), ..self }
    }

    fn times(self, count: usize) -> Self {
        let (width, size) = (self.width.saturating_mul(count), self.size.saturating_mul(count));
        Self { width, size, sample: self.sample.times(count), ..self }
    }

    fn power(self, min: usize, max: Option<usize>) -> Self {
        let (tail, count) = match max {
            None => (self.star(), 1),
            Some(max) => (Self::EMPTY_SET.or(self).or(Self::EPSILON), max - min),
        };
        let copies = self.times(min).then(tail.times(count));
        if min.saturating_add(count) == 1 { copies } else { Self::EPSILON.then(copies) }
    }
}

impl Regex {
    /// The number of alphabet symbols once spelled out: the usual measure of a regex's length.
    #[inline]
    pub fn width(&self) -> usize {
        self.measure().width
    }

    /// The number of nodes once spelled out, or `usize::MAX` if there are more.
    #[inline]
    pub fn size(&self) -> usize {
        self.measure().size
    }

    /// Whether it matches the empty word.
    #[inline]
    pub fn is_nullable(&self) -> bool {
        self.measure().sample.has_epsilon()
    }

    /// Whether [`spell_out`](Self::spell_out) would change it.
    pub fn has_shorthand(&self) -> bool {
        self.measure().shorthand
    }

    /// The same language with only symbols, `ε`, `∅`, union, concatenation and star.
    ///
    /// `None` if [`size`](Self::size) is over `max_size`. R⁰ is `ε`, so the result may name fewer
    /// [`symbols`](Self::symbols).
    pub fn spell_out(&self, max_size: usize) -> Option<Self> {
        // The base of a zeroth power is not counted in the size, so it must not be expanded.
        let descend = |regex: &Self| regex.has_shorthand() && !is_zeroth_power(regex);
        (self.size() <= max_size && self.size() < usize::MAX)
            .then(|| self.rebuild(descend, spell_node))
    }
}

fn is_zeroth_power(regex: &Regex) -> bool {
    matches!(regex.kind(), Kind::Power { max: Some(0), .. })
}

fn spell_node(old: &Regex, operands: Vec<Regex>) -> Regex {
    let new = match old.kind() {
        _ if !old.has_shorthand() => return old.clone(),
        _ if is_zeroth_power(old) => Regex::epsilon(),
        Kind::Set(_) | Kind::Sigma(_) => Regex::union(operands),
        Kind::Plus(_) => copies(&operands[0], 1, None),
        Kind::Optional(_) => copies(&operands[0], 0, Some(1)),
        Kind::Power { min, max, .. } => copies(&operands[0], *min, *max),
        kind => Regex::new(kind.with_children(operands)),
    };
    if old.is_grouped() { new.grouped() } else { new }
}

fn copies(base: &Regex, min: usize, max: Option<usize>) -> Regex {
    let tail = match max {
        None => repeat_n(base.clone().star(), 1),
        Some(max) => repeat_n(Regex::union([base.clone(), Regex::epsilon()]), max - min),
    };
    Regex::concat(repeat_n(base.clone(), min).chain(tail))
}
