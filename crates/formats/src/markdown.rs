//! Text in a Markdown cell, to and fro.

use std::borrow::Cow;

use crate::{html, tex};

#[rustfmt::skip]
const TAGS: [&str; 13] = [
    "**", "<sub>", "</sub>", "<b>", "</b>", "<i>", "</i>", "<em>", "</em>", "<strong>", "</strong>",
    "<code>", "</code>",
];

/// `text` with everything escaped that Markdown, its HTML or its maths would act on.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '\\' | '|' | '*' | '_' | '`' | '[' | ']' | '$' | '~' | '^' => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The text that a cell shows: no escapes, entities, bold, code, subscript tags or simple maths.
pub(crate) fn unescape(cell: &str) -> Cow<'_, str> {
    if !cell.contains(['\\', '&', '*', '`', '$', '<']) {
        return cell.into();
    }
    let (mut text, mut rest) = (String::new(), cell);
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let tag = || TAGS.iter().find_map(|tag| rest.strip_prefix(tag));
        rest = if c == '\\' && after.starts_with(|c: char| c.is_ascii_punctuation()) {
            // `\(…\)` is maths to MathJax.
            match after
                .strip_prefix('(')
                .filter(|_| cell.ends_with("\\)"))
                .and_then(|maths| maths.split_once("\\)"))
            {
                Some((maths, after)) => {
                    text += &plain_maths(maths);
                    after
                }
                None => {
                    text.push_str(&after[..1]);
                    &after[1..]
                }
            }
        } else if let Some((inside, after)) =
            "`$".contains(c).then(|| after.split_once(c)).flatten()
        {
            text += &if c == '$' { plain_maths(inside) } else { inside.replace("\\|", "|") };
            after
        } else if let Some((c, length)) = html::entity(rest) {
            text.push(c);
            &rest[length..]
        } else if let Some(after) =
            ["<br>", "<br/>", "<br />"].iter().find_map(|tag| rest.strip_prefix(tag))
        {
            text.push(' ');
            after
        } else if let Some(after) = tag() {
            after
        } else {
            text.push(c);
            after
        };
    }
    text.trim().to_owned().into()
}

/// `\to q_{0}` as `→ q0`. A subscript goes without its `_`, as it does in `<sub>`.
fn plain_maths(maths: &str) -> String {
    let pieces = maths.split("\\_").map(|piece| tex::plain(&piece.replace('_', "")));
    pieces.collect::<Vec<_>>().join("_")
}
