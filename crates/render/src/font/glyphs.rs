//! Runs as glyphs, for the painters that set type themselves.
//!
//! A character that the bundled fonts lack comes from a font installed on the machine, as it would
//! in a browser. Installed fonts are not even listed until such a character turns up.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

use ttf_parser::{Face, GlyphId};
use unicode_bidi::{Level, ParagraphBidiInfo};

use super::{Run, Style};

/// A font that lives as long as the program.
#[derive(Clone, Copy)]
pub(crate) struct Font {
    face: &'static Face<'static>,
    /// Its position in its file, which may be a collection.
    pub(crate) index: u32,
}

impl Font {
    pub(crate) fn face(self) -> &'static Face<'static> {
        self.face
    }

    pub(crate) fn bytes(self) -> &'static [u8] {
        self.face.raw_face().data
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.face, other.face)
    }
}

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
        let (font, id, advance) = find(run.style, character);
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
fn find(style: Style, character: char) -> (Font, GlyphId, f64) {
    let bundled = Font { face: style.face(), index: 0 };
    let glyph_in = |font: Font| {
        let id = font.face.glyph_index(character)?;
        let advance = font.face.glyph_hor_advance(id)?;
        Some((font, id, f64::from(advance) / f64::from(font.face.units_per_em())))
    };
    glyph_in(bundled).or_else(|| glyph_in(installed(character)?)).unwrap_or_else(|| {
        let room = style.choose(character).1;
        // Unlike the font's own sign for a missing glyph, these keep their text in a PDF.
        let stand_in = if room == 0.0 || character.is_whitespace() { ' ' } else { '□' };
        (bundled, bundled.face.glyph_index(stand_in).unwrap_or_default(), room)
    })
}

/// An installed font, which is read into memory once a character needs it.
struct Candidate {
    id: fontdb::ID,
    bytes: OnceLock<Vec<u8>>,
    face: OnceLock<Option<Face<'static>>>,
}

struct Installed {
    database: fontdb::Database,
    /// Regular faces first, then by name, so that the choice does not depend on the disk's order.
    order: Vec<Candidate>,
    found: Mutex<BTreeMap<char, Option<Font>>>,
}

static INSTALLED: LazyLock<Installed> = LazyLock::new(|| {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    let mut faces: Vec<&fontdb::FaceInfo> = database.faces().collect();
    faces.sort_by_key(|face| {
        let slanted = face.style != fontdb::Style::Normal;
        (slanted, face.weight.0.abs_diff(400), face.monospaced, &face.post_script_name)
    });
    let order = faces
        .iter()
        .map(|face| Candidate { id: face.id, bytes: OnceLock::new(), face: OnceLock::new() })
        .collect();
    Installed { database, order, found: Mutex::default() }
});

fn installed(character: char) -> Option<Font> {
    let Installed { database, order, found } = &*INSTALLED;
    let draws = |bytes: &[u8], index| {
        let face = Face::parse(bytes, index).ok()?;
        face.glyph_bounding_box(face.glyph_index(character)?).map(|_| index)
    };
    let mut found = found.lock().unwrap_or_else(PoisonError::into_inner);
    *found.entry(character).or_insert_with(|| {
        order.iter().find_map(|Candidate { id, bytes, face }| {
            let index = database.with_face_data(*id, |file, index| {
                draws(file, index).inspect(|_| _ = bytes.get_or_init(|| file.to_vec()))
            })??;
            let bytes = bytes.get()?;
            Some(Font {
                face: face.get_or_init(|| Face::parse(bytes, index).ok()).as_ref()?,
                index,
            })
        })
    })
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
