//! The two font files, and which of them sets a character.

use std::sync::LazyLock;

use unicode_width::UnicodeWidthChar;

const UNITS_PER_EM: f64 = 1000.0;

/// One of the bundled fonts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Upright,
    Italic,
}

struct Font {
    face: ttf_parser::Face<'static>,
    /// Nearly all text is ASCII, and this spares it the search of the character map.
    ascii: [Option<f64>; 128],
}

static FONTS: LazyLock<[Font; 2]> = LazyLock::new(|| {
    Style::ALL.map(|style| {
        let face = ttf_parser::Face::parse(style.bytes(), 0).expect("the bundled font is valid");
        let ascii = std::array::from_fn(|code| look_up(&face, char::from(code as u8)));
        Font { face, ascii }
    })
});

fn look_up(face: &ttf_parser::Face<'_>, character: char) -> Option<f64> {
    let advance = face.glyph_hor_advance(face.glyph_index(character)?)?;
    Some(f64::from(advance) / UNITS_PER_EM)
}

impl Style {
    pub(crate) const ALL: [Self; 2] = [Self::Upright, Self::Italic];

    /// The TrueType file.
    pub(crate) fn bytes(self) -> &'static [u8] {
        match self {
            Self::Upright => include_bytes!("../../fonts/AutomataSerif-Regular.ttf"),
            Self::Italic => include_bytes!("../../fonts/AutomataSerif-Italic.ttf"),
        }
    }

    #[cfg(any(feature = "png", feature = "pdf"))]
    pub(crate) fn face(self) -> &'static ttf_parser::Face<'static> {
        &FONTS[self as usize].face
    }

    /// A character's width in ems, if this font has it.
    pub(super) fn advance(self, character: char) -> Option<f64> {
        let font = &FONTS[self as usize];
        match font.ascii.get(character as usize) {
            Some(&advance) => advance,
            None => look_up(&font.face, character),
        }
    }

    /// The font that sets a character when this one is wanted, and its width in ems.
    pub(crate) fn choose(self, character: char) -> (Self, f64) {
        let other = if self == Self::Upright { Self::Italic } else { Self::Upright };
        let found = [self, other].into_iter().find_map(|s| Some((s, s.advance(character)?)));
        found.unwrap_or_else(|| (Self::Upright, estimate(character)))
    }
}

/// The room for a character that some other font will set. It errs on the wide side.
fn estimate(character: char) -> f64 {
    match character.width() {
        Some(0) => 0.0,
        Some(2) if ('\u{2e80}'..'\u{10000}').contains(&character) => 1.0,
        Some(2) => 1.25,
        _ => 0.8,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_signs_of_the_course_are_bundled() {
        for sign in "εϵλδΣ∅∪∩∖→⇒⊢∗·∘∈∉⊆≠≡≤≥×✓✗–—…′⟨⟩₀₉ⁿ⁺“”‘’éßőł\u{a0}".chars()
        {
            assert!(Style::Upright.advance(sign).is_some(), "{sign} is missing");
        }
    }

    #[test]
    fn a_font_borrows_what_it_lacks_from_the_other() {
        assert_eq!(Style::Italic.choose('q').0, Style::Italic);
        assert_eq!(Style::Italic.choose('7'), (Style::Upright, 0.5));
        assert_eq!(Style::Upright.choose('ж').0, Style::Italic);
        assert_eq!(Style::Italic.choose('状'), (Style::Upright, 1.0));
    }
}
