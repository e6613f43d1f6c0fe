//! Colours and strokes for each theme and mark.
//!
//! Every mark differs from the others in weight, dashes or a badge, so that it survives
//! black-and-white print. The hues follow Okabe and Ito's set for colour-blind readers, darkened
//! or lightened until text in them has a contrast of 4.5 or more against the paper.

use super::colour::Colour;
use super::number::Number;
use super::options::{PaintOptions, Theme};
use crate::text::Mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dash {
    Solid,
    Dashed,
    Dotted,
    DotDashed,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub(crate) colour: Colour,
    pub(crate) width: f64,
    pub(crate) dash: Dash,
}

impl Pen {
    pub(crate) fn solid(colour: Colour, width: f64) -> Self {
        Self { colour, width, dash: Dash::Solid }
    }

    /// The lengths of strokes and gaps in turn, for round caps. Empty if solid.
    pub(crate) fn dashes(self) -> Vec<f32> {
        let widths: &[f64] = match self.dash {
            Dash::Solid => &[],
            Dash::Dashed => &[2.25, 2.0],
            Dash::Dotted => &[0.4, 2.5],
            Dash::DotDashed => &[3.25, 2.0, 0.05, 2.0],
        };
        widths.iter().map(|length| (length * self.width) as f32).collect()
    }

    /// The value of `stroke-dasharray`.
    pub(crate) fn dash_array(self) -> String {
        let lengths = self.dashes().into_iter().map(|length| Number(length.into()).to_string());
        if self.dash == Dash::Solid { "none".to_owned() } else { Vec::from_iter(lengths).join(" ") }
    }
}

/// How something with a mark is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Look {
    /// For a state's outline and an arrow.
    pub(crate) pen: Pen,
    /// Inside a state, and behind a cell or a span.
    pub(crate) fill: Colour,
    /// For text on that fill.
    pub(crate) text: Colour,
    /// For an arrow's label.
    pub(crate) label: Colour,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Accent {
    line: Colour,
    tint: Colour,
}

const fn accent(line: u32, tint: u32) -> Accent {
    Accent { line: Colour(line), tint: Colour(tint) }
}

/// The number of tints for blocks, after which they repeat.
pub(crate) const BLOCK_TINTS: u8 = 8;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Palette {
    pub(crate) is_dark: bool,
    pub(crate) paper: Colour,
    pub(crate) ink: Colour,
    /// For the rules of tables.
    pub(crate) rule: Colour,
    state: Colour,
    new: Accent,
    source: Accent,
    pointed: Accent,
    faded: Accent,
    accept: Accent,
    reject: Accent,
    blocks: [u32; BLOCK_TINTS as usize],
}

const LIGHT: Palette = Palette {
    is_dark: false,
    paper: Colour(0xffffff),
    ink: Colour(0x1b1f27),
    rule: Colour(0x5c6370),
    state: Colour(0xf5f7fa),
    new: accent(0xc44e00, 0xffe5c7),
    source: accent(0x0068a8, 0xdcedfb),
    pointed: accent(0x6a3fb5, 0xe9e0fa),
    faded: accent(0x8b919c, 0xffffff),
    accept: accent(0x007a58, 0xd2f2e3),
    reject: accent(0xa82662, 0xfbe0ec),
    blocks: [0xc9e4fa, 0xffdca8, 0xc2ebd6, 0xf3cfe4, 0xf8f2a8, 0xd9d2f7, 0xdfe2e6, 0xf6c4b4],
};

const DARK: Palette = Palette {
    is_dark: true,
    paper: Colour(0x15181e),
    ink: Colour(0xeceef2),
    rule: Colour(0x9aa2b1),
    state: Colour(0x232833),
    new: accent(0xffab47, 0x54340f),
    source: accent(0x6cc0f5, 0x15384f),
    pointed: accent(0xc3a6ff, 0x392a5c),
    faded: accent(0x737b89, 0x15181e),
    accept: accent(0x4cd6a4, 0x114535),
    reject: accent(0xf78fbf, 0x531d38),
    blocks: [0x1d4a6b, 0x664514, 0x18523f, 0x5e2b4a, 0x56531a, 0x3f3677, 0x444a55, 0x6e3020],
};

const PRINT: Palette = Palette {
    is_dark: false,
    paper: Colour(0xffffff),
    ink: Colour(0x000000),
    rule: Colour(0x000000),
    state: Colour(0xffffff),
    new: accent(0x000000, 0xdcdcdc),
    source: accent(0x000000, 0xf2f2f2),
    pointed: accent(0x000000, 0xc8c8c8),
    faded: accent(0x858585, 0xffffff),
    accept: accent(0x000000, 0xdcdcdc),
    reject: accent(0x000000, 0xf2f2f2),
    blocks: [0xf4f4f4, 0xcccccc, 0xe2e2e2, 0xb4b4b4, 0xebebeb, 0xc0c0c0, 0xd7d7d7, 0xa8a8a8],
};

impl Palette {
    /// The theme's colours, under the course's own. `print` has no colours to replace.
    pub(crate) fn of(options: &PaintOptions) -> Self {
        let [paper, ink, state, rule, new, source, faded, accept, reject] = options.colours.0;
        // Whatever is left open must suit the paper, whichever theme was named.
        let is_dark = |paper: Colour| paper.contrast(DARK.ink) > paper.contrast(LIGHT.ink);
        let base = match (options.theme, paper.map(is_dark)) {
            (Theme::Print, _) => return PRINT,
            (_, Some(true)) | (Theme::Dark, None) => DARK,
            _ => LIGHT,
        };
        let (own_paper, paper) = (paper.is_some(), paper.unwrap_or(base.paper));
        let ink = ink.unwrap_or(base.ink);
        let accent = |own: Option<Colour>, usual: Accent, percent| {
            let line = own.or(own_paper.then_some(usual.line));
            line.map_or(usual, |line| Accent { line, tint: paper.mixed(line, percent) })
        };
        let tint = if base.is_dark { 25 } else { 15 };
        Self {
            paper,
            ink,
            rule: rule.unwrap_or(base.rule),
            state: state.unwrap_or(if own_paper { paper.mixed(ink, 4) } else { base.state }),
            new: accent(new, base.new, tint),
            source: accent(source, base.source, tint),
            pointed: accent(None, base.pointed, tint),
            faded: accent(faded, base.faded, 0),
            accept: accent(accept, base.accept, tint),
            reject: accent(reject, base.reject, tint),
            ..base
        }
    }

    /// The names of the colours whose text would be hard to read.
    fn faint(&self) -> Vec<&'static str> {
        let Self { paper, ink, state, new, source, faded, accept, reject, .. } = *self;
        let pairs = [
            ("ink", ink, paper, 3.0),
            ("state", state, ink, 3.0),
            ("new", new.line, paper, 3.0),
            ("source", source.line, paper, 3.0),
            ("faded", faded.line, paper, 2.0),
            ("accepted", accept.line, paper, 3.0),
            ("rejected", reject.line, paper, 3.0),
        ];
        let faint = pairs.into_iter().filter(|&(_, a, b, least)| a.contrast(b) < least);
        faint.map(|(name, ..)| name).collect()
    }

    pub(crate) fn look(&self, mark: Mark) -> Look {
        let plain = |tint| Accent { line: self.ink, tint };
        let (Accent { line, tint }, width, dash) = match mark {
            Mark::Plain => (plain(self.state), 1.4, Dash::Solid),
            Mark::New => (self.new, 3.0, Dash::Solid),
            Mark::Source => (self.source, 2.4, Dash::Dashed),
            Mark::Both => {
                (Accent { line: self.new.line, tint: self.source.tint }, 3.4, Dash::Dashed)
            }
            Mark::Pointed => (self.pointed, 4.6, Dash::Solid),
            Mark::Faded => (self.faded, 1.4, Dash::Dotted),
            Mark::Accept => (self.accept, 3.6, Dash::Solid),
            Mark::Reject => (self.reject, 2.4, Dash::DotDashed),
            Mark::Block(block) => {
                (plain(Colour(self.blocks[usize::from(block % BLOCK_TINTS)])), 1.4, Dash::Solid)
            }
        };
        let text = if mark == Mark::Faded { line } else { self.ink };
        Look { pen: Pen { colour: line, width, dash }, fill: tint, text, label: line }
    }
}

impl PaintOptions {
    /// The names of the colours that have too little contrast for the back of a lecture hall.
    pub fn faint_colours(&self) -> Vec<&'static str> {
        Palette::of(self).faint()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MARKS: [Mark; 8] = [
        Mark::Plain,
        Mark::New,
        Mark::Source,
        Mark::Both,
        Mark::Pointed,
        Mark::Faded,
        Mark::Accept,
        Mark::Reject,
    ];

    fn with(colours: &str) -> PaintOptions {
        PaintOptions { colours: colours.parse().unwrap(), ..PaintOptions::default() }
    }

    #[test]
    fn own_colours_keep_the_strokes_and_stay_out_of_print() {
        let options = with("new=#fc0, source=#fc0");
        let [new, source] = [Mark::New, Mark::Source].map(|m| Palette::of(&options).look(m).pen);
        assert_eq!([new.colour, source.colour], [Colour(0xffcc00); 2]);
        assert_ne!(new, source);
        assert_eq!(options.faint_colours(), ["new", "source"]);
        let print = Palette::of(&PaintOptions { theme: Theme::Print, ..options });
        assert_eq!(print.look(Mark::New), PRINT.look(Mark::New));
    }

    #[test]
    fn text_is_legible_under_every_mark() {
        let own =
            ["paper=#002244", "paper=#fffdf5, new=#8c1515"].map(|list| Palette::of(&with(list)));
        for palette in [LIGHT, DARK, PRINT].into_iter().chain(own) {
            for mark in MARKS.into_iter().chain((0..BLOCK_TINTS).map(Mark::Block)) {
                let look = palette.look(mark);
                let least = if mark == Mark::Faded { 3.0 } else { 4.5 };
                assert!(look.text.contrast(look.fill) >= least, "{mark:?} in {palette:?}");
                assert!(look.label.contrast(palette.paper) >= least, "{mark:?} in {palette:?}");
            }
        }
    }

    #[test]
    fn no_two_marks_differ_by_colour_alone() {
        let strokes = MARKS.map(|mark| LIGHT.look(mark).pen).map(|pen| (pen.width, pen.dash));
        for (at, stroke) in strokes.iter().enumerate() {
            assert!(!strokes[..at].contains(stroke), "{:?}", MARKS[at]);
        }
    }
}
