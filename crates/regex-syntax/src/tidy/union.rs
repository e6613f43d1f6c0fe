//! Tidying a union.

use std::cmp::Ordering;

use super::inclusion::is_inside;
use super::operands::{alternatives, is_epsilon};
use super::rules::Rules;
use crate::tree::{Kind, Regex};

impl Rules {
    /// The first part's alternatives are only compared with those of the others.
    pub(super) fn union<'a>(self, parts: impl IntoIterator<Item = &'a Regex>) -> Regex {
        let mut parts = parts.into_iter().map(alternatives);
        let mut list: Vec<Regex> = parts.next().unwrap_or_default().to_vec();
        parts.flatten().for_each(|alternative| self.insert(&mut list, alternative));
        if let Some(rules) = self.deeper() {
            rules.factor_group(&mut list);
        }
        self.absorb_epsilon(&mut list);
        if self.deeper().is_some() {
            // One order for all unions lets `ab|ba` and `ba|ab` be seen as the same factor.
            list.sort_by(by_length);
        }
        Regex::union(list)
    }

    /// Adds an alternative, unless it can be merged with one that is there.
    pub(super) fn insert(self, list: &mut Vec<Regex>, new: &Regex) {
        let Some(rules) = self.deeper() else {
            if !list.contains(new) {
                list.push(new.clone());
            }
            return;
        };
        if list.iter().any(|old| is_inside(new, old)) {
            return;
        }
        list.retain(|old| !is_inside(old, new));
        match rules.factor(list, new) {
            Some((index, merged)) => {
                list.remove(index);
                merged.iter().flat_map(alternatives).for_each(|part| rules.insert(list, part));
            }
            None => list.push(new.clone()),
        }
    }

    /// `ε|RR*` is `R*`, and `ε` is needless beside anything that matches it.
    fn absorb_epsilon(self, list: &mut Vec<Regex>) {
        if !list.iter().any(Regex::is_nullable) {
            return;
        }
        for index in (0..list.len()).rev() {
            match self.as_one_or_more(&list[index]) {
                Some(star) if list.contains(&star) => _ = list.remove(index),
                Some(star) => list[index] = star,
                None => {}
            }
        }
        if list.iter().any(|other| other.is_nullable() && !is_epsilon(other)) {
            list.retain(|alternative| !is_epsilon(alternative));
        }
    }
}

/// Short before long, and otherwise by the first few symbols.
fn by_length(a: &Regex, b: &Regex) -> Ordering {
    a.width().cmp(&b.width()).then_with(|| first_symbols(a).cmp(first_symbols(b)))
}

fn first_symbols(regex: &Regex) -> impl Iterator<Item = &str> {
    let mut pending = vec![regex];
    let preorder = std::iter::from_fn(move || {
        let part = pending.pop()?;
        pending.extend(part.children().iter().take(4).rev());
        Some(part.kind())
    });
    preorder
        .take(12)
        .filter_map(|kind| if let Kind::Symbol(name) = kind { Some(&**name) } else { None })
}
