//! Which states matter: those that a run can reach, and those from which it can still accept.

use crate::id::StateId;
use crate::nfa::Nfa;

impl Nfa {
    /// For each state, whether some word leads to it from a start state.
    pub fn reachable(&self) -> Vec<bool> {
        flood(self.state_count(), self.starts().iter().copied(), |state| {
            self.moves(state).iter().map(|m| m.to)
        })
    }

    /// For each state, whether some word leads from it to an accepting state. The others are dead.
    pub fn live(&self) -> Vec<bool> {
        let mut offsets: Vec<u32> = vec![0; self.state_count() + 1];
        for m in &self.moves {
            offsets[m.to.index()] += 1;
        }
        for index in 0..self.state_count() {
            offsets[index + 1] += offsets[index];
        }
        let mut sources: Vec<StateId> = vec![StateId::new(0); self.move_count()];
        for t in self.transitions() {
            offsets[t.to.index()] -= 1;
            sources[offsets[t.to.index()] as usize] = t.from;
        }
        flood(self.state_count(), self.accepting(), |state| {
            let index = state.index();
            sources[offsets[index] as usize..offsets[index + 1] as usize].iter().copied()
        })
    }
}

fn flood<I: Iterator<Item = StateId>>(
    count: usize,
    seeds: impl Iterator<Item = StateId>,
    neighbours: impl Fn(StateId) -> I,
) -> Vec<bool> {
    let mut seen: Vec<bool> = vec![false; count];
    let mut queue: Vec<StateId> = seeds.collect();
    for state in &queue {
        seen[state.index()] = true;
    }
    let mut next = 0;
    while let Some(&state) = queue.get(next) {
        next += 1;
        queue
            .extend(neighbours(state).filter(|to| !std::mem::replace(&mut seen[to.index()], true)));
    }
    seen
}
