//! Signs from outside a lecture: a web page's markup, and the groups of programming languages.

use super::lexeme::Sign;
use super::lexer::Lexer;
use super::spellings::{self, Command};
use crate::diagnostic::Diagnostic;

impl Lexer<'_, '_> {
    /// Reads what follows a `&` or a `<`: an entity, a raised sign, a tag, or nothing.
    pub(super) fn html(&mut self, c: char) -> Result<Option<Sign>, Diagnostic> {
        const TAGS: [&str; 7] = ["b>", "i>", "em>", "strong>", "code>", "tt>", "var>"];
        let rest = self.rest();
        if c == '<' && self.eat_text("sup>") {
            return self.superscript().map(Some);
        }
        let name = rest.strip_prefix('/').unwrap_or(rest);
        if let Some(tag) = TAGS.iter().find(|tag| c == '<' && name.starts_with(**tag))
            && self.has_closing_tag
        {
            self.skip(rest.len() - name.len() + tag.len());
            return Ok(None);
        }
        let end = rest.bytes().take(12).position(|byte| byte == b';').filter(|_| c == '&');
        let Some((end, sign)) = end.and_then(|end| Some((end, entity(&rest[..end])?))) else {
            return Ok(Some(Sign::Bare(c)));
        };
        self.skip(end + 1);
        Ok(sign)
    }

    /// Reads what follows a `(` when a `?` is next.
    pub(super) fn special_group(&mut self) -> Result<Sign, Diagnostic> {
        self.reading.is_from_a_program = true;
        if self.eat_text("?:") {
            return Ok(Sign::Open);
        }
        if ["?=", "?!", "?<=", "?<!"].into_iter().any(|sign| self.eat_text(sign)) {
            let hint = "use the commands `intersect` and `difference`";
            return Err(self.here("a regex here cannot look ahead or behind", hint));
        }
        if self.eat_text("?P<") || self.eat_text("?<") {
            self.take_while(|c| c.is_alphanumeric() || c == '_');
            if !self.eat_text(">") {
                return Err(self.here("this group's name is never closed", "end it with `>`"));
            }
        }
        Ok(Sign::Open)
    }
}

/// The sign for the entity of this name, or `Some(None)` for a space.
fn entity(name: &str) -> Option<Option<Sign>> {
    let c = match name {
        "nbsp" | "thinsp" => ' ',
        "empty" => '∅',
        "middot" | "sdot" => '·',
        "lowast" => '*',
        "plus" => '+',
        "isin" => '∈',
        _ if let Some(digits) = name.strip_prefix("#x") => {
            char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
        }
        _ if let Some(digits) = name.strip_prefix('#') => char::from_u32(digits.parse().ok()?)?,
        // The other signs have the same names as in LaTeX.
        _ if let Some(Command::Sign(sign)) = spellings::command(name) => return Some(Some(sign)),
        _ => return None,
    };
    let sign = spellings::character(c).unwrap_or(Sign::Bare(c));
    (!c.is_control()).then(|| (!spellings::is_blank(c)).then_some(sign))
}
