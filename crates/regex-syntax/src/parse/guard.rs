//! The last line of defence: symbols that nobody declared and that look like an accident.
//!
//! Nothing is changed here. Each check finds at most one suspect, and notes it.

use std::collections::BTreeMap;

use super::doubts::stands_alone;
use super::lexeme::{Lexeme, Sign, follows_operand, letter_runs};
use super::reading::{Reading, excerpt};

/// How often each undeclared character is typed as a symbol, and where first.
type Uses = BTreeMap<char, (usize, usize)>;

pub(super) fn check(lexemes: &[Lexeme], reading: &mut Reading<'_>) {
    if reading.alphabet.is_some() {
        return;
    }
    let mut uses = Uses::new();
    for (index, lexeme) in lexemes.iter().enumerate() {
        if let Sign::Bare(c) = lexeme.sign {
            uses.entry(c).or_insert((0, index)).0 += 1;
        }
    }
    // A later check would only repeat what an earlier one has explained.
    for check in [subscripts, punctuation, words, other_scripts, odd_letter, odd_digit] {
        if !reading.has_doubts() {
            check(lexemes, &uses, reading);
        }
    }
}

/// `R_1` and `R₁` are variables, or else one symbol each.
fn subscripts(lexemes: &[Lexeme], _: &Uses, reading: &mut Reading<'_>) {
    for window in lexemes.windows(2) {
        let (Sign::Bare(letter), Sign::Bare(c)) = (&window[0].sign, &window[1].sign) else {
            continue;
        };
        let rest = &reading.text[window[1].span.end..];
        let is_subscript = ('₀'..='₉').contains(c)
            || *c == '_' && rest.starts_with(|next: char| next.is_ascii_digit() || next == '{');
        if letter.is_alphabetic() && is_subscript && !reading.declares(*c) {
            let hint = format!(
                "for a variable, put in the regex that it stands for; for one symbol, write `\"{letter}1\"`"
            );
            let span = window[0].span.start..window[1].span.end;
            return reading.doubt(
                span,
                format!("the subscript of `{letter}` is read as symbols"),
                hint,
            );
        }
    }
}

/// Punctuation or an operator's sign among letters. `#`, `@`, `_` and a minus sign are common symbols.
fn punctuation(lexemes: &[Lexeme], uses: &Uses, reading: &mut Reading<'_>) {
    let is_suspect = |c: char, index: usize| match c {
        '#' | '@' | '_' => false,
        '-' => {
            lexemes[..index]
                .last()
                .is_some_and(|before| matches!(before.sign, Sign::Star | Sign::Close))
                && lexemes.get(index + 1).is_some_and(|after| after.sign.starts_operand())
        }
        '¬' | '×' | '÷' | '´' | '°' | '«' | '»' | '\u{2010}'..='\u{22FF}' | '\u{FFFD}' => {
            true
        }
        _ => c.is_ascii_punctuation(),
    };
    let suspects =
        uses.iter().filter(|&(&c, &(_, index))| is_suspect(c, index) && !reading.declares(c));
    let first = suspects.min_by_key(|(_, (_, index))| index);
    if let Some((c, &(_, index))) = first.filter(|_| uses.keys().any(|c| c.is_alphanumeric())) {
        let hint = format!("leave it out if it is no symbol, or write `\"{c}\"` if it is");
        reading.doubt(lexemes[index].span.clone(), format!("`{c}` is read as a symbol"), hint);
    }
}

/// A word, none of whose letters is used on its own.
fn words(lexemes: &[Lexeme], _: &Uses, reading: &mut Reading<'_>) {
    let text = reading.text;
    let mut alone = [false; 128];
    for (_, span) in letter_runs(lexemes).filter(|(_, span)| span.len() == 1) {
        alone[usize::from(text.as_bytes()[span.start] & 0x7F)] = true;
    }
    let is_suspect = |word: &str| {
        looks_like_a_word(word)
            && !word.bytes().all(|letter| alone[usize::from(letter & 0x7F)])
            && !word.chars().all(|letter| reading.declares(letter))
    };
    if let Some((_, span)) = letter_runs(lexemes).find(|(_, span)| is_suspect(&text[span.clone()]))
    {
        let word = excerpt(&text[span.clone()]);
        let hint = format!(
            "put it in quotes, `\"{word}\"`, for one symbol; declare the alphabet if you mean the letters"
        );
        reading.doubt(span, format!("`{word}` is read letter by letter"), hint);
    }
}

/// Whether these letters are likelier a word of a human language than a word over an alphabet
/// such as {a, b, c} or {x, y, z}.
pub fn looks_like_a_word(text: &str) -> bool {
    let is_vowel = |c: char| "aeiouAEIOU".contains(c);
    let is_from = |letters: &str| text.chars().all(|c| letters.contains(c.to_ascii_lowercase()));
    // Capitals alone are often symbols, as in `GATTACA` and `LRU`.
    let is_cased_as_a_word =
        text.chars().skip(1).any(char::is_lowercase) || text.len() > 3 && !is_from("acgtu");
    (3..=40).contains(&text.len())
        && text.chars().all(char::is_alphabetic)
        && is_cased_as_a_word
        && text.contains(is_vowel)
        && !["abcdefxyz", "aeiou", "uvwxyz", "ijk", "acgtu"].into_iter().any(is_from)
}

/// A Cyrillic or Greek letter that looks like the Latin ones beside it.
fn other_scripts(lexemes: &[Lexeme], uses: &Uses, reading: &mut Reading<'_>) {
    let suspect =
        uses.iter().find(|(c, _)| "аеорсухфАВЕОРСХФοΑΒΟ".contains(**c) && !reading.declares(**c));
    if let Some((c, &(_, index))) = suspect.filter(|_| uses.keys().any(char::is_ascii_alphabetic)) {
        let message = format!("`{c}` is U+{:04X}, not a Latin letter", u32::from(*c));
        let hint = format!("type it again, or write `\"{c}\"` if you mean it");
        reading.doubt(lexemes[index].span.clone(), message, hint);
    }
}

/// A letter unlike all the other symbols that stands once, as a whole alternative: `(1+L)(01)*`.
fn odd_letter(lexemes: &[Lexeme], uses: &Uses, reading: &mut Reading<'_>) {
    let kind = |c: &char| (c.is_alphabetic(), c.is_uppercase(), c.is_numeric());
    let mut counts = BTreeMap::new();
    uses.keys().for_each(|c| *counts.entry(kind(c)).or_insert(0) += 1);
    let others_repeat = uses.values().any(|&(count, _)| count > 1);
    let suspect = uses.iter().find(|&(c, &(count, index))| {
        (c.is_ascii_alphabetic() && others_repeat || "_#@".contains(*c) && uses.len() > 1)
            && (count, counts[&kind(c)]) == (1, 1)
            && stands_alone(lexemes, index)
            && !reading.declares(*c)
    });
    if let Some((c, &(_, index))) = suspect.filter(|_| counts.len() == 2) {
        let hint = format!("write `ε` for the empty word, or `\"{c}\"` for the symbol");
        reading.doubt(
            lexemes[index].span.clone(),
            format!("the lone `{c}` is read as a symbol"),
            hint,
        );
    }
}

/// `O` or `l` among binary digits, or a power that has lost its raising: `(a+b)2`.
fn odd_digit(lexemes: &[Lexeme], uses: &Uses, reading: &mut Reading<'_>) {
    let (digits, others): (Vec<char>, Vec<char>) = uses.keys().partition(|c| c.is_ascii_digit());
    let follows_operand = |c: &char| follows_operand(lexemes, uses[c].1);
    let (c, hint) = match (&digits[..], &others[..]) {
        (['0' | '1'] | ['0', '1'], &[c @ ('O' | 'o' | 'l' | 'I')]) => {
            (c, "for a digit, write `0` or `1`".to_owned())
        }
        (&[c @ '2'..='9', ..], [_, ..])
            if digits.len() < 3
                && digits.iter().all(follows_operand)
                && lexemes[uses[&c].1 - 1].sign == Sign::Close =>
        {
            (c, format!("write `^{c}` for a power"))
        }
        _ => return,
    };
    if !reading.declares(c) {
        let hint = format!("{hint}; write `\"{c}\"` for the symbol");
        reading.doubt(lexemes[uses[&c].1].span.clone(), format!("`{c}` is read as a symbol"), hint);
    }
}
