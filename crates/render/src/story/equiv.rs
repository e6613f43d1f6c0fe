//! Equivalence: the word that tells two automata apart, running on both.

use automata_conversions::Side;
use automata_conversions::Trace;
use automata_conversions::equiv::{Witness, distinguish};
use automata_conversions::run::run;
use automata_core::{LimitError, StateId};

use super::run::{Runner, arrival};
use super::word::Word;
use super::worked::Construction;
use crate::board::{Board, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Text;
use crate::typeset::{self, machine};
use crate::wording::say;

/// Comparing two languages.
#[derive(Clone, Debug)]
pub struct Equivalence {
    operands: [Subject; 2],
}

impl Equivalence {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Equivalence {
    type Step = ();
    type Made = Option<Witness>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        distinguish(self.operands[0].nfa(), self.operands[1].nfa(), trace.limits())
    }

    fn tell(
        &self,
        made: &Self::Made,
        _: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(self.operands.each_ref(), made.as_ref(), telling)
    }
}

pub(super) fn tell(
    operands: [&Subject; 2],
    witness: Option<&Witness>,
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let mut board = Board::new(telling);
    let stages =
        [0, 1].map(|side| board.stage(machine(side), Role::Main, Stage::whole(operands[side])));
    match witness.filter(|_| !telling.blank) {
        Some(witness) => run_both(&mut board, stages, operands, witness, telling)?,
        None => {
            board.banner =
                say!(telling, if telling.blank { "equiv-question" } else { "equiv-equal-banner" });
            board.frame(say!(telling, "equiv-equal"))?;
        }
    }
    Ok(board.finish(say!(telling, "equiv-title"), operands[0].clone(), Finale::LastFrame))
}

fn run_both(
    board: &mut Board,
    stages: [StageId; 2],
    operands: [&Subject; 2],
    witness: &Witness,
    telling: &Telling,
) -> Result<(), LimitError> {
    let word = Word::new(&witness.word, telling);
    let mut traces = [(); 2].map(|()| Trace::recording(telling.limits()));
    for (operand, trace) in operands.iter().zip(&mut traces) {
        run(operand.nfa(), &witness.word, trace)?;
    }
    let runners = operands.map(|operand| Runner::new(operand.nfa(), telling));
    if telling.is_brief() {
        let mut trail = |side: usize| {
            say!(
                telling,
                "about-machine",
                machine = machine(side),
                text = runners[side].trail(&mut board[stages[side]], traces[side].steps())
            )
        };
        board.notes = vec![trail(0), trail(1)];
    }
    let mut active: [&[StateId]; 2] = [&[], &[]];
    // A run that is stuck has no more steps until its verdict.
    let mut tell = |board: &mut Board, index: Option<usize>| -> [Text; 2] {
        [0, 1].map(|side| {
            let (verdict, steps) = traces[side].steps().split_last().expect("a run has a verdict");
            let Some(step) = index.map_or(Some(verdict), |index| steps.get(index)) else {
                return say!(telling, "does-stay-stuck");
            };
            let before = active[side];
            Runner::draw(&mut board[stages[side]], before, step);
            active[side] = arrival(step).map_or(before, |arrival| &arrival.closure);
            runners[side].does(before, step)
        })
    };
    if !telling.is_brief() {
        board.banner = word.with_cursor(0);
        let [first, second] = tell(board, Some(0));
        board.frame(say!(
            telling,
            "equiv-start",
            word = word.text(),
            first = first,
            second = second
        ))?;
        for (index, symbol) in witness.word.iter().enumerate() {
            board.banner = word.with_cursor(index + 1);
            let [first, second] = tell(board, Some(index + 1));
            board.frame(say!(
                telling,
                "equiv-read",
                symbol = typeset::symbol(symbol),
                first = first,
                second = second
            ))?;
        }
    }
    let [first, second] = tell(board, None);
    let accepts = usize::from(witness.accepted_by == Side::Second);
    board.banner = say!(
        telling,
        "equiv-differ-banner",
        word = word.text(),
        yes = machine(accepts),
        no = machine(1 - accepts)
    );
    board.frame(say!(telling, "equiv-differ", first = first, second = second))
}
