//! Repairs are right and short, and scores avoid the known weak spots.

use automata_conversions::repair::{self, Change, Edit, Reference, Repair};
use automata_conversions::{equiv, from_regex};
use automata_core::{Alphabet, Limits, Nfa};
use automata_regex_syntax::{ParseOptions, Regex, parse};
use fastrand::Rng;

use crate::support::{accepts, kth_from_end, nfa, numbered, quiet, words_over};

fn regex(text: &str) -> Regex {
    parse(text, &ParseOptions::default()).unwrap().regex
}

fn nfa_of(regex: &Regex) -> Nfa {
    from_regex::to_nfa(regex, &Alphabet::default(), Default::default(), &mut quiet()).unwrap()
}

fn reference(text: &str) -> Reference {
    Reference::new(&nfa_of(&regex(text))).unwrap()
}

fn is_same(a: &Nfa, b: &Nfa) -> bool {
    equiv::distinguish(a, b, &Limits::default()).unwrap().is_none()
}

/// A DFA over a and b as plain data, which starts in `start`.
#[derive(Clone)]
struct Plain {
    start: usize,
    rows: Vec<(bool, [Option<usize>; 2])>,
}

impl Plain {
    fn random(rng: &mut Rng, states: usize) -> Self {
        let target = |rng: &mut Rng| (rng.u8(..8) > 0).then(|| rng.usize(..states));
        Self {
            start: 0,
            rows: (0..states).map(|_| (rng.bool(), [target(rng), target(rng)])).collect(),
        }
    }

    fn nfa(&self) -> Nfa {
        let id = |state| {
            if state == self.start {
                0
            } else if state == 0 {
                self.start
            } else {
                state
            }
        };
        let moves = self.rows.iter().enumerate().flat_map(|(from, (_, row))| {
            row.iter().zip(["a", "b"]).filter_map(move |(to, a)| Some((id(from), a, id((*to)?))))
        });
        numbered(self.rows.len(), |state| self.rows[id(state)].0, moves)
            .widened(&Alphabet::new(["a", "b"]))
    }

    /// Every DFA that is one edit away.
    fn neighbours(&self) -> Vec<Self> {
        let count = self.rows.len();
        let targets = |count| (0..count).map(Some).chain([None]);
        let mut all = Vec::new();
        let mut edit = |change: &dyn Fn(&mut Self)| {
            all.push(self.clone());
            change(all.last_mut().unwrap());
        };
        for state in 0..count {
            edit(&|dfa| dfa.start = state);
            edit(&|dfa| dfa.rows[state].0 ^= true);
            for to in targets(count) {
                (0..2).for_each(|symbol| edit(&|dfa| dfa.rows[state].1[symbol] = to));
            }
        }
        for (a, b) in targets(count + 1).flat_map(|a| targets(count + 1).map(move |b| (a, b))) {
            [false, true]
                .into_iter()
                .for_each(|accepts| edit(&|dfa| dfa.rows.push((accepts, [a, b]))));
        }
        all
    }

    fn is_within(&self, edits: usize, right: &Nfa) -> bool {
        is_same(&self.nfa(), right)
            || (edits > 0 && self.neighbours().iter().any(|next| next.is_within(edits - 1, right)))
    }
}

#[test]
fn no_fewer_edits_repair_a_dfa_by_brute_force() {
    let mut rng = Rng::with_seed(1);
    let mut by_edits = [0; 4];
    for round in 0..120 {
        let right = Plain::random(&mut rng, 3).nfa();
        let answer = Plain::random(&mut rng, 1 + round % 3);
        let repair = repair::automaton(&Reference::new(&right).unwrap(), &answer.nfa()).unwrap();
        assert!(repair.is_fewest && repair.repaired.is_deterministic());
        assert!(
            words_over("ab", 6).iter().all(|w| accepts(&repair.repaired, w) == accepts(&right, w))
        );
        let edits = repair.edits.len().min(3);
        assert!(edits == 0 || !answer.is_within(edits - 1, &right), "round {round}");
        by_edits[edits] += 1;
    }
    assert!(by_edits.iter().all(|&count| count > 0), "{by_edits:?}");
}

#[test]
fn a_dfa_takes_no_more_edits_than_it_had_slips() {
    let mut rng = Rng::with_seed(2);
    for (states, slips) in [(4, 2), (6, 5), (12, 3), (12, 6), (40, 3)].repeat(6) {
        let right = Plain::random(&mut rng, states);
        let mut answer = right.clone();
        for _ in 0..slips {
            let row = &mut answer.rows[rng.usize(..states)];
            if rng.u8(..4) == 0 {
                row.0 ^= true
            } else {
                row.1[rng.usize(..2)] = Some(rng.usize(..states))
            }
        }
        let repair =
            repair::automaton(&Reference::new(&right.nfa()).unwrap(), &answer.nfa()).unwrap();
        assert!(repair.edits.len() <= slips, "{states} states: {:?}", repair.edits);
    }
}

#[test]
fn a_dfa_with_too_few_states_gets_one_that_is_named_like_its_own() {
    let ends_in_ab = nfa("A", "C", "A a B, A b A, B a B, B b C, C a B, C b A");
    let repair = repair::automaton(&reference("(a|b)*abb"), &ends_in_ab).unwrap();
    assert!(matches!(repair.edits[..], [Edit::AddState { .. }, _]), "{:?}", repair.edits);
    assert_eq!(crate::support::names(&repair.repaired), ["A", "B", "C", "D"]);
}

#[test]
fn an_unrelated_dfa_is_repaired_all_the_same() {
    let mut rng = Rng::with_seed(3);
    let [right, answer] = [30, 25].map(|states| Plain::random(&mut rng, states).nfa());
    let repair = repair::automaton(&Reference::new(&right).unwrap(), &answer).unwrap();
    assert!(is_same(&repair.repaired, &right) && repair.edits.len() > 3);
}

#[test]
fn moves_on_foreign_symbols_are_removed() {
    let repair = repair::automaton(&reference("a*"), &nfa("p", "p", "p a p, p c p")).unwrap();
    assert!(matches!(repair.edits[..], [Edit::RemoveMove(_)]));
}

#[test]
fn nfas_gain_and_lose_moves_and_states() {
    let third = Reference::new(&kth_from_end(3)).unwrap();
    let edits = |accepting, moves: &str| {
        let answer = nfa("p", accepting, &format!("p a p, p b p, p a q, q a r, {moves}"));
        repair::automaton(&third, &answer).unwrap().edits.len()
    };
    assert_eq!(edits("s", "q b r, r a s, r b s"), 0);
    assert_eq!(edits("s", "r a s, r b s"), 1);
    assert_eq!(edits("r s", "r a s, r b s, s a s"), 3);
    let answer = nfa("p", "q", "p a p, p b p, p a q");
    let repair = repair::automaton(&reference("(a|b)*ab"), &answer).unwrap();
    assert!(matches!(repair.edits[..], [Edit::AddState { .. }, _, _, _]), "{:?}", repair.edits);
}

#[test]
fn regexes_are_repaired_in_the_fewest_edits() {
    for (right, answer, edits) in [
        ("(a|b)*abb", "(b|a)*abb", 0),
        ("(a|b)*abb", "(a|b)abb", 1),
        ("(a|b)*abb", "(a|b)*ab", 1),
        ("(a|b)*abb", "a|b*abb", 1),
        ("(a|b)*abb", "(ab)*abb", 1),
        ("(ab)*", "ab*", 1),
        ("a(a|b)b", "aa|bb", 1),
        ("(b|ε)(ab)*(a|ε)", "(b|ε)(ab)*a", 1),
        ("(b|ε)(ab)*(a|ε)", "(ab)*(a|ε)", 2),
        ("a^{3}b^{2,4}", "a^{4}b^{2,3}", 2),
        ("b*(ab*ab*)*", "(ab*a)", 3),
        ("(a|b)*aab(a|b)*", "(a|b)abb(ab)*", 3),
    ] {
        let repair = repair::regex(&reference(right), &regex(answer)).expect(answer);
        assert_eq!(repair.edits.len(), edits, "{answer} became {}", repair.repaired);
        let printed = regex(&repair.repaired.to_string());
        assert!(is_same(&nfa_of(&printed), &nfa_of(&regex(right))), "{printed}");
    }
}

#[test]
fn an_edit_of_a_regex_names_the_part_that_changes() {
    let repair = repair::regex(&reference("c(ab)*c|d"), &regex("cab*c|d")).unwrap();
    let (old, new) = repair.edits[0].parts();
    assert_eq!((old.to_string(), new.to_string()), ("ab*".into(), "(ab)*".into()));
    assert_eq!(repair.edits[0].change, Change::Regroup);
    let (old, new) = repair::regex(&reference("c*abb"), &regex("c*aba")).unwrap().edits[0].parts();
    assert_eq!((old.to_string(), new.to_string()), ("ba".into(), "bb".into()));
}

#[test]
fn one_slip_keeps_half_and_accepting_everything_earns_little() {
    let score = |reference: &Reference, nfa: &Nfa| {
        let repair = Repair::Automaton(repair::automaton(reference, nfa).unwrap().into());
        repair::score(reference, nfa, Some(&repair))
    };
    let everything = nfa("p", "p", "p a p, p b p");
    for right in ["ε|a|aa|(b|ab|aab|aaa(a|b))(a|b)*", "a*", "(a|b)*abb"] {
        let right = Reference::new(&nfa_of(&regex(right)).widened(everything.alphabet())).unwrap();
        assert!(score(&right, &everything) <= 30);
    }
    let mut rng = Rng::with_seed(4);
    for states in [2, 3, 5] {
        let right = Plain::random(&mut rng, states);
        let reference = Reference::new(&right.nfa()).unwrap();
        for slip in
            right.neighbours().iter().map(Plain::nfa).filter(|slip| !is_same(slip, &right.nfa()))
        {
            assert!((50..100).contains(&score(&reference, &slip)));
        }
    }
}
