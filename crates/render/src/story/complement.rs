//! The complement: determinise, complete, flip.

use automata_conversions::complement::Step;
use automata_core::{Dfa, LimitError};

use super::phrase::say;
use super::prepare::Prepared;
use super::{Style, kind};
use crate::board::{Cue, Finale, Role, Stage, Storyboard};
use crate::subject::Subject;
use crate::text::Mark;
use crate::typeset;

/// The automaton beside a copy, which is made a complete DFA and then flipped.
pub fn complement(
    source: &Subject,
    result: &Dfa,
    steps: &[Step],
    style: &Style,
) -> Result<Storyboard, LimitError> {
    let stages = steps.iter().filter_map(|step| match step {
        Step::Prepare(stage) => Some(stage),
        _ => None,
    });
    let prepared = Prepared::new(source, stages);
    let (nfa, dfa) = (source.nfa(), result.as_nfa());
    let mut board = style.board();
    board.stage(say!("{} for $L$", kind(nfa)), Role::Side, Stage::whole(source));
    let stage =
        board.stage(say!("DFA for the complement"), Role::Main, Stage::empty(&prepared.subject));

    if !prepared.was_determinized() {
        prepared.reveal(&mut board[stage]);
    }
    board.frame(say!(
        "The complement holds the words over $Σ = {}$ that are not in $L$. We need a DFA in which \
         every word has exactly one run.",
        typeset::braced(dfa.alphabet().names().map(typeset::symbol))
    ))?;
    prepared.reveal(&mut board[stage]);
    prepared.tell(&mut board, stage, &say!("The automaton"))?;

    for state in dfa.states() {
        board[stage].cue(Cue::Accepting(state, dfa.is_accepting(state)));
        board[stage].mark([state], if dfa.is_accepting(state) { Mark::New } else { Mark::Source });
    }
    board.frame(say!(
        "Accepting and rejecting states change places. The arrows stay as they are."
    ))?;
    board.frame(say!(
        "Each word ends in the same state as before, with the opposite verdict. So this DFA accepts \
         exactly the words that are not in $L$."
    ))?;
    Ok(board.finish(say!("Complement"), prepared.subject.recast(dfa.clone()), Finale::Automaton))
}
