//! The ways to write a move on a line.

use crate::key::Key;
use crate::{token, tuple};

#[derive(Clone, Copy)]
pub(super) struct Move<'t> {
    pub from: &'t str,
    pub symbols: &'t str,
    /// A state, a set of states, or `∅`.
    pub targets: &'t str,
}

/// The moves of a line such as `δ(p, a) = q, δ(p, b) = {p, q}`, `Δ = {(p, a, q)}` or `p --a--> q`.
/// A line that only opens or closes such a set has none.
pub(super) fn parse(line: &str) -> Option<Vec<Move<'_>>> {
    let entry = tuple::entry(line).filter(|(key, _)| *key == Key::Transitions);
    let mut list = entry.map_or(line, |(_, value)| value);
    // The relation may have any short name: `T = {(p, a, q)}`.
    if let Some((name, set)) = list.split_once('=')
        && name.trim().chars().count() == 1
        && !"QSF".contains(name.trim())
        && set.trim_start().starts_with("{(")
    {
        list = set.trim_start();
    }
    let opens_set =
        |inside: &&str| inside.is_empty() || inside.trim_start().starts_with(['(', 'δ']);
    list = list.strip_prefix('{').filter(opens_set).unwrap_or(list);
    if list.matches('}').count() > list.matches('{').count() {
        list = list.strip_suffix('}')?;
    }
    let mut moves = Vec::new();
    for piece in tuple::pieces(list).filter(|piece| !piece.is_empty()) {
        match labelled_arrow(piece).or_else(|| triple(piece)) {
            Some(one) => moves.push(one),
            // `δ(p, a) = q, r`
            None if let Some(&last) = moves.last().filter(|_| {
                piece.chars().all(char::is_alphanumeric) && line.contains(['=', '→'])
            }) =>
            {
                moves.push(Move { targets: piece, ..last });
            }
            None => equations(piece, &mut moves)?,
        }
    }
    Some(moves)
}

/// What is in the parentheses that `text` begins with, and what follows them.
fn arguments(text: &str) -> Option<(Vec<&str>, &str)> {
    let mut depth = 0;
    let end = text.strip_prefix(['(', '⟨']).and(text.find(|c| {
        depth += token::nesting_change(c);
        depth == 0
    }))?;
    let mut inside = text[..end].chars();
    inside.next();
    let mut rest = text[end..].chars();
    rest.next();
    Some((tuple::pieces(inside.as_str()).take(4).collect(), rest.as_str().trim_start()))
}

fn is_one_name(text: &str) -> bool {
    matches!(token::name(text), Ok(Some(name)) if name.raw.len() == text.len())
}

fn checked<'t>(from: &'t str, symbols: &'t str, targets: &'t str) -> Option<Move<'t>> {
    (is_one_name(from) && !symbols.is_empty() && is_one_name(targets)).then_some(Move {
        from,
        symbols,
        targets,
    })
}

/// `(p, a, q)` or `((p, a), q)`.
fn triple(text: &str) -> Option<Move<'_>> {
    let (parts, _) = arguments(text).filter(|(_, rest)| rest.is_empty())?;
    match parts[..] {
        [from, symbols, targets] => checked(from, symbols, targets),
        [pair, targets] => match arguments(pair)?.0[..] {
            [from, symbols] => checked(from, symbols, targets),
            _ => None,
        },
        _ => None,
    }
}

/// `δ(p, a) = q`, `(p, a) → q` or `δ(p, a) = δ(q, a) = r`, and more of these after spaces.
fn equations<'t>(mut rest: &'t str, moves: &mut Vec<Move<'t>>) -> Option<()> {
    let mut waiting = Vec::new();
    while !rest.is_empty() {
        if let Some((from, symbols, after)) = left_side(rest) {
            waiting.push((from, symbols));
            rest = after;
            continue;
        }
        let targets = token::name(rest).ok().flatten().filter(|_| !waiting.is_empty())?.raw;
        for (from, symbols) in waiting.drain(..) {
            moves.push(checked(from, symbols, targets)?);
        }
        rest = rest[targets.len()..].trim_start();
    }
    waiting.is_empty().then_some(())
}

fn left_side(text: &str) -> Option<(&str, &str, &str)> {
    let (open, _) = text.char_indices().take(10).find(|(_, c)| *c == '(')?;
    let is_plain = |c: char| c.is_alphanumeric() || "_'′∂".contains(c);
    let (parts, rest) =
        arguments(&text[open..]).filter(|_| text[..open].trim_end().chars().all(is_plain))?;
    let signs = [":=", "=>", "=", "↦", "⇒", ":", "∋"];
    let rest = token::strip_arrow(rest)
        .or_else(|| signs.iter().find_map(|sign| rest.strip_prefix(sign)))?;
    match parts[..] {
        [from, symbols] => Some((from, symbols, rest.trim_start())),
        _ => None,
    }
}

/// `p --a--> q` or `p -a-> q`.
fn labelled_arrow(text: &str) -> Option<Move<'_>> {
    let (from, rest) = text.split_once(['-', '—', '–'])?;
    let (symbols, targets) = rest.split_once("->").or_else(|| rest.split_once('→'))?;
    let symbols = symbols.trim_matches(|c: char| c.is_whitespace() || "-—–()[]".contains(c));
    checked(from.trim(), symbols, targets.trim())
}

/// The fields of `p a q`, `p, a, q` or `p, a -> q`, which only the other lines can show to be a move.
pub(super) fn three_fields(line: &str) -> Option<[&str; 3]> {
    let fields = line.split([' ', '\t', ',', ';']).filter(|field| !field.is_empty());
    let mut fields = fields.filter(|field| token::strip_arrow(field) != Some("") && *field != "=");
    let three = [fields.next()?, fields.next()?, fields.next()?];
    let is_plain = |field: &&str| !field.starts_with(['-', '→', '*', '>', '{', '∅', '|']);
    (fields.next().is_none() && three.iter().all(is_plain)).then_some(three)
}
