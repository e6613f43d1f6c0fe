//! Running each construction and telling it.

use automata_conversions::{
    Trace, closure, combine, complement, eliminate, equiv, from_regex, minimize, product,
    remove_epsilon, reverse, run, subset, tree,
};
use automata_core::{Alphabet, LimitError, Limits, Names, NfaBuilder, StateId};
use automata_regex_syntax::{ParseOptions, parse};
use automata_render::story::{self, Style};
use automata_render::{
    Deck, DeckOptions, FigureFormat, PaintOptions, Painter, Storyboard, Subject,
};

/// The first state starts, and the empty string is the empty word.
pub(crate) fn automaton(
    names: &[&str],
    accepting: &[usize],
    moves: &[(usize, &str, usize)],
) -> Subject {
    let mut builder = NfaBuilder::new();
    for index in 0..names.len() {
        let state = builder.add_state();
        builder.set_accepting(state, accepting.contains(&index));
    }
    builder.add_start(StateId::new(0));
    for &(from, symbol, to) in moves {
        let label = builder.symbol(symbol);
        builder.add_move(StateId::new(from), label, StateId::new(to));
    }
    Subject::new(builder.build(Names::listed(names.iter().copied())))
}

/// Up to four states, with any number of start states and accepting ones, and with ε-cycles.
pub(crate) fn random(rng: &mut fastrand::Rng) -> Subject {
    let mut builder = NfaBuilder::new();
    let count = rng.usize(0..=4);
    for index in 0..count {
        let state = builder.add_state();
        builder.set_accepting(state, rng.u8(..3) == 0);
        if rng.u8(..8) < if index == 0 { 7 } else { 1 } {
            builder.add_start(state);
        }
    }
    for _ in 0..rng.usize(0..=2 * count) {
        let label = builder.symbol(["a", "b", "a", "b", ""][rng.usize(..5)]);
        let [from, to] = [(); 2].map(|()| StateId::new(rng.usize(..count)));
        builder.add_move(from, label, to);
    }
    Subject::new(builder.build(Names::numbered("q")))
}

fn recorded<S, R>(construct: impl FnOnce(&mut Trace<S>) -> Result<R, LimitError>) -> (R, Trace<S>) {
    let mut trace = Trace::recording(Limits::default());
    (construct(&mut trace).unwrap(), trace)
}

pub(crate) fn of_regex(source: &str, method: from_regex::Method) -> Storyboard {
    let typed = parse(source, &ParseOptions::default()).unwrap();
    let (nfa, trace) =
        recorded(|trace| from_regex::to_nfa(&typed.regex, &Alphabet::default(), method, trace));
    let style = Style::new(typed.notation, Limits::default());
    story::nfa(&typed.regex, method, &nfa, trace.steps(), &style).unwrap()
}

pub(crate) const CONSTRUCTIONS: [&str; 20] = [
    "show",
    "closure",
    "remove-epsilon",
    "dfa",
    "all-subsets",
    "partial-dfa",
    "partition",
    "pairs",
    "regex",
    "shortest",
    "run",
    "tree",
    "union",
    "concat",
    "star",
    "power",
    "difference",
    "complement",
    "reverse",
    "equiv",
];

/// `b` is the second operand, where there is one.
pub(crate) fn told(construction: &str, a: &Subject, b: &Subject) -> Storyboard {
    let (nfa, other, style) = (a.nfa(), b.nfa(), &Style::default());
    let word = ["a", "b", "b"].map(String::from);
    match construction {
        "show" => story::show(a, style),
        "closure" => {
            story::closure(a, recorded(|trace| closure::of_each(nfa, trace)).1.steps(), style)
        }
        "remove-epsilon" => {
            let (result, trace) = recorded(|trace| remove_epsilon::remove_epsilon(nfa, trace));
            story::remove_epsilon(a, &result, trace.steps(), style)
        }
        "dfa" | "all-subsets" | "partial-dfa" => {
            let mut options = subset::Options::default();
            options.all_subsets = construction == "all-subsets";
            options.partial = construction == "partial-dfa";
            let (result, trace) = recorded(|trace| subset::determinize(nfa, options, trace));
            story::subset(a, &result, trace.steps(), style)
        }
        "partition" | "pairs" => {
            let mut options = minimize::Options::default();
            if construction == "pairs" {
                options.method = minimize::Method::Table;
            }
            let (result, trace) = recorded(|trace| minimize::minimize(nfa, options, trace));
            story::minimize(a, &result, trace.steps(), style)
        }
        "regex" | "shortest" => {
            let strategy = match construction {
                "regex" => eliminate::Strategy::Order(nfa.states().rev().collect()),
                _ => eliminate::Strategy::Shortest,
            };
            let (_, trace) = recorded(|trace| eliminate::eliminate(nfa, &strategy, trace));
            story::eliminate(a, trace.steps(), style)
        }
        "run" => story::run(
            a,
            &[(&word, recorded(|trace| run::run(nfa, &word, trace)).1.steps())],
            style,
        ),
        "tree" => {
            let (result, trace) = recorded(|trace| tree::tree(nfa, &word[..2], trace));
            story::tree(a, &word[..2], &result, trace.steps(), style)
        }
        "union" => {
            let (result, trace) = recorded(|trace| combine::union(nfa, other, trace));
            story::union([a, b], &result, trace.steps(), style)
        }
        "concat" => {
            let (result, trace) = recorded(|trace| combine::concat(nfa, other, trace));
            story::concat([a, b], &result, trace.steps(), style)
        }
        "star" => {
            let (result, trace) = recorded(|trace| combine::star(nfa, trace));
            story::star(a, &result, trace.steps(), style)
        }
        "power" => {
            let (result, trace) = recorded(|trace| combine::power(nfa, other.state_count(), trace));
            story::power(a, &result, trace.steps(), style)
        }
        "difference" => {
            let operation = product::Operation::Difference;
            let (result, trace) = recorded(|trace| product::product(nfa, other, operation, trace));
            story::product([a, b], operation, &result, trace.steps(), style)
        }
        "complement" => {
            let (result, trace) = recorded(|trace| complement::complement(nfa, trace));
            story::complement(a, &result, trace.steps(), style)
        }
        "reverse" => {
            let (result, trace) = recorded(|trace| reverse::reverse(nfa, trace));
            story::reverse(a, &result, trace.steps(), style)
        }
        "equiv" => {
            let witness = equiv::distinguish(nfa, other, &Limits::default()).unwrap();
            story::equiv([a, b], witness.as_ref(), style)
        }
        unknown => panic!("{unknown}"),
    }
    .unwrap()
}

/// Every frame, and then the result.
pub(crate) fn painted(
    storyboard: Storyboard,
    options: &DeckOptions,
    format: FigureFormat,
) -> Vec<String> {
    let deck = Deck::new(storyboard, options).unwrap();
    let painter = Painter::new(&deck, &PaintOptions::default());
    let figures = painter.frames().chain([painter.result()]);
    figures.map(|figure| String::from_utf8(figure.paint(format).unwrap()).unwrap()).collect()
}

/// Ends with b, with an ε-move and a missing one.
pub(crate) fn nondeterministic() -> Subject {
    automaton(&["q0", "q1", "q2"], &[2], &[(0, "a", 0), (0, "b", 0), (0, "", 1), (1, "b", 2)])
}

/// An odd number of a's and then a b, with two equivalent states and an unreachable one.
pub(crate) fn deterministic() -> Subject {
    let moves = [(0, "a", 1), (1, "a", 2), (2, "a", 1), (1, "b", 3), (4, "b", 3)];
    automaton(&["A", "B", "C", "D", "E"], &[3], &moves)
}
