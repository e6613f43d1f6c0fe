//! The step between a label as the recipe gives it and its tidy form.

use automata_regex_syntax::{Kind, Regex};

/// A union of two with what they begin and end with taken out, as `a ∪ bb*a` is `(ε ∪ bb*)a`.
pub(super) fn factored(regex: &Regex) -> Option<Regex> {
    let Kind::Union(both) = regex.kind() else { return None };
    let [first, second] = <&[Regex; 2]>::try_from(&both[..]).ok()?.each_ref().map(factors);
    let before = first.iter().zip(second).take_while(|(a, b)| a == b).count();
    let after = first[before..]
        .iter()
        .rev()
        .zip(second[before..].iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let middle =
        [first, second].map(|all| Regex::concat(all[before..all.len() - after].iter().cloned()));
    let parts = [&first[..before], &[Regex::union(middle)], &first[first.len() - after..]].concat();
    (before + after > 0).then(|| Regex::concat(parts))
}

fn factors(regex: &Regex) -> &[Regex] {
    if let Kind::Concat(all) = regex.kind() { all } else { std::slice::from_ref(regex) }
}

/// A concatenation as one writes it by hand, with no ε and no nesting.
pub(super) fn product(parts: [&Regex; 2]) -> Regex {
    Regex::concat(
        parts
            .into_iter()
            .flat_map(factors)
            .filter(|factor| !matches!(factor.kind(), Kind::Epsilon))
            .cloned(),
    )
}

/// A union with no nesting.
pub(super) fn sum(parts: [&Regex; 2]) -> Regex {
    Regex::union(parts.into_iter().flat_map(alternatives).cloned())
}

fn alternatives(regex: &Regex) -> &[Regex] {
    if let Kind::Union(all) = regex.kind() { all } else { std::slice::from_ref(regex) }
}

/// Whether two labels differ in more than the order of their alternatives.
pub(super) fn differ(a: &Regex, b: &Regex) -> bool {
    let (a, b) = (alternatives(a), alternatives(b));
    a.len() != b.len() || a.iter().any(|part| !b.contains(part))
}
