//! Writing JFLAP 7's schema.
//!
//! JFLAP knows no alphabet, and reads a label of several characters as a string. An alphabet
//! that the arrows do not imply goes in a processing instruction, which JFLAP passes over.

use std::fmt::Write as _;
use std::io::{self, Write};

use automata_core::{Alphabet, Nfa};
use automata_regex_syntax::{Dialect, Kind, Notation, ParseOptions, Regex, Token, parse};

use super::signs::{ALPHABET_INSTRUCTION, is_epsilon};
use crate::decode::is_fragile;
use crate::diagnostic::cite;
use crate::document::Point;
use crate::token;
use crate::writing::{Spelling, WriteOptions, uses_every_symbol, with_one_start};
use automata_diagnostic::Diagnostic;

/// JFLAP's states are 40 pixels wide, and its canvas has no negative coordinates.
const MARGIN: f64 = 80.0;
const GRID_STEP: f64 = 140.0;
/// The most parts that spelling out a power may give.
const LARGEST_SPELLED: usize = 1_000_000;

pub(crate) fn write(nfa: &Nfa, options: &WriteOptions, out: &mut impl Write) -> io::Result<()> {
    let nfa = &*with_one_start(nfa);
    let is_awkward = |symbol: &str| is_epsilon(symbol) || symbol.trim().is_empty();
    let alphabet = nfa.alphabet();
    let must_declare =
        !uses_every_symbol(nfa) || alphabet.has_word_symbols() || alphabet.names().any(is_awkward);
    write!(out, "{}", prolog(must_declare.then_some(alphabet)))?;
    writeln!(out, "<structure>\n\t<type>fa</type>\n\t<automaton>")?;
    for (state, Point { x, y }) in nfa.states().zip(positions(nfa, &options.positions)) {
        writeln!(
            out,
            "\t\t<state id=\"{}\" name=\"{}\">",
            state.index(),
            escape(&nfa.name(state))
        )?;
        writeln!(out, "\t\t\t<x>{x:.1}</x>\n\t\t\t<y>{y:.1}</y>")?;
        if nfa.is_start(state) {
            writeln!(out, "\t\t\t<initial/>")?;
        }
        if nfa.is_accepting(state) {
            writeln!(out, "\t\t\t<final/>")?;
        }
        writeln!(out, "\t\t</state>")?;
    }
    let reads = Spelling::with(nfa, "<read/>", |symbol| {
        // JFLAP takes any label with a `[` for a range.
        format!("<read>{}</read>", if symbol == "[" { "[[-[]".into() } else { escape(symbol) })
    });
    for t in nfa.transitions() {
        let (from, to) = (t.from.index(), t.to.index());
        writeln!(out, "\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>")?;
        writeln!(out, "\t\t\t{}\n\t\t</transition>", reads.label(t.label))?;
    }
    writeln!(out, "\t</automaton>\n</structure>")
}

/// Refuses what JFLAP would crash on or XML cannot hold, and warns of what JFLAP reads otherwise.
pub(crate) fn check(nfa: &Nfa) -> Result<Option<Diagnostic>, Diagnostic> {
    let symbols = || nfa.alphabet().names();
    let is_word = |symbol: &&str| symbol.chars().nth(1).is_some();
    let is_unfit = |symbol: &&str| {
        symbol.contains(is_outside_xml) || (is_word(symbol) && symbol.contains('['))
    };
    if let Some(symbol) = symbols().find(is_unfit) {
        let error =
            Diagnostic::new(format!("a JFLAP file cannot hold the symbol {}", cite(symbol)));
        return Err(error.with_hint("rename the symbol, or write `.fa` or JSON"));
    }
    Ok(symbols().find(is_word).map(|word| {
        Diagnostic::warning(format!("JFLAP will read the symbol {} letter by letter", cite(word)))
            .with_hint("for JFLAP, give each symbol one character")
    }))
}

/// A comment, in which `--` may not stand.
pub(crate) fn comment(text: &str) -> String {
    format!(
        "<!-- {} -->",
        text.replace(is_outside_xml, " ").replace("--", "- -").replace("--", "- -")
    )
}

fn is_outside_xml(c: char) -> bool {
    matches!(c, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}')
}

/// A file that holds a regex. JFLAP has no shorthand, no escapes and no words as symbols.
pub(crate) fn regex_file(regex: &Regex, alphabet: &Alphabet) -> Result<String, Diagnostic> {
    let refuse = |what: &str| {
        Diagnostic::new(format!("a JFLAP regex cannot hold {what}"))
            .with_hint("write its automaton instead, by adding `then nfa`")
    };
    if let Some(symbol) = regex.symbols().into_iter().find(|symbol| !is_plain_symbol(symbol)) {
        return Err(refuse(&format!("the symbol {}", cite(symbol))));
    }
    let plain =
        if regex.has_shorthand() { regex.spell_out(LARGEST_SPELLED) } else { Some(regex.clone()) };
    let plain = plain.ok_or_else(|| refuse("so large a power"))?;
    let plain = without_empty_set(plain).ok_or_else(|| refuse("the empty language"))?;
    let tokens = plain.tokens(&Notation::default());
    let signs = tokens.as_slice().iter().map(|token| match token {
        Token::Symbol(sign) | Token::Punctuation(sign) => sign,

        Token::Constant(_) => "!",
        Token::Union(_) => "+",
        _ => "*",
    });
    let expression = escape(&signs.collect::<String>());
    Ok(format!(
        "{}<structure>\n\t<type>re</type>\n\t<expression>{expression}</expression>\n</structure>\n",
        prolog((plain.symbols().len() < alphabet.len()).then_some(alphabet))
    ))
}

/// The same language with no `∅`, for which JFLAP has no sign. `None` if the language is empty.
fn without_empty_set(regex: Regex) -> Option<Regex> {
    // Each part is visited on the way down, and again once its operands are done.
    let (mut parts, mut done) = (vec![(&regex, false)], Vec::<Option<Regex>>::new());
    while let Some((part, is_ready)) = parts.pop() {
        if !is_ready {
            parts.push((part, true));
            parts.extend(part.children().iter().rev().map(|operand| (operand, false)));
            continue;
        }
        let mut operands = done.split_off(done.len() - part.children().len()).into_iter();
        done.push(match part.kind() {
            Kind::EmptySet => None,
            Kind::Star(_) => {
                Some(operands.next().flatten().map_or_else(Regex::epsilon, Regex::star))
            }
            Kind::Concat(_) => operands.collect::<Option<Vec<_>>>().map(Regex::concat),
            Kind::Union(_) => Some(operands.flatten().collect::<Vec<_>>())
                .filter(|left| !left.is_empty())
                .map(Regex::union),
            _ => Some(part.clone()),
        });
    }
    done.pop().flatten()
}

fn is_plain_symbol(symbol: &str) -> bool {
    let parsed = parse(symbol, &ParseOptions::default().with_dialect(Dialect::Jflap));
    // Java counts a character above U+FFFF as two, and `[` crashes the automaton that JFLAP makes.
    !symbol.contains(|c: char| c.is_control() || is_outside_xml(c) || c == '[' || c > '\u{FFFF}')
        && parsed.is_ok_and(|parsed| parsed.regex.symbols() == [symbol])
}

fn prolog(alphabet: Option<&Alphabet>) -> String {
    let mut text = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#.to_owned() + "\n";
    if let Some(alphabet) = alphabet {
        let symbols: Vec<String> = alphabet.names().map(token::quote).collect();
        let list = symbols.join(", ").replace('>', "\\u{3E}");
        let _ = writeln!(text, "<?{ALPHABET_INSTRUCTION} {list}?>");
    }
    text
}

/// The given positions, moved onto the canvas if they are off it, and the rest on a grid below.
fn positions(nfa: &Nfa, given: &[Option<Point>]) -> impl Iterator<Item = Point> {
    let shift = |coordinate: fn(&Point) -> f64| {
        let least = given.iter().flatten().map(coordinate).fold(f64::INFINITY, f64::min);
        if least <= 0.0 { MARGIN - least } else { 0.0 }
    };
    let (right, down) = (shift(|point| point.x), shift(|point| point.y));
    let top = given.iter().flatten().map(|point| point.y + down + GRID_STEP).fold(MARGIN, f64::max);
    let columns = nfa.state_count().isqrt() + 1;
    let mut cells = (0..).map(move |index: usize| Point {
        x: MARGIN + (index % columns) as f64 * GRID_STEP,
        y: top + (index / columns) as f64 * GRID_STEP,
    });
    (0..nfa.state_count()).filter_map(move |index| match given.get(index) {
        Some(Some(point)) => Some(Point { x: point.x + right, y: point.y + down }),
        _ => cells.next(),
    })
}

/// Text for an element or an attribute. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in quick_xml::escape::escape(text).chars() {
        match c {
            _ if is_outside_xml(c) => escaped.push(char::REPLACEMENT_CHARACTER),
            _ if is_fragile(c) => _ = write!(escaped, "&#{};", u32::from(c)),
            _ => escaped.push(c),
        }
    }
    escaped
}
