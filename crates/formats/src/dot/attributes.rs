//! The attributes that decide what a node or an edge means, in a few bytes each.

use std::num::NonZeroU32;

use super::lex::{self, Token};
use crate::diagnostic::Result;
use crate::source::{Source, offset_in};

/// Where a token stands in the text. It is lexed again when needed, so a graph stores no strings.
#[derive(Clone, Copy, Debug)]
pub(super) struct Offset(NonZeroU32);

impl Offset {
    pub(super) fn of(source: &Source<'_>, token: &Token<'_>) -> Self {
        let offset = offset_in(source.text, token.raw).unwrap_or(0);
        Self(NonZeroU32::MIN.saturating_add(offset as u32))
    }

    /// The token, and how many bytes were looked at: after a string, the lexer searches for a `+`.
    pub(super) fn token<'a>(self, source: &Source<'a>) -> Result<(Token<'a>, usize)> {
        let text = &source.text[self.0.get() as usize - 1..];
        let mut rest = text;
        let token = lex::next(source, &mut rest)?;
        Ok((token, text.len() - lex::skip_blanks(source, rest)?.len()))
    }

    /// Its first character, to report at.
    pub(super) fn at<'a>(self, source: &Source<'a>) -> &'a str {
        source.char_at(self.0.get() as usize - 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Double,
    Point,
    /// Text with no outline.
    Bare,
    Other,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Style {
    pub is_invisible: bool,
    /// The TikZ styles `initial` and `accepting`, which files for dot2tex use.
    pub is_initial: bool,
    pub is_accepting: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Forward,
    Back,
    Both,
    Neither,
}

/// `None` is "not set here".
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Attributes {
    pub label: Option<Offset>,
    /// `xlabel` and its like, which stand in for a missing label on an edge.
    pub side_label: Option<Offset>,
    pub position: Option<Offset>,
    pub shape: Option<Shape>,
    pub style: Option<Style>,
    pub outlines: Option<u8>,
    pub has_symbol_font: Option<bool>,
    pub direction: Option<Direction>,
    pub has_arrowhead: Option<bool>,
    pub has_arrowtail: Option<bool>,
}

impl Attributes {
    pub(super) fn set(&mut self, source: &Source<'_>, name: &str, value: &Token<'_>) {
        let text = value.text.trim();
        match name {
            "label" => self.label = Some(Offset::of(source, value)),
            "xlabel" | "taillabel" | "headlabel" => {
                self.side_label = Some(Offset::of(source, value))
            }
            "pos" => self.position = Some(Offset::of(source, value)),
            "shape" => self.shape = Some(shape(text)),
            "style" => self.style = Some(style(text)),
            "peripheries" => self.outlines = text.parse::<f64>().ok().map(|count| count as u8),
            "fontname" => self.has_symbol_font = Some(text.eq_ignore_ascii_case("symbol")),
            "arrowhead" => self.has_arrowhead = Some(text != "none"),
            "arrowtail" => self.has_arrowtail = Some(text != "none"),
            "dir" => {
                self.direction = Some(match text {
                    "back" => Direction::Back,
                    "both" => Direction::Both,
                    "none" => Direction::Neither,
                    _ => Direction::Forward,
                });
            }
            _ => {}
        }
    }

    /// These attributes, and `defaults` where they say nothing.
    pub(super) fn or(self, defaults: Self) -> Self {
        Self {
            label: self.label.or(defaults.label),
            side_label: self.side_label.or(defaults.side_label),
            position: self.position.or(defaults.position),
            shape: self.shape.or(defaults.shape),
            style: self.style.or(defaults.style),
            outlines: self.outlines.or(defaults.outlines),
            has_symbol_font: self.has_symbol_font.or(defaults.has_symbol_font),
            direction: self.direction.or(defaults.direction),
            has_arrowhead: self.has_arrowhead.or(defaults.has_arrowhead),
            has_arrowtail: self.has_arrowtail.or(defaults.has_arrowtail),
        }
    }

    /// Where Graphviz draws arrowheads: at the ends that `dir` names, unless their shape is `none`.
    pub(super) fn drawn_direction(&self) -> Direction {
        let ends = self.direction.unwrap_or(Direction::Forward);
        let at_head = matches!(ends, Direction::Forward | Direction::Both)
            && self.has_arrowhead != Some(false);
        let at_tail =
            matches!(ends, Direction::Back | Direction::Both) && self.has_arrowtail != Some(false);
        match (at_head, at_tail) {
            (true, true) => Direction::Both,
            (true, false) => Direction::Forward,
            (false, true) => Direction::Back,
            (false, false) => Direction::Neither,
        }
    }

    pub(super) fn is_invisible(&self) -> bool {
        self.style.is_some_and(|style| style.is_invisible)
    }

    pub(super) fn is_accepting(&self) -> bool {
        self.outlines.map_or(self.shape == Some(Shape::Double), |count| count >= 2)
            || self.style.is_some_and(|style| style.is_accepting)
    }
}

fn shape(name: &str) -> Shape {
    match name.to_ascii_lowercase().as_str() {
        "doublecircle" | "doubleoctagon" | "tripleoctagon" => Shape::Double,
        "point" => Shape::Point,
        "none" | "plain" | "plaintext" => Shape::Bare,
        _ => Shape::Other,
    }
}

fn style(list: &str) -> Style {
    let has = |prefix: &str| list.split([',', ' ']).any(|item| item.starts_with(prefix));
    Style { is_invisible: has("invis"), is_initial: has("initial"), is_accepting: has("accepting") }
}
