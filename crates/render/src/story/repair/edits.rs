//! Each edit in words.

use automata_conversions::repair::{AutomatonRepair, Change, Edit, Piece, RegexEdit};
use automata_core::{Nfa, Transition};

use crate::story::formula::{formula, union};
use crate::story::phrase::say;
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset;

pub(super) fn of_automaton(repair: &AutomatonRepair, edit: &Edit, style: &Telling) -> Text {
    let nfa = &repair.repaired;
    let name = |state| typeset::state(nfa, state);
    let label = |t: &Transition| label(nfa, t, style);
    match edit {
        Edit::Redirect { old, to } => say!(
            "From {}, let {} lead to {} instead of {}.",
            name(old.from),
            label(old),
            name(*to),
            name(old.to)
        ),
        Edit::AddMove(t) => {
            say!("Add a move from {} to {} on {}.", name(t.from), name(t.to), label(t))
        }
        Edit::RemoveMove(t) => {
            say!("Remove the move from {} to {} on {}.", name(t.from), name(t.to), label(t))
        }
        Edit::Flip(state) if nfa.is_accepting(*state) => say!("Make {} accept.", name(*state)),
        Edit::Flip(state) => say!("Make {} reject.", name(*state)),
        Edit::MoveStart(state) => {
            say!("Start in {} instead of {}.", name(*state), name(repair.answer.starts()[0]))
        }
        Edit::AddState { state, accepting, moves } => {
            let kind = if *accepting { "an accepting state" } else { "a state" };
            let moves = moves.iter().map(|t| say!("on {} to {}", label(t), name(t.to)));
            match moves.len() {
                0 => say!("Add {} {}.", kind, name(*state)),
                _ => say!(
                    "Add {} {}, which goes {}.",
                    kind,
                    name(*state),
                    Telling::default().listed(moves)
                ),
            }
        }
    }
}

fn label(nfa: &Nfa, t: &Transition, style: &Telling) -> Text {
    t.label.symbol().map_or_else(|| style.epsilon(), |id| typeset::symbol(nfa.alphabet().name(id)))
}

pub(super) fn of_regex(edit: &RegexEdit, style: &Telling) -> Text {
    let (old, new) = edit.parts();
    let [old, new] = [old, new].map(|part| formula(&part, &style.style.notation));
    let piece = |piece: &Piece| match piece {
        Piece::Atom(atom) => formula(atom, &style.style.notation),
        Piece::Union => union(style.style.notation.union.as_str()),
        Piece::Repeat { min: 0, max: None } => say!("a star"),
        Piece::Repeat { .. } => say!("a repetition"),
        Piece::EpsilonAlternative => say!("the alternative {}", style.epsilon()),
    };
    match &edit.change {
        Change::Insert(new_piece) => say!("Insert {}: {} becomes {}.", piece(new_piece), old, new),
        Change::Delete(old_piece) => say!("Delete {}: {} becomes {}.", piece(old_piece), old, new),
        Change::Replace(..) => say!("Replace {} by {}.", old, new),
        Change::Regroup => say!("Change the parentheses: {} becomes {}.", old, new),
    }
}
