//! The glyphs that one file uses, as CSS, so that it looks the same where no font is installed.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::faces::Style;
use super::runs::Run;
use crate::memo::memo;
use crate::typeface::Typeface;

/// The bundled family, then stand-ins for viewers that ignore embedded fonts. Latin Modern has the
/// same widths and Times is narrower, so labels still fit.
const FAMILIES: &str = "'Automata Serif','Latin Modern Roman','Times New Roman',serif";

static FONTS: LazyLock<[font_subset::Font<'static>; 2]> = LazyLock::new(|| {
    Style::ALL
        .map(|style| font_subset::Font::opentype(style.bytes()).expect("the bundled font is valid"))
});

memo!(RULES: (Style, Characters) => String, 61 slots);

/// A set of characters. Nearly all are ASCII, and those are bits.
#[derive(Clone, Debug, Default, PartialEq, Hash)]
struct Characters {
    ascii: u128,
    others: BTreeSet<char>,
}

impl Characters {
    fn add(&mut self, text: &str) {
        for character in text.chars() {
            if character.is_ascii() {
                self.ascii |= 1 << u32::from(character);
            } else {
                self.others.insert(character);
            }
        }
    }

    fn add_all(&mut self, other: &Self) {
        self.ascii |= other.ascii;
        self.others.extend(&other.others);
    }

    fn iter(&self) -> impl Iterator<Item = char> {
        let ascii = (0..128_u8).filter(|&code| self.ascii >> code & 1 == 1).map(char::from);
        ascii.chain(self.others.iter().copied())
    }
}

/// The characters used so far in each font.
#[derive(Clone, Debug, Default)]
pub(crate) struct Embedding {
    bundled: [Characters; 2],
    own: Vec<(Typeface, Characters)>,
}

impl Embedding {
    pub(crate) fn add(&mut self, run: &Run) {
        match run.typeface.family() {
            None => self.bundled[run.style as usize].add(&run.text),
            Some(_) => self.of_own(run.typeface).add(&run.text),
        }
    }

    pub(crate) fn add_all(&mut self, other: &Self) {
        self.bundled.iter_mut().zip(&other.bundled).for_each(|(own, more)| own.add_all(more));
        other.own.iter().for_each(|(typeface, more)| self.of_own(*typeface).add_all(more));
    }

    fn of_own(&mut self, typeface: Typeface) -> &mut Characters {
        let at = self.own.iter().position(|own| own.0 == typeface).unwrap_or_else(|| {
            self.own.push((typeface, Characters::default()));
            self.own.len() - 1
        });
        &mut self.own[at].1
    }

    /// The value of `font-family`. A viewer takes each character from the first that has it.
    pub(crate) fn families(&self) -> String {
        let own = self.own.iter().filter_map(|(typeface, _)| typeface.family());
        own.map(|family| format!("'{family}',")).collect::<String>() + FAMILIES
    }

    /// Appends a `@font-face` rule for each font in use.
    pub(crate) fn write_css(&self, css: &mut String) {
        for (style, used) in Style::ALL.into_iter().zip(&self.bundled) {
            let rule = |_: &_| bundled_face(style, used);
            *css += &RULES.with(|memo| memo.recall(used, (style, used.clone()), rule));
        }
        for (typeface, characters) in &self.own {
            let (Some(font), Some(family)) = (typeface.0, typeface.family()) else { continue };
            let characters: BTreeSet<char> = characters.iter().collect();
            let subset = font.divisible.as_ref().and_then(|whole| whole.subset(&characters).ok());
            let file = subset.map(|subset| subset.to_opentype());
            font_face(css, family, "normal", file.as_deref().unwrap_or(font.face.raw_face().data));
            // Text was measured without these.
            *css += ":root{font-kerning:none;font-variant-ligatures:none}\n";
        }
    }
}

/// The rule for those characters that a bundled font has, if it has any.
fn bundled_face(style: Style, used: &Characters) -> String {
    let characters: BTreeSet<char> = used.iter().filter(|&c| style.advance(c).is_some()).collect();
    let mut css = String::new();
    if !characters.is_empty() {
        let subset = FONTS[style as usize].subset(&characters).expect("the bundled font is valid");
        let name = if style == Style::Italic { "italic" } else { "normal" };
        font_face(&mut css, "Automata Serif", name, &subset.to_opentype());
    }
    css
}

fn font_face(css: &mut String, family: &str, style: &str, file: &[u8]) {
    *css += &format!("@font-face{{font-family:'{family}';font-style:{style};");
    *css += "src:url(data:font/ttf;base64,";
    css.reserve(file.len() / 3 * 4 + 8);
    STANDARD.encode_string(file, css);
    *css += ")}\n";
}
