//! Names and symbols in LaTeX's maths mode, using nothing that needs a package.

use std::fmt::Write as _;

use automata_core::latex;
use unicode_normalization::UnicodeNormalization;

use crate::tex::{ACCENT_COMMANDS, ACCENT_MARKS};

/// `text` as maths: `q0` has a subscript, a word is set as a word, and nothing acts as a command.
pub(crate) fn maths(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    let mut maths = String::new();
    let mut after_letter = false;
    let kind = |c: &char| (is_latin(*c), c.is_ascii_digit());
    for run in chars.chunk_by(|a, b| kind(a) == kind(b) && kind(a) != (false, false)) {
        let letters: String = run.iter().collect();
        let is_letter = matches!(run, [c] if c.is_ascii_alphabetic());
        let _ = match kind(&run[0]) {
            _ if is_letter => write!(maths, "{letters}"),
            (true, _) if letters.is_ascii() => write!(maths, "\\mathit{{{letters}}}"),
            (true, _) => write!(
                maths,
                "\\textit{{{}}}",
                run.iter().filter_map(|&c| accented(c)).collect::<String>()
            ),
            (_, true) if after_letter => write!(maths, "_{{{letters}}}"),
            (_, true) => write!(maths, "{letters}"),
            _ => write!(maths, "{}", sign(run[0])),
        };
        after_letter = is_letter;
    }
    maths
}

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && accented(c).is_some()
}

/// A Latin letter in text mode, with its accent as a command.
fn accented(c: char) -> Option<String> {
    match *c.nfd().collect::<Vec<char>>() {
        [letter] if letter.is_ascii_alphabetic() || "ßæÆøØœŒłŁ".contains(letter) => {
            Some(letter.into())
        }
        [letter, mark] if letter.is_ascii_alphabetic() => {
            let command = ACCENT_COMMANDS
                .chars()
                .nth(ACCENT_MARKS.chars().position(|known| known == mark)?)?;
            Some(format!("\\{command}{{{letter}}}"))
        }
        _ => None,
    }
}

fn sign(c: char) -> String {
    let command = match c {
        '{' | '}' | '#' | '$' | '%' | '&' | '_' | ' ' => return format!("\\{c}"),
        '(' | ')' | '[' | ']' | ',' | '.' | '/' | '!' | '?' | '@' | '|' => return c.into(),
        '+' | '-' | '*' | '=' | ':' | ';' => return format!("{{{c}}}"),
        // Babel's Spanish makes a command of each, unless it is passed through `\string`.
        '<' | '>' => return format!("{{\\string{c}}}"),
        '"' | '^' | '~' | '`' => return format!("\\texttt{{\\char{}}}", u32::from(c)),
        '\'' | '′' => return "{}'".into(),
        '\\' => "\\backslash",
        '₀'..='₉' => return format!("{{}}_{}", c as u32 - '₀' as u32),
        _ if let Some(command) = latex::plain_sign(c) => command,
        // pdflatex stops at any character that it has no glyph for.
        _ => return format!("\\texttt{{U+{:04X}}}", u32::from(c)),
    };
    format!("{{{command}}}")
}
