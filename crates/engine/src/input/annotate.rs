//! Putting a file's `note` and `group` lines on its automaton.

use std::path::Path;

use automata_core::StateId;
use automata_diagnostic::{Place, Result};
use automata_formats::{Group, Located, Note};
use automata_render::Subject;

use crate::language::state_named;

/// The states of a regex or a `from:` line are known only now, so a name may still be wrong.
pub(super) fn annotated(
    subject: Subject,
    notes: &[Located<Note>],
    groups: &[Located<Group>],
    path: &Path,
) -> Result<Subject> {
    let state = |name: &str, place: &Place| {
        state_named(subject.nfa(), name).map_err(|error| error.on_line(path, place))
    };
    let notes =
        notes.iter().map(|note| Ok((state(&note.value.state, &note.place)?, &note.value.text)));
    let mut annotated = subject.clone().with_notes(notes.collect::<Result<Vec<_>>>()?);
    for Located { value: group, place, .. } in groups {
        let states: Vec<StateId> =
            group.states.iter().map(|name| state(name, place)).collect::<Result<_>>()?;
        annotated = annotated.with_group(&group.label, states);
    }
    Ok(annotated)
}
