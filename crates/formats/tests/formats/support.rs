//! What the tests share: inputs, automata to write, and ways to compare them.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use automata_core::{Label, Names, Nfa, NfaBuilder, StateId};
use automata_formats::{Body, Document, Output, ReadError, ReadOptions, WriteOptions, to_string};
use fastrand::Rng;

/// Texts that some format or other would take for syntax.
#[rustfmt::skip]
pub(crate) const AWKWARD: &[&str] = &[
    "<script>", "a\"b\\", "50%_#&$^~{", "\\input{x}", "{q0,q1}", "{q0}", "q0", "q1", "(p,q)", "∅", "{}",
    "a b", " a", " ", "a, b", ",", "|", "#", "a # b", "->", "→", "*", "*q", "q*", "-", "--", "=1+1", "+",
    "@x", "'=", "'", "\"", "\\", ":", ";", "start", "state", "place", "ε", "λ", "eps", "Σ", "0-9", "[a-c]",
    "@0@", "<eps>", "S", "Q", "a", "b", "ab", "0", "1", "10", "é", "日本", "\t", "a\nb", "\u{A0}", "\u{200B}",
    "e\u{301}", "\u{2F800}",
    "“x”", "&amp;", "]]>", "?>", "(", ")", "{", "}", "<", ">", "`x`", "$x$", "**b**", "q_0", "\\u{41}", ".",
];

pub(crate) fn options_for(extension: Option<&str>) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.extension = extension.map(String::from);
    options
}

/// Reads as from a pipe, so that nothing but the content tells the format.
pub(crate) fn read(input: impl AsRef<[u8]>) -> Result<Document, ReadError> {
    automata_formats::read(input.as_ref(), &options_for(None))
}

#[track_caller]
pub(crate) fn automaton(read: Result<Document, ReadError>) -> Nfa {
    match read.map(|document| document.body) {
        Ok(Body::Automaton(nfa)) => nfa,
        other => panic!("no automaton: {other:?}"),
    }
}

pub(crate) fn written(nfa: &Nfa, output: Output) -> String {
    to_string(nfa, output, &WriteOptions::default())
}

/// A file under `inputs`.
pub(crate) struct Sample {
    pub name: String,
    pub bytes: Vec<u8>,
    pub options: ReadOptions,
}

/// The files of a folder such as `dot/good`, in order.
pub(crate) fn samples(folder: &str) -> Vec<Sample> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats/inputs").join(folder);
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()).collect();
    paths.sort();
    let sample = |path: PathBuf| Sample {
        name: path.file_name().unwrap().to_str().unwrap().to_owned(),
        bytes: fs::read(&path).unwrap(),
        options: options_for(Some(path.extension().map_or("", |own| own.to_str().unwrap()))),
    };
    paths.into_iter().map(sample).collect()
}

/// Up to five states over up to three symbols, with any number of starts. Half are deterministic.
pub(crate) fn random_nfa(rng: &mut Rng, texts: &[&str]) -> Nfa {
    let mut builder = NfaBuilder::new();
    let mut pick = |count| -> Vec<&str> {
        let count = rng.usize(count);
        rng.choose_multiple(texts.iter().copied(), count)
    };
    let (names, symbols) = (pick(1..6), pick(0..4));
    let states: Vec<StateId> = names.iter().map(|_| builder.add_state()).collect();
    let mut labels: Vec<Label> = symbols.iter().map(|symbol| builder.symbol(symbol)).collect();
    let is_deterministic = rng.bool();
    labels.extend((!is_deterministic).then_some(Label::EPSILON));
    let most = if is_deterministic { 1 } else { 2 };
    for &from in &states {
        builder.set_accepting(from, rng.bool());
        for &label in &labels {
            for _ in 0..rng.usize(0..=most) {
                builder.add_move(from, label, states[rng.usize(..states.len())]);
            }
        }
    }
    for _ in 0..if is_deterministic { 1 } else { rng.usize(0..3) } {
        builder.add_start(states[rng.usize(..states.len())]);
    }
    builder.build(Names::listed(names))
}

/// All there is to an automaton but the order of its states.
pub(crate) fn facts(nfa: &Nfa) -> BTreeSet<String> {
    let symbols = nfa.alphabet().names().map(|symbol| format!("symbol {symbol:?}"));
    let states = nfa.states().map(|state| {
        format!("state {:?} {} {}", nfa.name(state), nfa.is_start(state), nfa.is_accepting(state))
    });
    let moves = nfa.transitions().map(|t| {
        let symbol = t.label.symbol().map(|id| nfa.alphabet().name(id));
        format!("move {:?} {symbol:?} {:?}", nfa.name(t.from), nfa.name(t.to))
    });
    symbols.chain(states).chain(moves).collect()
}

/// The accepted words of up to four symbols.
pub(crate) fn short_words(nfa: &Nfa) -> BTreeSet<Vec<&str>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while words.get(next).is_some_and(|word| word.len() < 4) {
        let word = words[next].clone();
        words.extend(nfa.alphabet().names().map(|symbol| [&word[..], &[symbol]].concat()));
        next += 1;
    }
    words.into_iter().filter(|word| nfa.accepts(word.iter().copied())).collect()
}
