//! The states and arrows of a `.fa` file.

use std::borrow::Cow;

use automata_core::{Alphabet, Label, StateId};
use rustc_hash::FxHashSet;

use super::generalised;
use super::outline::{Entry, Outline};
use crate::definition::Definition;
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format};
use crate::draft::{Draft, check_states};
use crate::key::Key;
use crate::line::{Line, lines, not_understood, split_double_arrow};
use crate::source::Source;
use crate::symbols;
use crate::table::{Setting, Table};
use crate::token::{self, Token};

/// Each keeps a parsed regex.
const MAX_DOUBLE_ARROWS: usize = 10_000;
const ARROW_FORM: &str = "write an arrow as `p -> q: a`, with `ε` for the empty word";

pub(super) fn read<'a>(
    source: &Source<'a>,
    outline: &Outline<'a>,
    declared: Option<Alphabet>,
) -> Result<Document> {
    read_own_notation(source, outline, declared.clone()).or_else(|error| {
        let definition = Definition::find(source).filter(|definition| definition.is_fixture);
        definition.ok_or(error)?.read(source, declared, Format::Fa)
    })
}

/// Arrows or a table, as opposed to equations or triples.
fn read_own_notation<'a>(
    source: &Source<'a>,
    outline: &Outline<'a>,
    declared: Option<Alphabet>,
) -> Result<Document> {
    if let Some(entry) = outline.all(Key::Transitions).find(|entry| !entry.value.is_empty()) {
        let error = source.error(entry.value, "the transitions belong on the following lines");
        return Err(error.hint(ARROW_FORM));
    }
    let mut draft = Draft::new(source, declared);
    declare_states(&mut draft, outline)?;
    let mut double = Vec::new();
    match (outline.first_other, outline.first_arrow) {
        (None, _) => double = read_arrows(&mut draft, outline)?,
        (Some(line), Some(_)) => return Err(not_understood(source, line)),
        (Some(line), None) => {
            let table = Table::find(source, Setting::Fixture);
            table.ok_or_else(|| not_understood(source, line))?.read_into(&mut draft)?;
        }
    }
    let mut document = mark_states(draft, outline)?;
    generalised::add(source, &mut document, &double)?;
    Ok(document)
}

/// Reads the single arrows, and returns the double ones.
fn read_arrows<'a>(
    draft: &mut Draft<'_, 'a>,
    outline: &Outline<'a>,
) -> Result<Vec<generalised::Arrow<'a>>> {
    let source = draft.source;
    let mut arrows = Arrows::default();
    for line in lines(source.text) {
        if let Line::Arrow(line) = line {
            arrows.read(draft, line)?;
        }
    }
    arrows.refuse_ambiguous_words(source)?;
    if outline.all(Key::Accept).next().is_none() && source.options.accept.is_none() {
        let at = outline.all(Key::Accepts).next().map_or(&source.text[..0], |entry| entry.name);
        source.warn(at, || {
            let message = "there is no `accept:` line, so no state accepts";
            (message.into(), "list the accepting states there, or leave it empty".into())
        });
    }
    Ok(arrows.double)
}

/// The inside of a list that is one name in braces, which may be a set as in a 5-tuple.
fn as_set(list: &str) -> Option<(Token<'_>, &str)> {
    let whole = token::name(list).ok()?.filter(|name| name.raw.len() == list.len())?;
    Some((whole, token::strip_braces(list)?))
}

fn declare_states<'a>(draft: &mut Draft<'_, 'a>, outline: &Outline<'a>) -> Result<()> {
    let first_source = outline.first_arrow.and_then(|line| token::name(line).ok()?);
    for entry in outline.all(Key::States) {
        let is_a_state =
            |whole: &Token<'_>| first_source.as_ref().is_some_and(|s| s.text == whole.text);
        let set = as_set(entry.value).filter(|(whole, _)| !is_a_state(whole));
        let list = set.map_or(entry.value, |(_, inside)| inside);
        token::names(draft.source, list, |name| draft.state(name.text, name.raw).map(drop))?;
    }
    if outline.all(Key::States).next().is_some() {
        draft.close_states();
    }
    Ok(())
}

/// Reads `start:` and `accept:`, last of all, when it is known which names are on arrows.
fn mark_states<'a>(mut draft: Draft<'_, 'a>, outline: &Outline<'a>) -> Result<Document> {
    let has_arrows = draft.state_count() > 0;
    for entry in outline.all(Key::Start) {
        if matches!(entry.value, "{}" | "∅") {
            draft.allow_no_start();
        }
        marked(&mut draft, entry, has_arrows, Draft::add_start)?;
    }
    for entry in outline.all(Key::Accept) {
        marked(&mut draft, entry, has_arrows, Draft::accept)?;
    }
    draft.finish(Format::Fa, "add a line such as `start: q0`")
}

fn marked<'s, 'a>(
    draft: &mut Draft<'s, 'a>,
    entry: &Entry<'a>,
    has_arrows: bool,
    mark: fn(&mut Draft<'s, 'a>, StateId),
) -> Result<()> {
    let list = match as_set(entry.value) {
        Some((_, inside)) if inside.is_empty() || matches!(entry.name, "S" | "F") => inside,
        Some((whole, inside)) if draft.find(&whole.text).is_none() => inside,
        _ if entry.value == "∅" && draft.find("∅").is_none() => "",
        _ => entry.value,
    };
    token::names(draft.source, list, |name| {
        let is_new = draft.find(&name.text).is_none();
        let state = draft.state(name.text.clone(), name.raw)?;
        if is_new && has_arrows {
            draft.source.warn(name.raw, || {
                let hint = draft.suggest(&name.text, "declare it on a `states:` line");
                (format!("the state {} is on no arrow", cite(&name.text)), hint)
            });
        }
        mark(draft, state);
        Ok(())
    })
}

/// Buffers for one arrow after another, and the symbols that no alphabet vouches for.
#[derive(Default)]
struct Arrows<'a> {
    sources: Vec<StateId>,
    targets: Vec<StateId>,
    labels: Vec<Label>,
    double: Vec<generalised::Arrow<'a>>,
    undeclared: FxHashSet<Cow<'a, str>>,
    undeclared_words: Vec<&'a str>,
}

impl<'a> Arrows<'a> {
    fn read(&mut self, draft: &mut Draft<'_, 'a>, line: &'a str) -> Result<()> {
        let source = draft.source;
        let double = split_double_arrow(line);
        let rest = states(draft, double.map_or(line, |(before, _)| before), &mut self.sources)?;
        let after_arrow =
            double.map(|(_, after)| after).or(token::strip_arrow(rest)).unwrap_or(rest);
        if !after_arrow.contains(':') && !after_arrow.trim().is_empty() {
            let end = &line[line.len()..];
            return Err(source.error(end, "this arrow has no `:` and symbol").hint(ARROW_FORM));
        }
        let rest = states(draft, after_arrow, &mut self.targets)?;
        if self.targets.is_empty() {
            return Err(source.error(rest, "this arrow leads to no state").hint(ARROW_FORM));
        }
        let Some(list) = rest.strip_prefix(':') else {
            return Err(source.error(rest, "a `:` should follow the target").hint(ARROW_FORM));
        };
        let targets = &after_arrow[..after_arrow.len() - rest.len()];
        if self.targets.len() > 1 && !targets.contains(',') {
            let error = source.error(targets.trim(), "this is one name with a space, or several");
            return Err(error.hint("put one name in double quotes, or commas between several"));
        }
        if double.is_some() {
            return self.keep_double(source, list.trim());
        }
        self.read_labels(draft, list)?;
        for &from in &self.sources {
            for &to in &self.targets {
                self.labels.iter().try_for_each(|&label| draft.add_move(from, label, to, line))?;
            }
        }
        Ok(())
    }

    fn keep_double(&mut self, source: &Source<'_>, regex: &'a str) -> Result<()> {
        if regex.is_empty() {
            return Err(source
                .error(regex, "this arrow has no regex")
                .hint("write it as in `p => q: a*b`"));
        }
        if self.double.len() + self.sources.len() * self.targets.len() > MAX_DOUBLE_ARROWS {
            let message =
                format!("the file has more than the limit of {MAX_DOUBLE_ARROWS} double arrows");
            return Err(source.over_limit(regex, message).hint("use single arrows"));
        }
        for &from in &self.sources {
            self.double.extend(self.targets.iter().map(|&to| generalised::Arrow {
                from,
                to,
                regex,
            }));
        }
        Ok(())
    }

    fn read_labels(&mut self, draft: &mut Draft<'_, 'a>, list: &'a str) -> Result<()> {
        let source = draft.source;
        self.labels.clear();
        refuse_union_sign(draft, list.trim())?;
        symbols::items(source, list, |item| {
            if draft.alphabet().is_none() {
                self.note_undeclared(source, &item)?;
            }
            symbols::expand(draft, &item, item.raw, &mut self.labels)
        })?;
        if self.labels.is_empty() {
            let hint = "write `ε` for the empty word, and \",\" or \"|\" for those symbols";
            return Err(source.error(list, "this arrow reads no symbol").hint(hint));
        }
        Ok(())
    }

    fn note_undeclared(&mut self, source: &Source<'_>, item: &Token<'a>) -> Result<()> {
        if !symbols::is_literal(item) {
            let range = symbols::range(&item.text).into_iter().flatten();
            self.undeclared.extend(range.map(|c| c.to_string().into()));
            return Ok(());
        }
        let is_word = !item.is_quoted && item.raw.chars().nth(1).is_some();
        if !self.undeclared.insert(item.text.clone()) || !is_word {
            return Ok(());
        }
        self.undeclared_words.push(item.raw);
        let is_operator = |c: char| "*+∪;()[]{}Σ‘’".contains(c);
        let hint = if item.raw.starts_with('#') || item.raw.starts_with("//") {
            "a comment begins with a `#` that has a space on each side"
        } else if item.raw.starts_with('\'') {
            "write a symbol bare, or in double quotes"
        } else if item.raw.contains(is_operator) && item.raw.contains(char::is_alphanumeric) {
            "`->` takes a list such as `a, b`, and `=>` a regex; put one odd symbol in double quotes"
        } else {
            return Ok(());
        };
        Err(source
            .error(item.raw, format!("{} does not look like a symbol", cite(item.raw)))
            .hint(hint))
    }

    fn refuse_ambiguous_words(&self, source: &Source<'_>) -> Result<()> {
        for word in &self.undeclared_words {
            if let Some(parts) = symbols::parts_of(word, |part| self.undeclared.contains(part)) {
                let (message, hint) = symbols::describe_ambiguous(word, &parts);
                return Err(source.error(word, message).hint(hint));
            }
        }
        Ok(())
    }
}

/// Reads the states at the beginning of `text`, and returns the rest.
fn states<'a>(
    draft: &mut Draft<'_, 'a>,
    text: &'a str,
    into: &mut Vec<StateId>,
) -> Result<&'a str> {
    into.clear();
    token::leading_names(draft.source, text, |name| {
        into.push(draft.state(name.text, name.raw)?);
        check_states(draft.source, name.raw, into.len())
    })
}

/// With spaces alone between symbols, `0 + 1` would be three of them.
fn refuse_union_sign(draft: &Draft<'_, '_>, list: &str) -> Result<()> {
    let mut inner = list.split_whitespace();
    inner.next();
    inner.next_back();
    let sign = inner.find(|sign| matches!(*sign, "+" | "∪" | "or") && !draft.declares(sign));
    let Some(sign) = sign.filter(|_| !list.contains([',', '"'])) else { return Ok(()) };
    let error = draft.source.error(sign, format!("{} could be a symbol or a choice", cite(sign)));
    Err(error.hint("put commas between the symbols, as in `a, b`"))
}
