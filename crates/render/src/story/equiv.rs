//! Equivalence: the word that tells two automata apart, running on both.

use automata_conversions::equiv::Witness;
use automata_conversions::run::{Step, run};
use automata_conversions::{Side, Trace};
use automata_core::{LimitError, StateId};

use super::Style;
use super::phrase::say;
use super::product::machine;
use super::run::{Runner, Word};
use crate::board::{Board, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::text::Text;
use crate::typeset;

/// Both automata; and if a `witness` tells them apart, its run on each.
pub fn equiv(
    operands: [&Subject; 2],
    witness: Option<&Witness>,
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let mut board = style.board();
    let stages =
        [0, 1].map(|side| board.stage(machine(side), Role::Main, Stage::whole(operands[side])));
    match witness {
        Some(witness) => run_both(&mut board, stages, operands, witness, style)?,
        None => {
            board.banner = say!("$L({}) = L({})$", machine(0), machine(1));
            board.frame(say!(
                "The automata are equivalent: wherever a word takes the two of them, both accept \
                 or both reject."
            ))?;
        }
    }
    Ok(board.finish(say!("Equivalence"), operands[0].clone(), Finale::LastFrame))
}

fn run_both(
    board: &mut Board,
    stages: [StageId; 2],
    operands: [&Subject; 2],
    witness: &Witness,
    style: &Style,
) -> Result<(), LimitError> {
    let word = Word::new(&witness.word, style);
    let mut traces = [Trace::recording(style.limits), Trace::recording(style.limits)];
    for (operand, trace) in operands.iter().zip(&mut traces) {
        run(operand.nfa(), &witness.word, trace)?;
    }
    let runners = operands.map(|operand| Runner::new(operand.nfa(), style));
    let mut active: [&[StateId]; 2] = [&[], &[]];
    // A run that is stuck has no more steps until its verdict.
    let mut tell = |board: &mut Board, index: Option<usize>| -> [Text; 2] {
        [0, 1].map(|side| {
            let (verdict, steps) = traces[side].steps().split_last().expect("a run has a verdict");
            let Some(step) = index.map_or(Some(verdict), |index| steps.get(index)) else {
                return say!("{} is still stuck", machine(side));
            };
            let (runner, before) = (&runners[side], active[side]);
            Runner::draw(&mut board[stages[side]], before, step);
            let predicate = match step {
                Step::Start(arrival) => runner.start(arrival),
                Step::Read { arrival, .. } => runner.read(before, arrival),
                Step::Verdict { active, accepting } => runner.end(active, accepting),
                _ => Text::default(),
            };
            if let Step::Start(arrival) | Step::Read { arrival, .. } = step {
                active[side] = &arrival.closure;
            }
            say!("{} {}", machine(side), predicate)
        })
    };

    board.banner = word.with_cursor(0);
    let [first, second] = tell(board, Some(0));
    board.frame(say!(
        "The shortest word that tells them apart is {}. {}; {}.",
        word.text(),
        first,
        second
    ))?;
    for (index, symbol) in witness.word.iter().enumerate() {
        board.banner = word.with_cursor(index + 1);
        let [first, second] = tell(board, Some(index + 1));
        board.frame(say!("Read {}: {}; {}.", typeset::symbol(symbol), first, second))?;
    }
    let [first, second] = tell(board, None);
    let accepts = usize::from(witness.accepted_by == Side::Second);
    let (yes, no) = (machine(accepts), machine(1 - accepts));
    board.banner = say!("${} ∈ L({})$ but ${} ∉ L({})$", word.text(), yes, word.text(), no);
    board.frame(say!("{}; {}. So they are not equivalent.", first, second))
}
