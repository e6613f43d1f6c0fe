//! Size and depth cost no stack, and no quadratic time, which would keep these from ending.

use automata_regex_syntax::{Notation, Regex, Tidy};

use crate::read;

#[test]
fn long_flat_text_is_not_nesting() {
    for (piece, width) in
        [("a", 1), ("a+", 1), ("(a)*", 1), ("a{2}", 2), ("[ab]", 2), (r"\mathtt{a}", 1)]
    {
        let text = piece.repeat(200_000) + "b";
        assert_eq!(read(&text).width(), 200_000 * width + 1, "{piece}");
    }
}

#[test]
fn a_deep_tree_is_compared_printed_tidied_and_dropped() {
    let ladder = || {
        let (a, b) = (Regex::symbol("a"), Regex::symbol("b"));
        (0..50_000).fold(a.clone(), |inner, _| Regex::concat([a.clone(), inner, b.clone()]).star())
    };
    let regex = ladder();
    assert!(regex == ladder());
    assert_eq!(regex.to_string().len(), 250_001);
    assert_eq!(regex.tokens(&Notation::default()).as_slice().len(), 250_001);
    assert_eq!(regex.symbols(), ["a", "b"]);
    assert_eq!(Tidy::Thorough.simplify(&regex).width(), 100_001);
}

#[test]
fn a_huge_power_is_measured_without_being_expanded() {
    assert_eq!(read("(a^{1000000})^{1000}").width(), 1_000_000_000);
    let endless = read(&format!("a{}", "^{4000000000}".repeat(5)));
    assert_eq!(endless.size(), usize::MAX);
    assert!(endless.spell_out(usize::MAX).is_none());
}
