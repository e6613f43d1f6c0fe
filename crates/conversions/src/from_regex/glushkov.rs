//! Glushkov's recipe: a state for each position of a symbol, meaning "this one was just read".
//!
//! Each part has the positions that can come first and last in its words. A concatenation lets the
//! right's first follow the left's last, and a star its own first follow its own last. That can make
//! quadratically many moves, which count against the limit.

use automata_core::{Alphabet, Label, Limit, LimitError, Names, Nfa, StateId, Transition};
use automata_regex_syntax::Regex;

use super::step::{Position, Step};
use super::walk::{Event, Place, joined, labels, pop, walk};
use crate::Trace;
use crate::assembly::Assembly;
use crate::closure::sorted;

pub(super) fn build(
    regex: &Regex,
    alphabet: &Alphabet,
    trace: &mut Trace<Step>,
) -> Result<Nfa, LimitError> {
    if trace.is_recording() {
        let positions = positions(regex, alphabet, trace)?;
        trace.record(|| Step::Positions(positions))?;
    }
    let mut assembly = Assembly::new(alphabet, trace.limits());
    let start = assembly.add_state()?;
    let mut glushkov = Glushkov { assembly, trace, parts: Vec::new(), labels: vec![Vec::new()] };
    walk(regex, alphabet, |event, place| glushkov.apply(event, place))?;

    let Ends { first, mut last, nullable } = pop(&mut glushkov.parts);
    glushkov.connect(&[start], &first)?;
    let Glushkov { assembly, trace, labels, .. } = glushkov;
    trace
        .record(|| Step::First { moves: moves(&[start], &first, &labels), first: sorted(first) })?;
    trace.record(|| Step::Last { last: sorted(last.iter().copied()), nullable })?;
    last.extend(nullable.then_some(start));
    Ok(assembly.finish(&[start], &last, Names::numbered("q")))
}

fn positions(
    regex: &Regex,
    alphabet: &Alphabet,
    trace: &Trace<Step>,
) -> Result<Vec<Position>, LimitError> {
    let mut positions = Vec::new();
    walk(regex, alphabet, |event, place| {
        if let Event::Symbols(&[symbol, ..]) = event {
            trace.limits().check(Limit::Drawn, positions.len() + 2)?;
            let state = StateId::new(positions.len() + 1);
            positions.push(Position { part: place.part(), symbol, state });
        }
        Ok(())
    })?;
    Ok(positions)
}

/// How the words of a part can begin and end.
#[derive(Default)]
struct Ends {
    first: Vec<StateId>,
    last: Vec<StateId>,
    nullable: bool,
}

struct Glushkov<'t> {
    assembly: Assembly,
    trace: &'t mut Trace<Step>,
    parts: Vec<Ends>,
    /// For each state, what the moves into it read.
    labels: Vec<Vec<Label>>,
}

impl Glushkov<'_> {
    fn apply(&mut self, event: Event<'_>, place: Place<'_>) -> Result<(), LimitError> {
        let part = match event {
            Event::Symbols(symbols) => {
                let state = self.assembly.add_state()?;
                self.labels.push(labels(symbols).collect());
                Ends { first: vec![state], last: vec![state], nullable: false }
            }
            Event::Epsilon => Ends { nullable: true, ..Ends::default() },
            Event::EmptySet => Ends::default(),
            Event::Union => {
                let (right, left) = (pop(&mut self.parts), pop(&mut self.parts));
                Ends {
                    first: joined(left.first, right.first),
                    last: joined(left.last, right.last),
                    nullable: left.nullable || right.nullable,
                }
            }
            Event::Concat => {
                let (right, left) = (pop(&mut self.parts), pop(&mut self.parts));
                self.follow(place, &left.last, &right.first)?;
                Ends {
                    first: if left.nullable { joined(left.first, right.first) } else { left.first },
                    last: if right.nullable { joined(left.last, right.last) } else { right.last },
                    nullable: left.nullable && right.nullable,
                }
            }
            Event::Star => {
                let inner = pop(&mut self.parts);
                self.follow(place, &inner.last, &inner.first)?;
                Ends { nullable: true, ..inner }
            }
            Event::Open | Event::Then => return Ok(()),
        };
        self.parts.push(part);
        Ok(())
    }

    fn follow(
        &mut self,
        place: Place<'_>,
        last: &[StateId],
        first: &[StateId],
    ) -> Result<(), LimitError> {
        if last.is_empty() || first.is_empty() {
            return Ok(());
        }
        self.connect(last, first)?;
        self.trace.record(|| Step::Follow {
            part: place.part(),
            last: sorted(last.iter().copied()),
            first: sorted(first.iter().copied()),
            moves: moves(last, first, &self.labels),
        })
    }

    fn connect(&mut self, from: &[StateId], to: &[StateId]) -> Result<(), LimitError> {
        self.assembly.check_room(0, from.len().saturating_mul(to.len()))?;
        to.iter().try_for_each(|&to| {
            self.labels[to.index()]
                .iter()
                .try_for_each(|&label| self.assembly.connect(from, label, &[to]))
        })
    }
}

/// The moves that [`Glushkov::connect`] adds, sorted.
fn moves(from: &[StateId], to: &[StateId], labels: &[Vec<Label>]) -> Vec<Transition> {
    let into = |&to: &StateId| {
        labels[to.index()]
            .iter()
            .flat_map(move |&label| from.iter().map(move |&from| Transition { from, label, to }))
    };
    let mut moves: Vec<Transition> = to.iter().flat_map(into).collect();
    moves.sort_unstable();
    moves
}
