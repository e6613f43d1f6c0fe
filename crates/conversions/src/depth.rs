//! How far a walk from each state can go.

use automata_core::{Label, Nfa};

/// For each state, the most moves that a walk from it can make on labels that are `usable`. `None`
/// if such a walk can reach a cycle.
pub(crate) fn longest_walks(nfa: &Nfa, usable: impl Fn(Label) -> bool) -> Vec<Option<usize>> {
    let count = nfa.state_count();
    let (mut sources, mut open) = (vec![Vec::new(); count], vec![0usize; count]);
    for t in nfa.transitions().filter(|t| usable(t.label)) {
        sources[t.to.index()].push(t.from.index());
        open[t.from.index()] += 1;
    }
    let mut lengths = vec![0; count];
    let mut settled: Vec<usize> = (0..count).filter(|&state| open[state] == 0).collect();
    while let Some(state) = settled.pop() {
        for &source in &sources[state] {
            lengths[source] = lengths[source].max(lengths[state] + 1);
            open[source] -= 1;
            if open[source] == 0 {
                settled.push(source);
            }
        }
    }
    lengths.into_iter().zip(open).map(|(length, open)| (open == 0).then_some(length)).collect()
}
