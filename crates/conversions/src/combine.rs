//! Union, concatenation, star and power of any automata, by the recipes for regexes.
//!
//! The operands are copied side by side, after the new start state if there is one, and glued with
//! ε-moves. They keep their names; one that is taken gets a prime. The result has the symbols of all
//! operands. Where a recipe says "the start", every start state is meant.

use automata_core::{Alphabet, Label, LimitError, Names, Nfa, StateId, Transition};

use crate::assembly::{Assembly, between};
use crate::rows::widened;
use crate::{Trace, naming};

/// One step of combining automata. States and labels are those of the result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The first step: the operands, or the copies of a power, side by side.
    Operands(Vec<Operand>),
    /// A new start state with ε-moves to the old ones. It accepts in a star, and in A⁰, where it is
    /// the only state.
    NewStart {
        /// The new state.
        state: StateId,
        /// Its moves.
        moves: Vec<Transition>,
    },
    /// Star: ε-moves from each accepting state back to the start.
    LoopBack {
        /// The new moves.
        moves: Vec<Transition>,
    },
    /// Concatenation: ε-moves from the accepting states of an operand to the start of the next.
    Link {
        /// The index of the earlier operand.
        left: usize,
        /// The new moves.
        moves: Vec<Transition>,
    },
    /// Concatenation: the accepting states of the earlier operand stop accepting.
    StopAccepting {
        /// The index of that operand.
        left: usize,
    },
}

/// An operand's copy inside the result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operand {
    /// For each state of the operand, its state in the result.
    pub states: Vec<StateId>,
    /// The copies of its start states.
    pub starts: Vec<StateId>,
    /// The copies of its accepting states.
    pub accepting: Vec<StateId>,
    /// The copies of its moves.
    pub moves: Vec<Transition>,
}

/// An NFA for the words that either automaton accepts.
pub fn union(first: &Nfa, second: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut copies = Copies::new(&[first, second], 1, true, trace)?;
    let starts: Vec<StateId> = (0..2).flat_map(|index| copies.starts(index)).collect();
    let accepting: Vec<StateId> = (0..2).flat_map(|index| copies.accepting(index)).collect();
    copies.start_at(&starts, trace)?;
    Ok(copies.finish(&[NEW_START], &accepting))
}

/// An NFA for a word of the first automaton followed by one of the second.
pub fn concat(first: &Nfa, second: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    Copies::new(&[first, second], 1, false, trace)?.chain(trace)
}

/// An NFA for any number of the automaton's words in a row.
pub fn star(nfa: &Nfa, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut copies = Copies::new(&[nfa], 1, true, trace)?;
    let (starts, mut accepting) = (copies.starts(0), copies.accepting(0));
    copies.assembly.connect(&accepting, Label::EPSILON, &starts)?;
    trace.record(|| Step::LoopBack { moves: epsilon_moves(&accepting, &starts) })?;
    copies.start_at(&starts, trace)?;
    accepting.push(NEW_START);
    Ok(copies.finish(&[NEW_START], &accepting))
}

/// An NFA for exactly `exponent` of the automaton's words in a row. A⁰ is {ε}.
pub fn power(nfa: &Nfa, exponent: usize, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let mut copies = Copies::new(&[nfa], exponent, exponent == 0, trace)?;
    if exponent > 0 {
        return copies.chain(trace);
    }
    copies.start_at(&[], trace)?;
    Ok(copies.finish(&[NEW_START], &[NEW_START]))
}

const NEW_START: StateId = StateId::new(0);

/// The operands, copied into one automaton but not yet glued.
struct Copies<'a> {
    assembly: Assembly,
    /// Each copy's original, and what is added to its ids.
    copies: Vec<(&'a Nfa, usize)>,
    names: Names,
}

impl<'a> Copies<'a> {
    /// Copies each operand `times` times.
    fn new(
        operands: &[&'a Nfa],
        times: usize,
        new_start: bool,
        trace: &mut Trace<Step>,
    ) -> Result<Self, LimitError> {
        let alphabet = Alphabet::new(operands.iter().flat_map(|nfa| nfa.alphabet().names()));
        let mut assembly = Assembly::new(&alphabet, trace.limits());
        let total = |size: fn(&Nfa) -> usize| {
            operands.iter().map(|nfa| size(nfa)).sum::<usize>().saturating_mul(times)
        };
        assembly.check_room(total(|nfa| nfa.state_count().max(1)), total(Nfa::move_count))?;
        if new_start {
            assembly.add_state()?;
        }
        let (mut copies, mut shown) = (Vec::new(), Vec::new());
        let mut offset = usize::from(new_start);
        for &nfa in operands.iter().flat_map(|nfa| std::iter::repeat_n(nfa, times)) {
            let copy = Operand::new(&widened(nfa, &alphabet), offset);
            for _ in &copy.states {
                assembly.add_state()?;
            }
            copy.moves.iter().try_for_each(|t| assembly.connect(&[t.from], t.label, &[t.to]))?;
            copies.push((nfa, offset));
            offset += nfa.state_count();
            shown.extend(trace.is_recording().then_some(copy));
        }
        trace.record(|| Step::Operands(shown))?;
        Ok(Self { assembly, copies, names: names(operands, times, new_start) })
    }

    fn starts(&self, index: usize) -> Vec<StateId> {
        let (nfa, offset) = self.copies[index];
        shifted(nfa.starts().iter().copied(), offset)
    }

    fn accepting(&self, index: usize) -> Vec<StateId> {
        let (nfa, offset) = self.copies[index];
        shifted(nfa.accepting(), offset)
    }

    fn start_at(&mut self, starts: &[StateId], trace: &mut Trace<Step>) -> Result<(), LimitError> {
        self.assembly.connect(&[NEW_START], Label::EPSILON, starts)?;
        trace.record(|| Step::NewStart {
            state: NEW_START,
            moves: epsilon_moves(&[NEW_START], starts),
        })
    }

    /// Concatenates the copies, of which there is at least one.
    fn chain(mut self, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
        let last = self.copies.len() - 1;
        for left in 0..last {
            let (accepting, starts) = (self.accepting(left), self.starts(left + 1));
            self.assembly.connect(&accepting, Label::EPSILON, &starts)?;
            trace.record(|| Step::Link { left, moves: epsilon_moves(&accepting, &starts) })?;
            trace.record(|| Step::StopAccepting { left })?;
        }
        let (starts, accepting) = (self.starts(0), self.accepting(last));
        Ok(self.finish(&starts, &accepting))
    }

    fn finish(self, starts: &[StateId], accepting: &[StateId]) -> Nfa {
        self.assembly.finish(starts, accepting, self.names)
    }
}

impl Operand {
    fn new(nfa: &Nfa, offset: usize) -> Self {
        let shift = |state: StateId| StateId::new(state.index() + offset);
        let moves =
            nfa.transitions().map(|t| Transition { from: shift(t.from), to: shift(t.to), ..t });
        Self {
            states: shifted(nfa.states(), offset),
            starts: shifted(nfa.starts().iter().copied(), offset),
            accepting: shifted(nfa.accepting(), offset),
            moves: moves.collect(),
        }
    }
}

fn shifted(states: impl Iterator<Item = StateId>, offset: usize) -> Vec<StateId> {
    states.map(|state| StateId::new(state.index() + offset)).collect()
}

fn epsilon_moves(from: &[StateId], to: &[StateId]) -> Vec<Transition> {
    between(from, Label::EPSILON, to).collect()
}

/// The names of the copies, after `s` for a new start state.
pub(crate) fn names(operands: &[&Nfa], times: usize, new_start: bool) -> Names {
    let operands: Vec<(Names, usize)> =
        operands.iter().map(|nfa| (nfa.names().clone(), nfa.state_count())).collect();
    let count = times * operands.iter().map(|(_, count)| count).sum::<usize>();
    // The new state is listed last, so that in a clash it is the one to get a prime.
    let listed = naming::lazy(move || {
        let copies = operands.iter().flat_map(|operand| std::iter::repeat_n(operand, times));
        let old = copies.flat_map(|(names, count)| naming::first(names, *count));
        Names::listed(old.chain(["s".to_owned()]))
    });
    Names::computed(move |state| {
        let index = state.index().checked_sub(usize::from(new_start)).unwrap_or(count);
        listed.get(StateId::new(index)).into_owned()
    })
}
