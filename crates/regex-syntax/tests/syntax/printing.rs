//! What is printed reads back, and tokens know their parts.

use automata_regex_syntax::{Notation, ParseOptions, Regex, Token, UnionSign, parse};

use crate::naive::{every_regex, words};
use crate::{over, read, read_with};

pub(crate) fn notations() -> [Notation; 3] {
    [UnionSign::Bar, UnionSign::Plus, UnionSign::Cup].map(|union| {
        let mut notation = Notation::default();
        notation.union = union;
        notation
    })
}

#[test]
fn every_small_regex_reads_back() {
    for regex in every_regex(6) {
        let meaning = words(&regex, 4);
        assert_eq!(regex.is_nullable(), meaning.contains(""), "{regex}");
        for notation in notations() {
            assert_eq!(words(&read(&regex.print(&notation)), 4), meaning, "{regex}");
        }
    }
}

#[test]
fn only_needed_parentheses_are_printed() {
    assert_eq!(read("((a|(b|c))((d)(e*)))|((f*)*)").to_string(), "(a|b|c)de*|f**");
    let typed = parse("(10*)+(01*)", &ParseOptions::default()).unwrap();
    assert_eq!(typed.regex.print(&typed.notation), "(10*)+(01*)");
}

#[test]
fn shorthand_is_measured_spelled_out_and_printed_faithfully() {
    let suffixes =
        ["", "*", "^+", "?", "^0", "^1", "^2", "^{0,1}", "^{0,2}", "^{1,3}", "^{0+}", "^{2+}"];
    let options = over(&["a", "b"]);
    for base in ["a", "(ab)", "(a|ε)", "∅", "Σ", "{a}", "{ab}", "{a|b}", "{a,bb}", "[ab]"] {
        for (inner, outer) in suffixes.iter().flat_map(|a| suffixes.iter().map(move |b| (a, b))) {
            let regex = read_with(&format!("b{base}{inner}{outer}"), &options);
            let (plain, meaning) = (regex.spell_out(regex.size()).unwrap(), words(&regex, 5));
            assert_eq!(words(&plain, 5), meaning, "{regex}");
            assert_eq!((plain.width(), plain.size()), (regex.width(), regex.size()), "{regex}");
            assert!(!plain.has_shorthand() && regex.spell_out(regex.size() - 1).is_none());
            for notation in notations() {
                assert_eq!(
                    words(&read_with(&regex.print(&notation), &options), 5),
                    meaning,
                    "{regex}"
                );
            }
        }
    }
}

#[test]
fn any_symbol_reads_back() {
    let characters = ('\0'..'\u{2300}').chain('𝐀'..='𝟿').map(String::from);
    let longer = ["coin", "a b", "a # b", "\\\"", "\\u{a}", "”", "eps", "x\ny"].map(String::from);
    for name in characters.chain(longer) {
        let symbol = Regex::symbol(&name);
        let regex = Regex::concat([
            symbol.clone(),
            Regex::symbol("0"),
            symbol.clone(),
            Regex::symbol("1"),
            symbol,
        ]);
        let text = regex.to_string();
        assert_eq!(read(&text), regex, "{text}");
        assert!(!text.contains(['\n', '\r']) && !text.starts_with('#') && !text.contains(" # "));
    }
}

#[test]
fn symbols_that_spell_a_slip_read_back() {
    for word in ["eps", "EPSILON", "varepsilon", "lambda", "emptyset", "0U1"] {
        let regex = Regex::concat(word.chars().map(|c| Regex::symbol(&c.to_string())));
        assert_eq!(read(&regex.to_string()), regex);
    }
}

fn typeset(tokens: &[Token<'_>]) -> String {
    let sign = |token: &Token<'_>| match token {
        Token::Symbol(text) => (*text).to_owned(),
        Token::Constant(text) | Token::Union(text) | Token::Punctuation(text) => (*text).to_owned(),
        Token::Star => "*".to_owned(),
        Token::Superscript(text) => format!("<{text}>"),
        other => panic!("{other:?} is new"),
    };
    tokens.iter().map(sign).collect()
}

#[test]
fn tokens_keep_sets_and_raised_signs_apart() {
    let regex = read_with(r"[ab]Σ^2^{3+}\+?", &over(&["a", "b", "+"]));
    assert_eq!(typeset(regex.tokens(&Notation::default()).as_slice()), "{a,b}(Σ<2>)<3+>+?");
}

#[test]
fn a_path_names_a_range_of_tokens() {
    let regex = read("a(b|c|d)*e|f");
    let tokens = regex.tokens(&Notation::default());
    let text =
        |range: Option<std::ops::Range<usize>>| range.map(|r| typeset(&tokens.as_slice()[r]));
    assert_eq!(text(tokens.range(&[])).unwrap(), "a(b|c|d)*e|f");
    assert_eq!(text(tokens.range(&[0, 1])).unwrap(), "(b|c|d)*");
    assert_eq!(text(tokens.range(&[0, 1, 0])).unwrap(), "(b|c|d)");
    assert_eq!(text(tokens.range(&[1])).unwrap(), "f");
    assert_eq!(text(tokens.range_of_first(&[0], 2)).unwrap(), "a(b|c|d)*");
    assert_eq!(text(tokens.range_of_first(&[0, 1, 0], 2)).unwrap(), "b|c");
    assert_eq!(
        [tokens.range(&[2]), tokens.range(&[0, 0, 0]), tokens.range_of_first(&[0], 4)],
        [None, None, None]
    );
}
