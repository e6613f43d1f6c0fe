//! The repair of a regex: a row for each version, with the signs that change marked.

use automata_conversions::repair::RegexEdit;
use automata_conversions::{Trace, from_regex};
use automata_core::LimitError;
use automata_regex_syntax::Regex;

use super::feedback::{Feedback, belongs, mistake, numbered};
use crate::board::{Board, Finale, Role, Ruling, Storyboard, Table};
use crate::story::formula::{Formula, formula};
use crate::story::phrase::say;
use crate::story::word::Word;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};

pub(super) fn tell(
    feedback: &Feedback,
    answer: &Regex,
    edits: &[RegexEdit],
    style: &Telling,
) -> Result<Storyboard, LimitError> {
    let mut board = Board::new(style);
    let word = feedback.witness.as_ref().map(|witness| Word::new(&witness.word, style).text());
    let header = [Text::default(), say!("regex")].into_iter().chain(word.clone());
    let table = board.table(say!("Edits"), Table::new(Ruling::Stub(1), header));
    board.tables[0].role = Role::Main;
    board[table].set(1, 0, say!("answer"));
    board[table].set(1, 1, formula(answer, &style.style.notation));

    let mut result = feedback.answer.clone();
    if let (Some(witness), Some(word)) = (&feedback.witness, word) {
        let verdict = |accepts: bool| {
            let text = if accepts { say!("accepted") } else { say!("rejected") };
            text.marked(if accepts == belongs(witness) { Mark::Accept } else { Mark::Reject })
        };
        board[table].set(1, 2, verdict(!belongs(witness)));
        board.frame(mistake(witness, style))?;
        let texts = feedback.edit_texts(style);
        for (index, edit) in edits.iter().enumerate() {
            let [before, after] = differences(edit, style);
            board[table].set(index + 1, 1, before);
            board[table].set(index + 2, 0, say!("edit {}", index + 1));
            board[table].set(index + 2, 1, after.clone());
            board.frame(numbered(index, &texts))?;
            // Each row keeps the mark on what is new in it.
            let earlier =
                index.checked_sub(1).map(|last| differences(&edits[last], style)[1].clone());
            board[table].set(
                index + 1,
                1,
                earlier.unwrap_or_else(|| formula(answer, &style.style.notation)),
            );
        }
        if let Some(last) = edits.last() {
            board[table].set(edits.len() + 1, 2, verdict(belongs(witness)));
            board.frame(match belongs(witness) {
                true => say!("Now {} is accepted, as it should be.", word),
                false => say!("Now {} is rejected, as it should be.", word),
            })?;
            let (alphabet, quiet) =
                (result.nfa().alphabet(), &mut Trace::quiet(style.style.limits));
            result =
                Subject::new(from_regex::to_nfa(&last.after, alphabet, Default::default(), quiet)?);
        }
    }
    board.frame(feedback.conclusion())?;
    Ok(board.finish(say!("Repair"), result, Finale::LastFrame))
}

/// The regex before and after an edit, each with the signs between their common ends marked.
fn differences(edit: &RegexEdit, style: &Telling) -> [Text; 2] {
    let tokens = [&edit.before, &edit.after].map(|regex| regex.tokens(&style.style.notation));
    let [old, new] = tokens.each_ref().map(|tokens| tokens.as_slice());
    let front = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let ends = old[front..].iter().rev().zip(new[front..].iter().rev());
    let back = ends.take_while(|(a, b)| a == b).count();
    [(old, Mark::Source), (new, Mark::New)].map(|(tokens, mark)| {
        let (formula, end) = (Formula::new(tokens), tokens.len() - back);
        formula.part(0..front)
            + formula.part(front..end).marked(mark)
            + formula.part(end..tokens.len())
    })
}
