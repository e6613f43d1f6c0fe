//! The product: both operands beside the DFA of their pairs.

use automata_conversions::Side;
use automata_conversions::product::{Operation, Pair, Step};
use automata_core::{Dfa, LimitError, StateId, SymbolId, Transition};

use super::phrase::{agree, count, say};
use super::prepare::Prepared;
use super::{Style, transitions};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// A frame for each pair and symbol, with the two moves that it is made from.
pub fn product(
    operands: [&Subject; 2],
    operation: Operation,
    result: &Dfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let Some(Step::Accepting { pairs }) = steps.last() else {
        panic!("the steps are not those of a whole construction");
    };
    let dfa = result.as_nfa();
    let subject = Subject::new(dfa.clone());
    let (title, sign) = match operation {
        Operation::Union => ("Union by the product", "∪"),
        Operation::Intersection => ("Intersection", "∩"),
        Operation::Difference => ("Difference", "−"),
    };
    let language = say!("$L({}) {} L({})$", machine(0), Text::maths(sign), machine(1));

    let mut board = style.board();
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
    let stage = board.stage(say!("Product"), Role::Main, Stage::empty(&subject));
    board.frame(say!(
        "For {} we run both automata at once: a state of the product is a pair, with a state of each.",
        language
    ))?;
    for (index, (prepared, stage)) in operands.iter().enumerate() {
        prepared.tell(&mut board, *stage, &machine(index))?;
    }

    let mut story = Story { board, operands, stage, subject: &subject, pairs };
    for step in steps {
        let caption = match *step {
            Step::Start { .. } => story.start(result.start()),
            Step::Move { from, symbol, to, is_new } => story.step(from, symbol, to, is_new),
            Step::Accepting { .. } => story.accepting(operation),
            _ => continue,
        };
        story.board.frame(caption)?;
    }
    let stuck = if result.is_complete() { "" } else { " Where either is stuck, it has no move." };
    let mut board = story.board;
    board.frame(say!(
        "The product has {} and accepts {}.{}",
        count(pairs.len(), "reachable pair"),
        language,
        stuck
    ))?;
    Ok(board.finish(say!("{}", title), subject, Finale::Automaton))
}

/// M₁ or M₂. Letters alone would be confused with the names of subsets.
pub(super) fn machine(index: usize) -> Text {
    Text::variable("M") + typeset::lowered(&(index + 1).to_string())
}

struct Story<'a> {
    board: Board,
    operands: [(Prepared<'a>, StageId); 2],
    stage: StageId,
    subject: &'a Subject,
    pairs: &'a [Pair],
}

impl Story<'_> {
    fn start(&mut self, state: StateId) -> Text {
        self.add_state(state);
        for ((_, stage), member) in self.operands.iter().zip(self.members(state)) {
            self.board[*stage].mark([member], Mark::New);
        }
        say!("The product starts in {}, the pair of the two start states.", self.name(state))
    }

    fn step(&mut self, from: StateId, symbol: SymbolId, to: StateId, is_new: bool) -> Text {
        let label = symbol.into();
        self.board[self.stage].mark([from], Mark::Source);
        if is_new {
            self.add_state(to);
        }
        self.board[self.stage].add_moves([Transition { from, label, to }]);
        let [first, second] = [0, 1].map(|side| {
            let (prepared, stage) = &self.operands[side];
            let (from, to) = (self.members(from)[side], self.members(to)[side]);
            self.board[*stage].mark([from], Mark::Source);
            self.board[*stage].mark([to], Mark::New);
            self.board[*stage].mark_moves([Transition { from, label, to }], Mark::New);
            let [old, new] = [from, to].map(|state| typeset::state(prepared.subject.nfa(), state));
            match from == to {
                true => say!("{} stays in {}", machine(side), old),
                false => say!("{} goes from {} to {}", machine(side), old, new),
            }
        });
        let letter = transitions::symbol(self.subject.nfa(), symbol);
        let news = if is_new { ": a new pair" } else { "" };
        say!(
            "$δ({}, {}) = {}${}. On {}, {} and {}.",
            self.name(from),
            letter,
            self.name(to),
            news,
            letter,
            first,
            second
        )
    }

    fn accepting(&mut self, operation: Operation) -> Text {
        let dfa = self.subject.nfa();
        let accepting: Vec<StateId> = dfa.accepting().collect();
        accepting.iter().for_each(|&state| self.board[self.stage].cue(Cue::Accepting(state, true)));
        self.board[self.stage].mark(dfa.accepting(), Mark::New);
        for (prepared, stage) in &self.operands {
            self.board[*stage].mark(prepared.subject.nfa().accepting(), Mark::Source);
        }
        let rule = match operation {
            Operation::Union => "either of its states accepts",
            Operation::Intersection => "both of its states accept",
            Operation::Difference => "its first state accepts and its second does not",
        };
        let outcome = match accepting.len() {
            0 => say!("No reachable pair does"),
            n @ 1..=5 => {
                say!("So {} {}", typeset::states(dfa, &accepting), agree(n, "accepts", "accept"))
            }
            n => say!("So {} pairs accept", n),
        };
        say!("A pair accepts if {}. {}.", rule, outcome)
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
        typeset::state(self.subject.nfa(), state)
    }
}
