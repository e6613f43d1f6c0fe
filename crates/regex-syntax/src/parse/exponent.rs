//! What is raised after an operand: `^*`, `^{2,4}`, `³⁺`.

use std::ops::Range;

use super::lexeme::Sign;
use super::lexer::Lexer;
use super::reading::excerpt;
use super::spellings::{self, Command, is_blank};
use crate::diagnostic::Diagnostic;

impl Lexer<'_, '_> {
    /// Reads what follows a `^`.
    pub(super) fn exponent(&mut self) -> Result<Sign, Diagnostic> {
        let braced = self.eat('{');
        self.take_while(is_blank);
        let digits = self.digits();
        let sign = match digits.len() {
            0 => self.raised_operator(),
            _ if braced => Some(self.bounds(digits)?),
            1 => Some(power(digits, Some(digits), self.span())?),
            _ => return Err(self.unbraced_digits(digits)),
        };
        sign.filter(|_| !braced || self.eat('}')).ok_or_else(|| {
            self.here(
                "`^` needs a star, a plus or a number after it",
                r"write `a^*`, `a^+`, `a^3`, `a^{2,4}` or `a^{3+}`; or `\^` for the symbol",
            )
        })
    }

    /// Reads what follows HTML's `<sup>`.
    pub(super) fn superscript(&mut self) -> Result<Sign, Diagnostic> {
        let sign = match self.digits() {
            "" => self.raised_operator(),
            digits => Some(self.bounds(digits)?),
        };
        sign.filter(|_| self.eat_text("</sup>")).ok_or_else(|| {
            self.here(
                "`<sup>` needs a star, a plus or a number in it",
                "write `a*`, `a^+` or `a^3`",
            )
        })
    }

    /// Reads the rest of `¹²` or `³⁺`.
    pub(super) fn raised_exponent(&mut self, first: char) -> Result<Sign, Diagnostic> {
        let more = self.take_while(|c| spellings::raised_digit(c).is_some());
        let digits: String =
            [first].into_iter().chain(more.chars()).filter_map(spellings::raised_digit).collect();
        let bounded = !self.eat('⁺');
        power(&digits, bounded.then_some(&digits), self.span())
    }

    fn raised_operator(&mut self) -> Option<Sign> {
        let sign = match self.next()? {
            '\\' if self.eat_text("*") => Sign::Star,
            '\\' => match spellings::command(self.take_while(|c| c.is_ascii_alphabetic()))? {
                Command::Sign(sign) => sign,
                _ => return None,
            },
            c => spellings::character(c)?,
        };
        match sign {
            Sign::Star => Some(Sign::Star),
            Sign::Plus => Some(Sign::OneOrMore),
            Sign::Optional => Some(Sign::Optional),
            _ => None,
        }
    }

    /// Reads the rest of `3`, `3+`, `3,` or `2,4`.
    fn bounds(&mut self, min: &str) -> Result<Sign, Diagnostic> {
        let max = if self.eat(',') {
            self.take_while(is_blank);
            Some(self.digits()).filter(|max| !max.is_empty())
        } else {
            (!self.eat('+')).then_some(min)
        };
        power(min, max, self.span())
    }

    fn unbraced_digits(&self, digits: &str) -> Diagnostic {
        let (all, first, rest) = (excerpt(digits), &digits[..1], excerpt(&digits[1..]));
        self.here(
            format!("`^{all}` could be the power {all}, or the power {first} and then `{rest}`"),
            format!("write `^{{{all}}}` or `^{{{first}}}{rest}`"),
        )
    }
}

/// The power with these bounds, each a string of digits.
pub(super) fn power(min: &str, max: Option<&str>, span: Range<usize>) -> Result<Sign, Diagnostic> {
    let number = |digits: &str| {
        digits.parse::<usize>().map_err(|_| {
            let hint = "no automaton could have that many states, whatever the limits allow";
            Diagnostic::new(
                span.clone(),
                format!("the power {} is too large", excerpt(digits)),
                hint,
            )
        })
    };
    match (number(min)?, max.map(number).transpose()?) {
        (min, Some(max)) if max < min => Err(Diagnostic::new(
            span,
            format!("a count cannot run from {min} down to {max}"),
            format!("write `^{{{max},{min}}}` for the count, or `({min}|{max})` for the set"),
        )),
        (min, max) => Ok(Sign::Power(min, max)),
    }
}
