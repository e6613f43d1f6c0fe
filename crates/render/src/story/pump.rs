//! The pumping lemma: one word's loop, and the least pumping length.

use std::iter::repeat_n;

use automata_conversions::Trace;
use automata_conversions::pump::{Failure, Least, Split, Step, least_length};
use automata_core::{LimitError, Nfa, StateId, SymbolId, Transition};

use super::maths;
use super::worked::Construction;
use crate::board::{Board, Finale, Role, Ruling, Stage, Storyboard, Table};
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Face, Mark, Script, Text};
use crate::typeset;
use crate::wording::say;

/// The letters and the marks of a word's three parts.
const PARTS: [(&str, Mark); 3] = [("x", Mark::Source), ("y", Mark::New), ("z", Mark::Accept)];

/// The most symbols of a word that are written out with their states.
const WRITTEN: usize = 10;

/// The most failing splits that are shown.
const SHOWN_SPLITS: usize = 10;

/// The run of a word with its states written under it, its cut at the first repeat, and the runs of
/// xz and xyyz. `is_minimised` says that the DFA stands in for another automaton.
///
/// # Panics
/// If `split` is not that of an accepted word on this DFA.
pub fn pump(
    dfa: &Subject,
    split: &Split,
    is_minimised: bool,
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let nfa = dfa.nfa();
    let name = |state| typeset::state(nfa, state);
    let word = |times| maths::word(nfa, &split.pumped(times), telling);
    let [without, run, twice] = [0, 1, 2].map(|times| Run::new(nfa, split, times));
    let (first, second) = (split.x.len(), split.x.len() + split.y.len());
    let (repeated, end) = (run.state(first), run.state(run.moves.len()));

    let mut board = Board::new(telling);
    let stage = board.stage(telling.kind(nfa), Role::Main, Stage::whole(dfa));
    let tape = board.table(say!(telling, "pump-run-heading"), Table::new(Ruling::Bare, []));
    let widest = twice.columns();
    board.banner = word(1);
    run.write(&mut board[tape], widest, 0, false);
    board[stage].mark([run.start], Mark::New);
    board.frame(say!(
        telling,
        "pump-begin",
        word = word(1),
        state = name(run.start),
        minimised = is_minimised
    ))?;
    if !telling.is_brief() && run.moves.len() <= WRITTEN {
        for (&(step, _), read) in run.moves.iter().zip(1..) {
            run.write(&mut board[tape], widest, read, false);
            run.mark_state(&mut board[tape], widest, read, Mark::New);
            board[stage].mark([step.from], Mark::Source);
            board[stage].mark([step.to], Mark::New);
            board[stage].mark_moves([step], Mark::New);
            let (from, to) = (name(step.from), name(step.to));
            board.frame(say!(
                telling,
                "pump-read",
                symbol = run.symbol(read - 1),
                from = from,
                to = to
            ))?;
        }
    }
    run.write(&mut board[tape], widest, usize::MAX, false);
    run.mark_state(&mut board[tape], widest, run.moves.len(), Mark::Accept);
    board[stage].mark([end], Mark::Accept);
    board.frame(say!(telling, "pump-accepted", state = name(end)))?;

    for visit in [first, second] {
        run.mark_state(&mut board[tape], widest, visit, Mark::New);
    }
    board[stage].mark([repeated], Mark::New);
    board[stage].mark_moves(run.moves[first..second].iter().map(|&(step, _)| step), Mark::New);
    board.frame(say!(telling, "pump-repeat", state = name(repeated)))?;

    board.banner = parts(nfa, split, telling);
    let (state, end) = (name(repeated), name(end));
    for (run, caption) in [
        (&run, say!(telling, "pump-cut", state = &state, end = &end)),
        (&without, say!(telling, "pump-without", word = word(0), end = &end)),
        (&twice, say!(telling, "pump-twice", word = word(2), end = &end)),
        (&run, say!(telling, "pump-done", state = &state, states = nfa.state_count())),
    ] {
        run.write(&mut board[tape], widest, usize::MAX, true);
        run.draw(&mut board[stage]);
        board[stage].mark([repeated], Mark::New);
        board.frame(caption)?;
    }
    Ok(board.finish(say!(telling, "pump-title", word = word(1)), dfa.clone(), Finale::LastFrame))
}

/// `x = a, y = bc, z = d`, each in its mark.
fn parts(nfa: &Nfa, Split { x, y, z }: &Split, telling: &Telling) -> Text {
    let parts = PARTS.into_iter().zip([x, y, z]).map(|((letter, mark), part)| {
        typeset::equation(Text::variable(letter), &maths::word(nfa, part, telling).marked(mark))
    });
    typeset::joined(parts, &Text::maths(",   "))
}

/// The run of a pumped word, as far as it gets.
struct Run<'a> {
    nfa: &'a Nfa,
    start: StateId,
    /// Each with the index of its part.
    moves: Vec<(Transition, usize)>,
    /// How many moves are written out: past the loop, but not all of a long rest.
    written: usize,
}

impl<'a> Run<'a> {
    fn new(nfa: &'a Nfa, split: &Split, times: usize) -> Self {
        let lengths = [split.x.len(), split.y.len() * times, split.z.len()];
        let parts = (0..3).flat_map(|part| repeat_n(part, lengths[part]));
        let start = nfa.starts()[0];
        let step = |state: &mut StateId, symbol: SymbolId| {
            let to = nfa.targets(*state, symbol.into()).next()?;
            Some(Transition { from: std::mem::replace(state, to), label: symbol.into(), to })
        };
        let moves: Vec<_> = split.pumped(times).into_iter().scan(start, step).zip(parts).collect();
        let written = WRITTEN.max(lengths[0] + lengths[1]);
        let written = if moves.len() <= written + 1 { moves.len() } else { written };
        Self { nfa, start, moves, written }
    }

    fn state(&self, read: usize) -> StateId {
        read.checked_sub(1).map_or(self.start, |last| self.moves[last].0.to)
    }

    fn symbol(&self, index: usize) -> Text {
        let symbol = self.moves[index].0.label.symbol();
        symbol.map(|id| typeset::symbol(self.nfa.alphabet().name(id))).unwrap_or_default()
    }

    /// Where the run walks an arrow again, the earlier part keeps its mark.
    fn draw(&self, stage: &mut Stage) {
        self.moves.iter().rev().for_each(|&(step, part)| stage.mark_moves([step], PARTS[part].1));
    }

    /// A column for each symbol that is written, and one for the dots.
    fn columns(&self) -> usize {
        self.written + usize::from(self.written < self.moves.len())
    }

    /// The column of the state after so many symbols. The run is centred in a table for `widest`.
    fn column(&self, widest: usize, read: usize) -> usize {
        2 * (widest.saturating_sub(self.columns()) / 2 + read.min(self.columns()))
    }

    fn mark_state(&self, table: &mut Table, widest: usize, read: usize, mark: Mark) {
        table.mark(2, self.column(widest, read), mark);
    }

    /// Writes the symbols, and between them on the line below the states after up to `read` of them.
    /// If the word `is_cut`, each symbol has the mark and the letter of its part.
    fn write(&self, table: &mut Table, widest: usize, read: usize, is_cut: bool) {
        let mut cells = vec![[const { None }; 3]; 2 * widest.max(self.columns()) + 1];
        for at in 0..=self.columns() {
            let count = if at > self.written { self.moves.len() } else { at };
            let column = self.column(widest, at);
            cells[column][2] = (count <= read).then(|| typeset::state(self.nfa, self.state(count)));
            let Some(&(_, part)) = self.moves.get(count) else { break };
            let symbol = if at < self.written { self.symbol(at) } else { Text::maths("…") };
            cells[column + 1] = [is_cut.then(|| Text::variable(PARTS[part].0)), Some(symbol), None];
            if is_cut {
                table.mark(1, column + 1, PARTS[part].1);
            }
        }
        for (column, cells) in cells.into_iter().enumerate() {
            for (row, text) in cells.into_iter().enumerate() {
                let write = if row == 1 { Table::give } else { Table::set };
                write(table, row, column, text.unwrap_or_default());
            }
        }
    }
}

/// The least pumping length: a word that shows that one less is too little, split by split.
#[derive(Clone, Debug)]
pub struct PumpingLength {
    source: Subject,
}

impl PumpingLength {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for PumpingLength {
    type Step = Step;
    type Made = Least;

    fn carry_out(&self, trace: &mut Trace<Step>) -> Result<Least, LimitError> {
        least_length(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Least,
        steps: &[Step],
        telling: &Telling,
    ) -> Result<Storyboard, LimitError> {
        tell_least(made, steps, telling)
    }
}

fn tell_least(least: &Least, steps: &[Step], telling: &Telling) -> Result<Storyboard, LimitError> {
    let subject = Subject::new(least.dfa.as_nfa().clone());
    let (nfa, length) = (subject.nfa(), least.length);
    let word = |symbols: &[SymbolId]| maths::word(nfa, symbols, telling);
    let failures: Vec<&Failure> = steps
        .iter()
        .filter_map(|step| if let Step::Fails(own) = step { Some(own) } else { None })
        .collect();

    let mut board = Board::new(telling);
    let stage =
        board.stage(say!(telling, "minimal-dfa-heading"), Role::Main, Stage::whole(&subject));
    let heading = say!(telling, "least-splits-heading");
    let table = (length > 1).then(|| board.table(heading, Table::new(Ruling::Stub(3), [])));
    board.frame(say!(telling, "least-begin"))?;
    if let (Some(Step::Witness(witness)), Some(table)) = (steps.first(), table) {
        let pumped = Text::variable("xy")
            + Text::styled("i", Face::Variable, Script::Sup)
            + Text::variable("z");
        let header = ["x", "y", "z", "i"].map(Text::variable).into_iter().chain([pumped]);
        header.enumerate().for_each(|(column, text)| board[table].set(0, column, text));
        board.banner = word(witness);
        let run = Run::new(nfa, &failures[0].split, 1);
        board[stage].mark_moves(run.moves.iter().map(|&(step, _)| step), Mark::New);
        board.frame(say!(telling, "least-witness", word = word(witness), length = length - 1))?;
        for (Failure { split, times, .. }, row) in failures.iter().take(SHOWN_SPLITS).zip(1..) {
            let (count, pumped) = (Text::maths(&times.to_string()), word(&split.pumped(*times)));
            let outcome = pumped.clone() + Text::maths(" ∉ ") + Text::variable("L");
            let cells = [word(&split.x), word(&split.y), word(&split.z), count, outcome];
            cells
                .into_iter()
                .enumerate()
                .for_each(|(column, text)| board[table].set(row, column, text));
            if telling.is_brief() {
                continue;
            }
            (0..3).for_each(|part| board[table].mark(row, part, PARTS[part].1));
            board[table].mark(row, 4, Mark::Reject);
            board.banner = parts(nfa, split, telling);
            let run = Run::new(nfa, split, *times);
            run.draw(&mut board[stage]);
            board[stage].mark([run.state(run.moves.len())], Mark::Reject);
            board.frame(say!(telling, "least-fails", times = *times, word = pumped))?;
        }
        if failures.len() > SHOWN_SPLITS {
            (0..5).for_each(|column| board[table].set(SHOWN_SPLITS + 1, column, Text::maths("…")));
        }
        board.banner = word(witness);
        let count = failures.len();
        board.frame(say!(
            telling,
            "least-too-short",
            count = count,
            word = word(witness),
            length = length - 1
        ))?;
    }
    let example = if let Some(Step::Pumps(split)) = steps.last() { Some(split) } else { None };
    if let Some(split) = example {
        board.banner = parts(nfa, split, telling);
        Run::new(nfa, split, 1).draw(&mut board[stage]);
        board.frame(say!(
            telling,
            "least-example",
            length = length,
            word = word(&split.pumped(1))
        ))?;
    }
    board.banner = typeset::equation(Text::variable("p"), &Text::maths(&length.to_string()));
    board.frame(say!(telling, "least-done", length = length, finite = example.is_none()))?;
    Ok(board.finish(say!(telling, "least-title"), subject.clone(), Finale::LastFrame))
}
