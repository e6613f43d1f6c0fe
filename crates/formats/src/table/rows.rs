//! Cutting text into rows of cells.
//!
//! One splitter serves every layout, as people mix their habits: a set `{p,q}` unquoted in CSV, a
//! space before a quote, a quoted name between pipes. Each cell keeps its place in the text.

use std::borrow::Cow;

use super::spreadsheet;
use crate::draft::MAX_SYMBOLS;
use crate::line::{self, Line};
use crate::source::first_char;
use crate::{markdown, tex, token};

/// What surrounds a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Setting {
    /// The keys and comments of a `.fa` file.
    Fixture,
    /// Titles, prose and notes.
    Document,
    /// Nothing: the text is the inside of a `tabular`, whose rows end at `\\`.
    Tabular,
}

/// What keeps cells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Layout {
    Markdown,
    Pipes,
    Delimited(char),
    Spaces,
    Latex,
}

#[derive(Clone, Debug)]
pub(super) struct Cell<'a> {
    /// Without the layout's own quoting and markup.
    pub text: Cow<'a, str>,
    pub raw: &'a str,
}

#[derive(Clone, Debug)]
pub(super) struct Row<'a> {
    pub line: &'a str,
    /// Without the empty ones at the end.
    pub cells: Vec<Cell<'a>>,
    /// Whether there is a separator in it.
    pub is_split: bool,
    /// Whether a rule follows it, which in Markdown makes it a header.
    pub is_underlined: bool,
}

impl Row<'_> {
    pub(super) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

fn is_pipe(c: char) -> bool {
    matches!(c, '|' | '│' | '┃' | '║')
}

/// Whether a line is only a rule across a table, such as `|---|:-:|` or `----+----`.
fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| "-=_".contains(c) || (('─'..='╿').contains(&c) && !is_pipe(c));
    line.contains(is_stroke)
        && line.chars().all(|c| is_stroke(c) || is_pipe(c) || c.is_whitespace() || ":+".contains(c))
}

/// The lines that may be rows: no blank ones, comments, keys or fenced code.
pub(super) fn lines(text: &str, setting: Setting) -> impl Iterator<Item = &str> {
    let mut is_fenced = false;
    let is_tabular = setting == Setting::Tabular;
    text.split(if is_tabular { "\\\\" } else { "\n" }).filter_map(move |line| {
        if is_tabular {
            // A length in brackets may follow the row's end.
            let is_spaced = line.starts_with('[');
            return Some(if is_spaced { tex::skip_group(line, '[') } else { line }.trim());
        }
        if setting == Setting::Fixture {
            return if let Line::Other(row) = line::classify(line)? { Some(row) } else { None };
        }
        let trimmed = line.trim();
        let is_fence = trimmed.starts_with("```") || trimmed.starts_with("~~~");
        is_fenced ^= is_fence;
        let is_comment =
            trimmed.strip_prefix('#').is_some_and(|rest| !rest.starts_with([',', ';']));
        (!(is_fence || is_fenced || is_comment || trimmed.is_empty())).then_some(line)
    })
}

/// The rows of these lines, but for rules and empty ones.
pub(super) fn rows<'a>(
    lines: impl Iterator<Item = &'a str>,
    layout: Layout,
) -> impl Iterator<Item = Row<'a>> {
    let mut lines = lines.peekable();
    let all = std::iter::from_fn(move || {
        let line = lines.find(|line| !is_rule(line))?;
        let is_underline = |next: &&str| is_rule(next) && next.contains('|') && !next.contains('+');
        Some(split(line, layout, lines.peek().is_some_and(is_underline)))
    });
    all.filter(|row| !row.cells.is_empty())
}

fn split(line: &str, layout: Layout, is_underlined: bool) -> Row<'_> {
    let mut cells = Vec::new();
    let mut rest = if layout == Layout::Spaces { line.trim() } else { line };
    let mut is_split = false;
    let mut closes = true;
    loop {
        let end =
            if cells.len() > MAX_SYMBOLS { None } else { cell_end(rest, layout, &mut closes) };
        push_cell(&mut cells, rest[..end.unwrap_or(rest.len())].trim(), layout);
        let Some(end) = end else { break };
        is_split = true;
        rest = &rest[end + first_char(&rest[end..]).len()..];
        if layout == Layout::Spaces {
            rest = rest.trim_start();
        }
    }
    while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
    Row { line, cells, is_split, is_underlined }
}

/// Where the separator after the first cell stands. Once a quote or brace is found open, `closes`
/// turns false and the rest of the line is split at every separator, which keeps this linear.
fn cell_end(text: &str, layout: Layout, closes: &mut bool) -> Option<usize> {
    let (mut index, mut previous) = (0, ' ');
    while let Some(c) = text[index..].chars().next() {
        let rest = &text[index..];
        let is_separator = match layout {
            Layout::Markdown => c == '|',
            Layout::Latex => c == '&',
            Layout::Pipes => is_pipe(c),
            Layout::Delimited(delimiter) => c == delimiter,
            Layout::Spaces => c.is_whitespace() && previous != ',',
        };
        if is_separator {
            return Some(index);
        }
        let group = match (layout, c) {
            (Layout::Markdown | Layout::Latex, '\\') => {
                Some(rest.chars().take(2).map(char::len_utf8).sum())
            }
            (Layout::Markdown | Layout::Latex, _) => Some(c.len_utf8()),
            (Layout::Delimited(',') | Layout::Spaces, '(') if *closes && previous == 'δ' => {
                bracketed_length(rest)
            }
            _ if !*closes || previous.is_alphanumeric() => Some(c.len_utf8()),
            (Layout::Delimited(_), '"') => rest[1..].find('"').map(|end| end + 2),
            _ if token::is_quote(c) => token::quoted_length(rest),
            (Layout::Delimited(',') | Layout::Spaces, '{' | '[' | '(') => bracketed_length(rest),
            _ => Some(c.len_utf8()),
        };
        *closes &= group.is_some();
        index += group.unwrap_or(c.len_utf8());
        if !c.is_whitespace() {
            previous = c;
        }
    }
    None
}

/// The length of the name in brackets that `text` begins with. `(,)` is two cells and no name.
fn bracketed_length(text: &str) -> Option<usize> {
    if text[1..].starts_with(',') {
        return Some(1);
    }
    let mut depth = 0;
    let closer = text.find(|c| {
        depth += token::nesting_change(c);
        depth == 0
    })?;
    Some(closer + first_char(&text[closer..]).len())
}

fn push_cell<'a>(cells: &mut Vec<Cell<'a>>, raw: &'a str, layout: Layout) {
    let text = match layout {
        Layout::Markdown => markdown::unescape(raw),
        Layout::Delimited(_) => spreadsheet::unquote(raw),
        Layout::Latex => tex::plain(raw).into(),
        Layout::Pipes | Layout::Spaces => raw.into(),
    };
    // Between spaces, a remark such as `(start)` belongs to the name before it.
    let is_remark =
        ["(start", "(initial", "(final", "(accept"].iter().any(|word| raw.starts_with(word));
    match cells.last_mut() {
        Some(name) if layout == Layout::Spaces && is_remark => name.text.to_mut().push_str(raw),
        _ => cells.push(Cell { text, raw }),
    }
    let spanned = raw
        .split_once("\\multicolumn")
        .and_then(|(_, rest)| tex::group(rest, '{')?.0.parse::<u8>().ok());
    for _ in 1..spanned.filter(|_| layout == Layout::Latex).unwrap_or(1) {
        cells.push(Cell { text: "".into(), raw });
    }
}

/// A header between spaces whose headings have spaces too, and wider gaps between them.
pub(super) fn split_at_wide_gaps<'a>(header: &Row<'a>) -> Row<'a> {
    let headings = header.line.split("  ").flat_map(|part| part.split('\t')).map(str::trim);
    let cells = headings.filter(|raw| !raw.is_empty()).map(|raw| Cell { text: raw.into(), raw });
    Row { cells: cells.collect(), ..header.clone() }
}
