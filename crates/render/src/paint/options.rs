//! What a caller chooses: a format, a theme and a resolution.

use automata_diagnostic::Diagnostic;

use super::colour::Colours;
use crate::error::DrawError;

/// The colours of a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Theme {
    /// Dark ink on white, with coloured marks.
    #[default]
    Light,
    /// Light ink on near-black.
    Dark,
    /// Black, white and greys.
    Print,
}

impl Theme {
    /// Every theme.
    pub const ALL: &[Self] = &[Self::Light, Self::Dark, Self::Print];

    /// The theme's name in lower case.
    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
            Self::Print => "print",
        }
    }

    /// The theme of this name, in any letter case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|theme| theme.name().eq_ignore_ascii_case(name))
    }
}

/// A format for one figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum FigureFormat {
    /// SVG with Graphviz's structure and an embedded font.
    Svg,
    /// Graphviz source with every position set.
    Dot,
    /// A bitmap.
    Png,
    /// One vector page.
    Pdf,
    /// A `tikzpicture` for LaTeX.
    Tikz,
}

impl FigureFormat {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Svg, Self::Dot, Self::Png, Self::Pdf, Self::Tikz];

    /// The file extension, which is also the format's name.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Dot => "dot",
            Self::Png => "png",
            Self::Pdf => "pdf",
            Self::Tikz => "tikz",
        }
    }

    /// The format with this extension, in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.extension().eq_ignore_ascii_case(extension))
    }
}

/// A format for whole sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum DeckFormat {
    /// A 16:9 page for each step.
    Pdf,
    /// One offline page to click through.
    Html,
    /// A Beamer file with a frame for each sequence and an overlay for each step.
    Tex,
    /// A PowerPoint file with a slide for each step.
    Pptx,
}

impl DeckFormat {
    /// Every format.
    pub const ALL: &[Self] = &[Self::Pdf, Self::Html, Self::Tex, Self::Pptx];

    /// The file extension, which is also the format's name.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Html => "html",
            Self::Tex => "tex",
            Self::Pptx => "pptx",
        }
    }

    /// The format with this extension, in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.extension().eq_ignore_ascii_case(extension))
    }
}

/// How figures are painted.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct PaintOptions {
    /// The colours.
    pub theme: Theme,
    /// Colours in place of the theme's, unless that is [`Theme::Print`].
    pub colours: Colours,
    /// Multiplies the width and height of a PNG. At 1, a frame is 1920 by 1080 pixels.
    pub scale: f64,
    /// Leaves the background of an SVG, PNG or PDF unpainted.
    pub transparent: bool,
}

impl Default for PaintOptions {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            colours: Colours::default(),
            scale: 1.0,
            transparent: false,
        }
    }
}

/// Why a figure could not be painted.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PaintError {
    /// The scale is not positive, or gives too many pixels.
    #[error("a PNG cannot be drawn at scale {scale}")]
    Scale {
        /// The scale asked for.
        scale: f64,
        /// The largest that this figure allows.
        most: f64,
    },
    /// Graphviz is the engine, and could not draw the SVG.
    #[error(transparent)]
    Engine(#[from] DrawError),
    /// The format needs a Cargo feature that is off.
    #[error("this build cannot write {}: it lacks the Cargo feature `{feature}`", feature.to_uppercase())]
    NotBuilt {
        /// The feature's name, which is the format's.
        feature: &'static str,
    },
    /// The library that encodes the format failed.
    #[error("the {format} could not be encoded: {reason}")]
    Encoding {
        /// The format's name.
        format: &'static str,
        /// What the library reported.
        reason: String,
    },
}

impl PaintError {
    /// What the user can do about it.
    pub fn hint(&self) -> String {
        match self {
            Self::Scale { most, .. } => {
                format!("give a scale above 0 and up to {most}; SVG and PDF fit any size")
            }
            Self::Engine(error) => error.hint().unwrap_or_default().to_owned(),
            Self::NotBuilt { .. } | Self::Encoding { .. } => {
                "try another format, such as SVG".to_owned()
            }
        }
    }
}

impl From<PaintError> for Diagnostic {
    fn from(error: PaintError) -> Self {
        match error {
            PaintError::Engine(error) => error.into(),
            _ => Self::new(error.to_string()).with_hint(error.hint()),
        }
    }
}
