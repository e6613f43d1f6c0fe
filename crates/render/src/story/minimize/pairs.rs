//! The table method: a cell for each pair of states, which gets the word that separates them.

use automata_conversions::minimize::{Separation, Step};
use automata_core::{LimitError, StateId};

use super::work::Work;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// Tells the rounds, and returns each state's tint.
pub(super) fn tell(work: &mut Work<'_>, steps: &[Step]) -> Result<Vec<Mark>, LimitError> {
    let (count, telling) = (work.dfa.state_count(), work.telling);
    for state in work.dfa.states() {
        let (index, name) = (state.index(), work.name(state));
        if index > 0 {
            work.head(index, 0, name.clone());
        }
        // A column's name stands on its top step.
        if index + 1 < count {
            work.head(index, index + 1, name);
        }
    }
    if !telling.is_brief() {
        work.board.frame(say!(telling, "pairs-opening"))?;
    }
    let mut tints: Vec<Mark> = vec![Mark::Plain; count];
    let mut found = 0;
    for (index, step) in steps.iter().enumerate() {
        let caption = match step {
            Step::Mark { round: 0, pairs } => first_round(work, pairs),
            Step::Mark { round, pairs } if telling.is_brief() => {
                enter(work, &pairs[0]);
                found += 1;
                if matches!(steps[index + 1], Step::Mark { round: next, .. } if next == *round) {
                    continue;
                }
                say!(
                    telling,
                    "pairs-round-brief",
                    round = *round,
                    count = std::mem::take(&mut found)
                )
            }
            Step::Mark { round, pairs } => later_round(work, *round, &pairs[0]),
            Step::Stable { round, blocks } => {
                let merged: Vec<&Vec<StateId>> =
                    blocks.iter().filter(|block| block.len() > 1).collect();
                for (number, block) in merged.iter().enumerate() {
                    block.iter().for_each(|state| tints[state.index()] = Mark::block(number));
                    mark_equivalent(work, block, Mark::block(number));
                }
                let classes = merged.iter().map(|block| {
                    typeset::joined(
                        block.iter().map(|&state| work.name(state)),
                        &Text::maths(" ≡ "),
                    )
                });
                say!(
                    telling,
                    "pairs-stable",
                    round = *round,
                    count = merged.len(),
                    classes = telling.listed(classes)
                )
            }
            _ => continue,
        };
        work.board.frame(caption)?;
    }
    Ok(tints)
}

fn first_round(work: &mut Work<'_>, pairs: &[Separation]) -> Text {
    pairs.iter().for_each(|separation| enter(work, separation));
    let accepting = work.dfa.accepting().map(|state| work.prepared.state(state));
    work.board[work.stage].mark(accepting, Mark::Source);
    say!(work.telling, "pairs-first-round", count = pairs.len())
}

fn later_round(work: &mut Work<'_>, round: usize, separation: &Separation) -> Text {
    let (p, q) = separation.pair;
    let via = separation.via.expect("a word of a later round has a first symbol");
    enter(work, separation);
    let (row, column) = cell(via);
    work.board[work.table].mark(row, column, Mark::Source);
    let [from, to] =
        [[p, q], [via.0, via.1]].map(|pair| pair.map(|state| work.prepared.state(state)));
    work.board[work.stage].mark_reached(&to, &from);
    work.mark_moves(separation);
    say!(
        work.telling,
        "pairs-round",
        round = round,
        symbol = work.telling.symbol(work.dfa, separation.word[0]),
        first = work.name(p),
        second = work.name(q),
        first_to = work.name(via.0),
        second_to = work.name(via.1),
        word = work.word(separation)
    )
}

fn enter(work: &mut Work<'_>, separation: &Separation) {
    let ((row, column), word) = (cell(separation.pair), work.word(separation));
    work.board[work.table].add(row, column, word);
}

fn mark_equivalent(work: &mut Work<'_>, block: &[StateId], tint: Mark) {
    work.tint(block, tint);
    for (index, &q) in block.iter().enumerate() {
        for (row, column) in block[..index].iter().map(|&p| cell((p, q))) {
            work.board[work.table].set(row, column, Text::maths("≡"));
            work.board[work.table].mark(row, column, tint);
        }
    }
}

fn cell((p, q): (StateId, StateId)) -> (usize, usize) {
    (p.max(q).index(), p.min(q).index() + 1)
}
