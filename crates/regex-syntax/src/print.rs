//! A regex as one line of text that parses back to the same language.

use std::fmt;

use unicode_normalization::{IsNormalized, is_nfc_quick};

use crate::notation::Notation;
use crate::parse::{is_blank, loses_symbols, stands_for_itself, starts_letter_slip};
use crate::tokens::{Event, Token, Walk};
use crate::tree::Regex;

impl Regex {
    /// The regex on one line, with symbols escaped where they would mean something else.
    pub fn print(&self, notation: &Notation) -> String {
        // Symbols that happen to spell `eps`, `0U1` or `R=` would be refused or left out.
        for quoted in [|_: &str| false, starts_letter_slip] {
            let (text, symbols) = self.print_quoting(notation, quoted);
            if !loses_symbols(&text, symbols) {
                return text;
            }
        }
        self.print_quoting(notation, |_| true).0
    }

    /// The text, and how many symbols it has.
    fn print_quoting(&self, notation: &Notation, quoted: fn(&str) -> bool) -> (String, usize) {
        let (mut text, mut symbols) = (String::new(), 0);
        Walk { notation, braces: false }.run(self, |event| {
            let Event::Token(token) = event else { return };
            symbols += usize::from(matches!(token, Token::Symbol(_)));
            match token {
                Token::Symbol(name) if quoted(name) => push_quoted(&mut text, name),
                Token::Symbol(name) => push_symbol(&mut text, name),
                Token::Constant(sign) | Token::Union(sign) | Token::Punctuation(sign) => {
                    text.push_str(sign);
                }
                Token::Star => text.push('*'),
                Token::Class(ranges) => text.extend(["[", &ranges, "]"]),
                Token::Superscript(raised) if raised == "+" => text.push_str("^+"),
                Token::Superscript(raised) => text.extend(["^{", &raised, "}"]),
            }
        });
        (text, symbols)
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
