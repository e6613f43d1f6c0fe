//! Descriptions are read as meant, print back, and are refused with a place and a hint.

use automata_regex_syntax::ParseOptions;
use automata_regex_syntax::description::parse;

use crate::over;

#[test]
fn each_spelling_prints_as_the_plain_one_which_reads_back() {
    let options = over(&["a", "b", ")", "<", "coin"]);
    for (typed, plain) in [
        ("Starts With a  AND ends with (a | b)*b", "starts with a and ends with (a|b)*b"),
        ("(contains a)or(not(matches b*))", "contains a or not matches b*"),
        (
            "length 1 or length is odd and length%3==2",
            "length = 1 or length odd and length mod 3 = 2",
        ),
        ("(length<1 or length≥3) and length≠4", "(length < 1 or length >= 3) and length != 4"),
        ("not (count a^2>=2 and count < < 3)", "not (count aa >= 2 and count < < 3)"),
        (r"(contains \))", r"contains \)"),
        ("has subsequence coin", r#"has subsequence "coin""#),
        (r#"contains ("coin" a)"#, r#"contains "coin"a"#),
        (
            "symbol 2 is b or symbol 1 from the end is a",
            "symbol 2 is b or symbol 1 from the end is a",
        ),
        ("every a is followed by b|ε", "every a is followed by b|ε"),
        ("every run of a has length mod 2 = 0", "every run of a has length even"),
    ] {
        let read = |text: &str| parse(text, &options).unwrap_or_else(|e| panic!("{text}: {e}"));
        assert_eq!(read(typed).description.to_string(), plain);
        assert_eq!(read(plain).description, read(typed).description);
    }
}

#[test]
fn a_mistake_has_its_place_and_a_hint() {
    for (text, place, hint) in [
        ("contians ab", "contians", "`contains ab`"),
        ("starts ab", "ab", "starts with ab"),
        ("contains a | b", "|", "parentheses"),
        ("contains a ends with b", "ends", "`and`"),
        ("contains and length odd", "and", "contains ab"),
        ("length odd and contains a(b", "(", ")"),
        ("contains ac", "c", ""),
        ("(length odd", "(", ")"),
        ("length odd)", ")", "remove"),
        ("length long", "long", "`even`"),
        ("length > 1.5", "1.5", "`even`"),
        ("length mod 0 = 0", "0", "1 or more"),
        ("length mod 3 = 4", "4", "mod 3 = 1"),
        ("length = 99999999999999999999", "99999999999999999999", "digits"),
        ("count a* = 1", "a*", "count a"),
        ("count ε = 1", "ε", "count a"),
        ("symbol 0 is a", "0", "from 1"),
        ("symbol 1 is ab", "ab", "symbol 3"),
        ("length odd and", "", "contains ab"),
    ] {
        let error = parse(text, &over(&["a", "b"])).unwrap_err();
        assert_eq!(&text[error.span()], place, "{text}: {error}");
        assert!(
            error.hint().contains(hint) && !error.hint().is_empty(),
            "{text}: {}",
            error.hint()
        );
    }
}

#[test]
fn it_needs_an_alphabet_and_bounded_depth() {
    let error = parse("length odd", &ParseOptions::default()).unwrap_err();
    assert_eq!(error.unplaced().kind(), automata_diagnostic::Kind::NeedsAlphabet);
    assert!(parse(&"not (".repeat(100_000), &over(&["a"])).unwrap_err().is_over_limit());
}

#[test]
fn unusual_digits_get_a_note() {
    let notes = |alphabet: &[&str]| parse("value odd", &over(alphabet)).unwrap().notes;
    assert!(notes(&["1", "0", "2"]).is_empty());
    assert!(notes(&["1", "2"])[0].message().contains("`1` as 0, `2` as 1"));
}

#[test]
fn no_jumble_of_its_words_panics() {
    let pieces: Vec<&str> =
        r#"not |and |or |(|)|count |every |run of |a|é|"|\|[|{| |>=|mod |2|is |symbol |contains "#
            .split('|')
            .collect();
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let text: String = (0..rng.u8(..7)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        if let Err(error) = parse(&text, &over(&["a", "é"])) {
            assert!(text.get(error.span()).is_some(), "{text}");
        }
    }
}
