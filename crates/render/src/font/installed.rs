//! The fonts installed on the machine. They are not even listed until a character needs one.

use std::collections::BTreeMap;
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

use ttf_parser::Face;

use super::file::Font;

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

/// The first installed font that draws this character.
pub(super) fn installed(character: char) -> Option<Font> {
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
