//! The answer's picture as edits are made in it.

use std::collections::BTreeSet;

use automata_conversions::repair::{AutomatonRepair, Edit};
use automata_core::{Nfa, NfaBuilder, StateId, Transition};

use crate::board::{Cue, Stage};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Mark;
use crate::typeset;

pub(super) struct Drawing<'a> {
    repair: &'a AutomatonRepair,
    moves: BTreeSet<Transition>,
    telling: &'a Telling,
}

impl<'a> Drawing<'a> {
    /// The answer as it was handed in, on a `canvas` that has room for its repair.
    pub(super) fn open(
        canvas: &Subject,
        repair: &'a AutomatonRepair,
        telling: &'a Telling,
    ) -> (Self, Stage) {
        let (mut stage, answer) = (Stage::empty(canvas), &repair.answer);
        for state in answer.states() {
            stage.cue(Cue::Show(state));
            stage.cue(Cue::Start(state, answer.is_start(state)));
            stage.cue(Cue::Accepting(state, answer.is_accepting(state)));
        }
        answer.transitions().for_each(|each| stage.cue(Cue::AddMove(each)));
        (Self { repair, moves: answer.transitions().collect(), telling }, stage)
    }

    /// Shows what these edits bring. The moves that they take away stay for now, marked as going.
    pub(super) fn make(&mut self, stage: &mut Stage, edits: &[Edit]) {
        let (answer, repaired) = (&self.repair.answer, &self.repair.repaired);
        for edit in edits {
            match *edit {
                Edit::Flip(state) => stage.cue(Cue::Accepting(state, repaired.is_accepting(state))),
                Edit::MoveStart(state) => {
                    stage.cue(Cue::Start(answer.starts()[0], false));
                    stage.cue(Cue::Start(state, true));
                }
                Edit::AddState { state, accepting, .. } => {
                    stage.cue(Cue::Show(state));
                    stage.cue(Cue::Start(state, false));
                    stage.cue(Cue::Accepting(state, accepting));
                }
                _ => {}
            }
            for each in gained(edit) {
                self.moves.insert(each);
                stage.cue(Cue::AddMove(each));
            }
            mark_result(stage, edit);
        }
        let going: Vec<Transition> = edits.iter().filter_map(lost).collect();
        let coming: Vec<Transition> = edits.iter().flat_map(gained).collect();
        for old in &going {
            if self.on_arrow(old.from, old.to).all(|each| going.contains(&each)) {
                stage.cue(Cue::MarkMove(*old, Mark::Reject));
                continue;
            }
            // The arrow stays for its other moves, so only its label is marked.
            let mark = |each| match (going.contains(&each), coming.contains(&each)) {
                (true, _) => Mark::Reject,
                (_, true) => Mark::New,
                _ => Mark::Plain,
            };
            let labels: Vec<_> =
                self.on_arrow(old.from, old.to).map(|each| (each.label, mark(each))).collect();
            stage.cue(Cue::Arrow(
                old.from,
                old.to,
                typeset::labels(
                    repaired.alphabet(),
                    &self.telling.classes,
                    &labels,
                    &self.telling.epsilon(),
                ),
            ));
        }
    }

    pub(super) fn clear_away(&mut self, stage: &mut Stage, edit: &Edit) {
        let Some(old) = lost(edit) else { return };
        self.moves.remove(&old);
        stage.cue(Cue::RemoveArrow(old.from, old.to));
        self.on_arrow(old.from, old.to).for_each(|each| stage.cue(Cue::AddMove(each)));
    }

    fn on_arrow(&self, from: StateId, to: StateId) -> impl Iterator<Item = Transition> {
        self.moves.iter().copied().filter(move |t| (t.from, t.to) == (from, to))
    }
}

/// An automaton with all that either the answer or its repair has, for the layout to make room for.
pub(super) fn both(repair: &AutomatonRepair) -> Nfa {
    let (old, new) = (&repair.answer, &repair.repaired);
    let mut builder = NfaBuilder::over(new.alphabet());
    new.states().for_each(|_| _ = builder.add_state());
    for nfa in [old, new] {
        nfa.accepting().for_each(|state| builder.set_accepting(state, true));
        nfa.starts().iter().for_each(|&state| builder.add_start(state));
        nfa.transitions().for_each(|t| builder.add_move(t.from, t.label, t.to));
    }
    builder.build(new.names().clone())
}

fn lost(edit: &Edit) -> Option<Transition> {
    match *edit {
        Edit::Redirect { old, .. } | Edit::RemoveMove(old) => Some(old),
        _ => None,
    }
}

fn gained(edit: &Edit) -> Vec<Transition> {
    match *edit {
        Edit::Redirect { old, to } => vec![Transition { to, ..old }],
        Edit::AddMove(new) => vec![new],
        Edit::AddState { ref moves, .. } => moves.clone(),
        _ => Vec::new(),
    }
}

pub(super) fn mark_result(stage: &mut Stage, edit: &Edit) {
    stage.mark_moves(gained(edit), Mark::New);
    if let Edit::Flip(state) | Edit::MoveStart(state) | Edit::AddState { state, .. } = *edit {
        stage.mark([state], Mark::New);
    }
}
