//! A regex as one line of text that parses back to the same language.

use std::fmt;

use unicode_normalization::{IsNormalized, is_nfc_quick};

use crate::parse::{has_letter_slip, is_blank, stands_for_itself, starts_letter_slip};
use crate::tokens::{Event, Walk};
use crate::{Notation, Regex, Token};

impl Regex {
    /// The regex on one line, with symbols escaped where they would mean something else.
    pub fn print(&self, notation: &Notation) -> String {
        let text = self.print_quoting(notation, |_| false);
        // Symbols that happen to spell `eps` or `0U1` would be refused as slips.
        if has_letter_slip(&text) { self.print_quoting(notation, starts_letter_slip) } else { text }
    }

    fn print_quoting(&self, notation: &Notation, quoted: fn(&str) -> bool) -> String {
        let mut text = String::new();
        Walk { notation, braces: false }.run(self, |event| {
            let Event::Token(token) = event else { return };
            match token {
                Token::Symbol(name) if quoted(name) => push_quoted(&mut text, name),
                Token::Symbol(name) => push_symbol(&mut text, name),
                Token::Constant(sign) | Token::Union(sign) | Token::Punctuation(sign) => {
                    text.push_str(sign);
                }
                Token::Star => text.push('*'),
                Token::Superscript(raised) if raised == "+" => text.push_str("^+"),
                Token::Superscript(raised) => text.extend(["^{", &raised, "}"]),
            }
        });
        text
    }
}

/// Prints in the default [`Notation`].
impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.print(&Notation::default()))
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Regex({self})")
    }
}

fn push_symbol(text: &mut String, name: &str) {
    let mut chars = name.chars();
    match (chars.next(), chars.next()) {
        // A line that starts with `#` is a comment to the command that it is piped to.
        (Some('#'), None) if text.is_empty() => text.push_str(r"\#"),
        (Some(only), None) if stands_for_itself(only) && !is_lost_in_a_file(only) => {
            text.push(only)
        }
        (Some(only), None) if r#"|+*?.()[]^$\""#.contains(only) => text.extend(['\\', only]),
        _ => push_quoted(text, name),
    }
}

fn push_quoted(text: &mut String, name: &str) {
    text.push('"');
    for c in name.chars() {
        match c {
            // So is a `#` after a space.
            '#' if text.ends_with(' ') => text.extend(c.escape_unicode()),
            '"' | '\\' => text.extend(['\\', c]),
            _ if is_lost_in_a_file(c) => text.extend(c.escape_unicode()),
            _ => text.push(c),
        }
    }
    text.push('"');
}

/// Whether a reader of files would drop the character as invisible, or compose it with another.
fn is_lost_in_a_file(c: char) -> bool {
    c.is_control()
        || (is_blank(c) && c != ' ')
        || matches!(c, '\u{202A}'..='\u{202E}' | '\u{FFFE}' | '\u{FFFF}')
        || is_nfc_quick(std::iter::once(c)) != IsNormalized::Yes
}
