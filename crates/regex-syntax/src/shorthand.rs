//! Spelling shorthand out with union, concatenation and star alone.
//!
//! R⁺ is RR*, R? is R|ε, Rᵐ is m copies, Rᵐ⁺ is RᵐR*, R^{m,n} is Rᵐ and n − m copies of R|ε, and a
//! set is a union.

use std::iter::repeat_n;

use crate::tree::{Kind, Regex};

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
        self.spell_out_unless(max_size, |_| false)
    }

    /// Like [`spell_out`](Self::spell_out), but a [class](Self::is_class) stays as it is.
    pub fn spell_out_but_classes(&self, max_size: usize) -> Option<Self> {
        self.spell_out_unless(max_size, Self::is_class)
    }

    fn spell_out_unless(&self, max_size: usize, stays: fn(&Self) -> bool) -> Option<Self> {
        // The base of a zeroth power is not counted in the size, so it must not be expanded.
        let descend =
            |regex: &Self| regex.has_shorthand() && !is_zeroth_power(regex) && !stays(regex);
        let spell = |old: &Self, operands: Vec<Self>| {
            if stays(old) { old.clone() } else { spell_node(old, operands) }
        };
        (self.size() <= max_size && self.size() < usize::MAX).then(|| self.rebuild(descend, spell))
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
