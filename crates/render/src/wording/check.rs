//! Checking a user's Fluent file against the catalogue.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use automata_diagnostic::{Diagnostic, Place, nearest};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use fluent_syntax::parser::parse_runtime;

/// Deeper braces than this could overflow the parser's stack.
const DEEPEST: usize = 32;
const PRINT: &str = "`automata wording` prints every message";

/// What a message refers to.
#[derive(Default)]
struct Uses<'a> {
    variables: BTreeSet<&'a str>,
    messages: BTreeSet<&'a str>,
    others: Vec<&'a str>,
}

impl<'a> Uses<'a> {
    fn pattern(&mut self, pattern: &Pattern<&'a str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.expression(expression);
            }
        }
    }

    fn expression(&mut self, expression: &Expression<&'a str>) {
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        match inline {
            InlineExpression::VariableReference { id } => _ = self.variables.insert(id.name),
            InlineExpression::MessageReference { id, attribute: None } => {
                _ = self.messages.insert(id.name)
            }
            InlineExpression::MessageReference { id, .. }
            | InlineExpression::FunctionReference { id, .. }
            | InlineExpression::TermReference { id, .. } => self.others.push(id.name),
            InlineExpression::Placeable { expression } => self.expression(expression),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| self.pattern(&variant.value));
        }
    }
}

fn fault(file: &str, span: Range<usize>, message: String, hint: impl Into<String>) -> Diagnostic {
    Diagnostic::error(message).with_hint(hint).at(Place::within(file, span))
}

/// A fault at `word`, which is a slice of `file`.
fn fault_at(file: &str, word: &str, message: String, hint: impl Into<String>) -> Diagnostic {
    let start = word.as_ptr().addr() - file.as_ptr().addr();
    fault(file, start..start + word.len(), message, hint)
}

fn messages(file: &str) -> Result<BTreeMap<&str, Uses<'_>>, Diagnostic> {
    const FORM: &str = r#"write `id = text`, a variable as `{ $name }` and a brace as `{"{"}`, and indent further lines"#;
    let mut depth = 0_usize;
    for (at, brace) in file.match_indices(['{', '}']) {
        depth = if brace == "{" { depth + 1 } else { depth.saturating_sub(1) };
        if depth > DEEPEST {
            return Err(fault(file, at..at + 1, "too many braces are open here".into(), FORM));
        }
    }
    let resource = parse_runtime(file).map_err(|(_, errors)| {
        // The parser may notice a fault only on the next line.
        let entry = errors[0].slice.clone().unwrap_or_default();
        let last =
            file.get(entry.clone()).map_or(entry.end, |text| entry.start + text.trim_end().len());
        let at = errors[0].pos.start.min(last);
        fault(file, at..at + 1, format!("this is not valid Fluent: {}", errors[0].kind), FORM)
    })?;
    let mut messages = BTreeMap::new();
    for entry in &resource.body {
        let (id, value) = match entry {
            Entry::Message(message) => {
                (message.id.name, message.value.as_ref().filter(|_| message.attributes.is_empty()))
            }
            Entry::Term(term) => (term.id.name, None),
            _ => continue,
        };
        let mut uses = Uses::default();
        uses.pattern(
            value.ok_or_else(|| {
                fault_at(file, id, format!("`{id}` is not a plain message"), FORM)
            })?,
        );
        if messages.insert(id, uses).is_some() {
            return Err(fault_at(
                file,
                id,
                format!("`{id}` is given twice"),
                "keep one of the two",
            ));
        }
    }
    Ok(messages)
}

/// Fails unless each message of `file` can stand in for one of `catalogue`.
pub(super) fn replacements(file: &str, catalogue: &str) -> Result<(), Diagnostic> {
    let known = messages(catalogue)?;
    let unknown = |id: &str| {
        let hint = nearest(id, known.keys())
            .map_or(PRINT.to_owned(), |near| format!("did you mean `{near}`?"));
        fault_at(file, id, format!("there is no message `{id}`"), hint)
    };
    let own = messages(file)?;
    for (id, uses) in &own {
        let offered = &known.get(id).ok_or_else(|| unknown(id))?.variables;
        if let Some(other) = uses.others.first() {
            return Err(unknown(other));
        }
        for other in &uses.messages {
            let is_plain = |uses: &Uses<'_>| {
                uses.variables.iter().all(|&name| name == "epsilon") && uses.messages.is_empty()
            };
            let current = own.get(other).or(known.get(other)).ok_or_else(|| unknown(other))?;
            if !is_plain(current) {
                return Err(fault_at(
                    file,
                    other,
                    format!("`{other}` cannot stand inside another message"),
                    "write its words here",
                ));
            }
        }
        if let Some(variable) = uses.variables.iter().find(|variable| !offered.contains(*variable))
        {
            let names: Vec<String> = offered.iter().map(|name| format!("${name}")).collect();
            let hint = if names.is_empty() {
                "it has no variables".to_owned()
            } else {
                format!("it has {}", names.join(", "))
            };
            return Err(fault_at(
                file,
                variable,
                format!("`{id}` has no variable `${variable}`"),
                hint,
            ));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::super::language::Language;
    use super::*;

    #[test]
    fn every_language_has_every_message_with_the_same_variables() {
        let variables = |language: Language| -> BTreeMap<&str, BTreeSet<&str>> {
            let all = messages(language.catalogue())
                .unwrap_or_else(|error| panic!("{language:?}: {error}"));
            all.into_iter().map(|(id, uses)| (id, uses.variables)).collect()
        };
        let english = variables(Language::English);
        for &language in Language::ALL {
            let own = variables(language);
            let differing: Vec<_> = english
                .keys()
                .chain(own.keys())
                .filter(|id| own.get(*id) != english.get(*id))
                .collect();
            assert!(differing.is_empty(), "{language:?}: {differing:?}");
            // The printed catalogue is where a lecturer's file starts.
            replacements(language.catalogue(), language.catalogue()).unwrap();
        }
    }

    #[test]
    fn a_bad_file_gets_its_line_and_a_hint() {
        let faults = [
            ("\nclosure-off = x", 2, "did you mean `closure-of`?"),
            ("\n\nclosure-of = E({ $sett })", 3, "$set"),
            ("delta = { oops\nclosure-of = x", 1, "id = text"),
            ("delta = { delta }", 1, "write its words here"),
            (&format!("delta = {}", "{".repeat(100_000)), 1, "id = text"),
        ];
        for (file, line, hint) in faults {
            let error = replacements(file, Language::English.catalogue()).unwrap_err();
            assert_eq!(error.place().unwrap().line(), line, "{error}");
            assert!(error.hint().unwrap().contains(hint), "{error}: {:?}", error.hint());
        }
    }
}
