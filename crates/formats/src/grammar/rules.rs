//! From the rules of a linear grammar, in whatever syntax, to an automaton.
//!
//! Right-linear, `A → wB` is a path from A to B. Left-linear, `A → Bw` is a path from B to A, and
//! the start variable accepts. The rules are kept until the end, when the direction is known.

use std::borrow::Cow;
use std::ops::Range;

use automata_core::{Label, StateId};

use crate::diagnostic::{Result, broken};
use crate::document::{Document, Format};
use crate::draft::{Draft, max_moves, too_many};

const FORM: &str =
    "a regular grammar has only rules such as A -> aB, or only rules such as A -> Ba";

pub(crate) struct Rules<'s, 'a> {
    pub draft: Draft<'s, 'a>,
    rules: Vec<Rule<'a>>,
    terminals: Vec<Label>,
    is_left_linear: Option<bool>,
}

struct Rule<'a> {
    left: StateId,
    variable: Option<StateId>,
    terminals: Range<usize>,
    at: &'a str,
}

impl<'s, 'a> Rules<'s, 'a> {
    pub(crate) fn new(draft: Draft<'s, 'a>) -> Self {
        Self { draft, rules: Vec::new(), terminals: Vec::new(), is_left_linear: None }
    }

    /// Begins a rule for `left`, whose right side follows piece by piece.
    pub(crate) fn begin(&mut self, left: StateId, at: &'a str) -> Result<()> {
        let end = self.terminals.len();
        self.rules.push(Rule { left, variable: None, terminals: end..end, at });
        self.check_size(at)
    }

    pub(crate) fn terminal(&mut self, symbol: &str, at: &str) -> Result<()> {
        let label = self.draft.label(symbol, at)?;
        let Some(rule) = self.rules.last_mut().filter(|_| !label.is_epsilon()) else {
            return Ok(());
        };
        self.terminals.push(label);
        rule.terminals.end += 1;
        if rule.variable.is_some() {
            self.lean(true)?;
        }
        self.check_size(at)
    }

    pub(crate) fn variable(&mut self, variable: StateId) -> Result<()> {
        let Some(rule) = self.rules.last_mut() else { return Ok(()) };
        if rule.variable.replace(variable).is_some() {
            let error =
                self.draft.source.error(rule.at, "the grammar is not linear: two variables");
            return Err(error.hint(FORM));
        }
        if rule.terminals.is_empty() { Ok(()) } else { self.lean(false) }
    }

    /// Notes on which side of its terminals the last rule has its variable.
    fn lean(&mut self, is_left: bool) -> Result<()> {
        if *self.is_left_linear.get_or_insert(is_left) == is_left {
            return Ok(());
        }
        let at = self.rules.last().map_or("", |rule| rule.at);
        let message = "the grammar is neither right-linear nor left-linear";
        Err(self.draft.source.error(at, message).hint(FORM))
    }

    fn check_size(&self, at: &str) -> Result<()> {
        // A rule takes the memory of four moves.
        let limit = max_moves(self.draft.source) / 4;
        if self.rules.len().max(self.terminals.len()) > limit {
            return Err(too_many(self.draft.source, at, limit, "rules or terminals"));
        }
        Ok(())
    }

    /// The automaton, where the first variable that was named starts.
    pub(crate) fn finish(self, format: Format) -> Result<Document> {
        let Self { mut draft, rules, terminals, is_left_linear } = self;
        if draft.state_count() == 0 {
            return Err(broken("the grammar has no rules").hint(FORM));
        }
        let first = StateId::new(0);
        let is_left_linear = is_left_linear == Some(true);
        // Where words end, or in a left-linear grammar where they begin.
        let mut outer = None;
        for Rule { left, variable, terminals: range, at } in rules {
            if variable.is_none() && range.is_empty() && !is_left_linear {
                draft.accept(left);
                continue;
            }
            let name = Cow::Borrowed(if is_left_linear { "start" } else { "end" });
            let other = match variable.or(outer) {
                Some(state) => state,
                None => *outer.insert(draft.add_named(name, at)?),
            };
            let (from, to) = if is_left_linear { (other, left) } else { (left, other) };
            draft.add_path(from, &terminals[range], to, at)?;
        }
        let (start, accepting) =
            if is_left_linear { (outer, Some(first)) } else { (Some(first), outer) };
        let start = start.map_or_else(|| draft.add_named("start".into(), ""), Ok)?;
        draft.add_start(start);
        accepting.into_iter().for_each(|state| draft.accept(state));
        draft.finish(format, FORM)
    }
}
