//! Mutated regexes are refused with a place and a hint, or else print and read back.
//!
//! `FUZZ_ROUNDS` makes the run longer.

use automata_regex_syntax::{Dialect, ParseOptions, PlusMeaning, Regex, parse};
use fastrand::Rng;

use crate::printing::notations;
use crate::{over, read_with};

const SEEDS: [&str; 12] = [
    "(a+b)*a(a+b)^+",
    r"$\left(\mathtt{0} \cup {\tt 1}\right)^\ast\,1$",
    "{0,1}*1{0,1}a{2,3}",
    r#"("coin" "\u{a}")*|\+"#,
    "[a-c]+[^0]?Σ³⁺",
    r"\{ab,\varepsilon\}^{2,4} U ∅",
    "0·1∘λ",
    "a",
    r"R = \([a+b(a/b)]\*\).",
    "`/^(?:a|e)[[01]c]$/`",
    "<b>a</b><sup>2</sup>&epsilon;",
    "1. L(coin or (a-c))",
];

const PIECES: &str = "( ) { } [ ] \\{ \\} ^ ^{ * + ? | , . - \\ \" “ ” $ ~ # ! = : ; ' ` / & < (? U e ps a b 0 1 99 ² ⁺ ε Σ ∅ é 𝑎 \
    \u{feff} \n \0 \\cup \\mathtt{ \\hspace{ \\tt \\u{ \\left";

fn mutated(rng: &mut Rng) -> String {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" "]).collect();
    let mut text: Vec<char> = SEEDS[rng.usize(..SEEDS.len())].chars().collect();
    for _ in 0..rng.usize(1..5) {
        let start = rng.usize(..=text.len());
        let end = rng.usize(start..=text.len());
        match rng.u8(..5) {
            0 => drop(text.drain(start..end)),
            1 => text.extend_from_within(start..end),
            2 => drop(text.drain(start..end.min(start + 1))),
            _ => drop(text.splice(start..start, pieces[rng.usize(..pieces.len())].chars())),
        }
    }
    text.into_iter().collect()
}

fn plain(regex: &Regex) -> Option<String> {
    regex.spell_out(2_000).map(|plain| plain.to_string())
}

fn check(text: &str, options: &ParseOptions) {
    let reports = match parse(text, options) {
        Err(error) => vec![error],
        Ok(parsed) => {
            let mut again = ParseOptions::default();
            again.alphabet.clone_from(&options.alphabet);
            for notation in notations().into_iter().chain([parsed.notation]) {
                let back = read_with(&parsed.regex.print(&notation), &again);
                assert_eq!(plain(&back), plain(&parsed.regex), "{text:?}");
            }
            parsed.notes
        }
    };
    for report in reports {
        assert!(text.get(report.span()).is_some() && !report.hint().is_empty(), "{text:?}");
    }
}

#[test]
fn mutated_regexes() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(30_000, |rounds| rounds.parse().unwrap());
    let options = [
        ParseOptions::default(),
        over(&["a", "b", "c", "0", "1", "coin"]),
        over(&["a", "b", "0", "1", ",", "U", "+", "~", "𝑎"]),
        ParseOptions::default().with_plus(Some(PlusMeaning::Repeat)),
        ParseOptions::default().with_dialect(Dialect::Jflap),
    ];
    for seed in 0..rounds {
        let mut rng = Rng::with_seed(seed);
        let text = mutated(&mut rng);
        check(&text, &options[rng.usize(..options.len())]);
    }
}
