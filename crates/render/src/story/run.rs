//! Runs: the word with a cursor, the active states and the arrows taken.

use automata_conversions::closure::Arrival;
use automata_conversions::run::Step;
use automata_core::{LimitError, Nfa, StateId};

use super::phrase::{agree, say};
use super::{Style, kind};
use crate::board::{Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// For each word, with the steps of its run: the start, a frame a symbol, and the verdict.
pub fn run(
    subject: &Subject,
    runs: &[(&[String], &[Step])],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    if runs.is_empty() {
        return super::show(subject, style);
    }
    let nfa = subject.nfa();
    let mut board = style.board();
    let stage = board.stage(kind(nfa), Role::Main, Stage::whole(subject));
    let runner = Runner::new(nfa, style);
    for &(symbols, steps) in runs {
        let word = Word::new(symbols, style);
        let mut active: &[StateId] = &[];
        for step in steps {
            Runner::draw(&mut board[stage], active, step);
            let caption = match step {
                Step::Start(arrival) => {
                    board.banner = word.with_cursor(0);
                    active = &arrival.closure;
                    say!("To read {}, the {} {}.", word.text(), kind(nfa), runner.start(arrival))
                }
                Step::Read { position, symbol, arrival } => {
                    board.banner = word.with_cursor(position + 1);
                    let before = std::mem::replace(&mut active, &arrival.closure);
                    let letter = typeset::symbol(&symbols[*position]);
                    match symbol {
                        Some(_) => say!(
                            "Read {}: the {} {}.",
                            letter,
                            kind(nfa),
                            runner.read(before, arrival)
                        ),
                        None => say!(
                            "Read {}: it is not in the alphabet, so no move is possible.",
                            letter
                        ),
                    }
                }
                Step::Verdict { active, accepting } => {
                    let accepted = !accepting.is_empty();
                    board.banner = word.with_verdict(accepted);
                    let verdict = if accepted { "accepted" } else { "rejected" };
                    say!(
                        "{} is {}: the {} {}.",
                        word.text(),
                        verdict,
                        kind(nfa),
                        runner.end(active, accepting)
                    )
                }
                _ => continue,
            };
            board.frame(caption)?;
        }
    }
    let words = typeset::listed(runs.iter().map(|(symbols, _)| Word::new(symbols, style).text()));
    Ok(board.finish(say!("Run on {}", words), subject.clone(), Finale::LastFrame))
}

/// Says what an automaton does, as the predicate of a sentence.
pub(super) struct Runner<'a> {
    nfa: &'a Nfa,
    deterministic: bool,
    epsilon: Text,
}

impl<'a> Runner<'a> {
    pub(super) fn new(nfa: &'a Nfa, style: &Style) -> Self {
        Self { nfa, deterministic: nfa.is_deterministic(), epsilon: style.epsilon() }
    }

    /// `before` are the states that were active before the step.
    pub(super) fn draw(stage: &mut Stage, before: &[StateId], step: &Step) {
        match step {
            Step::Start(arrival) | Step::Read { arrival, .. } => {
                let stuck = arrival.closure.is_empty();
                stage.mark(before.iter().copied(), if stuck { Mark::Reject } else { Mark::Source });
                stage.mark(arrival.closure.iter().copied(), Mark::New);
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

    pub(super) fn start(&self, arrival: &Arrival) -> Text {
        match arrival.moved.len() {
            0 => say!("has no state to start in"),
            _ => say!("starts in {}{}", self.states(&arrival.moved), self.closing(arrival)),
        }
    }

    pub(super) fn read(&self, before: &[StateId], arrival: &Arrival) -> Text {
        if before.is_empty() {
            say!("is still stuck")
        } else if arrival.moved.is_empty() {
            say!("has no such move from {}, and is stuck", self.states(before))
        } else if self.deterministic && before == arrival.moved {
            say!("stays in {}", self.states(before))
        } else {
            let (from, to) = (self.states(before), self.states(&arrival.moved));
            say!("goes from {} to {}{}", from, to, self.closing(arrival))
        }
    }

    pub(super) fn end(&self, active: &[StateId], accepting: &[StateId]) -> Text {
        let end = self.states(active);
        match (active.len(), accepting.len()) {
            (0, _) => say!("is stuck"),
            (_, 0) if self.deterministic => say!("ends in {}, which does not accept", end),
            (_, _) if self.deterministic => say!("ends in {}, which accepts", end),
            (_, 0) => say!("ends in {}, where no state accepts", end),
            (_, n) => {
                let which = typeset::states(self.nfa, accepting);
                say!("ends in {}, where {} {}", end, which, agree(n, "accepts", "accept"))
            }
        }
    }

    fn closing(&self, arrival: &Arrival) -> Text {
        match arrival.closure == arrival.moved {
            true => Text::default(),
            false => {
                say!(", and {}-moves make that {}", self.epsilon, self.states(&arrival.closure))
            }
        }
    }

    fn states(&self, states: &[StateId]) -> Text {
        match self.deterministic {
            true => typeset::states(self.nfa, states),
            false => typeset::set(self.nfa, states),
        }
    }
}

/// A word as a caption names it and as it stands above the figure.
pub(super) struct Word<'a> {
    symbols: &'a [String],
    spaced: bool,
    epsilon: Text,
}

impl<'a> Word<'a> {
    /// The most symbols that are shown at once.
    const WINDOW: usize = 36;

    pub(super) fn new(symbols: &'a [String], style: &Style) -> Self {
        let spaced = symbols.iter().any(|symbol| symbol.chars().nth(1).is_some());
        Self { symbols, spaced, epsilon: style.epsilon() }
    }

    pub(super) fn text(&self) -> Text {
        typeset::word(self.symbols.iter().map(String::as_str), self.spaced, &self.epsilon)
    }

    /// The symbols apart, with the cursor after the first `read`, of which the last is marked.
    pub(super) fn with_cursor(&self, read: usize) -> Text {
        if self.symbols.is_empty() {
            return self.epsilon.clone();
        }
        let end = (read.saturating_sub(Self::WINDOW / 2) + Self::WINDOW).min(self.symbols.len());
        let start = end.saturating_sub(Self::WINDOW);
        let symbol = |index: usize| {
            let text = typeset::symbol(&self.symbols[index]);
            if index + 1 == read { text.marked(Mark::New) } else { text }
        };
        let dots = |cut: bool| cut.then(|| Text::maths("…"));
        let pieces = (dots(start > 0).into_iter())
            .chain((start..read).map(symbol))
            .chain([Text::maths("▸")])
            .chain((read..end).map(symbol))
            .chain(dots(end < self.symbols.len()));
        typeset::joined(pieces, &Text::prose(" "))
    }

    pub(super) fn with_verdict(&self, accepted: bool) -> Text {
        let verdict = match accepted {
            true => Text::prose("accepted").marked(Mark::Accept),
            false => Text::prose("rejected").marked(Mark::Reject),
        };
        say!("{} is {}", self.text(), verdict)
    }
}
