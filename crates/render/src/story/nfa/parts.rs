//! Sipser's and Thompson's recipes, which build an automaton for each part and glue them.
//!
//! The NFA is arranged as the regex is: a concatenation in a row, a union stacked, and a star with
//! room for its arrows to arch over.

use automata_conversions::from_regex::{Build, Rule, Step};
use automata_core::{Limit, LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::source::Source;
use crate::board::{Board, Cue, Role, Stage};
use crate::shape::Shape;
use crate::story::phrase::{agree, say};
use crate::story::transitions;
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// Tells the rules, and returns the result with its arrangement.
pub(super) fn tell(
    board: &mut Board,
    source: &Source<'_>,
    thompson: bool,
    result: &Nfa,
    steps: &[Step],
) -> Result<Subject, LimitError> {
    let builds: Vec<&Build> = (steps.iter())
        .filter_map(|step| if let Step::Build(build) = step { Some(build) } else { None })
        .collect();
    // A shape nests as deep as the regex, so none is made for what could never be drawn.
    let drawable = result.state_count() <= board.limits.get(Limit::Drawn);
    let arranged = |nfa: Nfa| match drawable {
        true => {
            let shape = shape(&builds, nfa.state_count());
            Subject::structured(nfa, shape)
        }
        false => Subject::new(nfa),
    };
    let working = arranged(before_merging(result, &builds));
    let stage = board.stage(say!("NFA"), Role::Main, Stage::empty(&working));
    source.open(board)?;

    let epsilon = board.epsilon.clone();
    let mut story = Story { source, thompson, epsilon, nfa: working.nfa(), parts: Vec::new() };
    for build in &builds {
        board.banner = source.formula.marking(source.range(&build.part));
        let caption = story.caption(build);
        story.draw(&mut board[stage], build);
        board.frame(caption)?;
    }
    source.close(board, result)?;
    Ok(arranged(result.clone()))
}

/// The states of the result, and then those that Thompson's concatenations merge away.
fn before_merging(result: &Nfa, builds: &[&Build]) -> Nfa {
    let mut names: Vec<String> =
        result.states().map(|state| result.name(state).into_owned()).collect();
    for build in builds {
        if let Rule::Merge { kept, gone } = build.rule {
            names.resize(names.len().max(gone.index() + 1), String::new());
            names[gone.index()] = format!("{}'", result.name(kept));
        }
    }
    let mut builder = NfaBuilder::over(result.alphabet());
    for _ in &names {
        builder.add_state();
    }
    builder.build(Names::listed(names))
}

/// The arrangement of the first `count` states.
fn shape(builds: &[&Build], count: usize) -> Shape {
    let gone = |build: &&Build| match build.rule {
        Rule::Merge { gone, .. } => Some(gone.index()),
        _ => None,
    };
    let passing: Vec<usize> = builds.iter().filter_map(gone).collect();
    let mut parts: Vec<Shape> = Vec::new();
    for build in builds {
        let state = |at: usize| build.states.get(at).map(|id| id.index()).filter(|&id| id < count);
        let shaped = |id| if passing.contains(&id) { Shape::Passing(id) } else { Shape::State(id) };
        let [start, end] = [0, 1].map(|at| state(at).map(shaped));
        let mut operands = |number: usize| parts.split_off(parts.len() - number);
        let body = match build.rule {
            Rule::Symbol(_) | Rule::Epsilon | Rule::EmptySet => Vec::new(),
            Rule::Union => vec![Shape::Stack(operands(2))],
            Rule::Star => vec![Shape::Repeat(Box::new(operands(1).remove(0)))],
            Rule::Link | Rule::Merge { .. } => {
                let mut pair = operands(2);
                if let (3.., Shape::Row(earlier)) = (build.part.joined, &mut pair[0]) {
                    let earlier = std::mem::take(earlier);
                    pair.splice(..1, earlier);
                }
                pair
            }
            _ => continue,
        };
        parts.push(Shape::Row(start.into_iter().chain(body).chain(end).collect()));
    }
    parts.pop().expect("a regex has a part")
}

struct Story<'a> {
    source: &'a Source<'a>,
    thompson: bool,
    epsilon: Text,
    nfa: &'a Nfa,
    /// The automata that are not yet inside a larger one.
    parts: Vec<Built>,
}

struct Built {
    start: StateId,
    accepting: Vec<StateId>,
    /// The moves out of its start, which a merge hands to another state.
    first_moves: Vec<Transition>,
}

impl Story<'_> {
    fn draw(&mut self, stage: &mut Stage, build: &Build) {
        let operands = match build.rule {
            Rule::LoopBack | Rule::Star | Rule::StopAccepting => 1,
            Rule::Union | Rule::Link | Rule::Merge { .. } => 2,
            _ => 0,
        };
        let mut operands = self.parts.split_off(self.parts.len() - operands);
        for operand in &operands {
            stage.cue(Cue::Start(operand.start, false));
            operand.accepting.iter().for_each(|&state| stage.cue(Cue::Accepting(state, false)));
        }
        stage.cue(Cue::Start(build.start, true));
        build.accepting.iter().for_each(|&state| stage.cue(Cue::Accepting(state, true)));
        stage.mark(build.moves.iter().flat_map(|each| [each.from, each.to]), Mark::Source);
        stage.add(build.states.iter().copied());
        stage.add_moves(build.moves.iter().copied());

        let mut first_moves: Vec<Transition> =
            build.moves.iter().copied().filter(|each| each.from == build.start).collect();
        match build.rule {
            Rule::StopAccepting => stage.mark(stopped(&operands[0], build), Mark::New),
            Rule::Merge { kept, gone } => {
                stage.cue(Cue::Hide(gone));
                stage.mark([kept], Mark::New);
                stage.add_moves(
                    operands[1].first_moves.iter().map(|&each| Transition { from: kept, ..each }),
                );
                first_moves = std::mem::take(&mut operands[0].first_moves);
            }
            _ => {}
        }
        self.parts.push(Built {
            start: build.start,
            accepting: build.accepting.clone(),
            first_moves,
        });
    }

    fn caption(&self, build: &Build) -> Text {
        let (source, epsilon) = (self.source, &self.epsilon);
        let [left, right] = source.operands(&build.part);
        let (left, right) =
            (source.quote(left, "the first part"), source.quote(right, "the last part"));
        let name = |state: StateId| typeset::state(self.nfa, state);
        let start = name(build.start);
        match (build.rule, self.thompson) {
            (Rule::Symbol(symbol), _) => {
                let symbol = transitions::symbol(self.nfa, symbol);
                say!("The symbol {}: two states, and one arrow that reads it.", symbol)
            }
            (Rule::Epsilon, false) => {
                say!("The empty word {}: one state, which accepts at once.", epsilon)
            }
            (Rule::Epsilon, true) => {
                say!("The empty word {}: two states, and a move that reads nothing.", epsilon)
            }
            (Rule::EmptySet, false) => say!("The empty set $∅$: one state, which rejects."),
            (Rule::EmptySet, true) => {
                say!("The empty set $∅$: two states, and no way from one to the other.")
            }
            (Rule::Union, false) => say!(
                "Union of {} and {}: a new start state {} has {}-moves to both starts, and so guesses which applies.",
                left,
                right,
                start,
                epsilon
            ),
            (Rule::Union, true) => say!(
                "Union of {} and {}: a new start {} has {}-moves to both starts, and both ends lead to a new accepting state {}.",
                left,
                right,
                start,
                epsilon,
                name(build.accepting[0])
            ),
            (Rule::LoopBack, _) => say!(
                "Star of {}: from each accepting state, a move on {} leads back to its start {}, so that it can repeat.",
                right,
                epsilon,
                start
            ),
            (Rule::Star, false) => say!(
                "A star also holds the empty word: a new start state {} accepts, and moves on {} to the old start.",
                start,
                epsilon
            ),
            (Rule::Star, true) => say!(
                "Star of {}: it gets a new start {} and a new end {}. One {}-move leads back to repeat it, and one skips it.",
                right,
                start,
                name(build.accepting[0]),
                epsilon
            ),
            (Rule::Link, _) => say!(
                "Concatenation: from each accepting state of {}, a move on {} leads to the start of {}.",
                left,
                epsilon,
                right
            ),
            (Rule::StopAccepting, _) => {
                let stopped: Vec<StateId> =
                    self.parts.last().into_iter().flat_map(|part| stopped(part, build)).collect();
                match stopped.len() {
                    0 => say!("No state of {} accepts, so none has to stop accepting.", left),
                    n => say!(
                        "{} {} accepting: after a word of {}, a word of {} must still follow.",
                        typeset::states(self.nfa, &stopped),
                        agree(n, "stops", "stop"),
                        left,
                        right
                    ),
                }
            }
            (Rule::Merge { kept, gone }, _) => say!(
                "Concatenation: the end {} of {} and the start {} of {} become one state.",
                name(kept),
                left,
                name(gone),
                right
            ),
            _ => say!("The marked part is built."),
        }
    }
}

/// The states that accepted before a rule and no longer do.
fn stopped(before: &Built, build: &Build) -> impl Iterator<Item = StateId> {
    before.accepting.iter().copied().filter(|state| build.accepting.binary_search(state).is_err())
}
