//! Reading JSON: our own form, and the usual other ways to write the same five parts.
//!
//! Values stay slices of the input until they are visited, so no tree is built and every error
//! has its place.

use std::borrow::Cow;
use std::fmt;

use automata_core::{Alphabet, StateId};
use serde::Deserializer as _;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use crate::diagnostic::{Result, cite};
use crate::draft::{Draft, check_symbol_length, check_symbols};
use crate::key::Key;
use crate::source::{Source, first_char, offset_in};
use crate::token::skip_comments;
use crate::{Document, ErrorKind, Format, ReadError, regex, symbols};

const FORM: &str = r#"write {"start": ["p"], "accept": ["q"], "transitions": [["p", "a", "q"]]}"#;

pub(crate) fn read<'a>(source: &Source<'a>, text: &'a str) -> Result<Document> {
    let parts = Parts::of(source, text)?;
    let declared = parts.get(Key::Alphabet).map(|list| alphabet(source, list)).transpose()?;
    let title =
        parts.get(Key::Title).and_then(|title| scalar(source, title).ok()).map(Cow::into_owned);
    let document = match parts.regex() {
        Some(value) => regex::read(source, &scalar(source, value)?, value, declared, Format::Json)?,
        None => automaton(Draft::new(source, declared), &parts)?,
    };
    Ok(Document { title, ..document })
}

fn automaton<'a>(mut draft: Draft<'_, 'a>, parts: &Parts<'a>) -> Result<Document> {
    let source = draft.source;
    if let Some(list) = parts.get(Key::States) {
        each_state(&mut draft, list, |_, _| Ok(()))?;
        draft.close_states();
    }
    if let Some(list) = parts.get(Key::Start) {
        draft.allow_no_start();
        mark_states(&mut draft, list, Draft::add_start)?;
    }
    each_child(source, parts.required(source, Key::Transitions, "transitions")?, |key, value| {
        match key {
            Some(from) => read_row(&mut draft, from, value),
            None => read_transition(&mut draft, value),
        }
    })?;
    let accepting = parts.required(source, Key::Accept, "accept")?;
    mark_states(&mut draft, accepting, Draft::accept)?;
    draft.finish(Format::Json, r#"add "start": ["q0"]"#)
}

/// The values of the keys that we know.
struct Parts<'a> {
    object: &'a str,
    values: Vec<(Key, &'a str)>,
    has_unknown_keys: bool,
}

impl<'a> Parts<'a> {
    fn of(source: &Source<'a>, text: &'a str) -> Result<Self> {
        let mut values: Vec<(Key, &str)> = Vec::new();
        let object = whole_value(source, text)?;
        let (mut repeated, mut has_unknown_keys) = (None, false);
        each_child(source, object, |name, value| {
            let Some(name) = name else { return Ok(()) };
            match Key::named(&scalar(source, name)?) {
                Some(key) if values.iter().all(|(seen, _)| *seen != key) => {
                    values.push((key, value))
                }
                Some(Key::Title) => {}
                None => has_unknown_keys = true,
                Some(_) => repeated = Some(name),
            }
            Ok(())
        })?;
        let parts = Self { object, values, has_unknown_keys };
        let usual = [Key::States, Key::Start, Key::Accept, Key::Transitions];
        if usual.into_iter().filter_map(|key| parts.get(key)).count() < 2 && parts.regex().is_none()
        {
            let error = ReadError::new(ErrorKind::NotAnAutomaton, "this JSON holds no automaton");
            return Err(error.hint(FORM));
        }
        match repeated {
            Some(name) => {
                Err(source.error(name, "this key is given twice").hint("keep one of them"))
            }
            None => Ok(parts),
        }
    }

    fn get(&self, key: Key) -> Option<&'a str> {
        self.values.iter().find(|(own, _)| *own == key).map(|(_, value)| *value)
    }

    /// The regex, if it defines the language. Many a program's settings have such a key among others.
    fn regex(&self) -> Option<&'a str> {
        let is_ours = self.get(Key::Alphabet).is_some() || !self.has_unknown_keys;
        self.get(Key::Regex).filter(|_| is_ours && self.get(Key::Transitions).is_none())
    }

    fn required(&self, source: &Source<'_>, key: Key, name: &str) -> Result<&'a str> {
        let missing =
            || source.error(first_char(self.object), format!("the key \"{name}\" is missing"));
        self.get(key).ok_or_else(|| missing().hint(FORM))
    }
}

/// The one value in `text`, checked for its syntax.
fn whole_value<'a>(source: &Source<'_>, text: &'a str) -> Result<&'a str> {
    let parsed = <&RawValue as serde::Deserialize>::deserialize(&mut Deserializer::from_str(text));
    let value = parsed.map_err(|error| syntax_error(source, text, &error))?.get();
    match skip_comments(&text[value.len()..]) {
        "" => Ok(value),
        rest => Err(source.error(rest, "the JSON goes on after its end").hint("keep one object")),
    }
}

fn syntax_error(source: &Source<'_>, text: &str, error: &serde_json::Error) -> ReadError {
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(text);
    let offset = offset_in(source.text, line).unwrap_or(0) + error.column().saturating_sub(1);
    let described = error.to_string();
    let problem = described.split(" at line ").next().unwrap_or(&described);
    let (message, hint) = match error.is_eof() {
        true => ("the JSON is cut off".into(), "save or copy the file again"),
        false => (
            format!("this is not valid JSON: {problem}"),
            "JSON has double quotes, commas only between items, and no comments",
        ),
    };
    let error = source.error(source.char_at(offset), message).hint(hint);
    let is_ours = ["transitions", "states", "alphabet"].iter().any(|key| text.contains(key));
    if is_ours { error } else { error.with_kind(ErrorKind::NotAnAutomaton) }
}

fn alphabet(source: &Source<'_>, list: &str) -> Result<Alphabet> {
    let mut symbols = Vec::new();
    each_child(source, list, |_, symbol| {
        let text = scalar(source, symbol)?;
        check_symbol_length(source, symbol, &text)?;
        symbols.push(text.into_owned());
        check_symbols(source, symbol, symbols.len())
    })?;
    Ok(Alphabet::new(symbols))
}

fn state<'a>(draft: &mut Draft<'_, 'a>, value: &'a str) -> Result<StateId> {
    draft.state(scalar(draft.source, value)?, value)
}

/// Visits the states of an array, or the one state that stands in its place.
fn each_state<'s, 'a>(
    draft: &mut Draft<'s, 'a>,
    value: &'a str,
    mut visit: impl FnMut(&mut Draft<'s, 'a>, StateId) -> Result<()>,
) -> Result<()> {
    let source = draft.source;
    let mut one = |value| state(draft, value).and_then(|state| visit(draft, state));
    match value {
        "null" => Ok(()),
        _ if value.starts_with('[') => each_child(source, value, |_, item| one(item)),
        _ => one(value),
    }
}

fn mark_states<'s, 'a>(
    draft: &mut Draft<'s, 'a>,
    value: &'a str,
    mark: fn(&mut Draft<'s, 'a>, StateId),
) -> Result<()> {
    each_state(draft, value, |draft, state| {
        mark(draft, state);
        Ok(())
    })
}

fn add_moves<'a>(
    draft: &mut Draft<'_, 'a>,
    from: StateId,
    symbol: &str,
    targets: &'a str,
) -> Result<()> {
    let text = if symbol == "null" { "".into() } else { scalar(draft.source, symbol)? };
    let is_epsilon = symbols::is_epsilon(&text) && !draft.declares(&text);
    let label = draft.label(if is_epsilon { "" } else { &text }, symbol)?;
    each_state(draft, targets, |draft, to| draft.add_move(from, label, to, symbol))
}

/// `"p": {"a": "q", "b": ["p", "q"]}`
fn read_row<'a>(draft: &mut Draft<'_, 'a>, from: &'a str, row: &'a str) -> Result<()> {
    let (source, from) = (draft.source, state(draft, from)?);
    each_child(source, row, |symbol, targets| match symbol {
        Some(symbol) => add_moves(draft, from, symbol, targets),
        None => Err(source.error(row, "this should map each symbol to its targets").hint(FORM)),
    })
}

/// `["p", "a", "q"]` or `{"from": "p", "symbol": "a", "to": "q"}`
fn read_transition<'a>(draft: &mut Draft<'_, 'a>, transition: &'a str) -> Result<()> {
    let source = draft.source;
    let (mut parts, mut count) = ([None; 3], 0);
    each_child(source, transition, |key, value| {
        let index = match key.map(|key| key.trim_matches('"')) {
            None => count,
            Some("from" | "source" | "src" | "state") => 0,
            Some("symbol" | "input" | "read" | "label" | "on") => 1,
            Some("to" | "target" | "dest" | "next") => 2,
            Some(_) => return Ok(()),
        };
        count += 1;
        parts[index.min(2)] = Some(value);
        Ok(())
    })?;
    let ([Some(from), Some(symbol), Some(targets)], 3) = (parts, count) else {
        let error = source.error(transition, "a transition has a state, a symbol and a state");
        return Err(error.hint(r#"write ["p", "a", "q"], with "" for the empty word"#));
    };
    let from = state(draft, from)?;
    add_moves(draft, from, symbol, targets)
}

/// A string's text, or a number as it is written.
fn scalar<'a>(source: &Source<'_>, value: &'a str) -> Result<Cow<'a, str>> {
    let text = match value.as_bytes()[0] {
        b'"' if !value.contains('\\') => Some(value[1..value.len() - 1].into()),
        b'"' => serde_json::from_str::<String>(value).ok().map(Cow::Owned),
        b'-' | b'0'..=b'9' => Some(value.into()),
        _ => None,
    };
    text.ok_or_else(|| source.error(value, format!("{} is not a name", cite(value))).hint(FORM))
}

/// Visits the items of an array, or the keys and values of an object.
fn each_child<'a>(
    source: &Source<'_>,
    value: &'a str,
    visit: impl FnMut(Option<&'a str>, &'a str) -> Result<()>,
) -> Result<()> {
    let mut children = Children { visit, outcome: Ok(()) };
    let parsed = Deserializer::from_str(value).deserialize_any(&mut children);
    children.outcome?;
    parsed.map_err(|_| source.error(value, "an array should stand here").hint(FORM))
}

/// Stops at the first error of `visit`, which serde's error type cannot carry.
struct Children<F> {
    visit: F,
    outcome: Result<()>,
}

impl<'a, F: FnMut(Option<&'a str>, &'a str) -> Result<()>> Visitor<'a> for &mut Children<F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while self.outcome.is_ok()
            && let Some(item) = items.next_element::<&RawValue>()?
        {
            self.outcome = (self.visit)(None, item.get());
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut entries: A) -> Result<(), A::Error> {
        while self.outcome.is_ok()
            && let Some((key, value)) = entries.next_entry::<&RawValue, &RawValue>()?
        {
            self.outcome = (self.visit)(Some(key.get()), value.get());
        }
        Ok(())
    }
}
