//! Sipser's recipe: glue the parts with ε-moves, and let each have any number of accepting states.

use automata_core::{Alphabet, LimitError, Names, Nfa, StateId, SymbolId};
use automata_regex_syntax::Regex;

use super::step::{Build, Rule, Step};
use super::walk::{Event, Place, joined, labels, pop, walk};
use crate::Trace;
use crate::assembly::{Assembly, between};
use crate::closure::sorted;

pub(super) fn build(
    regex: &Regex,
    alphabet: &Alphabet,
    trace: &mut Trace<Step>,
) -> Result<Nfa, LimitError> {
    let assembly = Assembly::new(alphabet, trace.limits());
    let mut sipser = Sipser { assembly, trace, parts: Vec::new(), opened: Vec::new() };
    walk(regex, alphabet, |event, place| sipser.apply(event, place))?;
    let whole = pop(&mut sipser.parts);
    Ok(sipser.assembly.finish(&[whole.start], &whole.accepting, Names::numbered("q")))
}

struct Fragment {
    start: StateId,
    accepting: Vec<StateId>,
}

/// What a rule adds: states, and a move from each of some states to each of some others.
#[derive(Default)]
struct Added<'a> {
    states: &'a [StateId],
    from: &'a [StateId],
    to: &'a [StateId],
    /// What the moves read; with none, the empty word.
    symbols: &'a [SymbolId],
}

struct Sipser<'t> {
    assembly: Assembly,
    trace: &'t mut Trace<Step>,
    parts: Vec<Fragment>,
    /// The start states of the unions and stars that are still being built.
    opened: Vec<StateId>,
}

impl Sipser<'_> {
    fn apply(&mut self, event: Event<'_>, place: Place<'_>) -> Result<(), LimitError> {
        let part = match event {
            Event::Symbols(symbols) => {
                let (start, end) = (self.assembly.add_state()?, self.assembly.add_state()?);
                let added = Added { states: &[start, end], from: &[start], to: &[end], symbols };
                self.add(Rule::reading(symbols), place, added, start, &[&[end]])?;
                Fragment { start, accepting: vec![end] }
            }
            Event::Epsilon => self.one_state(Rule::Epsilon, place)?,
            Event::EmptySet => self.one_state(Rule::EmptySet, place)?,
            Event::Union => self.union(place)?,
            Event::Concat => self.concat(place)?,
            Event::Star => self.star(place)?,
            Event::Open => return self.assembly.add_state().map(|start| self.opened.push(start)),
            Event::Then => return Ok(()),
        };
        self.parts.push(part);
        Ok(())
    }

    fn one_state(&mut self, rule: Rule, place: Place<'_>) -> Result<Fragment, LimitError> {
        let start = self.assembly.add_state()?;
        let accepting = Vec::from_iter((rule == Rule::Epsilon).then_some(start));
        self.add(
            rule,
            place,
            Added { states: &[start], ..Added::default() },
            start,
            &[&accepting],
        )?;
        Ok(Fragment { start, accepting })
    }

    fn union(&mut self, place: Place<'_>) -> Result<Fragment, LimitError> {
        let (right, left, start) =
            (pop(&mut self.parts), pop(&mut self.parts), pop(&mut self.opened));
        let added = Added {
            states: &[start],
            from: &[start],
            to: &[left.start, right.start],
            symbols: &[],
        };
        let accepting = joined(left.accepting, right.accepting);
        self.add(Rule::Union, place, added, start, &[&accepting])?;
        Ok(Fragment { start, accepting })
    }

    fn concat(&mut self, place: Place<'_>) -> Result<Fragment, LimitError> {
        let (right, left) = (pop(&mut self.parts), pop(&mut self.parts));
        let added = Added { states: &[], from: &left.accepting, to: &[right.start], symbols: &[] };
        self.add(Rule::Link, place, added, left.start, &[&left.accepting, &right.accepting])?;
        self.add(Rule::StopAccepting, place, Added::default(), left.start, &[&right.accepting])?;
        Ok(Fragment { start: left.start, accepting: right.accepting })
    }

    fn star(&mut self, place: Place<'_>) -> Result<Fragment, LimitError> {
        let (Fragment { start: old, mut accepting }, start) =
            (pop(&mut self.parts), pop(&mut self.opened));
        let added = Added { states: &[], from: &accepting, to: &[old], symbols: &[] };
        self.add(Rule::LoopBack, place, added, old, &[&accepting])?;
        accepting.push(start);
        let added = Added { states: &[start], from: &[start], to: &[old], symbols: &[] };
        self.add(Rule::Star, place, added, start, &[&accepting])?;
        Ok(Fragment { start, accepting })
    }

    /// Makes a rule's moves and records it, with the start and accepting states that it leaves.
    fn add(
        &mut self,
        rule: Rule,
        place: Place<'_>,
        Added { states, from, to, symbols }: Added<'_>,
        start: StateId,
        accepting: &[&[StateId]],
    ) -> Result<(), LimitError> {
        labels(symbols).try_for_each(|label| self.assembly.connect(from, label, to))?;
        self.trace.record(|| {
            let from = sorted(from.iter().copied());
            let moves = labels(symbols).flat_map(|label| between(&from, label, to)).collect();
            let (states, accepting) = (states.to_vec(), sorted(accepting.concat()));
            Step::Build(Build { part: place.part(), rule, states, moves, start, accepting })
        })
    }
}
