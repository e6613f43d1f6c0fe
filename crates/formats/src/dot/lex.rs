//! DOT's tokens. An id is a name, a numeral, quoted strings joined by `+`, or HTML in `<…>`.

use std::borrow::Cow;

use crate::diagnostic::{Result, cite};
use crate::source::{Source, first_char};
use crate::token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A name, a numeral or a keyword.
    Bare,
    Quoted,
    Html,
    /// Punctuation or an edge operator.
    Sign,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// Without quotes or the outer angle brackets. Escapes other than `\"` are left for labels.
    pub text: Cow<'a, str>,
    pub raw: &'a str,
}

impl Token<'_> {
    pub(super) fn is(&self, sign: &str) -> bool {
        self.kind == Kind::Sign && self.text == sign
    }

    pub(super) fn is_keyword(&self, keyword: &str) -> bool {
        self.kind == Kind::Bare && self.raw.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn is_id(&self) -> bool {
        const KEYWORDS: [&str; 6] = ["node", "edge", "graph", "digraph", "subgraph", "strict"];
        !matches!(self.kind, Kind::Sign | Kind::End) && !KEYWORDS.iter().any(|k| self.is_keyword(k))
    }
}

/// Takes the next token off `rest`.
pub(super) fn next<'a>(source: &Source<'_>, rest: &mut &'a str) -> Result<Token<'a>> {
    let text = skip_blanks(source, rest)?;
    let plain =
        |kind, length: usize| Token { kind, text: text[..length].into(), raw: &text[..length] };
    let token = match text.chars().next() {
        None => plain(Kind::End, 0),
        Some('{' | '}' | '[' | ']' | '=' | ';' | ',' | ':') => plain(Kind::Sign, 1),
        Some('<') => html(source, text)?,
        Some(c) if token::is_quote(c) => strings(source, text)?,
        Some(_) if text.starts_with("->") || text.starts_with("--") => plain(Kind::Sign, 2),
        Some(_) => plain(Kind::Bare, bare_length(source, text)?),
    };
    *rest = &text[token.raw.len()..];
    Ok(token)
}

pub(super) fn skip_blanks<'a>(source: &Source<'_>, mut text: &'a str) -> Result<&'a str> {
    loop {
        text = text.trim_start();
        if text.starts_with("//") || text.starts_with('#') {
            text = &text[text.find('\n').unwrap_or(text.len())..];
        } else if let Some(comment) = text.strip_prefix("/*") {
            let unclosed =
                || source.error(&text[..2], "this comment is never closed").hint("add `*/`");
            text = comment.split_once("*/").ok_or_else(unclosed)?.1;
        } else {
            return Ok(text);
        }
    }
}

fn bare_length(source: &Source<'_>, text: &str) -> Result<usize> {
    let is_in_name =
        |c: char| c.is_ascii_alphanumeric() || c == '_' || !(c.is_ascii() || c.is_whitespace());
    let skip_digits =
        |text: &str| text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let mut numeral = usize::from(text.starts_with('-'));
    numeral += skip_digits(&text[numeral..]);
    if text[numeral..].starts_with('.') {
        numeral += 1 + skip_digits(&text[numeral + 1..]);
    }
    if !text[..numeral].contains(|c: char| c.is_ascii_digit()) {
        numeral = 0;
    }
    let length = text.len() - text[numeral..].trim_start_matches(is_in_name).len();
    if length == 0 {
        let sign = first_char(text);
        let error = source.error(sign, format!("{} has no meaning in DOT", cite(sign)));
        return Err(error.hint("put a name or label that holds it in double quotes"));
    }
    if numeral > 0 && length > numeral {
        let id = &text[..length];
        source.warn(id, || {
            let message = format!("{} is read as one name, but Graphviz splits it", cite(id));
            (message, "put it in double quotes".into())
        });
    }
    Ok(length)
}

fn strings<'a>(source: &Source<'_>, text: &'a str) -> Result<Token<'a>> {
    let (mut joined, mut rest) = string(source, text)?;
    while let Some(after) = skip_blanks(source, rest)?.strip_prefix('+') {
        let (more, after) = string(source, skip_blanks(source, after)?)?;
        joined.to_mut().push_str(&more);
        rest = after;
    }
    Ok(Token { kind: Kind::Quoted, text: joined, raw: &text[..text.len() - rest.len()] })
}

/// The text of the string that `text` begins with, and what follows it.
fn string<'a>(source: &Source<'_>, text: &'a str) -> Result<(Cow<'a, str>, &'a str)> {
    let Some(length) = token::quoted_length(text) else {
        let error = source.error(first_char(text), "a string should begin here and be closed");
        return Err(error.hint("close it with `\"`, and write a quote inside it as `\\\"`"));
    };
    let mut chars = text[..length].chars();
    chars.next();
    chars.next_back();
    if !chars.as_str().contains('\\') {
        return Ok((chars.as_str().into(), &text[length..]));
    }
    let mut unescaped = String::new();
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            None => unescaped.push(c),
            Some('"') => unescaped.push('"'),
            Some('\n') => {}
            Some(escaped) => unescaped.extend([c, escaped]),
        }
    }
    Ok((unescaped.into(), &text[length..]))
}

fn html<'a>(source: &Source<'_>, text: &'a str) -> Result<Token<'a>> {
    let mut depth = 0usize;
    for index in memchr::memchr2_iter(b'<', b'>', text.as_bytes()) {
        depth = if text.as_bytes()[index] == b'<' { depth + 1 } else { depth - 1 };
        if depth == 0 {
            return Ok(Token {
                kind: Kind::Html,
                text: text[1..index].into(),
                raw: &text[..=index],
            });
        }
    }
    Err(source.error(&text[..1], "this HTML label is never closed").hint("close it with `>`"))
}
