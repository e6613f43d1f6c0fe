//! Kleene's method: one table, whose cells change round by round.

use automata_conversions::Trace;
use automata_conversions::kleene::{Step, to_regex};
use automata_core::{LimitError, Nfa, StateId};
use automata_regex_syntax::{Kind, Regex};

use super::condensed::Condensed;
use super::maths;
use super::worked::{Construction, untold};
use crate::board::{Board, Cue, Finale, Role, Ruling, Stage, StageId, Storyboard, Table, TableId};
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// About the most signs in a row of the table. The working under the figure has a cell in full.
const IN_ROW: usize = 90;
/// The most signs of an old cell, and of a new one, in the working.
const IN_PART: usize = 26;
const IN_VALUE: usize = 80;

/// Kleene's method: a frame for each cell that changes.
#[derive(Clone, Debug)]
pub struct Kleene {
    source: Condensed,
}

impl Kleene {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source: Condensed::new(source) }
    }
}

impl Construction for Kleene {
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
    let nfa = source.nfa();
    let mut board = Board::new(telling);
    let stage = board.stage(telling.kind(nfa), Role::Main, Stage::whole(source));
    let title = say!(telling, "kleene-title");
    let table = board.table(title.clone(), Table::new(Ruling::Stub(1), []));
    let mut story = Story { board, stage, table, nfa, telling };
    story.number_states()?;
    for round in steps.chunk_by(|_, next| matches!(next, Step::Cell { .. })) {
        match &round[0] {
            Step::Base(cells) => story.base(cells)?,
            Step::Round { through, rows, columns } => {
                story.round(*through, [rows, columns], &round[1..])?
            }
            other => story.board.frame(untold(other))?,
        }
    }
    story.finish(made)?;
    Ok(story.board.finish(title, source.clone(), Finale::LastFrame))
}

struct Story<'a> {
    board: Board,
    stage: StageId,
    table: TableId,
    nfa: &'a Nfa,
    telling: &'a Telling,
}

/// A state's number, which is also its row and its column.
fn place(state: StateId) -> usize {
    state.index() + 1
}

fn number(state: StateId) -> Text {
    Text::maths(&place(state).to_string())
}

/// R with these indices below and above.
fn symbol(pair: Text, level: &str) -> Text {
    Text::variable("R") + maths::index(&pair) + typeset::raised(&format!("({level})"))
}

impl Story<'_> {
    fn number_states(&mut self) -> Result<(), LimitError> {
        let nfa = self.nfa;
        nfa.states()
            .for_each(|state| self.board[self.stage].cue(Cue::Rename(state, number(state))));
        let named = |state| number(state) + Text::maths(": ") + typeset::state(nfa, state);
        self.board.notes = nfa.states().map(named).collect();
        self.board.frame(say!(
            self.telling,
            "kleene-begin",
            cell = symbol(Text::variable("ij"), "k")
        ))
    }

    fn base(&mut self, cells: &[Vec<Regex>]) -> Result<(), LimitError> {
        self.board.notes.clear();
        self.head(0);
        for (from, row) in self.nfa.states().zip(cells) {
            self.board[self.table].set(0, place(from), number(from));
            self.board[self.table].give(place(from), 0, number(from));
            self.nfa.states().zip(row).for_each(|(to, regex)| self.set(from, to, regex, row.len()));
        }
        self.board[self.stage].mark_moves(self.nfa.transitions(), Mark::Source);
        self.board.frame(say!(self.telling, "kleene-base"))
    }

    fn round(
        &mut self,
        through: StateId,
        [rows, columns]: [&[StateId]; 2],
        cells: &[Step],
    ) -> Result<(), LimitError> {
        let (telling, nfa) = (self.telling, self.nfa);
        let is_partial = rows.len() * columns.len() < nfa.state_count().pow(2);
        let needed = if is_partial { say!(telling, "kleene-needed") } else { Text::default() };
        let count = cells.len();
        let caption = sentences([
            say!(telling, "kleene-round", state = number(through), count = count),
            needed,
        ]);
        self.head(place(through));
        self.board.notes.clear();
        if !telling.is_brief() {
            self.keep(
                |state| rows.contains(&state) || state == through,
                |state| columns.contains(&state) || state == through,
            );
            if count > 0 {
                rows.iter().for_each(|&from| self.mark(from, through, Mark::Source));
                columns.iter().for_each(|&to| self.mark(through, to, Mark::Source));
            }
            self.board[self.stage].mark([through], Mark::New);
            self.board.frame(caption.clone())?;
        }
        // The other cells are worked out from row and column k, so those change last.
        let mut cells: Vec<_> = (cells.iter())
            .filter_map(|step| match step {
                Step::Cell { from, to, parts, value } => Some((*from, *to, parts, value)),
                _ => None,
            })
            .collect();
        cells.sort_by_key(|&(from, to, ..)| (from == through, to == through));
        for (from, to, parts, value) in cells {
            self.set(from, to, value, columns.len());
            if !telling.is_brief() {
                self.work_out([from, through, to], parts, value)?;
            } else {
                self.mark(from, to, Mark::New);
            }
        }
        self.keep(|state| rows.contains(&state), |state| columns.contains(&state));
        if telling.is_brief() {
            self.board[self.stage].mark([through], Mark::New);
            self.board.frame(caption)?;
        }
        Ok(())
    }

    fn work_out(
        &mut self,
        [i, k, j]: [StateId; 3],
        parts: &[Regex; 4],
        value: &Regex,
    ) -> Result<(), LimitError> {
        let telling = self.telling;
        let sources = [(i, j), (i, k), (k, k), (k, j)];
        sources.iter().for_each(|&(from, to)| self.mark(from, to, Mark::Source));
        self.mark(i, j, Mark::New);
        self.board[self.stage].mark([i, j], Mark::Source);
        self.board[self.stage].mark([k], Mark::New);
        let formula = |[old, first, round, last]: [Text; 4]| {
            old + maths::union(telling) + first + round + typeset::raised("*") + last
        };
        let mut names = sources.map(|(from, to)| self.name(from, to, k.index()));
        names[2] = maths::parenthesised(names[2].clone());
        let mut values = parts.each_ref().map(|part| maths::factor(part, IN_PART, telling));
        if !matches!(parts[2].kind(), Kind::Union(_) | Kind::Symbol(_) | Kind::Epsilon) {
            values[2] = maths::parenthesised(values[2].clone());
        }
        self.board.banner = typeset::equation(self.name(i, j, place(k)), &formula(names));
        let value = maths::regex(value, IN_VALUE, telling).marked(Mark::New);
        self.board.notes = vec![maths::chain([self.name(i, j, place(k)), formula(values), value])];
        self.board.frame(say!(
            telling,
            "kleene-cell",
            from = number(i),
            to = number(j),
            through = number(k)
        ))?;
        self.board.banner = Text::default();
        Ok(())
    }

    fn finish(&mut self, regex: &Regex) -> Result<(), LimitError> {
        let (telling, nfa) = (self.telling, self.nfa);
        let mut names = Vec::new();
        for (&from, to) in
            nfa.starts().iter().flat_map(|from| nfa.accepting().map(move |to| (from, to)))
        {
            self.mark(from, to, Mark::Source);
            self.board[self.stage].mark([from, to], Mark::Source);
            names.push(self.name(from, to, nfa.state_count()));
        }
        let value = maths::whole(regex, 2 * IN_VALUE, telling).marked(Mark::New);
        let sides = [Text::variable("L"), typeset::joined(names, &maths::union(telling)), value];
        self.board.notes = vec![maths::chain(sides.into_iter().filter(|side| !side.is_empty()))];
        self.board.frame(say!(telling, "kleene-done"))
    }

    fn name(&self, from: StateId, to: StateId, level: usize) -> Text {
        let comma = Text::maths(if self.nfa.state_count() > 9 { "," } else { "" });
        symbol(number(from) + comma + number(to), &level.to_string())
    }

    fn head(&mut self, level: usize) {
        self.board[self.table].set(0, 0, symbol(Text::default(), &level.to_string()));
    }

    /// The fewer `columns` are still worked out, the more room a cell has.
    fn set(&mut self, from: StateId, to: StateId, regex: &Regex, columns: usize) {
        let most = (IN_ROW / columns).min(IN_ROW / 3).min(4 * IN_ROW / 3 / self.nfa.state_count());
        let text = maths::regex(regex, most.max(12), self.telling);
        self.board[self.table].set(place(from), place(to), text);
    }

    fn mark(&mut self, from: StateId, to: StateId, mark: Mark) {
        self.board[self.table].mark(place(from), place(to), mark);
    }

    /// Empties the cells outside these rows and columns.
    fn keep(&mut self, has_row: impl Fn(StateId) -> bool, has_column: impl Fn(StateId) -> bool) {
        let columns: Vec<bool> = self.nfa.states().map(has_column).collect();
        for from in self.nfa.states() {
            let is_kept = has_row(from);
            for to in self.nfa.states().filter(|to| !is_kept || !columns[to.index()]) {
                self.board[self.table].set(place(from), place(to), Text::default());
            }
        }
    }
}
