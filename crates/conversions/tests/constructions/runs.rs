//! Runs and computation trees.

use automata_conversions::run::{Step, run};
use automata_conversions::tree::{self, tree};
use automata_core::{Label, Limit};

use crate::support::*;

#[test]
fn a_run_shows_the_active_states_after_each_symbol() {
    for nfa in operands(100) {
        for word in words_over("abc", 3) {
            let mut trace = recording();
            assert_eq!(run(&nfa, &split(&word), &mut trace), Ok(accepts(&nfa, &word)));
            for step in trace.steps() {
                let (read, active) = match step {
                    Step::Start(arrival) => (0, &arrival.closure),
                    Step::Read { position, arrival, .. } => (position + 1, &arrival.closure),
                    Step::Verdict { active, .. } => (word.len(), active),
                    other => panic!("{other:?}"),
                };
                assert_eq!(*active, Vec::from_iter(after(&nfa, nfa.starts(), &word[..read])));
            }
        }
    }
}

#[test]
fn each_level_of_a_tree_holds_the_active_states() {
    for nfa in operands(100) {
        for word in words_over("abc", 3) {
            let tree = tree(&nfa, &split(&word), &mut quiet()).unwrap();
            for level in 0..=word.len() {
                let states = tree.nodes().iter().filter(|n| n.level == level).map(|n| n.state);
                assert_eq!(Set::from_iter(states), after(&nfa, nfa.starts(), &word[..level]));
            }
            assert_eq!(tree.accepting_path().is_some(), accepts(&nfa, &word));
            for node in tree.nodes() {
                let Some((parent, label)) = node.parent else { continue };
                let parent = tree.nodes()[parent];
                assert!(nfa.targets(parent.state, label).any(|to| to == node.state));
                assert_eq!(node.level, parent.level + usize::from(label != Label::EPSILON));
            }
        }
    }
}

#[test]
fn a_tree_marks_dead_branches_and_an_accepting_path() {
    let nfa = nfa("q0", "q2", "q0 a q0, q0 b q0, q0 b q1, q1 b q2");
    let mut trace = recording();
    let tree = tree(&nfa, &split("babb"), &mut trace).unwrap();
    let states = |nodes: &[usize]| {
        named(&nfa, &Vec::from_iter(nodes.iter().map(|&i| tree.nodes()[i].state)))
    };
    assert_eq!(states(tree.accepting_path().unwrap()), "q0 q0 q0 q1 q2");
    let dead = trace.steps().iter().filter_map(|step| match step {
        tree::Step::Level { dead, .. } => Some(states(dead)),
        tree::Step::Verdict { .. } => None,
        other => panic!("{other:?}"),
    });
    assert_eq!(Vec::from_iter(dead), ["", "", "q1", "", ""]);
}

#[test]
fn a_tree_that_doubles_is_refused() {
    let nfa = nfa("p", "q", "p a p, p a q, q a p, q a q");
    let error = tree(&nfa, &["a"; 100], &mut recording()).unwrap_err();
    assert_eq!(error.limit(), Limit::Drawn);
    assert!(tree(&nfa, &["a"; 100], &mut limited(1000)).is_err());
}
