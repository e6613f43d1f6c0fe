//! Numbers as short as they can be written.

use std::fmt::{self, Write};

use crate::geometry::Point;

/// Prints rounded to two decimals, without trailing zeros and never as `-0`.
///
/// A frame holds a thousand of these, and integers print several times faster than floats.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number(pub(crate) f64);

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hundredths = (self.0 * 100.0).round() as i64;
        let (whole, part) = (hundredths.unsigned_abs() / 100, hundredths.unsigned_abs() % 100);
        if hundredths < 0 {
            f.write_char('-')?;
        }
        f.write_str(itoa::Buffer::new().format(whole))?;
        let digit = |value: u64| char::from(b'0' + value as u8);
        if part > 0 {
            f.write_char('.')?;
            f.write_char(digit(part / 10))?;
        }
        if part % 10 > 0 {
            f.write_char(digit(part % 10))?;
        }
        Ok(())
    }
}

/// Prints a point as `x,y`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pair(pub(super) Point);

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Number(self.0.x).fmt(f)?;
        f.write_char(',')?;
        Number(self.0.y).fmt(f)
    }
}

/// Appends formatted text to a `String`, which cannot fail.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        use std::fmt::Write;
        let _ = write!($out, $($format)*);
    }};
}
pub(crate) use put;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short() {
        let printed =
            [3.0, 2.5, 0.049, -0.001, -0.25, 19.999, 0.1, 100.01].map(|n| Number(n).to_string());
        assert_eq!(printed, ["3", "2.5", "0.05", "0", "-0.25", "20", "0.1", "100.01"]);
    }
}
