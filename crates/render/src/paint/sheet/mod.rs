//! A problem sheet as PDF, LaTeX or HTML. It is for paper, so it is never dark.

mod html;
#[cfg(feature = "pdf")]
mod pages;
mod part;
mod tex;

use super::options::{DeckFormat, PaintError, PaintOptions, Theme};
use crate::sheet::Sheet;

impl Sheet {
    /// The contents of the sheet's file, or `None` for a format that is only for slides.
    pub fn paint(
        &self,
        format: DeckFormat,
        options: &PaintOptions,
    ) -> Option<Result<Vec<u8>, PaintError>> {
        let theme = if options.theme == Theme::Dark { Theme::Light } else { options.theme };
        let options = &PaintOptions { theme, transparent: true, ..*options };
        Some(match format {
            #[cfg(feature = "pdf")]
            DeckFormat::Pdf => pages::write(self, options),
            #[cfg(not(feature = "pdf"))]
            DeckFormat::Pdf => Err(PaintError::NotBuilt { feature: "pdf" }),
            DeckFormat::Tex => Ok(tex::write(self, options).into_bytes()),
            DeckFormat::Html => Ok(html::write(self, options).into_bytes()),
            _ => return None,
        })
    }
}
