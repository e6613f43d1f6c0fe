//! The way that a word takes through an automaton, for one frame.

use std::collections::{BTreeMap, VecDeque};

use automata_core::{Nfa, StateId, Transition};

use crate::board::Stage;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::wording::say;

/// The way of a word: one accepting run if there is one, and else all its runs.
pub(super) struct Path {
    moves: Vec<Transition>,
    /// Where they end, or get stuck.
    ends: Vec<StateId>,
    is_accepted: bool,
    is_stuck: bool,
}

impl Path {
    pub(super) fn new(nfa: &Nfa, word: &[String]) -> Self {
        type Place = (usize, StateId);
        let mut came_by: BTreeMap<Place, Option<(usize, Transition)>> =
            nfa.starts().iter().map(|&start| ((0, start), None)).collect();
        let mut queue: VecDeque<Place> = came_by.keys().copied().collect();
        let mut moves = Vec::new();
        while let Some((read, from)) = queue.pop_front() {
            if read == word.len() && nfa.is_accepting(from) {
                let back = std::iter::successors(came_by[&(read, from)], |(read, t)| {
                    came_by[&(*read, t.from)]
                });
                return Self {
                    moves: back.map(|(_, t)| t).collect(),
                    ends: vec![from],
                    is_accepted: true,
                    is_stuck: false,
                };
            }
            let next = word.get(read).and_then(|symbol| nfa.alphabet().id(symbol));
            for m in
                nfa.moves(from).iter().filter(|m| m.label.is_epsilon() || m.label.symbol() == next)
            {
                let taken = Transition { from, label: m.label, to: m.to };
                let place = (read + usize::from(!m.label.is_epsilon()), m.to);
                moves.push(taken);
                came_by.entry(place).or_insert_with(|| {
                    queue.push_back(place);
                    Some((read, taken))
                });
            }
        }
        let furthest = came_by.keys().next_back().map_or(0, |place| place.0);
        let ends = came_by.keys().filter(|place| place.0 == furthest).map(|place| place.1);
        Self { moves, ends: ends.collect(), is_accepted: false, is_stuck: furthest < word.len() }
    }

    pub(super) fn draw(&self, stage: &mut Stage) {
        stage.mark_moves(self.moves.iter().copied(), Mark::Source);
        stage.mark(
            self.ends.iter().copied(),
            if self.is_accepted { Mark::Accept } else { Mark::Reject },
        );
    }

    /// How it ends, as the predicate of a sentence about the word.
    pub(super) fn fate(&self, nfa: &Nfa, telling: &Telling) -> Text {
        let fate = match (self.is_accepted, self.is_stuck) {
            (true, _) => "accepted",
            (_, true) => "stuck",
            _ => "rejected",
        };
        let states =
            if self.ends.is_empty() { Text::maths("∅") } else { telling.states(nfa, &self.ends) };
        say!(telling, "repair-fate", fate = fate, states = states)
    }
}
