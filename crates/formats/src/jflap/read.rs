//! Finding out what a JFLAP file holds.
//!
//! Versions 4 to 7 say it in `<type>`. Version 8 nests `<structure type="…">` elements, the outer
//! ones of which are only the editor's window.

use std::borrow::Cow;

use automata_core::Alphabet;

use super::signs::{ALPHABET_INSTRUCTION, is_epsilon};
use super::xml::{Element, Tree};
use super::{automaton, grammar};
use crate::diagnostic::{ErrorKind, ReadError, Result, cite};
use crate::document::{Document, Format};
use crate::draft::check_symbols;
use crate::source::Source;
use crate::{regex, symbols};

pub(crate) fn read<'a>(source: &Source<'a>, xml: &'a str) -> Result<Document> {
    let not_ours = |error: ReadError| match source.is_meant_for_us() || xml.contains("<structure") {
        true => error,
        false => error.with_kind(ErrorKind::NotAnAutomaton),
    };
    let tree = Tree::parse(source, xml).map_err(not_ours)?;
    let Some((structure, kind, at)) =
        tree.root().outermost("structure").next().and_then(definition)
    else {
        let error = source.error(tree.root().tag(), "this XML is not a JFLAP file");
        return Err(not_ours(
            error.hint("one has a <structure> element with a type, such as `fa`"),
        ));
    };
    match kind.to_lowercase().as_str() {
        "fa" => automaton::read_classic(source, structure, our_alphabet(source, &tree)?),
        "fsa" => {
            automaton::read_version_8(source, structure, tree.root(), listed(source, structure)?)
        }
        "re" | "regex" => read_regex(source, structure, our_alphabet(source, &tree)?),
        "grammar" => grammar::read(source, structure),
        other => {
            let message =
                format!("this JFLAP file holds {}, not a finite automaton", describe(other));
            let hint = "finite automata, regular expressions and regular grammars can be read";
            Err(source.error(at, message).hint(hint))
        }
    }
}

/// The structure that defines something, its type, and where that is said.
fn definition<'t, 'a>(
    mut structure: Element<'t, 'a>,
) -> Option<(Element<'t, 'a>, Cow<'a, str>, &'a str)> {
    if let Some(kind) = structure.child("type") {
        return Some((structure, kind.trimmed_text(), kind.content()));
    }
    loop {
        let kind = structure.attribute("type")?;
        if !(kind.ends_with("_panel") || kind.ends_with("_graph")) {
            return Some((structure, kind, structure.tag()));
        }
        structure = structure.child("structure")?;
    }
}

fn describe(kind: &str) -> String {
    let known = match kind {
        _ if kind.contains("pda") => "a pushdown automaton",
        _ if kind.contains("turing") || kind.ends_with("tm") => "a Turing machine",
        _ if kind.contains("mealy") => "a Mealy machine",
        _ if kind.contains("moore") => "a Moore machine",
        _ if kind.contains("pumping") => "a pumping-lemma game",
        _ if kind.contains("system") => "an L-system",
        _ => "something else",
    };
    format!("{known} (type {})", cite(kind))
}

/// The alphabet that our own writer declared.
fn our_alphabet(source: &Source<'_>, tree: &Tree<'_>) -> Result<Option<Alphabet>> {
    let list = tree.instructions.iter().find_map(|text| text.strip_prefix(ALPHABET_INSTRUCTION));
    list.map(|list| symbols::alphabet(source, list)).transpose()
}

/// The alphabet of version 8. It collects every character typed in a label, so the signs that we
/// read as punctuation or as the empty word are left out; they come back if an arrow reads them.
fn listed(source: &Source<'_>, structure: Element<'_, '_>) -> Result<Option<Alphabet>> {
    let Some(list) = structure.part("input_alph") else { return Ok(None) };
    let mut symbols = Vec::new();
    for element in list.children() {
        let symbol = element.trimmed_text();
        if !is_epsilon(&symbol) && !matches!(&*symbol, "," | "[" | "-" | "]") {
            symbols.push(symbol.into_owned());
            check_symbols(source, element.tag(), symbols.len())?;
        }
    }
    Ok(Some(Alphabet::new(symbols)))
}

fn read_regex(
    source: &Source<'_>,
    structure: Element<'_, '_>,
    declared: Option<Alphabet>,
) -> Result<Document> {
    let found = structure.child("expression").or_else(|| structure.outermost("exp").next());
    let Some(expression) = found else {
        let error = source.error(structure.tag(), "the regular expression is missing");
        return Err(error.hint("type one in JFLAP and save the file again"));
    };
    regex::read(source, &expression.text(), expression.content(), declared, Format::Jflap)
}
