//! The partition method: a table says which block each move ends in, and unlike rows split.
//!
//! A block keeps its numeral and tint when a part splits off, so only what is new changes.

use automata_conversions::minimize::{Split, Step};
use automata_core::{LimitError, StateId};

use super::Work;
use crate::story::phrase::say;
use crate::story::transitions;
use crate::text::{Mark, Text};
use crate::typeset;

/// Tells the rounds, and returns each state's tint.
pub(super) fn tell(work: &mut Work<'_>, steps: &[Step]) -> Result<Vec<Mark>, LimitError> {
    let dfa = work.dfa;
    let mut blocks =
        Blocks { of: vec![0; dfa.state_count()], members: vec![dfa.states().collect()] };
    let header = [Text::default(), say!("block")].into_iter().chain(transitions::symbols(dfa));
    header.enumerate().for_each(|(column, text)| work.board[work.table].set(0, column, text));
    for state in dfa.states() {
        let name = transitions::row_name(dfa, state, dfa.is_accepting(state));
        work.board[work.table].set(state.index() + 1, 0, name);
    }

    for step in steps {
        match step {
            Step::Refine { round: 0, splits, .. } => {
                splits.iter().for_each(|split| blocks.split(split));
                blocks.show(work, None);
                work.board.frame(match splits.len() {
                    0 => say!("Round 0: all states agree on whether to accept, so they form one block."),
                    _ => say!(
                        "Round 0: the empty word {} separates the accepting states from the others. That makes two blocks.",
                        work.board.epsilon
                    ),
                })?;
            }
            Step::Refine { round, splits, .. } => {
                // All of a round's splits are judged by the blocks as they were before it.
                let before = blocks.of.clone();
                blocks.show(work, Some(&before));
                work.board.frame(say!(
                    "Round {}: note the block in which each move ends. States stay together only if their rows agree.",
                    *round
                ))?;
                for split in splits {
                    blocks.split(split);
                    blocks.show(work, Some(&before));
                    let caption = explain(work, split, &before);
                    work.board.frame(caption)?;
                }
            }
            Step::Stable { round, .. } => {
                blocks.show(work, Some(&blocks.of));
                work.board.frame(say!(
                    "Round {}: within each block all rows agree, so nothing splits. No word separates two states of one block.",
                    *round
                ))?;
            }
            _ => {}
        }
    }
    Ok(blocks.of.into_iter().map(Mark::block).collect())
}

struct Blocks {
    /// Each state's block.
    of: Vec<usize>,
    members: Vec<Vec<StateId>>,
}

impl Blocks {
    fn split(&mut self, split: &Split) {
        self.members[self.of[split.block[0].index()]].clone_from(&split.parts[0]);
        for part in &split.parts[1..] {
            part.iter().for_each(|state| self.of[state.index()] = self.members.len());
            self.members.push(part.clone());
        }
    }

    /// Tints the states and fills the table, with the blocks of the moves' ends if given.
    fn show(&self, work: &mut Work<'_>, ends: Option<&[usize]>) {
        for (block, members) in self.members.iter().enumerate() {
            work.tint(members, Mark::block(block));
        }
        for state in work.dfa.states() {
            let (row, block) = (state.index() + 1, self.of[state.index()]);
            let table = &mut work.board[work.table];
            table.set(row, 1, numeral(block));
            table.mark(row, 1, Mark::block(block));
            for (index, each) in work.dfa.moves(state).iter().enumerate() {
                let target = typeset::state(work.dfa, each.to);
                let end = ends.map(|ends| numeral(ends[each.to.index()]));
                table.set(
                    row,
                    index + 2,
                    end.map_or(target.clone(), |end| say!("${} ∈ {}$", target, end)),
                );
            }
        }
    }
}

/// Marks the moves that split a block, and says so.
fn explain(work: &mut Work<'_>, split: &Split, before: &[usize]) -> Text {
    for separation in &split.separations {
        for state in [separation.pair.0, separation.pair.1] {
            let column = separation.word[0].index() + 2;
            work.board[work.table].mark(state.index() + 1, column, Mark::New);
        }
        work.mark_moves(separation);
    }
    let separation = &split.separations[0];
    let (p, q) = separation.pair;
    let (to_p, to_q) = separation.via.expect("a word of a later round has a first symbol");
    let block = |state: StateId| numeral(before[state.index()]);
    let parts = typeset::listed(split.parts.iter().map(|part| typeset::set(work.dfa, part)));
    say!(
        "Block {} splits into {}. On {}, {} goes into block {} but {} into {}: the word {} separates them.",
        block(p),
        parts,
        transitions::symbol(work.dfa, separation.word[0]),
        work.name(p),
        block(to_p),
        work.name(q),
        block(to_q),
        work.word(separation)
    )
}

/// Roman, so that a block is never taken for a state or a symbol.
fn numeral(block: usize) -> Text {
    const SIGNS: [(usize, &str); 9] = [
        (100, "C"),
        (90, "XC"),
        (50, "L"),
        (40, "XL"),
        (10, "X"),
        (9, "IX"),
        (5, "V"),
        (4, "IV"),
        (1, "I"),
    ];
    let (mut rest, mut numeral) = (block + 1, String::new());
    for (value, sign) in SIGNS {
        numeral += &sign.repeat(rest / value);
        rest %= value;
    }
    Text::prose(&numeral)
}
