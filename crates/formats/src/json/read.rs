//! Reading JSON: our own form, and the usual other ways to write the same five parts.

use std::borrow::Cow;

use automata_core::{Alphabet, Label, StateId};

use super::editors;
use super::parts::Parts;
use super::value::{FORM, Object, each_child, scalar, whole_value};
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format};
use crate::draft::{Draft, check_symbol_length, check_symbols};
use crate::key::Key;
use crate::source::{Source, first_char};
use crate::{regex, symbols, token};

// The names of the fields of a move, and of a state.
const FROM: &str =
    "from source src state fromstate currentstate current sourcestate statesrcid origin start";
const SYMBOL: &str = "symbol input read label on symbols labels inputs inputsymbol char character letter with event trigger by value";
const TO: &str = "to target dest next tostate tostates nextstate nextstates targets targetstate destination dst statedstid end";
const STARTS: &str =
    "start initial isstart isinitial starting isstarting isstartstate isinitialstate";
const ACCEPTS: &str =
    "final accept accepting isfinal isaccept isaccepting isacceptstate isfinalstate terminal";
const MOVES: &str = "transitions on edges moves next";

pub(crate) fn read<'a>(source: &Source<'a>, text: &'a str) -> Result<Document> {
    let parts = Parts::of(source, whole_value(source, text)?)?;
    let declared = parts.get(Key::Alphabet).map(|list| alphabet(source, list)).transpose()?;
    let title =
        parts.get(Key::Title).and_then(|title| scalar(source, title).ok()).map(Cow::into_owned);
    let document = match (parts.regex(), parts.get(Key::States), parts.get(Key::Transitions)) {
        (Some(value), ..) => {
            regex::read(source, &scalar(source, value)?, value, declared, Format::Json)?
        }
        (None, Some(nodes), Some(links))
            if nodes.contains("\"isAcceptState\"") && parts.get(Key::Start).is_none() =>
        {
            editors::read_designer(source, nodes, links)?
        }
        _ => {
            let is_automatarium = parts.others.get("projecttype").is_some()
                || parts.others.get("config").is_some_and(|config| config.contains("\"FSA\""));
            Reader { draft: Draft::new(source, declared), is_automatarium, has_moves: false }
                .read(&parts)?
        }
    };
    Ok(Document { title, ..document })
}

fn alphabet(source: &Source<'_>, list: &str) -> Result<Alphabet> {
    if list.starts_with('"') {
        let text = scalar(source, list)?;
        let is_list = text.contains([',', ' ']);
        return if is_list {
            symbols::alphabet(source, &text)
        } else {
            Ok(Alphabet::new(text.chars()))
        };
    }
    let mut symbols = Vec::new();
    each_child(source, list, |_, symbol| {
        let text = scalar(source, symbol)?;
        check_symbol_length(source, symbol, &text)?;
        if symbols::is_epsilon(&text) {
            source.warn(symbol, || {
                let message =
                    format!("{} is in the alphabet, so it is read as a symbol", cite(&text));
                (message, "for the empty word, leave it out of the alphabet".into())
            });
        }
        symbols.push(text.into_owned());
        check_symbols(source, symbol, symbols.len())
    })?;
    Ok(Alphabet::new(symbols))
}

/// Visits the items of an array, or the one value that stands in its place.
fn each_item<'a>(
    source: &Source<'_>,
    value: &'a str,
    mut visit: impl FnMut(&'a str) -> Result<()>,
) -> Result<()> {
    if value.starts_with('[') {
        each_child(source, value, |_, item| visit(item))
    } else {
        visit(value)
    }
}

struct Reader<'s, 'a> {
    draft: Draft<'s, 'a>,
    is_automatarium: bool,
    /// Whether any state had a place for its moves.
    has_moves: bool,
}

impl<'a> Reader<'_, 'a> {
    fn read(mut self, parts: &Parts<'a>) -> Result<Document> {
        let source = self.draft.source;
        let count = parts.get(Key::States).and_then(|count| count.parse::<u32>().ok());
        if let Some(states) = parts.get(Key::States).filter(|_| count.is_none()) {
            self.declare_states(states)?;
        }
        if let Some(list) = parts.get(Key::Start) {
            self.draft.allow_no_start();
            self.states(list)?.into_iter().for_each(|state| self.draft.add_start(state));
        }
        match parts.get(Key::Transitions) {
            Some(moves) => self.read_moves(moves, None)?,
            None if self.has_moves => {}
            None => {
                let error =
                    source.error(first_char(parts.text), "the key \"transitions\" is missing");
                return Err(error.hint(FORM));
            }
        }
        parts.epsilon_moves().try_for_each(|moves| self.read_epsilon_moves(moves))?;
        if let Some(list) = parts.get(Key::Accept) {
            self.states(list)?.into_iter().for_each(|state| self.draft.accept(state));
        }
        // A count says that there are so many states, from 0 or from 1, whether or not a move names them.
        let first = count.is_some_and(|count| self.draft.find(&count.to_string()).is_some());
        for number in (0..count.unwrap_or(0)).map(|number| number + u32::from(first)) {
            if self.draft.state_count() < count.unwrap_or(0) as usize {
                self.draft.state(number.to_string().into(), parts.text)?;
            }
        }
        parts.warn_of_unused(&self.draft);
        self.draft.question_order_of_triples();
        self.draft.finish(Format::Json, r#"add "start": ["q0"]"#)
    }

    /// A list of names or of objects, or a map from names to objects. An object may hold its moves.
    fn declare_states(&mut self, states: &'a str) -> Result<()> {
        let source = self.draft.source;
        if !states.contains('{') || states.starts_with('"') {
            self.states(states)?;
            self.draft.close_states();
            return Ok(());
        }
        let mut described = Vec::new();
        each_child(source, states, |key, value| {
            if key.is_none() && !value.starts_with('{') {
                return self.state(value).map(drop);
            }
            let object = Object::of(source, value)?;
            let (state, name) = self.describe_state(key, &object, value)?;
            let is_row = key.is_some()
                && object.0.iter().all(|field| field.value.starts_with(['"', '[']))
                && object.get("type name label id").is_none();
            described.push((
                state,
                name,
                object.get(MOVES).or((is_row && value.starts_with('{')).then_some(value)),
            ));
            Ok(())
        })?;
        described.iter().for_each(|(state, name, _)| self.draft.add_key(name.clone(), *state));
        self.draft.close_states();
        for (state, _, moves) in described {
            self.has_moves |= moves.is_some();
            moves.map(|moves| self.read_moves(moves, Some(state))).transpose()?;
        }
        Ok(())
    }

    fn describe_state(
        &mut self,
        key: Option<&'a str>,
        object: &Object<'a>,
        at: &'a str,
    ) -> Result<(StateId, Cow<'a, str>)> {
        let source = self.draft.source;
        let text = |value: Option<&'a str>| {
            value
                .filter(|text| !matches!(*text, "null" | "\"\""))
                .map(|text| scalar(source, text))
                .transpose()
        };
        let (id, name) =
            (text(key.or(object.get("id key")))?, text(object.get("name label text state"))?);
        let id = id.or(name.clone()).unwrap_or_else(|| self.draft.state_count().to_string().into());
        let name = name.unwrap_or_else(|| {
            if self.is_automatarium { format!("q{id}").into() } else { id.clone() }
        });
        if self.draft.find(&id).is_some() {
            return Err(source
                .error(at, "an earlier state has this id")
                .hint("give each state its own"));
        }
        let state = self.draft.add_keyed(id, name.clone(), at)?;
        let kind = object.get("type").unwrap_or_default().to_lowercase();
        let is = |words: [&str; 2]| {
            words.iter().any(|word| kind.contains(word)) && !kind.contains("non")
        };
        if object.is_set(STARTS) || is(["start", "initial"]) {
            self.draft.add_start(state);
        }
        if object.is_set(ACCEPTS) || is(["final", "accept"]) {
            self.draft.accept(state);
        }
        if let Some(point) = object.position() {
            self.draft.place(state, point);
        }
        Ok((state, name))
    }

    fn state(&mut self, value: &'a str) -> Result<StateId> {
        self.draft.state(scalar(self.draft.source, value)?, value)
    }

    /// The states of an array, or the one that stands in its place.
    fn states(&mut self, value: &'a str) -> Result<Vec<StateId>> {
        let mut states = Vec::new();
        if value != "null" {
            each_item(self.draft.source, value, |item| {
                self.state(item).map(|state| states.push(state))
            })?;
        }
        Ok(states)
    }

    fn labels(&mut self, symbol: &str, at: &str) -> Result<Vec<Label>> {
        match symbol {
            _ if self.is_automatarium => editors::automatarium_labels(&mut self.draft, symbol, at),
            _ if symbols::is_epsilon(symbol) && !self.draft.declares(symbol) => {
                Ok(vec![Label::EPSILON])
            }
            _ => Ok(vec![self.draft.lone_label(symbol, at)?]),
        }
    }

    fn add_moves(&mut self, from: StateId, symbol: &str, at: &str, targets: &'a str) -> Result<()> {
        let labels = self.labels(symbol, at)?;
        for to in self.states(targets)? {
            labels.iter().try_for_each(|&label| self.draft.add_move(from, label, to, at))?;
        }
        Ok(())
    }

    /// A list of moves, or a map from states or else, with `from`, from symbols.
    fn read_moves(&mut self, moves: &'a str, from: Option<StateId>) -> Result<()> {
        let source = self.draft.source;
        each_child(source, moves, |key, value| {
            let Some(key) = key else { return self.read_move(value, from) };
            let text = scalar(source, key)?;
            let is_row =
                value.starts_with('{') || value[1..].trim_start().starts_with(['[', '{', ']']);
            match (from, split_pair(&text)) {
                (Some(from), _) => {
                    let targets = Object::of(source, value)?.get(TO).unwrap_or(value);
                    self.add_moves(from, &text, key, targets)
                }
                (None, Some((name, symbol)))
                    if !is_row || self.draft.find(name).is_some() && value == "[]" =>
                {
                    let from = self.draft.state(name.to_owned().into(), key)?;
                    self.add_moves(from, symbol, key, value)
                }
                (None, _) if is_row => {
                    let from = self.state(key)?;
                    self.read_moves(value, Some(from))
                }
                (None, _) => Err(source
                    .error(value, "this should map each symbol to its targets")
                    .hint(FORM)),
            }
        })
    }

    /// `["p", "a", "q"]` or `{"from": "p", "symbol": "a", "to": "q"}`, less the state if it is `known`.
    fn read_move(&mut self, value: &'a str, known: Option<StateId>) -> Result<()> {
        let source = self.draft.source;
        let [from, symbols, targets] = if value.starts_with('{') {
            let object = Object::of(source, value)?;
            if let Some(more) =
                object.get("pop push write").filter(|more| !matches!(*more, "\"\"" | "null"))
            {
                let error = source.error(
                    more,
                    "this move uses a stack or a tape, which a finite automaton lacks",
                );
                return Err(error.hint(FORM));
            }
            [FROM, SYMBOL, TO].map(|names| object.get(names))
        } else {
            match first_items(source, value)? {
                [symbols, targets, None, _] if known.is_some() => [None, symbols, targets],
                [from, symbols, targets, None] => [from, symbols, targets],
                _ => [None; 3],
            }
        };
        let (Some(from), Some(symbols), Some(targets)) =
            (from.map(|from| self.state(from)).transpose()?.or(known), symbols, targets)
        else {
            let error = source.error(value, "a transition has a state, a symbol and a state");
            return Err(error.hint(r#"write ["p", "a", "q"], with "" for the empty word"#));
        };
        each_item(source, symbols, |symbol| {
            let text = if symbol == "null" { "".into() } else { scalar(source, symbol)? };
            self.add_moves(from, &text, symbol, targets)
        })
    }

    /// `{"p": ["q"]}`, `[["p", "q"]]` or `[{"from": "p", "to": "q"}]`
    fn read_epsilon_moves(&mut self, moves: &'a str) -> Result<()> {
        let source = self.draft.source;
        each_child(source, moves, |key, value| {
            let object = Object::of(source, value)?;
            let ends = match (key, first_items(source, value)?) {
                (Some(from), _) => Some((from, value)),
                (None, [Some(from), Some(to), None, _] | [Some(from), _, Some(to), None]) => {
                    Some((from, to))
                }
                (None, _) => object.get(FROM).zip(object.get(TO)),
            };
            let malformed =
                || source.error(value, "an ε-move has a state and its targets").hint(FORM);
            let (from, targets) = ends.ok_or_else(malformed)?;
            let from = self.state(from)?;
            self.add_moves(from, "", value, targets)
        })
    }
}

/// The first items of a value, if it is an array.
fn first_items<'a>(source: &Source<'_>, value: &'a str) -> Result<[Option<&'a str>; 4]> {
    let (mut items, mut count) = ([None; 4], 0);
    if value.starts_with('[') {
        each_child(source, value, |_, item| {
            items[count.min(3)] = Some(item);
            count += 1;
            Ok(())
        })?;
    }
    Ok(items)
}

/// The state and the symbol of a key such as `p,a` or `('p', 'a')`.
fn split_pair(key: &str) -> Option<(&str, &str)> {
    let inside = key.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(key);
    let (name, symbol) = inside.rsplit_once(',')?;
    Some(
        [name, symbol]
            .map(|part| part.trim().trim_matches(|c| c == '\'' || token::is_quote(c)))
            .into(),
    )
}
