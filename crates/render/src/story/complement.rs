//! The complement: determinise, complete, flip.

use automata_conversions::Trace;
use automata_conversions::complement::{Step, complement};
use automata_core::{Dfa, LimitError};

use super::prepare::Prepared;
use super::proof::{OnBoxes, schematic};
use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Mark;
use crate::wording::say;

/// The complement.
#[derive(Clone, Debug)]
pub struct Complement {
    source: Subject,
}

impl Complement {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Complement {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        complement(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(&self.source, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

pub(super) fn tell(
    source: &Subject,
    result: &Dfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let stages = steps
        .iter()
        .filter_map(|step| if let Step::Prepare(stage) = step { Some(stage) } else { None });
    let mut prepared = Prepared::new(source, stages);
    let (nfa, dfa) = (source.nfa(), result.as_nfa());
    prepared.subject = prepared.subject.recast(dfa.clone());
    if telling.schematic {
        let (result, states) = (&prepared.subject, Vec::from_iter(dfa.states()));
        return schematic(OnBoxes::Complement, &[(result, &states)], result, telling);
    }
    let mut board = Board::new(telling);
    board.stage(
        say!(telling, "machine-for-language", kind = telling.kind(nfa)),
        Role::Side,
        Stage::whole(source),
    );
    let stage =
        board.stage(say!(telling, "complement-panel"), Role::Main, Stage::empty(&prepared.subject));
    dfa.states()
        .for_each(|state| board[stage].cue(Cue::Accepting(state, !dfa.is_accepting(state))));

    let opening =
        if telling.is_brief() { "complement-opening-brief" } else { "complement-opening" };
    board.frame(say!(telling, opening, alphabet = telling.alphabet(dfa)))?;
    prepared.reveal(&mut board[stage]);
    if !prepared.was_determinized() && !telling.is_brief() {
        board.frame(say!(telling, "complement-copy"))?;
    }
    prepared.tell(&mut board, stage, None)?;
    for state in dfa.states() {
        board[stage].cue(Cue::Accepting(state, dfa.is_accepting(state)));
        board[stage].mark([state], if dfa.is_accepting(state) { Mark::New } else { Mark::Source });
    }
    if telling.is_brief() {
        board.frame(say!(telling, "complement-brief"))?;
    } else {
        board.frame(say!(telling, "complement-flip"))?;
        board.frame(say!(telling, "complement-closing"))?;
    }
    Ok(board.finish(say!(telling, "complement-title"), prepared.subject, Finale::Automaton))
}
