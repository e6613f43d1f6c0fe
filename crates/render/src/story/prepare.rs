//! The frames in which an operand becomes a complete DFA, for the constructions that need one.

use automata_conversions::prepare::Step;
use automata_core::{LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::worked::untold;
use crate::board::{Board, Cue, Stage, StageId};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// One picture for all the stages: it has the unreachable states and the dead one too.
pub(super) struct Prepared<'a> {
    pub(super) subject: Subject,
    /// The DFA before it is trimmed or completed.
    before: Subject,
    /// For each state of the finished DFA, its state in the picture.
    pictured: Vec<StateId>,
    steps: Vec<&'a Step>,
}

impl<'a> Prepared<'a> {
    pub(super) fn new(operand: &Subject, steps: impl Iterator<Item = &'a Step>) -> Self {
        let steps: Vec<&Step> = steps.collect();
        let before = match steps.first() {
            Some(Step::Determinized { dfa, .. }) => Subject::new(dfa.clone()),
            _ => operand.clone(),
        };
        let mut subject = before.clone();
        let mut pictured: Vec<StateId> = before.nfa().states().collect();
        for step in &steps {
            match step {
                Step::Trimmed { unreachable, .. } => {
                    pictured.retain(|state| unreachable.binary_search(state).is_err());
                }
                Step::Completed { dfa, dead, moves } => {
                    pictured.push(StateId::new(before.nfa().state_count()));
                    let moves = moves.iter().map(|each| relocated(&pictured, *each));
                    subject = before.extended(with_dead(before.nfa(), &dfa.name(*dead), moves));
                }
                _ => {}
            }
        }
        Self { subject, before, pictured, steps }
    }

    /// The picture of a state of the finished DFA.
    pub(super) fn state(&self, state: StateId) -> StateId {
        self.pictured[state.index()]
    }

    /// The picture of a move of the finished DFA.
    pub(super) fn transition(&self, transition: Transition) -> Transition {
        relocated(&self.pictured, transition)
    }

    pub(super) fn was_determinized(&self) -> bool {
        matches!(self.steps.first(), Some(Step::Determinized { .. }))
    }

    /// Whether the operand was ready as it was.
    pub(super) fn is_untouched(&self) -> bool {
        self.steps.is_empty()
    }

    /// Whether the finished DFA is just the picture.
    pub(super) fn is_whole(&self) -> bool {
        self.pictured.len() == self.subject.nfa().state_count()
    }

    /// Shows the DFA as it is before it is trimmed or completed.
    pub(super) fn reveal(&self, stage: &mut Stage) {
        self.before.nfa().states().for_each(|state| stage.cue(Cue::Show(state)));
        self.before.nfa().transitions().for_each(|each| stage.cue(Cue::AddMove(each)));
    }

    /// A frame for each stage. `machine` names the operand if there are several.
    pub(super) fn tell(
        &self,
        board: &mut Board,
        stage: StageId,
        machine: Option<&Text>,
    ) -> Result<(), LimitError> {
        let (pictured, telling) = (self.subject.nfa(), board.telling.clone());
        for step in &self.steps {
            let caption = match step {
                Step::Determinized { dfa, .. } => {
                    board[stage].mark(dfa.states(), Mark::New);
                    say!(telling, "prepare-determinized", count = dfa.state_count())
                }
                Step::Trimmed { unreachable, .. } => {
                    unreachable
                        .iter()
                        .for_each(|&state| board[stage].cue(Cue::Tint(state, Mark::Faded)));
                    say!(
                        telling,
                        "prepare-trimmed",
                        count = unreachable.len(),
                        states = telling.states(pictured, unreachable)
                    )
                }
                Step::Completed { dead, moves, .. } => {
                    let dead = self.state(*dead);
                    board[stage].add([dead]);
                    board[stage].add_moves(moves.iter().map(|each| self.transition(*each)));
                    let hidden = telling.hide_dead && !pictured.is_accepting(dead);
                    say!(
                        telling,
                        "prepare-completed",
                        state = typeset::state(pictured, dead),
                        hidden = hidden
                    )
                }
                other => untold(other),
            };
            board.frame(match machine {
                Some(machine) => say!(telling, "about-machine", machine = machine, text = caption),
                None => caption,
            })?;
            if let Step::Trimmed { unreachable, .. } = step {
                unreachable.iter().for_each(|&state| board[stage].cue(Cue::Hide(state)));
            }
        }
        Ok(())
    }
}

fn relocated(states: &[StateId], each: Transition) -> Transition {
    Transition { from: states[each.from.index()], to: states[each.to.index()], ..each }
}

fn with_dead(nfa: &Nfa, name: &str, moves: impl Iterator<Item = Transition>) -> Nfa {
    let mut builder = NfaBuilder::over(nfa.alphabet());
    for state in nfa.states() {
        builder.add_state();
        builder.set_accepting(state, nfa.is_accepting(state));
    }
    builder.add_state();
    nfa.starts().iter().for_each(|&start| builder.add_start(start));
    nfa.transitions()
        .chain(moves)
        .for_each(|each| builder.add_move(each.from, each.label, each.to));
    builder.build(Names::listed(nfa.states().map(|state| nfa.name(state)).chain([name.into()])))
}
