//! Lists of symbols, as on an arrow or over a table's column, and words made of symbols.

use automata_diagnostic::Kind;
use std::borrow::Cow;
use std::ops::RangeInclusive;

use automata_core::{Alphabet, Label};

use crate::decode::is_fragile;
use crate::diagnostic::{Result, cite};
use crate::draft::{Draft, LONGEST_SYMBOL, check_symbol_length, check_symbols};
use crate::source::{Source, first_char};
use crate::token::{self, Token};

/// Whether unquoted `text` spells the empty word.
pub(crate) fn is_epsilon(text: &str) -> bool {
    automata_regex_syntax::is_empty_word(text) || text.eq_ignore_ascii_case("lambda")
}

/// Whether unquoted `text` spells "any symbol".
pub(crate) fn is_sigma(text: &str) -> bool {
    matches!(text, "Σ" | "∑" | "\\Sigma")
}

/// The characters of `0-9`, `a–z` or `[a-z]`: both ends are digits, or letters of one case.
pub(crate) fn range(text: &str) -> Option<RangeInclusive<char>> {
    let inside = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
    let mut chars = inside.chars();
    let (first, last) = (chars.next()?, chars.next_back()?);
    let kinds: [fn(char) -> bool; 3] =
        [|c| c.is_ascii_digit(), char::is_lowercase, char::is_uppercase];
    let is_range = matches!(chars.as_str(), "-" | "–" | ".." | "..." | "…")
        && kinds.iter().any(|is_kind| is_kind(first) && is_kind(last))
        && first < last;
    is_range.then_some(first..=last)
}

/// Visits the items of a list whose separators are commas, spaces and `|`. It may stand in braces.
pub(crate) fn items<'t>(
    source: &Source<'_>,
    text: &'t str,
    mut visit: impl FnMut(Token<'t>) -> Result<()>,
) -> Result<()> {
    let is_separator = |c: char| c.is_whitespace() || matches!(c, ',' | '|');
    let text = text.trim();
    // `{, }` is a list of two braces.
    let set = token::strip_braces(text).filter(|inside| !inside.starts_with(','));
    let mut rest = set.unwrap_or(text).trim_start_matches(is_separator);
    while !rest.is_empty() {
        let item = match rest.starts_with(token::is_quote) {
            true => token::quoted(rest).ok_or_else(|| token::unclosed(source, first_char(rest)))?,
            false => Token::bare(&rest[..rest.find(is_separator).unwrap_or(rest.len())]),
        };
        rest = rest[item.raw.len()..].trim_start_matches(is_separator);
        visit(item)?;
    }
    Ok(())
}

/// Adds the symbols that one item of an alphabet's declaration stands for.
pub(crate) fn declare(
    source: &Source<'_>,
    item: &Token<'_>,
    symbols: &mut Vec<String>,
) -> Result<()> {
    if item.text.is_empty() || (!item.is_quoted && is_epsilon(&item.text)) {
        source.warn(item.raw, || {
            let message = "the empty word is not a symbol, so it is left out of the alphabet";
            (message.into(), "arrows may read it without a declaration".into())
        });
    } else if let Some(range) = range(&item.text).filter(|_| !item.is_quoted) {
        symbols.extend(range.map(String::from));
    } else {
        check_symbol_length(source, item.raw, &item.text)?;
        symbols.push(item.text.clone().into_owned());
    }
    check_symbols(source, item.raw, symbols.len())
}

/// The alphabet that a list declares.
pub(crate) fn alphabet(source: &Source<'_>, list: &str) -> Result<Alphabet> {
    let mut symbols = Vec::new();
    items(source, list, |item| declare(source, &item, &mut symbols))?;
    Ok(Alphabet::new(symbols))
}

/// Whether an item stands for exactly the symbol that it spells.
pub(crate) fn is_literal(item: &Token<'_>) -> bool {
    item.is_quoted
        || !(is_epsilon(&item.text) || is_sigma(&item.text) || range(&item.text).is_some())
}

/// Adds the labels that one item on an arrow stands for. `at` is where to report.
pub(crate) fn expand(
    draft: &mut Draft<'_, '_>,
    item: &Token<'_>,
    at: &str,
    labels: &mut Vec<Label>,
) -> Result<()> {
    if is_literal(item) || (draft.declares(&item.text) && !is_epsilon(&item.text)) {
        labels.push(match item.is_quoted {
            true => draft.label(&item.text, at)?,
            false => draft.lone_label(&item.text, at)?,
        });
    } else if let Some(range) = range(&item.text) {
        for c in range {
            labels.push(draft.label(c.encode_utf8(&mut [0; 4]), at)?);
        }
    } else if is_epsilon(&item.text) {
        labels.push(Label::EPSILON);
    } else if let Some(alphabet) = draft.alphabet() {
        labels.extend(alphabet.ids().map(Label::from));
    } else {
        let error = draft.source.error(at, "`Σ` needs a declared alphabet");
        return Err(error
            .with_kind(Kind::NeedsAlphabet)
            .hint("add a line such as `alphabet: a, b`"));
    }
    check_symbols(draft.source, at, labels.len())
}

/// The symbols that `word` is made of, if it is made of several for which `is_symbol` holds.
pub(crate) fn parts_of(word: &str, is_symbol: impl Fn(&str) -> bool) -> Option<Vec<&str>> {
    // Looking only for short parts keeps this linear.
    const LONGEST_PART: usize = 16;
    if word.len() > LONGEST_SYMBOL {
        return None;
    }
    let mut part_from: Vec<Option<&str>> = vec![None; word.len()];
    for (start, _) in word.char_indices().rev() {
        let ends = start + 1..=word.len().min(start + LONGEST_PART);
        part_from[start] = ends
            .filter(|&end| end == word.len() || part_from[end].is_some())
            .filter_map(|end| word.get(start..end))
            .find(|part| part.len() < word.len() && is_symbol(part));
    }
    let mut parts = Vec::new();
    let mut start = 0;
    while start < word.len() {
        let part = part_from[start]?;
        parts.push(part);
        start += part.len();
    }
    Some(parts)
}

/// The message and hint for a word symbol that could also be a word of `parts`.
pub(crate) fn describe_ambiguous(word: &str, parts: &[&str]) -> (String, String) {
    let message = format!("{} is ambiguous: one symbol, or several in a row", cite(word));
    let hint = format!(
        "for a choice write {}; for a sequence add a state in between; for one symbol declare it \
         in the alphabet",
        cite(&parts.join(", "))
    );
    (message, hint)
}

/// A symbol as it must be written to read back as itself.
pub(crate) fn spell_symbol(symbol: &str) -> Cow<'_, str> {
    let is_safe = |c: char| c.is_alphanumeric() || "_.!?$%&~^/=+@".contains(c);
    let is_bare =
        symbol.chars().all(|c| is_safe(c) && !is_fragile(c)) && is_literal(&Token::bare(symbol));
    if is_bare { symbol.into() } else { token::quote(symbol).into() }
}

/// The symbols of a typed word, which need not be in the alphabet.
///
/// A word is split into characters when every symbol is one character, and otherwise at spaces
/// and commas; a symbol that holds those is put in double quotes. `ε`, `λ`, the other spellings of
/// the empty word and the empty string give no symbols, unless they are a word over the alphabet.
///
/// ```
/// use automata_core::Alphabet;
/// use automata_formats::split_word;
///
/// assert_eq!(split_word("abb", &Alphabet::new(["a", "b"])), ["a", "b", "b"]);
/// assert_eq!(split_word("coin, push", &Alphabet::new(["coin", "push"])), ["coin", "push"]);
/// assert!(split_word("ε", &Alphabet::new(["a"])).is_empty());
/// ```
pub fn split_word<'w>(word: &'w str, alphabet: &Alphabet) -> Vec<&'w str> {
    let symbols: Vec<&str> = match alphabet.has_word_symbols() {
        true => split_at_separators(word, alphabet),
        false => characters(word).collect(),
    };
    let is_over_alphabet = || symbols.iter().all(|symbol| alphabet.id(symbol).is_some());
    if is_epsilon(word.trim()) && !is_over_alphabet() { Vec::new() } else { symbols }
}

pub(crate) fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.char_indices().map(|(start, c)| &text[start..start + c.len_utf8()])
}

fn split_at_separators<'w>(word: &'w str, alphabet: &Alphabet) -> Vec<&'w str> {
    if alphabet.id(word).is_some() {
        return vec![word];
    }
    let mut symbols = Vec::new();
    let mut rest = token::skip_separators(word);
    while !rest.is_empty() {
        let quoted = rest.strip_prefix('"').and_then(|inside| inside.split_once('"'));
        let end = || rest.find(|c: char| c == ',' || c.is_whitespace()).unwrap_or(rest.len());
        let (symbol, after) = quoted.unwrap_or_else(|| rest.split_at(end()));
        symbols.push(symbol);
        rest = token::skip_separators(after);
    }
    symbols
}
