//! Leaner NFAs on the states of a minimal DFA.
//!
//! A DFA spends many moves on going back after a mismatch, and each of them lengthens the regex. If
//! every word that `q` accepts is accepted by `p`, then whatever leads to `p` may lead to `q` as
//! well without adding a word. With all such moves added, many others are no longer needed, and
//! they are taken away one by one. Sets of states are bits, and each check has bounded work.

use automata_core::{Dfa, Label, Names, Nfa, NfaBuilder, StateId};
use rustc_hash::FxHashSet;

use super::work::Work;

type Set = u32;

const MOST_SYMBOLS: usize = 64;

/// The most pairs of a DFA state and a set that a check looks at before it gives up.
const LONGEST_CHECK: usize = 400;

/// Something that can be taken away from an NFA.
#[derive(Clone, Copy)]
enum Piece {
    State(usize),
    Move { from: usize, column: usize, to: usize },
    Start(usize),
    Accept(usize),
}

/// An NFA whose language lies inside that of the DFA.
#[derive(Clone)]
pub(super) struct SmallNfa<'a> {
    dfa: &'a Dfa,
    starts: Set,
    accepting: Set,
    /// The targets for each state and column. The symbols come first, then ε.
    targets: Vec<Vec<Set>>,
}

impl<'a> SmallNfa<'a> {
    /// The DFA, which has no dead state, with every move that adds no word.
    ///
    /// `None` if it is too large, or there is no such move.
    pub(super) fn saturated(dfa: &'a Dfa) -> Option<Self> {
        if dfa.state_count() > Set::BITS as usize || dfa.alphabet().len() > MOST_SYMBOLS {
            return None;
        }
        let inside = inclusions(dfa);
        let row = |state: StateId| -> Vec<Set> {
            let next = dfa.alphabet().ids().map(|symbol| dfa.next(state, symbol));
            let moves = next.map(|to| to.map_or(0, |to| inside[to.index()]));
            moves.chain([inside[state.index()] & !(1 << state.index())]).collect()
        };
        inside.iter().any(|set| set.count_ones() > 1).then(|| Self {
            dfa,
            starts: inside[dfa.start().index()],
            accepting: dfa.as_nfa().accepting().map(|state| 1 << state.index()).sum(),
            targets: dfa.as_nfa().states().map(row).collect(),
        })
    }

    /// Takes away all that is not needed. Each `attempt` goes about it in another order.
    pub(super) fn thinned(&self, attempt: u64, work: &mut Work) -> Option<Nfa> {
        work.spend(1)?;
        let mut pieces = self.pieces();
        if attempt > 0 {
            // The library's own shuffle draws other numbers where `usize` has 32 bits.
            let mut random = fastrand::Rng::with_seed(attempt);
            for index in 1..pieces.len() {
                pieces.swap(index, random.u64(..=index as u64) as usize);
            }
        }
        let epsilon = self.epsilon_column();
        // Symbols are what a regex is measured by, so moves that read one go early. Attempts
        // differ in whether whole states go before them, and ε-moves among them.
        pieces.sort_by_key(|piece| match *piece {
            Piece::State(_) if attempt.is_multiple_of(2) => 0,
            Piece::Move { column, .. } if column != epsilon || attempt % 4 >= 2 => 1,
            _ => 2,
        });
        let mut thin = self.clone();
        for piece in pieces {
            work.spend(thin.targets.len())?;
            if let Some(thinner) =
                thin.without(piece).filter(|thinner| thinner.accepts_every_word(work))
            {
                thin = thinner;
            }
        }
        Some(thin.to_nfa())
    }

    fn epsilon_column(&self) -> usize {
        self.dfa.alphabet().len()
    }

    fn moves(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        self.targets.iter().enumerate().flat_map(|(from, row)| {
            let columns = row.iter().enumerate();
            columns.flat_map(move |(column, &set)| members(set).map(move |to| (from, column, to)))
        })
    }

    /// The DFA is numbered from its start outwards, so this lists the moves that go back first.
    fn pieces(&self) -> Vec<Piece> {
        let mut moves: Vec<_> = self.moves().collect();
        moves.sort_by_key(|&(from, _, to)| to as isize - from as isize);
        let states = (0..self.targets.len()).rev().map(Piece::State);
        states
            .chain(moves.into_iter().map(|(from, column, to)| Piece::Move { from, column, to }))
            .chain(members(self.starts).map(Piece::Start))
            .chain(members(self.accepting).map(Piece::Accept))
            .collect()
    }

    /// `None` if the piece is gone already.
    fn without(&self, piece: Piece) -> Option<Self> {
        let mut less = self.clone();
        match piece {
            Piece::State(state) => {
                less.targets[state].fill(0);
                let sets = less.targets.iter_mut().flatten();
                sets.chain([&mut less.starts, &mut less.accepting])
                    .for_each(|set| *set &= !(1 << state));
            }
            Piece::Move { from, column, to } => less.targets[from][column] &= !(1 << to),
            Piece::Start(state) => less.starts &= !(1 << state),
            Piece::Accept(state) => less.accepting &= !(1 << state),
        }
        let same = (less.starts, less.accepting, &less.targets)
            == (self.starts, self.accepting, &self.targets);
        (!same).then_some(less)
    }

    fn step(&self, set: Set, column: usize) -> Set {
        members(set).fold(0, |reached, state| reached | self.targets[state][column])
    }

    fn closure(&self, mut set: Set) -> Set {
        let mut fresh = set;
        while fresh != 0 {
            fresh = self.step(fresh, self.epsilon_column()) & !set;
            set |= fresh;
        }
        set
    }

    fn accepts_every_word(&self, work: &mut Work) -> bool {
        let mut pending = vec![(self.dfa.start(), self.closure(self.starts))];
        let mut seen: FxHashSet<(StateId, Set)> = pending.iter().copied().collect();
        while let Some((state, set)) = pending.pop() {
            let lost = set == 0 || (self.dfa.is_accepting(state) && set & self.accepting == 0);
            if lost || seen.len() > LONGEST_CHECK || work.spend(self.epsilon_column()).is_none() {
                return false;
            }
            let next = self.dfa.alphabet().ids().filter_map(|symbol| {
                Some((self.dfa.next(state, symbol)?, self.closure(self.step(set, symbol.index()))))
            });
            pending.extend(next.filter(|&pair| seen.insert(pair)));
        }
        true
    }

    fn to_nfa(&self) -> Nfa {
        let used = self.targets.iter().flatten().fold(self.starts, |all, set| all | set);
        let id = |state: usize| StateId::new((used & ((1 << state) - 1)).count_ones() as usize);
        let labels: Vec<Label> =
            self.dfa.alphabet().ids().map(Label::from).chain([Label::EPSILON]).collect();
        let mut builder = NfaBuilder::over(self.dfa.alphabet());
        for state in members(used) {
            builder.add_state();
            builder.set_accepting(id(state), self.accepting & (1 << state) != 0);
        }
        members(self.starts).for_each(|state| builder.add_start(id(state)));
        for (from, column, to) in self.moves().filter(|&(from, ..)| used & (1 << from) != 0) {
            builder.add_move(id(from), labels[column], id(to));
        }
        builder.build(Names::numbered("q"))
    }
}

/// For each state, the states whose languages lie inside its own.
fn inclusions(dfa: &Dfa) -> Vec<Set> {
    let states = dfa.as_nfa().states();
    let mut inside: Vec<Set> = vec![Set::MAX; dfa.state_count()];
    loop {
        let holds = |large: StateId, small: StateId| {
            let follows = |symbol| match (dfa.next(large, symbol), dfa.next(small, symbol)) {
                (Some(large), Some(small)) => inside[large.index()] & (1 << small.index()) != 0,
                (_, small) => small.is_none(),
            };
            (dfa.is_accepting(large) || !dfa.is_accepting(small))
                && dfa.alphabet().ids().all(follows)
        };
        let row = |large| states.clone().filter(|&q| holds(large, q)).map(|q| 1 << q.index()).sum();
        let refined: Vec<Set> = states.clone().map(row).collect();
        if refined == inside {
            return inside;
        }
        inside = refined;
    }
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}
