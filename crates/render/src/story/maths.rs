//! Words, regexes and equations in the limited room of a cell or a line.

use automata_core::{Nfa, SymbolId};
use automata_regex_syntax::{Kind, Regex};

use super::condensed::expanded;
use super::formula::Formula;
use crate::telling::Telling;
use crate::text::{Script, Span, Text};
use crate::typeset;

/// A regex with more nodes is not even walked.
const LARGEST: usize = 4_000;

pub(super) fn word(nfa: &Nfa, symbols: &[SymbolId], telling: &Telling) -> Text {
    let names = symbols.iter().map(|&symbol| nfa.alphabet().name(symbol));
    typeset::word(names, nfa.alphabet().has_word_symbols(), &telling.epsilon())
}

/// A regex whose symbols stand for their classes, with its middle left out if it is too long.
pub(super) fn regex(regex: &Regex, most: usize, telling: &Telling) -> Text {
    whole(&shown(regex, telling), most, telling)
}

fn shown(regex: &Regex, telling: &Telling) -> Regex {
    if regex.size() > LARGEST {
        regex.clone()
    } else {
        expanded(regex, &telling.classes).with_classes()
    }
}

/// A regex that has all its symbols, with its middle left out if it has more than `most` signs.
pub(super) fn whole(regex: &Regex, most: usize, telling: &Telling) -> Text {
    if regex.size() > LARGEST {
        return Text::maths("…");
    }
    let formula = Formula::new(regex.with_classes().tokens(&telling.style.notation).as_slice());
    let signs = (0..formula.len()).map(|at| formula.part(at..at + 1));
    let mut signs: Vec<Text> = signs.filter(|sign| !sign.is_empty()).collect();
    if signs.len() > most {
        signs.splice(most / 2..signs.len() + 3 - most / 2, [Text::maths(" … ")]);
    }
    typeset::joined(signs, &Text::default())
}

/// The same as a factor of a concatenation, where a union needs parentheses.
pub(super) fn factor(factor: &Regex, most: usize, telling: &Telling) -> Text {
    match shown(factor, telling).kind() {
        Kind::Union(_) => parenthesised(regex(factor, most, telling)),
        _ => regex(factor, most, telling),
    }
}

pub(super) fn parenthesised(text: Text) -> Text {
    Text::maths("(") + text + Text::maths(")")
}

/// The sign for union between long terms, with room round it.
pub(super) fn union(telling: &Telling) -> Text {
    Text::maths(&format!(" {} ", telling.style.notation.union.as_str()))
}

/// `a = b = c`, without a side that repeats the one before.
pub(super) fn chain(sides: impl IntoIterator<Item = Text>) -> Text {
    let mut sides: Vec<Text> = sides.into_iter().collect();
    sides.dedup();
    typeset::joined(sides, &Text::maths(" = "))
}

/// The text as an index.
pub(super) fn index(text: &Text) -> Text {
    text.spans().iter().map(|span| Span { script: Script::Sub, ..span.clone() }).collect()
}

/// A long formula on lines of about `width` characters, broken before a parenthesis or a union sign
/// if one is near.
pub(super) fn wrapped(text: &Text, width: usize) -> Vec<Text> {
    let mut lines: Vec<Vec<Span>> = vec![Vec::new()];
    for span in text.spans() {
        for sign in span.text.chars() {
            let used = lines.last().map_or(0, Vec::len);
            let room = if "(|+∪".contains(sign) { width - width / 8 } else { width + width / 8 };
            if used >= room && span.script == Script::Base {
                lines.push(Vec::new());
            }
            lines
                .last_mut()
                .into_iter()
                .for_each(|line| line.push(Span { text: sign.into(), ..span.clone() }));
        }
    }
    lines.into_iter().map(Text::from_iter).collect()
}
