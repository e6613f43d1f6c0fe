//! Union, concatenation, star and power: the operands keep their look, and ε-moves glue them.

use automata_conversions::Trace;
use automata_conversions::combine::{Operand, Step, concat, power, star, union};
use automata_core::{LimitError, Nfa, StateId};

use super::proof::{OnBoxes, schematic};
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Union with a new start state.
#[derive(Clone, Debug)]
pub struct Union {
    operands: [Subject; 2],
}

impl Union {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Union {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        union(self.operands[0].nfa(), self.operands[1].nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        Recipe::Union.tell(&self.operands.each_ref(), made, steps, telling)
    }
}

/// Concatenation.
#[derive(Clone, Debug)]
pub struct Concat {
    operands: [Subject; 2],
}

impl Concat {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Concat {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        concat(self.operands[0].nfa(), self.operands[1].nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        Recipe::Concat.tell(&self.operands.each_ref(), made, steps, telling)
    }
}

/// Star.
#[derive(Clone, Debug)]
pub struct Star {
    source: Subject,
}

impl Star {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Star {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        star(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        Recipe::Star.tell(&[&self.source], made, steps, telling)
    }
}

/// A power.
#[derive(Clone, Debug)]
pub struct Power {
    source: Subject,
    exponent: usize,
}

impl Power {
    /// The construction on these operands.
    pub fn new(source: Subject, exponent: usize) -> Self {
        Self { source, exponent }
    }
}

impl Construction for Power {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        power(self.source.nfa(), self.exponent, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        Recipe::Power.tell(&[&self.source], made, steps, telling)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Recipe {
    Union,
    Concat,
    Star,
    Power,
}

impl Recipe {
    /// A power has one operand, however many copies it takes.
    pub(super) fn tell(
        self,
        operands: &[&Subject],
        result: &Nfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let copies = copies(steps);
        let operands: Vec<&Subject> = operands.iter().copied().cycle().take(copies.len()).collect();
        let parts: Vec<(&Subject, &[StateId])> = operands
            .iter()
            .zip(copies)
            .map(|(&operand, copy)| (operand, &copy.states[..]))
            .collect();
        let plain = Subject::structured(result.clone(), self.shape(&operands, steps));
        let subject =
            parts.iter().fold(plain, |subject, (part, states)| subject.annotated_as(part, states));
        if telling.schematic && !parts.is_empty() {
            return schematic(self.on_boxes(), &parts, &subject, telling);
        }
        // The captions speak of the operands by name.
        let named = parts.iter().enumerate().filter(|_| parts.len() > 1);
        let boxed = named.fold(subject.clone(), |subject, (index, (_, states))| {
            subject.grouped(typeset::machine(index), states.iter().copied())
        });
        let mut board = Board::new(telling);
        let id = board.stage(say!(telling, "nfa"), Role::Main, Stage::empty(&boxed));
        let message = |part: &str| {
            let exponent = typeset::raised(&copies.len().to_string());
            say!(
                telling,
                &format!("{}-{part}", self.name()),
                count = copies.len(),
                exponent = exponent
            )
        };
        if !copies.is_empty() {
            show_copies(&mut board[id], copies);
            board.frame(message("opening"))?;
        }
        for step in &steps[1..] {
            let caption = self.draw(&mut board[id], step, copies, result, telling);
            if !telling.is_brief() {
                board.frame(caption)?;
            }
        }
        if telling.is_brief() {
            board.frame(message("brief"))?;
        } else {
            result.states().for_each(|state| board[id].cue(Cue::Tint(state, Mark::Plain)));
            board.frame(message("closing"))?;
        }
        Ok(board.finish(message("title"), subject, Finale::Automaton))
    }

    /// Gives a step's cues, and returns its caption.
    fn draw(
        self,
        stage: &mut Stage,
        step: &Step,
        copies: &[Operand],
        result: &Nfa,
        telling: &Telling,
    ) -> Text {
        match step {
            Step::NewStart { state, moves } => {
                let old: Vec<StateId> = moves.iter().map(|each| each.to).collect();
                old.iter().for_each(|&start| stage.cue(Cue::Start(start, false)));
                stage.mark(old.iter().copied(), Mark::Source);
                stage.add([*state]);
                stage.add_moves(moves.iter().copied());
                say!(
                    telling,
                    &format!("{}-new-start", self.name()),
                    state = typeset::state(result, *state)
                )
            }
            Step::LoopBack { moves } => {
                stage.mark(copies[0].accepting.iter().copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                say!(telling, "star-loop-back", count = moves.len())
            }
            Step::Link { left, moves } => {
                copies[left + 1]
                    .starts
                    .iter()
                    .for_each(|&start| stage.cue(Cue::Start(start, false)));
                stage.mark(copies[*left].accepting.iter().copied(), Mark::Source);
                stage.add_moves(moves.iter().copied());
                say!(
                    telling,
                    "concat-link",
                    count = moves.len(),
                    left = typeset::machine(*left),
                    right = typeset::machine(left + 1)
                )
            }
            Step::StopAccepting { left } => {
                let old = &copies[*left].accepting;
                old.iter().for_each(|&state| stage.cue(Cue::Accepting(state, false)));
                stage.mark(old.iter().copied(), Mark::New);
                say!(
                    telling,
                    "concat-stop",
                    left = typeset::machine(*left),
                    right = typeset::machine(left + 1)
                )
            }
            other => untold(other),
        }
    }

    /// How the ids of its messages begin.
    fn name(self) -> &'static str {
        match self {
            Self::Union => "union",
            Self::Concat => "concat",
            Self::Star => "star",
            Self::Power => "power",
        }
    }

    fn on_boxes(self) -> OnBoxes {
        match self {
            Self::Union => OnBoxes::Union,
            Self::Concat => OnBoxes::Concat,
            Self::Star => OnBoxes::Star,
            Self::Power => OnBoxes::Power,
        }
    }

    fn arrange(self, parts: Vec<Shape>) -> Shape {
        match self {
            Self::Union => Shape::Stack(parts),
            Self::Concat | Self::Power => Shape::Row(parts),
            Self::Star => Shape::Repeat(Box::new(Shape::Row(parts))),
        }
    }

    fn shape(self, operands: &[&Subject], steps: &[Step]) -> Shape {
        let parts = operands.iter().zip(copies(steps)).map(|(operand, copy)| {
            let states: Vec<usize> = copy.states.iter().map(|state| state.index()).collect();
            let shape = operand.shape().renumbered(&states);
            if operands.len() > 1 { Shape::Boxed(Box::new(shape)) } else { shape }
        });
        let body = (!operands.is_empty()).then(|| self.arrange(parts.collect()));
        let new_start = steps.iter().find_map(|step| match step {
            Step::NewStart { state, .. } => Some(Shape::State(state.index())),
            _ => None,
        });
        Shape::Row(new_start.into_iter().chain(body).collect())
    }
}

fn copies(steps: &[Step]) -> &[Operand] {
    match steps.first() {
        Some(Step::Operands(copies)) => copies,
        _ => panic!("the steps are not those of a whole construction"),
    }
}

/// Each copy starts and accepts as its original does. Neighbours get different tints.
fn show_copies(stage: &mut Stage, copies: &[Operand]) {
    for (index, copy) in copies.iter().enumerate() {
        let tint = if copies.len() > 1 { Mark::block(index % 2) } else { Mark::Plain };
        copy.states.iter().for_each(|&state| {
            stage.cue(Cue::Show(state));
            stage.cue(Cue::Tint(state, tint));
        });
        copy.starts.iter().for_each(|&state| stage.cue(Cue::Start(state, true)));
        copy.accepting.iter().for_each(|&state| stage.cue(Cue::Accepting(state, true)));
        copy.moves.iter().for_each(|&each| stage.cue(Cue::AddMove(each)));
    }
}
