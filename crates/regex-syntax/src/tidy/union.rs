//! Tidying a union.

use super::concat::as_one_or_more;
use super::inclusion::is_inside;
use super::{Rules, alternatives, is_epsilon};
use crate::Regex;

impl Rules {
    /// The first part's alternatives are only compared with those of the others.
    pub(super) fn union<'a>(self, parts: impl IntoIterator<Item = &'a Regex>) -> Regex {
        let mut parts = parts.into_iter().map(alternatives);
        let mut list: Vec<Regex> = parts.next().unwrap_or_default().to_vec();
        for alternative in parts.flatten() {
            let place = list.len();
            self.insert(&mut list, place, alternative.clone());
        }
        if let Some(rules) = self.deeper() {
            rules.factor_group(&mut list);
        }
        absorb_epsilon(&mut list);
        Regex::union(list)
    }

    /// Adds an alternative at `place`, unless it can be merged with one that is there.
    pub(super) fn insert(self, list: &mut Vec<Regex>, place: usize, new: Regex) {
        let Some(rules) = self.deeper() else {
            if !list.contains(&new) {
                list.insert(place.min(list.len()), new);
            }
            return;
        };
        if list.iter().any(|old| is_inside(&new, old)) {
            return;
        }
        list.retain(|old| !is_inside(old, &new));
        match rules.factor(list, &new) {
            Some((index, merged)) => {
                list.remove(index);
                for alternative in merged.iter().flat_map(alternatives).rev() {
                    rules.insert(list, index, alternative.clone());
                }
            }
            None => list.insert(place.min(list.len()), new),
        }
    }
}

/// `ε|RR*` is `R*`, and `ε` is needless beside anything that matches it.
fn absorb_epsilon(list: &mut Vec<Regex>) {
    if !list.iter().any(Regex::is_nullable) {
        return;
    }
    for alternative in list.iter_mut() {
        if let Some(star) = as_one_or_more(alternative) {
            *alternative = star;
        }
    }
    if list.iter().any(|other| other.is_nullable() && !is_epsilon(other)) {
        list.retain(|alternative| !is_epsilon(alternative));
    }
    let mut earlier: Vec<Regex> = Vec::with_capacity(list.len());
    for alternative in list.drain(..) {
        if !earlier.contains(&alternative) {
            earlier.push(alternative);
        }
    }
    *list = earlier;
}
