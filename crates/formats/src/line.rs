//! Telling the kinds of line in `.fa` apart, without reading them yet.

use crate::diagnostic::{cite, suggest};
use crate::key::{self, Key};
use crate::source::Source;
use crate::{ReadError, token};

pub(crate) const PLACE_FORM: &str =
    "write the state, its column and its row, as in `place q0: 0, 1`";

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
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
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
fn split_entry(line: &str) -> Option<(&str, &str)> {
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

/// The error for a line that is no entry, arrow or row of a table.
pub(crate) fn not_understood(source: &Source<'_>, line: &str) -> ReadError {
    const FORMS: &str = "write an arrow as `p -> q: a` and a comment as `# text`";
    if let Err(opener) = token::name(line) {
        return token::unclosed(source, opener);
    }
    let first = line.split_whitespace().next().unwrap_or(line);
    let is_word = |name: &str| !name.is_empty() && name.chars().all(char::is_alphabetic);
    match split_entry(line) {
        _ if first.eq_ignore_ascii_case("place") || first.eq_ignore_ascii_case("place:") => {
            source.error(line, "this `place` line is incomplete").hint(PLACE_FORM)
        }
        Some((name, _)) if is_word(name) => {
            let keys: Vec<&str> = Key::usual_names().collect();
            let otherwise = format!("use one of {}", keys.join(", "));
            let error = source.error(name, format!("there is no key {}", cite(name)));
            error.hint(suggest(name, keys.into_iter(), &otherwise))
        }
        None if Key::named(first).is_some() && first.len() > 2 => {
            let error = source.error(first, format!("a `:` is missing after {}", cite(first)));
            error.hint(format!("write `{first}: …`"))
        }
        _ => source.error(line, "this line is not a key, an arrow or a row of a table").hint(FORMS),
    }
}
