//! Telling the kinds of line apart, without reading them yet.

use crate::key::{self, Key};
use crate::token;

#[derive(Clone, Copy)]
pub(crate) enum Line<'a> {
    /// `name: value`
    Entry { key: Key, name: &'a str, value: &'a str },
    /// `place …`, without that word.
    Place(&'a str),
    /// `p -> q: a`
    Arrow(&'a str),
    /// A row of a table, or a mistake.
    Other(&'a str),
}

/// The lines of `text` that are not blank, without their comments.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.lines().filter_map(classify)
}

/// The kind of a line, or `None` if it is blank or a comment.
pub(crate) fn classify(line: &str) -> Option<Line<'_>> {
    let indented = token::strip_comment(line);
    let line = indented.trim_start();
    if line.is_empty() {
        return None;
    }
    if is_arrow(line) {
        return Some(Line::Arrow(line));
    }
    if let Some((name, value)) = split_entry(line)
        && let Some(key) = Key::named(name)
    {
        return Some(Line::Entry { key, name, value });
    }
    Some(match line.split_at_checked("place".len()) {
        Some((word, rest))
            if word.eq_ignore_ascii_case("place")
                && rest.starts_with(char::is_whitespace)
                && rest.contains(':') =>
        {
            Line::Place(rest.trim_start())
        }
        _ => Line::Other(indented),
    })
}

/// What stands before and after a line's `:` or `=`, if the first is short enough for a key.
pub(super) fn split_entry(line: &str) -> Option<(&str, &str)> {
    let (end, sign) = line.char_indices().take(key::LONGEST).find(|(_, c)| ":=：".contains(*c))?;
    Some((line[..end].trim_end(), line[end + sign.len_utf8()..].trim_start()))
}

/// Whether an arrow follows a list of names. In a table's row, `* -> q0`, it follows a marker.
fn is_arrow(line: &str) -> bool {
    let mut rest = line;
    while let Ok(Some(name)) = token::name(rest) {
        let after = rest[name.raw.len()..].trim_start();
        if token::strip_arrow(after).is_some() {
            return !name.raw.starts_with(['*', '|']);
        }
        let Some(next) = after.strip_prefix(',') else { break };
        rest = next.trim_start();
    }
    false
}
