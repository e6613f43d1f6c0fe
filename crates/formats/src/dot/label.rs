//! The text that Graphviz draws for a label, and the symbols that this text lists.

use super::lex::{Kind, Token};
use crate::token::{self, Token as Item};
use crate::{html, symbols};

/// What is drawn, with `\n` between lines. `own_name` stands in for `\N`.
pub(super) fn drawn(label: &Token<'_>, own_name: &str, has_symbol_font: bool) -> String {
    let text = match label.kind {
        Kind::Html => without_tags(&label.text, has_symbol_font),
        // Written for dot2tex, where `\l` is no line break.
        _ if label.text.contains("\\lambda") && !label.text.contains("\\\\") => {
            unescape(&label.text.replace("\\lambda", "λ"), own_name)
        }
        _ if has_symbol_font => greek(&unescape(&label.text, own_name)),
        _ => unescape(&label.text, own_name),
    };
    html::resolve_entities(&text).into_owned()
}

fn unescape(label: &str, mut own_name: &str) -> String {
    let mut text = String::with_capacity(label.len());
    let mut chars = label.chars();
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            None => text.push(c),
            Some('n' | 'l' | 'r') => text.push('\n'),
            // Only once, or a label of many `\N` would be quadratic.
            Some('N') => text.push_str(std::mem::take(&mut own_name)),
            Some(other) => text.push(other),
        }
    }
    text
}

/// The Symbol font draws `e` as ε and `l` as λ, which is how old files write the empty word.
fn greek(text: &str) -> String {
    let items =
        text.split(',').map(|item| if matches!(item.trim(), "e" | "l") { "ε" } else { item });
    items.collect::<Vec<_>>().join(",")
}

fn without_tags(html: &str, mut has_symbol_font: bool) -> String {
    let mut text = String::new();
    for (index, piece) in html.split('<').enumerate() {
        let (tag, after) = piece.split_once('>').filter(|_| index > 0).unwrap_or(("", piece));
        let tag = tag.to_ascii_lowercase();
        if tag.starts_with("br") || tag.starts_with("/td") {
            text.push('\n');
        } else if tag.starts_with("/font") || (tag.starts_with("font") && tag.contains("face")) {
            has_symbol_font = tag.contains("symbol");
        }
        let after = after.replace('\n', " ");
        text += &if has_symbol_font { greek(&after) } else { after };
    }
    text
}

/// The alternatives in an edge's text, which commas, lines and `|` keep apart.
///
/// So do spaces between single letters and digits: `0 1` is two symbols, but `insert coin` is one.
pub(super) fn items(text: &str, has_quoting: bool) -> impl Iterator<Item = Item<'_>> {
    let text = text.trim();
    let is_separator = |c: char| matches!(c, ',' | '\n' | '|');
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
