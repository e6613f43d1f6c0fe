//! From text to a [`Description`], by recursive descent.

use automata_diagnostic::nearest;

use super::cursor::Cursor;
use super::tree::{Comparison, Description, Test, digits};
use crate::diagnostic::{Diagnostic, needs_alphabet};
use crate::notation::Notation;
use crate::parse::ParseOptions;
use crate::tree::Regex;

type Result<T> = std::result::Result<T, Diagnostic>;

/// How deep `not` and parentheses may nest, as all that reads the tree recurses.
const DEEPEST: usize = 100;

/// An example of each condition, for hints.
const EXAMPLES: [&str; 10] = [
    "starts with ab",
    "ends with ab",
    "contains ab",
    "matches a*b",
    "has subsequence ab",
    "length even",
    "count a >= 2",
    "value mod 3 = 0",
    "symbol 3 from the end is a",
    "every a is followed by b",
];

const TESTS: &str =
    "a test is `= N`, `!= N`, `< N`, `<= N`, `> N`, `>= N`, `even`, `odd` or `mod M = N`";

/// A longer sign comes before one that it starts with.
const SIGNS: [(&str, Comparison); 10] = [
    ("==", Comparison::Equal),
    ("=", Comparison::Equal),
    ("!=", Comparison::NotEqual),
    ("≠", Comparison::NotEqual),
    ("<=", Comparison::AtMost),
    ("≤", Comparison::AtMost),
    ("<", Comparison::Less),
    (">=", Comparison::AtLeast),
    ("≥", Comparison::AtLeast),
    (">", Comparison::Greater),
];

/// A description that was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The tree.
    pub description: Description,
    /// The signs that were typed in its regexes.
    pub notation: Notation,
    /// Readings that the author may not have meant.
    pub notes: Vec<Diagnostic>,
}

/// Reads what follows `where:`.
///
/// # Errors
/// If the text is malformed, or the options declare no alphabet.
pub fn parse(text: &str, options: &ParseOptions) -> Result<Parsed> {
    let Some(alphabet) = &options.alphabet else {
        return Err(needs_alphabet(0..text.len(), "where:"));
    };
    let (cursor, notation) = (Cursor::new(text), Notation::default());
    let mut parser = Parser { cursor, options, alphabet, notation, notes: Vec::new() };
    let description = parser.any_of(0)?;
    if !parser.cursor.rest().is_empty() {
        return Err(parser.unjoined("`and` or `or`"));
    }
    Ok(Parsed { description, notation: parser.notation, notes: parser.notes })
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    options: &'a ParseOptions,
    alphabet: &'a [String],
    notation: Notation,
    notes: Vec<Diagnostic>,
}

impl Parser<'_> {
    fn any_of(&mut self, depth: usize) -> Result<Description> {
        self.joined("or", Description::Or, |parser| {
            parser.joined("and", Description::And, |parser| parser.factor(depth))
        })
    }

    fn joined(
        &mut self,
        keyword: &str,
        join: fn(Vec<Description>) -> Description,
        part: impl Fn(&mut Self) -> Result<Description>,
    ) -> Result<Description> {
        let mut parts = vec![part(self)?];
        while self.cursor.take(keyword) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { join(parts) })
    }

    fn factor(&mut self, depth: usize) -> Result<Description> {
        let start = self.cursor;
        let is_negated = self.cursor.take("not");
        if !is_negated && !self.cursor.take_sign("(") {
            return self.condition();
        }
        let opening = start.until(&self.cursor);
        if depth == DEEPEST {
            let message = format!("the description is nested more than {DEEPEST} deep");
            return Err(Diagnostic::new(opening, message, "write it more flatly").over_limit());
        }
        if is_negated {
            return Ok(Description::Not(Box::new(self.factor(depth + 1)?)));
        }
        let inner = self.any_of(depth + 1)?;
        match self.cursor.take_sign(")") {
            true => Ok(inner),
            false if self.cursor.rest().is_empty() => {
                Err(Diagnostic::new(opening, "this `(` is never closed", "add a `)`"))
            }
            false => Err(self.unjoined("`and`, `or` or `)`")),
        }
    }

    /// The error for text that follows a whole condition.
    fn unjoined(&self, what: &str) -> Diagnostic {
        let hint = match self.cursor.next_word() {
            _ if self.cursor.rest().starts_with(')') => "remove it, or add its `(`",
            word if word.len() > 2 => "join conditions with `and` or `or`",
            _ => {
                "a regex ends at a space, so put one with spaces in parentheses: `contains (a | b)`"
            }
        };
        self.cursor.expected(what, hint)
    }

    fn condition(&mut self) -> Result<Description> {
        let start = self.cursor;
        let keyword = |example: &&'static str| example.split(' ').next().unwrap_or_default();
        let Some(example) = EXAMPLES.iter().find(|example| self.cursor.take(keyword(example)))
        else {
            let meant = nearest(self.cursor.next_word(), EXAMPLES.iter().map(keyword));
            let hint = match EXAMPLES.iter().find(|example| Some(keyword(example)) == meant) {
                Some(example) => format!("write it as in `{example}`"),
                None => format!("conditions are written as in `{}`", EXAMPLES.join("`, `")),
            };
            return Err(self.cursor.expected("a condition", &hint));
        };
        let hint = &format!("write it as in `{example}`");
        Ok(match keyword(example) {
            "starts" => Description::StartsWith(self.regex_after("with", hint)?),
            "ends" => Description::EndsWith(self.regex_after("with", hint)?),
            "contains" => Description::Contains(self.regex(hint, "")?),
            "matches" => Description::Matches(self.regex(hint, "")?),
            "has" => {
                self.cursor.expect("subsequence", hint)?;
                Description::HasSubsequence(self.word("a word", |_| true, hint, "")?)
            }
            "length" => Description::Length(self.test()?),
            "count" => {
                let what = "a word of one or more symbols";
                let word = self.word(what, |length| length > 0, hint, "=!<>≠≤≥")?;
                Description::Count(word, self.test()?)
            }
            "value" => {
                self.note_unusual_digits(start);
                Description::Value(self.test()?)
            }
            "symbol" => self.position(hint)?,
            _ => self.every(hint)?,
        })
    }

    fn position(&mut self, hint: &str) -> Result<Description> {
        let start = self.cursor;
        let place = self.cursor.number(hint)?;
        if place == 0 {
            let span = start.until(&self.cursor);
            return Err(Diagnostic::new(span, "there is no symbol 0", "count from 1"));
        }
        let from_end = self.cursor.take("from");
        self.cursor.expect(if from_end { "the end is" } else { "is" }, hint)?;
        let condition = if from_end { Description::SymbolFromEnd } else { Description::Symbol };
        Ok(condition(place, self.symbol(hint)?))
    }

    fn every(&mut self, hint: &str) -> Result<Description> {
        if self.cursor.take("run of") {
            let hint = "write it as in `every run of a has length odd`";
            let symbol = self.symbol(hint)?;
            self.cursor.expect("has length", hint)?;
            return Ok(Description::Runs(symbol, self.test()?));
        }
        Ok(Description::FollowedBy(self.symbol(hint)?, self.regex_after("is followed by", hint)?))
    }

    fn test(&mut self) -> Result<Test> {
        let cursor = &mut self.cursor;
        cursor.take("is");
        if cursor.take("even") {
            return Ok(Test::EVEN);
        }
        if cursor.take("odd") {
            return Ok(Test::ODD);
        }
        if cursor.take("mod") || cursor.take_sign("%") {
            return self.remainder();
        }
        let comparison = match SIGNS.iter().find(|(sign, _)| cursor.take_sign(sign)) {
            Some(&(_, comparison)) => comparison,
            None if cursor.rest().starts_with(|c: char| c.is_ascii_digit()) => Comparison::Equal,
            None => return Err(cursor.expected("a test", TESTS)),
        };
        Ok(Test::Compare(comparison, cursor.number(TESTS)?))
    }

    fn remainder(&mut self) -> Result<Test> {
        let hint = "write it as in `mod 3 = 1`; for the opposite, put `not` before the condition";
        let (start, cursor) = (self.cursor, &mut self.cursor);
        let modulus = cursor.number(hint)?;
        if modulus == 0 {
            let message = "nothing can be divided by 0";
            return Err(Diagnostic::new(
                start.until(cursor),
                message,
                "use a modulus of 1 or more",
            ));
        }
        if !cursor.take_sign("==") && !cursor.take_sign("=") {
            return Err(cursor.expected("`=`", hint));
        }
        let start = *cursor;
        let remainder = cursor.number(hint)?;
        if remainder >= modulus {
            let message = format!("a remainder mod {modulus} is less than {modulus}");
            let hint = format!("write `mod {modulus} = {}`", remainder % modulus);
            return Err(Diagnostic::new(start.until(cursor), message, hint));
        }
        Ok(Test::Mod { modulus, remainder })
    }

    fn regex_after(&mut self, phrase: &str, hint: &str) -> Result<Regex> {
        self.cursor.expect(phrase, hint)?;
        self.regex(hint, "")
    }

    /// Those of the `signs` that are in no symbol end it too, as in `count a>=2`.
    fn regex(&mut self, hint: &str, signs: &str) -> Result<Regex> {
        let (start, alphabet) = (self.cursor, self.alphabet);
        let is_sign = |c| signs.contains(c) && !alphabet.iter().any(|symbol| symbol.contains(c));
        let text = self.cursor.operand(is_sign);
        // Inside a regex, a symbol that is a word needs quotes. Alone, it cannot be mistaken.
        if text.chars().nth(1).is_some() && alphabet.iter().any(|symbol| symbol == text) {
            return Ok(Regex::symbol(text));
        }
        let is_keyword = ["and", "or"].contains(&text);
        let offset = start.until(&self.cursor).start;
        let parsed = match crate::parse(text, self.options) {
            Ok(parsed) if !text.is_empty() => parsed,
            Err(fault) if !text.is_empty() && !is_keyword => return Err(fault.shifted(offset)),
            _ => return Err(start.expected("symbols", hint)),
        };
        self.notes.extend(parsed.notes.into_iter().map(|note| note.shifted(offset)));
        if self.notation == Notation::default() {
            self.notation = Notation { typed_parentheses: false, ..parsed.notation };
        }
        Ok(parsed.regex)
    }

    fn word(
        &mut self,
        what: &str,
        fits: fn(usize) -> bool,
        hint: &str,
        signs: &str,
    ) -> Result<Vec<String>> {
        let start = self.cursor;
        let word = self.regex(hint, signs)?.as_word().filter(|word| fits(word.len()));
        word.ok_or_else(|| {
            Diagnostic::new(start.until(&self.cursor), format!("this must be {what}"), hint)
        })
    }

    fn symbol(&mut self, hint: &str) -> Result<String> {
        Ok(self.word("one symbol", |length| length == 1, hint, "")?.remove(0))
    }

    fn note_unusual_digits(&mut self, start: Cursor<'_>) {
        let digits = digits(self.alphabet.iter().map(String::as_str));
        let is_usual = |(digit, value): (&&str, u32)| {
            digit.parse() == Ok(value)
                || (digit.len() == 1 && u32::from_str_radix(digit, 36) == Ok(value))
        };
        if digits.iter().zip(0..).all(is_usual) {
            return;
        }
        let meanings =
            digits.iter().zip(0..4).map(|(digit, value)| format!("`{digit}` as {value}"));
        let message = format!(
            "`value` is in base {}, and reads {}{}",
            digits.len(),
            meanings.collect::<Vec<_>>().join(", "),
            if digits.len() > 4 { ", …" } else { "" }
        );
        let hint = "for the usual digits, declare an alphabet such as 0, 1";
        self.notes.push(Diagnostic::new(start.until(&self.cursor), message, hint));
    }
}
