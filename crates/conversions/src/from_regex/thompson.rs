//! Thompson's recipe: every part has one start with no arrow in and one end with no arrow out.
//!
//! A concatenation merges the left's end with the right's start. That start is the first state that
//! the right operand asks for, so it is known from the outset to be one that will go. The steps show
//! it under a spare id, while the automaton is built with the state that it merges into.

use automata_core::{Alphabet, LimitError, Names, Nfa, StateId, SymbolId, Transition};
use automata_regex_syntax::Regex;

use super::step::{Build, Rule, Step};
use super::walk::{Event, Place, labels, pop, walk};
use crate::Trace;
use crate::assembly::Assembly;

pub(super) fn build(
    regex: &Regex,
    alphabet: &Alphabet,
    trace: &mut Trace<Step>,
) -> Result<Nfa, LimitError> {
    let mut state_count = 0;
    walk(regex, alphabet, |event, _| {
        match event {
            Event::Concat => state_count -= 1,
            Event::Open | Event::Then => {}
            _ => state_count += 2,
        }
        Ok(())
    })?;
    let assembly = Assembly::new(alphabet, trace.limits());
    assembly.check_room(state_count, 0)?;
    let mut thompson = Thompson {
        assembly,
        trace,
        parts: Vec::new(),
        opened: Vec::new(),
        state_count,
        merges_into: Vec::new(),
        next_merges: false,
    };
    walk(regex, alphabet, |event, place| thompson.apply(event, place))?;
    let (start, end) = pop(&mut thompson.parts);
    Ok(thompson.assembly.finish(&[start], &[end], Names::numbered("q")))
}

struct Thompson<'t> {
    assembly: Assembly,
    trace: &'t mut Trace<Step>,
    /// The start and end of each finished part.
    parts: Vec<(StateId, StateId)>,
    /// The start states of the unions and stars that are still being built.
    opened: Vec<StateId>,
    /// The size of the result, which is the first spare id.
    state_count: usize,
    /// For each spare id, the state of the result that it becomes.
    merges_into: Vec<StateId>,
    /// Whether the next start state is that of a right operand.
    next_merges: bool,
}

impl Thompson<'_> {
    fn apply(&mut self, event: Event<'_>, place: Place<'_>) -> Result<(), LimitError> {
        match event {
            Event::Symbols(symbols) => self.leaf(Rule::reading(symbols), symbols, place)?,
            Event::Epsilon => self.leaf(Rule::Epsilon, &[], place)?,
            Event::EmptySet => self.leaf(Rule::EmptySet, &[], place)?,
            Event::Open => self.new_start().map(|start| self.opened.push(start))?,
            Event::Then => self.next_merges = true,
            Event::Union => {
                let ((right, right_end), (left, left_end)) =
                    (pop(&mut self.parts), pop(&mut self.parts));
                let (start, end) = (pop(&mut self.opened), self.assembly.add_state()?);
                let moves = [(start, left), (start, right), (left_end, end), (right_end, end)];
                self.add(Rule::Union, &[], place, (start, end), &moves)?;
            }
            Event::Star => {
                let (inner, inner_end) = pop(&mut self.parts);
                let (start, end) = (pop(&mut self.opened), self.assembly.add_state()?);
                let moves = [(start, inner), (start, end), (inner_end, inner), (inner_end, end)];
                self.add(Rule::Star, &[], place, (start, end), &moves)?;
            }
            Event::Concat => {
                let ((gone, end), (start, kept)) = (pop(&mut self.parts), pop(&mut self.parts));
                self.add(Rule::Merge { kept, gone }, &[], place, (start, end), &[])?;
            }
        }
        Ok(())
    }

    fn leaf(
        &mut self,
        rule: Rule,
        symbols: &[SymbolId],
        place: Place<'_>,
    ) -> Result<(), LimitError> {
        let ends = (self.new_start()?, self.assembly.add_state()?);
        self.add(rule, symbols, place, ends, (rule != Rule::EmptySet).then_some(ends).as_slice())
    }

    fn new_start(&mut self) -> Result<StateId, LimitError> {
        match self.parts.last() {
            Some(&(_, left_end)) if std::mem::take(&mut self.next_merges) => {
                self.merges_into.push(left_end);
                Ok(StateId::new(self.state_count + self.merges_into.len() - 1))
            }
            _ => self.assembly.add_state(),
        }
    }

    /// Finishes a part: makes its moves, and records the rule.
    fn add(
        &mut self,
        rule: Rule,
        symbols: &[SymbolId],
        place: Place<'_>,
        (start, end): (StateId, StateId),
        moves: &[(StateId, StateId)],
    ) -> Result<(), LimitError> {
        let moves = moves.iter().flat_map(|&(from, to)| {
            labels(symbols).map(move |label| Transition { from, label, to })
        });
        for Transition { from, label, to } in moves.clone() {
            let spare = from.index().checked_sub(self.state_count);
            self.assembly.connect(
                &[spare.map_or(from, |at| self.merges_into[at])],
                label,
                &[to],
            )?;
        }
        self.parts.push((start, end));
        self.trace.record(|| {
            Step::Build(Build {
                part: place.part(),
                rule,
                states: if let Rule::Merge { .. } = rule { Vec::new() } else { vec![start, end] },
                moves: moves.collect(),
                start,
                accepting: vec![end],
            })
        })
    }
}
