//! Each edit in words.

use automata_conversions::repair::{AutomatonRepair, Change, Edit, Piece, RegexEdit};
use automata_core::Transition;

use crate::story::formula::formula;
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset;
use crate::wording::say;

pub(super) fn of_automaton(repair: &AutomatonRepair, edit: &Edit, telling: &Telling) -> Text {
    let nfa = &repair.repaired;
    let name = |state| typeset::state(nfa, state);
    let symbol = |t: &Transition| {
        t.label.symbol().map_or_else(|| telling.epsilon(), |id| telling.symbol(nfa, id))
    };
    let of_move = |id, t: &Transition| {
        say!(telling, id, from = name(t.from), to = name(t.to), symbol = symbol(t))
    };
    match edit {
        Edit::Redirect { old, to } => {
            say!(
                telling,
                "edit-redirect",
                from = name(old.from),
                symbol = symbol(old),
                to = name(*to),
                old = name(old.to)
            )
        }
        Edit::AddMove(added) => of_move("edit-add-move", added),
        Edit::RemoveMove(removed) => of_move("edit-remove-move", removed),
        Edit::Flip(state) => {
            say!(telling, "edit-flip", state = name(*state), accepting = nfa.is_accepting(*state))
        }
        Edit::MoveStart(state) => say!(
            telling,
            "edit-move-start",
            state = name(*state),
            old = name(repair.answer.starts()[0])
        ),
        Edit::AddState { state, accepting, moves } => {
            let each = moves
                .iter()
                .map(|t| say!(telling, "row-move", symbol = symbol(t), state = name(t.to)));
            say!(
                telling,
                "edit-add-state",
                state = name(*state),
                accepting = *accepting,
                count = moves.len(),
                moves = telling.listed(each)
            )
        }
    }
}

pub(super) fn of_regex(edit: &RegexEdit, telling: &Telling) -> Text {
    let (notation, (old, new)) = (&telling.style.notation, edit.parts());
    let name = |piece: Option<&Piece>| {
        let kind = match piece {
            None => return Text::default(),
            Some(Piece::Atom(atom)) => return formula(atom, notation),
            Some(Piece::Union) => "union",
            Some(Piece::Repeat { min: 0, max: None }) => "star",
            Some(Piece::Repeat { .. }) => "repeat",
            Some(Piece::EpsilonAlternative) => "empty",
        };
        say!(telling, "edit-piece", piece = kind)
    };
    let (change, piece, other) = match &edit.change {
        Change::Insert(piece) => ("insert", Some(piece), None),
        Change::Delete(piece) => ("delete", Some(piece), None),
        Change::Replace(piece, other) => ("replace", Some(piece), Some(other)),
        Change::Regroup => ("regroup", None, None),
    };
    let [old, new] = [old, new].map(|part| formula(&part, notation));
    say!(
        telling,
        "edit-regex",
        change = change,
        piece = name(piece),
        other = name(other),
        old = old,
        new = new
    )
}
