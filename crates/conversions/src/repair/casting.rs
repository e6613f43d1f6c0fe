//! Repairing a DFA is casting its states in the roles of the minimal DFA's states.
//!
//! In a right DFA, each reachable state behaves as one state of the minimal DFA: its role. So any
//! repair gives a casting, and any casting gives a repair: flip each state that accepts unlike its
//! role, redirect each move that leads to the wrong role, and add a state for each role that no one
//! plays. The dead role needs no player, as a missing move rejects too. The fewest edits are
//! therefore the cheapest casting.

use automata_core::{Label, Nfa, StateId, SymbolId, Transition};

use super::edit::Edit;
use super::reference::Reference;
use super::table::Table;

/// For each state of the answer, its role. A state without one is left unreachable.
pub(super) type Casting = Vec<Option<usize>>;

pub(super) struct Stage {
    pub(super) answer: Table,
    roles: Table,
    /// The role from which nothing is accepted. The live roles are those below it.
    pub(super) dead: usize,
    /// For each symbol, whether the reference has it.
    known: Vec<bool>,
}

impl Stage {
    pub(super) fn new(reference: &Reference, answer: &Nfa) -> Self {
        let alphabet = answer.alphabet();
        let roles = Table::new(reference.minimal(), alphabet);
        let dead = if roles.accepting.contains(&true) { roles.len() } else { 0 };
        let known = alphabet.names().map(|name| reference.alphabet().id(name).is_some()).collect();
        Self { answer: Table::new(answer, alphabet), roles, dead, known }
    }

    pub(super) fn start_role(&self) -> usize {
        self.roles.start
    }

    #[inline]
    pub(super) fn next_role(&self, role: usize, symbol: usize) -> usize {
        if role == self.dead { role } else { self.roles.next(role, symbol).unwrap_or(self.dead) }
    }

    #[inline]
    fn role_accepts(&self, role: usize) -> bool {
        role != self.dead && self.roles.accepting[role]
    }

    #[inline]
    pub(super) fn needs_flip(&self, state: usize, role: usize) -> bool {
        self.answer.accepting[state] != self.role_accepts(role)
    }

    /// Whether the move of a state in this role leads to the wrong role.
    #[inline]
    pub(super) fn strays(
        &self,
        casting: &Casting,
        state: usize,
        role: usize,
        symbol: usize,
    ) -> bool {
        let played = self.answer.next(state, symbol).map_or(Some(self.dead), |to| casting[to]);
        played != Some(self.next_role(role, symbol))
    }

    /// The edits that a casting calls for: new states, and then the rest as words meet them.
    pub(super) fn edits(&self, casting: &Casting) -> Vec<Edit> {
        let mut players: Vec<Option<usize>> = vec![None; self.dead + 1];
        for (state, role) in casting.iter().enumerate().rev() {
            role.iter().for_each(|&role| players[role] = Some(state));
        }
        players[self.dead] = players[self.dead].or_else(|| self.spare_trap(casting));
        let mut walk = Walk { players, roles: casting.clone(), met: Vec::new() };
        let (mut added, mut edits) = (Vec::new(), Vec::new());

        let start = self.answer.start;
        if casting[start] == Some(self.start_role()) {
            walk.meet(start, self.start_role());
        } else {
            edits.push(Edit::MoveStart(StateId::new(walk.player(self.start_role()))));
        }
        let mut done = 0;
        while let Some(&(state, role)) = walk.met.get(done) {
            done += 1;
            let transition = |symbol: usize, to: usize| Transition {
                from: StateId::new(state),
                label: Label::from(SymbolId::new(symbol)),
                to: StateId::new(to),
            };
            let target = |walk: &mut Walk, symbol: usize| {
                let next = self.next_role(role, symbol);
                let has_trap = self.known[symbol] && walk.players[self.dead].is_some();
                (next != self.dead || has_trap).then(|| walk.player(next))
            };
            if state >= casting.len() {
                let moves = (0..self.answer.symbols)
                    .filter_map(|symbol| Some(transition(symbol, target(&mut walk, symbol)?)));
                let (state, accepting) = (StateId::new(state), self.role_accepts(role));
                added.push(Edit::AddState { state, accepting, moves: moves.collect() });
                continue;
            }
            if self.needs_flip(state, role) {
                edits.push(Edit::Flip(StateId::new(state)));
            }
            for symbol in 0..self.answer.symbols {
                let (old, next) = (self.answer.next(state, symbol), self.next_role(role, symbol));
                if old.map_or(Some(self.dead), |to| walk.roles[to]) == Some(next) {
                    old.into_iter().for_each(|to| walk.meet(to, next));
                    continue;
                }
                edits.extend(
                    match (old.map(|to| transition(symbol, to)), target(&mut walk, symbol)) {
                        (Some(old), Some(to)) => Some(Edit::Redirect { old, to: StateId::new(to) }),
                        (Some(old), None) => Some(Edit::RemoveMove(old)),
                        (None, to) => to.map(|to| Edit::AddMove(transition(symbol, to))),
                    },
                );
            }
        }
        added.extend(edits);
        added
    }

    /// A state with no role that rejects and never leaves: the student's own dead state.
    fn spare_trap(&self, casting: &Casting) -> Option<usize> {
        let answer = &self.answer;
        (0..answer.len()).find(|&state| {
            let stays = |symbol| answer.next(state, symbol).is_none_or(|to| to == state);
            casting[state].is_none() && !answer.accepting[state] && (0..answer.symbols).all(stays)
        })
    }
}

/// A breadth-first walk through the repaired DFA.
struct Walk {
    players: Vec<Option<usize>>,
    roles: Casting,
    met: Vec<(usize, usize)>,
}

impl Walk {
    fn meet(&mut self, state: usize, role: usize) {
        self.roles[state] = Some(role);
        if !self.met.contains(&(state, role)) {
            self.met.push((state, role));
        }
    }

    /// The state that a new move into this role leads to, which is itself new if need be.
    fn player(&mut self, role: usize) -> usize {
        let state = *self.players[role].get_or_insert_with(|| {
            self.roles.push(None);
            self.roles.len() - 1
        });
        self.meet(state, role);
        state
    }
}
