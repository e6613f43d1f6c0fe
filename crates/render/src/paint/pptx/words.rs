//! Text as DrawingML.

use super::shapes::solid;
use crate::font::{Run, Style};
use crate::paint::colour::Colour;
use crate::paint::escape::Markup;
use crate::paint::number::put;
use crate::typeface::Typeface;

/// A slide cannot carry the bundled font. Times is on every machine, and is narrower, so labels fit.
pub(super) fn family(typeface: Typeface) -> &'static str {
    typeface.family().unwrap_or("Times New Roman")
}

/// How far the middle of a line lies above its baseline, in ems.
pub(super) fn middle(typeface: Typeface) -> f64 {
    typeface.middle().unwrap_or(0.34)
}

/// How the runs of a text box are set.
#[derive(Clone, Copy)]
pub(super) struct Type {
    pub(super) points: f64,
    pub(super) typeface: Typeface,
}

impl Type {
    /// A run. With a tint, it is also underlined, as a mark never relies on colour.
    pub(super) fn run(self, run: &Run, colour: Colour, tint: Option<Colour>) -> String {
        // The format allows from 1 to 4000 points.
        let size = (self.points.clamp(1.0, 4000.0) * 100.0).round();
        let mut xml = format!(r#"<a:r><a:rPr sz="{size}" noProof="1""#);
        if run.style == Style::Italic {
            xml += r#" i="1""#;
        }
        if tint.is_some() {
            xml += r#" u="sng""#;
        }
        // A shifted run is made smaller by the program that shows it.
        if run.rise != 0.0 {
            put!(xml, r#" baseline="{}""#, (run.rise * 100_000.0).round());
        }
        put!(xml, ">{}", solid(colour));
        if let Some(tint) = tint {
            put!(xml, r#"<a:highlight><a:srgbClr val="{}"/></a:highlight>"#, tint.hex());
        }
        put!(xml, r#"<a:latin typeface="{}"/></a:rPr>"#, family(self.typeface));
        put!(xml, "<a:t>{}</a:t></a:r>", Markup(&run.text));
        xml
    }
}

/// One paragraph that fills its box. `body` and `align` are attributes of the two.
pub(super) fn text_body(body: &str, align: &str, runs: &str) -> String {
    format!(
        r#"<p:txBody><a:bodyPr {body} lIns="0" tIns="0" rIns="0" bIns="0"><a:noAutofit/></a:bodyPr><a:p><a:pPr algn="{align}"/>{runs}</a:p></p:txBody>"#
    )
}
