//! A font that is ready to set glyphs.

use ttf_parser::Face;

/// A font that lives as long as the program.
#[derive(Clone, Copy)]
pub(crate) struct Font {
    pub(super) face: &'static Face<'static>,
    /// Its position in its file, which may be a collection.
    pub(crate) index: u32,
}

impl Font {
    pub(crate) fn face(self) -> &'static Face<'static> {
        self.face
    }

    #[cfg(feature = "pdf")]
    pub(crate) fn bytes(self) -> &'static [u8] {
        self.face.raw_face().data
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.face, other.face)
    }
}
