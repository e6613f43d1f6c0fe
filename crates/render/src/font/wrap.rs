//! Line breaking.
//!
//! Each line takes the best kind of break that leaves it reasonably full, and of those the last.
//! Nothing is lost but the spaces at a break. Every line is a fixed share of the room or more
//! unless a long word follows, so the cost is linear in the text.

use super::runs::{character_width, width};
use crate::text::{Face, Script, Span, Text};

/// A better kind of break wins only if it leaves the line at least this full.
const FULL_ENOUGH: f64 = 0.6;

/// Kinds of break, worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Break {
    /// Before a script, a closing bracket or an accent, or after an opening bracket.
    Tearing,
    InWord,
    BetweenFactors,
    AfterOperator,
    SpaceInSet,
    SpaceInFormula,
    Space,
}

struct Letter<'a> {
    character: char,
    span: &'a Span,
    width: f64,
    /// How many brackets are open after it.
    depth: usize,
}

/// Breaks a line so that no piece is wider than `room`: at spaces, else after commas and
/// operators, else anywhere. A piece holds at least one character, however little room there is.
pub(crate) fn wrap(text: &Text, size: f64, room: f64) -> Vec<Text> {
    // The slack lets a text fit its own measured width, in whatever order that was summed.
    let room = room / size + 1e-9;
    if width(text, 1.0) <= room {
        return vec![text.clone()];
    }
    let letters = letters(text);
    let mut rest = &letters[..];
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let (line, after) = rest.split_at(line_length(rest, room));
        let kept = line.iter().rposition(|letter| letter.character != ' ').map_or(0, |at| at + 1);
        lines.push(gather(&line[..kept]).set_in(text.typeface()));
        rest = &after[after.iter().take_while(|letter| letter.character == ' ').count()..];
    }
    lines
}

fn letters(text: &Text) -> Vec<Letter<'_>> {
    let mut depth = 0_usize;
    let spans = text.spans().iter();
    let all = spans.flat_map(|span| span.text.chars().map(move |character| (span, character)));
    all.map(|(span, character)| {
        match character {
            '(' | '{' | '[' if span.face != Face::Prose => depth += 1,
            ')' | '}' | ']' if span.face != Face::Prose => depth = depth.saturating_sub(1),
            _ => {}
        }
        Letter { character, span, width: character_width(text.typeface(), span, character), depth }
    })
    .collect()
}

/// How many letters go on the next line.
fn line_length(letters: &[Letter<'_>], room: f64) -> usize {
    let mut used = letters[0].width;
    let mut best = ((false, false, Break::Tearing), 1);
    for (at, pair) in (1..).zip(letters.windows(2)) {
        let kind = break_between(&pair[0], &pair[1]);
        let keeps_words = kind > Break::InWord;
        let full = used >= FULL_ENOUGH * room;
        // Once the line is nearly empty anyway, only its length counts.
        let rank = if full || !keeps_words { kind } else { Break::BetweenFactors };
        best = best.max(((keeps_words, full && kind > Break::Tearing, rank), at));
        used += pair[1].width;
        if used > room {
            return best.1;
        }
    }
    letters.len()
}

fn break_between(before: &Letter<'_>, after: &Letter<'_>) -> Break {
    let in_formula = before.span.face != Face::Prose && after.span.face != Face::Prose;
    match (before.character, after.character) {
        (_, ' ') if after.span.face == Face::Prose => Break::Space,
        (_, ' ') if after.depth > 0 => Break::SpaceInSet,
        (_, ' ') => Break::SpaceInFormula,
        _ if after.span.script != Script::Base || after.width == 0.0 => Break::Tearing,
        ('(' | '{' | '[', _) | (_, ')' | '}' | ']' | ',' | '.' | '?') => Break::Tearing,
        (',' | ';' | '|' | '+' | '∪' | '∩' | '=' | '–' | '/' | '、' | '。', _) => {
            Break::AfterOperator
        }
        (')' | '}' | '*', _) | (_, '(' | '{') if in_formula => Break::BetweenFactors,
        _ => Break::InWord,
    }
}

fn gather(letters: &[Letter<'_>]) -> Text {
    let groups = letters.chunk_by(|a, b| std::ptr::eq(a.span, b.span));
    groups
        .map(|group| Span {
            text: group.iter().map(|letter| letter.character).collect(),
            ..*group[0].span
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pieces(text: &Text, longest: &Text) -> Vec<String> {
        wrap(text, 20.0, width(longest, 20.0)).iter().map(Text::plain).collect()
    }

    #[test]
    fn prose_breaks_at_spaces() {
        let text = Text::prose("one two three four");
        assert_eq!(pieces(&text, &Text::prose("one two thre")), ["one two", "three four"]);
        assert_eq!(pieces(&text, &text), ["one two three four"]);
    }

    #[test]
    fn a_set_moves_to_the_next_line_whole() {
        let text = Text::prose("the next state is ") + Text::maths("{1, 2}");
        let room = Text::prose("the next state is {1, ");
        assert_eq!(pieces(&text, &room), ["the next state is", "{1, 2}"]);
    }

    #[test]
    fn a_formula_breaks_after_an_operator_and_never_before_a_star() {
        assert_eq!(pieces(&Text::maths("0101|1100"), &Text::maths("0101|11")), ["0101|", "1100"]);
        let starred = Text::maths("0000") + Text::styled("*", Face::Maths, Script::Sup);
        assert_eq!(pieces(&starred, &Text::maths("0000")), ["000", "0*"]);
    }

    #[test]
    fn pieces_fit_and_lose_nothing_but_spaces() {
        let mut random = fastrand::Rng::with_seed(1);
        let letters: Vec<char> = "ab01 ,|(){}é状".chars().collect();
        for _ in 0..500 {
            let typed: String =
                (0..random.usize(..60)).map(|_| letters[random.usize(..letters.len())]).collect();
            let room = 20.0 + random.f64() * 200.0;
            let lines = wrap(&Text::maths(&typed), 20.0, room);
            assert!(lines.iter().all(|line| width(line, 20.0) <= room + 1e-6), "{typed}");
            let joined: String = lines.iter().map(Text::plain).collect();
            assert_eq!(joined.replace(' ', ""), typed.replace(' ', ""));
        }
    }
}
