//! The text that a little HTML stands for, in a Graphviz label or a Markdown cell.

use std::borrow::Cow;

/// From α to ω, in the order of their code points.
pub(crate) const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "sigmaf", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

/// The character of the entity that `text` begins with, and the entity's length.
pub(crate) fn entity(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix('&')?;
    let name = &rest[..rest.bytes().take(12).position(|byte| byte == b';')?];
    let c = match name.strip_prefix('#') {
        Some(number) => char::from_u32(match number.strip_prefix(['x', 'X']) {
            Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16).ok()?,
            None => number.parse().ok()?,
        })?,
        None => named(name)?,
    };
    Some((c, name.len() + 2))
}

fn named(name: &str) -> Option<char> {
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" | "thinsp" | "ensp" | "emsp" => ' ',
        "empty" | "emptyset" => '∅',
        "epsi" | "varepsilon" => 'ε',
        "rarr" => '→',
        "ndash" => '–',
        "prime" => '′',
        "sum" => '∑',
        "cup" => '∪',
        "perp" => '⊥',
        "cent" => '¢',
        "pound" => '£',
        "euro" => '€',
        _ => {
            let index = GREEK.iter().position(|letter| letter.eq_ignore_ascii_case(name))?;
            let first = if name.starts_with(char::is_uppercase) { 'Α' } else { 'α' };
            char::from_u32(u32::from(first) + index as u32)?
        }
    })
}

/// `text` with its entities resolved. Unknown ones stay as they are.
pub(crate) fn resolve_entities(text: &str) -> Cow<'_, str> {
    if !text.contains('&') {
        return text.into();
    }
    let (mut resolved, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) = rest.find('&') {
        let (c, length) = entity(&rest[start..]).unwrap_or(('&', 1));
        resolved.push_str(&rest[..start]);
        resolved.push(c);
        rest = &rest[start + length..];
    }
    (resolved + rest).into()
}
