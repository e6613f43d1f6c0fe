//! Writing a regex in the formats that can hold one.

use automata_core::Alphabet;
use automata_regex_syntax::{Notation, Regex, Token};

use crate::symbols::spell_symbol;
use crate::table::maths;
use crate::{jflap, json};
use automata_diagnostic::Diagnostic;

/// A way to write a regex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RegexOutput {
    /// A `.fa` file with a `regex:` line.
    Fa,
    /// JSON with the keys `alphabet`, `regex` and `size`.
    Json,
    /// A Markdown code block.
    Markdown,
    /// A LaTeX formula that needs no package.
    Latex,
    /// JFLAP 7's XML, in JFLAP's own notation.
    Jff,
}

/// A regex as the text of a file. `alphabet` holds its symbols, and perhaps others.
///
/// # Errors
/// If JFLAP has no way to write the regex.
pub fn regex_to_string(
    regex: &Regex,
    alphabet: &Alphabet,
    output: RegexOutput,
    notation: &Notation,
) -> Result<String, Diagnostic> {
    // Symbols that the regex does not name still count, as in a complement.
    let is_implied = !regex.has_shorthand() && regex.symbols().len() == alphabet.len();
    let declared = (!is_implied).then_some(alphabet);
    Ok(match output {
        RegexOutput::Fa => fa(regex, declared, notation),
        RegexOutput::Json => json(regex, alphabet, notation),
        RegexOutput::Markdown => markdown(regex, declared, notation),
        RegexOutput::Latex => latex(regex, notation),
        RegexOutput::Jff => jflap::regex_file(regex, alphabet)?,
    })
}

fn fa(regex: &Regex, alphabet: Option<&Alphabet>, notation: &Notation) -> String {
    let declaration = alphabet.map(|alphabet| {
        let symbols: Vec<_> = alphabet.names().map(spell_symbol).collect();
        format!("alphabet: {}\n", symbols.join(", "))
    });
    format!("{}regex: {}\n", declaration.unwrap_or_default(), regex.print(notation))
}

fn json(regex: &Regex, alphabet: &Alphabet, notation: &Notation) -> String {
    let symbols = alphabet.names().map(json::string).collect::<Vec<_>>().join(", ");
    let (text, size) = (json::string(&regex.print(notation)), regex.width());
    format!("{{\"alphabet\": [{symbols}], \"regex\": {text}, \"size\": {size}}}\n")
}

/// A code block, because Markdown's own `\*` would read back as the symbol `*`. An indented one is
/// also a `.fa` file, even after lines of comment.
fn markdown(regex: &Regex, alphabet: Option<&Alphabet>, notation: &Notation) -> String {
    fa(regex, alphabet, notation).lines().map(|line| format!("    {line}\n")).collect()
}

fn latex(regex: &Regex, notation: &Notation) -> String {
    let sign = |token: &Token<'_>| match token {
        Token::Symbol(name) if Regex::symbol(name).to_string() == *name => maths(name),
        // As in plain text, quotes tell a word from its letters and a symbol from an operator.
        Token::Symbol(name) => format!("\\mbox{{``}}{}\\mbox{{''}}", maths(name)),
        Token::Union("|") => " \\mid ".into(),
        Token::Union("∪") => " \\cup ".into(),
        Token::Union(sign) => format!(" {sign} "),
        Token::Star => "^*".into(),
        Token::Superscript(raised) => format!("^{{{raised}}}"),
        Token::Constant(sign) | Token::Punctuation(sign) => maths(sign),
        _ => String::new(),
    };
    format!("${}$\n", regex.tokens(notation).as_slice().iter().map(sign).collect::<String>())
}
