//! Comparing two languages, with the shortest word that tells them apart.
//!
//! Both automata are determinised on the fly while their pairs of subsets are searched breadth first
//! in alphabet order, so a short word is found without building either DFA, and it is the first of
//! its length. To see why a pair may be skipped: a suffix that separates it also separates a pair
//! that was met earlier, and so by an earlier word.

use automata_core::{Limit, LimitError, Limits, Nfa, StateId, SymbolId};
use rustc_hash::FxHashSet;

use crate::Side;
use crate::budget::check_cost;
use crate::rows::widened;
use crate::subset::LazyDfa;

/// A word that exactly one of two automata accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// Its symbols, which may come from either alphabet.
    pub word: Vec<String>,
    /// The automaton that accepts it.
    pub accepted_by: Side,
}

/// The shortest word, first in alphabet order, that tells the automata apart; `None` if they accept
/// the same words.
pub fn distinguish(
    first: &Nfa,
    second: &Nfa,
    limits: &Limits,
) -> Result<Option<Witness>, LimitError> {
    let mut classes = Classes::default();
    search(first, second, limits, |pair| classes.join(pair), |a, b| a != b)
}

/// The shortest word, first in alphabet order, that `first` accepts and `second` does not.
pub fn only_in_first(
    first: &Nfa,
    second: &Nfa,
    limits: &Limits,
) -> Result<Option<Vec<String>>, LimitError> {
    let mut seen = FxHashSet::default();
    let is_new = |pair: Pair| pair[0].is_some() && seen.insert(pair);
    Ok(search(first, second, limits, is_new, |a, b| a && !b)?.map(|witness| witness.word))
}

/// A state of each DFA; `None` once it is stuck.
type Pair = [Option<StateId>; 2];

struct Visit {
    pair: Pair,
    /// The index of the visit that led here, and the symbol.
    parent: Option<(usize, SymbolId)>,
}

/// The first word whose two verdicts are `wanted`, going on only from pairs that are new.
fn search(
    first: &Nfa,
    second: &Nfa,
    limits: &Limits,
    mut is_new: impl FnMut(Pair) -> bool,
    wanted: impl Fn(bool, bool) -> bool,
) -> Result<Option<Witness>, LimitError> {
    let alphabet = first.alphabet().union(second.alphabet());
    let nfas = [first, second].map(|nfa| widened(nfa, &alphabet));
    let mut dfas = [0, 1].map(|side| LazyDfa::new(&nfas[side], limits));
    let start = [Some(LazyDfa::START); 2];
    is_new(start);
    let mut visits = vec![Visit { pair: start, parent: None }];
    let (mut checked, mut expanded, mut work) = (0, 0, 0);
    loop {
        for index in checked..visits.len() {
            let pair = visits[index].pair;
            let [a, b] = [0, 1].map(|side| pair[side].is_some_and(|q| dfas[side].is_accepting(q)));
            if wanted(a, b) {
                let word = word_of(&visits, index).map(|id| alphabet.name(id).to_owned()).collect();
                let accepted_by = if a { Side::First } else { Side::Second };
                return Ok(Some(Witness { word, accepted_by }));
            }
        }
        checked = visits.len();
        limits.check(Limit::States, checked)?;
        check_cost(limits, work)?;

        let Some(&Visit { pair: [p, q], .. }) = visits.get(expanded) else { return Ok(None) };
        let [first, second] = &mut dfas;
        let rows = [p.map(|p| first.row(p)).transpose()?, q.map(|q| second.row(q)).transpose()?];
        for (symbol, pair) in side_by_side(rows.map(Option::unwrap_or_default)) {
            work += 8;
            if is_new(pair) {
                visits.push(Visit { pair, parent: Some((expanded, symbol)) });
            }
        }
        expanded += 1;
    }
}

/// Each symbol that either row has a move on, in order, with where both go.
fn side_by_side(rows: [&[(SymbolId, StateId)]; 2]) -> impl Iterator<Item = (SymbolId, Pair)> {
    let mut rows = rows.map(|row| row.iter().peekable());
    std::iter::from_fn(move || {
        let symbol = rows.iter_mut().filter_map(|row| Some(row.peek()?.0)).min()?;
        Some((symbol, rows.each_mut().map(|row| Some(row.next_if(|m| m.0 == symbol)?.1))))
    })
}

fn word_of(visits: &[Visit], index: usize) -> impl Iterator<Item = SymbolId> {
    let up = std::iter::successors(visits[index].parent, |&(index, _)| visits[index].parent);
    up.map(|(_, symbol)| symbol).collect::<Vec<_>>().into_iter().rev()
}

/// The states of both DFAs that are taken to be equivalent, as a union-find forest. It keeps the
/// search to as many pairs as there are states (Hopcroft and Karp).
#[derive(Default)]
struct Classes {
    parents: Vec<usize>,
}

impl Classes {
    /// Joins the classes of a pair's states, and says whether they were apart.
    fn join(&mut self, pair: Pair) -> bool {
        let [a, b] =
            [0, 1].map(|side| self.root(pair[side].map_or(0, |q| 1 + 2 * q.index() + side)));
        self.parents[a.max(b)] = a.min(b);
        a != b
    }

    fn root(&mut self, mut node: usize) -> usize {
        self.parents.extend(self.parents.len()..=node);
        while self.parents[node] != node {
            self.parents[node] = self.parents[self.parents[node]];
            node = self.parents[node];
        }
        node
    }
}
