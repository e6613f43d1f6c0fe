//! Taking common factors out of the alternatives of a union, where that saves the most symbols.

use std::borrow::Cow;
use std::slice;

use super::concat::slide_star;
use super::operands::{End, alternatives, factors, width};
use super::rules::Rules;
use crate::tree::{Kind, Regex};

/// Two rows, split into what they share at each end and what is left of each.
struct Overlap<'a> {
    shared: [Vec<Regex>; 2],
    rows: [Cow<'a, [Regex]>; 2],
}

impl<'a> Overlap<'a> {
    fn of(first: &'a [Regex], second: &'a [Regex]) -> Self {
        let mut overlap = Self { shared: Default::default(), rows: [first.into(), second.into()] };
        for end in End::BOTH {
            while overlap.take_equal(end) || overlap.slide(end) {}
        }
        overlap.shared[End::Back as usize].reverse();
        overlap
    }

    fn saving(&self) -> usize {
        width(&self.shared[0]).saturating_add(width(&self.shared[1]))
    }

    fn take_equal(&mut self, end: End) -> bool {
        let [first, second] = &self.rows;
        let Some(factor) = end.nth(first, 0).filter(|&own| Some(own) == end.nth(second, 0)) else {
            return false;
        };
        self.shared[end as usize].push(factor.clone());
        for row in &mut self.rows {
            *row = match row {
                Cow::Borrowed(row) => end.split(row, 1).1.into(),
                Cow::Owned(row) => end.split(row, 1).1.to_vec().into(),
            };
        }
        true
    }

    /// Moves a star inwards if that brings out the factor that the other row has at this end.
    fn slide(&mut self, end: End) -> bool {
        for (own, other) in [(0, 1), (1, 0)] {
            if end.nth(&self.rows[own], 1) == end.nth(&self.rows[other], 0)
                && let Some(slid) = slide_star(&self.rows[own], end)
            {
                self.rows[own] = slid.into();
                return true;
            }
        }
        false
    }
}

/// A way to merge the new alternative with an old one.
enum Merge<'a> {
    /// `xAy|xBy` is `x(A|B)y`.
    Whole(Overlap<'a>),
    /// `(xA|B)C|xD` is `BC|x(AC|D)`, which pays if `x` is longer than `C`.
    Part { opened: &'a Regex, other: &'a Regex, end: End, index: usize },
}

impl Rules {
    /// The best alternative in `list` to merge `new` with, and what replaces the two.
    pub(super) fn factor(self, list: &[Regex], new: &Regex) -> Option<(usize, Vec<Regex>)> {
        let mut best: Option<(usize, Merge<'_>)> = None;
        let mut most = 0;
        for (place, old) in list.iter().enumerate() {
            let overlap = Overlap::of(factors(old), factors(new));
            let whole = (overlap.saving(), Merge::Whole(overlap));
            for (saving, merge) in [whole].into_iter().chain(parts(old, new)).chain(parts(new, old))
            {
                if saving > most {
                    (most, best) = (saving, Some((place, merge)));
                }
            }
        }
        best.map(|(place, merge)| (place, self.merged(merge)))
    }

    fn merged(self, merge: Merge<'_>) -> Vec<Regex> {
        match merge {
            Merge::Whole(Overlap { shared: [front, back], rows }) => {
                let [first, second] = rows.map(|row| Regex::concat(row.into_owned()));
                let middle = self.union([&first, &second]);
                vec![self.concat(front.iter().chain([&middle]).chain(&back))]
            }
            Merge::Part { opened, other, end, index } => {
                let (union, rest) = end.split(factors(opened), 1);
                let mut kept = alternatives(&union[0]).to_vec();
                let taken = kept.remove(index);
                let [kept, taken] = [Regex::union(kept), taken]
                    .map(|part| self.concat(&end.join([slice::from_ref(&part), rest])));
                vec![kept, self.union([&taken, other])]
            }
        }
    }

    /// `a|b|(a|b)C` is `(a|b)(ε|C)`: a factor that is a union may lie spread over the list.
    pub(super) fn factor_group(self, list: &mut Vec<Regex>) {
        let found = list.iter().enumerate().find_map(|(index, alternative)| {
            End::BOTH.into_iter().find_map(|end| {
                let group = end.nth(factors(alternative), 0)?;
                let spread = matches!(group.kind(), Kind::Union(_))
                    && alternatives(group).iter().all(|member| list.contains(member));
                (spread && group != alternative).then_some((index, end))
            })
        });
        let Some((index, end)) = found else { return };
        let alternative = list.remove(index);
        let (group, rest) = end.split(factors(&alternative), 1);
        list.retain(|member| !alternatives(&group[0]).contains(member));
        let optional = self.union([&Regex::epsilon(), &Regex::concat(rest.to_vec())]);
        let merged = self.concat(&end.join([group, slice::from_ref(&optional)]));
        for alternative in alternatives(&merged) {
            self.insert(list, alternative);
        }
    }
}

/// The merges of `other` with one alternative of a union at an end of `opened`, with their savings.
fn parts<'a>(opened: &'a Regex, other: &'a Regex) -> impl Iterator<Item = (usize, Merge<'a>)> {
    End::BOTH.into_iter().flat_map(move |end| {
        let union = end.nth(factors(opened), 0).filter(|_| factors(opened).len() > 1);
        let members = union.map(alternatives).filter(|members| members.len() > 1);
        let repeated = opened.width() - union.map_or(0, Regex::width);
        members.unwrap_or_default().iter().enumerate().map(move |(index, member)| {
            let shared = (0..).map_while(|at| {
                end.nth(factors(member), at).filter(|&own| Some(own) == end.nth(factors(other), at))
            });
            let shared = shared.map(Regex::width).fold(0, usize::saturating_add);
            (shared.saturating_sub(repeated), Merge::Part { opened, other, end, index })
        })
    })
}
