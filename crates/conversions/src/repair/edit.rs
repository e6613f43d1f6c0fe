//! Edits, and what they make of an answer.

use std::collections::BTreeSet;

use automata_core::{Names, Nfa, NfaBuilder, StateId, Transition};
use automata_regex_syntax::{Kind, Regex};

/// One edit of an automaton. States and labels are those of the repaired automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    /// A DFA's move leads elsewhere.
    Redirect {
        /// The move as it was.
        old: Transition,
        /// Where it leads now.
        to: StateId,
    },
    /// A move is added.
    AddMove(Transition),
    /// A move is removed.
    RemoveMove(Transition),
    /// An accepting state stops accepting, or another starts to.
    Flip(StateId),
    /// A DFA starts in this state instead.
    MoveStart(StateId),
    /// A state is added. In a DFA it brings its acceptance and its own moves along.
    AddState {
        /// The new state.
        state: StateId,
        /// Whether it accepts.
        accepting: bool,
        /// The moves out of it.
        moves: Vec<Transition>,
    },
}

/// An automaton made right.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AutomatonRepair {
    /// The answer, over the reference's symbols too.
    pub answer: Nfa,
    /// The answer after all edits. Its states keep their ids and names, and new ones follow.
    pub repaired: Nfa,
    /// None for a right answer. A state is added before a move of the answer leads to it.
    pub edits: Vec<Edit>,
    /// Whether it is certain that fewer edits would not do.
    pub is_fewest: bool,
}

impl AutomatonRepair {
    pub(super) fn new(answer: Nfa, edits: Vec<Edit>, is_fewest: bool) -> Self {
        let repaired = if edits.is_empty() { answer.clone() } else { apply(&answer, &edits) };
        Self { answer, repaired, edits, is_fewest }
    }

    /// The answer after its first `count` edits, unless a new state is still to come.
    pub fn after(&self, count: usize) -> Option<Nfa> {
        let (made, rest) = self.edits.split_at_checked(count)?;
        let is_whole = !matches!(rest.first(), Some(Edit::AddState { .. }));
        is_whole.then(|| apply(&self.answer, made))
    }
}

fn apply(answer: &Nfa, edits: &[Edit]) -> Nfa {
    let mut moves: BTreeSet<Transition> = answer.transitions().collect();
    let mut accepts: Vec<bool> = answer.states().map(|state| answer.is_accepting(state)).collect();
    let mut names: Vec<String> = answer.states().map(|state| answer.name(state).into()).collect();
    let mut starts = answer.starts().to_vec();
    for edit in edits {
        match edit {
            Edit::Redirect { old, to } => {
                moves.remove(old);
                moves.insert(Transition { to: *to, ..*old });
            }
            Edit::AddMove(added) => _ = moves.insert(*added),
            Edit::RemoveMove(removed) => _ = moves.remove(removed),
            Edit::Flip(state) => accepts[state.index()] ^= true,
            Edit::MoveStart(state) => starts = vec![*state],
            Edit::AddState { accepting, moves: own, .. } => {
                accepts.push(*accepting);
                names.push(fresh_name(&names));
                moves.extend(own);
            }
        }
    }
    let mut builder = NfaBuilder::over(answer.alphabet());
    for accepting in accepts {
        let state = builder.add_state();
        builder.set_accepting(state, accepting);
    }
    starts.into_iter().for_each(|state| builder.add_start(state));
    moves.into_iter().for_each(|t| builder.add_move(t.from, t.label, t.to));
    builder.build(Names::listed(names))
}

/// A name that goes on as the last one does: `q4` after `q3`, `D` after `C`.
fn fresh_name(names: &[String]) -> String {
    let last = names.last().map_or("", String::as_str);
    let is_free = |name: &String| !names.contains(name);
    if let [letter] = *last.as_bytes()
        && letter.is_ascii_alphabetic()
    {
        let later = (letter..).take_while(u8::is_ascii_alphabetic);
        if let Some(name) = later.map(|letter| char::from(letter).to_string()).find(is_free) {
            return name;
        }
    }
    let stem = last.trim_end_matches(|c: char| c.is_ascii_digit());
    let (stem, first) =
        last[stem.len()..].parse::<u32>().map_or(("n", 1), |n| (stem, u64::from(n)));
    (first..).map(|number| format!("{stem}{number}")).find(is_free).expect("numbers do not run out")
}

/// What one edit of a regex may insert, delete or replace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    /// A symbol, `ε`, `∅`, `Σ` or a class.
    Atom(Regex),
    /// The sign of union.
    Union,
    /// A star, a raised plus, a question mark or a power.
    Repeat {
        /// The fewest copies.
        min: usize,
        /// The most, if there is a bound.
        max: Option<usize>,
    },
    /// `|ε`
    EpsilonAlternative,
}

/// What one edit of a regex does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// Inserts a piece, with the parentheses that it needs.
    Insert(Piece),
    /// Deletes a piece.
    Delete(Piece),
    /// Replaces the first piece by the second.
    Replace(Piece, Piece),
    /// Replaces an operator by itself with other parentheses.
    Regroup,
}

/// One edit of a regex.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegexEdit {
    /// What it does.
    pub change: Change,
    /// The whole regex before it.
    pub before: Regex,
    /// The whole regex after it.
    pub after: Regex,
}

impl RegexEdit {
    /// The smallest part that changes, before and after. It is more than a symbol where it can be,
    /// so that it can be found.
    pub fn parts(&self) -> (Regex, Regex) {
        let (mut old, mut new) = (self.before.clone(), self.after.clone());
        loop {
            let (xs, ys) = (old.children(), new.children());
            let join: fn(Vec<Regex>) -> Regex = match (old.kind(), new.kind()) {
                (Kind::Union(_), Kind::Union(_)) => Regex::union,
                (Kind::Concat(_), Kind::Concat(_)) | (Kind::Star(_), Kind::Star(_)) => {
                    Regex::concat
                }
                _ => return (old, new),
            };
            let mut front = xs.iter().zip(ys).take_while(|(x, y)| x == y).count();
            let ends = xs[front..].iter().rev().zip(ys[front..].iter().rev());
            let mut back = ends.take_while(|(x, y)| x == y).count();
            let middle =
                |all: &[Regex], front: usize, back: usize| all[front..all.len() - back].to_vec();
            while middle(ys, front, back).is_empty()
                || middle(xs, front, back).iter().map(Regex::size).sum::<usize>() < 2
            {
                match (front, back) {
                    (0, 0) => return (old, new),
                    (0, _) => back -= 1,
                    _ => front -= 1,
                }
            }
            let (xs, ys) = (middle(xs, front, back), middle(ys, front, back));
            let is_single = xs.len() == 1 && ys.len() == 1;
            (old, new) = (join(xs), join(ys));
            if !is_single {
                return (old, new);
            }
        }
    }
}

/// A regex made right.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RegexRepair {
    /// The answer after all edits.
    pub repaired: Regex,
    /// None for a right answer.
    pub edits: Vec<RegexEdit>,
}

/// An answer of either kind made right.
#[derive(Clone, Debug)]
pub enum Repair {
    /// Of an automaton.
    Automaton(Box<AutomatonRepair>),
    /// Of a regex.
    Regex(RegexRepair),
}

impl Repair {
    /// No edits, for an automaton that is known to be right.
    pub fn of_right_automaton(answer: &Nfa) -> Self {
        Self::Automaton(AutomatonRepair::new(answer.clone(), Vec::new(), true).into())
    }

    /// No edits, for a regex that is known to be right.
    pub fn of_right_regex(answer: &Regex) -> Self {
        Self::Regex(RegexRepair { repaired: answer.clone(), edits: Vec::new() })
    }

    /// The number of edits.
    pub fn edit_count(&self) -> usize {
        match self {
            Self::Automaton(repair) => repair.edits.len(),
            Self::Regex(repair) => repair.edits.len(),
        }
    }

    /// The number of states that it adds.
    pub fn new_states(&self) -> usize {
        match self {
            Self::Automaton(repair) => repair.repaired.state_count() - repair.answer.state_count(),
            Self::Regex(_) => 0,
        }
    }

    /// Whether it is certain that fewer edits would not do.
    pub fn is_fewest(&self) -> bool {
        match self {
            Self::Automaton(repair) => repair.is_fewest,
            // Parentheses can go in more ways than are tried.
            Self::Regex(repair) => repair.edits.len() < 2,
        }
    }
}
