//! Styled text: what a label, a cell or a caption says.

use std::ops::Add;
use std::sync::Arc;

use crate::typeface::Typeface;

/// Why something stands out in a frame. Painters never show a mark by colour alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Mark {
    #[default]
    Plain,
    /// What this step made or is about.
    New,
    /// What the step derived it from.
    Source,
    /// What the step derived it from, and reached again.
    Both,
    /// What the lecturer points at.
    Pointed,
    /// Unreachable, dead or on its way out.
    Faded,
    /// Part of an accepting run.
    Accept,
    /// Where a run ends without accepting.
    Reject,
    /// The tint of a partition's block. The text always names the block too.
    Block(u8),
}

impl Mark {
    /// The tint of the block with this number. The hues nearest to new and source come last.
    pub(crate) fn block(number: usize) -> Self {
        Self::Block([2, 5, 4, 3, 0, 6, 7, 1][number % 8])
    }
}

/// How a span is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Face {
    /// Upright words, and the text mode of LaTeX.
    Prose,
    /// Upright digits, operators and brackets in a formula.
    Maths,
    /// Italic letters in a formula.
    Variable,
}

/// Where a span stands relative to the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Script {
    Base,
    Sub,
    /// Holds `*` for a star, which is set as a raised ∗.
    Sup,
}

/// A stretch of text in one style. It may hold anything that a user typed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) face: Face,
    pub(crate) script: Script,
    pub(crate) mark: Mark,
}

/// One line of spans. Cloning is cheap, as frames share most of their text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Text(Arc<Vec<Span>>, Typeface);

impl Text {
    pub(crate) fn styled(text: &str, face: Face, script: Script) -> Self {
        let span = Span { text: text.to_owned(), face, script, mark: Mark::Plain };
        std::iter::once(span).collect()
    }

    pub(crate) fn prose(text: &str) -> Self {
        Self::styled(text, Face::Prose, Script::Base)
    }

    pub(crate) fn maths(text: &str) -> Self {
        Self::styled(text, Face::Maths, Script::Base)
    }

    pub(crate) fn variable(text: &str) -> Self {
        Self::styled(text, Face::Variable, Script::Base)
    }

    pub(crate) fn spans(&self) -> &[Span] {
        &self.0
    }

    pub(crate) fn typeface(&self) -> Typeface {
        self.1
    }

    /// The same text, to be measured and painted in this font.
    pub(crate) fn set_in(&self, typeface: Typeface) -> Self {
        Self(Arc::clone(&self.0), typeface)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn marked(&self, mark: Mark) -> Self {
        Self::from_iter(self.0.iter().map(|span| Span { mark, ..span.clone() })).set_in(self.1)
    }

    /// The text as it would be typed: `q0`, `a*`, `a^3`.
    pub(crate) fn plain(&self) -> String {
        let mut plain =
            String::with_capacity(self.spans().iter().map(|span| span.text.len()).sum());
        push_plain(self.spans(), &mut plain);
        plain
    }

    fn push(&mut self, span: Span) {
        let spans = Arc::make_mut(&mut self.0);
        match spans.last_mut() {
            _ if span.text.is_empty() => {}
            Some(last)
                if (last.face, last.script, last.mark) == (span.face, span.script, span.mark) =>
            {
                last.text += &span.text;
            }
            _ => spans.push(span),
        }
    }
}

/// `0` as in `q0`, but `_n` and `_{n-1}`, which would run into their letter.
fn typed_index(spans: &[Span]) -> String {
    let index: String = spans.iter().map(|span| span.text.replace('−', "-")).collect();
    match index.chars().nth(1) {
        _ if is_number(&index) => index,
        None => format!("_{index}"),
        Some(_) => format!("_{{{index}}}"),
    }
}

/// Appends some spans as [`Text::plain`] gives them.
pub(crate) fn push_plain(spans: &[Span], plain: &mut String) {
    for run in spans.chunk_by(|a, b| a.script == Script::Sub && b.script == Script::Sub) {
        let span = &run[0];
        match (span.script, span.text.as_str()) {
            (Script::Sub, text) if run.len() == 1 && is_number(text) => *plain += text,
            (Script::Sub, _) => *plain += &typed_index(run),
            (Script::Sup, text) if text.chars().nth(1).is_some() && text != "**" => {
                plain.extend(["^{", text, "}"]);
            }
            (Script::Sup, text) if !text.starts_with('*') => plain.extend(["^", text]),
            (_, text) => *plain += text,
        }
    }
}

fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

impl FromIterator<Span> for Text {
    fn from_iter<I: IntoIterator<Item = Span>>(spans: I) -> Self {
        let mut text = Self::default();
        spans.into_iter().for_each(|span| text.push(span));
        text
    }
}

impl Add<&Text> for Text {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        other.spans().iter().for_each(|span| self.push(span.clone()));
        self
    }
}

impl Add for Text {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self + &other
    }
}

/// Appends prose.
impl Add<&str> for Text {
    type Output = Self;

    fn add(self, prose: &str) -> Self {
        self + Self::prose(prose)
    }
}
