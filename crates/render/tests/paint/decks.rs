//! Sequences that between them show every mark and every kind of panel.

use automata_conversions::{Trace, from_regex, minimize, run, subset, tree};
use automata_core::{Alphabet, Limits, Names, Nfa, NfaBuilder};
use automata_regex_syntax::{ParseOptions, parse};
use automata_render::story::{self, Style};
use automata_render::{
    Deck, DeckFormat, DeckOptions, FigureFormat, PaintOptions, Painter, Storyboard, Subject, Theme,
    document,
};

/// Names that mean something in XML, JavaScript or LaTeX.
pub(crate) const AWKWARD: [&str; 7] =
    ["<script>", "</script><!--", "a\"b\\", "50%_#&$^~{", "\\input{x}", "]]>", "[x]--y|z"];

/// The first state starts and the last accepts. An empty symbol is the empty word.
pub(crate) fn automaton(names: &[&str], moves: &[(usize, &str, usize)]) -> Nfa {
    let mut builder = NfaBuilder::new();
    let states: Vec<_> = names.iter().map(|_| builder.add_state()).collect();
    for &(from, symbol, to) in moves {
        let label = builder.symbol(symbol);
        builder.add_move(states[from], label, states[to]);
    }
    builder.add_start(states[0]);
    builder.set_accepting(states[names.len() - 1], true);
    builder.build(Names::listed(names.iter().copied()))
}

/// The words that end in `ab` or `aa`, with an ε-move.
pub(crate) fn nfa() -> Nfa {
    let moves = [(0, "a", 0), (0, "b", 0), (0, "a", 1), (1, "b", 3), (1, "", 2), (2, "a", 3)];
    automaton(&["q0", "q1", "q2", "q3"], &moves)
}

/// A row of states, each of which is left on a symbol spelled like itself.
pub(crate) fn chain(names: &[&str]) -> Nfa {
    let moves: Vec<_> =
        (0..names.len()).map(|at| (at, names[at], (at + 1) % names.len())).collect();
    automaton(names, &moves)
}

fn recording<Step>() -> Trace<Step> {
    Trace::recording(Limits::default())
}

fn deck(storyboard: Storyboard) -> Deck {
    Deck::new(storyboard, &DeckOptions::default()).unwrap()
}

pub(crate) fn shown(nfa: Nfa, title: &str) -> Deck {
    deck(story::show(&Subject::new(nfa), &Style::default()).unwrap().with_title(title))
}

pub(crate) fn awkward() -> Deck {
    shown(chain(&AWKWARD), "</title>\\end{frame} 100% #1")
}

pub(crate) fn subsets(nfa: Nfa) -> Deck {
    deck(subset_story(nfa))
}

pub(crate) fn subset_story(nfa: Nfa) -> Storyboard {
    let mut trace = recording();
    let dfa = subset::determinize(&nfa, subset::Options::default(), &mut trace).unwrap();
    story::subset(&Subject::new(nfa), &dfa, trace.steps(), &Style::default()).unwrap()
}

fn from_regex() -> Deck {
    let regex = parse("(10*)+(01*)", &ParseOptions::default()).unwrap().regex;
    let (method, mut trace) = (from_regex::Method::default(), recording());
    let nfa = from_regex::to_nfa(&regex, &Alphabet::default(), method, &mut trace).unwrap();
    deck(story::nfa(&regex, method, &nfa, trace.steps(), &Style::default()).unwrap())
}

fn minimised(method: minimize::Method) -> Deck {
    let targets = [[1, 2], [1, 3], [1, 2], [1, 5], [4, 0], [1, 2]];
    let moves: Vec<_> =
        (0..6).flat_map(|q| [(q, "a", targets[q][0]), (q, "b", targets[q][1])]).collect();
    let dfa = automaton(&["A", "B", "C", "D", "E", "F"], &moves);
    let (mut options, mut trace) = (minimize::Options::default(), recording());
    options.method = method;
    let least = minimize::minimize(&dfa, options, &mut trace).unwrap();
    deck(story::minimize(&Subject::new(dfa), &least, trace.steps(), &Style::default()).unwrap())
}

fn ran(word: &str) -> Deck {
    let (word, mut trace): (Vec<String>, _) =
        (word.chars().map(String::from).collect(), recording());
    run::run(&nfa(), &word, &mut trace).unwrap();
    deck(story::run(&Subject::new(nfa()), &[(&word, trace.steps())], &Style::default()).unwrap())
}

fn grown(word: &str) -> Deck {
    let (word, mut trace): (Vec<String>, _) =
        (word.chars().map(String::from).collect(), recording());
    let tree = tree::tree(&nfa(), &word, &mut trace).unwrap();
    deck(story::tree(&Subject::new(nfa()), &word, &tree, trace.steps(), &Style::default()).unwrap())
}

pub(crate) fn proof(proof: story::Proof) -> Deck {
    deck(story::proof(proof, &story::Telling::default()).unwrap())
}

pub(crate) fn all() -> Vec<Deck> {
    let [partition, table] = [minimize::Method::Partition, minimize::Method::Table].map(minimised);
    vec![subsets(nfa()), from_regex(), partition, table, ran("ba"), grown("aab"), awkward()]
}

pub(crate) fn themed(theme: Theme) -> PaintOptions {
    let mut options = PaintOptions::default();
    options.theme = theme;
    options
}

pub(crate) fn result(deck: &Deck, format: FigureFormat) -> Vec<u8> {
    Painter::new(deck, &PaintOptions::default()).result().paint(format).unwrap()
}

pub(crate) fn whole(decks: &[Deck], format: DeckFormat) -> Vec<u8> {
    document(decks, format, &PaintOptions::default()).unwrap()
}

pub(crate) fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}
