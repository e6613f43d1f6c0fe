//! What the gallery and the grading report share: links, and the top of a page.

use std::fmt::{self, Write};

use automata_render::Markup;

/// How every page of ours begins.
pub(crate) const OPENING: &str = "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"generator\" content=\"automata\">\n";

/// Everything before a page's content, with the common style and then `style`.
pub(crate) fn head(title: &str, style: &str) -> String {
    format!(
        "{OPENING}<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <link rel=\"icon\" href=\"data:,\">\n<title>{}</title>\n<style>\n{}{style}</style>\n",
        Markup(title),
        include_str!("page.css"),
    )
}

/// A relative path with `/` between its parts, as a link that needs no further escaping.
pub(crate) struct Link<'a>(pub(crate) &'a str);

impl fmt::Display for Link<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.bytes().try_for_each(|byte| {
            match byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
                true => f.write_char(char::from(byte)),
                false => write!(f, "%{byte:02X}"),
            }
        })
    }
}
