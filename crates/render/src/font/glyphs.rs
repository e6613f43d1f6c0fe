//! Runs as glyphs, for the painters that set type themselves.
//!
//! A character that the bundled fonts lack comes from a font installed on the machine, as it would
//! in a browser.

use std::ops::Range;

use ttf_parser::GlyphId;
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::file::Font;
#[cfg(feature = "system-fonts")]
use super::installed::installed;
use super::runs::Run;

pub(crate) struct Glyph {
    pub(crate) font: Font,
    pub(crate) id: GlyphId,
    /// From the start of the run, in ems of the run's own size.
    pub(crate) x: f64,
    pub(crate) advance: f64,
    /// The bytes of the run's text that it stands for.
    pub(crate) text: Range<usize>,
}

/// A glyph for each character, from left to right.
pub(crate) fn glyphs(run: &Run) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    let mut end = 0.0;
    for (at, character) in from_left_to_right(&run.text) {
        let (font, id, advance) = find(run, character);
        glyphs.push(Glyph { font, id, x: end, advance, text: at..at + character.len_utf8() });
        end += advance;
    }
    // Borrowed glyphs are seldom as wide as their estimate, so the run is centred in its room.
    let spare = run.width / run.scale - end;
    glyphs.iter_mut().for_each(|glyph| glyph.x += spare / 2.0);
    glyphs
}

/// The characters with their positions in the text, with right-to-left scripts turned round.
fn from_left_to_right(text: &str) -> Vec<(usize, char)> {
    let characters: Vec<(usize, char)> = text.char_indices().collect();
    if text.is_ascii() {
        return characters;
    }
    let paragraph = ParagraphBidiInfo::new(text, Some(Level::ltr()));
    let levels: Vec<Level> = characters.iter().map(|&(at, _)| paragraph.levels[at]).collect();
    ParagraphBidiInfo::reorder_visual(&levels).into_iter().map(|at| characters[at]).collect()
}

/// A character's font, glyph and width in ems. It is an empty box if no font has it.
fn find(run: &Run, character: char) -> (Font, GlyphId, f64) {
    let bundled = Font { face: run.style.face(), index: 0 };
    let chosen = run.typeface.0.map_or(bundled, |own| Font { face: &own.face, index: 0 });
    let glyph_in = |font: Font| {
        let id = font.face.glyph_index(character)?;
        let advance = font.face.glyph_hor_advance(id)?;
        Some((font, id, f64::from(advance) / f64::from(font.face.units_per_em())))
    };
    glyph_in(chosen).or_else(|| glyph_in(installed(character)?)).unwrap_or_else(|| {
        let room = run.style.choose(character).1;
        // Unlike the font's own sign for a missing glyph, these keep their text in a PDF.
        let stand_in = if room == 0.0 || character.is_whitespace() { ' ' } else { '□' };
        (bundled, bundled.face.glyph_index(stand_in).unwrap_or_default(), room)
    })
}

#[cfg(not(feature = "system-fonts"))]
fn installed(_: char) -> Option<Font> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::font::runs;
    use crate::text::Text;

    #[test]
    fn hebrew_is_set_from_the_right() {
        let order: String = from_left_to_right("a אבג 1").into_iter().map(|(_, c)| c).collect();
        assert!(order.chars().eq(['a', ' ', '1', ' ', 'ג', 'ב', 'א']));
    }

    #[test]
    fn bundled_glyphs_stand_where_they_were_measured() {
        let places: Vec<f64> = glyphs(&runs(&Text::maths("012"))[0]).iter().map(|g| g.x).collect();
        assert_eq!(places, [0.0, 0.5, 1.0]);
    }
}
