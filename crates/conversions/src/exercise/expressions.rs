//! Regexes and descriptions to work from. A level is an index into each table of sizes.

use automata_core::{Alphabet, Limits, Nfa};
use automata_regex_syntax::{ParseOptions, Regex, description};

use super::automata::{minimal_size, quiet};
use super::dice::Dice;
use crate::{describe, equiv, from_regex, info};

/// A regex with fixed numbers of symbols, unions and stars, so that its NFA has a fixed size.
pub(super) fn regex(dice: &mut Dice, alphabet: &Alphabet, level: usize) -> Option<(Regex, Nfa)> {
    let (width, unions, stars) = [(4, 1, 1), (6, 1, 2), (8, 2, 2)][level];
    let symbols: Vec<&str> = alphabet.names().collect();
    let mut parts: Vec<Regex> = (0..width).map(|_| Regex::symbol(dice.pick(&symbols))).collect();
    let mut operators =
        [vec!['|'; unions], vec!['*'; stars], vec!['.'; width - 1 - unions]].concat();
    while !operators.is_empty() {
        let operator = operators.swap_remove(dice.below(operators.len()));
        let at = dice.below(parts.len() - usize::from(operator != '*'));
        let first = parts.remove(at);
        let part = match operator {
            '*' if first.is_nullable() => return None,
            '*' => first.star(),
            '|' if first == parts[at] => return None,
            '|' => Regex::union([first, parts.remove(at)]),
            _ => Regex::concat([first, parts.remove(at)]),
        };
        parts.insert(at, part);
    }
    let regex = parts.pop().filter(|regex| regex.symbols().len() == 2)?;
    let nfa = from_regex::to_nfa(&regex, alphabet, Default::default(), &mut quiet()).ok()?;
    Some((regex, nfa))
}

/// One or two conditions that each matter, for an infinite language whose DFA has a fixed size.
pub(super) fn description(
    dice: &mut Dice,
    alphabet: &Alphabet,
    level: usize,
) -> Option<(String, Nfa)> {
    let (count, sizes) = [(1 + dice.below(2), 3..=4), (2, 5..=6), (2, 7..=9)][level].clone();
    let symbols: Vec<&str> = alphabet.names().collect();
    let conditions: Vec<String> = (0..count).map(|_| condition(dice, &symbols)).collect();
    let text = conditions.join(dice.pick(&[" and ", " and ", " or "]));
    let dfa = dfa_of(&text, alphabet).filter(|dfa| !info::is_finite(dfa))?;
    let matters = |condition: &String| {
        dfa_of(condition, alphabet).is_some_and(|alone| {
            matches!(equiv::distinguish(&alone, &dfa, &Limits::default()), Ok(Some(_)))
        })
    };
    (sizes.contains(&minimal_size(&dfa)?) && (count == 1 || conditions.iter().all(matters)))
        .then_some((text, dfa))
}

fn condition(dice: &mut Dice, symbols: &[&str]) -> String {
    let length = 1 + dice.below(3);
    let (word, symbol) = (dice.word(symbols, length), dice.word(symbols, 1));
    let (not, parity) = (dice.pick(&["", "", "not "]), dice.pick(&["even", "odd"]));
    let (few, rest) = (1 + dice.below(3), dice.below(3));
    match dice.below(10) {
        0 | 1 => format!("{not}contains {word}"),
        2 | 3 => format!("{not}ends with {word}"),
        4 => format!("{not}starts with {word}"),
        5 => format!("count {symbol} {parity}"),
        6 => format!("count {symbol} {} {few}", dice.pick(&["=", ">=", "<="])),
        7 => format!("count {symbol} mod 3 = {rest}"),
        8 => format!("length {parity}"),
        _ => format!("length mod 3 = {rest}"),
    }
}

fn dfa_of(text: &str, alphabet: &Alphabet) -> Option<Nfa> {
    let mut options = ParseOptions::default();
    options.alphabet = Some(alphabet.names().map(Into::into).collect());
    let parsed = description::parse(text, &options).expect("the conditions are well formed");
    describe::to_dfa(&parsed.description, alphabet, &Limits::default()).ok().map(Nfa::from)
}
