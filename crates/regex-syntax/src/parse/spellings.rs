//! Every way to spell each sign.

use super::lexeme::Sign;
use crate::notation::{EpsilonSign, UnionSign};

/// The sign that one character is, if it is not a symbol.
pub(super) fn character(c: char) -> Option<Sign> {
    Some(match c {
        '|' | '∣' | '│' | '｜' => Sign::Union(UnionSign::Bar),
        '∪' | '⋃' => Sign::Union(UnionSign::Cup),
        '+' | '＋' => Sign::Plus,
        '.' | '·' | '⋅' | '•' | '∙' | '∘' | '◦' => Sign::Dot,
        '*' | '∗' | '⋆' | '＊' | '⁎' | '✱' | '﹡' => Sign::Star,
        '⁺' => Sign::OneOrMore,
        '?' => Sign::Optional,
        'ε' | 'ϵ' | 'ɛ' | '𝜀' | '𝜖' => Sign::Epsilon(EpsilonSign::Epsilon),
        'λ' | '𝜆' => Sign::Epsilon(EpsilonSign::Lambda),
        'Λ' => Sign::Epsilon(EpsilonSign::CapitalLambda),
        '∅' | 'Ø' | '⌀' | 'Φ' | 'φ' | 'ϕ' | '𝜙' | '𝜑' => Sign::EmptySet,
        'Σ' | '∑' | '𝛴' => Sign::Sigma,
        '(' | '（' => Sign::Open,
        ')' | '）' => Sign::Close,
        '{' => Sign::OpenBrace,
        '}' => Sign::CloseBrace,
        ',' => Sign::Comma,
        _ => return None,
    })
}

/// The same for JFLAP, where nearly everything is a symbol.
pub(super) fn jflap_character(c: char) -> Option<Sign> {
    match c {
        '+' => Some(Sign::Union(UnionSign::Plus)),
        '!' => Some(Sign::Epsilon(EpsilonSign::Lambda)),
        'ø' => Some(Sign::EmptySet),
        '*' | '(' | ')' | 'λ' | 'ε' | '∅' | 'Ø' => character(c),
        _ => None,
    }
}

/// What a LaTeX command does.
pub(super) enum Command {
    Sign(Sign),
    /// Spacing, or the size of a bracket.
    Nothing,
    /// Spacing with a length in braces.
    Gap,
    /// A font for the argument: `\mathtt{0}`.
    Font,
    /// A font for the rest of the group: `{\tt 0}`.
    FontSwitch,
}

/// The command of this name, without its backslash.
pub(super) fn command(name: &str) -> Option<Command> {
    let like = match name {
        "cup" | "bigcup" => '∪',
        "mid" | "vert" | "textbar" => '|',
        "cdot" | "circ" | "bullet" => '·',
        "ast" | "star" => '*',
        "epsilon" | "varepsilon" => 'ε',
        "lambda" => 'λ',
        "Lambda" => 'Λ',
        "emptyset" | "varnothing" | "phi" | "varphi" | "Phi" | "O" => '∅',
        "Sigma" | "sum" => 'Σ',
        "lbrace" => '{',
        "rbrace" => '}',
        "left" | "right" | "middle" | "big" | "bigl" | "bigr" | "bigm" | "Big" | "Bigl"
        | "Bigr" | "Bigm" | "bigg" | "biggl" | "biggr" | "Bigg" | "Biggl" | "Biggr" | "quad"
        | "qquad" | "enspace" | "thinspace" | "medspace" | "thickspace" | "space"
        | "displaystyle" | "textstyle" => return Some(Command::Nothing),
        "hspace" | "mspace" => return Some(Command::Gap),
        "mathtt" | "mathrm" | "mathit" | "mathbf" | "mathsf" | "mathnormal" | "mathbb"
        | "mathcal" | "boldsymbol" | "bm" | "text" | "texttt" | "textrm" | "textit" | "textbf"
        | "textsf" | "textnormal" | "emph" | "mbox" | "mathbin" | "mathord" | "ensuremath" => {
            return Some(Command::Font);
        }
        "tt" | "rm" | "it" | "bf" | "sf" | "ttfamily" | "sffamily" | "bfseries" | "itshape" => {
            return Some(Command::FontSwitch);
        }
        _ => return None,
    };
    character(like).map(Command::Sign)
}

/// Whether `text` is the empty word where one symbol or word is expected, as on an arrow.
///
/// That is `eps`, `epsilon`, or a regex's spelling such as `λ`, `\varepsilon` or `()`, perhaps
/// between dollar signs.
pub fn is_empty_word(text: &str) -> bool {
    let text = text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$')).unwrap_or(text);
    if let Some(name) = text.strip_prefix('\\') {
        return matches!(command(name), Some(Command::Sign(Sign::Epsilon(_))));
    }
    let mut chars = text.chars();
    match (chars.next(), chars.next()) {
        (Some(only), None) => matches!(character(only), Some(Sign::Epsilon(_))),
        _ => ["()", "eps", "epsilon"].iter().any(|word| word.eq_ignore_ascii_case(text)),
    }
}

/// Whether a character is easily taken for `ε`.
pub(super) fn is_like_epsilon(c: char) -> bool {
    matches!(c, '∈' | '∊' | '€' | 'є' | 'Є' | 'Ɛ' | 'ℇ' | 'ℰ' | 'ԑ' | 'έ' | '⋀' | 'ƛ')
}

/// Whether people with no `ε` on their keyboard type this for it.
pub(super) fn is_stand_in_for_epsilon(c: char) -> bool {
    matches!(c, 'e' | 'E' | '$' | '^' | '&' | '!')
}

/// Whether `text`, alone on an arrow, could be meant as the empty word as well as a symbol: `∈`,
/// `€`, `e`, `$`.
pub fn may_be_empty_word(text: &str) -> bool {
    text.parse().is_ok_and(|c| is_like_epsilon(c) || is_stand_in_for_epsilon(c))
}

/// Spaces, and the invisible characters that come with pasted text.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2063}' | '\u{feff}')
}

pub(super) fn raised_digit(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|&(raised, _)| raised == c).map(|(_, digit)| digit)
}

/// The letter or digit behind one of Unicode's styled ones, which equation editors paste.
pub(super) fn unstyled(c: char) -> Option<char> {
    let offset = |first: char| c as u32 - first as u32;
    match c {
        'ℎ' => Some('h'),
        '𝐀'..='𝚣' => ('A'..='Z').chain('a'..='z').nth(offset('𝐀') as usize % 52),
        '𝟎'..='𝟿' => char::from_digit(offset('𝟎') % 10, 10),
        _ => None,
    }
}

/// Whether a character, typed as it is, is always read as that symbol.
pub(crate) fn stands_for_itself(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || !(character(c).is_some()
            || is_blank(c)
            || c.is_control()
            || raised_digit(c).is_some()
            || unstyled(c).is_some()
            || "\\\"“”^[]$~".contains(c))
}
