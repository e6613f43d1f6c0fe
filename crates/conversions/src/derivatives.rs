//! From a regex to a DFA by Brzozowski's derivatives: a state is the regex of what may still follow.
//!
//! There are finitely many derivatives once unions count as sets, so tidying here flattens them, drops
//! repeats, and writes each set as it was first met. The general tidier gives no such promise.

use automata_core::{Alphabet, Dfa, Limit, LimitError, Names, StateId, SymbolId};
use automata_regex_syntax::{Kind, Regex};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Trace;
use crate::budget::Budget;
use crate::explore::explore;

/// The cost of a node, and of each of its operands.
const PER_NODE: usize = 160;
const PER_OPERAND: usize = 24;

/// One step of the construction.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The start state is the regex, spelled out and tidied.
    Start(Regex),
    /// The derivative of a state's regex.
    Move {
        /// The state.
        from: StateId,
        /// The symbol.
        symbol: SymbolId,
        /// The derivative as the rules give it.
        worked: Regex,
        /// The same, tidied.
        tidied: Regex,
        /// The state that it is, unless that is ∅ and left out.
        to: Option<StateId>,
        /// Whether that state is met here for the first time.
        is_new: bool,
    },
}

/// A DFA with states `R0`, `R1`, … over `alphabet` and the regex's symbols. It is complete, unless
/// `partial` leaves out ∅.
pub fn to_dfa(
    regex: &Regex,
    alphabet: &Alphabet,
    partial: bool,
    trace: &mut Trace<Step>,
) -> Result<Dfa, LimitError> {
    let limits = *trace.limits();
    let alphabet = Alphabet::new(alphabet.names().chain(regex.symbols()));
    let mut budget = Budget::new(&limits);
    budget.spend(regex.size(), PER_NODE)?;
    let plain = regex.spell_out(usize::MAX).expect("the size is within the limit");
    let mut tidier = Tidier::default();
    let start = tidier.tidy(&plain, &mut budget)?;
    trace.record(|| Step::Start(start.clone()))?;

    let mut known = vec![Memo::default(); alphabet.len()];
    let mut states = FxHashMap::from_iter([(start.clone(), StateId::new(0))]);
    let next = |state: &Regex, symbol: SymbolId| {
        let worked =
            derivative(state, alphabet.name(symbol), &mut known[symbol.index()], &mut budget)?;
        let tidied = tidier.tidy(&worked, &mut budget)?;
        let target =
            Some(tidied.clone()).filter(|regex| !partial || *regex.kind() != Kind::EmptySet);
        if trace.is_recording() {
            limits.check(Limit::Regex, worked.size())?;
            let fresh = StateId::new(states.len());
            let to = target.clone().map(|regex| *states.entry(regex).or_insert(fresh));
            let (from, is_new) = (states[state], to == Some(fresh));
            trace.record(|| Step::Move { from, symbol, worked, tidied, to, is_new })?;
        }
        Ok(target)
    };
    let (dfa, _) = explore(&alphabet, &limits, start, next, Regex::is_nullable)?;
    Ok(dfa.with_names(Names::numbered("R")))
}

type Memo = FxHashMap<Regex, Regex>;

/// Maps a regex from the leaves up, each distinct part once and without recursion. `make` gets a
/// part with the images of the operands that it `needs`.
fn fold(
    regex: &Regex,
    memo: &mut Memo,
    budget: &mut Budget,
    needs: fn(&Regex) -> &[Regex],
    mut make: impl FnMut(&Regex, Vec<Regex>, &mut Budget) -> Result<Regex, LimitError>,
) -> Result<Regex, LimitError> {
    let mut pending = vec![(regex, false)];
    while let Some((part, is_ready)) = pending.pop() {
        if is_ready {
            budget.spend(1, PER_NODE + PER_OPERAND * part.children().len())?;
            let images = needs(part).iter().map(|operand| memo[operand].clone()).collect();
            memo.insert(part.clone(), make(part, images, budget)?);
        } else if !memo.contains_key(part) {
            pending.push((part, true));
            pending.extend(needs(part).iter().rev().map(|operand| (operand, false)));
        }
    }
    Ok(memo[regex].clone())
}

/// The derivative by the textbook's rules, untidied.
fn derivative(
    regex: &Regex,
    symbol: &str,
    memo: &mut Memo,
    budget: &mut Budget,
) -> Result<Regex, LimitError> {
    fold(regex, memo, budget, leading_operands, |part, derived, budget| {
        let operands = part.children();
        Ok(match part.kind() {
            Kind::Symbol(name) if name == symbol => Regex::epsilon(),
            Kind::Star(_) => Regex::concat(derived.into_iter().chain([part.clone()])),
            Kind::Concat(_) => {
                budget.spend(derived.len(), PER_OPERAND * operands.len())?;
                Regex::union(derived.into_iter().zip(1..).map(|(first, rest)| {
                    Regex::concat([first].into_iter().chain(operands[rest..].iter().cloned()))
                }))
            }
            _ => Regex::union(derived),
        })
    })
}

/// The operands in which a word's first symbol can fall.
fn leading_operands(regex: &Regex) -> &[Regex] {
    let operands = regex.children();
    let last = operands.iter().position(|operand| !operand.is_nullable());
    match (regex.kind(), last) {
        (Kind::Concat(_), Some(last)) => &operands[..=last],
        _ => operands,
    }
}

#[derive(Default)]
struct Tidier {
    memo: Memo,
    /// A number for each regex that has been an alternative.
    numbers: FxHashMap<Regex, usize>,
    /// Each union as it was first written, by the sorted numbers of its alternatives.
    unions: FxHashMap<Vec<usize>, Regex>,
}

impl Tidier {
    fn tidy(&mut self, regex: &Regex, budget: &mut Budget) -> Result<Regex, LimitError> {
        let Self { memo, numbers, unions } = self;
        fold(regex, memo, budget, Regex::children, |part, operands, budget| {
            budget.spend(operands.iter().map(|own| own.children().len()).sum(), PER_OPERAND)?;
            Ok(match part.kind() {
                Kind::Union(_) => {
                    let list = alternatives(&operands);
                    let number = |regex: &Regex| {
                        let next = numbers.len();
                        *numbers.entry(regex.clone()).or_insert(next)
                    };
                    let mut set: Vec<usize> = list.iter().map(number).collect();
                    set.sort_unstable();
                    unions.entry(set).or_insert_with(|| Regex::union(list)).clone()
                }
                Kind::Concat(_) => concat(&operands),
                Kind::Star(_) => match operands[0].kind() {
                    Kind::EmptySet | Kind::Epsilon => Regex::epsilon(),
                    Kind::Star(_) => operands[0].clone(),
                    _ => operands[0].clone().star(),
                },
                _ => part.clone(),
            })
        })
    }
}

/// The alternatives of a union of tidy operands: no ∅, no repeat, and no ε that another matches.
fn alternatives(operands: &[Regex]) -> Vec<Regex> {
    let all = operands.iter().flat_map(|operand| match operand.kind() {
        Kind::Union(_) | Kind::EmptySet => operand.children(),
        _ => std::slice::from_ref(operand),
    });
    let is_epsilon = |regex: &Regex| *regex.kind() == Kind::Epsilon;
    let is_covered = all.clone().any(|regex| regex.is_nullable() && !is_epsilon(regex));
    let mut seen = FxHashSet::default();
    all.filter(|&regex| !(is_covered && is_epsilon(regex)) && seen.insert(regex)).cloned().collect()
}

fn concat(operands: &[Regex]) -> Regex {
    if operands.iter().any(|operand| *operand.kind() == Kind::EmptySet) {
        return Regex::empty_set();
    }
    let factors = operands.iter().flat_map(|operand| match operand.kind() {
        Kind::Concat(_) | Kind::Epsilon => operand.children(),
        _ => std::slice::from_ref(operand),
    });
    Regex::concat(factors.cloned())
}
