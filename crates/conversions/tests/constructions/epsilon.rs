//! ε-closures, and removing ε-moves.

use std::collections::BTreeSet;

use automata_conversions::closure::{self, Step};
use automata_conversions::remove_epsilon::{self, remove_epsilon};

use crate::support::*;

#[test]
fn closures_are_what_epsilon_moves_reach() {
    for nfa in operands(200) {
        let each = closure::of_each(&nfa, &mut quiet()).unwrap();
        for (state, closure) in nfa.states().zip(each) {
            assert_eq!(closure, Vec::from_iter(after(&nfa, &[state], "")));
        }
        let of_starts = closure::of_set(&nfa, nfa.starts(), &mut recording()).unwrap();
        assert_eq!(of_starts, Vec::from_iter(after(&nfa, nfa.starts(), "")));
    }
}

#[test]
fn a_closure_grows_one_move_a_round() {
    let nfa = nfa("p", "", "p ε q, p ε r, q ε s, r ε s, s ε p, s a t");
    let mut trace = recording();
    closure::of_set(&nfa, nfa.starts(), &mut trace).unwrap();
    let told = trace.steps().iter().map(|step| match step {
        Step::Begin { of } => format!("begin {}", named(&nfa, of)),
        Step::Round { moves, added, .. } => format!("{} by {}", named(&nfa, added), moves.len()),
        Step::Done { closure, .. } => format!("done {}", named(&nfa, closure)),
        other => panic!("{other:?}"),
    });
    assert_eq!(Vec::from_iter(told), ["begin p", "q r by 2", "s by 2", "done p q r s"]);
}

#[test]
fn removal_keeps_the_language_and_its_steps_replay_it() {
    for nfa in operands(200) {
        let mut trace = recording();
        let result = remove_epsilon(&nfa, &mut trace).unwrap();
        assert!(!result.has_epsilon());
        assert_language(&result, |word| accepts(&nfa, word));

        let mut moves = BTreeSet::from_iter(nfa.transitions());
        let mut accepting = BTreeSet::from_iter(nfa.accepting());
        for step in trace.steps() {
            match step {
                remove_epsilon::Step::Shortcut { state, added, accepts_through, .. } => {
                    assert!(added.iter().all(|&t| moves.insert(t)));
                    assert!(accepts_through.is_none() || accepting.insert(*state));
                }
                remove_epsilon::Step::Drop { epsilon_moves, .. } => {
                    assert!(epsilon_moves.iter().all(|t| moves.remove(t)));
                }
                other => panic!("{other:?}"),
            }
        }
        assert!(result.transitions().eq(moves) && result.accepting().eq(accepting));
    }
}

#[test]
fn quadratic_results_count_against_the_limit() {
    let chain = (0..3000).flat_map(|index| [(index, "", index + 1), (index, "a", index + 1)]);
    let nfa = numbered(3001, |_| true, chain);
    assert!(remove_epsilon(&nfa, &mut limited(4000)).is_err());
    assert!(closure::of_each(&nfa, &mut limited(4000)).is_err());
}
