//! Building automata, and what they answer.

use automata_core::{
    Alphabet, Dfa, DfaBuilder, Limit, Limits, Names, Nfa, NfaBuilder, Run, StateId, SymbolId,
};

/// Starts in state 0 and accepts in state 1.
fn nfa(states: usize, moves: &[(usize, &str, usize)]) -> Nfa {
    let mut builder = NfaBuilder::new();
    let ids: Vec<StateId> = (0..states).map(|_| builder.add_state()).collect();
    for &(from, symbol, to) in moves {
        let label = builder.symbol(symbol);
        builder.add_move(ids[from], label, ids[to]);
    }
    builder.add_start(ids[0]);
    builder.set_accepting(ids[1], true);
    builder.build(Names::numbered("q"))
}

fn moves(nfa: &Nfa) -> Vec<(usize, &str, usize)> {
    let symbol = |id| nfa.alphabet().name(id);
    nfa.transitions()
        .map(|t| (t.from.index(), t.label.symbol().map_or("", symbol), t.to.index()))
        .collect()
}

#[test]
fn moves_come_out_sorted_and_once() {
    let nfa =
        nfa(2, &[(1, "b", 0), (0, "b", 1), (0, "a", 1), (1, "b", 0), (0, "", 1), (0, "a", 0)]);
    assert_eq!(moves(&nfa), [(0, "", 1), (0, "a", 0), (0, "a", 1), (0, "b", 1), (1, "b", 0)]);
    assert!(nfa.has_epsilon());
}

#[test]
fn widening_keeps_what_each_move_reads() {
    let wide = nfa(2, &[(0, "b", 1), (1, "d", 1), (1, "", 0)]).widened(&Alphabet::new(["a", "c"]));
    assert_eq!(wide.alphabet().len(), 4);
    assert_eq!(moves(&wide), [(0, "b", 1), (1, "", 0), (1, "d", 1)]);
}

#[test]
fn only_a_deterministic_automaton_becomes_a_dfa() {
    assert!(Dfa::try_from(nfa(2, &[(0, "a", 0), (0, "a", 1)])).is_err());
    assert!(Dfa::try_from(nfa(2, &[(0, "", 1)])).is_err());
    let dfa = Dfa::try_from(nfa(2, &[(0, "b", 1), (1, "a", 1), (1, "b", 0)])).unwrap();
    let next =
        |from, symbol| dfa.next(StateId::new(from), SymbolId::new(symbol)).map(StateId::index);
    assert_eq!([next(0, 0), next(0, 1), next(1, 0), next(1, 1)], [None, Some(1), Some(1), Some(0)]);
    assert!(!dfa.is_complete());
}

#[test]
#[should_panic(expected = "alphabet order")]
fn a_dfa_row_out_of_order_is_caught() {
    let (only, alphabet) = (StateId::new(0), Alphabet::new(["a", "b"]));
    let mut builder = DfaBuilder::new(alphabet.clone());
    builder.add_state(true, alphabet.ids().rev().map(|symbol| (symbol, only)));
    builder.build(only, Names::letters());
}

#[test]
fn unreachable_and_dead_states() {
    let nfa = nfa(4, &[(0, "", 1), (1, "a", 2), (2, "a", 2), (3, "a", 0)]);
    assert_eq!(nfa.reachable(), [true, true, true, false]);
    assert_eq!(nfa.live(), [true, true, false, true]);
}

#[test]
fn a_run_follows_epsilon_cycles_before_and_after_a_symbol() {
    let nfa = nfa(4, &[(0, "", 2), (2, "", 0), (2, "a", 3), (3, "", 1)]);
    let mut run = Run::new(&nfa);
    assert_eq!(run.active(), [0, 2].map(StateId::new));
    run.read(SymbolId::new(0));
    assert_eq!(run.active(), [3, 1].map(StateId::new));
    assert!(run.is_accepting() && !run.is_active(StateId::new(0)));
    assert!(!nfa.accepts(["a", "a"]) && !nfa.accepts(["z"]));
}

#[test]
fn a_limit_allows_its_own_value() {
    let limits = Limits::default().with(Limit::Drawn, 5);
    assert_eq!(limits.check(Limit::Drawn, 5), Ok(()));
    let error = limits.check(Limit::Drawn, 6).unwrap_err();
    assert_eq!(error.to_string(), "this needs more than the limit of 5 states in one drawing");
}
