//! Every spelling, and every doubt that the expression itself settles.

use automata_regex_syntax::{
    Dialect, EpsilonSign, Kind, ParseOptions, PlusMeaning, UnionSign, is_empty_word, parse,
};

use crate::{over, read, read_with};

/// Each text, once spelled out, prints as `plain`, and draws no note.
fn assert_all_read(options: &ParseOptions, texts: &[&str], plain: &str) {
    for text in texts {
        let parsed = parse(text, options).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(parsed.regex.spell_out(1000).unwrap().to_string(), plain, "{text}");
        assert_eq!(parsed.notes, [], "{text}");
    }
}

fn all_read(texts: &[&str], plain: &str) {
    assert_all_read(&ParseOptions::default(), texts, plain);
}

fn assert_noted(options: &ParseOptions, text: &str, plain: &str, place: &str) {
    let parsed = parse(text, options).unwrap();
    assert_eq!(parsed.regex.spell_out(1000).unwrap().to_string(), plain, "{text}");
    let places: Vec<&str> = parsed.notes.iter().map(|note| &text[note.span()]).collect();
    assert_eq!(places, [place], "{text}");
}

#[test]
fn operators() {
    all_read(&["a|b", "a+b", "a∪b", "a∣b", r"a\cup b", r"a \mid b", "a U b", "a\u{a0}U\tb"], "a|b");
    all_read(
        &["ab", "a b", "a.b", "a·b", "a⋅b", "a•b", "a∘b", "a◦b", r"a\cdot b", r"a\circ b"],
        "ab",
    );
    all_read(&["a*", "a∗", "a^*", "a^{*}", r"a^\ast", r"a^{\ast}", r"a^\star", "a ^ { * }"], "a*");
    all_read(&["a^+", "a^{+}", "a⁺", "a+"], "aa*");
    all_read(&["a?"], "a|ε");
}

#[test]
fn powers() {
    all_read(&["a^3", "a^{3}", "a³", "a{3}", "a{ 3 }", "a{3,3}"], "aaa");
    all_read(&["a^{12}", "a¹²", "a{12}"], &"a".repeat(12));
    all_read(&["a{2,4}", "a^{2,4}", "a^{2, 4}"], "aa(a|ε)(a|ε)");
    all_read(&["a^{3+}", "a{3,}", "a^{3,}", "a³⁺"], "aaaa*");
    all_read(&["a^0", "a{0}", "(a^{999999999999})^0"], "ε");
    all_read(&["0^2 1", "0^{2}1", "0²1"], "001");
}

#[test]
fn constants() {
    let epsilons =
        ["ε", "ϵ", "ɛ", "λ", "Λ", r"\epsilon", r"\varepsilon", r"\lambda", "()", r"$\epsilon$"];
    all_read(&epsilons, "ε");
    assert!(epsilons.into_iter().chain(["eps", "Epsilon"]).all(is_empty_word));
    assert!(!["e", "", "∅", "εε", r"\phi", "!"].into_iter().any(is_empty_word));
    all_read(&["∅", "Ø", "Φ", "φ", "ϕ", r"\phi", r"\emptyset", r"\varnothing", "{}", r"\{\}"], "∅");
    assert_all_read(&over(&["1", "0"]), &["Σ", "∑", r"\Sigma"], "0|1");
}

#[test]
fn sets_and_classes() {
    all_read(&["{ab,c}", r"\{ab,c\}", r"\left\{ ab, c \right\}"], "ab|c");
    all_read(&["[a-c]", "[abc]", "[a b c]", "[ab-c]", "{a,{b,c}}"], "a|b|c");
    all_read(&["[+-]"], r"\+|-");
    assert_all_read(&over(&["a", "b", "c"]), &["[^b]"], "a|c");
}

#[test]
fn symbols() {
    assert_eq!(
        read(r#"a\+"coin" “tea” "\"" \\ "," \ε é"#).symbols(),
        ["\"", "+", ",", "\\", "a", "coin", "tea", "é", "ε"]
    );
    assert_eq!(read(r"a\{").symbols(), ["a", "{"]);
    assert_eq!(read("a$~").symbols(), ["$", "a", "~"]);
    all_read(&["(𝑎|𝑏)∗𝟏"], "(a|b)*1");
}

#[test]
fn latex_decoration_means_nothing() {
    let texts = [
        r"$(0 \cup 1)^* 1$",
        r"$$(0|1)^*~1$$",
        r"\left(\mathtt{0} ∣ \mathtt{1}\right)^\ast\,1",
        r"\bigl({\tt 0}\;|\;\texttt{1}\bigr)^*\hspace{1em}\mathtt 1",
        r"\mathrm{(0|1)^{*}}\ 1\quad",
        "\u{feff}(0|1)\u{200b}*1\r\n",
    ];
    all_read(&texts, "(0|1)*1");
    all_read(&[r"\mathtt{01}^*"], "01*");
    all_read(&[r"0\mathtt{1}"], "01");
}

#[test]
fn postfix_binds_tightest_and_union_loosest() {
    assert_eq!(read("ab*|c"), read("(a(b*))|c"));
    assert!(matches!(read("a|b|c").kind(), Kind::Union(all) if all.len() == 3));
    assert_ne!(read("abc"), read("(ab)c"));
}

#[test]
fn plus_has_one_meaning() {
    all_read(&["01*+0"], "01*|0");
    all_read(&["(a+b)^+"], "(a|b)(a|b)*");
    all_read(&["a^++b", "a+|b"], "aa*|b");
    all_read(&["(ab)+"], "ab(ab)*");
    let infer = ParseOptions::default();
    assert_noted(&infer, "a+b+", "aa*bb*", "+");
    assert_noted(&infer, "a+b|c", "aa*b|c", "+");
    assert_noted(&infer, "[a]+b", "aa*b", "+");
    assert_noted(&infer, "(a+b)*c+", "(aa*b)*cc*", "+");
    assert_all_read(&infer.clone().with_plus(Some(PlusMeaning::Repeat)), &["a+b"], "aa*b");
    assert_all_read(&infer.with_plus(Some(PlusMeaning::Union)), &["a+b|c"], "a|b|c");
}

#[test]
fn braces_are_a_count_or_a_set() {
    all_read(&["a{0,1}"], "a|ε");
    all_read(&["1{0,1}*", r"1\{0,1\}^*"], "1(0|1)*");
    all_read(&["{0,1}*1{0,1}"], "(0|1)*1(0|1)");
    all_read(&["1{0,1}*{0,1}"], "1(0|1)*(0|1)");
    all_read(&["{0,1}{2}", "(0|1){2}", r"\{0,1\}\{0,1\}"], "(0|1)(0|1)");
    all_read(&["a{b}"], "ab");
    all_read(&["1{1,}"], "11*");
    assert_noted(&ParseOptions::default(), "{0,1}*{1}", "(0|1)*", "{1}");
    assert_noted(&ParseOptions::default(), r"a\{2,3\}", "a(2|3)", r"\{2,3\}");
}

#[test]
fn letters_are_symbols_where_that_is_likely() {
    all_read(&["A | U | G"], "A|U|G");
    all_read(&["Up"], "Up");
    assert_noted(&ParseOptions::default(), "steps", "steps", "steps");
    assert_noted(&ParseOptions::default(), "AUG", "AUG", "U");
    assert_eq!(read_with("0U1", &over(&["0", "1", "U"])).width(), 3);
    assert_eq!(read_with("eps", &over(&["e", "p", "s"])).width(), 3);
    assert_eq!(read_with("(a,a)", &over(&["a", ","])).width(), 3);
}

#[test]
fn a_declared_symbol_that_is_read_as_a_sign_is_noted() {
    assert_noted(&over(&["1", "."]), "1.1", "11", ".");
    assert_noted(&over(&["A", "U"]), "A U A", "A|A", "U");
}

#[test]
fn a_sign_that_no_regex_has_is_noted() {
    assert_noted(&ParseOptions::default(), "a*∩b*", "a*∩b*", "∩");
    assert_noted(&ParseOptions::default(), "aⁿbⁿ", "aⁿbⁿ", "ⁿ");
}

#[test]
fn jflap_has_its_own_signs() {
    let jflap = ParseOptions::default().with_dialect(Dialect::Jflap);
    assert_all_read(&jflap, &["(x+!)y*+λ"], "(x|ε)y*|ε");
    assert_eq!(read_with("0U1,{$", &jflap).width(), 6);
    assert_noted(&jflap, "a|b", r"a\|b", "|");
}

#[test]
fn the_typed_notation_is_reported() {
    let notation = |text: &str| parse(text, &ParseOptions::default()).unwrap().notation;
    assert_eq!(
        (notation("a+λ").union, notation("a+λ").epsilon),
        (UnionSign::Plus, EpsilonSign::Lambda)
    );
    assert_eq!(notation("a U b").union, UnionSign::Cup);
    assert_eq!(
        (notation("a+").union, notation("a+").epsilon),
        (UnionSign::Bar, EpsilonSign::Epsilon)
    );
}
