//! How a name is spelled in `.fa`, and so in tables, grammars and DOT labels too: bare, in
//! brackets, or in quotes. Reading and quoting stand together because each must undo the other.

use std::borrow::Cow;
use std::fmt::Write as _;

use crate::decode::is_fragile;
use crate::diagnostic::{Result, cite};
use crate::source::{Source, first_char};

/// Word processors turn `->` into the last three.
const ARROWS: [&str; 8] = ["->", "→", "-->", "⟶", "➔", "–>", "—>", "−>"];

#[derive(Clone, Debug)]
pub(crate) struct Token<'a> {
    /// What it stands for.
    pub text: Cow<'a, str>,
    /// How it is written.
    pub raw: &'a str,
    pub is_quoted: bool,
}

impl<'a> Token<'a> {
    pub(crate) fn bare(raw: &'a str) -> Self {
        Self { text: raw.into(), raw, is_quoted: false }
    }
}

/// What follows the arrow that `text` begins with.
pub(crate) fn strip_arrow(text: &str) -> Option<&str> {
    ARROWS.iter().find_map(|arrow| text.strip_prefix(arrow))
}

/// What stands in `{…}`.
pub(crate) fn strip_braces(text: &str) -> Option<&str> {
    text.strip_prefix('{')?.strip_suffix('}')
}

pub(crate) fn is_quote(c: char) -> bool {
    matches!(c, '"' | '“' | '”' | '„')
}

/// The length of the quoted string that `text` begins with, if it is closed.
pub(crate) fn quoted_length(text: &str) -> Option<usize> {
    let mut chars = text.char_indices();
    let (_, opener) = chars.next().filter(|&(_, c)| is_quote(c))?;
    while let Some((index, c)) = chars.next() {
        if c == '\\' {
            chars.next();
        } else if c == '"' || (opener != '"' && is_quote(c)) {
            return Some(index + c.len_utf8());
        }
    }
    None
}

/// The quoted string that `text` begins with, if it is closed.
pub(crate) fn quoted(text: &str) -> Option<Token<'_>> {
    let raw = &text[..quoted_length(text)?];
    let mut inside = raw.chars();
    inside.next();
    inside.next_back();
    Some(Token { text: unescape(inside.as_str()), raw, is_quoted: true })
}

/// `text` without its quotes, if it is one quoted string.
pub(crate) fn unquote(text: &str) -> Token<'_> {
    quoted(text).filter(|token| token.raw.len() == text.len()).unwrap_or(Token::bare(text))
}

/// Any other backslash stands for itself, so that `"\input"` is what it looks like.
fn unescape(mut rest: &str) -> Cow<'_, str> {
    if !rest.contains('\\') {
        return rest.into();
    }
    let mut text = String::with_capacity(rest.len());
    while let Some((before, after)) = rest.split_once('\\') {
        let (c, length) = match after.chars().next() {
            Some(c @ ('\\' | '"')) => (c, 1),
            _ => code_point(after).unwrap_or(('\\', 0)),
        };
        text.push_str(before);
        text.push(c);
        rest = &after[length..];
    }
    (text + rest).into()
}

/// The character of a leading `u{A0}`, and the length of that.
fn code_point(text: &str) -> Option<(char, usize)> {
    let digits = text.strip_prefix("u{")?;
    let length = digits.bytes().take(7).position(|byte| byte == b'}')?;
    let c = char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?;
    Some((c, length + 3))
}

pub(crate) fn nesting_change(c: char) -> isize {
    match c {
        '{' | '(' | '[' | '⟨' => 1,
        '}' | ')' | ']' | '⟩' => -1,
        _ => 0,
    }
}

/// The state name that `text` begins with, if any. `Err` holds a quote or bracket left open.
pub(crate) fn name(text: &str) -> Result<Option<Token<'_>>, &str> {
    if text.starts_with(is_quote) {
        return quoted(text).map(Some).ok_or(first_char(text));
    }
    let (mut depth, mut end, mut opener, mut has_spaces) = (0, 0, "", false);
    while let Some(c) = text[end..].chars().next() {
        let rest = &text[end..];
        if c.is_ascii_alphanumeric() {
            end += 1;
            continue;
        }
        if depth == 0 {
            if c.is_whitespace() || matches!(c, ',' | ':') || strip_arrow(rest).is_some() {
                break;
            }
            opener = first_char(rest);
        }
        has_spaces |= c.is_whitespace();
        depth = (depth + nesting_change(c)).max(0);
        end += match depth > 0 && c == '"' {
            true => quoted_length(rest).ok_or(first_char(rest))?,
            false => c.len_utf8(),
        };
    }
    if depth > 0 {
        return Err(opener);
    }
    let raw = &text[..end];
    let text = if has_spaces { without_inner_spaces(raw).into() } else { raw.into() };
    Ok((end > 0).then_some(Token { text, raw, is_quoted: false }))
}

/// Drops the spaces beside commas and brackets, so that `{p, q}` and `{p,q}` are one name.
fn without_inner_spaces(raw: &str) -> String {
    let mut text = String::with_capacity(raw.len());
    let is_punctuation = |c: char| c == ',' || nesting_change(c) != 0;
    for piece in raw.split_whitespace() {
        if !(text.is_empty() || text.ends_with(is_punctuation) || piece.starts_with(is_punctuation))
        {
            text.push(' ');
        }
        text.push_str(piece);
    }
    text
}

pub(crate) fn skip_separators(text: &str) -> &str {
    text.trim_start_matches(|c: char| c == ',' || c.is_whitespace())
}

/// Visits the names at the beginning of `text`, and returns the rest.
pub(crate) fn leading_names<'t>(
    source: &Source<'_>,
    text: &'t str,
    mut visit: impl FnMut(Token<'t>) -> Result<()>,
) -> Result<&'t str> {
    let mut rest = skip_separators(text);
    while let Some(token) = name(rest).map_err(|opener| unclosed(source, opener))? {
        rest = skip_separators(&rest[token.raw.len()..]);
        visit(token)?;
    }
    Ok(rest)
}

/// Visits the names of a list, which is all of `text`.
pub(crate) fn names<'t>(
    source: &Source<'_>,
    text: &'t str,
    visit: impl FnMut(Token<'t>) -> Result<()>,
) -> Result<()> {
    match leading_names(source, text, visit)? {
        "" => Ok(()),
        rest => Err(source
            .error(rest, format!("{} does not belong in a list of states", cite(rest)))
            .hint("start a new line here, or put the name in double quotes")),
    }
}

pub(crate) fn unclosed(source: &Source<'_>, opener: &str) -> crate::ReadError {
    source
        .error(opener, format!("this {} is never closed", cite(opener)))
        .hint("close it; as part of a name it needs double quotes, as in \"(\" and \"\\\"\"")
}

/// The line without its comment, which runs from a leading `#` or one with a space on each side.
pub(crate) fn strip_comment(line: &str) -> &str {
    let line = line.trim_end();
    if !line.contains('#') {
        return line;
    }
    if line.trim_start().starts_with('#') {
        return &line[..0];
    }
    let (mut end, mut previous, mut quotes_close) = (0, ' ', true);
    while let Some(c) = line[end..].chars().next() {
        let rest = &line[end..];
        if c == '#' && previous.is_whitespace() && rest[1..].starts_with(char::is_whitespace) {
            break;
        }
        let opens = quotes_close && is_quote(c) && previous != '\\' && !previous.is_alphanumeric();
        let length = if opens { quoted_length(rest) } else { None };
        // After one search in vain there are no more, which keeps this linear.
        quotes_close &= !opens || length.is_some();
        end += length.unwrap_or(c.len_utf8());
        previous = c;
    }
    line[..end].trim_end()
}

/// `text` after its leading blank lines and `#` comments, which `--steps` prints before any format.
pub(crate) fn skip_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    while rest.starts_with('#') {
        rest = rest[rest.find('\n').unwrap_or(rest.len())..].trim_start();
    }
    rest
}

/// `text` in double quotes.
pub(crate) fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ if is_fragile(c) || (c.is_whitespace() && c != ' ') => {
                let _ = write!(quoted, "\\u{{{:X}}}", u32::from(c));
            }
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}

/// A state's name as it must be written to read back as itself, in a list or a table.
pub(crate) fn spell_name(text: Cow<'_, str>) -> Cow<'_, str> {
    let is_safe = |c: char| c.is_alphanumeric() || "_'′.,∅-+{}()[]⟨⟩".contains(c);
    let is_bare = text.chars().all(|c| is_safe(c) && !is_fragile(c))
        && !text.starts_with(['-', '+', '\''])
        && !text.ends_with('-')
        && !matches!(&*text, "{}" | "(" | ")")
        && matches!(name(&text), Ok(Some(token)) if token.raw.len() == text.len())
        && text.chars().map(nesting_change).sum::<isize>() == 0;
    if is_bare { text } else { quote(&text).into() }
}
