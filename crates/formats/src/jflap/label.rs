//! What a JFLAP label reads.
//!
//! JFLAP takes every label as one string. So do we, except where its author surely meant
//! something else; then we follow the author, and warn that JFLAP differs.

use std::ops::RangeInclusive;

use automata_core::{Alphabet, Label, StateId};
use automata_regex_syntax::looks_like_a_word;

use super::signs::is_epsilon;
use crate::diagnostic::{Result, cite};
use crate::draft::{Draft, check_states};
use crate::symbols;

pub(super) struct Labels {
    /// The symbols that are declared, each of which stands for itself.
    known: Alphabet,
    word: Vec<Label>,
}

impl Labels {
    /// The `listed` symbols join the alphabet, unless the options declare it.
    pub(super) fn new(draft: &mut Draft<'_, '_>, listed: Option<Alphabet>) -> Result<Self> {
        if let (None, Some(listed)) = (draft.alphabet(), &listed) {
            draft.mark_alphabet_listed();
            listed.names().try_for_each(|symbol| draft.label(symbol, "").map(drop))?;
        }
        let known = draft.alphabet().cloned().or(listed).unwrap_or_default();
        Ok(Self { known, word: Vec::new() })
    }

    pub(super) fn add(
        &mut self,
        draft: &mut Draft<'_, '_>,
        from: StateId,
        text: &str,
        to: StateId,
        at: &str,
    ) -> Result<()> {
        let alternatives = || text.split(',').map(str::trim).filter(|part| !part.is_empty());
        if self.known.id(text).is_some() || text.is_empty() {
            return self.add_alternative(draft, from, text, to, at);
        }
        let warn = |message: String, hint: &str| draft.source.warn(at, || (message, hint.into()));
        if let Some(members) = class(text) {
            let message =
                format!("{} is read as alternatives, but JFLAP does not read it so", cite(text));
            warn(
                message,
                "for JFLAP, draw one transition for each symbol or range such as `[0-9]`",
            );
            let mut symbols = members.into_iter().flatten().map(String::from);
            return symbols
                .try_for_each(|symbol| self.add_alternative(draft, from, &symbol, to, at));
        }
        if alternatives().nth(1).is_some() {
            let message =
                format!("{} is read as alternatives, but JFLAP reads one string", cite(text));
            warn(message, "for JFLAP, draw one transition for each");
            return alternatives()
                .try_for_each(|part| self.add_alternative(draft, from, part, to, at));
        }
        // A line break comes from a program that indented the XML, never from JFLAP.
        let meant = if text.contains('\n') || !text.trim().is_empty() { text.trim() } else { text };
        if meant.trim().len() < text.len() && !text.contains('\n') {
            let message = match meant.trim() {
                "" => "this label is a space, which is a symbol and not the empty word".into(),
                _ => format!("the space in {} is left out, but JFLAP reads it", cite(text)),
            };
            warn(message, "delete the space");
        }
        self.add_alternative(draft, from, meant, to, at)
    }

    fn add_alternative(
        &mut self,
        draft: &mut Draft<'_, '_>,
        from: StateId,
        text: &str,
        to: StateId,
        at: &str,
    ) -> Result<()> {
        let source = draft.source;
        let is_known = |symbol: &str| self.known.id(symbol).is_some();
        self.word.clear();
        let mut push = |draft: &mut Draft<'_, '_>, symbol: &str| {
            self.word.push(draft.label(symbol, at)?);
            check_states(source, at, self.word.len())
        };
        if is_known(text) {
            push(draft, text)?;
        } else if is_epsilon(text)
            || (symbols::is_epsilon(text) && symbols::characters(text).any(|c| draft.lacks(c)))
        {
            source.warn(at, || {
                let message =
                    format!("{} is read as the empty word, but JFLAP reads a symbol", cite(text));
                (message, "for JFLAP, leave the label empty".into())
            });
        } else if let Some(range) = range(text) {
            for c in range {
                let label = draft.label(c.encode_utf8(&mut [0; 4]), at)?;
                draft.add_move(from, label, to, at)?;
            }
            return Ok(());
        } else if !text.trim().is_empty() && text.split_whitespace().all(is_known) {
            text.split_whitespace().try_for_each(|symbol| push(draft, symbol))?;
        } else if text.chars().count() == 1 {
            self.word.push(draft.lone_label(text, at)?);
        } else {
            if looks_like_a_choice(text) {
                source.warn(at, || {
                    let message =
                        format!("{} is read as one string, as JFLAP reads it", cite(text));
                    (message, "for a choice, draw one transition for each symbol".into())
                });
            } else if text.split(['_', '-']).any(looks_like_a_word)
                && symbols::characters(text).any(|c| draft.is_unvouched(c))
            {
                let message =
                    format!("{} is read as a string of letters, as JFLAP reads it", cite(text));
                let hint = "for one symbol, declare it in the alphabet; for the empty word, leave the label empty";
                draft.doubt(at, &message, hint);
            }
            symbols::characters(text).try_for_each(|symbol| push(draft, symbol))?;
        }
        draft.add_path(from, &self.word, to, at)
    }
}

/// JFLAP's `[0-9]`, whose ends may be any characters.
fn range(text: &str) -> Option<RangeInclusive<char>> {
    let mut inside = text.strip_prefix('[')?.strip_suffix(']')?.chars();
    let (first, last) = (inside.next()?, inside.next_back()?);
    (inside.as_str() == "-" && first <= last).then_some(first..=last)
}

/// The members of `[0,1]`, `[abc]`, `[a-zA-Z]` or `{a,b}`, none of which JFLAP knows.
fn class(text: &str) -> Option<Vec<RangeInclusive<char>>> {
    let between = |open, close| text.trim().strip_prefix(open)?.strip_suffix(close);
    let is_list = |inside: &&str| {
        inside.contains(',') && inside.split(',').all(|item| item.trim().chars().count() == 1)
    };
    let listed = || between('{', '}').or(between('(', ')')).filter(is_list);
    let inside = between('[', ']').filter(|_| range(text.trim()).is_none()).or_else(listed)?;
    let signs: Vec<char> = inside.chars().filter(|c| !", |".contains(*c)).take(256).collect();
    let (mut members, mut rest) = (Vec::new(), &signs[..]);
    while let [first, others @ ..] = rest {
        let (last, after) = match others {
            ['-', last, after @ ..] if first < last && last.is_ascii() => (last, after),
            _ => (first, others),
        };
        members.push(*first..=*last);
        rest = after;
    }
    (!members.is_empty() && signs.len() < 256 && signs[0] != '^').then_some(members)
}

fn looks_like_a_choice(text: &str) -> bool {
    let has_operator = text.contains(['+', '|', '*', ';', ',', ' ', '/', '[', '(', '^', '=']);
    (has_operator && text.contains(char::is_alphanumeric)) || symbols::range(text).is_some()
}
