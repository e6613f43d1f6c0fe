//! Telling the kinds of line in `.fa` apart, without reading them yet.

use crate::diagnostic::{ReadError, cite, suggest};
use crate::key::{self, Key};
use crate::source::Source;
use crate::token;

pub(crate) const PLACE_FORM: &str =
    "write the state, its column and its row, as in `place q0: 0, 1`";

#[derive(Clone, Copy)]
pub(crate) enum Line<'a> {
    /// `name: value`
    Entry { key: Key, name: &'a str, value: &'a str },
    /// `place …`, without that word.
    Place(&'a str),
    /// `note q: text`, `group M: p, q` or `caption 3: text`
    Remark(Remark<'a>),
    /// `p -> q: a`, or `p => q: a*b`
    Arrow(&'a str),
    /// A row of a table, or a mistake.
    Other(&'a str),
}

/// A line that adds to the figure and leaves the automaton as it is.
#[derive(Clone, Copy)]
pub(crate) struct Remark<'a> {
    pub kind: RemarkKind,
    /// What stands between the first word and the colon.
    pub about: &'a str,
    pub value: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RemarkKind {
    Note,
    Group,
    Caption,
}

impl RemarkKind {
    fn named(word: &str) -> Option<Self> {
        let kinds = [("note", Self::Note), ("group", Self::Group), ("caption", Self::Caption)];
        kinds.into_iter().find(|(name, _)| word.eq_ignore_ascii_case(name)).map(|(_, kind)| kind)
    }

    /// A hint that shows the line's form.
    pub(crate) fn form(self) -> &'static str {
        match self {
            Self::Note => "write the state and its note, as in `note q1: seen a 0`",
            Self::Group => "write a label and the states, as in `group M1: q0, q1`",
            Self::Caption => "write the step's number and its words, as in `caption 3: My words`",
        }
    }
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
    if has_single_arrow(line) || split_double_arrow(line).is_some() {
        return Some(Line::Arrow(line));
    }
    if let Some((name, value)) = split_entry(line)
        && let Some(key) = Key::named(name)
    {
        return Some(Line::Entry { key, name, value });
    }
    if let Some(remark) = remark(line) {
        return Some(Line::Remark(remark));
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

/// A table's row for a state named `note` has no colon outside quotes and brackets.
fn remark(line: &str) -> Option<Remark<'_>> {
    let (word, whole) = line.split_once(char::is_whitespace)?;
    let (kind, whole) = (RemarkKind::named(word)?, whole.trim_start());
    let mut rest = whole;
    while let Some(name) = token::name(rest).ok()?.filter(|name| !name.raw.starts_with('|')) {
        rest = rest[name.raw.len()..].trim_start();
    }
    let about = whole[..whole.len() - rest.len()].trim_end();
    let value = rest.strip_prefix(':').filter(|_| !about.is_empty())?.trim_start();
    Some(Remark { kind, about, value })
}

/// What follows the double arrow that `text` begins with.
fn strip_double_arrow(text: &str) -> Option<&str> {
    ["=>", "⇒", "⟹"].iter().find_map(|arrow| text.strip_prefix(arrow))
}

/// What stands before and after the double arrow of `p => q: a*b`. A bare name may hold the same
/// sign, so this is for lines that have no single arrow after their first names.
pub(crate) fn split_double_arrow(line: &str) -> Option<(&str, &str)> {
    if !line.contains(['=', '⇒', '⟹']) || has_single_arrow(line) {
        return None;
    }
    let mut rest = line;
    loop {
        let name = token::name(rest).ok()??;
        let mut signs = name.raw.char_indices().filter(|_| !name.is_quoted);
        let inner = signs.find(|&(at, _)| strip_double_arrow(&rest[at..]).is_some());
        rest = rest[inner.map_or(name.raw.len(), |(at, _)| at)..].trim_start();
        if let Some(after) = strip_double_arrow(rest) {
            let before = &line[..line.len() - rest.len()];
            return (!before.is_empty() && !before.starts_with(['*', '|']) && after.contains(':'))
                .then_some((before, after));
        }
        rest = rest.strip_prefix(',')?.trim_start();
    }
}

/// What stands before and after a line's `:` or `=`, if the first is short enough for a key.
fn split_entry(line: &str) -> Option<(&str, &str)> {
    let (end, sign) = line.char_indices().take(key::LONGEST).find(|(_, c)| ":=：".contains(*c))?;
    Some((line[..end].trim_end(), line[end + sign.len_utf8()..].trim_start()))
}

/// Whether an arrow follows a list of names. In a table's row, `* -> q0`, it follows a marker.
fn has_single_arrow(line: &str) -> bool {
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
        _ if let Some(kind) = RemarkKind::named(first.trim_end_matches(':')) => {
            source.error(line, format!("this {} line is incomplete", cite(first))).hint(kind.form())
        }
        _ if line.contains(" => ") => source
            .error(line, "this arrow has no `:` and regex")
            .hint("write a double arrow as `p => q: a*b`"),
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
