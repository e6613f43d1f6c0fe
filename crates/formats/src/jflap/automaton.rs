//! JFLAP's finite automata, in its two schemas. In both, ids identify states and names may repeat.

use std::borrow::Cow;

use automata_core::{Alphabet, StateId};

use super::label::Labels;
use super::xml::Element;
use crate::diagnostic::{Result, cite};
use crate::document::{Document, Format};
use crate::draft::Draft;
use crate::source::Source;

const HOW_TO_START: &str = "in JFLAP, right-click a state and tick Initial";
const RESAVE: &str = "open the file in JFLAP and save it again";

/// Versions 4 to 7. Version 4 has no `<automaton>` round the states.
pub(super) fn read_classic<'a>(
    source: &Source<'a>,
    structure: Element<'_, 'a>,
    listed: Option<Alphabet>,
) -> Result<Document> {
    let mut draft = Draft::new(source, None);
    let mut has_start = false;
    for element in structure.outermost("state") {
        let state =
            add_state(&mut draft, element, element.attribute("id"), element.attribute("name"))?;
        set_position(&mut draft, state, element);
        if let Some(mark) = element.child("initial") {
            if std::mem::replace(&mut has_start, true) {
                source.warn(mark.tag(), || {
                    let message = "several states are initial: all are kept, but JFLAP keeps one";
                    (message.into(), "for JFLAP, add a new start with λ-transitions to them".into())
                });
            }
            draft.add_start(state);
        }
        if element.child("final").is_some() {
            draft.accept(state);
        }
    }
    add_transitions(&mut draft, structure.outermost("transition"), "read", listed)?;
    draft.finish(Format::Jflap, HOW_TO_START)
}

/// Version 8, which keeps the coordinates outside the definition, somewhere under `root`.
pub(super) fn read_version_8<'a>(
    source: &Source<'a>,
    structure: Element<'_, 'a>,
    root: Element<'_, 'a>,
    listed: Option<Alphabet>,
) -> Result<Document> {
    let mut draft = Draft::new(source, None);
    let states = |kind| structure.part(kind).into_iter().flat_map(|part| part.outermost("state"));
    for element in states("state_set") {
        let field = |name| element.child(name).map(Element::trimmed_text);
        add_state(&mut draft, element, field("id"), field("name"))?;
    }
    // Where there is no start state, the element is there but empty.
    for element in states("start_state").filter(|element| !element.trimmed_text().is_empty()) {
        let state = referred(&draft, element)?;
        draft.add_start(state);
    }
    for element in states("final_states") {
        let state = referred(&draft, element)?;
        draft.accept(state);
    }
    for entry in root.outermost("state_point") {
        let state = entry.child("state").and_then(|id| draft.find(&id.trimmed_text()));
        if let (Some(state), Some(point)) = (state, entry.child("point")) {
            set_position(&mut draft, state, point);
        }
    }
    let transitions = structure.part("transition_set").into_iter().flat_map(Element::children);
    add_transitions(&mut draft, transitions, "input", listed)?;
    draft.finish(Format::Jflap, HOW_TO_START)
}

fn add_state<'a>(
    draft: &mut Draft<'_, 'a>,
    element: Element<'_, 'a>,
    id: Option<Cow<'a, str>>,
    name: Option<Cow<'a, str>>,
) -> Result<StateId> {
    let error = |message: String| draft.source.error(element.tag(), message).hint(RESAVE);
    let id = id.ok_or_else(|| error("this state has no id".into()))?;
    let id = id.trim();
    if draft.find(id).is_some() {
        return Err(error(format!("two states have the id {}", cite(id))));
    }
    let name = name.filter(|name| !name.is_empty()).unwrap_or_else(|| format!("q{id}").into());
    draft.add_keyed(id.to_owned().into(), name, element.tag())
}

fn set_position(draft: &mut Draft<'_, '_>, state: StateId, point: Element<'_, '_>) {
    if let (Some(x), Some(y)) = (point.child("x"), point.child("y")) {
        draft.set_position(state, &x.text(), &y.text(), 1.0);
    }
}

/// The state whose id an element holds, directly or in `<id>`.
fn referred(draft: &Draft<'_, '_>, element: Element<'_, '_>) -> Result<StateId> {
    let holder = element.child("id").unwrap_or(element);
    let id = holder.trimmed_text();
    let message = || format!("no state has the id {}", cite(&id));
    draft.find(&id).ok_or_else(|| draft.source.error(holder.content(), message()).hint(RESAVE))
}

fn add_transitions<'t, 'a: 't>(
    draft: &mut Draft<'_, 'a>,
    transitions: impl Iterator<Item = Element<'t, 'a>>,
    label_name: &str,
    listed: Option<Alphabet>,
) -> Result<()> {
    let mut labels = Labels::new(draft, listed)?;
    for transition in transitions {
        let end = |name: &str| {
            let message = || format!("this transition has no <{name}>");
            let missing = || draft.source.error(transition.tag(), message()).hint(RESAVE);
            referred(draft, transition.child(name).ok_or_else(missing)?)
        };
        let (from, to) = (end("from")?, end("to")?);
        match transition.child(label_name) {
            Some(label) => labels.add(draft, from, &label.text(), to, label.content())?,
            None => labels.add(draft, from, "", to, transition.tag())?,
        }
    }
    Ok(())
}
