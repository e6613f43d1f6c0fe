//! The partition method: a table says which block each move ends in, and unlike rows split.
//!
//! The parts of a block get new names, which stand in a column of their own until the next round.
//! So a name means one set of states throughout.

use automata_conversions::minimize::{Split, Step};
use automata_core::{LimitError, Nfa, StateId};

use super::work::Work;
use crate::text::{Mark, Text};
use crate::wording::say;
use crate::{transitions, typeset};

/// Tells the rounds, and returns each state's tint.
pub(super) fn tell(work: &mut Work<'_>, steps: &[Step]) -> Result<Vec<Mark>, LimitError> {
    let (dfa, telling) = (work.dfa, work.telling);
    let splits_later = steps.iter().any(|step| matches!(step, Step::Refine { round: 1.., .. }));
    let header = [Text::default(), say!(telling, "partition-column")]
        .into_iter()
        .chain(transitions::symbols(dfa, telling));
    let header = header.chain(splits_later.then(|| say!(telling, "partition-column-new")));
    header.enumerate().for_each(|(column, text)| work.board[work.table].set(0, column, text));
    for state in dfa.states() {
        work.head(state.index() + 1, 0, transitions::row_name(dfa, state, dfa.is_accepting(state)));
    }

    let mut blocks = Blocks::new(dfa, splits_later);
    for step in steps {
        match step {
            Step::Refine { round: 0, splits, .. } => {
                blocks.named = usize::from(splits.is_empty());
                splits.iter().for_each(|split| blocks.split(split));
                blocks.show(work, false);
                work.board.frame(say!(telling, "partition-first-round", count = splits.len()))?;
            }
            Step::Refine { round, splits, .. } => {
                // All of a round's splits are judged by the blocks as they were before it.
                let before = blocks.clone();
                before.show(work, true);
                if !telling.is_brief() {
                    work.board.frame(say!(telling, "partition-round", round = *round))?;
                }
                for split in splits {
                    blocks.split(split);
                    blocks.show_new(work, &split.block);
                    if !telling.is_brief() {
                        let caption = explain(work, split, &before, &blocks);
                        work.board.frame(caption)?;
                    }
                }
                if telling.is_brief() {
                    let names =
                        telling.listed(splits.iter().map(|split| before.name(split.block[0])));
                    work.board.frame(say!(
                        telling,
                        "partition-round-brief",
                        round = *round,
                        count = splits.len(),
                        blocks = names
                    ))?;
                }
            }
            Step::Stable { round, .. } => {
                blocks.show(work, true);
                work.board.frame(say!(telling, "partition-stable", round = *round))?;
            }
            _ => {}
        }
    }
    Ok(blocks.tints.into_iter().map(Mark::block).collect())
}

#[derive(Clone)]
struct Blocks {
    /// Blocks are called by this letter and a number. No state begins with it.
    letter: &'static str,
    /// The number of each state's block, and how many numbers are used up.
    numbers: Vec<usize>,
    named: usize,
    /// Each state's tint. The first part of a block keeps the block's.
    tints: Vec<usize>,
    tinted: usize,
    has_new_column: bool,
}

impl Blocks {
    fn new(dfa: &Nfa, has_new_column: bool) -> Self {
        let is_free =
            |letter: &&str| dfa.states().all(|state| !dfa.name(state).starts_with(*letter));
        let letter = ["P", "G", "K", "Z"].into_iter().find(is_free).unwrap_or("Π");
        Self {
            letter,
            numbers: vec![1; dfa.state_count()],
            named: 0,
            tints: vec![0; dfa.state_count()],
            tinted: 1,
            has_new_column,
        }
    }

    fn split(&mut self, split: &Split) {
        for (index, part) in split.parts.iter().enumerate() {
            self.named += 1;
            part.iter().for_each(|state| self.numbers[state.index()] = self.named);
            if index > 0 {
                part.iter().for_each(|state| self.tints[state.index()] = self.tinted);
                self.tinted += 1;
            }
        }
    }

    /// The name of a state's block.
    fn name(&self, state: StateId) -> Text {
        Text::variable(self.letter) + typeset::lowered(&self.numbers[state.index()].to_string())
    }

    fn tint(&self, state: StateId) -> Mark {
        Mark::block(self.tints[state.index()])
    }

    /// Tints the states and fills the table, `with_ends` saying in which block each move ends.
    fn show(&self, work: &mut Work<'_>, with_ends: bool) {
        let dfa = work.dfa;
        for state in dfa.states() {
            work.tint(&[state], self.tint(state));
            let (row, table) = (state.index() + 1, &mut work.board[work.table]);
            table.set(row, 1, self.name(state));
            table.tint(row, 1, self.tint(state));
            for (column, each) in (2..).zip(dfa.moves(state)) {
                let target = typeset::state(dfa, each.to);
                table.set(
                    row,
                    column,
                    if with_ends {
                        target + Text::maths(" ∈ ") + self.name(each.to)
                    } else {
                        target
                    },
                );
            }
            if self.has_new_column {
                table.set(row, 2 + dfa.alphabet().len(), Text::default());
                table.tint(row, 2 + dfa.alphabet().len(), Mark::Plain);
            }
        }
    }

    /// Shows the new blocks of some states.
    fn show_new(&self, work: &mut Work<'_>, states: &[StateId]) {
        let column = 2 + work.dfa.alphabet().len();
        for &state in states {
            work.tint(&[state], self.tint(state));
            work.board[work.table].set(state.index() + 1, column, self.name(state));
            work.board[work.table].tint(state.index() + 1, column, self.tint(state));
        }
    }
}

/// Marks the moves that split a block, and says so.
fn explain(work: &mut Work<'_>, split: &Split, before: &Blocks, after: &Blocks) -> Text {
    for separation in &split.separations {
        for state in [separation.pair.0, separation.pair.1] {
            work.board[work.table].mark(
                state.index() + 1,
                separation.word[0].index() + 2,
                Mark::New,
            );
        }
        work.mark_moves(separation);
    }
    let (telling, separation) = (work.telling, &split.separations[0]);
    let ((p, q), via) =
        (separation.pair, separation.via.expect("a word of a later round has a first symbol"));
    say!(
        telling,
        "partition-split",
        block = before.name(p),
        parts = telling.listed(split.parts.iter().map(|part| after.name(part[0]))),
        symbol = telling.symbol(work.dfa, separation.word[0]),
        first = work.name(p),
        first_to = before.name(via.0),
        second = work.name(q),
        second_to = before.name(via.1),
        word = work.word(separation)
    )
}
