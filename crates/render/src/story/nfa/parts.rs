//! Sipser's and Thompson's recipes, which build an automaton for each part and glue them.
//!
//! The NFA is arranged as the regex is: a concatenation in a row, a union stacked, and a star with
//! room for its arrows to arch over.

use automata_conversions::from_regex::{Build, Rule, Step};
use automata_core::{Limit, LimitError, Names, Nfa, NfaBuilder, StateId, Transition};

use super::source::Source;
use crate::board::{Board, Cue, Role, Stage, StageId};
use crate::shape::Shape;
use crate::story::worked::untold;
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::wording::say;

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
    let drawable = result.state_count() <= board.telling.limits().get(Limit::Drawn);
    let arranged = |nfa: Nfa| match drawable {
        true => {
            let shape = shape(&builds, nfa.state_count());
            Subject::structured(nfa, shape)
        }
        false => Subject::new(nfa),
    };
    let working = arranged(before_merging(result, &builds));
    let stage = board.stage(say!(source.telling, "nfa"), Role::Main, Stage::empty(&working));
    source.open(board)?;

    let mut story = Story { source, thompson, parts: Vec::new() };
    if source.telling.is_brief() {
        story.tell_briefly(board, stage, &builds)?;
    } else {
        for build in &builds {
            board.banner = source.formula.marking(source.range(&build.part));
            let caption = story.caption(build);
            story.draw(&mut board[stage], build);
            board.frame(caption)?;
        }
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
            Rule::Symbol(_) | Rule::Class | Rule::Epsilon | Rule::EmptySet => Vec::new(),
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

    /// A frame for all the symbols, and then one for each operator.
    fn tell_briefly(
        &mut self,
        board: &mut Board,
        stage: StageId,
        builds: &[&Build],
    ) -> Result<(), LimitError> {
        let (source, telling) = (self.source, self.source.telling);
        for leaf in builds.iter().filter(|build| build.part.joined == 0) {
            self.draw(&mut board[stage], leaf);
        }
        let mut leaves = std::mem::take(&mut self.parts).into_iter();
        board.banner = source.whole();
        board.frame(say!(telling, "nfa-leaves"))?;
        for (index, build) in builds.iter().enumerate() {
            if build.part.joined == 0 {
                self.parts.extend(leaves.next());
                continue;
            }
            self.draw(&mut board[stage], build);
            let next = builds[index + 1..].iter().find(|next| next.part.joined > 0);
            if next.is_some_and(|next| next.part.path == build.part.path) {
                continue;
            }
            let operator = match build.rule {
                Rule::Union => "union",
                Rule::Star => "star",
                _ => "concat",
            };
            board.banner = source.formula.marking(source.range(&build.part));
            let id = if self.thompson { "thompson-brief" } else { "sipser-brief" };
            board.frame(say!(
                telling,
                id,
                operator = operator,
                part = source.quote(source.range(&build.part))
            ))?;
        }
        Ok(())
    }

    /// It names no state, as courses often draw these without names.
    fn caption(&self, build: &Build) -> Text {
        let (source, telling) = (self.source, self.source.telling);
        let [left, right] = source.operands(&build.part).map(|range| source.quote(range));
        let id = match (build.rule, self.thompson) {
            (Rule::Symbol(_), _) => "nfa-symbol",
            (Rule::Class, _) => "nfa-class",
            (Rule::Epsilon, false) => "sipser-epsilon",
            (Rule::Epsilon, true) => "thompson-epsilon",
            (Rule::EmptySet, false) => "sipser-empty-set",
            (Rule::EmptySet, true) => "thompson-empty-set",
            (Rule::Union, false) => "sipser-union",
            (Rule::Union, true) => "thompson-union",
            (Rule::LoopBack, _) => "sipser-loop-back",
            (Rule::Star, false) => "sipser-star",
            (Rule::Star, true) => "thompson-star",
            (Rule::Link, _) => "sipser-link",
            (Rule::StopAccepting, _) => "sipser-stop",
            (Rule::Merge { .. }, _) => "thompson-merge",
            (other, _) => return untold(&other),
        };
        let count = match build.rule {
            Rule::StopAccepting => self.parts.last().map_or(0, |part| stopped(part, build).count()),
            _ => build.moves.len(),
        };
        say!(
            telling,
            id,
            part = source.quote(source.range(&build.part)),
            left = left,
            right = right,
            count = count
        )
    }
}

/// The states that accepted before a rule and no longer do.
fn stopped(before: &Built, build: &Build) -> impl Iterator<Item = StateId> {
    before.accepting.iter().copied().filter(|state| build.accepting.binary_search(state).is_err())
}
