//! JFLAP's grammars: capitals are variables, and the first rule's variable starts.

use automata_core::StateId;

use super::signs::is_epsilon;
use super::xml::Element;
use crate::diagnostic::Result;
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::grammar::Rules;
use crate::source::Source;
use crate::symbols;

pub(super) fn read<'a>(source: &Source<'a>, structure: Element<'_, 'a>) -> Result<Document> {
    let mut rules = Rules::new(Draft::new(source, None));
    // Version 8 names its start variable.
    if let Some(start) =
        structure.part("start_var").filter(|start| !start.trimmed_text().is_empty())
    {
        rules.draft.state(start.trimmed_text(), start.tag())?;
    }
    for production in structure.part("production_set").unwrap_or(structure).children() {
        let side = |old, new| production.child(old).or_else(|| production.child(new));
        let Some(left) = side("left", "lhs") else { continue };
        let variable = left.trimmed_text();
        if !is_variable(&variable) {
            let message = "the grammar is not regular: a left side must be one variable";
            return Err(source
                .error(left.content(), message)
                .hint("a variable is a capital letter"));
        }
        let variable = rules.draft.state(variable, left.content())?;
        match side("right", "rhs") {
            Some(right) => read_right_side(&mut rules, variable, right)?,
            None => rules.begin(variable, left.content())?,
        }
    }
    rules.finish(Format::Jflap)
}

fn is_variable(text: &str) -> bool {
    text.starts_with(char::is_uppercase) && text.chars().count() == 1 && !is_epsilon(text)
}

fn read_right_side<'a>(
    rules: &mut Rules<'_, 'a>,
    left: StateId,
    right: Element<'_, 'a>,
) -> Result<()> {
    let (source, at, text) = (rules.draft.source, right.content(), right.text());
    let has_alternatives = text.split('|').filter(|part| !part.trim().is_empty()).nth(1).is_some();
    if has_alternatives {
        source.warn(at, || {
            let message = "`|` is read as a choice, but JFLAP reads a terminal";
            (message.into(), "for JFLAP, give each alternative a rule of its own".into())
        });
    }
    for alternative in text.split(|c| has_alternatives && c == '|') {
        rules.begin(left, at)?;
        for sign in symbols::characters(alternative) {
            if is_variable(sign) {
                let variable = rules.draft.state(sign.to_owned().into(), at)?;
                rules.variable(variable)?;
            } else if !is_epsilon(sign) && !sign.trim().is_empty() {
                rules.terminal(sign, at)?;
            }
        }
    }
    Ok(())
}
