//! Where in a text something stands.

use std::ops::Range;

/// A stretch of one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    line: usize,
    column: usize,
    text: String,
    span: Range<usize>,
}

impl Place {
    /// The place that starts at this line and column, and is shown as `span` of `text`.
    pub fn new(line: usize, column: usize, text: String, span: Range<usize>) -> Self {
        let span = text.floor_char_boundary(span.start)..text.floor_char_boundary(span.end);
        Self { line, column, text, span: span.start..span.end.max(span.start) }
    }

    /// The place of some bytes of a whole text.
    pub fn within(source: &str, span: Range<usize>) -> Self {
        let start = source.floor_char_boundary(span.start);
        let line_start = source[..start].rfind('\n').map_or(0, |at| at + 1);
        let text = source[line_start..].split('\n').next().unwrap_or_default();
        Self::new(
            source[..start].matches('\n').count() + 1,
            source[line_start..start].chars().count() + 1,
            text.replace('\r', " "),
            start - line_start..span.end.max(start) - line_start,
        )
    }

    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The line's text. A long one is cut with `…` round the span.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The same as [`text`](Self::text).
    pub fn source_line(&self) -> &str {
        &self.text
    }

    /// The bytes of [`text`](Self::text) to put carets under. It may be empty.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The place of `inner`, whose whole text stands here. If the line was cut, it is all of this.
    pub(crate) fn narrowed(&self, inner: &Self) -> Self {
        let shown = &self.text[self.span()];
        let Some(offset) = shown.find(&inner.text) else { return self.clone() };
        let start = self.span.start + offset;
        Self {
            column: self.column + shown[..offset + inner.span.start].chars().count(),
            span: start + inner.span.start..start + inner.span.end,
            ..self.clone()
        }
    }
}

impl From<&Self> for Place {
    fn from(place: &Self) -> Self {
        place.clone()
    }
}
