//! An automaton on its way to a regex, in which a class of symbols counts as one symbol.
//!
//! That is so whether or not steps are wanted, so the regex is the same both ways.

use automata_conversions::SymbolClasses;
use automata_core::{Limit, LimitError, Limits, Nfa};
use automata_regex_syntax::{LEAST_CLASS, Regex};

use crate::board::Storyboard;
use crate::subject::Subject;
use crate::telling::Telling;

#[derive(Clone, Debug)]
pub(super) struct Condensed {
    source: Subject,
    /// The source with only the first symbol of each class.
    reduced: Subject,
    classes: SymbolClasses,
}

impl Condensed {
    pub(super) fn new(source: Subject) -> Self {
        let classes = match source.nfa().alphabet().len() {
            LEAST_CLASS.. => SymbolClasses::of(&[source.nfa()], LEAST_CLASS),
            _ => SymbolClasses::default(),
        };
        let reduced = match classes.is_empty() {
            true => source.clone(),
            false => source.extended(classes.reduce(source.nfa())),
        };
        Self { source, reduced, classes }
    }

    /// The regex that `convert` makes, with all symbols again.
    pub(super) fn regex(
        &self,
        limits: Limits,
        convert: impl FnOnce(&Nfa) -> Result<Regex, LimitError>,
    ) -> Result<Regex, LimitError> {
        let regex = expanded(&convert(self.reduced.nfa())?, &self.classes);
        limits.check(Limit::Regex, regex.width())?;
        Ok(regex)
    }

    /// The story that `tell` makes of the automaton that was converted.
    pub(super) fn story(
        &self,
        telling: &Telling,
        tell: impl FnOnce(&Subject, &Telling) -> Result<Storyboard, LimitError>,
    ) -> Result<Storyboard, LimitError> {
        let story =
            tell(&self.reduced, &Telling { classes: self.classes.clone(), ..telling.clone() })?;
        Ok(Storyboard { result: self.source.clone(), ..story })
    }
}

/// The regex with each symbol replaced by its class.
pub(super) fn expanded(regex: &Regex, classes: &SymbolClasses) -> Regex {
    if classes.is_empty() {
        return regex.clone();
    }
    regex.replace_symbols(|symbol| Some(Regex::any_of(classes.members(symbol))))
}
