//! Marking a list of words, for a question that asks which of some words are accepted.

use automata_core::Nfa;
use automata_diagnostic::{Diagnostic, Result};
use automata_formats::split_word;
use automata_regex_syntax::is_empty_word;
use automata_render::{Argument, Wording};

use super::mark::{Mark, Verdict};
use crate::answer::Word;
use crate::standard::FULL_SCORE;

/// The words are apart by commas or lines, or by spaces too where symbols are single characters.
pub(super) fn mark(
    text: &[u8],
    asked: &[Word],
    nfa: &Nfa,
    empty: &str,
    wording: &Wording,
) -> Result<Mark> {
    let (text, alphabet) = (String::from_utf8_lossy(text), nfa.alphabet());
    let is_gap = |c: char| {
        ",;{}\r\n\u{feff}".contains(c) || (c.is_whitespace() && !alphabet.has_word_symbols())
    };
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    // A label such as `accepts:` says nothing new.
    let lists = lines.map(|line| {
        line.split_once(':')
            .filter(|(label, _)| label.to_lowercase().contains("accept"))
            .map_or(line, |(_, list)| list)
    });
    let mut listed: Vec<Word> = Vec::new();
    for typed in lists.flat_map(|list| list.split(is_gap)).map(str::trim) {
        if typed.is_empty() || typed == "∅" {
            continue;
        }
        let symbols = if is_empty_word(typed) { Vec::new() } else { split_word(typed, alphabet) };
        let word = Word::new(symbols, alphabet);
        if !asked.contains(&word) {
            let typed: String = typed.chars().take(40).collect();
            let error = Diagnostic::error(format!("`{typed}` is not one of the question's words"));
            return Err(error
                .with_hint("list the accepted words and nothing else, with commas between them"));
        }
        listed.push(word);
    }

    // For the accepted words and for the others: how many there are, and those that are misjudged.
    let [(accepted, missed), (rejected, surplus)] = [true, false].map(|verdict| {
        let all = asked.iter().filter(|word| nfa.accepts(word.symbols()) == verdict);
        let wrong: Vec<&Word> =
            all.clone().filter(|word| listed.contains(word) != verdict).collect();
        (all.count().max(1), wrong)
    });
    // As for languages, listing all the words or none earns nothing.
    let lost = (100 * missed.len()).div_ceil(accepted) + (100 * surplus.len()).div_ceil(rejected);
    let first = |words: &[&Word]| words.first().map(|word| word.spell(empty));
    Ok(Mark {
        verdict: if lost == 0 { Verdict::Right } else { Verdict::Wrong },
        score: FULL_SCORE.saturating_sub(lost as u32),
        wrongly_accepted: first(&surplus),
        wrongly_rejected: first(&missed),
        size: Some((listed.len(), "word")),
        hint: first(&missed)
            .or(first(&surplus))
            .map(|word| wording.plain("hint-words", &[("word", Argument::Text(&word))])),
        ..Mark::default()
    })
}
