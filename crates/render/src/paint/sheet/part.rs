//! A figure as part of a sheet, with the measures that all formats share. Lengths are in points.

use crate::deck::Deck;
use crate::paint::figure::Figure;
use crate::paint::options::PaintOptions;

pub(super) const TEXT_WIDTH: f64 = 455.0;
const TALLEST: f64 = 330.0;
/// Points to a unit, at which labels are as large as the text.
const NATURAL: f64 = 0.55;

/// The figure, and the points to a unit at which it fits the page.
pub(super) fn figure(deck: &Deck, frame: Option<usize>, options: &PaintOptions) -> (Figure, f64) {
    let figure = frame
        .map_or_else(|| Figure::result(deck, options), |frame| Figure::frame(deck, frame, options));
    let size = figure.scene.size;
    (figure, NATURAL.min(TEXT_WIDTH / size.width).min(TALLEST / size.height))
}
