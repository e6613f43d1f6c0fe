//! The subset construction.

use automata_conversions::subset::{Naming, Options, Step, determinize, determinize_with_subsets};
use automata_conversions::{Trace, info};
use automata_core::{Limit, Limits, Names, Nfa, NfaBuilder, StateId};

use crate::support::*;

fn options(all_subsets: bool, partial: bool, naming: Naming) -> Options {
    let mut options = Options::default();
    (options.all_subsets, options.partial, options.naming) = (all_subsets, partial, naming);
    options
}

fn dfa(nfa: &Nfa, options: Options) -> Nfa {
    determinize(nfa, options, &mut quiet()).unwrap().into()
}

#[test]
fn every_variation_keeps_the_language() {
    for nfa in operands(120) {
        for (all, partial) in [(false, false), (false, true), (true, false), (true, true)] {
            let dfa =
                determinize(&nfa, options(all, partial, Naming::Compact), &mut quiet()).unwrap();
            assert_language(dfa.as_nfa(), |word| accepts(&nfa, word));
            if partial {
                assert!(info::facts(dfa.as_nfa()).dead.iter().all(|&dead| dead == dfa.start()));
            } else {
                assert!(dfa.is_complete());
                assert!(!all || dfa.state_count() == 1 << nfa.state_count());
            }
        }
    }
}

#[test]
fn steps_tell_the_table_of_the_result() {
    for (nfa, partial) in operands(150).into_iter().zip([false, true].into_iter().cycle()) {
        let (options, mut trace) = (options(false, partial, Naming::Auto), recording());
        let (result, subsets) = determinize_with_subsets(&nfa, options, &mut trace).unwrap();
        assert_eq!(describe(result.as_nfa()), describe(&dfa(&nfa, options)));
        let (mut met, mut cells) = (1, 0);
        for step in trace.steps() {
            let Step::Move { from, symbol, arrival, to, is_new } = step else { continue };
            let expected = after(&nfa, &subsets[from.index()], nfa.alphabet().name(*symbol));
            assert_eq!(arrival.closure, Vec::from_iter(expected));
            assert_eq!(
                Set::from_iter(arrival.moves.iter().map(|t| t.to)),
                Set::from_iter(arrival.moved.clone())
            );
            assert_eq!(*to, result.next(*from, *symbol));
            assert!(to.is_none_or(|to| subsets[to.index()] == arrival.closure));
            assert_eq!(*is_new, *to == Some(StateId::new(met)));
            met += usize::from(*is_new);
            cells += 1;
        }
        assert_eq!((met, cells), (subsets.len(), subsets.len() * nfa.alphabet().len()));
        assert_eq!(matches!(trace.steps()[0], Step::Closures(_)), nfa.has_epsilon());
    }
}

/// Spreading the states among idle ones takes an NFA through each way of storing subsets.
#[test]
fn the_size_of_the_nfa_changes_nothing() {
    let spread = |nfa: &Nfa, stride: usize| {
        let mut builder = NfaBuilder::over(nfa.alphabet());
        let ids: Vec<StateId> = (0..6 * stride).map(|_| builder.add_state()).collect();
        let id = |state: StateId| ids[(state.index() + 1) * stride - 1];
        nfa.transitions().for_each(|t| builder.add_move(id(t.from), t.label, id(t.to)));
        nfa.starts().iter().for_each(|&state| builder.add_start(id(state)));
        nfa.accepting().for_each(|state| builder.set_accepting(id(state), true));
        builder.build(Names::numbered("q"))
    };
    for (nfa, partial) in operands(150).into_iter().zip([false, true].into_iter().cycle()) {
        let options = options(false, partial, Naming::Letters);
        for stride in [10, 21, 42, 85, 100] {
            assert_eq!(
                describe(&dfa(&spread(&nfa, stride), options)),
                describe(&dfa(&nfa, options))
            );
        }
    }
}

#[test]
fn the_worked_example_in_each_naming() {
    let nfa = nfa("q0", "q1", "q0 0 q0, q0 0 q1, q0 1 q1, q1 1 q0, q1 1 q1");
    let names_of = |all, partial, naming| names(&dfa(&nfa, options(all, partial, naming)));
    assert_eq!(names_of(false, false, Naming::Auto), ["{q0}", "{q0,q1}", "{q1}", "∅"]);
    assert_eq!(names_of(false, true, Naming::Compact), ["0", "01", "1"]);
    assert_eq!(names_of(false, false, Naming::Letters), ["A", "B", "C", "D"]);
    assert_eq!(names_of(true, false, Naming::Sets), ["∅", "{q0}", "{q1}", "{q0,q1}"]);
}

#[test]
fn half_of_the_sixteen_subsets_are_unreachable() {
    let mut trace = recording();
    determinize(&kth_from_end(3), options(true, false, Naming::Auto), &mut trace).unwrap();
    let Some(Step::Done { subsets, unreachable, .. }) = trace.steps().last() else { panic!() };
    assert_eq!((subsets.len(), unreachable.len()), (16, 8));
}

#[test]
fn long_or_ambiguous_names_become_letters_unless_sets_are_asked_for() {
    assert_eq!(names(&dfa(&contains_101_or_11(), Options::default()))[0], "{q0}");
    assert_eq!(names(&dfa(&kth_from_end(5), Options::default()))[0], "A");
    assert_eq!(names(&dfa(&kth_from_end(5), options(false, false, Naming::Sets)))[0], "{q0}");
    assert_eq!(names(&dfa(&kth_from_end(10), options(false, false, Naming::Compact)))[1], "0.1");

    let commas =
        nfa("s", "x", "s a x, s a y, s b z").with_names(Names::listed(["s", "x", "y", "x,y"]));
    assert_eq!(names(&dfa(&commas, Options::default())), ["A", "B", "C", "D"]);
    let sets = dfa(&commas, options(false, false, Naming::Sets));
    assert_eq!(names(&sets), ["{s}", "{x,y}", "{x,y}'", "∅"]);
}

#[test]
fn limits_are_exact() {
    let nfa = kth_from_end(6);
    assert!(determinize(&nfa, Options::default(), &mut limited(64)).is_ok());
    let error = determinize(&nfa, Options::default(), &mut limited(63)).unwrap_err();
    assert_eq!((error.limit(), error.value()), (Limit::States, 63));
    let all = options(true, false, Naming::Auto);
    assert!(determinize(&kth_from_end(200), all, &mut quiet()).is_err());
    let mut trace = Trace::recording(Limits::default().with(Limit::Steps, 20));
    assert_eq!(
        determinize(&nfa, Options::default(), &mut trace).unwrap_err().limit(),
        Limit::Steps
    );
}

#[test]
fn large_subsets_count_by_their_memory() {
    let chain = (0..4000).flat_map(|index| [(index, "", index + 1), (index, "a", index + 1)]);
    let nfa = numbered(4001, |_| true, chain);
    assert!(determinize(&nfa, Options::default(), &mut limited(5000)).is_err());
    assert_eq!(dfa(&nfa, Options::default()).state_count(), 4002);
}
