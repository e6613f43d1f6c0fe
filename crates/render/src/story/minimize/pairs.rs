//! The table method: a cell for each pair of states, which gets the word that separates them.

use automata_conversions::minimize::{Separation, Step};
use automata_core::{LimitError, StateId};

use super::Work;
use crate::story::phrase::say;
use crate::story::transitions;
use crate::text::{Mark, Text};
use crate::typeset;

/// Tells the rounds, and returns each state's tint.
pub(super) fn tell(work: &mut Work<'_>, steps: &[Step]) -> Result<Vec<Mark>, LimitError> {
    let count = work.dfa.state_count();
    for state in work.dfa.states() {
        let (index, name) = (state.index(), work.name(state));
        let table = &mut work.board[work.table];
        if index > 0 {
            table.set(index, 0, name.clone());
        }
        // A column's name stands on its top step.
        if index + 1 < count {
            table.set(index, index + 1, name);
        }
    }
    work.board.frame(say!(
        "The table has a cell for each pair of states. When we find a word that separates a pair, we write it there."
    ))?;

    let mut tints: Vec<Mark> = vec![Mark::Plain; count];
    for step in steps {
        let caption = match step {
            Step::Mark { round: 0, pairs } => first_round(work, pairs),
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
                match merged.len() {
                    0 => say!("Every cell has its word, so no two states are equivalent."),
                    _ => say!(
                        "Round {} finds nothing new, so no word separates the other pairs: {}.",
                        *round,
                        typeset::listed(classes)
                    ),
                }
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
    match pairs.len() {
        0 => say!(
            "Round 0: all states agree on whether to accept, so the empty word separates no pair."
        ),
        _ => say!(
            "Round 0: the empty word {} separates each accepting state from each rejecting one.",
            work.board.epsilon
        ),
    }
}

fn later_round(work: &mut Work<'_>, round: usize, separation: &Separation) -> Text {
    let (p, q) = separation.pair;
    let via = separation.via.expect("a word of a later round has a first symbol");
    enter(work, separation);
    let (row, column) = cell(via);
    work.board[work.table].mark(row, column, Mark::Source);
    work.board[work.stage]
        .mark([via.0, via.1].map(|state| work.prepared.state(state)), Mark::Source);
    work.board[work.stage].mark([p, q].map(|state| work.prepared.state(state)), Mark::New);
    work.mark_moves(separation);
    say!(
        "Round {}: on {}, {} and {} go to {} and {}, which are separated already. So {} separates them: it is accepted from {} only.",
        round,
        transitions::symbol(work.dfa, separation.word[0]),
        work.name(p),
        work.name(q),
        work.name(via.0),
        work.name(via.1),
        work.word(separation),
        work.name(separation.accepted_from)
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
