//! A course's own font.

use std::hash::{Hash, Hasher};
use std::sync::{Mutex, PoisonError};
use std::{fmt, ptr};

use ttf_parser::{Face, Permissions, name_id};

/// The largest file that is embedded whole, which is done where it cannot be cut down.
const MOST_WHOLE: usize = 2 << 20;

/// The font that sets a figure's text: the bundled one by default. What another lacks comes from
/// the bundled one, and its italics are its own letters, slanted.
///
/// It is a handle, so that options stay `Copy`. Each distinct font file is kept in memory, once,
/// until the program ends.
#[derive(Clone, Copy, Default)]
pub struct Typeface(pub(crate) Option<&'static OwnFont>);

pub(crate) struct OwnFont {
    pub(crate) face: Face<'static>,
    /// Only characters that mean nothing in CSS, XML and DOT.
    family: String,
    /// `None` where the outlines are not TrueType's, or the file is a collection.
    pub(crate) divisible: Option<font_subset::Font<'static>>,
}

/// Why a file cannot be used as a font.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FontError {
    /// It is damaged, or is another kind of file.
    #[error("this is not a TrueType or OpenType font")]
    Unreadable,
    /// It has pictures in place of outlines, or no Unicode table.
    #[error("this font has outlines for no letter or digit")]
    NoLetters,
    /// Its maker forbids that.
    #[error("the licence of this font does not let it be embedded in a figure")]
    Restricted,
    /// Every SVG would have to hold all of it.
    #[error(
        "this font is over 2 MB, and is of a kind that cannot be cut down to the glyphs in use"
    )]
    TooLarge,
}

impl FontError {
    /// What the user can do about it.
    pub fn hint(self) -> &'static str {
        match self {
            Self::Unreadable => "give a .ttf or .otf file; a .woff file must be converted first",
            Self::NoLetters | Self::Restricted => "choose another font",
            Self::TooLarge => "give its .ttf version, if it has one",
        }
    }
}

impl Typeface {
    /// Reads a TrueType or OpenType file, or the first font of a collection.
    pub fn new(file: &[u8]) -> Result<Self, FontError> {
        static KNOWN: Mutex<Vec<&OwnFont>> = Mutex::new(Vec::new());
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(font) = known.iter().find(|font| font.face.raw_face().data == file) {
            return Ok(Self(Some(font)));
        }
        check(file)?;
        let file: &'static [u8] = Box::leak(file.into());
        let face = Face::parse(file, 0).map_err(|_| FontError::Unreadable)?;
        let font = OwnFont { family: family(&face), face, divisible: divisible(file) };
        let font: &'static OwnFont = Box::leak(Box::new(font));
        known.push(font);
        Ok(Self(Some(font)))
    }

    /// The name of a course's own font.
    pub(crate) fn family(self) -> Option<&'static str> {
        self.0.map(|font| font.family.as_str())
    }

    /// How far the middle of a line of a course's own font lies above its baseline, in ems.
    pub(crate) fn middle(self) -> Option<f64> {
        let face = &self.0?.face;
        let sum = f64::from(face.ascender()) + f64::from(face.descender());
        Some(sum / 2.0 / f64::from(face.units_per_em()))
    }

    /// A character's width in ems, if this is a course's own font and has it.
    pub(crate) fn advance(self, character: char) -> Option<f64> {
        let face = &self.0?.face;
        let glyph = face.glyph_index(character).filter(|glyph| glyph.0 != 0)?;
        Some(f64::from(face.glyph_hor_advance(glyph)?) / f64::from(face.units_per_em()))
    }
}

fn check(file: &[u8]) -> Result<(), FontError> {
    let face = Face::parse(file, 0).map_err(|_| FontError::Unreadable)?;
    let letters = ('0'..='\u{ffff}').filter(|c| c.is_alphanumeric());
    if letters.filter_map(|c| face.glyph_index(c)).all(|g| face.glyph_bounding_box(g).is_none()) {
        Err(FontError::NoLetters)
    } else if face.permissions() == Some(Permissions::Restricted) {
        Err(FontError::Restricted)
    } else if file.len() > MOST_WHOLE && divisible(file).is_none() {
        Err(FontError::TooLarge)
    } else {
        Ok(())
    }
}

fn divisible(file: &[u8]) -> Option<font_subset::Font<'_>> {
    let mut font = font_subset::Font::opentype(file).ok()?;
    font.drop_variation();
    Some(font)
}

fn family(face: &Face<'_>) -> String {
    let names = face.names().into_iter().filter(|name| name.name_id == name_id::FAMILY);
    let mut plain = names.filter_map(|name| name.to_string()).map(|mut name| {
        name.retain(|c| c.is_ascii_alphanumeric() || " -_.".contains(c));
        name.trim().to_owned()
    });
    plain.find(|name| !name.is_empty()).unwrap_or_else(|| "Course Font".to_owned())
}

impl PartialEq for Typeface {
    fn eq(&self, other: &Self) -> bool {
        self.0.map(ptr::from_ref) == other.0.map(ptr::from_ref)
    }
}

impl Eq for Typeface {}

impl Hash for Typeface {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.family().hash(state);
    }
}

impl fmt::Debug for Typeface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.family().unwrap_or("bundled"))
    }
}
