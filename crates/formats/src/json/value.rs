//! Walking through JSON.
//!
//! Values stay slices of the input until they are visited, so no tree is built and every error
//! has its place.

use std::borrow::Cow;
use std::fmt;

use serde::Deserializer as _;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde_json::Deserializer;
use serde_json::value::RawValue;

use crate::diagnostic::{ErrorKind, ReadError, Result, cite};
use crate::document::Point;
use crate::draft::check_states;
use crate::source::{Source, offset_in};
use crate::token::skip_comments;

pub(super) const FORM: &str =
    r#"write {"start": ["p"], "accept": ["q"], "transitions": [["p", "a", "q"]]}"#;

pub(super) struct Field<'a> {
    /// The key in lower case, without `_`, `-` and spaces.
    pub name: String,
    pub key: &'a str,
    pub value: &'a str,
}

pub(super) struct Object<'a>(pub Vec<Field<'a>>);

impl<'a> Object<'a> {
    /// The fields of a value, which has none unless it is an object.
    pub(super) fn of(source: &Source<'_>, value: &'a str) -> Result<Self> {
        let mut fields = Vec::new();
        if value.starts_with('{') {
            each_child(source, value, |key, value| {
                let key = key.unwrap_or(value);
                let name = scalar(source, key)?.replace(['_', '-', ' '], "").to_lowercase();
                fields.push(Field { name, key, value });
                // No object of ours has nearly so many keys, whatever the limit.
                check_states(source, key, fields.len().saturating_sub(1000))
            })?;
        }
        Ok(Self(fields))
    }

    /// The value of the first of these names, a list with spaces, that the object has.
    pub(super) fn get(&self, names: &str) -> Option<&'a str> {
        names
            .split(' ')
            .find_map(|name| Some(self.0.iter().find(|field| field.name == name)?.value))
    }

    pub(super) fn is_set(&self, names: &str) -> bool {
        matches!(self.get(names), Some("true" | "1" | "\"true\""))
    }

    pub(super) fn position(&self) -> Option<Point> {
        let number = |name| self.get(name)?.parse().ok().filter(|value: &f64| value.abs() < 1e9);
        Some(Point { x: number("x")?, y: number("y")? })
    }
}

/// The one value in `text`, checked for its syntax.
pub(super) fn whole_value<'a>(source: &Source<'_>, text: &'a str) -> Result<&'a str> {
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

/// A string's text, or a number as it is written.
pub(super) fn scalar<'a>(source: &Source<'_>, value: &'a str) -> Result<Cow<'a, str>> {
    let text = match value.as_bytes()[0] {
        b'"' if !value.contains('\\') => Some(value[1..value.len() - 1].into()),
        b'"' => serde_json::from_str::<String>(value).ok().map(Cow::Owned),
        b'-' | b'0'..=b'9' => Some(value.into()),
        _ => None,
    };
    text.ok_or_else(|| source.error(value, format!("{} is not a name", cite(value))).hint(FORM))
}

/// Visits the items of an array, or the keys and values of an object.
pub(super) fn each_child<'a>(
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
