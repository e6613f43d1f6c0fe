//! The symbols in the text on a drawn arrow, be it of DOT, TikZ, Mermaid or an editor.

use automata_core::Label;
use rustc_hash::FxHashMap;

use crate::diagnostic::{Result, cite};
use crate::draft::Draft;
use crate::symbols;
use crate::token::{self, Token as Item};

/// Whether a node or an arrow says no more than "the start is here".
pub(crate) fn says_start(text: &str) -> bool {
    ["start", "init", "initial", "begin", "entry"]
        .iter()
        .any(|word| text.eq_ignore_ascii_case(word))
}

/// Reads one arrow's text after another.
#[derive(Default)]
pub(crate) struct ArrowTexts<'a> {
    /// The symbols so far, if no alphabet is declared, with where each was first used.
    undeclared: FxHashMap<String, &'a str>,
}

impl<'a> ArrowTexts<'a> {
    /// The labels for the items of one text. `if_blank` is the hint for an arrow without any.
    pub(crate) fn labels<'t>(
        &mut self,
        draft: &mut Draft<'_, '_>,
        items: impl Iterator<Item = Item<'t>>,
        at: &'a str,
        if_blank: &str,
    ) -> Result<Vec<Label>> {
        let mut labels = Vec::new();
        for item in items {
            symbols::expand(draft, &item, at, &mut labels)?;
            if draft.alphabet().is_none()
                && symbols::is_literal(&item)
                && !self.undeclared.contains_key(&*item.text)
            {
                self.undeclared.insert(item.text.into_owned(), at);
            }
        }
        if labels.is_empty() {
            draft.source.warn(at, || {
                ("an edge without a label is read as an ε-move".into(), if_blank.into())
            });
            labels.push(Label::EPSILON);
        }
        Ok(labels)
    }

    /// Warns of a symbol such as `ab` beside `a` and `b`.
    pub(crate) fn warn_of_ambiguous_words(&self, draft: &mut Draft<'_, '_>) {
        let is_symbol = |part: &str| self.undeclared.contains_key(part);
        let words =
            self.undeclared.iter().filter(|(word, _)| symbols::parts_of(word, is_symbol).is_some());
        if let Some((word, at)) = words.min() {
            let hint = "for a choice put commas in between; for a sequence add a state in between";
            draft.doubt(at, &format!("{} is read as one symbol", cite(word)), hint);
        }
    }
}

/// The alternatives in an edge's text, which commas, lines and `|` keep apart.
///
/// So do spaces between single letters and digits: `0 1` is two symbols, but `insert coin` is one.
/// A `|` that is an item between commas is a symbol.
pub(crate) fn items(text: &str, has_quoting: bool) -> impl Iterator<Item = Item<'_>> {
    let text = text.trim();
    let has_bar_as_item =
        text.contains(',') && text.split([',', '\n']).any(|item| item.trim() == "|");
    let is_separator = move |c: char| matches!(c, ',' | '\n') || (c == '|' && !has_bar_as_item);
    let is_blank = move |c: char| is_separator(c) || c.is_whitespace();
    let set = token::strip_braces(text).filter(|inside| !inside.trim_matches(is_blank).is_empty());
    let mut rest =
        set.filter(|inside| !inside.starts_with(',')).unwrap_or(text).trim_start_matches(is_blank);
    // A label that is nothing but a separator means that sign.
    let mut lone = (rest.is_empty() && !text.is_empty()).then(|| Item::bare(text));
    let (mut quotes_close, mut spaced) = (has_quoting, "".split_whitespace());
    std::iter::from_fn(move || {
        if let Some(item) = lone.take().or_else(|| spaced.next().map(Item::bare)) {
            return Some(item);
        }
        let opens = quotes_close && rest.starts_with(token::is_quote);
        let quoted = if opens { token::quoted(rest) } else { None };
        quotes_close &= !opens || quoted.is_some();
        let bare = || Item::bare(rest[..rest.find(is_separator).unwrap_or(rest.len())].trim_end());
        let item = quoted.unwrap_or_else(bare);
        rest = rest[item.raw.len()..].trim_start_matches(is_blank);
        let is_single = |piece: &str| {
            (piece.chars().nth(1).is_none() && piece.starts_with(char::is_alphanumeric))
                || symbols::is_epsilon(piece)
        };
        if item.is_quoted || !item.raw.split_whitespace().all(is_single) {
            return Some(item);
        }
        spaced = item.raw.split_whitespace();
        spaced.next().map(Item::bare)
    })
}
