//! The text that Graphviz draws for a label.

use super::lex::{Kind, Token};
use crate::html;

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
