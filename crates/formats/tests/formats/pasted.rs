//! What people paste is read right and in silence, or else questioned.

use automata_core::{Alphabet, Nfa};
use automata_diagnostic::Kind;
use automata_formats::{Body, Document, Markup, Output, ReadOptions, read_regex};
use fastrand::Rng;

use crate::support::{self, automaton, facts, options_for, random_nfa, short_words, written};

fn read_with(text: &str, change: impl FnOnce(&mut ReadOptions)) -> Document {
    let mut options = options_for(Some("txt"));
    options.is_named = true;
    change(&mut options);
    automata_formats::read(text.as_bytes(), &options)
        .unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn words(document: Document) -> String {
    let nfa = automaton(Ok(document));
    short_words(&nfa).iter().map(|word| word.concat()).collect::<Vec<_>>().join(" ")
}

/// The short words of `a*b`.
const A_STAR_B: &str = "aaab aab ab b";

#[track_caller]
fn assert_all_say_a_star_b(texts: &[&str]) {
    for text in texts {
        let document = read_with(text, |_| {});
        assert_eq!(document.warnings, [], "{text}");
        assert_eq!(words(document), A_STAR_B, "{text}");
    }
}

fn jflap(label: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>\
         <transition><from>0</from><to>1</to><read>{label}</read></transition></structure>"
    )
}

fn dot(attributes: &str) -> String {
    format!("digraph {{ i [shape=point]; q [shape=doublecircle]; i -> p; p -> q [{attributes}] }}")
}

#[test]
fn words_round_a_heading_are_no_symbols() {
    let headings = [
        "Input a | Input b",
        "δ(q,a) | δ(q, b)",
        r"$\delta(q, a)$ | $\delta(q, b)$",
        "on 'a' | on 'b'",
        "Next state for input a | Next state for input b",
        "Input = a | Input = b",
        "x=a | x=b",
        "Next state (a) | Next state (b)",
        "a-successor | b-successor",
        "Input: `a` | Input: `b`",
        "Next state (x=a) | Next state (x=b)",
        "→a | →b",
    ];
    for heading in headings {
        assert_all_say_a_star_b(&[&format!(
            "| State | {heading} |\n|-|-|-|\n| ->p | p | q |\n| *q | - | - |"
        )]);
    }
    assert_eq!(words(read_with("state,on hook,off hook\n->p,q,\n*q,,", |_| {})), "on hook");
    assert_eq!(words(read_with("state,start,stop\n->p,q,\n*q,,", |_| {})), "start");
}

#[test]
fn tables_as_they_are_written() {
    assert_all_say_a_star_b(&[
        "State | a | b\np (start) | p | q\nq (final state) | - | -",
        "State | a | b\n- 1 | 1 | 2\n+ 2 | - | -",
        "state,a,b\n->-1,-1,+1\n*+1,,",
        "Week 3,,,\nFinal?,State,a,b\nno,->p,p,q\nyes,q,,",
        "state a b\np (start) p q\nq (accept) - -",
        "State,a,b,Start,Final\np,p,q,yes,no\nq,,,no,yes",
        "State,a,b,Accepting\n->0,0,1,0\n1,,,1",
        "Type;State;a;b\nstart;p;p;q\naccepting;q;;",
        "| State | a | b | Meaning |\n|-|-|-|-|\n| ->p | p | q | only a so far |\n| *q | | | done |",
        "State  Input a  Input b\n->p    p        q\n*q     -        -",
        "Present State   a   b\n->p   p   q\n*q   -   -",
        "state,δ(q,a),δ(q,b)\n->p,p,q\n*q,,",
        "| | State | a | b |\n|-|-|-|-|\n| start | p | p | q |\n| final | q | | |",
        "| # | State | a | b | Final | What it knows |\n|-|-|-|-|-|-|\n| 1 | p (S) | p | q | | no b so far |\n| 2 | q | | | F | all is read |",
        "State | a | b\n(start) p | p | q (Accept State)\nq (Accept State) | - | -",
        "a,b,state\np,q,->p\n-,-,*q",
        "a,b,\np,q,->p\n-,-,*q",
        "| State | Input | |\n|-|-|-|\n| | a | b |\n| ->p | p | *q |\n| *q | null | null |",
        "> | | a | b |\n> |-|-|-|\n> | ->p | p | q |\n> | *q | - | - |",
        "The DFA:\n\n- Start state: p\n- Accepting states: {q}\n\n| | a | b |\n|-|-|-|\n| p | p | q |\n| q | - | - |",
        "start: p\naccept: q\n| From | Symbol | To |\n| p | a | p |\n| p | b | q |",
        "Current state\tInput\tNext state\n->p\ta\tp\n\tb\t*q",
        r"$$\begin{array}{c|cc} \delta & a & b \\ \hline \to p & p & q \\ *q & \emptyset & \emptyset \end{array}$$",
    ]);
}

#[test]
fn definitions() {
    assert_all_say_a_star_b(&[
        "Q = {p, q}\nΣ = {a, b}\nq0 = p\nF = {q}\nδ(p, a) = p\nδ(p, b) = q",
        "M = ({p, q}, {a, b}, δ, p, {q})\nδ(p,a)=p, δ(p,b)={q}, δ(q,a)=∅",
        "start: p\naccept: q\n(p, a) -> p\n(p, b) → q",
        "s = p, F = {q}\nΔ = {\n (p, a, p),\n (p, b, q)\n}",
        "Initial state: p\nFinal states: q\np --a--> p\np -b-> q",
        "start: p\naccept: q\nT = {(p, a, p), (p, b, q)}",
        "start: p\naccept: q\nδ(p, a) = p\nδ(p, b) = r, q",
        "$$\ns &= p \\\\ F &= \\{q\\} \\\\\n\\delta(p, a) &= p & \\delta(p, b) &= q\n$$",
        "start: p\naccept: q\np p a\np q b",
        "S = {p, q}\ns0 = p\nF = {q}\nf(p, a) = p   f(p, b) = q",
    ]);
}

#[test]
fn labels_in_tikz() {
    let picture = |arrows: &str| {
        let states = r"\node[state, initial] (p) {}; \node[state, accepting] (q) {};";
        format!(
            "\\def\\one{{\\mathtt{{b}}}}\n\\begin{{tikzpicture}} {states} {arrows} \\end{{tikzpicture}}"
        )
    };
    assert_all_say_a_star_b(&[
        &picture(r"\draw (p) edge[loop, edge label=a] () edge[edge node={node[above] {b}}] (q);"),
        &picture(
            r"\path (p) edge node {$\begin{array}{c} a \end{array}$} (p) edge node {$\one$} (q);",
        ),
    ]);
}

#[test]
fn other_shapes_of_json() {
    assert_all_say_a_star_b(&[
        r#"{"Q": ["p", "q"], "sigma": "ab", "delta": {"p": {"a": "p", "b": "q"}}, "q0": "p", "F": ["q"]}"#,
        r#"{"states": 2, "start": 0, "final": [1], "transitions": [[0, "a", [0]], [0, "b", [1]]]}"#,
        r#"{"initialState": "p", "acceptingStates": ["r"], "alphabet": ["a", "b"], "transitions": [
            {"fromState": "p", "symbol": "a", "toStates": ["p"]}, {"fromState": "p", "symbol": "b", "toStates": ["q"]},
            {"fromState": "q", "symbol": "$", "toStates": ["r"]}]}"#,
        r#"{"start": "s", "accept": "q", "transitions": {"p": [["a", "p"], ["b", "q"]]}, "epsilon_transitions": {"s": ["p"]}}"#,
        r#"{"dfa": {"start": "p", "accepts": ["q"], "transitions": {"(p, a)": "p", "p,b": ["q"]}}}"#,
        r#"{"initial": "p", "states": {"p": {"on": {"a": "p", "b": {"target": "q"}}}, "q": {"type": "final"}}}"#,
    ]);
}

#[test]
fn owners_of_formats() {
    for (text, expected) in [
        (dot("label=a, dir=both, arrowhead=none"), ""),
        (dot("label=a, dir=both, arrowtail=none"), "a"),
        (dot("label=\"&eacute;, &times;\""), "× é"),
        (dot("label=\"|,=\""), "= |"),
        (dot("label=\"a|b\""), "a b"),
        (jflap("[0,1]"), "0 1"),
        (jflap("[a-bX]"), "X a b"),
        (jflap("[[-[]"), "["),
        ("0\t1\ta\t2\n1\t2\tb\t1\n2".into(), "ab"),
        ("0 1 1 2\n1 2 3\n0 2 4 Infinity\n2".into(), "13"),
        ("S -> a T | b.\nT -> b.".into(), "ab b"),
    ] {
        assert_eq!(words(read_with(&text, |_| {})), expected, "{text}");
    }
    let empty = automaton(automata_formats::read(b"", &options_for(Some("att"))));
    assert_eq!((empty.state_count(), empty.accepting().count()), (1, 0));

    let wildcard = "0\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\t2\ta\ta\n2\n";
    assert_eq!(support::read(wildcard).unwrap_err().diagnostic().kind(), Kind::NeedsAlphabet);
    let declare =
        |options: &mut ReadOptions| options.alphabet = Some(Alphabet::new(["a", "b", "c"]));
    assert_eq!(words(read_with(wildcard, declare)), "ba ca");
}

#[test]
fn a_look_alike_of_epsilon_is_questioned_or_settled_in_every_format() {
    for sign in ["∈", "€", "e", "$"] {
        for text in [
            format!("start: p\naccept: q\np -> q: a, {sign}"),
            format!("| | a | {sign} |\n|-|-|-|\n| ->p | q | q |\n| *q | | |"),
            dot(&format!("label=\"a,{sign}\"")),
            jflap(sign).replace(
                "</structure>",
                "<transition><from>0</from><to>1</to><read>a</read></transition></structure>",
            ),
            format!(
                r#"{{"start": "p", "accept": "q", "transitions": [["p", ["a", "{sign}"], "q"]]}}"#
            ),
            format!("stateDiagram\n[*] --> p\np --> q: a, {sign}\nq --> [*]"),
            format!("S -> a | {sign}"),
        ] {
            let warnings = read_with(&text, |options| options.extension = None).warnings;
            assert!(
                matches!(&warnings[..], [only] if only.kind() == Kind::DoubtfulSymbol),
                "{text}: {warnings:?}"
            );
            assert!(warnings[0].message().contains("Σ = {"), "{text}");
            let settled = read_with(&text, |options| {
                (options.extension, options.expected_alphabet) = (None, Some(Alphabet::new(["a"])));
            });
            assert_eq!(settled.warnings, [], "{text}");
            assert_eq!(words(settled), " a", "{text}");
        }
    }
}

#[test]
fn accidents_are_questioned() {
    for (text, part) in [
        ("| | Eingang a | Eingang b |\n|-|-|-|\n| ->*p | p | p |".to_owned(), "several symbols"),
        ("state,a,Output\n->*0,1,0\n1,0,1".into(), "`Output`"),
        ("state,a\n->p,pq\n*q,".into(), "{p, q}"),
        ("state,a\n->p,p".into(), "accepting"),
        ("start: p\n | a\np | p".into(), "accepting"),
        (dot("label=\"0/1\""), "`0/1`"),
        (dot("label=\"a+b\""), "`a+b`"),
        (dot("label=a, dir=none"), "arrowhead"),
        (jflap("PressButton"), "letters"),
        ("0 1 1 1\n1 2 0 0\n2".into(), "OpenFst"),
        ("S -> aS | b.".into(), "closing"),
        ("start: p\naccept: q\nδ = {(p, q, a), (q, p, b)}".into(), "names of states"),
        (r#"{"alphabet": ["ε"], "start": "p", "accept": "p", "transitions": []}"#.into(), "`ε`"),
        (
            r#"{"start": "p", "accept": "p", "transitions": [], "extra_edges": [[1, 2]]}"#.into(),
            "extra_edges",
        ),
        ("start: p\naccept: q\nδ(p, a) = q\nδ(q, a) = q or p".into(), "line 4"),
    ] {
        let warnings = read_with(&text, |_| {}).warnings;
        assert!(
            warnings.iter().any(|warning| warning.message().contains(part)),
            "{text}: {warnings:?}"
        );
    }
}

#[test]
fn accept_names_the_accepting_states_of_a_file_that_marks_none() {
    let accept =
        |list: &'static str| move |options: &mut ReadOptions| options.accept = Some(list.into());
    let texts = [
        "state,a,b\n->p,p,q\nq,,",
        "start: p\np -> p: a\np -> q: b",
        "stateDiagram\n[*] --> p\np --> p: a\np --> q: b",
    ];
    for text in texts {
        let document = read_with(text, accept("q"));
        assert_eq!(document.warnings, []);
        assert_eq!(words(document), A_STAR_B);
        assert_eq!(automaton(Ok(read_with(text, accept("{p, q}")))).accepting().count(), 2);
    }
    assert_eq!(words(read_with("state,a,b\n->p,p,q\n*q,,", accept("p"))), A_STAR_B);
}

#[test]
fn a_file_with_one_regex_reads_as_the_command_line_does() {
    let texts = [
        "[ab]*a",
        "a{2,}b",
        "a?b",
        "abc",
        "1 0 1*",
        "s = ab*",
        "{a,b}*",
        "a* # b*",
        "(a+b)* +\n  ab",
        "$$\na^*\n$$",
        "letter (letter | digit)*",
        "0, ",
        "^a$",
    ];
    let gist = |document: Document| match document.body {
        Body::Regex(parsed) => (parsed.regex.to_string(), document.warnings.len()),
        other => panic!("{other:?}"),
    };
    for text in texts {
        let typed = gist(read_regex(text, &ReadOptions::default()).unwrap());
        assert_eq!(gist(read_with(text, |_| {})), typed, "{text}");
        let expect = |options: &mut ReadOptions| {
            (options.is_named, options.expected_alphabet) =
                (false, Some(Alphabet::new(["a", "b", "c", "0", "1"])));
        };
        if !text.contains('\n') {
            assert!(matches!(read_with(text, expect).body, Body::Regex(_)), "{text}");
        }
    }
}

/// How to write a start, an accepting state, any other state and a move, and what goes round them.
struct Notation {
    frame: [&'static str; 2],
    state: fn(&str, bool, bool) -> String,
    arrow: fn(&str, &str, &str) -> String,
}

fn when(condition: bool, text: impl Into<String>) -> String {
    if condition { text.into() } else { String::new() }
}

const NOTATIONS: [Notation; 4] = [
    Notation {
        frame: ["\\begin{tikzpicture}\n", "\\end{tikzpicture}"],
        state: |p, starts, accepts| {
            format!(
                "\\node[state{}{}] ({p}) {{${p}$}};\n",
                when(starts, ", initial"),
                when(accepts, ", accepting")
            )
        },
        arrow: |p, a, q| format!("\\path[->] ({p}) edge[bend left] node {{${a}$}} ({q});\n"),
    },
    Notation {
        frame: ["stateDiagram-v2\n", ""],
        state: |p, starts, accepts| {
            format!(
                "{p}\n{}{}",
                when(starts, format!("[*] --> {p}\n")),
                when(accepts, format!("{p} --> [*]\n"))
            )
        },
        arrow: |p, a, q| format!("{p} --> {q} : {a}\n"),
    },
    Notation {
        frame: ["flowchart LR\n", ""],
        state: |p, starts, accepts| {
            format!(
                "{p}(({}{p}{}))\n{}",
                when(accepts, "("),
                when(accepts, ")"),
                when(starts, format!("start --> {p}\n"))
            )
        },
        arrow: |p, a, q| format!("{p} -- {a} --> {q}\n"),
    },
    Notation {
        frame: ["", ""],
        state: |_, _, _| String::new(),
        arrow: |p, a, q| format!("δ({p}, {a}) = {q}\n"),
    },
];

fn in_notation(nfa: &Nfa, notation: &Notation) -> String {
    let mut text = notation.frame[0].to_owned();
    if text.is_empty() {
        let keys = written(nfa, Output::Fa);
        text.extend(keys.split_inclusive('\n').filter(|line| !line.contains("->")));
    }
    text.extend(
        nfa.states().map(|p| (notation.state)(&nfa.name(p), nfa.is_start(p), nfa.is_accepting(p))),
    );
    for t in nfa.transitions() {
        let symbol = t.label.symbol().map_or("ε", |id| nfa.alphabet().name(id));
        text += &(notation.arrow)(&nfa.name(t.from), symbol, &nfa.name(t.to));
    }
    text + notation.frame[1]
}

#[test]
fn random_automata_read_back_from_every_notation() {
    const NAMES: &[&str] = &["0", "1", "a", "b", "p", "q0", "q1", "A", "S", "coin", "é"];
    let declared = |nfa: &Nfa, text: &str| {
        automaton(Ok(read_with(text, |options| options.alphabet = Some(nfa.alphabet().clone()))))
    };
    for seed in 0..1000 {
        let nfa = random_nfa(&mut Rng::with_seed(seed), NAMES);
        if nfa.starts().is_empty() {
            continue;
        }
        let latex =
            [Output::Table, Output::Tuple].map(|output| written(&nfa, output(Markup::Latex)));
        for text in NOTATIONS.iter().map(|notation| in_notation(&nfa, notation)).chain(latex) {
            assert_eq!(facts(&declared(&nfa, &text)), facts(&nfa), "seed {seed}:\n{text}");
        }
    }
}
