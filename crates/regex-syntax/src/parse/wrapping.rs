//! What is pasted along with a regex: its name, its delimiters, and the end of its sentence.
//!
//! These are peeled off from the outside in, a layer at a time. A layer whose sign is a declared
//! symbol stays, and so, with a note, does one that could be meant as symbols.

use std::ops::Range;

use super::reading::{Reading, excerpt};
use super::spellings::is_blank;

/// No regex is pasted with more layers than this.
const MAX_LAYERS: usize = 8;

/// Delimiters that have no other sensible reading.
const DELIMITERS: [(&str, &str); 19] = [
    ("```", "```"),
    ("``", "``"),
    ("`", "`"),
    ("'", "'"),
    ("‘", "’"),
    ("**", "**"),
    ("<code>", "</code>"),
    ("<tt>", "</tt>"),
    ("<p>", "</p>"),
    ("re.compile(", ")"),
    ("r'", "'"),
    (r"\\(", r"\\)"),
    (r"\\[", r"\\]"),
    (r"\verb|", "|"),
    (r"\verb!", "!"),
    (r"\verb+", "+"),
    (r"\begin{equation}", r"\end{equation}"),
    (r"\begin{equation*}", r"\end{equation*}"),
    (r"\begin{math}", r"\end{math}"),
];

/// The part of the text that is the regex itself.
pub(super) fn unwrap(reading: &mut Reading<'_>) -> Range<usize> {
    let mut core = Core { span: 0..reading.text.len(), is_wrapped: false, reading };
    for _ in 0..MAX_LAYERS {
        core.trim();
        if core.name() || core.delimiters() || core.item_label() {
            core.is_wrapped = true;
        } else if !core.closing_stop() {
            break;
        }
    }
    core.trim();
    core.span
}

/// What is left so far. Each method tells whether it took a layer off.
struct Core<'r, 'a> {
    reading: &'r mut Reading<'a>,
    span: Range<usize>,
    /// Whether a name or delimiters were found, which makes further layers likelier.
    is_wrapped: bool,
}

impl<'a> Core<'_, 'a> {
    fn text(&self) -> &'a str {
        &self.reading.text[self.span.clone()]
    }

    fn peel(&mut self, front: usize, back: usize) -> bool {
        self.span = self.span.start + front..self.span.end - back;
        true
    }

    fn front(&self, length: usize) -> Range<usize> {
        self.span.start..self.span.start + length
    }

    fn trim(&mut self) {
        let text = self.text().trim_start_matches(is_blank);
        let kept = text.trim_end_matches(is_blank);
        // A last `\ ` needs its space.
        let space = usize::from(ends_in_escape(kept) && text[kept.len()..].starts_with(' '));
        self.peel(self.span.len() - text.len(), text.len() - kept.len() - space);
    }

    /// `R = `, `L(M) = `, `r_1 := `, `Answer: `.
    fn name(&mut self) -> bool {
        let text = self.text();
        let found = text.char_indices().take(32).find(|(_, c)| "=≡:".contains(*c));
        let Some((at, sign)) = found else { return false };
        let (name, after) = (text[..at].trim_end(), &text[at + sign.len_utf8()..]);
        let rest = after.strip_prefix('=').filter(|_| sign == ':').unwrap_or(after);
        if !is_name(name) || rest.trim().is_empty() || rest.contains(sign) {
            return false;
        }
        let is_spaced = rest.starts_with(is_blank);
        let is_sure = match sign == ':' && rest.len() == after.len() {
            true => is_spaced && name.len() > 1,
            false => is_usual_name(name) && (is_spaced || !rest.contains(name)),
        };
        let length = text.len() - rest.len();
        let describe = || {
            let message =
                format!("`{}` is read as symbols, not as a name", excerpt(&text[..length]));
            (message, format!("leave the name out, or write `\"{sign}\"` for the symbol"))
        };
        let is_name = (is_sure && !self.reading.declares(sign))
            || self.reading.is_sign(sign, self.front(length), describe);
        is_name && self.peel(length, 0)
    }

    /// What stands between these delimiters, if they are round all the text and nowhere else.
    fn between(&self, open: &str, close: &str) -> Option<&'a str> {
        let inside = self.text().strip_prefix(open)?.strip_suffix(close)?;
        let is_one_pair = match close {
            ")" => is_balanced(inside),
            "$" => true,
            _ => !inside.contains(close),
        };
        (is_one_pair && !inside.trim().is_empty() && !ends_in_escape(inside)).then_some(inside)
    }

    fn delimiters(&mut self) -> bool {
        if self.between("$", "$").is_some() {
            self.reading.is_latex = true;
            return self.peel(1, 1);
        }
        for (open, close) in DELIMITERS {
            if self.between(open, close).is_some()
                && !close.chars().all(|c| self.reading.declares(c))
            {
                return self.peel(open.len(), close.len());
            }
        }
        self.latex_brackets() || self.string_quotes() || self.slashes() || self.language_of()
    }

    /// `\(…\)` and `\[…\]`, which are also how those symbols are escaped.
    fn latex_brackets(&mut self) -> bool {
        for (sign, open, close) in [('(', r"\(", r"\)"), ('[', r"\[", r"\]")] {
            let Some(inside) = self.between(open, close) else { continue };
            let is_sure = self.reading.is_latex || inside.contains("^*") || inside.contains("^{");
            let describe = || {
                let message = format!(
                    "`{open}` and `{close}` are read as symbols, not as LaTeX's delimiters"
                );
                (message, format!("leave the delimiters out, or write `\"{sign}\"` for the symbol"))
            };
            if (is_sure && !self.reading.declares(sign))
                || self.reading.is_sign(sign, self.front(2), describe)
            {
                self.reading.is_latex = true;
                return self.peel(2, 2);
            }
        }
        false
    }

    /// `"a*b"` and `r"a*b"`, which are also how one odd symbol is written.
    fn string_quotes(&mut self) -> bool {
        for (open, close) in [("\"", "\""), ("“", "”"), ("r\"", "\"")] {
            let Some(inside) = self.between(open, close) else { continue };
            let is_regex = inside.contains(['*', '|', '+', '∪', '?', '[', '('])
                && inside.contains(char::is_alphanumeric);
            if !is_regex || self.reading.knows(inside) {
                continue;
            }
            if self.is_wrapped || open == "r\"" || self.reading.known.is_some() {
                return self.peel(open.len(), close.len());
            }
            let message = "all that is in the quotes is read as one symbol";
            let hint = "leave the quotes out for a regex, or declare the symbol in the alphabet";
            self.reading.doubt(self.span.clone(), message, hint);
        }
        false
    }

    /// `/a*b/`, as in JavaScript.
    fn slashes(&mut self) -> bool {
        for close in ["/", "/g"] {
            let Some(inside) = self.between("/", close) else { continue };
            let is_sure = inside.starts_with('^') && !self.reading.declares('/');
            let describe = || {
                let hint = "leave the delimiters out, or write `\"/\"` for the symbol";
                ("`/` is read as a symbol, not as a delimiter".into(), hint.into())
            };
            if is_sure || self.reading.is_sign('/', self.front(1), describe) {
                self.reading.is_from_a_program = true;
                return self.peel(1, close.len());
            }
        }
        false
    }

    /// `L(a*b)`.
    fn language_of(&mut self) -> bool {
        let describe = || {
            let hint = "leave `L` out, or write `\"L\"` for the symbol";
            ("`L` is read as a symbol, not as \"the language of\"".into(), hint.into())
        };
        self.between("L(", ")").is_some_and(|inside| !inside.contains('L'))
            && self.reading.is_sign('L', self.front(1), describe)
            && self.peel(2, 1)
    }

    /// `a) `, `(c) `, `2. ` and `- `, from a list of exercises.
    fn item_label(&mut self) -> bool {
        let Some((label, rest)) = self.text().split_once(' ') else { return false };
        let (sign, is_sure) = match *label.as_bytes() {
            [c, b')'] if c.is_ascii_alphanumeric() => (char::from(c), true),
            [b'(', c, b')'] | [c @ b'1'..=b'9', b'.'] if c.is_ascii_alphanumeric() => {
                (c.into(), false)
            }
            [b'-'] => ('-', false),
            _ => return false,
        };
        let describe = || {
            let message = format!("`{label}` is read as part of the regex, not as an item's label");
            (message, format!("leave it out, or write `\"{sign}\"` for the symbol"))
        };
        let may_be_label = !rest.contains(sign)
            && !rest.starts_with(['|', '+', '∪', '*', '^', '.', '·', '\\', 'U']);
        (is_sure || may_be_label && self.reading.is_sign(sign, self.front(label.len()), describe))
            && self.peel(label.len(), 0)
    }

    /// The full stop, comma or semicolon of the sentence that the regex ended.
    fn closing_stop(&mut self) -> bool {
        let text = self.text();
        let Some(before) = text.strip_suffix(['.', ',', ';']) else { return false };
        let sign = char::from(text.as_bytes()[before.len()]);
        if before.is_empty() || ends_in_escape(before) || self.reading.declares(sign) {
            return false;
        }
        let span = self.span.end - 1..self.span.end;
        let is_in_prose =
            self.is_wrapped || self.reading.is_latex || before.ends_with(['$', '`', '\'', '"']);
        let means_any_symbol = || {
            before.starts_with(['.', '^'])
                || [".*", ".+", ".{", ".."].iter().any(|s| text.contains(s))
        };
        let ends_entity = || before.rsplit_once('&').is_some_and(|(_, name)| !name.contains(';'));
        match sign {
            '.' if means_any_symbol() => return false,
            '.' if !is_in_prose => self.reading.note(crate::Diagnostic::new(
                span,
                "the closing `.` is read as the end of a sentence, and left out",
                r"write `Σ` for any symbol, or `\.` for a full stop",
            )),
            ';' if ends_entity() || !(is_in_prose || self.reading.lacks(';')) => return false,
            _ => {}
        }
        self.peel(0, 1)
    }
}

/// An odd number of backslashes escapes what follows.
fn ends_in_escape(text: &str) -> bool {
    (text.len() - text.trim_end_matches('\\').len()) % 2 == 1
}

fn is_balanced(text: &str) -> bool {
    let step = |depth: usize, c: char| match c {
        '(' => Some(depth + 1),
        ')' => depth.checked_sub(1),
        _ => Some(depth),
    };
    text.chars().try_fold(0, step) == Some(0)
}

fn is_name(text: &str) -> bool {
    let is_plain = |c: char| c.is_alphanumeric() || r"_{}'′.\ $".contains(c);
    let unbracketed = text.strip_suffix(')').map_or(text.into(), |call| call.replacen('(', "", 1));
    text.starts_with(|c: char| c.is_alphabetic() || c == '\\' || c == '$')
        && unbracketed.chars().all(is_plain)
        && text.starts_with('$') == text.ends_with('$')
}

/// Symbols are seldom capitals or Greek, and names usually are.
fn is_usual_name(name: &str) -> bool {
    const WORDS: [&str; 8] = ["r", "re", "regex", "regexp", "pattern", "expr", "answer", "regular"];
    let letters = name.split(|c: char| !c.is_alphabetic()).next().unwrap_or(name);
    WORDS.contains(&letters) || !name.starts_with(|c: char| c.is_ascii_lowercase())
}
