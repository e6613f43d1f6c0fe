//! The glyphs that one file uses, as CSS, so that it looks the same where no font is installed.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rustc_hash::FxHashSet;

use super::faces::Style;
use super::runs::Run;
use crate::typeface::Typeface;

/// The bundled family, then stand-ins for viewers that ignore embedded fonts. Latin Modern has the
/// same widths and Times is narrower, so labels still fit.
const FAMILIES: &str = "'Automata Serif','Latin Modern Roman','Times New Roman',serif";

static FONTS: LazyLock<[font_subset::Font<'static>; 2]> = LazyLock::new(|| {
    Style::ALL
        .map(|style| font_subset::Font::opentype(style.bytes()).expect("the bundled font is valid"))
});

/// The characters used so far in each font.
#[derive(Clone, Debug, Default)]
pub(crate) struct Embedding {
    bundled: [FxHashSet<char>; 2],
    own: Vec<(Typeface, BTreeSet<char>)>,
}

impl Embedding {
    pub(crate) fn add(&mut self, run: &Run) {
        if run.typeface.family().is_none() {
            self.bundled[run.style as usize].extend(run.text.chars());
        } else if let Some((_, used)) = self.own.iter_mut().find(|own| own.0 == run.typeface) {
            used.extend(run.text.chars());
        } else {
            self.own.push((run.typeface, run.text.chars().collect()));
        }
    }

    /// The value of `font-family`. A viewer takes each character from the first that has it.
    pub(crate) fn families(&self) -> String {
        let own = self.own.iter().filter_map(|(typeface, _)| typeface.family());
        own.map(|family| format!("'{family}',")).collect::<String>() + FAMILIES
    }

    /// Appends a `@font-face` rule for each font in use.
    pub(crate) fn write_css(&self, css: &mut String) {
        for (style, name) in Style::ALL.into_iter().zip(["normal", "italic"]) {
            let used = self.bundled[style as usize].iter().copied();
            let characters: BTreeSet<char> = used.filter(|&c| style.advance(c).is_some()).collect();
            if !characters.is_empty() {
                let subset = FONTS[style as usize].subset(&characters);
                let file = subset.expect("the bundled font is valid").to_opentype();
                font_face(css, "Automata Serif", name, &file);
            }
        }
        for (typeface, characters) in &self.own {
            let (Some(font), Some(family)) = (typeface.0, typeface.family()) else { continue };
            let subset = font.divisible.as_ref().and_then(|whole| whole.subset(characters).ok());
            let file = subset.map(|subset| subset.to_opentype());
            font_face(css, family, "normal", file.as_deref().unwrap_or(font.face.raw_face().data));
            // Text was measured without these.
            *css += ":root{font-kerning:none;font-variant-ligatures:none}\n";
        }
    }
}

fn font_face(css: &mut String, family: &str, style: &str, file: &[u8]) {
    *css += &format!("@font-face{{font-family:'{family}';font-style:{style};");
    *css += "src:url(data:font/ttf;base64,";
    STANDARD.encode_string(file, css);
    *css += ")}\n";
}
