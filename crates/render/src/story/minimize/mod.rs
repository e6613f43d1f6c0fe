//! Minimisation: the DFA beside the working of one method, which then makes way for the result.

mod pairs;
mod partition;
mod work;

use automata_conversions::Trace;
use automata_conversions::minimize::{Options, Step, minimize};
use automata_core::{Dfa, LimitError};

use self::work::Work;
use super::prepare::Prepared;
use super::worked::{Construction, untold};
use crate::board::{Board, Finale, Role, Ruling, Stage, Storyboard, Table};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::wording::say;

/// Minimisation.
#[derive(Clone, Debug)]
pub struct Minimize {
    source: Subject,
    options: Options,
}

impl Minimize {
    /// The construction on these operands.
    pub fn new(source: Subject, options: Options) -> Self {
        Self { source, options }
    }
}

impl Construction for Minimize {
    type Step = Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        minimize(self.source.nfa(), self.options, trace)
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
    let prepared = Prepared::new(
        source,
        steps
            .iter()
            .filter_map(|step| if let Step::Prepare(stage) = step { Some(stage) } else { None }),
    );
    let begin =
        steps.iter().find_map(|step| if let Step::Begin(dfa) = step { Some(dfa) } else { None });
    let (dfa, minimal) =
        (begin.expect("the steps are those of a whole construction"), result.as_nfa());
    let subject = match prepared.is_whole() && minimal.state_count() == dfa.state_count() {
        true => prepared.subject.recast(minimal.clone()),
        false => Subject::new(minimal.clone()),
    };
    let by_pairs = steps.iter().any(|step| matches!(step, Step::Mark { .. }));
    let (title, ruling) = if by_pairs {
        ("pairs-title", Ruling::Staircase)
    } else {
        ("partition-title", Ruling::Stub(2))
    };
    let mut board = Board::new(telling);
    if telling.blank && prepared.was_determinized() {
        board.stage(say!(telling, "nfa"), Role::Side, Stage::whole(source));
    }
    let mut work = Work {
        stage: board.stage(say!(telling, "dfa"), Role::Main, Stage::empty(&prepared.subject)),
        merged: board.stage(
            say!(telling, "minimize-panel", complete = result.is_complete()),
            Role::Main,
            Stage::empty(&subject),
        ),
        table: board.table(say!(telling, title), Table::new(ruling, [])),
        board,
        telling,
        prepared: &prepared,
        dfa,
    };
    prepared.reveal(&mut work.board[work.stage]);
    if !prepared.was_determinized() && !telling.is_brief() {
        work.board.frame(say!(telling, "minimize-opening"))?;
    }
    prepared.tell(&mut work.board, work.stage, None)?;
    if prepared.was_determinized() && !telling.is_brief() {
        work.board.frame(say!(telling, "minimize-opening"))?;
    }

    let tints =
        if by_pairs { pairs::tell(&mut work, steps)? } else { partition::tell(&mut work, steps)? };
    for step in steps {
        let caption = match step {
            Step::Prepare(_)
            | Step::Begin(_)
            | Step::Refine { .. }
            | Step::Mark { .. }
            | Step::Stable { .. } => continue,
            Step::Merge { classes, dropped } => work.merge(minimal, classes, dropped, &tints),
            Step::Minimal(_) if telling.is_brief() => continue,
            Step::Minimal(separations) => work.conclude(result, separations),
            other => untold(other),
        };
        work.board.frame(caption)?;
    }
    Ok(work.board.finish(say!(telling, "minimize-title"), subject, Finale::Automaton))
}
