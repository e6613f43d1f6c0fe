//! Runs as glyphs, for the painters that set type themselves.
//!
//! A character that the bundled fonts lack comes from a font installed on the machine, as it would
//! in a browser. Installed fonts are not even listed until such a character turns up.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

use ttf_parser::{Face, GlyphId};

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
    /// In ems: the room that the layout gave it.
    pub(crate) advance: f64,
    /// The bytes of the run's text that it stands for.
    pub(crate) text: Range<usize>,
}

/// A glyph for each character: an empty box if no font has it.
pub(crate) fn glyphs(run: &Run) -> impl Iterator<Item = Glyph> {
    run.text.char_indices().map(|(at, character)| {
        let bundled = Font { face: run.style.face(), index: 0 };
        let font = match run.style.advance(character) {
            Some(_) => bundled,
            None => installed(character).unwrap_or(bundled),
        };
        let id = font.face.glyph_index(character).unwrap_or_default();
        let advance = Style::choose(run.style, character).1;
        Glyph { font, id, advance, text: at..at + character.len_utf8() }
    })
}

struct Installed {
    database: fontdb::Database,
    /// Regular faces first, then by name, so that the choice does not depend on the disk's order.
    order: Vec<(fontdb::ID, OnceLock<Vec<u8>>, OnceLock<Option<Face<'static>>>)>,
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
    let order = faces.iter().map(|face| (face.id, OnceLock::new(), OnceLock::new())).collect();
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
        order.iter().find_map(|(id, bytes, face)| {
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
