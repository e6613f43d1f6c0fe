//! Names, symbols, sets and words as a textbook sets them: q0 is q₀, and letters are italic.

use automata_conversions::SymbolClasses;
use automata_core::{Alphabet, Label, Nfa, StateId};
use automata_regex_syntax::is_empty_word;

use crate::text::{Face, Mark, Script, Text};

/// The most members of a list that a caption or cell spells out.
pub(crate) const LISTED: usize = 12;
/// The shortest run of consecutive symbols that is set as a range.
const RANGE: usize = 5;

/// A state's name. Anything that does not look like mathematics is set as it was typed.
pub(crate) fn name(name: &str) -> Text {
    const PUNCTUATION: &str = "{}()[],' ∅";
    let mut text = Text::default();
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        let end = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        let (token, after) = rest.split_at(end.max(first.len_utf8()));
        (text, rest) = match underscored(after).filter(|_| is_letter(token)) {
            Some((index, after)) => (text + Text::variable(token) + subscript(index), after),
            None if first.is_alphanumeric() => (text + identifier(token), after),
            None if PUNCTUATION.contains(first) => (text + Text::maths(token), after),
            None => return Text::prose(name),
        };
    }
    text
}

/// Whether a state of this name stands for states that are left out.
pub(crate) fn is_dots(name: &str) -> bool {
    matches!(name, "…" | "..." | "⋯" | "⋮")
}

/// The index of a leading `_0`, `_n` or `_{n-1}`, and what follows it.
fn underscored(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('_')?;
    let (index, after) = match text.strip_prefix('{') {
        Some(braced) => braced.split_once('}')?,
        None => text.split_at(text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len())),
    };
    let is_plain = index.chars().all(|c| c.is_alphanumeric() || "+-−,".contains(c));
    (is_plain && !index.is_empty()).then_some((index, after))
}

/// One or two letters in an index are variables, and more are a word.
fn subscript(index: &str) -> Text {
    let characters: Vec<char> = index.replace('-', "−").chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic());
    runs.fold(Text::default(), |text, run| {
        let is_variable = run.len() <= 2 && run[0].is_ascii_alphabetic();
        let face = if is_variable { Face::Variable } else { Face::Maths };
        text + Text::styled(&String::from_iter(run), face, Script::Sub)
    })
}

/// `q0`, `q0q1`, `AB`, `12` or a word.
fn identifier(token: &str) -> Text {
    let characters: Vec<char> = token.chars().collect();
    let runs: Vec<String> = characters
        .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
        .map(String::from_iter)
        .collect();
    if is_number(token) {
        Text::maths(token)
    } else if characters.len() == 2 && characters.iter().all(char::is_ascii_uppercase) {
        Text::variable(token)
    } else if runs.chunks(2).all(|pair| is_letter(&pair[0])) {
        runs.iter().fold(Text::default(), |text, run| match is_number(run) {
            true => text + lowered(run),
            false => text + Text::variable(run),
        })
    } else {
        Text::prose(token)
    }
}

fn is_letter(text: &str) -> bool {
    text.len() == 1 && text.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn state(nfa: &Nfa, state: StateId) -> Text {
    name(&nfa.name(state))
}

/// `{q₀, q₁}` or `∅`.
pub(crate) fn set(nfa: &Nfa, states: &[StateId]) -> Text {
    braced(nfa.names().in_order(states).into_iter().map(|member| state(nfa, member)))
}

pub(crate) fn braced(members: impl ExactSizeIterator<Item = Text>) -> Text {
    if members.len() == 0 {
        return Text::maths("∅");
    }
    Text::maths("{") + joined(shortened(members), &Text::maths(", ")) + Text::maths("}")
}

fn shortened(members: impl ExactSizeIterator<Item = Text>) -> impl Iterator<Item = Text> {
    let ellipsis = (members.len() > LISTED).then(|| Text::maths("…"));
    members.take(LISTED).chain(ellipsis)
}

pub(crate) fn joined(pieces: impl IntoIterator<Item = Text>, separator: &Text) -> Text {
    pieces.into_iter().reduce(|text, piece| text + separator + piece).unwrap_or_default()
}

/// An index.
pub(crate) fn lowered(text: &str) -> Text {
    Text::styled(text, Face::Maths, Script::Sub)
}

/// An exponent, or `*` for a star.
pub(crate) fn raised(text: &str) -> Text {
    Text::styled(text, Face::Maths, Script::Sup)
}

/// A symbol as it stands in a word or a regex.
pub(crate) fn bare_symbol(symbol: &str) -> Text {
    match symbol {
        letter if is_letter(letter) => Text::variable(letter),
        digits if is_number(digits) => Text::maths(digits),
        other => Text::prose(other),
    }
}

/// A symbol as it stands in a list, quoted where it would read as something else.
pub(crate) fn symbol(symbol: &str) -> Text {
    if needs_quotes(symbol) { Text::prose(&quoted(symbol)) } else { bare_symbol(symbol) }
}

pub(crate) fn needs_quotes(symbol: &str) -> bool {
    let is_sign = |c: char| c.is_whitespace() || ",\"|–".contains(c);
    symbol.contains(is_sign) || is_empty_word(symbol) || ["Σ", "∅"].contains(&symbol)
}

pub(crate) fn quoted(symbol: &str) -> String {
    format!("\"{}\"", symbol.replace('\\', "\\\\").replace('"', "\\\""))
}

/// A word, `spaced` if its symbols are words themselves, or `epsilon` for the empty one.
pub(crate) fn word<'a>(
    symbols: impl ExactSizeIterator<Item = &'a str>,
    spaced: bool,
    epsilon: &Text,
) -> Text {
    const SHOWN: usize = 40;
    if symbols.len() == 0 {
        return epsilon.clone();
    }
    let ellipsis = (symbols.len() > SHOWN).then(|| Text::maths("…"));
    let separator = Text::prose(if spaced { " " } else { "" });
    joined(symbols.take(SHOWN).map(symbol).chain(ellipsis), &separator)
}

/// An arrow's label: the symbols of its classes, and the empty word last.
pub(crate) fn labels(
    alphabet: &Alphabet,
    classes: &SymbolClasses,
    labels: &[(Label, Mark)],
    epsilon: &Text,
) -> Text {
    let named =
        labels.iter().filter_map(|&(label, mark)| Some((alphabet.name(label.symbol()?), mark)));
    let mut pieces = ranges(
        named
            .flat_map(|(name, mark)| {
                classes.members(name).into_iter().map(move |member| (member, mark))
            })
            .collect(),
    );
    let empty_word = labels.iter().find(|(label, _)| label.is_epsilon());
    pieces.extend(empty_word.map(|&(_, mark)| epsilon.marked(mark)));
    joined(pieces, &Text::maths(", "))
}

/// `a, b` or `0–9`.
pub(crate) fn symbols(symbols: Vec<(&str, Mark)>) -> Text {
    joined(ranges(symbols), &Text::maths(", "))
}

/// The symbols in order, with each long run as one range. A range fades only if all of it does.
pub(crate) fn ranges(mut symbols: Vec<(&str, Mark)>) -> Vec<Text> {
    symbols.sort_by_key(|&(name, _)| name);
    symbols.dedup_by_key(|&mut (name, _)| name);
    let mut pieces: Vec<Text> = Vec::new();
    for run in symbols.chunk_by(|a, b| follows(a.0, b.0)) {
        if let (true, [first, .., last]) = (run.len() >= RANGE, run) {
            let mark =
                if run.iter().all(|&(_, mark)| mark == first.1) { first.1 } else { Mark::Plain };
            pieces.push((bare_symbol(first.0) + "–" + bare_symbol(last.0)).marked(mark));
        } else {
            pieces.extend(run.iter().map(|&(name, mark)| symbol(name).marked(mark)));
        }
    }
    pieces
}

/// `M₁` or `M₂`. Letters alone would be confused with the names of subsets.
pub(crate) fn machine(index: usize) -> Text {
    Text::variable("M") + lowered(&(index + 1).to_string())
}

/// `left = right`.
pub(crate) fn equation(left: Text, right: &Text) -> Text {
    left + Text::maths(" = ") + right
}

fn follows(first: &str, second: &str) -> bool {
    match (first.as_bytes(), second.as_bytes()) {
        (&[a], &[b]) => a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() && a + 1 == b,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn subscripts(text: &Text) -> Vec<&str> {
        let lowered = text.spans().iter().filter(|span| span.script == Script::Sub);
        lowered.map(|span| span.text.as_str()).collect()
    }

    #[test]
    fn indexes_are_lowered_only_after_a_single_letter() {
        assert_eq!(subscripts(&name("{q0,q12}")), ["0", "12"]);
        assert_eq!(subscripts(&name("q_{10}")), ["10"]);
        assert_eq!(subscripts(&name("q0q1")), ["0", "1"]);
        for upright in ["saw11", "10", "1a", "50%_#&$^~{"] {
            assert!(subscripts(&name(upright)).is_empty(), "{upright}");
        }
    }

    #[test]
    fn awkward_names_keep_their_text() {
        for awkward in ["<script>", "a\"b\\", "50%_#&$^~{", "\\input{x}", "(p,q')", "é1"] {
            assert_eq!(name(awkward).plain(), awkward);
        }
    }

    #[test]
    fn long_runs_become_ranges_and_a_comma_is_quoted() {
        let alphabet = Alphabet::new(",0189:abcdef".chars());
        let mut all = vec![(Label::EPSILON, Mark::Plain)];
        all.extend(alphabet.ids().map(|id| (id.into(), Mark::Plain)));
        let label = labels(&alphabet, &SymbolClasses::default(), &all, &Text::variable("λ"));
        assert_eq!(label.plain(), "\",\", 0, 1, 8, 9, :, a–f, λ");
    }
}
