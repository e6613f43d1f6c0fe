//! The shuffle: both operands beside the NFA of their pairs.

use automata_conversions::shuffle::{Step, shuffle};
use automata_conversions::{Side, Trace};
use automata_core::{LimitError, Nfa, StateId, Transition};

use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::Mark;
use crate::typeset;
use crate::wording::say;

/// The shuffle: a frame for each move of either side.
#[derive(Clone, Debug)]
pub struct Shuffle {
    operands: [Subject; 2],
}

impl Shuffle {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Shuffle {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
        shuffle(self.operands[0].nfa(), self.operands[1].nfa(), trace)
    }

    fn tell(
        &self,
        made: &Nfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell_shuffle(&self.operands, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        &mut self.operands
    }
}

fn tell_shuffle(
    operands: &[Subject; 2],
    made: &Nfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Pairs(pairs)) = steps.last() else {
        panic!("the steps are not those of a whole construction");
    };
    let members = |state: StateId| <[StateId; 2]>::from(pairs[state.index()]);
    let name = |state| typeset::state(made, state);
    let operands =
        operands.each_ref().map(|own| own.extended(own.nfa().clone().widened(made.alphabet())));
    let subject = Subject::new(made.clone());
    let title = say!(telling, "shuffle-title");
    let mut board = Board::new(telling);
    let sides = [0, 1]
        .map(|side| board.stage(typeset::machine(side), Role::Side, Stage::whole(&operands[side])));
    let stage = board.stage(title.clone(), Role::Main, Stage::empty(&subject));
    let add = |board: &mut Board, state| {
        board[stage].add([state]);
        board[stage].cue(Cue::Accepting(state, false));
    };
    made.starts().iter().for_each(|&start| add(&mut board, start));
    board.frame(say!(telling, "shuffle-begin"))?;

    let moves: Vec<(usize, Transition)> = (steps.iter())
        .filter_map(|step| match *step {
            Step::Move { side, arrow } => Some((usize::from(side == Side::Second), arrow)),
            _ => None,
        })
        .collect();
    let mut known = made.starts().len();
    for group in moves.chunk_by(|a, b| telling.is_brief() && a.1.from == b.1.from) {
        let (side, Transition { from, label, to }) = group[0];
        let is_new = to.index() == known;
        board[stage].mark([from], Mark::Source);
        sides
            .iter()
            .zip(members(from))
            .for_each(|(&own, state)| board[own].mark([state], Mark::Source));
        for &(side, arrow @ Transition { from, label, to }) in group {
            if to.index() == known {
                add(&mut board, to);
                known += 1;
            }
            board[stage].add_moves([arrow]);
            let own = Transition { from: members(from)[side], label, to: members(to)[side] };
            board[sides[side]].mark_moves([own], Mark::New);
        }
        board.frame(if telling.is_brief() {
            say!(telling, "shuffle-row", from = name(from))
        } else {
            let symbol =
                label.symbol().map_or(telling.epsilon(), |symbol| telling.symbol(made, symbol));
            let [old, new] =
                [from, to].map(|pair| typeset::state(operands[side].nfa(), members(pair)[side]));
            let machine = typeset::machine(side);
            say!(
                telling,
                "shuffle-move",
                symbol = symbol,
                machine = machine,
                old = old,
                new = new,
                from = name(from),
                to = name(to),
                fresh = is_new
            )
        })?;
    }
    made.accepting().for_each(|state| board[stage].cue(Cue::Accepting(state, true)));
    board[stage].mark(made.accepting(), Mark::New);
    sides
        .iter()
        .zip(&operands)
        .for_each(|(&own, operand)| board[own].mark(operand.nfa().accepting(), Mark::Source));
    board.frame(say!(telling, "shuffle-accepting"))?;
    board.frame(say!(telling, "shuffle-done", count = pairs.len()))?;
    Ok(board.finish(title, subject, Finale::Automaton))
}
