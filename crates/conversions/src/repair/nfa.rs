//! The edits of an NFA, which is taken as a sorted list of facts that can each be added or removed.

use automata_core::{Label, Names, Nfa, NfaBuilder, StateId, SymbolId, Transition};

use super::beam::{self, Space};
use super::edit::Edit;
use super::reference::Reference;
use super::sample::{Places, Sample};

/// With more possible moves than this, only removals and flips are tried.
const MOST_ADDITIONS: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Move(Transition),
    Accepts(StateId),
    /// A state that the answer did not have.
    New(StateId),
}

pub(super) fn edits(reference: &Reference, answer: &Nfa) -> Option<(Vec<Edit>, bool)> {
    let moves = answer.transitions().map(Fact::Move);
    let facts: Vec<Fact> = moves.chain(answer.accepting().map(Fact::Accepts)).collect();
    let mut space = Nfas { answer, facts: facts.clone(), reached: Vec::new() };
    let (mut toggled, is_fewest) = beam::search(&mut space, facts, reference, answer)?;
    toggled.sort_by_key(|fact| !matches!(fact, Fact::New(_)));
    let edits = toggled.into_iter().map(|fact| match fact {
        Fact::Move(old) if space.is_given(fact) => Edit::RemoveMove(old),
        Fact::Move(new) => Edit::AddMove(new),
        Fact::Accepts(state) => Edit::Flip(state),
        Fact::New(state) => Edit::AddState { state, accepting: false, moves: Vec::new() },
    });
    Some((edits.collect(), is_fewest))
}

struct Nfas<'a> {
    answer: &'a Nfa,
    facts: Vec<Fact>,
    /// Room for the places at which each state is active.
    reached: Vec<Places>,
}

impl Nfas<'_> {
    fn is_given(&self, fact: Fact) -> bool {
        self.facts.binary_search(&fact).is_ok()
    }

    fn state_count(&self, draft: &[Fact]) -> usize {
        match draft.last() {
            Some(Fact::New(state)) => state.index() + 1,
            _ => self.answer.state_count(),
        }
    }
}

impl Space for Nfas<'_> {
    type Item = Fact;
    type Edit = Fact;

    /// Only a removal can cure a word that is wrongly accepted, and only an addition any other. As
    /// edits may come in any order, one kind is enough at a time.
    fn edits(&self, draft: &[Fact], too_many: bool) -> Vec<Fact> {
        let removals = draft.iter().rev().copied().filter(|&fact| self.is_given(fact));
        if too_many {
            return removals.collect();
        }
        let (count, alphabet) = (self.state_count(draft), self.answer.alphabet());
        let states = (0..count).map(StateId::new);
        let mut edits = vec![Fact::New(StateId::new(count))];
        edits.extend(states.clone().map(Fact::Accepts));
        if (count * count).saturating_mul(alphabet.len()) <= MOST_ADDITIONS {
            for label in alphabet.ids().map(Label::from).chain([Label::EPSILON]) {
                // The newest state comes first, since it is of use only once a move leads to it.
                for to in states.clone().rev() {
                    let sources = states.clone().filter(|&from| from != to || !label.is_epsilon());
                    edits.extend(sources.map(|from| Fact::Move(Transition { from, label, to })));
                }
            }
        }
        edits.retain(|&fact| draft.binary_search(&fact).is_err() && !self.is_given(fact));
        // The sample may have missed a word that is wrongly accepted.
        edits.extend(removals);
        edits
    }

    fn apply(&self, draft: &[Fact], fact: Fact, out: &mut Vec<Fact>) -> bool {
        draft.clone_into(out);
        match draft.binary_search(&fact) {
            Ok(index) => _ = out.remove(index),
            Err(index) => out.insert(index, fact),
        }
        true
    }

    fn run(&mut self, draft: &[Fact], sample: &Sample, work: &mut u64) -> Places {
        let count = self.state_count(draft);
        let reached = &mut self.reached;
        reached.clear();
        reached.resize(count, Places::default());
        self.answer.starts().iter().for_each(|start| reached[start.index()] = sample.starts);
        loop {
            let (mut gained, mut accepted) = (Places::default(), Places::default());
            for fact in draft {
                match fact {
                    Fact::Move(t) => {
                        let (from, old) = (reached[t.from.index()], reached[t.to.index()]);
                        let read = |symbol: SymbolId| from.read(&sample.symbols[symbol.index()]);
                        let new = old | t.label.symbol().map_or(from, read);
                        gained = gained | (new ^ old);
                        reached[t.to.index()] = new;
                    }
                    Fact::Accepts(state) => accepted = accepted | reached[state.index()],
                    Fact::New(_) => {}
                }
            }
            *work += 1 + draft.len() as u64;
            if gained.is_empty() {
                return accepted;
            }
        }
    }

    fn nfa(&self, draft: &[Fact]) -> Option<Nfa> {
        let mut builder = NfaBuilder::over(self.answer.alphabet());
        (0..self.state_count(draft)).for_each(|_| _ = builder.add_state());
        self.answer.starts().iter().for_each(|&start| builder.add_start(start));
        for fact in draft {
            match *fact {
                Fact::Move(t) => builder.add_move(t.from, t.label, t.to),
                Fact::Accepts(state) => builder.set_accepting(state, true),
                Fact::New(_) => {}
            }
        }
        Some(builder.build(Names::numbered("q")))
    }

    fn code(fact: Fact) -> u64 {
        match fact {
            Fact::Move(t) => {
                let label = t.label.symbol().map_or(2, |symbol| 3 + symbol.index() as u64);
                label << 32 | (t.from.index() as u64) << 16 | t.to.index() as u64
            }
            Fact::Accepts(state) => state.index() as u64,
            Fact::New(state) => 1 << 32 | state.index() as u64,
        }
    }
}
