//! Quotients and parts of words: a copy of the automaton gets new start or accepting states.

use automata_conversions::Trace;
use automata_conversions::quotient::{End, Step, prefixes, quotient, substrings, suffixes};
use automata_core::{LimitError, Nfa, SymbolId};

use super::maths;
use super::worked::Construction;
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// What is left of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A beginning.
    Prefix,
    /// An end.
    Suffix,
    /// Anything between a beginning and an end.
    Substring,
}

/// Prefixes, suffixes or substrings: a frame for each state that is decided.
#[derive(Clone, Debug)]
pub struct Parts {
    source: Subject,
    part: Part,
}

impl Parts {
    /// The construction on these operands.
    pub fn new(source: Subject, part: Part) -> Self {
        Self { source, part }
    }
}

impl Construction for Parts {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
        let construct = match self.part {
            Part::Prefix => prefixes,
            Part::Suffix => suffixes,
            Part::Substring => substrings,
        };
        construct(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Nfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let part = match self.part {
            Part::Prefix => "prefix",
            Part::Suffix => "suffix",
            Part::Substring => "substring",
        };
        tell_cut(&self.source, None, part, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        std::slice::from_mut(&mut self.source)
    }
}

/// A quotient: a frame for each state that is decided.
#[derive(Clone, Debug)]
pub struct Quotient {
    operands: [Subject; 2],
    end: End,
}

impl Quotient {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2], end: End) -> Self {
        Self { operands, end }
    }
}

impl Construction for Quotient {
    type Step = Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Nfa, LimitError> {
        quotient(self.operands[0].nfa(), self.operands[1].nfa(), self.end, trace)
    }

    fn tell(
        &self,
        made: &Nfa,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let part = if self.end == End::Front { "left" } else { "right" };
        tell_cut(&self.operands[0], Some(&self.operands[1]), part, made, steps, telling)
    }

    fn by_classes(&mut self) -> &mut [Subject] {
        &mut self.operands
    }
}

/// `part` is the variant of the messages.
fn tell_cut(
    source: &Subject,
    divisor: Option<&Subject>,
    part: &'static str,
    made: &Nfa,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let source = source.extended(source.nfa().clone().widened(made.alphabet()));
    // Notes on what the old states remember would not hold of the new ones.
    let subject = Subject::structured(made.clone(), source.shape());
    let language = say!(telling, "cut-language", part = part);
    let noun = say!(telling, "cut-word", quotient = divisor.is_some());
    let heading = |index: &str| {
        say!(telling, "automaton-for", language = Text::variable("L") + typeset::lowered(index))
    };
    let mut board = Board::new(telling);
    let old = board.stage(heading(divisor.map_or("", |_| "1")), Role::Side, Stage::whole(&source));
    if let Some(divisor) = divisor {
        board.stage(heading("2"), Role::Side, Stage::whole(divisor));
    }
    let new = board.stage(
        say!(telling, "automaton-for", language = &language),
        Role::Main,
        Stage::whole(&subject),
    );
    let flag = |step: &Step, holds| match step.end {
        End::Front => Cue::Start(step.state, holds),
        End::Back => Cue::Accepting(step.state, holds),
    };
    steps.iter().for_each(|step| board[new].cue(flag(step, false)));
    board.frame(say!(telling, "cut-begin", part = part))?;

    for group in steps.chunk_by(|a, b| telling.is_brief() && a.end == b.end) {
        for step in group {
            board[new].cue(flag(step, step.path.is_some()));
            if step.path.is_some() || !telling.is_brief() {
                board[new]
                    .mark([step.state], if step.path.is_some() { Mark::New } else { Mark::Reject });
                board[old].mark([step.state], Mark::Source);
            }
        }
        let Step { end, state, path, .. } = &group[0];
        let caption = match (telling.is_brief(), end) {
            (true, End::Front) => say!(telling, "cut-front-all", noun = &noun),
            (true, End::Back) => say!(telling, "cut-back-all", noun = &noun),
            (false, _) => {
                let moves = path.iter().flatten().copied();
                board[old].mark_moves(moves.clone(), Mark::Source);
                let symbols: Vec<SymbolId> = moves.filter_map(|step| step.label.symbol()).collect();
                let (word, state) =
                    (maths::word(made, &symbols, telling), typeset::state(made, *state));
                let id = if *end == End::Front { "cut-front" } else { "cut-back" };
                say!(telling, id, word = word, noun = &noun, state = state, found = path.is_some())
            }
        };
        board.frame(caption)?;
    }
    board.frame(say!(telling, "automaton-accepts", language = language))?;
    Ok(board.finish(say!(telling, "cut-title", part = part), subject, Finale::Automaton))
}
