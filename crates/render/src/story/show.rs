//! An automaton as it is.

use std::collections::BTreeMap;

use automata_core::{LimitError, StateId};
use automata_regex_syntax::Regex;

use super::formula::formula;
use super::proof::{OnBoxes, schematic};
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::transitions;
use crate::wording::say;

/// One frame, which shows the automaton and says what its parts are. A worksheet asks for its table.
pub fn shown(subject: &Subject, telling: &Telling) -> Result<Storyboard, LimitError> {
    if telling.schematic {
        let states: Vec<StateId> = subject.nfa().states().collect();
        return schematic(OnBoxes::Show, &[(subject, &states)], subject, telling);
    }
    if let Some((written, regexes)) = subject.generalised().filter(|_| !telling.blank) {
        let mut board = Board::new(telling);
        board.stage(say!(telling, "gnfa"), Role::Main, with_regexes(&written, regexes, telling));
        board.frame(say!(telling, "show-generalised"))?;
        return Ok(board.finish(say!(telling, "gnfa"), subject.clone(), Finale::LastFrame));
    }
    let (nfa, mut board) = (subject.nfa(), Board::new(telling));
    board.stage(telling.kind(nfa), Role::Main, Stage::whole(subject));
    if telling.blank {
        board.table(say!(telling, "transition-table"), transitions::table(nfa, telling));
    }
    let accepting: Vec<StateId> = nfa.accepting().collect();
    board.frame(say!(
        telling,
        "show",
        deterministic = nfa.is_deterministic(),
        count = nfa.state_count(),
        alphabet = telling.alphabet(nfa),
        starting = nfa.starts().len(),
        starts = telling.states(nfa, nfa.starts()),
        accepting = accepting.len(),
        accepts = telling.states(nfa, &accepting)
    ))?;
    let title = if telling.blank { say!(telling, "transition-table") } else { telling.kind(nfa) };
    Ok(board.finish(title, subject.clone(), Finale::Automaton))
}

/// A generalised NFA, each of whose symbols stands for the regex at its index.
fn with_regexes(written: &Subject, regexes: &[Regex], telling: &Telling) -> Stage {
    let mut arrows: BTreeMap<(StateId, StateId), Vec<Regex>> = BTreeMap::new();
    let (words, empty): (Vec<_>, Vec<_>) =
        written.nfa().transitions().partition(|each| !each.label.is_epsilon());
    for each in words.into_iter().chain(empty) {
        let regex =
            each.label.symbol().map_or_else(Regex::epsilon, |id| regexes[id.index()].clone());
        arrows.entry((each.from, each.to)).or_default().push(regex);
    }
    let mut stage = Stage::whole(written);
    for ((from, to), parallel) in arrows {
        stage.cue(Cue::Arrow(from, to, formula(&Regex::union(parallel), &telling.style.notation)));
    }
    stage
}
