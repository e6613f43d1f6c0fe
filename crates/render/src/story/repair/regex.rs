//! The repair of a regex: a row for each version, with the signs that change marked.

use automata_conversions::repair::{Change, RegexEdit};
use automata_conversions::{Trace, from_regex};
use automata_core::LimitError;
use automata_regex_syntax::{Notation, Regex};

use super::feedback::{Feedback, aim, belongs, mistake};
use crate::board::{Board, Finale, Role, Ruling, Storyboard, Table};
use crate::story::formula::{Formula, formula};
use crate::story::word::Word;
use crate::subject::Subject;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::wording::say;

pub(super) fn tell(
    feedback: &Feedback,
    answer: &Regex,
    edits: &[RegexEdit],
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (mut board, notation) = (Board::new(telling), &telling.style.notation);
    let word = feedback.witness.as_ref().map(|witness| Word::new(&witness.word, telling).text());
    let header = [Text::default(), say!(telling, "repair-regex")].into_iter().chain(word.clone());
    let table = board.table(say!(telling, "repair-title"), Table::new(Ruling::Stub(1), header));
    board.tables[0].role = Role::Main;
    // The last row as it stands when its edit is done.
    let mut latest = formula(answer, notation);
    board[table].set(1, 0, say!(telling, "repair-row", number = 0));
    board[table].set(1, 1, latest.clone());

    let (mut result, mut mended) = (feedback.answer.clone(), Text::default());
    if let (Some(witness), Some(word)) = (&feedback.witness, word) {
        let verdict = |accepted: bool| say!(telling, "run-verdict-word", accepted = accepted);
        let marked =
            |accepted| verdict(accepted).marked(if accepted { Mark::Accept } else { Mark::Reject });
        board[table].set(1, 2, marked(!belongs(witness)));
        board.frame(mistake(witness, telling))?;
        board.banner = aim(witness, telling);
        for (index, (edit, caption)) in edits.iter().zip(feedback.captions(telling)).enumerate() {
            let [before, after] = differences(edit, notation);
            board[table].set(index + 1, 1, before);
            board[table].set(index + 2, 0, say!(telling, "repair-row", number = index + 1));
            board[table].set(index + 2, 1, after.clone());
            board.frame(caption)?;
            let unmarked = std::mem::replace(&mut latest, after);
            // What is deleted can only be marked in the row above.
            if !matches!(edit.change, Change::Delete(_)) {
                board[table].set(index + 1, 1, unmarked);
            }
        }
        board.banner = Text::default();
        if let Some(last) = edits.last() {
            board[table].set(edits.len() + 1, 2, marked(belongs(witness)));
            mended = say!(
                telling,
                "repair-right-regex",
                word = word,
                verdict = verdict(belongs(witness))
            );
            let (alphabet, quiet) = (result.nfa().alphabet(), &mut Trace::quiet(telling.limits()));
            result =
                Subject::new(from_regex::to_nfa(&last.after, alphabet, Default::default(), quiet)?);
        }
    }
    board.frame(sentences([mended, feedback.conclusion(telling)]))?;
    Ok(board.finish(say!(telling, "repair-title"), result, Finale::LastFrame))
}

/// The regex before and after an edit, each with the signs between their common ends marked.
fn differences(edit: &RegexEdit, notation: &Notation) -> [Text; 2] {
    let tokens = [&edit.before, &edit.after].map(|regex| regex.tokens(notation));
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
