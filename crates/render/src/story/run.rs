//! Runs: the word with a cursor, the active states and the arrows taken.

use automata_conversions::Trace;
use automata_conversions::closure::Arrival;
use automata_conversions::run::{Step, run};
use automata_core::{LimitError, Nfa, StateId};

use super::show::shown;
use super::word::Word;
use super::worked::{Construction, untold};
use crate::board::{Board, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Running words, one after another.
#[derive(Clone, Debug)]
pub struct Runs {
    source: Subject,
    words: Vec<Vec<String>>,
}

impl Runs {
    /// The construction on these operands.
    pub fn new(source: Subject, words: Vec<Vec<String>>) -> Self {
        Self { source, words }
    }
}

impl Construction for Runs {
    type Step = Step;
    type Made = Vec<bool>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        self.words.iter().map(|word| run(self.source.nfa(), word, trace)).collect()
    }

    fn tell(
        &self,
        _: &Self::Made,
        steps: &[Self::Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        let each = steps.split_inclusive(|step| matches!(step, Step::Verdict { .. }));
        tell(
            &self.source,
            &self.words.iter().map(Vec::as_slice).zip(each).collect::<Vec<_>>(),
            telling,
        )
    }
}

pub(super) fn tell(
    subject: &Subject,
    runs: &[(&[String], &[Step])],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    if runs.is_empty() {
        return shown(subject, telling);
    }
    let (nfa, mut board) = (subject.nfa(), Board::new(telling));
    let stage = board.stage(telling.kind(nfa), Role::Main, Stage::whole(subject));
    let runner = Runner::new(nfa, telling);
    let machine = say!(telling, "run-machine", deterministic = nfa.is_deterministic());
    for &(symbols, steps) in runs {
        let word = Word::new(symbols, telling);
        let mut active: &[StateId] = &[];
        for step in steps {
            let does = runner.does(active, step);
            let caption = match step {
                Step::Start(_) => {
                    board.banner = word.with_cursor(0);
                    say!(telling, "run-start", word = word.text(), machine = &machine, does = does)
                }
                Step::Read { position, symbol, .. } => {
                    board.banner = word.with_cursor(position + 1);
                    let id = if symbol.is_some() { "run-read" } else { "run-foreign" };
                    say!(
                        telling,
                        id,
                        symbol = typeset::symbol(&symbols[*position]),
                        machine = &machine,
                        does = does
                    )
                }
                Step::Verdict { accepting, .. } => {
                    let accepted = !accepting.is_empty();
                    board.banner = word.with_verdict(accepted);
                    if telling.is_brief() {
                        board.notes = vec![runner.trail(&mut board[stage], steps)];
                    }
                    say!(
                        telling,
                        "run-verdict",
                        word = word.text(),
                        accepted = accepted,
                        machine = &machine,
                        does = does
                    )
                }
                other => untold(other),
            };
            if !telling.is_brief() || matches!(step, Step::Verdict { .. }) {
                Runner::draw(&mut board[stage], active, step);
                board.frame(caption)?;
            }
            active = arrival(step).map_or(active, |arrival| &arrival.closure);
        }
    }
    let words = telling.listed(runs.iter().map(|(symbols, _)| Word::new(symbols, telling).text()));
    Ok(board.finish(say!(telling, "run-title", words = words), subject.clone(), Finale::LastFrame))
}

pub(super) fn arrival(step: &Step) -> Option<&Arrival> {
    if let Step::Start(arrival) | Step::Read { arrival, .. } = step { Some(arrival) } else { None }
}

/// Draws the steps of a run, and says what the automaton does in them.
pub(super) struct Runner<'a> {
    nfa: &'a Nfa,
    deterministic: bool,
    telling: &'a Telling,
}

impl<'a> Runner<'a> {
    /// The most steps that a trail spells out.
    const LONGEST_TRAIL: usize = 24;

    pub(super) fn new(nfa: &'a Nfa, telling: &'a Telling) -> Self {
        Self { nfa, deterministic: nfa.is_deterministic(), telling }
    }

    /// `before` are the states that were active before the step.
    pub(super) fn draw(stage: &mut Stage, before: &[StateId], step: &Step) {
        match step {
            Step::Start(arrival) | Step::Read { arrival, .. } => {
                let stuck = arrival.closure.is_empty();
                stage.mark(before.iter().copied(), if stuck { Mark::Reject } else { Mark::Source });
                stage.mark_reached(before, &arrival.closure);
                let moves = arrival.moves.iter().chain(&arrival.epsilon_moves);
                stage.mark_moves(moves.copied(), Mark::New);
            }
            Step::Verdict { active, accepting } => {
                let others = if accepting.is_empty() { Mark::Reject } else { Mark::Source };
                stage.mark(active.iter().copied(), others);
                stage.mark(accepting.iter().copied(), Mark::Accept);
            }
            _ => {}
        }
    }

    /// The predicate of a sentence about the automaton, such as "goes from state p to state q".
    pub(super) fn does(&self, before: &[StateId], step: &Step) -> Text {
        let telling = self.telling;
        let (does, arrival) = match step {
            Step::Start(arrival) if arrival.moved.is_empty() => {
                return say!(telling, "does-not-start");
            }
            Step::Start(arrival) => (
                say!(
                    telling,
                    "does-start",
                    one = self.deterministic,
                    at = self.place(&arrival.moved)
                ),
                arrival,
            ),
            Step::Read { .. } if before.is_empty() => return say!(telling, "does-stay-stuck"),
            Step::Read { arrival, .. } => {
                let id = match &arrival.moved[..] {
                    [] => "does-get-stuck",
                    moved if self.deterministic && moved == before => "does-stay",
                    _ => "does-go",
                };
                (
                    say!(
                        telling,
                        id,
                        one = self.deterministic,
                        from = self.place(before),
                        to = self.place(&arrival.moved)
                    ),
                    arrival,
                )
            }
            Step::Verdict { active, .. } if active.is_empty() => {
                return say!(telling, "does-end-stuck");
            }
            Step::Verdict { active, accepting } => {
                let id = if self.deterministic { "does-end" } else { "does-end-in-set" };
                return say!(
                    telling,
                    id,
                    at = self.place(active),
                    count = accepting.len(),
                    states = telling.states(self.nfa, accepting)
                );
            }
            other => return untold(other),
        };
        match arrival.closure == arrival.moved {
            true => does,
            false => say!(telling, "does-close", does = does, set = self.place(&arrival.closure)),
        }
    }

    /// Marks every arrow that a whole run takes, and gives the states that it passes: `p → q → r`.
    pub(super) fn trail(&self, stage: &mut Stage, steps: &[Step]) -> Text {
        let arrivals = || steps.iter().filter_map(arrival);
        stage.mark_moves(
            arrivals().flat_map(|each| each.moves.iter().chain(&each.epsilon_moves)).copied(),
            Mark::New,
        );
        let places =
            arrivals().take(Self::LONGEST_TRAIL).map(|arrival| self.place(&arrival.closure));
        let dots = arrivals().nth(Self::LONGEST_TRAIL).map(|_| Text::maths("…"));
        typeset::joined(places.chain(dots), &Text::maths(" → "))
    }

    /// A DFA is in a state, and an NFA in a set of them.
    fn place(&self, states: &[StateId]) -> Text {
        match states {
            [only] if self.deterministic => typeset::state(self.nfa, *only),
            _ => typeset::set(self.nfa, states),
        }
    }
}
