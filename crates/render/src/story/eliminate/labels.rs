//! The regexes on the arrows. A long one is named E₁, E₂, … and spelled out below the figure.

use std::collections::BTreeMap;

use automata_core::StateId;
use automata_regex_syntax::{Kind, Regex};

use crate::story::condensed::expanded;
use crate::story::formula::{formula, length};
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset;
use crate::wording::say;

/// The most characters on an arrow, and on the one from start to accept, which spans the figure.
const SHORT: usize = 14;
const SPANNING: usize = 30;
/// And on that arrow when it is the only one left.
const ALONE: usize = 64;
/// The most symbols that are spelled out at all.
const LONG: usize = 120;
/// The characters that the notes of one frame may take, if there are several.
const NOTES: usize = 230;

/// A regex as an arrow or a caption shows it.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub(super) text: Text,
    /// `E₁ = …`, if the text is a name.
    definition: Option<Text>,
    needs_parentheses: bool,
}

impl Label {
    /// As a factor of a concatenation.
    pub(super) fn factor(&self) -> Text {
        if self.needs_parentheses {
            Text::maths("(") + &self.text + Text::maths(")")
        } else {
            self.text.clone()
        }
    }
}

pub(super) struct Labels<'a> {
    telling: &'a Telling,
    /// The regex at the end.
    last: &'a Regex,
    ends: (StateId, StateId),
    arrows: BTreeMap<(StateId, StateId), Label>,
    named: usize,
    /// The definitions that this frame's caption needs.
    cited: Vec<Text>,
}

impl<'a> Labels<'a> {
    pub(super) fn new(telling: &'a Telling, ends: (StateId, StateId), last: &'a Regex) -> Self {
        Self { telling, last, ends, arrows: BTreeMap::new(), named: 0, cited: Vec::new() }
    }

    /// Gives an arrow a new label.
    pub(super) fn set(&mut self, from: StateId, to: StateId, regex: &Regex) -> Label {
        let text = self.spelled(regex);
        let room = match (from, to) == self.ends {
            true if regex == self.last => ALONE,
            true => SPANNING,
            false => SHORT,
        };
        let label = if length(&text) <= room {
            let needs_parentheses = matches!(self.shown(regex).kind(), Kind::Union(_));
            Label { text, definition: None, needs_parentheses }
        } else {
            self.named += 1;
            let name = Text::variable("E") + typeset::lowered(&self.named.to_string());
            let definition = Some(typeset::equation(name.clone(), &text));
            Label { text: name, definition, needs_parentheses: false }
        };
        self.arrows.insert((from, to), label.clone());
        label
    }

    /// An arrow's label for a caption, which is then sure to be spelled out in this frame.
    pub(super) fn cite(&mut self, from: StateId, to: StateId) -> Option<Label> {
        let label = self.arrows.get(&(from, to))?;
        self.cited.extend(label.definition.clone().filter(|new| !self.cited.contains(new)));
        Some(label.clone())
    }

    pub(super) fn remove(&mut self, gone: impl Fn(StateId, StateId) -> bool) {
        self.arrows.retain(|&(from, to), _| !gone(from, to));
    }

    /// Whether a state has any arrow.
    pub(super) fn is_there(&self, state: StateId) -> bool {
        self.arrows().any(|(from, to)| from == state || to == state)
    }

    pub(super) fn arrows(&self) -> impl Iterator<Item = (StateId, StateId)> {
        self.arrows.keys().copied()
    }

    /// The definitions for this frame: those cited, the latest first, and others as room allows.
    pub(super) fn take_notes(&mut self) -> Vec<Text> {
        let cited = std::mem::take(&mut self.cited);
        let shown = self.arrows.values().filter_map(|label| label.definition.as_ref());
        let mut notes: Vec<Text> = Vec::new();
        let mut used = 0;
        for definition in cited.iter().rev().chain(shown.filter(|shown| !cited.contains(shown))) {
            used += length(definition);
            if used > NOTES && !notes.is_empty() {
                break;
            }
            notes.push(definition.clone());
        }
        notes.sort_by_cached_key(|note| {
            note.spans().get(1).map(|index| (index.text.len(), index.text.clone()))
        });
        notes
    }

    /// The regex in full, or its size if no slide could hold it.
    pub(super) fn spelled(&self, regex: &Regex) -> Text {
        match regex.width() <= LONG {
            true => formula(&self.shown(regex), &self.telling.style.notation),
            false => say!(self.telling, "eliminate-long", count = regex.width()),
        }
    }

    /// Whether a regex is shown as one symbol or one class.
    pub(super) fn is_one_sign(&self, regex: &Regex) -> bool {
        let shown = self.shown(regex);
        shown.is_class() || matches!(shown.kind(), Kind::Symbol(_))
    }

    /// The regex with the classes that its symbols stand for.
    fn shown(&self, regex: &Regex) -> Regex {
        if regex.width() <= LONG {
            expanded(regex, &self.telling.classes).with_classes()
        } else {
            regex.clone()
        }
    }
}
