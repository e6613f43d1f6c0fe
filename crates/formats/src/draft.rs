//! An automaton while it is being read: the rules that all formats share.
//!
//! Every state, symbol and move of every reader passes through here, so the limits, the declared
//! alphabet and a given start state are each enforced once.

use std::borrow::Cow;

use automata_core::{Alphabet, Label, Limit, Names, NfaBuilder, StateId};
use automata_diagnostic::Kind;
use rustc_hash::FxHashMap;

use crate::diagnostic::{Result, broken, cite, suggest};
use crate::source::Source;
use crate::{Body, Document, Format, MAX_INPUT_BYTES, Point, ReadError};

/// The moves that each permitted state pays for, which keeps the default within 400 MB.
const MOVES_PER_STATE: usize = 16;
/// A low limit on states must not forbid a small automaton a large alphabet.
const LEAST_MOVES: usize = 1 << 20;
/// As many symbols as Unicode has characters, nearly.
pub(crate) const MAX_SYMBOLS: usize = 1 << 20;
/// In bytes. A symbol is stored several times over.
pub(crate) const LONGEST_SYMBOL: usize = 256;

pub(crate) struct Draft<'s, 'a> {
    pub source: &'s Source<'a>,
    builder: NfaBuilder,
    ids: FxHashMap<Cow<'a, str>, StateId>,
    names: Vec<Cow<'a, str>>,
    name_bytes: usize,
    states_are_declared: bool,
    alphabet: Option<Alphabet>,
    alphabet_is_listed: bool,
    starts: Vec<StateId>,
    may_lack_start: bool,
    positions: Vec<Option<Point>>,
    helpers: usize,
    max_moves: usize,
}

/// The most moves, or other small items, that one input may hold.
pub(crate) fn max_moves(source: &Source<'_>) -> usize {
    let states = source.options.limits.get(Limit::States);
    states.saturating_mul(MOVES_PER_STATE).clamp(LEAST_MOVES, u32::MAX as usize)
}

/// The error for more of `what` than a `limit` that grows with the limit on states.
pub(crate) fn too_many(source: &Source<'_>, at: &str, limit: usize, what: &str) -> ReadError {
    let message = format!("the file has more than the limit of {limit} {what}");
    source.over_states(at, message)
}

/// Fails if an input has more states than the limit.
pub(crate) fn check_states(source: &Source<'_>, at: &str, count: usize) -> Result<()> {
    let checked = source.options.limits.check(Limit::States, count);
    checked.map_err(|over| too_many(source, at, over.value(), "states"))
}

/// Fails if an input has more different symbols than any alphabet needs.
pub(crate) fn check_symbols(source: &Source<'_>, at: &str, count: usize) -> Result<()> {
    if count <= MAX_SYMBOLS {
        return Ok(());
    }
    let message = format!("the file has more than the limit of {MAX_SYMBOLS} symbols");
    Err(source.over_limit(at, message).hint("use a smaller alphabet"))
}

pub(crate) fn check_symbol_length(source: &Source<'_>, at: &str, symbol: &str) -> Result<()> {
    if symbol.len() <= LONGEST_SYMBOL {
        return Ok(());
    }
    let message = format!("this symbol is longer than the limit of {LONGEST_SYMBOL} bytes");
    Err(source.over_limit(at, message).hint("a label is one symbol, or a list with commas"))
}

impl<'s, 'a> Draft<'s, 'a> {
    /// A draft over the alphabet of the options, or else the one that the file `declares`.
    pub(crate) fn new(source: &'s Source<'a>, declares: Option<Alphabet>) -> Self {
        let alphabet = source.alphabet(declares);
        Self {
            source,
            builder: alphabet.as_ref().map_or_else(NfaBuilder::new, NfaBuilder::over),
            ids: FxHashMap::default(),
            names: Vec::new(),
            name_bytes: 0,
            states_are_declared: false,
            alphabet,
            alphabet_is_listed: false,
            starts: Vec::new(),
            may_lack_start: false,
            positions: Vec::new(),
            helpers: 0,
            max_moves: max_moves(source),
        }
    }

    pub(crate) fn alphabet(&self) -> Option<&Alphabet> {
        self.alphabet.as_ref()
    }

    /// The file lists its symbols as it goes, as a table's header does, which declares them too.
    pub(crate) fn mark_alphabet_listed(&mut self) {
        self.alphabet_is_listed = true;
    }

    pub(crate) fn declares(&self, symbol: &str) -> bool {
        self.alphabet().is_some_and(|alphabet| alphabet.id(symbol).is_some())
    }

    pub(crate) fn state_count(&self) -> usize {
        self.builder.state_count()
    }

    /// The state that the file refers to by `key`.
    pub(crate) fn find(&self, key: &str) -> Option<StateId> {
        self.ids.get(key).copied()
    }

    /// From now on, a new name is an error.
    pub(crate) fn close_states(&mut self) {
        self.states_are_declared = true;
    }

    /// The state of this name, which is added unless the states are declared.
    pub(crate) fn state(&mut self, name: Cow<'a, str>, at: &str) -> Result<StateId> {
        match self.find(&name) {
            Some(state) => Ok(state),
            None if self.states_are_declared => {
                Err(self.unknown(&name, at, "add it to the declared states"))
            }
            None => self.add_keyed(name.clone(), name, at),
        }
    }

    pub(crate) fn unknown(&self, name: &str, at: &str, otherwise: &str) -> ReadError {
        let message = format!("there is no state {}", cite(name));
        self.source.error(at, message).hint(self.suggest(name, otherwise))
    }

    /// A hint with the state whose name is nearest to `name`.
    pub(crate) fn suggest(&self, name: &str, otherwise: &str) -> String {
        suggest(name, self.names.iter().map(|name| &**name), otherwise)
    }

    /// Adds a state that the file refers to by `key`. Its name need not be unique.
    pub(crate) fn add_keyed(
        &mut self,
        key: Cow<'a, str>,
        name: Cow<'a, str>,
        at: &str,
    ) -> Result<StateId> {
        let state = self.add_named(name, at)?;
        self.ids.insert(key, state);
        Ok(state)
    }

    /// Adds a state that the file cannot refer to.
    pub(crate) fn add_named(&mut self, name: Cow<'a, str>, at: &str) -> Result<StateId> {
        // One default label in DOT can name every node.
        self.name_bytes += name.len();
        if self.name_bytes > MAX_INPUT_BYTES / 2 {
            let error = self.source.over_limit(at, "the states' names are over the limit on size");
            return Err(error.hint("use shorter names"));
        }
        self.names.push(name);
        self.add_nameless(at)
    }

    /// Adds a state whose name comes with [`finish_as`](Self::finish_as).
    #[inline]
    pub(crate) fn add_nameless(&mut self, at: &str) -> Result<StateId> {
        check_states(self.source, at, self.state_count() + 1)?;
        Ok(self.builder.add_state())
    }

    pub(crate) fn add_start(&mut self, state: StateId) {
        if self.starts.len() > 2 * self.state_count() {
            self.starts.sort_unstable();
            self.starts.dedup();
        }
        self.starts.push(state);
    }

    /// The file says in so many words that no state starts.
    pub(crate) fn allow_no_start(&mut self) {
        self.may_lack_start = true;
    }

    #[inline]
    pub(crate) fn accept(&mut self, state: StateId) {
        self.builder.set_accepting(state, true);
    }

    /// Records where the author drew a state, if that is a place at all.
    pub(crate) fn set_position(&mut self, state: StateId, x: &str, y: &str, y_grows: f64) {
        let number = |text: &str| text.trim().parse::<f64>().ok().filter(|value| value.abs() < 1e9);
        if let (Some(x), Some(y)) = (number(x), number(y)) {
            self.positions.resize(self.state_count(), None);
            self.positions[state.index()] = Some(Point { x, y: y * y_grows });
        }
    }

    /// The label for a symbol, which must be in a declared alphabet. `""` is the empty word.
    pub(crate) fn label(&mut self, symbol: &str, at: &str) -> Result<Label> {
        if let Some(alphabet) = self.alphabet()
            && !symbol.is_empty()
            && alphabet.id(symbol).is_none()
        {
            let error = self.source.error(at, format!("{} is not in the alphabet", cite(symbol)));
            return Err(error.hint(suggest(
                symbol,
                alphabet.names(),
                "add it to the declared alphabet",
            )));
        }
        check_symbol_length(self.source, at, symbol)?;
        let label = self.builder.symbol(symbol);
        check_symbols(self.source, at, label.symbol().map_or(0, |id| id.index() + 1))?;
        Ok(label)
    }

    #[inline]
    pub(crate) fn add_move(
        &mut self,
        from: StateId,
        label: Label,
        to: StateId,
        at: &str,
    ) -> Result<()> {
        if self.builder.move_count() >= self.max_moves {
            return Err(too_many(self.source, at, self.max_moves, "moves"));
        }
        self.builder.add_move(from, label, to);
        Ok(())
    }

    /// Adds moves that read `word`, through new states `m1`, `m2`, … if it has several symbols.
    pub(crate) fn add_path(
        &mut self,
        mut from: StateId,
        word: &[Label],
        to: StateId,
        at: &str,
    ) -> Result<()> {
        let (&last, others) = word.split_last().unwrap_or((&Label::EPSILON, &[]));
        for &label in others {
            self.helpers += 1;
            let middle = self.add_named(format!("m{}", self.helpers).into(), at)?;
            self.add_move(from, label, middle, at)?;
            from = middle;
        }
        self.add_move(from, last, to, at)
    }

    /// The document. `how_to_start` tells how this format marks a start state.
    pub(crate) fn finish(mut self, format: Format, how_to_start: &str) -> Result<Document> {
        let must_start = !self.may_lack_start || self.source.options.start.is_some();
        if self.starts.is_empty() && must_start {
            let start = self.start_from_options(how_to_start)?;
            self.starts.push(start);
        }
        self.ids = FxHashMap::default();
        let names = Names::listed(std::mem::take(&mut self.names));
        let is_ordered =
            self.states_are_declared || matches!(format, Format::Table | Format::Grammar);
        Ok(self.finish_as(format, if is_ordered { names } else { names.unordered() }))
    }

    fn start_from_options(&self, how_to_start: &str) -> Result<StateId> {
        let Some(wanted) = &self.source.options.start else {
            let error = broken("there is no start state").with_kind(Kind::NeedsStart);
            return Err(error.hint(how_to_start));
        };
        let named = self.names.iter().position(|name| name == wanted).map(StateId::new);
        named.or_else(|| self.find(wanted)).ok_or_else(|| {
            let message = format!("there is no state {} to start in", cite(wanted));
            broken(message).hint(self.suggest(wanted, "name a state of this file"))
        })
    }

    pub(crate) fn finish_as(mut self, format: Format, names: Names) -> Document {
        for &start in &self.starts {
            self.builder.add_start(start);
        }
        if !self.positions.is_empty() {
            self.positions.resize(self.state_count(), None);
        }
        let nfa = self.builder.build(names);
        let is_declared = self.alphabet.is_some() || self.alphabet_is_listed;
        let declared = is_declared.then(|| nfa.alphabet().clone());
        let document = Document::new(Body::Automaton(nfa), format, declared);
        Document { positions: self.positions, ..document }
    }
}
