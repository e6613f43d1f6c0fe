//! Union, concatenation, star and power: the operands keep their look, and ε-moves glue them.

use automata_conversions::combine::{Operand, Step};
use automata_core::{LimitError, Nfa, StateId};

use super::Style;
use super::phrase::{agree, say};
use super::product::machine;
use crate::board::{Cue, Finale, Role, Stage, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// The operands one above the other, then a new start state.
pub fn union(
    operands: [&Subject; 2],
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let plot = Plot {
        title: say!("Union"),
        language: say!("$L({}) ∪ L({})$", machine(0), machine(1)),
        opening: say!("Here are {} (above) and {} (below).", machine(0), machine(1)),
        new_start: say!("It guesses which of the two will accept."),
        closing: say!("a word is accepted if either part accepts it"),
        arrange: |parts| Shape::Stack(parts),
    };
    plot.tell(&operands, result, steps, style)
}

/// The operands in a row, then the moves that link them.
pub fn concat(
    operands: [&Subject; 2],
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let plot = Plot {
        title: say!("Concatenation"),
        language: say!("$L({}) L({})$", machine(0), machine(1)),
        opening: say!("Here are {} and, after it, {}.", machine(0), machine(1)),
        new_start: Text::default(),
        closing: say!("it guesses where the first word ends and the second begins"),
        arrange: Shape::Row,
    };
    plot.tell(&operands, result, steps, style)
}

/// The moves that lead back, then a new start state.
pub fn star(
    operand: &Subject,
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let plot = Plot {
        title: say!("Star"),
        language: say!("$L(M)*$"),
        opening: say!("Here is $M$."),
        new_start: say!("It accepts, because a star always holds the empty word."),
        closing: say!("any number of words of $M$ in a row, or none"),
        arrange: |parts| Shape::Repeat(Box::new(Shape::Row(parts))),
    };
    plot.tell(&[operand], result, steps, style)
}

/// Copies of the operand in a row, linked one after another.
pub fn power(
    operand: &Subject,
    result: &Nfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let exponent = copies(steps).len();
    let plot = Plot {
        title: say!("Power"),
        language: say!("$L(M){}$", typeset::raised(&exponent.to_string())),
        opening: match exponent {
            1 => say!("Here is one copy of $M$."),
            _ => say!("Here are {} copies of $M$.", exponent),
        },
        new_start: Text::default(),
        closing: match exponent {
            0 => say!("no words in a row make just the empty word"),
            _ => say!("exactly {} {} of $M$ in a row", exponent, agree(exponent, "word", "words")),
        },
        arrange: Shape::Row,
    };
    plot.tell(&vec![operand; exponent], result, steps, style)
}

fn copies(steps: &[Step]) -> &[Operand] {
    match steps.first() {
        Some(Step::Operands(copies)) => copies,
        _ => panic!("the steps are not those of a whole construction"),
    }
}

/// What sets one of the four constructions apart.
struct Plot {
    title: Text,
    language: Text,
    opening: Text,
    /// Why the new start state is as it is.
    new_start: Text,
    closing: Text,
    arrange: fn(Vec<Shape>) -> Shape,
}

impl Plot {
    fn tell(
        self,
        operands: &[&Subject],
        result: &Nfa,
        steps: &[Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        let copies = copies(steps);
        let subject = Subject::structured(result.clone(), self.shape(operands, steps));
        let mut board = style.board();
        let id = board.stage(say!("NFA"), Role::Main, Stage::empty(&subject));
        let epsilon = style.epsilon();
        for step in steps {
            let stage = &mut board[id];
            let caption = match step {
                Step::Operands(none) if none.is_empty() => continue,
                Step::Operands(copies) => {
                    show_copies(stage, copies);
                    say!("We want an NFA for {}. {}", self.language, self.opening)
                }
                Step::NewStart { state, .. } if copies.is_empty() => {
                    stage.add([*state]);
                    say!("The power 0 takes no copy of $M$: one accepting state is enough.")
                }
                Step::NewStart { state, moves } => {
                    let old: Vec<StateId> = moves.iter().map(|each| each.to).collect();
                    old.iter().for_each(|&start| stage.cue(Cue::Start(start, false)));
                    stage.mark(old.iter().copied(), Mark::Source);
                    stage.add([*state]);
                    stage.add_moves(moves.iter().copied());
                    say!(
                        "A new start state {} has {} to the old {}. {}",
                        typeset::state(result, *state),
                        match old.len() {
                            1 => say!("a move on {}", epsilon),
                            _ => say!("{}-moves", epsilon),
                        },
                        agree(old.len(), "start", "starts"),
                        self.new_start
                    )
                }
                Step::LoopBack { moves } => {
                    stage.mark(copies[0].accepting.iter().copied(), Mark::Source);
                    stage.add_moves(moves.iter().copied());
                    say!(
                        "From each accepting state, a move on {} leads back to the start, so that another word can follow.",
                        epsilon
                    )
                }
                Step::Link { left, moves } => {
                    copies[left + 1]
                        .starts
                        .iter()
                        .for_each(|&start| stage.cue(Cue::Start(start, false)));
                    stage.mark(copies[*left].accepting.iter().copied(), Mark::Source);
                    stage.add_moves(moves.iter().copied());
                    say!(
                        "From each accepting state of part {}, a move on {} leads to the start of part {}.",
                        left + 1,
                        epsilon,
                        left + 2
                    )
                }
                Step::StopAccepting { left } => {
                    let old = &copies[*left].accepting;
                    old.iter().for_each(|&state| stage.cue(Cue::Accepting(state, false)));
                    stage.mark(old.iter().copied(), Mark::New);
                    say!(
                        "The states of part {} stop accepting: a word of part {} must still follow.",
                        left + 1,
                        left + 2
                    )
                }
                _ => continue,
            };
            board.frame(caption)?;
        }
        result.states().for_each(|state| board[id].cue(Cue::Tint(state, Mark::Plain)));
        board.frame(say!("This NFA accepts {}: {}.", self.language, self.closing))?;
        Ok(board.finish(self.title, subject, Finale::Automaton))
    }

    fn shape(&self, operands: &[&Subject], steps: &[Step]) -> Shape {
        let parts = operands.iter().zip(copies(steps)).map(|(operand, copy)| {
            let states: Vec<usize> = copy.states.iter().map(|state| state.index()).collect();
            operand.shape().renumbered(&states)
        });
        let body = (!operands.is_empty()).then(|| (self.arrange)(parts.collect()));
        let new_start = steps.iter().find_map(|step| match step {
            Step::NewStart { state, .. } => Some(Shape::State(state.index())),
            _ => None,
        });
        Shape::Row(new_start.into_iter().chain(body).collect())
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
