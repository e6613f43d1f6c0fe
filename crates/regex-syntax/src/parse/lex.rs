//! Cutting the text into lexemes. Spaces and LaTeX's decoration end here.

use super::lexeme::{Lexeme, Sign};
use super::lexer::{Lexer, command_name};
use super::options::Dialect;
use super::reading::{Reading, excerpt};
use super::spellings::{self, Command, is_blank};
use crate::diagnostic::Diagnostic;
use crate::notation::EpsilonSign;

pub(super) fn lex(reading: &mut Reading<'_>, dialect: Dialect) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut lexer = Lexer::new(reading, dialect);
    let mut lexemes: Vec<Lexeme> = Vec::new();
    while let Some(c) = lexer.begin() {
        let sign = match dialect {
            _ if c.is_control() => return Err(lexer.control_character(c)),
            Dialect::Course => lexer.sign(c)?,
            Dialect::Jflap => Some(lexer.jflap_sign(c)),
        };
        if let Some(sign) = sign {
            lexer.follows_operand = sign.ends_operand();
            lexemes.push(Lexeme { sign, span: lexer.span() });
        }
    }
    if dialect == Dialect::Jflap {
        lexer.note_jflap_space();
    }
    match lexer.braces.into_iter().flatten().next() {
        Some(span) => Err(Diagnostic::new(span, "this `{` is never closed", "add the `}`")),
        None => Ok(lexemes),
    }
}

impl<'a> Lexer<'_, 'a> {
    fn control_character(&self, c: char) -> Diagnostic {
        self.here(
            format!("the regex holds the control character U+{:04X}", c as u32),
            format!("delete it, or write \"{}\" if it is a symbol", c.escape_unicode()),
        )
    }

    fn note_jflap_space(&mut self) {
        let text = self.reading.text;
        // Line breaks come from a program that indented the XML.
        if let Some(at) =
            text.find(' ').filter(|_| !text.contains('\n') || text.trim().contains(' '))
        {
            let message = "spaces are left out, but JFLAP reads a space as a symbol";
            self.reading.note(Diagnostic::new(at..at + 1, message, "delete the spaces"));
        }
    }

    fn jflap_sign(&mut self, c: char) -> Sign {
        if "|∪?^[.".contains(c) && !self.reading.declares(c) {
            self.reading.note(self.here(
                format!("`{c}` is read as a symbol, as JFLAP reads it"),
                "JFLAP's only operators are `+` for union, `*` and parentheses",
            ));
        }
        spellings::jflap_character(c).unwrap_or_else(|| Sign::Quoted(c.to_string().into()))
    }

    /// The sign that starts with `c`, or `None` for decoration.
    fn sign(&mut self, c: char) -> Result<Option<Sign>, Diagnostic> {
        if let Some(word) = self.declared_word() {
            return Ok(Some(Sign::Quoted(word.into())));
        }
        Ok(Some(match c {
            '\\' => return self.backslash(),
            '&' | '<' if !self.reading.declares(c) => return self.html(c),
            '(' if self.rest().starts_with('?') => self.special_group()?,
            '`' if self.reading.lacks(c) => return Ok(None),
            '\'' if self.reading.lacks(c)
                && !self.rest().starts_with(c)
                && self.rest().contains(c) =>
            {
                self.quoted(c)?
            }
            '{' => return Ok(self.open_brace()),
            '}' if self.braces.pop().flatten().is_some() => return Ok(None),
            '~' if self.reading.is_latex && !self.reading.declares(c) => return Ok(None),
            '"' => self.quoted('"')?,
            '“' | '”' => self.quoted('”')?,
            '^' if !self.follows_operand => Sign::Caret,
            '^' => self.exponent()?,
            '[' if self.opens_group() => {
                self.square_groups += 1;
                Sign::Open
            }
            '[' => self.class()?,
            ']' if self.square_groups > 0 => {
                self.square_groups -= 1;
                Sign::Close
            }
            ']' => {
                let hint = r"open the class with `[`, or write `\]` for the symbol";
                return Err(self.here("this `]` closes nothing", hint));
            }
            _ if spellings::raised_digit(c).is_some() => self.raised_exponent(c)?,
            _ => self.character(c),
        }))
    }

    /// The longest known symbol of several letters that starts here, unless its letters are
    /// symbols too.
    fn declared_word(&mut self) -> Option<&'a str> {
        const LONGEST: usize = 64;
        if !self.has_word_symbols {
            return None;
        }
        let (text, span) = (self.reading.text, self.span());
        let ahead = text[span.start..span.end + self.rest().len()].char_indices().take(LONGEST);
        let letters = ahead.take_while(|&(_, c)| c.is_alphanumeric() || c == '_').skip(1);
        let words = letters.map(|(at, c)| &text[span.start..span.start + at + c.len_utf8()]);
        let is_spelled = |word: &str| {
            word.chars().all(|c| self.reading.declares(c) || spellings::character(c).is_some())
        };
        let word = words.filter(|word| self.reading.knows(word) && !is_spelled(word)).last()?;
        self.skip(word.len() - span.len());
        Some(word)
    }

    fn character(&mut self, c: char) -> Sign {
        let declared = || self.reading.declares(c);
        match spellings::character(c) {
            Some(Sign::Comma) if !self.in_set() && declared() => Sign::Bare(c),
            Some(sign) => {
                if sign != Sign::Comma && declared() {
                    self.reading.note(self.here(
                        format!("`{c}` is in the alphabet, but here it has its meaning as a sign"),
                        format!("write `\"{c}\"` for the symbol"),
                    ));
                }
                sign
            }
            None => Sign::Bare(spellings::unstyled(c).filter(|_| !declared()).unwrap_or(c)),
        }
    }

    fn in_set(&self) -> bool {
        self.braces.last().is_some_and(Option::is_none)
    }

    fn open_brace(&mut self) -> Option<Sign> {
        let name = self.rest().trim_start().strip_prefix('\\').map(command_name);
        let font = matches!(name.and_then(spellings::command), Some(Command::FontSwitch));
        self.braces.push(font.then(|| self.span()));
        (!font).then_some(Sign::OpenBrace)
    }

    fn backslash(&mut self) -> Result<Option<Sign>, Diagnostic> {
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        if !name.is_empty() {
            return self.command(name);
        }
        Ok(match self.next() {
            None => {
                return Err(self.here("nothing follows this `\\`", r"write `\\` for the symbol"));
            }
            Some(',' | ';' | ':' | '!' | '>') => None,
            Some(c) if is_blank(c) => None,
            Some(c) if c.is_control() => return Err(self.control_character(c)),
            Some('{') if self.escaped_braces_pair => {
                self.braces.push(None);
                Some(Sign::OpenBrace)
            }
            Some('}') if self.escaped_braces_pair => {
                self.braces.pop();
                Some(Sign::CloseBrace)
            }
            Some('^') if self.follows_operand && self.reading.lacks('^') => Some(self.exponent()?),
            Some(c @ ('*' | '+' | '|' | '(' | ')' | '?')) if self.reading.lacks(c) => {
                spellings::character(c)
            }
            Some(c) => Some(Sign::Quoted(c.to_string().into())),
        })
    }

    fn command(&mut self, name: &str) -> Result<Option<Sign>, Diagnostic> {
        match name {
            "d" => return self.class_of(&['0'..='9']).map(Some),
            "w" => return self.class_of(&['0'..='9', 'A'..='Z', '_'..='_', 'a'..='z']).map(Some),
            "eps" | "emptystring" | "emptyword" => {
                return Ok(Some(Sign::Epsilon(EpsilonSign::Epsilon)));
            }
            "in" => return Ok(Some(Sign::Bare('∈'))),
            "A" if !self.follows_operand => return Ok(Some(Sign::Caret)),
            "Z" | "z" if self.rest().is_empty() => return Ok(None),
            _ => {}
        }
        match spellings::command(name).ok_or_else(|| self.unknown_command(name))? {
            Command::Sign(sign) => return Ok(Some(sign)),
            Command::Font if self.eat('{') => self.braces.push(Some(self.span())),
            Command::Gap if self.eat('{') => {
                self.take_while(|c| c != '}');
                if !self.eat('}') {
                    return Err(self.here("this length is never closed", "end it with `}`"));
                }
            }
            _ => {}
        }
        Ok(None)
    }

    fn unknown_command(&self, name: &str) -> Diagnostic {
        let known = (2..name.len().min(12))
            .rev()
            .find(|&length| matches!(spellings::command(&name[..length]), Some(Command::Sign(_))));
        let hint = match (name, known) {
            ("s" | "S" | "D" | "W", _) => "write a class, such as `[a-z0-9]`".to_owned(),
            ("e", _) => r"write `ε` or `\epsilon` for the empty word".to_owned(),
            ("cap" | "setminus" | "overline" | "bar" | "neg", _) => {
                "use the commands `intersect`, `difference` and `complement`".to_owned()
            }
            (_, Some(length)) => {
                format!(
                    "put a space after the command: `\\{} {}`",
                    &name[..length],
                    excerpt(&name[length..])
                )
            }
            _ => format!("write `\"{}\"` for a symbol, or `\\\\` for a backslash", excerpt(name)),
        };
        self.here(format!("`\\{}` has no meaning in a regex", excerpt(name)), hint)
    }

    fn quoted(&mut self, closing: char) -> Result<Sign, Diagnostic> {
        let opening = self.span();
        let mut name = String::new();
        loop {
            match self.next() {
                Some(c) if c == closing || c == '"' => break,
                Some('\\') => name.push(self.escape_in_quotes()),
                Some(c) => name.push(c),
                None => {
                    let hint = r#"end the symbol with `"`, or write `\"` for a quotation mark"#;
                    return Err(Diagnostic::new(opening, "this quote is never closed", hint));
                }
            }
        }
        Ok(if name.is_empty() {
            Sign::Epsilon(EpsilonSign::Epsilon)
        } else {
            Sign::Quoted(name.into())
        })
    }

    /// Reads the rest of `\"`, `\\` or `\u{a}`. Any other backslash is itself.
    fn escape_in_quotes(&mut self) -> char {
        let rest = self.rest();
        let code_point = || {
            let digits = rest.strip_prefix("u{")?;
            let length = digits.bytes().take(7).position(|byte| byte == b'}')?;
            let c = char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?;
            Some((c, length + "u{}".len()))
        };
        let (c, length) = match rest.chars().next() {
            Some(c @ ('"' | '\\')) => (c, 1),
            _ => code_point().unwrap_or(('\\', 0)),
        };
        self.skip(length);
        c
    }
}
