//! Text in a Markdown cell, to and fro.

use std::borrow::Cow;

use crate::html;

/// `text` with everything escaped that Markdown, its HTML or its maths would act on.
pub(super) fn escape(text: &str) -> String {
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
pub(super) fn unescape(cell: &str) -> Cow<'_, str> {
    if !cell.contains(['\\', '&', '*', '`', '$', '<']) {
        return cell.into();
    }
    let (mut text, mut rest) = (String::new(), cell);
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        let tag = || {
            ["**", "<sub>", "</sub>", "<b>", "</b>"].iter().find_map(|tag| rest.strip_prefix(tag))
        };
        rest = if c == '\\' && after.starts_with(|c: char| c.is_ascii_punctuation()) {
            text.push_str(&after[..1]);
            &after[1..]
        } else if let Some((inside, after)) =
            "`$".contains(c).then(|| after.split_once(c)).flatten()
        {
            text += &if c == '$' { plain_maths(inside) } else { inside.replace("\\|", "|") };
            after
        } else if let Some((c, length)) = html::entity(rest) {
            text.push(c);
            &rest[length..]
        } else if let Some(after) = tag() {
            after
        } else {
            text.push(c);
            after
        };
    }
    text.trim().to_owned().into()
}

/// `\to q_{0}` as `→ q0`.
fn plain_maths(maths: &str) -> String {
    const COMMANDS: [(&str, &str); 9] = [
        ("\\rightarrow", "→"),
        ("\\to", "→"),
        ("\\emptyset", "∅"),
        ("\\varnothing", "∅"),
        ("\\ast", "*"),
        ("\\star", "*"),
        ("\\delta", "δ"),
        ("\\,", " "),
        ("\\ ", " "),
    ];
    let maths =
        COMMANDS.iter().fold(maths.to_owned(), |text, (command, sign)| text.replace(command, sign));
    let (mut text, mut chars) = (String::new(), maths.chars().peekable());
    while let Some(c) = chars.next() {
        match c {
            '\\' => text.push(chars.next_if(|c| "{}_".contains(*c)).unwrap_or(c)),
            '{' | '}' | '_' | '^' => {}
            _ => text.push(c),
        }
    }
    text
}
