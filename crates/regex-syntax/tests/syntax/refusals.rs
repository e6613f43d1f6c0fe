//! Each refusal points at its place, and its hint shows a way out.

use automata_regex_syntax::{MAX_NESTING, ParseOptions, PlusMeaning, parse};

use crate::over;

fn assert_refused(options: &ParseOptions, cases: &[(&str, &str, &str)]) {
    for &(text, place, hint) in cases {
        let error = parse(text, options).expect_err(text);
        assert_eq!(&text[error.span()], place, "{text}: {error}");
        assert!(error.hint().contains(hint), "{text}: {}", error.hint());
        assert!(!error.is_over_limit(), "{text}");
    }
}

#[test]
fn what_could_mean_two_things() {
    let cases = [
        ("(a+b)+", "+", "(a+b)^+"),
        ("c((a+b)c)+", "+", "((a+b)c)^+"),
        ("1{0,1}", "{0,1}", "`1(0|1)` for the set, or `1^{0,1}`"),
        ("(0|1){1,2}", "{1,2}", "^{1,2}"),
        ("[0-9]{2,4}", "{2,4}", "[0-9]^{2,4}"),
        ("0^21", "^21", "`^{21}` or `^{2}1`"),
        ("Σ*1Σ*", "Σ", "`alphabet: a, b`"),
        ("[^a]", "[^a]", "`alphabet: a, b`"),
    ];
    assert_refused(&ParseOptions::default(), &cases);
    assert_refused(&over(&["a", "0"]), &[("a{0,1}", "{0,1}", "a(0|1)")]);
}

#[test]
fn slips() {
    let cases = [
        (".*", ".", "Σ"),
        ("a.*", ".", r"\."),
        ("(0U1)*", "U", "∪"),
        ("(0 U1)*", "U", "\"U\""),
        ("(a,b)*", ",", "(a|b)"),
        ("[a,b]", "[a,b]", "[ab]"),
        ("a|eps", "eps", "ε"),
        ("0+lambda", "lambda", "λ"),
        (r"a\cupb", r"\cupb", r"\cup b"),
        (r"\s+", r"\s", "class"),
        ("a(?=b)", "(?=", "intersect"),
        ("[a*a)]", "[", "]"),
        (r"a\cap b", r"\cap", "intersect"),
    ];
    assert_refused(&ParseOptions::default(), &cases);
}

#[test]
fn malformed_text() {
    let cases = [
        ("", "", "ε"),
        (" ", " ", "∅"),
        ("(a|b", "(", ")"),
        ("{a)", "{", "}"),
        ("a)", ")", "delete"),
        ("a]", "]", r"\]"),
        ("[ab", "[", "]"),
        ("[]", "[]", "∅"),
        ("[c-a]", "[c-a]", "a-c"),
        ("\"coin", "\"", "end"),
        (r"\mathtt{01", r"\mathtt{", "}"),
        ("*a", "*", r"\*"),
        ("a|*", "|", "ε"),
        ("(|a)", "|", "ε"),
        ("{a,}", ",", "ε"),
        ("a^n", "^n", "a^3"),
        ("a^{2", "^{2", "a^{2,4}"),
        ("a{3,2}", "{3,2}", "^{2,3}"),
        ("a\\", "\\", r"\\"),
        ("a\u{7}", "\u{7}", "delete"),
        ("a^{99999999999999999999999}", "^{99999999999999999999999", "whatever the limits"),
    ];
    assert_refused(&ParseOptions::default(), &cases);
    assert_refused(
        &ParseOptions::default().with_plus(Some(PlusMeaning::Union)),
        &[("a+", "+", "^+")],
    );
}

#[test]
fn symbols_outside_the_alphabet() {
    assert_refused(&over(&["a", "b"]), &[("abc", "c", "{a, b}"), ("[a-c]", "[a-c]", "{a, b}")]);
    assert_refused(&over(&["10 c", "push"]), &[("10 c*", "1", "\"10 c\"")]);
}

#[test]
fn limits() {
    let nested = |depth: usize| format!("{}a{}", "(".repeat(depth), ")*".repeat(depth));
    let options = ParseOptions::default();
    assert!(parse(&nested(MAX_NESTING), &options).is_ok());
    let stars = format!("a{}", "*".repeat(1_000_000));
    for text in [
        nested(MAX_NESTING + 1),
        "(".repeat(1_000_000),
        stars,
        r"\w".repeat(20_000),
        "[!-\u{10ffff}]".to_owned(),
    ] {
        assert!(parse(&text, &options).unwrap_err().is_over_limit());
    }
}
