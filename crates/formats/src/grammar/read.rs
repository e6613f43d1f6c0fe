//! Reading a grammar as text: `S -> aS | b T | ε`.
//!
//! A variable is whatever stands left of an arrow, so the left sides are read first. As in a
//! regex, any other character is a terminal, and a word as one terminal is quoted or declared.

use automata_core::StateId;
use automata_regex_syntax::may_be_empty_word;

use super::rules::Rules;
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::key::Key;
use crate::line::{self, Line};
use crate::source::{Source, first_char};
use crate::{symbols, token};

/// A longer variable is only recognised with spaces round it, which keeps the search linear.
const LONGEST_UNSPACED: usize = 8;

/// The two sides of a line that is a rule. With `:` on its right it is an arrow of `.fa`.
pub(crate) fn is_rule(line: &str) -> Option<(&str, &str)> {
    split_rule(line)
        .filter(|(_, right)| !right.split(['"', '<']).next().unwrap_or(right).contains(':'))
}

fn split_rule(line: &str) -> Option<(&str, &str)> {
    let line = token::strip_comment(line).trim_start();
    let is_plain = |c: char| c.is_alphanumeric() || "_'′".contains(c);
    let length =
        bracketed_length(line).unwrap_or(line.find(|c| !is_plain(c)).unwrap_or(line.len()));
    let (left, rest) = (&line[..length], line[length..].trim_start());
    let right = token::strip_arrow(rest).or(rest.strip_prefix("::="))?;
    (!left.is_empty()).then_some((left, right.trim_start()))
}

/// The length of the `<name>` that `text` begins with.
fn bracketed_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('<')?;
    let end = token::quoted_length(inside).or_else(|| inside.find(['<', '>']))?;
    (end > 0 && inside[end..].starts_with('>')).then_some(end + 2)
}

pub(crate) fn read(source: &Source<'_>) -> Result<Document> {
    let entry = |wanted: Key| {
        source.text.lines().find_map(|line| match line::classify(line)? {
            Line::Entry { key, value, .. } if key == wanted => Some(value),
            _ => None,
        })
    };
    let declared = entry(Key::Alphabet).map(|list| symbols::alphabet(source, list)).transpose()?;
    let mut rules = Rules::new(Draft::new(source, declared));
    for (left, _) in source.text.lines().filter_map(split_rule) {
        if rules.draft.find(left).is_none() {
            let name = left.strip_prefix('<').map_or(left, |rest| &rest[..rest.len() - 1]);
            rules.draft.add_keyed(left.into(), token::unquote(name).text, left)?;
        }
    }
    let is_punctuated = is_punctuated(source);
    let mut variable = None;
    for line in source.text.lines() {
        let right = match (split_rule(line), line::classify(line)) {
            (Some((left, right)), _) => {
                variable = rules.draft.find(left);
                Some(right)
            }
            (_, None | Some(Line::Entry { key: Key::Alphabet | Key::Title, .. })) => continue,
            _ => token::strip_comment(line).trim_start().strip_prefix('|'),
        };
        let (Some(variable), Some(right)) = (variable, right) else {
            return Err(source
                .error(line, "this is not a rule")
                .hint("write it as in `S -> aS | ε`"));
        };
        let right = without_closing_stop(&mut rules.draft, right, is_punctuated);
        read_alternatives(&mut rules, variable, right)?;
    }
    let title = entry(Key::Title).map(|title| token::unquote(title).text.into_owned());
    Ok(Document { title, ..rules.finish(Format::Grammar)? })
}

const STOPS: [char; 3] = ['.', ';', ','];

/// Whether there are several rules, and each ends as a clause does.
fn is_punctuated(source: &Source<'_>) -> bool {
    let rights = || source.text.lines().filter_map(split_rule).map(|(_, right)| right);
    let count = rights().count();
    // The last clause may go without.
    count > 1 && rights().take((count - 1).max(2)).all(|right| right.ends_with(STOPS))
}

/// A rule's closing `.` or `;` is a terminal unless every rule has one or Σ lacks it.
fn without_closing_stop<'a>(
    draft: &mut Draft<'_, '_>,
    right: &'a str,
    is_punctuated: bool,
) -> &'a str {
    let is_whole = |before: &&str| !before.trim_end().ends_with('|') && !before.trim().is_empty();
    let Some(before) = right.strip_suffix(STOPS).filter(is_whole) else { return right };
    let stop = &right[before.len()..];
    if !draft.is_unvouched(stop) {
        return right;
    }
    if is_punctuated || stop == "," || draft.lacks(stop) {
        return before;
    }
    let hint = format!("leave it out, or write `\"{stop}\"` for the terminal");
    draft.doubt(stop, &format!("the closing `{stop}` is read as a terminal"), &hint);
    right
}

fn read_alternatives<'a>(rules: &mut Rules<'_, 'a>, left: StateId, right: &'a str) -> Result<()> {
    let mut rest = right.trim_start();
    loop {
        if rest.is_empty() || rest.starts_with('|') {
            let error =
                rules.draft.source.error(first_char(rest), "an alternative is missing here");
            return Err(error.hint("write `ε` for the empty word"));
        }
        if let Some(after) = rest.strip_prefix('∅').map(str::trim_start)
            && (after.is_empty() || after.starts_with('|'))
        {
            rest = after;
        } else {
            rules.begin(left, rest[..rest.find('|').unwrap_or(rest.len())].trim_end())?;
            let whole = rest;
            while !rest.is_empty() && !rest.starts_with('|') {
                rest = read_piece(rules, rest, rest.len() == whole.len())?.trim_start();
            }
        }
        let Some(after) = rest.strip_prefix('|') else { return Ok(()) };
        rest = after.trim_start();
    }
}

/// Reads a quoted terminal, a variable in brackets or a run of other signs, and returns the rest.
fn read_piece<'a>(rules: &mut Rules<'_, 'a>, text: &'a str, is_first: bool) -> Result<&'a str> {
    let source = rules.draft.source;
    if text.starts_with(token::is_quote) {
        let word = token::quoted(text).ok_or_else(|| token::unclosed(source, first_char(text)))?;
        rules.terminal(&word.text, word.raw)?;
        return Ok(&text[word.raw.len()..]);
    }
    let ends_run = |c: char| c.is_whitespace() || c == '|' || c == '<' || token::is_quote(c);
    let first = first_char(text).len();
    let run = || text[first..].find(ends_run).map_or(text.len(), |end| first + end);
    let bracketed = bracketed_length(text);
    let (piece, rest) = text.split_at(bracketed.unwrap_or_else(run));
    match rules.draft.find(piece) {
        Some(variable) => rules.variable(variable)?,
        None if bracketed.is_some() => return Err(no_rule(rules, piece)),
        None if symbols::is_epsilon(piece) => {}
        None if rules.draft.declares(piece) => rules.terminal(piece, piece)?,
        None if is_first && may_be_empty_word(piece) && piece != "E" && ends_alternative(rest) => {
            let label = rules.draft.lone_label(piece, piece)?;
            rules.terminal(if label.is_epsilon() { "" } else { piece }, piece)?;
        }
        None => {
            if !is_first && matches!(piece, "/" | "+") && !ends_alternative(rest) {
                let hint =
                    format!("write `|` between alternatives, or `\"{piece}\"` for the terminal");
                rules.draft.doubt(piece, &format!("`{piece}` is read as a terminal"), &hint);
            }
            // In `a q7`, a word that stands apart where the variable belongs is a mistyped one.
            let is_word = piece.starts_with(char::is_alphabetic) && piece.chars().nth(1).is_some();
            if !read_run(rules, piece)? && is_word && !is_first && piece.contains(char::is_numeric)
            {
                return Err(no_rule(rules, piece));
            }
        }
    }
    Ok(rest)
}

fn ends_alternative(rest: &str) -> bool {
    rest.trim_start().chars().next().is_none_or(|c| c == '|')
}

/// Reads terminals and variables with no space between them. Tells whether there was a variable.
fn read_run(rules: &mut Rules<'_, '_>, mut run: &str) -> Result<bool> {
    let mut has_variable = false;
    while !run.is_empty() {
        let mut prefixes = (1..=LONGEST_UNSPACED).rev().filter_map(|length| run.get(..length));
        let variable = prefixes.find_map(|name| Some((name, rules.draft.find(name)?)));
        let piece = variable.map_or(first_char(run), |(name, _)| name);
        match variable {
            Some((_, variable)) => rules.variable(variable)?,
            None if rules.draft.declares(piece) => rules.terminal(piece, piece)?,
            None if symbols::is_epsilon(piece) => {}
            None if piece.starts_with(char::is_uppercase) => return Err(no_rule(rules, piece)),
            None if matches!(piece, "," | ":" | "∅") => {
                let error =
                    rules.draft.source.error(piece, format!("{} is out of place", cite(piece)));
                return Err(
                    error.hint("put `|` between alternatives, and such a terminal in quotes")
                );
            }
            None => rules.terminal(piece, piece)?,
        }
        has_variable |= variable.is_some();
        run = &run[piece.len()..];
    }
    Ok(has_variable)
}

fn no_rule(rules: &Rules<'_, '_>, name: &str) -> crate::ReadError {
    let hint =
        rules.draft.suggest(name, "give it a rule, or as a terminal put it in double quotes");
    rules.draft.source.error(name, format!("the variable {} has no rule", cite(name))).hint(hint)
}
