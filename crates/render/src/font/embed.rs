//! The glyphs that one file uses, as CSS, so that it looks the same where no font is installed.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::faces::Style;
use super::runs::Run;

/// The bundled family, then stand-ins for viewers that ignore embedded fonts. Latin Modern has the
/// same widths and Times is narrower, so labels still fit.
pub(crate) const FAMILIES: &str = "'Automata Serif','Latin Modern Roman','Times New Roman',serif";

static FONTS: LazyLock<[font_subset::Font<'static>; 2]> = LazyLock::new(|| {
    Style::ALL
        .map(|style| font_subset::Font::opentype(style.bytes()).expect("the bundled font is valid"))
});

/// The characters used so far in each font.
#[derive(Clone, Debug, Default)]
pub(crate) struct Embedding([BTreeSet<char>; 2]);

impl Embedding {
    pub(crate) fn add(&mut self, run: &Run) {
        let bundled = run.text.chars().filter(|&c| run.style.advance(c).is_some());
        self.0[run.style as usize].extend(bundled);
    }

    /// Appends a `@font-face` rule for each font in use.
    pub(crate) fn write_css(&self, css: &mut String) {
        for (style, name) in Style::ALL.into_iter().zip(["normal", "italic"]) {
            let characters = &self.0[style as usize];
            if characters.is_empty() {
                continue;
            }
            let subset = FONTS[style as usize].subset(characters);
            let file = subset.expect("the bundled font is valid").to_opentype();
            *css += "@font-face{font-family:'Automata Serif';font-style:";
            *css += name;
            *css += ";src:url(data:font/ttf;base64,";
            STANDARD.encode_string(file, css);
            *css += ")}\n";
        }
    }
}
