//! What the cells of a table say: markers and a name at the left, and targets in the others.

use std::borrow::Cow;

use super::rows::Row;
use crate::token;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Marks {
    pub starts: bool,
    pub accepts: bool,
}

impl Marks {
    pub(super) fn any(self) -> bool {
        self.starts || self.accepts
    }

    /// Notes the markers that `text` begins with, and returns the rest.
    fn strip<'t>(&mut self, mut text: &'t str) -> &'t str {
        loop {
            let start = token::strip_arrow(text).or(text.strip_prefix("=>"));
            let start = start.or(text.strip_prefix(['>', '⇒', '▷', '►']));
            let accept = text.strip_prefix(['*', '∗', '★', '←']).or(text.strip_prefix("<-"));
            let both = text.strip_prefix('↔').or(text.strip_prefix("<->"));
            self.starts |= start.or(both).is_some();
            self.accepts |= accept.or(both).is_some();
            let Some(rest) = both.or(start).or(accept) else { return text };
            text = rest.trim_start();
        }
    }
}

/// The left end of a row: markers, perhaps in columns of their own, and the state's name.
pub(super) struct Head<'r> {
    pub marks: Marks,
    pub name: Cow<'r, str>,
    pub column: usize,
}

/// `None` if the row names no state.
pub(super) fn head<'r>(row: &'r Row<'_>) -> Option<Head<'r>> {
    let mut marks = Marks::default();
    let cells = row.cells.iter().map(|cell| marks.strip(&cell.text));
    let (column, text) = cells.enumerate().find(|(_, rest)| !rest.is_empty())?;
    let unstarred = text.strip_suffix('*').map(str::trim_end);
    marks.accepts |= unstarred.is_some();
    Some(Head { marks, name: name(unstarred.unwrap_or(text)), column })
}

/// A cell that names one state. Alone in its cell, a name may have spaces without quotes.
fn name(text: &str) -> Cow<'_, str> {
    match token::name(text) {
        Ok(Some(token)) if token.raw.len() == text.len() => token.text,
        _ => text.into(),
    }
}

/// Whether the cell over the states' names says what they are, or nothing.
pub(super) fn is_corner(text: &str) -> bool {
    let lower: String = text.chars().take(24).flat_map(char::to_lowercase).collect();
    let words = [
        "state", "δ", "delta", "\\delta", "q\\", "q/", "q \\", "q /", "zustand", "état", "estado",
        "stato",
    ];
    lower.is_empty()
        || text == "Q"
        || words.iter().any(|word| lower.starts_with(word))
        || lower.ends_with(" state")
}

/// Visits the names in a cell. What `is_state` knows is one name, though it looks like a set.
pub(super) fn each_target<E>(
    text: &str,
    is_state: impl Fn(&str) -> bool,
    mut visit: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    const NOTHING: [&str; 11] = ["", "∅", "-", "–", "—", "−", "--", "Ø", "ø", "φ", "Φ"];
    let whole = name(text);
    let is_nothing = NOTHING.contains(&text);
    if !matches!(text, "" | "-" | "{}") && is_state(&whole) {
        return visit(&whole);
    }
    let is_one_token =
        matches!(token::name(text), Ok(Some(token)) if token.raw.len() == text.len());
    let list = token::strip_braces(text).filter(|_| is_one_token).unwrap_or(text);
    if is_nothing {
        return Ok(());
    }
    if !list.contains(|c| token::is_quote(c) || token::nesting_change(c) != 0) {
        return list.split([',', ';']).map(str::trim).try_for_each(|piece| match piece {
            "" => Ok(()),
            _ if is_state(piece) => visit(piece),
            _ => piece.split_whitespace().try_for_each(&mut visit),
        });
    }
    let mut rest = token::skip_separators(list);
    while let Ok(Some(token)) = token::name(rest) {
        visit(&token.text)?;
        rest = token::skip_separators(&rest[token.raw.len()..]);
    }
    if rest.is_empty() { Ok(()) } else { visit(rest) }
}
