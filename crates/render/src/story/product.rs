//! The product: both operands beside the DFA of their pairs, which is a lattice.

use automata_conversions::Side;
use automata_conversions::Trace;
use automata_conversions::product::{Operation, Pair, Step, product};
use automata_core::{Dfa, LimitError, Nfa, StateId, SymbolId, Transition};

use super::prepare::Prepared;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset::{self, machine};
use crate::wording::say;

/// The product.
#[derive(Clone, Debug)]
pub struct Product {
    operands: [Subject; 2],
    operation: Operation,
}

impl Product {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2], operation: Operation) -> Self {
        Self { operands, operation }
    }
}

impl Construction for Product {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        product(self.operands[0].nfa(), self.operands[1].nfa(), self.operation, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell(self.operands.each_ref(), self.operation, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        &mut self.operands
    }
}

pub(super) fn tell(
    operands: [&Subject; 2],
    operation: Operation,
    result: &Dfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Accepting { pairs }) = steps.last() else {
        panic!("the steps are not those of a whole construction")
    };
    let (dfa, mut board) = (result.as_nfa(), Board::new(telling));
    let (name, sign) = match operation {
        Operation::Union => ("union", "∪"),
        Operation::Intersection => ("intersection", "∩"),
        Operation::Difference => ("difference", "−"),
    };
    let language = say!(telling, "product-language", sign = Text::maths(sign));
    let operands = [Side::First, Side::Second].map(|side| {
        let index = usize::from(side == Side::Second);
        let widened = operands[index].nfa().clone().widened(dfa.alphabet());
        let stages = steps.iter().filter_map(|step| match step {
            Step::Prepare(own, stage) if *own == side => Some(stage),
            _ => None,
        });
        let prepared = Prepared::new(&operands[index].extended(widened), stages);
        let stage = board.stage(machine(index), Role::Side, Stage::empty(&prepared.subject));
        prepared.reveal(&mut board[stage]);
        (prepared, stage)
    });
    let subject = Subject::new(dfa.clone()).with_pins(lattice(dfa, pairs));
    let stage = board.stage(say!(telling, "product-panel"), Role::Main, Stage::empty(&subject));
    let opening = say!(telling, "product-opening", language = &language);
    if !telling.is_brief() {
        board.frame(opening.clone())?;
    }
    for (index, (prepared, stage)) in operands.iter().enumerate() {
        prepared.tell(&mut board, *stage, Some(&machine(index)))?;
    }

    let mut story = Story { board, telling, operands, stage, dfa, pairs };
    let closing = say!(
        telling,
        "product-closing",
        count = pairs.len(),
        language = language,
        complete = result.is_complete()
    );
    let mut row: Vec<Text> = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let caption = match *step {
            Step::Prepare(..) => continue,
            Step::Start { .. } if telling.is_brief() => {
                story.start(result.start());
                opening.clone()
            }
            Step::Start { .. } => story.start(result.start()),
            Step::Move { from, symbol, to, is_new } if telling.is_brief() => {
                story.draw(from, symbol, to, is_new);
                row.push(say!(
                    telling,
                    "row-move",
                    symbol = telling.symbol(dfa, symbol),
                    state = story.name(to)
                ));
                if matches!(steps[index + 1], Step::Move { from: next, .. } if next == from) {
                    continue;
                }
                say!(
                    telling,
                    "product-row",
                    state = story.name(from),
                    moves = telling.listed(row.drain(..))
                )
            }
            Step::Move { from, symbol, to, is_new } => story.step(from, symbol, to, is_new),
            Step::Accepting { .. } => story.accepting(name),
            ref other => untold(other),
        };
        story.board.frame(caption)?;
    }
    if !telling.is_brief() {
        story.board.frame(closing)?;
    }
    Ok(story.board.finish(
        say!(telling, "product-title", operation = name),
        subject,
        Finale::Automaton,
    ))
}

/// A cell for each pair, with the operand that has more states across. There are none if most cells
/// would stay empty, or if it is just a row.
fn lattice(dfa: &Nfa, pairs: &[Pair]) -> Vec<(StateId, [f64; 2])> {
    let sides: [Vec<StateId>; 2] =
        [pairs.iter().map(|pair| pair.0).collect(), pairs.iter().map(|pair| pair.1).collect()];
    // A state's rank is when it is first met, so that the start is at the top left.
    let mut ranks = sides.map(|states| {
        let mut met: Vec<StateId> = Vec::new();
        let mut rank = |state: &StateId| {
            met.iter().position(|known| known == state).unwrap_or_else(|| {
                met.push(*state);
                met.len() - 1
            })
        };
        let ranks: Vec<usize> = states.iter().map(&mut rank).collect();
        (met.len(), ranks)
    });
    ranks.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
    let [(columns, across), (rows, down)] = ranks;
    if rows < 2 || columns > 8 || columns * rows > 3 * pairs.len() / 2 + 1 {
        return Vec::new();
    }
    dfa.states()
        .map(|state| (state, [across[state.index()] as f64, down[state.index()] as f64]))
        .collect()
}

struct Story<'a> {
    board: Board,
    telling: &'a Telling,
    operands: [(Prepared<'a>, StageId); 2],
    stage: StageId,
    dfa: &'a Nfa,
    pairs: &'a [Pair],
}

impl Story<'_> {
    fn start(&mut self, state: StateId) -> Text {
        self.add_state(state);
        for ((_, stage), member) in self.operands.iter().zip(self.members(state)) {
            self.board[*stage].mark([member], Mark::New);
        }
        say!(self.telling, "product-start", state = self.name(state))
    }

    fn draw(&mut self, from: StateId, symbol: SymbolId, to: StateId, is_new: bool) {
        self.board[self.stage].mark([from], Mark::Source);
        if is_new {
            self.add_state(to);
        }
        self.board[self.stage].add_moves([Transition { from, label: symbol.into(), to }]);
        for side in 0..2 {
            let (stage, from, to) =
                (self.operands[side].1, self.members(from)[side], self.members(to)[side]);
            self.board[stage].mark([from], Mark::Source);
            self.board[stage]
                .mark_moves([Transition { from, label: symbol.into(), to }], Mark::New);
        }
    }

    fn step(&mut self, from: StateId, symbol: SymbolId, to: StateId, is_new: bool) -> Text {
        self.draw(from, symbol, to, is_new);
        let telling = self.telling;
        let [first, second] = [0, 1].map(|side| {
            let (prepared, stage) = &self.operands[side];
            let (from, to) = (self.members(from)[side], self.members(to)[side]);
            self.board[*stage].mark_reached(&[from], &[to]);
            let [old, new] = [from, to].map(|state| typeset::state(prepared.subject.nfa(), state));
            say!(
                telling,
                if from == to { "does-stay" } else { "does-go" },
                one = true,
                from = old,
                to = new
            )
        });
        let letter = telling.symbol(self.dfa, symbol);
        let formula = typeset::equation(
            say!(telling, "move-of-result", state = self.name(from), symbol = &letter),
            &self.name(to),
        );
        sentences([
            say!(telling, "product-move", formula = formula, new = is_new),
            say!(telling, "product-both", symbol = letter, first = first, second = second),
        ])
    }

    fn accepting(&mut self, operation: &'static str) -> Text {
        let accepting: Vec<StateId> = self.dfa.accepting().collect();
        accepting.iter().for_each(|&state| self.board[self.stage].cue(Cue::Accepting(state, true)));
        self.board[self.stage].mark(self.dfa.accepting(), Mark::New);
        for (prepared, stage) in &self.operands {
            self.board[*stage].mark(prepared.subject.nfa().accepting(), Mark::Source);
        }
        sentences([
            say!(self.telling, "product-accepting", operation = operation),
            self.telling.so_accept(self.dfa, &accepting),
        ])
    }

    fn add_state(&mut self, state: StateId) {
        self.board[self.stage].add([state]);
        self.board[self.stage].cue(Cue::Accepting(state, false));
    }

    /// A pair's states in the pictures of the operands.
    fn members(&self, state: StateId) -> [StateId; 2] {
        let (first, second) = self.pairs[state.index()];
        [self.operands[0].0.state(first), self.operands[1].0.state(second)]
    }

    fn name(&self, state: StateId) -> Text {
        typeset::state(self.dfa, state)
    }
}
