//! `cargo bench --bench repair`: how many wrong answers are repaired, in how many edits, how fast.
//!
//! The answers are seeded slips in right ones, and right answers to a neighbouring question.

use std::time::Instant;

use automata_conversions::repair::{self, Reference};
use automata_conversions::{Trace, from_regex, minimize};
use automata_core::{Alphabet, Label, Limits, Names, Nfa, NfaBuilder, StateId, Transition};
use automata_regex_syntax::{ParseOptions, Regex, parse};
use fastrand::Rng;

/// Families of questions that students mix up.
const FAMILIES: [&[&str]; 8] = [
    &[
        "(0|1)*101(0|1)*",
        "(0|1)*101",
        "101(0|1)*",
        "(0|1)*1(0|1)*0(0|1)*1(0|1)*",
        "(0|1)*110(0|1)*",
    ],
    &["0*10*10*", "0*10*1(0|1)*", "0*(1|ε)0*(1|ε)0*", "0*(10*10*)*", "0*(10*10*10*)*"],
    &["(0|1)*1(0|1)(0|1)", "(0|1)*1(0|1)", "(0|1)(0|1)1(0|1)*", "(0|1)*0(0|1)(0|1)"],
    &["(1|01)*(0|ε)", "(1|01)*", "(1|01|001)*(ε|0|00)", "(1|ε)(01)*(0|ε)"],
    &[
        "((0|1)(0|1))*",
        "(0|1)((0|1)(0|1))*",
        "((0|1)(0|1)(0|1))*",
        "(00|11|(01|10)(00|11)*(01|10))*",
    ],
    &["0(0|1)*0|1(0|1)*1|0|1", "0(0|1)*0|1(0|1)*1", "0(0|1)*1|1(0|1)*0", "0(0|1)*1"],
    &["(0|1(01*0)*1)*", "(0|1)*00|0|ε", "(0|1)*0", "1(0|1)*0|0"],
    &["0*1*2*", "00*11*22*", "(0|1|2)*012", "(0|1)*2(0|1)*", "(00)*1(11)*2*"],
];

fn regex(text: &str) -> Option<Regex> {
    parse(text, &ParseOptions::default()).ok().map(|parsed| parsed.regex)
}

fn nfa(text: &str) -> Nfa {
    let (regex, method) = (regex(text).unwrap(), from_regex::Method::Glushkov);
    let quiet = &mut Trace::quiet(Limits::default());
    from_regex::to_nfa(&regex, &Alphabet::default(), method, quiet).unwrap()
}

fn dfa(text: &str) -> Nfa {
    let quiet = &mut Trace::quiet(Limits::default());
    minimize::minimize(&nfa(text), Default::default(), quiet).unwrap().into()
}

/// The automaton with one flip or one move astray, added or lost.
fn slip(nfa: &Nfa, stays_deterministic: bool, rng: &mut Rng) -> Nfa {
    let state = |rng: &mut Rng| StateId::new(rng.usize(..nfa.state_count()));
    let mut moves: Vec<Transition> = nfa.transitions().collect();
    let (mut flipped, index) = (None, rng.usize(..moves.len()));
    let label = Label::from(rng.choice(nfa.alphabet().ids()).unwrap());
    match rng.u8(..5) {
        0 => flipped = Some(state(rng)),
        1 if moves.len() > 1 => _ = moves.remove(index),
        _ if stays_deterministic => moves[index].to = state(rng),
        _ => moves.push(Transition { from: state(rng), label, to: state(rng) }),
    }
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for own in nfa.states() {
        builder.add_state();
        builder.set_accepting(own, nfa.is_accepting(own) != (flipped == Some(own)));
    }
    builder.add_start(nfa.starts()[0]);
    moves.into_iter().for_each(|t| builder.add_move(t.from, t.label, t.to));
    builder.build(Names::numbered("q"))
}

/// The text with one character inserted, deleted or replaced, so that it still reads.
fn typo(text: &str, rng: &mut Rng) -> String {
    loop {
        let mut signs: Vec<char> = text.chars().collect();
        let (at, sign) = (rng.usize(..signs.len()), rng.choice(['0', '1', '*', '|']).unwrap());
        match rng.u8(..3) {
            0 => signs.insert(at, sign),
            1 => _ = signs.remove(at),
            _ => signs[at] = sign,
        }
        let text: String = signs.into_iter().collect();
        if !text.contains("**") && regex(&text).is_some() {
            return text;
        }
    }
}

enum Answer {
    Automaton(Nfa),
    Regex(String),
}

fn row(title: &str, cases: impl Iterator<Item = (&'static str, Answer)>) {
    let mut results: Vec<(f64, Option<usize>)> = Vec::new();
    for (question, answer) in cases {
        let reference = Reference::new(&nfa(question)).unwrap();
        let begun = Instant::now();
        let edits = match answer {
            Answer::Automaton(nfa) => repair::automaton(&reference, &nfa).map(|r| r.edits.len()),
            Answer::Regex(text) => {
                repair::regex(&reference, &regex(&text).unwrap()).map(|r| r.edits.len())
            }
        };
        results.extend((edits != Some(0)).then_some((begun.elapsed().as_secs_f64() * 1e3, edits)));
    }
    results.sort_by(|a, b| a.0.total_cmp(&b.0));
    let count = results.len();
    let within =
        |most| 100 * results.iter().filter(|r| r.1.is_some_and(|n| n <= most)).count() / count;
    let (median, slowest) = (results[count / 2].0, results[count - 1].0);
    let (few, all) = (within(3), within(usize::MAX));
    println!("| {title} | {count} | {few}% | {all}% | {median:.2} ms | {slowest:.0} ms |");
}

fn main() {
    let questions = || FAMILIES.into_iter().flatten().copied();
    let neighbours = || {
        let pairs = |all: &'static [&'static str]| {
            all.iter().flat_map(move |&a| all.iter().map(move |&b| (a, b)))
        };
        FAMILIES.into_iter().flat_map(pairs)
    };
    let rng = &mut Rng::with_seed(1);
    println!("| wrong answers | count | within three edits | repaired | median | slowest |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (kind, make, is_dfa) in [("DFA", dfa as fn(&str) -> Nfa, true), ("NFA", nfa, false)] {
        for slips in [1, 3, 5] {
            let mut slipped = |text| (0..slips).fold(make(text), |nfa, _| slip(&nfa, is_dfa, rng));
            row(
                &format!("{kind}, slips: {slips}"),
                questions().map(|q| (q, Answer::Automaton(slipped(q)))),
            );
        }
        let cases =
            neighbours().map(|(question, other)| (question, Answer::Automaton(make(other))));
        row(&format!("{kind} for another question"), cases);
    }
    for slips in [1, 2, 3] {
        let mut slipped = |text: &str| (0..slips).fold(text.to_owned(), |text, _| typo(&text, rng));
        let cases = questions().chain(questions()).map(|q| (q, Answer::Regex(slipped(q))));
        row(&format!("regex, slips: {slips}"), cases);
    }
    let cases = neighbours().map(|(question, other)| (question, Answer::Regex(other.into())));
    row("regex for another question", cases);
    let large = ["(0|1)*1(0|1)^4", "(0|1)*0110100110010110(0|1)*", "(0|1)*1(0|1)^5"].repeat(4);
    let mut slipped = |text, slips| (0..slips).fold(dfa(text), |nfa, _| slip(&nfa, true, rng));
    for slips in [3, 8] {
        let cases = large.iter().map(|&q| (q, Answer::Automaton(slipped(q, slips))));
        row(&format!("DFA of 17 to 64 states, slips: {slips}"), cases);
    }
}
