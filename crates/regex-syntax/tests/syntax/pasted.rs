//! Regexes as they come from LaTeX, Markdown, web pages and programs: read right, or questioned.

use automata_regex_syntax::{Dialect, Notation, ParseOptions, Parsed, Regex, parse};
use fastrand::Rng;

use crate::{over, read};

fn parsed(text: &str, options: &ParseOptions) -> Parsed {
    parse(text, options).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn plain(parsed: &Parsed) -> String {
    parsed.regex.spell_out(1000).unwrap().to_string()
}

fn expecting(symbols: &str) -> ParseOptions {
    let mut options = ParseOptions::default();
    options.expected_alphabet = Some(symbols.chars().map(String::from).collect());
    options
}

#[test]
fn what_has_one_sensible_reading_needs_no_note() {
    let texts = [
        "R = a(a+b)*",
        "r_1 := a(a|b)*",
        "L(M) = a(a|b)*.",
        "Answer: a(a|b)*",
        "$R$ = $a(a+b)^*$",
        "$$R = a(a+b)^*.$$",
        r"\(a(a \cup b)^*\),",
        r"\\(a(a \cup b)^*\\)",
        r"\[ a(a+b)^* \]",
        "`a(a|b)*`.",
        "'a(a|b)*'",
        "**a(a|b)^* **",
        "c) a(a|b)*",
        "^a(?:a|b)*$",
        "/^a(?<rest>a|b)*$/g",
        r#"pattern = re.compile(r"^a(a|b)*$")"#,
        "<code>a(a&#124;b)<sup>*</sup></code>",
        "<i>a</i>(a &cup; b)&lowast;",
        r"a\left[a+b\right]^*",
        r"a[a \cup b]^\*",
        "a（a＋b）*",
    ];
    for text in texts {
        let parsed = parsed(text, &ParseOptions::default());
        assert_eq!((plain(&parsed).as_str(), &parsed.notes[..]), ("a(a|b)*", &[][..]), "{text}");
    }
    for (text, meaning) in [
        ("[a+b(a+b)]*", "(a|b(a|b))*"),
        ("[[ab]c]*", "((a|b)c)*"),
        ("1[(0+1)0]*", "1((0|1)0)*"),
        ("^a$|^b$", "a|b"),
        ("^$", "ε"),
        ("^a+$", "aa*"),
        ("[0 U 1]*", "(0|1)*"),
        (r"\d", "0|1|2|3|4|5|6|7|8|9"),
    ] {
        assert_eq!(plain(&parsed(text, &ParseOptions::default())), meaning);
    }
}

/// Each text, its meaning over {a, b, c}, and the symbol that it has when Σ is not known.
const TWO_READINGS: [(&str, &str, &str); 20] = [
    (r"(a|b)\^*", "(a|b)*", "^"),
    (r"(a|b)\*c", "(a|b)*c", "*"),
    (r"a\|b", "a|b", "|"),
    (r"\(ab\)*", "(ab)*", "("),
    (r"\(a(b|c)\)", "a(b|c)", "("),
    ("(a/b)*", "(a|b)*", "/"),
    ("/ab*/", "ab*", "/"),
    ("a v b", "a|b", "v"),
    ("a or b", "a|b", "o"),
    ("(a+∈)b", "(a|ε)b", "∈"),
    ("a€", "aε", "€"),
    ("(a+e)b", "(a|ε)b", "e"),
    ("($+a)b", "(ε|a)b", "$"),
    ("a*b$", "a*b", "$"),
    ("a+ø", "a|∅", "ø"),
    ("(a-c)*", "(a|b|c)*", "-"),
    ("[a+b]*", "(a|b)*", "+"),
    ("x = ab", "ab", "="),
    ("L(a*b)", "a*b", "L"),
    ("2. a*b", "a*b", "2"),
];

#[test]
fn a_sign_with_two_readings_is_the_operator_when_sigma_lacks_it() {
    let refused =
        [("aUb", "a|b", ""), ("a|eps", "a|ε", ""), ("^+a", "ε|a", ""), ("\"a*b\"", "a*b", "")];
    for (text, meaning, _) in TWO_READINGS.into_iter().chain(refused) {
        for options in [over(&["a", "b", "c"]), expecting("abc")] {
            let parsed = parsed(text, &options);
            assert_eq!((plain(&parsed).as_str(), &parsed.notes[..]), (meaning, &[][..]), "{text}");
        }
    }
}

#[test]
fn without_sigma_it_stays_a_symbol_and_the_note_gives_sigma() {
    for (text, _, symbol) in TWO_READINGS {
        let parsed = parsed(text, &ParseOptions::default());
        let symbols = parsed.regex.symbols();
        assert!(symbols.contains(&symbol), "{text}");
        let [note] = &parsed.notes[..] else { panic!("{text}: {:?}", parsed.notes) };
        assert!(note.message().ends_with(&format!("Σ = {{{}}}", symbols.join(", "))), "{note}");
        assert_eq!(self::parsed(text, &over(&symbols)).regex, parsed.regex, "{text}");
    }
}

#[test]
fn an_expected_alphabet_forbids_nothing() {
    assert_eq!(plain(&parsed("(a|e)cd", &expecting("ab"))), "(a|ε)cd");
}

#[test]
fn declared_words_need_no_quotes() {
    let parsed = parsed("id(digit|id_2)*idid", &over(&["id", "id_2", "digit"]));
    assert_eq!(plain(&parsed), r#""id"("digit"|"id_2")*"id""id""#);
    assert_eq!(self::parsed("ab", &over(&["a", "b", "ab"])).regex.width(), 2);
}

#[test]
fn accidents_are_questioned() {
    for (text, place) in [
        ("R_1 | R_2", "R_"),
        ("(a|b)*;", ";"),
        ("(a|b)* - a", "-"),
        ("0|1|…|9", "…"),
        ("letter(letter|digit)*", "letter"),
        ("(1+L)(01)*", "L"),
        ("(a|_)b", "_"),
        ("0*1O*", "O"),
        ("(a+b)2", "2"),
        ("(0u1)*", "u"),
        ("a+?b", "?"),
        (r"\[ab\]*", r"\["),
        ("a*b|с", "с"),
        ("a(a+b?)", "+"),
        ("[aab]*", "[aab]"),
        ("(a|b)*b.", "."),
        ("\"a*b\"", "\"a*b\""),
    ] {
        let notes = parsed(text, &ParseOptions::default()).notes;
        assert_eq!(
            notes.iter().map(|note| &text[note.span()]).collect::<Vec<_>>(),
            [place],
            "{text}"
        );
    }
    let jflap = ParseOptions::default().with_dialect(Dialect::Jflap);
    assert!(parsed("a + b", &jflap).notes[0].message().contains("space"));
}

#[test]
fn clean_regexes_draw_no_note() {
    let texts = [
        "(a|b|c|d|e)*abcde",
        "(0|1)*#(0|1)*",
        r"(\+|-)?[0-9]+",
        "[+*/-]",
        "[a-zA-Z0-9._%+-]+",
        "[()]*",
        "(A|C|G|T)*GATTACA",
        "xyz|axb",
        "(a|r|t)*art",
        r#""coin"("push"|"=")*"#,
        "[a-z_][a-z0-9_]*",
        "a|b",
        "a(0|1)*",
        "^[ab]+$",
        r"(a|\*)b",
        "(a) | (b)",
    ];
    for text in texts {
        assert_eq!(parsed(text, &ParseOptions::default()).notes, [], "{text}");
    }
}

#[test]
fn symbols_that_spell_a_wrapping_are_printed_so_that_they_read_back() {
    let pieces = [
        "R", "r", "=", ":", "`", "'", "/", "(", ")", "[", "]", "a*", "&#65;", "<sup>", "$", ";",
        ".",
    ];
    for seed in 0..20_000 {
        let rng = &mut Rng::with_seed(seed);
        let mut symbols = Vec::new();
        for _ in 0..rng.usize(1..5) {
            match pieces[rng.usize(..pieces.len())] {
                "a*" => symbols.push(Regex::symbol("a*")),
                piece => symbols.extend(piece.chars().map(|c| Regex::symbol(&c.to_string()))),
            }
        }
        let regex = Regex::concat(symbols);
        let text = regex.print(&Notation::default());
        assert_eq!(read(&text), regex, "{text}");
    }
}
