//! Tidying a star, whose repetition makes much of what is inside it needless.

use super::inclusion::is_inside;
use super::operands::{End, alternatives, factors, is_epsilon, star_base};
use super::rules::Rules;
use crate::tree::Regex;

impl Rules {
    pub(super) fn star(self, base: &Regex) -> Regex {
        let mut list: Vec<Regex> = Vec::new();
        self.unwrap_into(&mut list, base);
        if self.deeper().is_some() {
            for index in (0..list.len()).rev() {
                shorten(&mut list, index);
            }
        }
        match self.deeper() {
            _ if list.is_empty() => Regex::epsilon(),
            _ if list == alternatives(base) => base.clone().star(),
            Some(rules) => rules.star(&rules.union(&list)),
            None => self.union(&list).star(),
        }
    }

    /// Lists the alternatives of `base`: under a star `ε` is nothing, `a*` is `a`, and `a*b*` is `a|b`.
    fn unwrap_into(self, list: &mut Vec<Regex>, base: &Regex) {
        for alternative in alternatives(base).iter().filter(|&part| !is_epsilon(part)) {
            let repeated = self.as_one_or_more(alternative);
            let row = factors(alternative);
            if let Some(inner) = star_base(repeated.as_ref().unwrap_or(alternative)) {
                list.extend_from_slice(alternatives(inner));
            } else if let Some(rules) = self.deeper()
                && alternative.is_nullable()
                && row.len() > 1
            {
                row.iter().for_each(|factor| rules.unwrap_into(list, factor));
            } else {
                list.push(alternative.clone());
            }
        }
    }
}

/// Drops an alternative that the others can make, as in `(a|b|ab)*`, or an optional end of it that
/// they can, as in `(a|ba*)*`.
fn shorten(list: &mut Vec<Regex>, index: usize) {
    let star_with = |own: Option<Regex>| {
        let others = list[..index].iter().chain(&list[index + 1..]).cloned();
        Regex::union(others.chain(own)).star()
    };
    let row = factors(&list[index]);
    if list.len() > 1 && row.len() > 1 && is_inside(&list[index], &star_with(None)) {
        list.remove(index);
        return;
    }
    let shorter = End::BOTH.into_iter().find_map(|end| {
        let optional = end.nth(row, 0).filter(|last| last.is_nullable())?;
        let rest = Regex::concat(end.split(row, 1).1.to_vec());
        is_inside(optional, &star_with(Some(rest.clone()))).then_some(rest)
    });
    if let Some(shorter) = shorter {
        list[index] = shorter;
    }
}
