//! Users' text in XML and HTML.

use std::fmt;

use super::number::put;
use crate::font;

/// Prints a text so that it stays text, in an element or in an attribute with double quotes.
///
/// Characters that have no shape are spelled out, as `\t` or `\u{7}`.
#[derive(Clone, Copy, Debug)]
pub struct Markup<'a>(pub &'a str);

impl Markup<'_> {
    /// The same as printing it, and quicker for the usual text that needs no change.
    pub(super) fn push_to(self, out: &mut String) {
        if self.0.bytes().all(|byte| matches!(byte, b' '..=b'~') && !is_special(byte)) {
            *out += self.0;
        } else {
            put!(out, "{self}");
        }
    }
}

fn is_special(byte: u8) -> bool {
    matches!(byte, b'&' | b'<' | b'>' | b'"')
}

impl fmt::Display for Markup<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = font::visible(self.0);
        let mut written = 0;
        for (at, special) in text.bytes().enumerate().filter(|&(_, byte)| is_special(byte)) {
            f.write_str(&text[written..at])?;
            f.write_str(match special {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                _ => "&quot;",
            })?;
            written = at + 1;
        }
        f.write_str(&text[written..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_and_control_characters_become_text() {
        assert_eq!(
            Markup("<a href=\"&\">é\0").to_string(),
            r"&lt;a href=&quot;&amp;&quot;&gt;é\u{0}"
        );
    }
}
