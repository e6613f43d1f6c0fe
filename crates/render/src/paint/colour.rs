//! Colours, and the ones that a course sets in place of a theme's.

use std::fmt;
use std::str::FromStr;

/// Prints as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Colour(pub(super) u32);

impl Colour {
    pub(super) const WHITE: Self = Self(0xffffff);

    /// Reads `#rrggbb` or `#rgb`. The `#` may be left out, as a shell takes it for a comment.
    fn parse(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let digits: Vec<u32> = digits.chars().map(|c| c.to_digit(16)).collect::<Option<_>>()?;
        match digits.len() {
            3 => Some(Self(digits.iter().fold(0, |all, digit| (all << 8) | (digit * 17)))),
            6 => Some(Self(digits.iter().fold(0, |all, digit| (all << 4) | digit))),
            _ => None,
        }
    }

    pub(crate) fn rgb(self) -> [u8; 3] {
        let [_, red, green, blue] = self.0.to_be_bytes();
        [red, green, blue]
    }

    /// `RRGGBB`, as LaTeX and PowerPoint write it.
    pub(super) fn hex(self) -> String {
        format!("{:06X}", self.0)
    }

    /// This colour with so many parts in a hundred of another.
    pub(super) fn mixed(self, other: Self, percent: u32) -> Self {
        let parts = self.rgb().into_iter().zip(other.rgb());
        Self(parts.fold(0, |all, (own, added)| {
            (all << 8) | ((u32::from(own) * (100 - percent) + u32::from(added) * percent) / 100)
        }))
    }

    /// From 1 to 21, as the Web Content Accessibility Guidelines define it.
    pub(super) fn contrast(self, other: Self) -> f64 {
        let linear = |part: u8| match f64::from(part) / 255.0 {
            low if low <= 0.04045 => low / 12.92,
            high => libm::pow((high + 0.055) / 1.055, 2.4),
        };
        let [a, b] = [self, other].map(|colour| {
            let [red, green, blue] = colour.rgb().map(linear);
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        });
        (a / b).max(b / a)
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Padded numbers are slow to format, and every shape has two colours.
        let mut text = [b'#'; 7];
        for (digit, place) in text[1..].iter_mut().rev().zip(0..) {
            *digit = b"0123456789abcdef"[(self.0 >> (4 * place)) as usize & 15];
        }
        f.write_str(str::from_utf8(&text).map_err(|_| fmt::Error)?)
    }
}

/// A course's own colours, each in place of its theme's. Strokes and dashes stay as they are, so no
/// mark comes to rely on its colour.
///
/// ```
/// let mut options = automata_render::PaintOptions::default();
/// options.colours = "new=#8c1515, paper=#fffdf5".parse()?;
/// # Ok::<(), automata_render::ColourError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Colours(pub(super) [Option<Colour>; Colours::NAMES.len()]);

impl Colours {
    /// What can be coloured: the background, lines and text, the inside of states, the rules of
    /// tables, and the five marks.
    pub const NAMES: [&str; 9] =
        ["paper", "ink", "state", "rule", "new", "source", "faded", "accepted", "rejected"];

    /// These colours, with those that they leave open taken from `weaker`.
    #[must_use]
    pub fn over(self, weaker: Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at].or(weaker.0[at])))
    }
}

/// Reads a list such as `new=#8c1515, source=#06a`.
impl FromStr for Colours {
    type Err = ColourError;

    fn from_str(list: &str) -> Result<Self, ColourError> {
        let mut colours = Self::default();
        for entry in list.split(',').filter(|entry| !entry.trim().is_empty()) {
            let (name, value) = entry.split_once('=').unwrap_or((entry, ""));
            let (name, value) = (name.trim(), value.trim());
            let at = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name));
            let at = at.ok_or_else(|| ColourError::Name(name.to_owned()))?;
            let colour = Colour::parse(value).ok_or_else(|| ColourError::Value(value.to_owned()));
            colours.0[at] = Some(colour?);
        }
        Ok(colours)
    }
}

/// Why a list of colours could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ColourError {
    /// This is none of [`Colours::NAMES`].
    #[error("`{0}` has no colour; those that have are {names}", names = Colours::NAMES.join(", "))]
    Name(String),
    /// This is not a colour in hexadecimal.
    #[error("`{0}` is not a colour; write its red, green and blue, as in new=#8c1515")]
    Value(String),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_is_read_and_a_slip_is_named() {
        let colours: Colours = "Paper = #fa0, ink=00102F".parse().unwrap();
        assert_eq!(colours.0[..3], [Some(Colour(0xffaa00)), Some(Colour(0x00102f)), None]);
        assert_eq!("old=#fff".parse::<Colours>(), Err(ColourError::Name("old".into())));
        for value in ["red", "#+12345", "#12345", ""] {
            let read = format!("new={value}").parse::<Colours>();
            assert_eq!(read, Err(ColourError::Value(value.into())));
        }
    }
}
