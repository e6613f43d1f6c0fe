//! The guard against accidental alphabets, which stands under every reader of automata.
//!
//! A symbol that nobody declared is looked at once, when it is first read. The warnings wait until
//! the end, so that they can give Σ as it was read.

use automata_core::Alphabet;
use automata_diagnostic::{Diagnostic, Kind, sigma_is};
use automata_regex_syntax::may_be_empty_word;

use crate::diagnostic::cite;
use crate::document::Format;
use crate::source::Source;
use crate::token;

/// One accident usually makes many odd symbols.
const MAX_DOUBTS: usize = 3;

#[derive(Default)]
pub(crate) struct Guard {
    doubts: Vec<Diagnostic>,
    first_symbols: Vec<String>,
    /// Symbols such as `e` and `$`, which are suspect only in some company.
    stand_ins: Vec<(String, Diagnostic)>,
}

impl Guard {
    /// Records symbols that may be an accident. The message will go on to give Σ.
    pub(crate) fn doubt(&mut self, source: &Source<'_>, at: &str, message: &str, hint: &str) {
        if self.doubts.len() < MAX_DOUBTS && self.doubts.iter().all(|old| old.message() != message)
        {
            self.doubts.push(Diagnostic::warning(message).with_hint(hint).at(source.place(at)));
        }
    }

    /// Looks at a new symbol that is all of a label, or one item of its list.
    pub(crate) fn examine(&mut self, source: &Source<'_>, at: &str, symbol: &str) {
        if self.first_symbols.len() < 8 {
            self.first_symbols.push(symbol.to_owned());
        }
        let (cited, quoted) = (cite(symbol), cite(&token::quote(symbol)));
        if may_be_empty_word(symbol) {
            let message = format!("{cited} is read as a symbol, not as the empty word");
            let hint = format!("write `ε` for the empty word, or {quoted} for the symbol");
            if symbol.is_ascii() {
                let doubt = Diagnostic::warning(message).with_hint(hint).at(source.place(at));
                self.stand_ins.push((symbol.to_owned(), doubt));
            } else {
                self.doubt(source, at, &message, &hint);
            }
        } else if let Some(advice) = advice(symbol) {
            let hint = format!("{advice}; declare it in the alphabet if it is one symbol");
            self.doubt(source, at, &format!("{cited} is read as one symbol"), &hint);
        }
    }

    /// The first few symbols that were examined.
    pub(crate) fn first_symbols(&self) -> &[String] {
        &self.first_symbols
    }

    pub(crate) fn report(self, source: &Source<'_>, alphabet: &Alphabet) {
        let is_odd_one = |stand_in: &str| {
            let is_plain = |symbol: &str| match stand_in {
                // Beside its neighbours or the other vowels, `e` is just a letter.
                "e" | "E" => symbol.len() == 1 && !"dfiDFI".contains(symbol),
                _ => symbol.chars().all(char::is_alphanumeric),
            };
            alphabet.len() > 1
                && alphabet.names().all(|symbol| symbol == stand_in || is_plain(symbol))
        };
        let stand_ins = self.stand_ins.into_iter().filter(|(symbol, _)| is_odd_one(symbol));
        for doubt in self.doubts.into_iter().chain(stand_ins.map(|(_, doubt)| doubt)) {
            let message = format!("{}, so {}", doubt.message(), sigma_is(alphabet.names()));
            let warning = Diagnostic::warning(message).with_hint(doubt.hint().unwrap_or_default());
            let warning = doubt.place().into_iter().cloned().fold(warning, Diagnostic::at);
            source.add_warning(warning.with_kind(Kind::DoubtfulSymbol));
        }
    }
}

/// What was probably meant, if the symbol looks like anything but one.
fn advice(symbol: &str) -> Option<&'static str> {
    let is_any_of = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(symbol));
    let is_mixed = |signs: &str| {
        symbol.contains(|c| signs.contains(c))
            && symbol.chars().nth(1).is_some()
            && symbol.contains(char::is_alphanumeric)
    };
    Some(match () {
        () if is_any_of(&["…", "...", "else", "other", "otherwise", "any", "all"]) => {
            "list each symbol that it stands for"
        }
        () if is_any_of(&["empty", "null", "none", "nil"]) => "write `ε` for the empty word",
        () if is_mixed("\\$&") => "write the symbol itself, without markup",
        () if is_mixed("/→") => "an automaton writes no output, and a choice is `a, b`",
        () if is_mixed("+|*∪,;=(){}[]^Σ∈≠¬ε") || symbol.contains(" or ") => {
            "a label is a list such as `a, b`, not a regex or a condition"
        }
        () => return None,
    })
}

/// How a format marks an accepting state, if it cannot say in so many words that there is none.
pub(crate) fn how_to_accept(format: Format) -> Option<&'static str> {
    Some(match format {
        Format::Table => "put `*` before each accepting state's name",
        Format::Definition => "add a line such as `F = {q1}`",
        Format::Dot => "give each accepting state shape=doublecircle",
        Format::Json => r#"add "accept": ["q1"]"#,
        Format::Jflap => "in JFLAP, right-click a state and tick Final",
        Format::Tikz => "give each accepting state the option `accepting`",
        Format::Mermaid => "write `q1 --> [*]`, or in a flowchart `q1(((q1)))`",
        Format::Fa | Format::Att | Format::Grammar | Format::Regex => return None,
    })
}
