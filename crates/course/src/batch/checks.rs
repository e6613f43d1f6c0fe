//! A fixture's `accepts:`, `rejects:` and `equals:` lines, which must hold before it is drawn.

use std::path::Path;

use automata_conversions::{Side, equiv};
use automata_core::{Limits, Nfa};
use automata_formats::{Document, Located, split_word};

use crate::diagnostic::{Diagnostic, Place, Result};
use crate::input::{Input, Loader};
use crate::language::{Language, spell};
use crate::settings::Settings;

/// The lines as they were typed.
pub(super) struct Claims {
    accepts: Vec<Located<String>>,
    rejects: Vec<Located<String>>,
    equals: Vec<Located<String>>,
}

/// The lines with their operands read.
pub(super) struct Checks {
    claims: Claims,
    language: Language,
    equals: Vec<Language>,
}

impl Claims {
    pub(super) fn take_from(document: &mut Document) -> Self {
        use std::mem::take;
        let Document { accepts, rejects, equals, .. } = document;
        Self { accepts: take(accepts), rejects: take(rejects), equals: take(equals) }
    }

    /// Makes them claims about `input`, the fixture at `path`.
    pub(super) fn about(
        self,
        input: &Input,
        path: &Path,
        settings: &Settings,
        loader: &mut Loader,
    ) -> Result<Checks> {
        let equals = self.equals.iter().map(|line| {
            let other = loader.on_line(path, &Place::from(&line.place), |loader, folder| {
                loader.operand(&line.value, folder, settings, input.declared.as_ref())
            });
            Ok(other?.language)
        });
        Ok(Checks {
            equals: equals.collect::<Result<_>>()?,
            language: input.language.clone(),
            claims: self,
        })
    }
}

impl Checks {
    /// An error for each claim that is false.
    pub(super) fn failures(&self, path: &Path, limits: Limits) -> Result<Vec<Diagnostic>> {
        let subject = self.language.subject(limits, false)?;
        let nfa = subject.nfa();
        let blame =
            |line: &Located<String>, error: Diagnostic| error.at(path, &Place::from(&line.place));
        let mut failures = Vec::new();
        for (words, wanted) in [(&self.claims.accepts, true), (&self.claims.rejects, false)] {
            failures.extend(
                words.iter().filter_map(|word| {
                    Some(blame(word, misjudged(nfa, &word.value, wanted, path)?))
                }),
            );
        }
        for (line, other) in self.claims.equals.iter().zip(&self.equals) {
            let error = difference(nfa, other, limits).unwrap_or_else(Some);
            failures.extend(error.map(|error| blame(line, error)));
        }
        Ok(failures)
    }
}

fn misjudged(nfa: &Nfa, typed: &str, wanted: bool, path: &Path) -> Option<Diagnostic> {
    let word = split_word(typed, nfa.alphabet());
    if nfa.accepts(&word) == wanted {
        return None;
    }
    let spelled = spell(&word, nfa.alphabet(), "ε");
    let (should, is) = if wanted { ("accepted", "rejected") } else { ("rejected", "accepted") };
    let hint = match word.iter().find(|symbol| nfa.alphabet().id(symbol).is_none()) {
        Some(symbol) => format!("`{symbol}` is not in the alphabet"),
        None => format!("to see why: automata run '{}' '{spelled}' --steps", path.display()),
    };
    Some(Diagnostic::error(format!("{spelled} should be {should}, but it is {is}")).with_hint(hint))
}

fn difference(nfa: &Nfa, other: &Language, limits: Limits) -> Result<Option<Diagnostic>> {
    let other = other.subject(limits, false)?;
    Ok(equiv::distinguish(nfa, other.nfa(), &limits)?.map(|witness| {
        let word = spell(&witness.word, &nfa.alphabet().union(other.nfa().alphabet()), "ε");
        let (does, line) = match witness.accepted_by {
            Side::First => ("accepts", "does not"),
            Side::Second => ("rejects", "accepts it"),
        };
        Diagnostic::error(format!(
            "the languages differ: the fixture {does} {word}, and this {line}"
        ))
        .with_hint("no shorter word tells them apart; mend whichever is wrong about it")
    }))
}
