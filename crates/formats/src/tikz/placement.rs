//! Where a node stands: at a coordinate, or beside another node.

use super::options;
use crate::document::Point;

/// The pixels for a centimetre, at which TikZ's states are as large as JFLAP's.
const CENTIMETRE: f64 = 45.0;
/// `right=of` measures between borders, which are about this far from two centres together.
const STATE_WIDTH: f64 = 0.9 * CENTIMETRE;

/// A length in pixels. A bare number counts centimetres.
fn length(text: &str) -> Option<f64> {
    let units = [
        ("cm", 1.0),
        ("mm", 0.1),
        ("pt", 0.035),
        ("in", 2.54),
        ("em", 0.35),
        ("ex", 0.15),
        ("", 1.0),
    ];
    let (number, unit) =
        units.iter().find_map(|(name, unit)| Some((text.trim().strip_suffix(name)?, unit)))?;
    Some(number.trim().parse::<f64>().ok()? * unit * CENTIMETRE)
}

/// `2`, or `1cm and 2cm`, as distances down and across.
fn distances(text: &str) -> Option<[f64; 2]> {
    let (down, across) = text.split_once("and").unwrap_or((text, text));
    Some([length(down)?, length(across)?])
}

/// `2, 1` or `30:2`, without the parentheses.
pub(super) fn coordinate(text: &str) -> Option<Point> {
    if let Some((x, y)) = text.split_once(',') {
        return Some(Point { x: length(x)?, y: 0.0 - length(y)? });
    }
    let (angle, radius) = text.split_once(':')?;
    let ((sine, cosine), radius) =
        (angle.trim().parse::<f64>().ok()?.to_radians().sin_cos(), length(radius)?);
    // Rounding hides the last bits, in which machines differ.
    Some(Point { x: (radius * cosine).round(), y: 0.0 - (radius * sine).round() })
}

/// The settings that relative placement depends on.
#[derive(Clone, Copy)]
pub(super) struct Spacing {
    distances: [f64; 2],
    is_on_grid: bool,
}

impl Default for Spacing {
    fn default() -> Self {
        Self { distances: [CENTIMETRE; 2], is_on_grid: false }
    }
}

impl Spacing {
    pub(super) fn with(mut self, options: &str) -> Self {
        for (key, value) in options::each(options) {
            match key {
                "node distance" => self.distances = distances(value).unwrap_or(self.distances),
                "on grid" => self.is_on_grid = value != "false",
                _ => {}
            }
        }
        self
    }

    /// The place of a node with these options, which would otherwise stand at `place`.
    pub(super) fn place(
        self,
        options: &str,
        mut place: Point,
        place_of: impl Fn(&str) -> Option<Point>,
    ) -> Option<Point> {
        let (spacing, mut shift) = (self.with(options), Point { x: 0.0, y: 0.0 });
        for (key, value) in options::each(options) {
            let way = |more: &str, less: &str| {
                f64::from(i8::from(key.contains(more)) - i8::from(key.contains(less)))
            };
            let (across, down) = (way("right", "left"), way("below", "above"));
            let (other, [dy, dx]) = match key {
                "xshift" | "yshift" => {
                    let by = length(value)?;
                    if key == "xshift" {
                        shift.x += by
                    } else {
                        shift.y -= by
                    }
                    continue;
                }
                _ if (across, down) == (0.0, 0.0) => continue,
                _ if key.ends_with(" of") => {
                    (value, spacing.distances.map(|d| d / (across * across + down * down).sqrt()))
                }
                _ => {
                    let Some((gap, other)) = value.split_once("of ") else { continue };
                    let border = if spacing.is_on_grid { 0.0 } else { STATE_WIDTH };
                    (other, distances(gap).unwrap_or(spacing.distances).map(|d| d + border))
                }
            };
            let from = place_of(other.trim())?;
            place = Point { x: from.x + across * dx, y: from.y + down * dy };
        }
        Some(Point { x: place.x + shift.x, y: place.y + shift.y })
    }
}
