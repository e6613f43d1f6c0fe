//! What the cells of a table say: markers and a name at the left, and targets in the others.

use std::borrow::Cow;

use automata_core::StateId;

use super::rows::Row;
use crate::draft::Draft;
use crate::{symbols, token};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Marks {
    pub starts: bool,
    pub accepts: bool,
}

impl Marks {
    pub(super) fn any(self) -> bool {
        self.starts || self.accepts
    }

    pub(super) fn or(self, other: Self) -> Self {
        Self { starts: self.starts || other.starts, accepts: self.accepts || other.accepts }
    }

    pub(super) fn apply(self, draft: &mut Draft<'_, '_>, state: StateId) {
        if self.starts {
            draft.add_start(state);
        }
        if self.accepts {
            draft.accept(state);
        }
    }

    /// What words such as `start, final` or `dead state` say, if they say nothing else.
    pub(super) fn of_words(text: &str) -> Option<Self> {
        const STARTS: &str = "start starting initial init inicial iniziale startzustand anfang";
        const ACCEPTS: &str = "final finale accept accepting accepted acceptance end endzustand \
            akzeptierend acceptant aceptación aceitação";
        const NEITHER: &str = "dead trap sink reject rejecting error normal intermediate";
        const FILLERS: &str = "state is and et y e und état estado";
        let lower = (text.len() < 48).then(|| text.to_lowercase())?;
        let (mut marks, mut says_something) = (Self::default(), false);
        let is_negated = lower.starts_with("non") || lower.starts_with("not ");
        let words =
            lower[if is_negated { 3 } else { 0 }..].split(|c: char| " ,/&+-_?.".contains(c));
        for word in words.filter(|word| !word.is_empty() && !is_among(word, FILLERS)) {
            let (starts, accepts) = (is_among(word, STARTS), is_among(word, ACCEPTS));
            says_something = (starts || accepts || is_among(word, NEITHER)).then_some(true)?;
            marks =
                marks.or(Self { starts: starts && !is_negated, accepts: accepts && !is_negated });
        }
        says_something.then_some(marks)
    }

    /// What a cell says that holds only markers, or only words such as `(start)`.
    pub(super) fn of_cell(text: &str) -> Option<Self> {
        let mut marks = Self::default();
        match marks.strip(text) {
            "" => Some(marks),
            rest => Some(marks.or(Self::of_words(rest.trim_matches(['(', ')', '[', ']']))?)),
        }
    }

    /// Notes the markers and remarks round a name, and returns the name.
    pub(super) fn strip_all<'t>(&mut self, text: &'t str) -> &'t str {
        let mut text = self.strip(text);
        while let Some((marks, rest)) = split_remark(text) {
            (*self, text) = (self.or(marks), rest);
        }
        let unstarred = text.strip_suffix('*').map(str::trim_end);
        self.accepts |= unstarred.is_some();
        unstarred.unwrap_or(text)
    }

    /// Notes the markers that `text` begins with, and returns the rest.
    fn strip<'t>(&mut self, mut text: &'t str) -> &'t str {
        loop {
            let start = token::strip_arrow(text).or(text.strip_prefix("=>"));
            let start = start.or(text.strip_prefix(['>', '⇒', '▷', '►', '▶', '➜', '➡', '↦']));
            let accept =
                text.strip_prefix(['*', '∗', '★', '⋆', '＊', '◎', '←']).or(text.strip_prefix("<-"));
            let both = text.strip_prefix('↔').or(text.strip_prefix("<->"));
            // Some textbooks write `- 1` and `+ 2`. With no space, those are numbers.
            let spaced = |signs: &[char]| text.strip_prefix(signs)?.strip_prefix(' ');
            let (start, accept) = (start.or(spaced(&['-', '−'])), accept.or(spaced(&['+'])));
            let both = both.or(spaced(&['±']));
            self.starts |= start.or(both).is_some();
            self.accepts |= accept.or(both).is_some();
            let Some(rest) = both.or(start).or(accept) else { return text };
            text = rest.trim_start();
        }
    }
}

/// Whether `word` is one of a list with spaces.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// The marks of `q0 (start)`, `[final] q2` or `q2 (F)`, and the name.
fn split_remark(text: &str) -> Option<(Marks, &str)> {
    if text.len() > 256 {
        return None;
    }
    let after = text.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    let before = text.strip_prefix(['(', '[']).and_then(|rest| rest.split_once([')', ']']));
    let initial = match after {
        Some((name, "S")) if name.ends_with(' ') => Some((name, "start")),
        Some((name, "F")) if name.ends_with(' ') => Some((name, "final")),
        _ => None,
    };

    let mut ways =
        after.into_iter().chain(before.map(|(words, name)| (name, words))).chain(initial);
    ways.find_map(|(name, words)| {
        Some((Marks::of_words(words)?, name.trim())).filter(|_| !name.trim().is_empty())
    })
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
    let name = name(marks.strip_all(text));
    Some(Head { marks, name, column })
}

/// A cell that names one state. Alone in its cell, a name may have spaces without quotes.
pub(super) fn name(text: &str) -> Cow<'_, str> {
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
    if let Some((_, bare)) = split_remark(text).filter(|(_, bare)| is_state(bare)) {
        return visit(bare);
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

/// The states that a name which is no state's stands for, if there is one sensible reading: none
/// for `null`, one for `*q2`, and several for `[p,q]`, `p/q` or `q0q1`.
pub(super) fn respell(name: &str, is_state: impl Fn(&str) -> bool) -> Option<Vec<&str>> {
    const NOTHING: &str = "none null nil n/a phi empty emptyset or ∅ ϕ ⌀ ø / _ × ⊥ --- {}";
    if name.len() < 10 && is_among(&name.to_lowercase(), NOTHING) {
        return Some(Vec::new());
    }
    let bare = Marks::default().strip_all(name).trim_matches(['[', ']', '(', ')']);
    let listed: Vec<&str> = bare.split([',', '/', '+', '|', '∪']).map(str::trim).collect();
    if listed.iter().all(|name| is_state(name)) {
        Some(listed)
    } else {
        symbols::parts_of(bare, is_state)
    }
}
