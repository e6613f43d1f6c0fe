//! What state elimination reports.

use automata_core::{Nfa, StateId};
use automata_regex_syntax::Regex;

use super::gnfa::Gnfa;

/// One step of state elimination.
///
/// They come in this order: perhaps `Replace`; `Begin`; for each state `Mark`, perhaps `FoldLoop`,
/// every `Bypass` and `Remove`; `Done`; perhaps `Rewrite`. [`Gnfa::apply`] replays them, and the
/// language is the same after each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The shortest regex came from another automaton for the language. Later steps are about it.
    Replace {
        /// The other automaton.
        automaton: Nfa,
        /// What it is.
        source: Source,
    },
    /// The generalised NFA.
    Begin(Gnfa),
    /// This state goes next.
    Mark {
        /// The state.
        state: StateId,
        /// Whether no path from start to accept passes through it, so that it is simply removed.
        useless: bool,
    },
    /// The state's loop is gone, and its star ends the label of each arrow coming in.
    FoldLoop {
        /// The state.
        state: StateId,
        /// The loop's label.
        label: Regex,
        /// The arrows coming in.
        arrows: Vec<Folded>,
    },
    /// The way `from → state → to` gets an arrow of its own, which is a loop if `from` is `to`.
    Bypass {
        /// The state that is passed by.
        state: StateId,
        /// Where the arrow starts.
        from: StateId,
        /// Where it ends.
        to: StateId,
        /// The label of `from → state`, with the loop folded in.
        incoming: Regex,
        /// The label of `state → to`.
        outgoing: Regex,
        /// The label that `from → to` had, if there was such an arrow.
        existing: Option<Regex>,
        /// `existing | incoming outgoing`, tidied.
        label: Regex,
    },
    /// The state and its arrows are gone.
    Remove {
        /// The state.
        state: StateId,
    },
    /// Only start and accept are left.
    Done {
        /// The label of the one arrow, or `∅` if there is none.
        regex: Regex,
    },
    /// The regex was rewritten to a shorter one for the same language, which is the result.
    Rewrite {
        /// The regex of `Done`.
        before: Regex,
        /// The result.
        after: Regex,
    },
}

/// An arrow into a state whose loop was folded into it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Folded {
    /// Where the arrow starts.
    pub from: StateId,
    /// Its old label.
    pub before: Regex,
    /// That and then the loop's star, tidied.
    pub after: Regex,
}

/// Which automaton stands in for the given one. None of them has a dead state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Source {
    /// The minimal DFA.
    Minimal,
    /// The minimal DFA of the reversed language, with its arrows turned round.
    Reversed,
    /// An NFA on the minimal DFA's states: moves that add no word were added, and then moves that
    /// no word needs were taken away.
    Thinned,
    /// The same done to the minimal DFA of the reversed language, and the arrows turned round.
    ReversedThinned,
}

impl Gnfa {
    /// Makes the change that a step of this automaton's elimination reports.
    pub fn apply(&mut self, step: &Step) {
        match step {
            Step::Begin(gnfa) => self.clone_from(gnfa),
            Step::FoldLoop { state, arrows, .. } => {
                self.unset(*state, *state);
                arrows.iter().for_each(|arrow| self.set(arrow.from, *state, arrow.after.clone()));
            }
            Step::Bypass { from, to, label, .. } => self.set(*from, *to, label.clone()),
            Step::Remove { state } => self.remove(*state),
            Step::Replace { .. } | Step::Mark { .. } | Step::Done { .. } | Step::Rewrite { .. } => {
            }
        }
    }
}
