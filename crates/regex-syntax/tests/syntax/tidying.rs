//! Tidying keeps the language, never lengthens, and does what it says.

use automata_regex_syntax::{Regex, Tidy};
use fastrand::Rng;

use crate::naive::{every_regex, repetitive_regex, words};
use crate::read;

fn assert_sound(regex: &Regex, longest: usize) {
    let meaning = words(regex, longest);
    for tidy in [Tidy::Light, Tidy::Thorough] {
        let tidied = tidy.simplify(regex);
        assert_eq!(words(&tidied, longest), meaning, "{regex} became {tidied}");
        assert!(tidied.width() <= regex.width(), "{regex} became {tidied}");
    }
}

fn assert_tidies(tidy: Tidy, cases: &[(&str, &str)]) {
    for (before, after) in cases {
        assert_eq!(tidy.simplify(&read(before)).to_string(), *after, "{before}");
    }
}

#[test]
fn every_small_regex_keeps_its_language() {
    every_regex(6).iter().for_each(|regex| assert_sound(regex, 5));
}

#[test]
fn regexes_with_recurring_parts_keep_their_language() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        assert_sound(&repetitive_regex(&mut rng), 4);
    }
}

#[test]
fn both_levels_remove_what_no_person_would_write() {
    let cases = [
        ("εa", "a"),
        ("a∅", "∅"),
        ("∅|a", "a"),
        ("ε*", "ε"),
        ("∅*", "ε"),
        ("(a*)*", "a*"),
        ("a|b|a", "a|b"),
        ("a*a*", "a*"),
        ("(ε|a)*", "a*"),
        ("(a*|a)*", "a*"),
        ("(aa*)*", "a*"),
        ("ε|a*", "a*"),
        ("ε|ab(ab)*", "(ab)*"),
        ("a(ba)*b|ε", "(ab)*"),
    ];
    assert_tidies(Tidy::Light, &cases);
    assert_tidies(Tidy::Thorough, &cases);
}

#[test]
fn light_tidying_leaves_a_hand_calculation_recognisable() {
    assert_tidies(Tidy::Light, &[("ba|a", "ba|a"), ("a*(ba*)*", "a*(ba*)*")]);
}

#[test]
fn thorough_tidying_shortens() {
    let cases = [
        ("ab|ac", "a(b|c)"),
        ("xay|xby", "x(a|b)y"),
        ("a|b|(a|b)c", "(a|b)(ε|c)"),
        ("(xyz|b)c|xyzd", "bc|xyz(c|d)"),
        ("(ab)*ac|ad", "a(d|(ba)*c)"),
        ("ab|(a|b)*", "(a|b)*"),
        ("a*(ε|a)", "a*"),
        ("a*(ba*)*", "(a|b)*"),
        ("(a*b)*a*", "(a|b)*"),
        ("a*b(ca*b)*", "(a|bc)*b"),
        ("(a*b*)*", "(a|b)*"),
        ("(a|b|ab)*", "(a|b)*"),
        ("(a|ba*)*", "(a|b)*"),
        ("0*|0*1(0|10*1)*10*", "(0|10*1)*"),
    ];
    assert_tidies(Tidy::Thorough, &cases);
}
