//! Automata to work on. A level is an index into each table of sizes.

use std::collections::BTreeSet;

use automata_core::{Alphabet, Label, Limits, Names, Nfa, NfaBuilder, StateId, SymbolId};

use super::dice::Dice;
use crate::{Trace, eliminate, info, minimize, subset};

/// A state, a symbol or else ε, and a state.
type Arrow = (usize, Option<usize>, usize);

pub(super) fn quiet<S>() -> Trace<S> {
    Trace::quiet(Limits::default())
}

pub(super) fn minimal_size(nfa: &Nfa) -> Option<usize> {
    Some(minimize::minimize(nfa, Default::default(), &mut quiet()).ok()?.state_count())
}

/// An NFA in which a symbol gives a real choice, with a fixed number of subsets to find.
pub(super) fn nondeterministic(dice: &mut Dice, alphabet: &Alphabet, level: usize) -> Option<Nfa> {
    let (states, moves, empty, subsets) =
        [(3, 6, 0, 4..=5), (4, 6, 1, 6..=7), (5, 8, 1, 9..=10)][level].clone();
    let nfa = sparse(dice, alphabet, states, moves, empty)?;
    let has_choice = nfa.states().any(|state| {
        nfa.moves(state)
            .windows(2)
            .any(|pair| pair[0].label == pair[1].label && !pair[0].label.is_epsilon())
    });
    let found = subset::determinize(&nfa, Default::default(), &mut quiet()).ok()?.state_count();
    (has_choice && subsets.contains(&found)).then_some(nfa)
}

/// A partial DFA whose regex has a star and a fixed length.
pub(super) fn to_eliminate(dice: &mut Dice, alphabet: &Alphabet, level: usize) -> Option<Nfa> {
    let (states, moves, widths) = [(3, 5, 5..=7), (4, 7, 9..=12), (5, 9, 14..=18)][level].clone();
    let dfa = sparse(dice, alphabet, states, moves, 0).filter(Nfa::is_deterministic)?;
    let regex = eliminate::eliminate(&dfa, &Default::default(), &mut quiet()).ok()?;
    (dfa.accepting().count() <= 2 && widths.contains(&regex.width())).then_some(dfa)
}

/// A complete DFA made by splitting states of a minimal one.
pub(super) fn redundant(dice: &mut Dice, alphabet: &Alphabet, level: usize) -> Option<Nfa> {
    let (states, classes) = [(5, 3), (7, 4), (9, 6)][level];
    let next: Vec<[usize; 2]> = (0..classes).map(|_| [0; 2].map(|_| dice.below(classes))).collect();
    let accepts: Vec<bool> = (0..classes).map(|_| dice.below(3) == 0).collect();
    let class: Vec<usize> = (0..states)
        .map(|state| if state < classes { state } else { dice.below(classes) })
        .collect();
    let mut arrows = Vec::new();
    for (from, symbol) in (0..states).flat_map(|from| [(from, 0), (from, 1)]) {
        let members: Vec<usize> =
            (0..states).filter(|&to| class[to] == next[class[from]][symbol]).collect();
        arrows.push((from, Some(symbol), dice.pick(&members)));
    }
    let dfa = in_reading_order(alphabet, states, &arrows, |state| accepts[class[state]])?
        .with_names(Names::letters());
    (minimal_size(&dfa)? == classes).then_some(dfa)
}

/// Short words, of which about half are accepted.
pub(super) fn words(dice: &mut Dice, nfa: &Nfa, level: usize) -> Option<Vec<(String, bool)>> {
    let (count, shortest) = [(6, 2), (8, 3), (10, 4)][level];
    let symbols: Vec<&str> = nfa.alphabet().names().collect();
    let words: BTreeSet<(usize, String)> = (0..count)
        .map(|index| shortest + index % 3)
        .map(|length| (length, dice.word(&symbols, length)))
        .collect();
    let judged =
        words.into_iter().map(|(_, word)| (nfa.accepts(word.chars().map(String::from)), word));
    let words: Vec<(String, bool)> = judged.map(|(accepts, word)| (word, accepts)).collect();
    let accepted = words.iter().filter(|(_, accepts)| *accepts).count();
    (words.len() == count && accepted.abs_diff(count / 2) <= 1).then_some(words)
}

/// An automaton for an infinite language, with no useless state and with both symbols in use.
fn sparse(
    dice: &mut Dice,
    alphabet: &Alphabet,
    states: usize,
    moves: usize,
    empty: usize,
) -> Option<Nfa> {
    let arrows: Vec<Arrow> = (0..moves + empty)
        .map(|index| (index % states, (index < moves).then(|| dice.below(2)), dice.below(states)))
        .collect();
    let (last, other) = (dice.below(states), dice.below(2 * states));
    let nfa = in_reading_order(alphabet, states, &arrows, |state| state == last || state == other)?;
    let is_sound = nfa.move_count() == arrows.len()
        && arrows.iter().all(|&(from, symbol, to)| symbol.is_some() || from != to)
        && (0..2).all(|symbol| arrows.iter().filter(|arrow| arrow.1 == Some(symbol)).count() >= 2)
        && !nfa.live().contains(&false)
        && !info::is_finite(&nfa);
    is_sound.then_some(nfa)
}

/// The automaton that starts in state 0, numbered as words meet its states, if they meet them all.
fn in_reading_order(
    alphabet: &Alphabet,
    states: usize,
    arrows: &[Arrow],
    accepts: impl Fn(usize) -> bool,
) -> Option<Nfa> {
    let mut arrows = arrows.to_vec();
    arrows.sort_unstable();
    let mut order = vec![0];
    for done in 0..states {
        let from = *order.get(done)?;
        for &(_, _, to) in arrows.iter().filter(|arrow| arrow.0 == from) {
            if !order.contains(&to) {
                order.push(to);
            }
        }
    }
    let mut builder = NfaBuilder::over(alphabet);
    let mut ids = vec![StateId::new(0); states];
    for state in order {
        ids[state] = builder.add_state();
        builder.set_accepting(ids[state], accepts(state));
    }
    builder.add_start(ids[0]);
    for (from, symbol, to) in arrows {
        builder.add_move(
            ids[from],
            symbol.map_or(Label::EPSILON, |symbol| SymbolId::new(symbol).into()),
            ids[to],
        );
    }
    Some(builder.build(Names::numbered("q")))
}
