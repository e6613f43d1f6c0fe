//! Text in a Markdown cell, to and fro.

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
