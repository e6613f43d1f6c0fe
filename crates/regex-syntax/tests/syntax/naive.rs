//! What a regex means, straight from the definitions, and regexes to try.

use std::collections::BTreeSet;

use automata_regex_syntax::{Kind, Regex};
use fastrand::Rng;

pub(crate) type Words = BTreeSet<String>;

/// The words of at most `longest` bytes.
pub(crate) fn words(regex: &Regex, longest: usize) -> Words {
    let of = |part: &Regex| words(part, longest);
    let epsilon = || Words::from([String::new()]);
    let product = |left: &Words, right: &Words| -> Words {
        let fitting = |u: &String| {
            let ends = right.iter().filter(|v| u.len() + v.len() <= longest);
            ends.map(|v| format!("{u}{v}")).collect::<Vec<_>>()
        };
        left.iter().flat_map(fitting).collect()
    };
    let power = |base: &Regex, min: usize, max: Option<usize>| {
        let (base, mut copies, mut all) = (of(base), epsilon(), Words::new());
        for count in 0..=max.unwrap_or(min + longest) {
            if count >= min {
                all.extend(copies.iter().cloned());
            }
            copies = product(&copies, &base);
        }
        all
    };
    match regex.kind() {
        Kind::EmptySet => Words::new(),
        Kind::Epsilon => epsilon(),
        Kind::Symbol(name) => product(&epsilon(), &Words::from([name.clone()])),
        Kind::Union(all) | Kind::Set(all) | Kind::Sigma(all) => all.iter().flat_map(of).collect(),
        Kind::Concat(all) => all.iter().fold(epsilon(), |so_far, next| product(&so_far, &of(next))),
        Kind::Star(base) => power(base, 0, None),
        Kind::Plus(base) => power(base, 1, None),
        Kind::Optional(base) => power(base, 0, Some(1)),
        Kind::Power { base, min, max } => power(base, *min, *max),
        other => panic!("no meaning is known for {other:?}"),
    }
}

/// Every regex over `a`, `b`, `ε` and `∅` with at most `size` nodes.
pub(crate) fn every_regex(size: usize) -> Vec<Regex> {
    let leaves = vec![Regex::symbol("a"), Regex::symbol("b"), Regex::epsilon(), Regex::empty_set()];
    let mut by_size: Vec<Vec<Regex>> = vec![Vec::new(), leaves];
    for nodes in 2..=size {
        let mut level: Vec<Regex> = by_size[nodes - 1].iter().cloned().map(Regex::star).collect();
        for left in 1..nodes - 1 {
            for a in &by_size[left] {
                for b in &by_size[nodes - 1 - left] {
                    level.push(Regex::union([a.clone(), b.clone()]));
                    level.push(Regex::concat([a.clone(), b.clone()]));
                }
            }
        }
        by_size.push(level);
    }
    by_size.concat()
}

/// A regex whose parts recur, which is what the rules for tidying look for.
pub(crate) fn repetitive_regex(rng: &mut Rng) -> Regex {
    let mut pool =
        vec![Regex::epsilon(), Regex::symbol("a"), Regex::symbol("b"), Regex::symbol("c")];
    for _ in 0..rng.usize(3..9) {
        let (operation, count) = (rng.u8(..5), rng.usize(2..4));
        let parts: Vec<Regex> = (0..count).map(|_| pool[rng.usize(..pool.len())].clone()).collect();
        pool.push(match operation {
            0 => parts[0].clone().star(),
            1 | 2 => Regex::union(parts),
            _ => Regex::concat(parts),
        });
    }
    Regex::union(pool.split_off(pool.len() - 2))
}
