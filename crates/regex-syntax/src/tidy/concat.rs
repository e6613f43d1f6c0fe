//! Tidying a concatenation.

use std::slice;

use super::inclusion::is_inside;
use super::operands::{End, alternatives, factors, star_base};
use super::rules::Rules;
use crate::tree::{Kind, Regex};

impl Rules {
    pub(super) fn concat<'a>(self, parts: impl IntoIterator<Item = &'a Regex>) -> Regex {
        let mut row: Vec<Regex> = Vec::new();
        for factor in parts.into_iter().flat_map(factors) {
            if matches!(factor.kind(), Kind::EmptySet) {
                return factor.clone();
            }
            self.append(&mut row, factor);
        }
        let merged = self.deeper().and_then(|rules| {
            let row = End::BOTH.into_iter().find_map(|end| rules.merge_stars(&row, end))?;
            Some(rules.concat(&row))
        });
        merged.unwrap_or_else(|| Regex::concat(row))
    }

    fn append(self, row: &mut Vec<Regex>, factor: &Regex) {
        while let Some(last) = row.last() {
            if self.absorbs(last, factor) {
                return;
            }
            if !self.absorbs(factor, last) {
                break;
            }
            row.pop();
        }
        row.push(factor.clone());
    }

    /// Whether `star` makes its neighbour needless, as in `a*a*` and `a*(ε|a)`.
    fn absorbs(self, star: &Regex, neighbour: &Regex) -> bool {
        star_base(star).is_some()
            && neighbour.is_nullable()
            && (star == neighbour || self.deeper().is_some() && is_inside(neighbour, star))
    }

    /// `R*`, if the regex is `RR*` or `R*R`. In general, `X(L|YX)*Y` is one or more of `XL*Y`.
    pub(super) fn as_one_or_more(self, regex: &Regex) -> Option<Regex> {
        let row = factors(regex);
        row.iter().enumerate().filter(|_| row.len() > 1).find_map(|(index, factor)| {
            let base = star_base(factor)?;
            let (x, y) = (&row[..index], &row[index + 1..]);
            let is_way_round = |part: &Regex| factors(part).iter().eq(y.iter().chain(x));
            if is_way_round(base) {
                return Some(Regex::concat([x, y].concat()).star());
            }
            let rules = self.deeper()?;
            let place = alternatives(base).iter().position(is_way_round)?;
            let mut others = alternatives(base).to_vec();
            others.remove(place);
            let inner = rules.star(&Regex::union(others));
            Some(rules.star(&rules.concat(x.iter().chain([&inner]).chain(y))))
        })
    }

    /// `(W X* V)* W X*` is `W (X|VW)*`.
    fn merge_stars(self, row: &[Regex], end: End) -> Option<Vec<Regex>> {
        (0..row.len()).find_map(|index| {
            let body = factors(star_base(end.nth(row, index)?)?);
            let (before, from_star) = end.split(row, index);
            let following = end.split(from_star, 1).1;
            let (length, x) = (0..body.len())
                .map_while(|at| {
                    end.nth(body, at).filter(|&own| Some(own) == end.nth(following, at))
                })
                .enumerate()
                .find_map(|(at, factor)| Some((at, star_base(factor)?)))?;
            let (w, v) = (end.split(body, length).0, end.split(body, length + 1).1);
            let star = self.star(&self.union([x, &self.concat(&end.join([v, w]))]));
            let after = end.split(following, length + 1).1;
            Some(end.join([before, w, slice::from_ref(&star), after]))
        })
    }
}

/// `(xY)*x…` as `x(Yx)*…`, if the row has that shape at this end.
pub(super) fn slide_star(row: &[Regex], end: End) -> Option<Vec<Regex>> {
    let body = factors(star_base(end.nth(row, 0)?)?);
    if end.nth(body, 0)? != end.nth(row, 1)? {
        return None;
    }
    let (x, y) = end.split(body, 1);
    let star = Regex::concat(end.join([y, x])).star();
    Some(end.join([x, slice::from_ref(&star), end.split(row, 2).1]))
}
