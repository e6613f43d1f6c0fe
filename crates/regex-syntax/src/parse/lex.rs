//! Cutting the text into lexemes. Spaces and LaTeX's decoration end here.

use std::ops::Range;

use super::lexeme::{Lexeme, Sign};
use super::spellings::{self, Command, is_blank};
use super::{Dialect, Reading, excerpt};
use crate::{Diagnostic, EpsilonSign};

pub(super) fn lex(reading: &mut Reading<'_>, dialect: Dialect) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut lexer = Lexer::new(reading, dialect);
    let mut lexemes: Vec<Lexeme> = Vec::new();
    while let Some(c) = lexer.begin() {
        let sign = match dialect {
            _ if c.is_control() => return Err(lexer.control_character(c)),
            Dialect::Course => lexer.sign(c)?,
            Dialect::Jflap => Some(lexer.jflap_sign(c)),
        };
        lexemes.extend(sign.map(|sign| Lexeme { sign, span: lexer.span() }));
    }
    match lexer.braces.into_iter().flatten().next() {
        Some(span) => Err(Diagnostic::new(span, "this `{` is never closed", "add the `}`")),
        None => Ok(lexemes),
    }
}

pub(super) struct Lexer<'r, 'a> {
    pub(super) reading: &'r mut Reading<'a>,
    /// Where the current lexeme starts.
    start: usize,
    at: usize,
    end: usize,
    /// Whether the text is LaTeX source, in which `~` is a space.
    latex: bool,
    /// Whether `\{` and `\}` both occur, and so are a set's braces and not symbols.
    escaped_braces_pair: bool,
    /// For each open brace, where it stands if it only carries a font.
    braces: Vec<Option<Range<usize>>>,
    /// How many symbols the classes so far hold.
    pub(super) class_members: usize,
}

impl<'r, 'a> Lexer<'r, 'a> {
    fn new(reading: &'r mut Reading<'a>, dialect: Dialect) -> Self {
        let text = reading.text;
        let mut at = text.len() - text.trim_start_matches(is_blank).len();
        let mut end = text.trim_end_matches(is_blank).len().max(at);
        let mut latex =
            text.split('\\').skip(1).any(|rest| spellings::command(command_name(rest)).is_some());
        while dialect == Dialect::Course && is_between_dollars(&text[at..end]) {
            (at, end, latex) = (at + 1, end - 1, true);
        }
        // A last `\ ` needs its space.
        if text[at..end].ends_with('\\') && text[end..].starts_with(' ') {
            end += 1;
        }
        Self {
            reading,
            start: at,
            at,
            end,
            latex,
            escaped_braces_pair: text.contains(r"\{") && text.contains(r"\}"),
            braces: Vec::new(),
            class_members: 0,
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.reading.text[self.at..self.end]
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let c = self.rest().chars().next()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub(super) fn digits(&mut self) -> &'a str {
        self.take_while(|c| c.is_ascii_digit())
    }

    /// Passes over spaces, and then over `wanted` if it is next.
    pub(super) fn eat(&mut self, wanted: char) -> bool {
        let rest = self.rest().trim_start_matches(is_blank).strip_prefix(wanted);
        rest.inspect(|rest| self.at = self.end - rest.len()).is_some()
    }

    /// The lexeme so far.
    pub(super) fn span(&self) -> Range<usize> {
        self.start..self.at
    }

    /// Something to say about the lexeme so far.
    pub(super) fn here(&self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self.span(), message, hint)
    }

    /// Starts a lexeme, and gives its first character.
    fn begin(&mut self) -> Option<char> {
        self.take_while(is_blank);
        self.start = self.at;
        self.next()
    }

    fn control_character(&self, c: char) -> Diagnostic {
        self.here(
            format!("the regex holds the control character U+{:04X}", c as u32),
            format!("delete it, or write \"{}\" if it is a symbol", c.escape_unicode()),
        )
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
        Ok(Some(match c {
            '\\' => return self.backslash(),
            '{' => return Ok(self.open_brace()),
            '}' if self.braces.pop().flatten().is_some() => return Ok(None),
            '~' if self.latex && !self.reading.declares(c) => return Ok(None),
            '"' => self.quoted('"')?,
            '“' | '”' => self.quoted('”')?,
            '^' => self.exponent()?,
            '[' => self.class()?,
            ']' => {
                let hint = r"open the class with `[`, or write `\]` for the symbol";
                return Err(self.here("this `]` closes nothing", hint));
            }
            _ if spellings::raised_digit(c).is_some() => self.raised_exponent(c)?,
            _ => self.character(c),
        }))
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
            Some(c) => Some(Sign::Quoted(c.to_string().into())),
        })
    }

    fn command(&mut self, name: &str) -> Result<Option<Sign>, Diagnostic> {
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
            ("d", _) => "write `[0-9]` for a digit".to_owned(),
            ("w", _) => "write a class, such as `[a-z0-9]`".to_owned(),
            ("eps" | "e", _) => r"write `ε` or `\epsilon` for the empty word".to_owned(),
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
        self.at += length;
        c
    }
}

fn command_name(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len())]
}

fn is_between_dollars(text: &str) -> bool {
    let inside = text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    // An odd number of backslashes escapes the last dollar.
    inside.is_some_and(|inside| {
        !inside.is_empty() && (inside.len() - inside.trim_end_matches('\\').len()) % 2 == 0
    })
}
