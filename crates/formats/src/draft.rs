//! An automaton while it is being read: the rules that all formats share.
//!
//! Every state, symbol and move of every reader passes through here, so the limits, the declared
//! alphabet a given start state and the guard against accidental symbols are each enforced
//! once.

use std::borrow::Cow;

use automata_core::{Alphabet, Label, Limit, Names, NfaBuilder, StateId};
use automata_diagnostic::{Diagnostic, Kind};
use automata_regex_syntax::may_be_empty_word;
use rustc_hash::FxHashMap;

use crate::decode::MAX_INPUT_BYTES;
use crate::diagnostic::{ReadError, Result, broken, cite, suggest};
use crate::document::{Body, Document, Format, Point};
use crate::guard::{Guard, how_to_accept};
use crate::source::Source;
use crate::token;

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
    has_accepting: bool,
    guard: Guard,
    /// How many different symbols have been read, where none are declared.
    symbol_count: usize,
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
            has_accepting: false,
            guard: Guard::default(),
            symbol_count: 0,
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

    /// The declared alphabet, or else the expected one. It settles doubts.
    pub(crate) fn known(&self) -> Option<&Alphabet> {
        self.alphabet().or(self.source.options.expected_alphabet.as_ref())
    }

    /// Whether Σ is known and does not hold the symbol.
    pub(crate) fn lacks(&self, symbol: &str) -> bool {
        self.known().is_some_and(|known| known.id(symbol).is_none())
    }

    /// Whether no known Σ vouches for the symbol.
    pub(crate) fn is_unvouched(&self, symbol: &str) -> bool {
        self.known().is_none_or(|known| known.id(symbol).is_none())
    }

    /// Warns of symbols that may be an accident. The message will go on to give Σ.
    pub(crate) fn doubt(&mut self, at: &str, message: &str, hint: &str) {
        self.guard.doubt(self.source, at, message, hint);
    }

    pub(crate) fn warn_of_no_accepting(&self, hint: &str) {
        let warning =
            Diagnostic::warning("no state is marked as accepting, so the language is empty");
        self.source.add_warning(warning.with_hint(hint).with_kind(Kind::NeedsAccepting));
    }

    /// Warns if every symbol is also a state's name, as when triples are (from, to, symbol).
    pub(crate) fn question_order_of_triples(&mut self) {
        let is_state =
            |symbol: &String| self.find(symbol).is_some() && symbol.parse::<u64>().is_err();
        if !self.guard.first_symbols().is_empty() && self.guard.first_symbols().iter().all(is_state)
        {
            let hint = "write each move as state, symbol, target; or declare the alphabet";
            self.doubt("", "the names of states are read as symbols too", hint);
        }
    }

    pub(crate) fn has_start(&self) -> bool {
        !self.starts.is_empty()
    }

    pub(crate) fn has_accepting(&self) -> bool {
        self.has_accepting
    }

    pub(crate) fn state_count(&self) -> usize {
        self.builder.state_count()
    }

    /// The state that the file refers to by `key`.
    pub(crate) fn find(&self, key: &str) -> Option<StateId> {
        self.ids.get(key).copied()
    }

    /// Lets the file refer to a state by another key too, unless that is taken.
    pub(crate) fn add_key(&mut self, key: Cow<'a, str>, state: StateId) {
        self.ids.entry(key).or_insert(state);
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
        self.has_accepting = true;
    }

    /// Records where the author drew a state, if that is a place at all.
    pub(crate) fn set_position(&mut self, state: StateId, x: &str, y: &str, y_grows: f64) {
        let number = |text: &str| text.trim().parse::<f64>().ok().filter(|value| value.abs() < 1e9);
        if let (Some(x), Some(y)) = (number(x), number(y)) {
            self.place(state, Point { x, y: y * y_grows });
        }
    }

    pub(crate) fn place(&mut self, state: StateId, point: Point) {
        self.positions.resize(self.state_count(), None);
        self.positions[state.index()] = Some(point);
    }

    /// The label for an unquoted symbol that stands alone, where `∈` or `e` may be meant as ε.
    pub(crate) fn lone_label(&mut self, symbol: &str, at: &str) -> Result<Label> {
        if may_be_empty_word(symbol) && self.lacks(symbol) {
            return Ok(Label::EPSILON);
        }
        let before = self.symbol_count;
        let label = self.label(symbol, at)?;
        if self.symbol_count > before && self.is_unvouched(symbol) {
            self.guard.examine(self.source, at, symbol);
        }
        Ok(label)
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
        self.symbol_count = self.symbol_count.max(label.symbol().map_or(0, |id| id.index() + 1));
        check_symbols(self.source, at, self.symbol_count)?;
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
        if let Some(list) = self.source.options.accept.as_deref().filter(|_| !self.has_accepting) {
            self.accept_from_options(list)?;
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
        self.named(wanted).ok_or_else(|| self.not_named(wanted, "to start in"))
    }

    fn accept_from_options(&mut self, list: &str) -> Result<()> {
        if let Some(state) = self.named(list) {
            self.accept(state);
            return Ok(());
        }
        let typed = Source::new(list, self.source.options);
        token::names(&typed, token::strip_braces(list).unwrap_or(list), |name| {
            let state =
                self.named(&name.text).ok_or_else(|| self.not_named(&name.text, "to accept in"))?;
            self.accept(state);
            Ok(())
        })
    }

    /// The state that a user means, by the name that it shows or else by its key.
    fn named(&self, wanted: &str) -> Option<StateId> {
        let shown = self.names.iter().position(|name| name == wanted).map(StateId::new);
        shown.or_else(|| self.find(wanted))
    }

    fn not_named(&self, wanted: &str, purpose: &str) -> ReadError {
        let message = format!("there is no state {} {purpose}", cite(wanted));
        broken(message).hint(self.suggest(wanted, "name a state of this file"))
    }

    pub(crate) fn finish_as(mut self, format: Format, names: Names) -> Document {
        for &start in &self.starts {
            self.builder.add_start(start);
        }
        if !self.positions.is_empty() {
            self.positions.resize(self.state_count(), None);
        }
        if let Some(hint) = how_to_accept(format).filter(|_| !self.has_accepting) {
            self.warn_of_no_accepting(hint);
        }
        let nfa = self.builder.build(names);
        self.guard.report(self.source, nfa.alphabet());
        let is_declared = self.alphabet.is_some() || self.alphabet_is_listed;
        let declared = is_declared.then(|| nfa.alphabet().clone());
        let document = Document::new(Body::Automaton(nfa), format, declared);
        Document { positions: self.positions, ..document }
    }
}
