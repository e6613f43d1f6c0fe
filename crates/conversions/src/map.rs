//! The image of a language under a homomorphism, and its inverse image.
//!
//! In both the operand's states keep their ids and names.

use std::collections::BTreeMap;

use automata_core::{Alphabet, Label, LimitError, Names, Nfa, StateId, Transition};
use rustc_hash::FxHashSet;

use crate::assembly::Assembly;
use crate::budget::Budget;
use crate::{Trace, naming};

/// The word that each named symbol stands for.
pub type Homomorphism = BTreeMap<String, Vec<String>>;

/// A move of one automaton, and the path of the other that spells the image of its symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The move: the operand's for an image, and the result's for an inverse image.
    pub arrow: Transition,
    /// The path.
    pub path: Vec<Transition>,
}

/// An NFA for the images of the automaton's words. A symbol that is not named stays.
pub fn image(nfa: &Nfa, map: &Homomorphism, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let word = |name: &str| map.get(name).cloned().unwrap_or_else(|| vec![name.to_owned()]);
    let words: Vec<Vec<String>> = nfa.alphabet().names().map(word).collect();
    let alphabet = Alphabet::new(words.iter().flatten());
    let label = |name: &String| alphabet.id(name).map_or(Label::EPSILON, Label::from);
    let words: Vec<Vec<Label>> =
        words.iter().map(|word| word.iter().map(label).collect()).collect();

    let mut assembly = with_states_of(nfa, &alphabet, trace)?;
    let mut added = 0;
    for arrow in nfa.transitions() {
        let word = arrow.label.symbol().map_or(&[][..], |symbol| &words[symbol.index()]);
        let (&last, others) = word.split_last().unwrap_or((&Label::EPSILON, &[]));
        let (mut path, mut from) = (Vec::new(), arrow.from);
        for &label in others {
            let to = assembly.add_state()?;
            path.push(Transition { from, label, to });
            from = to;
        }
        path.push(Transition { from, label: last, to: arrow.to });
        added += others.len();
        path.iter().try_for_each(|t| assembly.connect(&[t.from], t.label, &[t.to]))?;
        trace.record(|| Step { arrow, path })?;
    }
    let (names, count) = (nfa.names().clone(), nfa.state_count());
    let names = naming::lazy(move || {
        let taken: FxHashSet<String> = naming::first(&names, count).collect();
        let fresh = (1..).map(|number| format!("m{number}")).filter(|name| !taken.contains(name));
        Names::listed(naming::first(&names, count).chain(fresh.take(added)))
    });
    Ok(assembly.finish(nfa.starts(), &Vec::from_iter(nfa.accepting()), names))
}

/// An automaton for the words over the named symbols whose images are accepted. The ε-moves stay,
/// so a DFA gives a DFA.
pub fn inverse(nfa: &Nfa, map: &Homomorphism, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
    let alphabet = Alphabet::new(map.keys());
    let mut assembly = with_states_of(nfa, &alphabet, trace)?;
    let mut budget = Budget::new(trace.limits());
    let labels = |name: &str| -> Option<Vec<Label>> {
        map[name].iter().map(|symbol| nfa.alphabet().id(symbol).map(Label::from)).collect()
    };
    let images = alphabet.ids().filter_map(|id| Some((id.into(), labels(alphabet.name(id))?)));
    let images: Vec<(Label, Vec<Label>)> =
        [(Label::EPSILON, vec![Label::EPSILON])].into_iter().chain(images).collect();
    for from in nfa.states() {
        for (label, word) in &images {
            let visits = follow(nfa, from, word, &mut budget)?;
            for (end, visit) in visits.iter().enumerate().filter(|(_, own)| own.read == word.len())
            {
                let arrow = Transition { from, label: *label, to: visit.state };
                assembly.connect(&[from], arrow.label, &[arrow.to])?;
                trace.record(|| Step { arrow, path: path_to(&visits, end) })?;
            }
        }
    }
    Ok(assembly.finish(nfa.starts(), &Vec::from_iter(nfa.accepting()), nfa.names().clone()))
}

fn with_states_of(
    nfa: &Nfa,
    alphabet: &Alphabet,
    trace: &Trace<Step>,
) -> Result<Assembly, LimitError> {
    let mut assembly = Assembly::new(alphabet, trace.limits());
    nfa.states().try_for_each(|_| assembly.add_state().map(drop))?;
    Ok(assembly)
}

/// A state that a start of a word leads to.
struct Visit {
    state: StateId,
    read: usize,
    /// The visit before, and the label that led here from it.
    origin: Option<(usize, Label)>,
}

/// Follows a word, with ε-moves between its symbols. Those at its ends stay moves of their own.
fn follow(
    nfa: &Nfa,
    from: StateId,
    word: &[Label],
    budget: &mut Budget,
) -> Result<Vec<Visit>, LimitError> {
    let mut visits = vec![Visit { state: from, read: 0, origin: None }];
    let mut seen = FxHashSet::default();
    let mut done = 0;
    while let Some(&Visit { state, read, .. }) = visits.get(done) {
        let on_symbol = word.get(read).map(|&label| (label, read + 1));
        let on_epsilon = (1..word.len()).contains(&read).then_some((Label::EPSILON, read));
        for (label, read) in on_symbol.into_iter().chain(on_epsilon) {
            budget.spend(nfa.targets(state, label).count() + 1, 16)?;
            let new = nfa.targets(state, label).filter(|&to| seen.insert((to, read)));
            visits.extend(new.map(|state| Visit { state, read, origin: Some((done, label)) }));
        }
        done += 1;
    }
    Ok(visits)
}

fn path_to(visits: &[Visit], mut end: usize) -> Vec<Transition> {
    let mut path = Vec::new();
    while let Some((before, label)) = visits[end].origin {
        path.push(Transition { from: visits[before].state, label, to: visits[end].state });
        end = before;
    }
    path.reverse();
    path
}
