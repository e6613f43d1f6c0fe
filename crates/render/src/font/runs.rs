//! Spans as runs: stretches in one font, at one size and height. Every painter sets these.

use std::borrow::Cow;

use super::faces::Style;
use crate::text::{Face, Mark, Script, Span, Text};
use crate::typeface::Typeface;

/// The size of subscripts and superscripts, and the rise of their baselines, in ems.
const SCRIPT_SCALE: f64 = 0.7;
const SUB_RISE: f64 = -0.18;
const SUP_RISE: f64 = 0.38;

/// Lengths are in ems of the whole line's type size.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) text: String,
    /// The bundled one also where a course's own lacks these characters.
    pub(crate) typeface: Typeface,
    pub(crate) style: Style,
    pub(crate) scale: f64,
    pub(crate) rise: f64,
    pub(crate) width: f64,
    pub(crate) mark: Mark,
}

impl Run {
    /// How far its glyphs lean for each unit of height. A course's font has no italics of its own.
    #[cfg(any(feature = "png", feature = "pdf"))]
    pub(crate) fn slant(&self) -> f32 {
        // As much as browsers give.
        if self.style == Style::Italic && self.typeface.family().is_some() { 0.25 } else { 0.0 }
    }
}

/// The runs of a line, left to right.
pub(crate) fn runs(text: &Text) -> Vec<Run> {
    let mut runs: Vec<Run> = Vec::with_capacity(text.spans().len());
    for span in text.spans() {
        for character in visible(&span.text).chars() {
            let (typeface, style, advance) = choose(text.typeface(), span, character);
            let (scale, rise) = placement(span.script, character);
            let (width, mark) = (advance * scale, span.mark);
            match runs.last_mut() {
                Some(run)
                    if (run.typeface, run.style, run.rise, run.mark)
                        == (typeface, style, rise, mark) =>
                {
                    run.text.push(character);
                    run.width += width;
                }
                _ => runs.push(Run {
                    text: String::with_capacity(span.text.len())
                        + character.encode_utf8(&mut [0; 4]),
                    typeface,
                    style,
                    scale,
                    rise,
                    width,
                    mark,
                }),
            }
        }
    }
    runs
}

/// The advance width of a line at a type size.
pub(crate) fn width(text: &Text, size: f64) -> f64 {
    text.spans().iter().map(|span| span_width(text.typeface(), span)).sum::<f64>() * size
}

fn span_width(typeface: Typeface, span: &Span) -> f64 {
    span.text.chars().map(|character| character_width(typeface, span, character)).sum()
}

/// The width in ems of one of a span's characters.
pub(super) fn character_width(typeface: Typeface, span: &Span, character: char) -> f64 {
    let advance = |shown| choose(typeface, span, shown).2 * placement(span.script, shown).0;
    if is_unprintable(character) {
        character.escape_default().map(advance).sum()
    } else {
        advance(character)
    }
}

/// The font that sets one of a span's characters, and its width in ems.
fn choose(typeface: Typeface, span: &Span, character: char) -> (Typeface, Style, f64) {
    let wanted = if span.face == Face::Variable { Style::Italic } else { Style::Upright };
    match typeface.advance(character) {
        Some(advance) => (typeface, wanted, advance),
        None => {
            let (style, advance) = wanted.choose(character);
            (Typeface::default(), style, advance)
        }
    }
}

/// A character's scale and rise.
fn placement(script: Script, character: char) -> (f64, f64) {
    match script {
        Script::Base => (1.0, 0.0),
        // Every font's asterisk is already small and raised, and it is what a reader would copy.
        Script::Sup if character == '*' => (1.0, 0.0),
        Script::Sup => (SCRIPT_SCALE, SUP_RISE),
        Script::Sub => (SCRIPT_SCALE, SUB_RISE),
    }
}

/// Spells out the characters that have no shape, as `\t` or `\u{7}`. XML cannot hold most of
/// them, and the rest would hide a difference between names or reorder the text around them.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || !text.contains(is_unprintable) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::new();
    for character in text.chars() {
        if is_unprintable(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    Cow::Owned(shown)
}

fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        || matches!(character, '\u{200b}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_subscript_is_lowered_and_a_star_is_left_as_it_is() {
        let text = Text::variable("q")
            + Text::styled("0", Face::Maths, Script::Sub)
            + Text::styled("*", Face::Maths, Script::Sup);
        let placed: Vec<_> = runs(&text).into_iter().map(|r| (r.text, r.style, r.rise)).collect();
        let expected = [
            ("q", Style::Italic, 0.0),
            ("0", Style::Upright, SUB_RISE),
            ("*", Style::Upright, 0.0),
        ];
        assert_eq!(placed, expected.map(|(text, style, rise)| (text.to_owned(), style, rise)));
    }

    #[test]
    fn what_is_measured_is_what_is_set() {
        let text =
            Text::variable("a\u{7}1状") + "\tb" + Text::styled("*n", Face::Maths, Script::Sup);
        let runs = runs(&text);
        assert_eq!(runs.iter().map(|run| &*run.text).collect::<String>(), r"a\u{7}1状\tb*n");
        assert!((runs.iter().map(|run| run.width).sum::<f64>() - width(&text, 1.0)).abs() < 1e-9);
        assert_eq!(width(&Text::maths("01"), 20.0), 20.0);
    }
}
