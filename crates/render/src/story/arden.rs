//! Arden's method: the equations are solved beside the automaton.

use automata_conversions::Trace;
use automata_conversions::arden::{Step, Sum, to_regex};
use automata_core::{LimitError, Nfa, StateId};
use automata_regex_syntax::{Kind, Regex};

use super::condensed::Condensed;
use super::maths;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// About the most signs on a line of the equations.
const LINE: usize = 52;
/// The most signs of one regex in an equation.
const IN_TERM: usize = 3 * LINE;
/// The most signs of a regex under the figure.
const IN_WORKING: usize = 170;

/// Arden's method: a frame for each equation, solution and substitution.
#[derive(Clone, Debug)]
pub struct Arden {
    source: Condensed,
}

impl Arden {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source: Condensed::new(source) }
    }
}

impl Construction for Arden {
    type Step = Step;
    type Made = Regex;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Regex, LimitError> {
        self.source.regex(*trace.limits(), |nfa| to_regex(nfa, trace))
    }

    fn tell(
        &self,
        made: &Regex,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        self.source.story(telling, |source, telling| tell(source, made, steps, telling))
    }
}

fn tell(
    source: &Subject,
    made: &Regex,
    steps: &[Step],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let mut board = Board::new(telling);
    let stage = board.stage(telling.kind(source.nfa()), Role::Main, Stage::whole(source));
    let table = board.table(say!(telling, "arden-heading"), Table::new(Ruling::Equations, []));
    let (nfa, variables) = (source.nfa(), variables(source.nfa()));
    let mut story =
        Story { board, stage, table, nfa, variables, rows: Vec::new(), sums: Vec::new(), telling };
    story.reserve_rows(steps);
    story.board.frame(say!(telling, "arden-begin"))?;
    for group in steps.chunk_by(|a, b| variable_of(a).is_some() && variable_of(a) == variable_of(b))
    {
        match variable_of(&group[0]) {
            Some(state) => story.eliminate(state, group)?,
            None => story.prepare(&group[0])?,
        }
    }
    story.finish(made)?;
    Ok(story.board.finish(say!(telling, "arden-title"), source.clone(), Finale::LastFrame))
}

/// The state whose variable a step works on.
fn variable_of(step: &Step) -> Option<StateId> {
    match *step {
        Step::Solve { state, .. } | Step::Substitute { state, .. } => Some(state),
        _ => None,
    }
}

/// X₀ for q₀ if the names differ only in their numbers, and otherwise X with the whole name.
fn variables(nfa: &Nfa) -> Vec<Text> {
    let names: Vec<_> = nfa.states().map(|state| nfa.name(state)).collect();
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let is_numbered = names
        .iter()
        .all(|name| stem(name) < name.len() && name[..stem(name)] == names[0][..stem(&names[0])]);
    let index = |name: &str| match is_numbered {
        true => typeset::lowered(&name[stem(name)..]),
        false => maths::index(&typeset::name(name)),
    };
    names.iter().map(|name| Text::variable("X") + index(name)).collect()
}

struct Story<'a> {
    board: Board,
    stage: StageId,
    table: TableId,
    nfa: &'a Nfa,
    variables: Vec<Text>,
    /// The first row of each equation, and the row after the last.
    rows: Vec<usize>,
    /// The right sides as they stand.
    sums: Vec<&'a Sum>,
    telling: &'a Telling,
}

impl<'a> Story<'a> {
    /// Each equation gets the rows of its longest form, so that none moves.
    fn reserve_rows(&mut self, steps: &[Step]) {
        let mut heights = vec![1; self.nfa.state_count()];
        let mut fit = |state: StateId, sum| {
            heights[state.index()] = self.lines(sum).len().max(heights[state.index()]);
        };
        for step in steps {
            match step {
                Step::Equations(sums) => {
                    self.nfa.states().zip(sums).for_each(|(q, sum)| fit(q, sum))
                }
                Step::Solve { state, sum, .. } | Step::Substitute { into: state, sum, .. } => {
                    fit(*state, sum)
                }
                _ => {}
            }
        }
        self.rows = vec![0];
        heights.iter().for_each(|height| self.rows.push(self.rows[self.rows.len() - 1] + height));
    }

    fn prepare(&mut self, step: &'a Step) -> Result<(), LimitError> {
        let (telling, nfa) = (self.telling, self.nfa);
        let about = |id, states: &[StateId]| {
            say!(telling, id, states = telling.states(nfa, states), count = states.len())
        };
        let caption = match step {
            Step::WithoutEpsilon(plain) => {
                let stage = &mut self.board[self.stage];
                nfa.transitions().for_each(|old| stage.cue(Cue::RemoveArrow(old.from, old.to)));
                stage.add_moves(plain.transitions());
                for state in plain.states() {
                    stage.cue(Cue::Start(state, plain.is_start(state)));
                    stage.cue(Cue::Accepting(state, plain.is_accepting(state)));
                }
                self.nfa = plain;
                say!(telling, "arden-without-epsilon")
            }
            Step::Equations(sums) => return self.set_up(sums),
            Step::Unreachable(states) => {
                for &state in states {
                    self.board[self.stage].cue(Cue::Tint(state, Mark::Faded));
                    self.write_lines(state, self.lines(self.sums[state.index()]), Mark::Faded);
                }
                about("arden-unreachable", states)
            }
            Step::Dead { states, changed } => {
                self.board[self.stage].mark(states.iter().copied(), Mark::Source);
                for &state in states {
                    self.write_lines(state, vec![Text::maths("∅")], Mark::Plain);
                    self.mark(state, Mark::Source);
                }
                changed.iter().for_each(|(state, sum)| self.write(*state, sum));
                about("arden-dead", states)
            }
            other => untold(other),
        };
        self.board.frame(caption)
    }

    fn set_up(&mut self, sums: &'a [Sum]) -> Result<(), LimitError> {
        let (telling, nfa) = (self.telling, self.nfa);
        self.sums = sums.iter().collect();
        for (state, sum) in nfa.states().zip(sums) {
            self.write(state, sum);
            if !telling.is_brief() {
                self.board[self.stage].mark([state], Mark::Source);
                self.board[self.stage]
                    .mark_moves(nfa.transitions().filter(|t| t.from == state), Mark::Source);
                let (variable, accepting) =
                    (&self.variables[state.index()], nfa.is_accepting(state));
                let state = typeset::state(nfa, state);
                self.board.frame(say!(
                    telling,
                    "arden-equation",
                    variable = variable,
                    state = state,
                    accepting = accepting
                ))?;
            }
        }
        if telling.is_brief() && !sums.is_empty() {
            self.board.frame(say!(telling, "arden-equations"))
        } else {
            Ok(())
        }
    }

    /// Solves for one variable, and puts it into the other equations.
    fn eliminate(&mut self, state: StateId, steps: &'a [Step]) -> Result<(), LimitError> {
        let (telling, variable) = (self.telling, self.variables[state.index()].clone());
        let (mut is_solved, mut others) = (false, Vec::new());
        for step in steps {
            let (changed, sum, caption) = match step {
                Step::Solve { repeated, sum, .. } => {
                    is_solved = true;
                    let repeated = maths::regex(repeated, LINE, telling);
                    let union = Text::maths(telling.style.notation.union.as_str());
                    (
                        state,
                        sum,
                        say!(
                            telling,
                            "arden-solve",
                            variable = &variable,
                            repeated = repeated,
                            union = union
                        ),
                    )
                }
                Step::Substitute { into, sum, .. } => {
                    let other = &self.variables[into.index()];
                    others.push(other.clone());
                    (
                        *into,
                        sum,
                        say!(telling, "arden-substitute", variable = &variable, into = other),
                    )
                }
                _ => continue,
            };
            let before = self.terms(self.sums[changed.index()], Some(state));
            let before = typeset::joined(before, &maths::union(telling));
            let before = typeset::equation(self.variables[changed.index()].clone(), &before);
            self.board.notes = vec![say!(telling, "arden-before", equation = before)];
            self.mark(state, Mark::Source);
            self.board[self.stage].mark([state], Mark::Source);
            self.board[self.stage].mark([changed], Mark::New);
            self.write(changed, sum);
            if !telling.is_brief() {
                self.board.frame(caption)?;
            }
        }
        self.board.notes.clear();
        if telling.is_brief() {
            let (count, others) = (others.len(), telling.listed(others.into_iter()));
            self.board.frame(say!(
                telling,
                "arden-variable",
                variable = variable,
                solved = is_solved,
                count = count,
                others = others
            ))?;
        }
        if !self.nfa.is_start(state) {
            self.write_lines(state, self.lines(self.sums[state.index()]), Mark::Faded);
        }
        Ok(())
    }

    fn finish(&mut self, regex: &Regex) -> Result<(), LimitError> {
        let (telling, starts) = (self.telling, self.nfa.starts());
        starts.iter().for_each(|&start| self.mark(start, Mark::Source));
        self.board[self.stage].mark(starts.iter().copied(), Mark::Source);
        let variables = starts.iter().map(|start| self.variables[start.index()].clone());
        let sides = [
            Text::variable("L"),
            typeset::joined(variables, &maths::union(telling)),
            maths::whole(regex, IN_WORKING, telling).marked(Mark::New),
        ];
        self.board.notes = vec![maths::chain(sides.into_iter().filter(|side| !side.is_empty()))];
        self.board.frame(say!(telling, "arden-done", count = starts.len()))
    }

    fn write(&mut self, state: StateId, sum: &'a Sum) {
        self.sums[state.index()] = sum;
        self.write_lines(state, self.lines(sum), Mark::Plain);
        self.mark(state, Mark::New);
    }

    /// `ink` lasts, unlike a cell's mark.
    fn write_lines(&mut self, state: StateId, lines: Vec<Text>, ink: Mark) {
        let ink = if self.telling.blank { Mark::Plain } else { ink };
        let rows = self.rows[state.index()]..self.rows[state.index() + 1];
        let left = self.variables[state.index()].clone() + Text::maths(" =");
        self.board[self.table].give(rows.start, 0, left.marked(ink));
        for (row, line) in rows.zip(lines.into_iter().chain(std::iter::repeat(Text::default()))) {
            self.board[self.table].set(row, 1, line.marked(ink));
        }
    }

    fn mark(&mut self, state: StateId, mark: Mark) {
        let first = self.rows[state.index()];
        let used = self.lines(self.sums[state.index()]).len();
        (first..first + used).for_each(|row| self.board[self.table].mark(row, 1, mark));
    }

    /// The terms of a right side, perhaps with one variable marked.
    fn terms(&self, sum: &Sum, marked: Option<StateId>) -> Vec<Text> {
        let terms = sum.terms.iter().map(|(&state, coefficient)| {
            let mark = if Some(state) == marked { Mark::Source } else { Mark::Plain };
            let variable = self.variables[state.index()].marked(mark);
            match coefficient.kind() {
                Kind::Epsilon => variable,
                _ if self.nfa.alphabet().has_word_symbols() => {
                    maths::factor(coefficient, IN_TERM, self.telling) + " " + variable
                }
                _ => maths::factor(coefficient, IN_TERM, self.telling) + variable,
            }
        });
        let has_constant = *sum.constant.kind() != Kind::EmptySet || sum.terms.is_empty();
        terms
            .chain(has_constant.then(|| maths::regex(&sum.constant, IN_TERM, self.telling)))
            .collect()
    }

    /// A right side, broken before a union sign where it is long.
    fn lines(&self, sum: &Sum) -> Vec<Text> {
        let length = |text: &Text| text.plain().chars().count();
        let mut lines: Vec<Text> = Vec::new();
        for term in self.terms(sum, None) {
            match lines.last_mut() {
                None => lines.extend(maths::wrapped(&term, LINE)),
                Some(line) if length(line) + length(&term) < LINE => {
                    *line = line.clone() + maths::union(self.telling) + term;
                }
                Some(_) => lines.extend(maths::wrapped(&(maths::union(self.telling) + term), LINE)),
            }
        }
        lines
    }
}
