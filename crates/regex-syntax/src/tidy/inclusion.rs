//! Seeing from their shape that one regex matches only words that another does.
//!
//! A yes is always right. A no may only mean that a few dozen comparisons did not show it.

use super::operands::{alternatives, factors, star_base};
use crate::tree::{Kind, Regex};

pub(super) fn is_inside(small: &Regex, large: &Regex) -> bool {
    Proof { comparisons_left: 64 }.inside(small, large)
}

struct Proof {
    comparisons_left: u8,
}

impl Proof {
    fn spend(&mut self) -> bool {
        self.comparisons_left = self.comparisons_left.saturating_sub(1);
        self.comparisons_left > 0
    }

    fn inside(&mut self, small: &Regex, large: &Regex) -> bool {
        if !small.measure().sample.is_inside(large.measure().sample) {
            return false;
        }
        if small == large {
            return true;
        }
        match (small.kind(), large.kind()) {
            // The samples agree on the empty word.
            (Kind::EmptySet | Kind::Epsilon, _) => true,
            (_, Kind::Symbol(_)) => false,
            _ if !self.spend() => false,
            (Kind::Union(parts), _) => parts.iter().all(|part| self.inside(part, large)),
            (_, Kind::Union(_)) => alternatives(large).iter().any(|part| self.inside(small, part)),
            (Kind::Star(base), Kind::Star(_)) => self.inside(base, large),
            (Kind::Concat(_), Kind::Star(base)) => {
                self.inside(small, base)
                    || factors(small).iter().all(|part| self.inside(part, large))
            }
            (_, Kind::Star(base)) => self.inside(small, base),
            (_, Kind::Concat(_)) => self.row_inside(factors(small), factors(large)),
            _ => false,
        }
    }

    fn row_inside(&mut self, small: &[Regex], large: &[Regex]) -> bool {
        let ([first, small_rest @ ..], [cover, large_rest @ ..]) = (small, large) else {
            return small.is_empty() && large.iter().all(Regex::is_nullable);
        };
        if !self.spend() {
            return false;
        }
        // A star that has covered one factor can go on to cover the next.
        let after = if star_base(cover).is_some() { large } else { large_rest };
        (self.inside(first, cover) && self.row_inside(small_rest, after))
            || (cover.is_nullable() && self.row_inside(small, large_rest))
    }
}
