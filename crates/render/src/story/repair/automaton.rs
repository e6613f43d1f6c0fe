//! The repair of an automaton, drawn where the answer's states already stand.

use automata_conversions::equiv::{Witness, distinguish};
use automata_conversions::repair::AutomatonRepair;
use automata_conversions::{Trace, run};
use automata_core::{Limit, LimitError, Nfa, StateId};

use super::drawing::{Drawing, both, mark_result};
use super::feedback::{Feedback, aim, belongs, mistake};
use super::path::Path;
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::story::run::{Runner, arrival};
use crate::story::word::Word;
use crate::telling::{Telling, sentences};
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

pub(super) fn tell(
    feedback: &Feedback,
    repair: Option<&AutomatonRepair>,
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let (mut board, title) = (Board::new(telling), say!(telling, "repair-title"));
    let (Some(witness), Some(repair)) = (&feedback.witness, repair) else {
        let answer = &feedback.answer;
        let stage = board.stage(telling.kind(answer.nfa()), Role::Main, Stage::whole(answer));
        if let Some(witness) = &feedback.witness {
            go_wrong(&mut board, stage, answer.nfa(), witness, telling)?;
        }
        board.frame(feedback.conclusion(telling))?;
        return Ok(board.finish(title, answer.clone(), Finale::Automaton));
    };
    telling.limits().check(Limit::Drawn, repair.repaired.state_count())?;
    let canvas = feedback.answer.held_in(both(repair));
    let (mut drawing, opening) = Drawing::open(&canvas, repair, telling);
    let stage = board.stage(telling.kind(&repair.answer), Role::Main, opening);
    go_wrong(&mut board, stage, &repair.answer, witness, telling)?;

    board.banner = aim(witness, telling);
    for (index, caption) in feedback.captions(telling).into_iter().enumerate() {
        drawing.make(&mut board[stage], &repair.edits[index..=index]);
        board.frame(caption)?;
        drawing.clear_away(&mut board[stage], &repair.edits[index]);
        // The next edit is shown under a word that is still wrong.
        if let Some(so_far) = repair.after(index + 1)
            && let Some(next) = distinguish(feedback.reference.nfa(), &so_far, &telling.limits())?
        {
            board.banner = aim(&next, telling);
        }
    }

    let (word, path) =
        (Word::new(&witness.word, telling), Path::new(&repair.repaired, &witness.word));
    board.banner = word.with_verdict(belongs(witness));
    path.draw(&mut board[stage]);
    let mended = say!(
        telling,
        "repair-right",
        word = word.text(),
        fate = path.fate(&repair.repaired, telling)
    );
    let unused = cut_off(repair);
    if telling.is_brief() {
        fade(&mut board[stage], &unused);
        board.frame(sentences([mended, feedback.conclusion(telling)]))?;
    } else {
        board.frame(mended)?;
        board.banner = Text::default();
        repair.edits.iter().for_each(|edit| mark_result(&mut board[stage], edit));
        fade(&mut board[stage], &unused);
        let states = telling.states(&repair.answer, &unused);
        let remark = (!unused.is_empty())
            .then(|| say!(telling, "repair-unused", count = unused.len(), states = states));
        board.frame(sentences([feedback.conclusion(telling)].into_iter().chain(remark)))?;
    }

    let (mut drawing, mut all_at_once) = Drawing::open(&canvas, repair, telling);
    drawing.make(&mut all_at_once, &repair.edits);
    fade(&mut all_at_once, &unused);
    let finale = Finale::Still(Box::new(board.still(telling.kind(&repair.repaired), all_at_once)));
    Ok(board.finish(title, feedback.answer.held_in(repair.repaired.clone()), finale))
}

/// The run of the word, at the fine pace symbol by symbol, and its whole way with the wrong verdict.
fn go_wrong(
    board: &mut Board,
    stage: StageId,
    answer: &Nfa,
    witness: &Witness,
    telling: &Telling,
) -> Result<(), LimitError> {
    let (word, runner) = (Word::new(&witness.word, telling), Runner::new(answer, telling));
    let machine = say!(telling, "run-machine", deterministic = answer.is_deterministic());
    let mut trace = Trace::recording(telling.limits());
    if !telling.is_brief() {
        run::run(answer, &witness.word, &mut trace)?;
    }
    let mut active: &[StateId] = &[];
    for (read, step) in trace.steps().iter().enumerate() {
        let Some(arrival) = arrival(step) else { break };
        let does = runner.does(active, step);
        Runner::draw(&mut board[stage], active, step);
        board.banner = word.with_cursor(read);
        board.frame(match read.checked_sub(1) {
            None => {
                say!(telling, "repair-start", word = word.text(), machine = &machine, does = does)
            }
            Some(last) => say!(
                telling,
                "run-read",
                symbol = typeset::symbol(&witness.word[last]),
                machine = &machine,
                does = does
            ),
        })?;
        active = &arrival.closure;
    }
    let path = Path::new(answer, &witness.word);
    path.draw(&mut board[stage]);
    board.banner = mistake(witness, telling);
    board.frame(say!(
        telling,
        "repair-wrong",
        word = word.text(),
        fate = path.fate(answer, telling)
    ))
}

/// The states that words reach in the answer, and no longer in its repair.
fn cut_off(repair: &AutomatonRepair) -> Vec<StateId> {
    let [before, after] = [&repair.answer, &repair.repaired].map(Nfa::reachable);
    repair.answer.states().filter(|state| before[state.index()] && !after[state.index()]).collect()
}

fn fade(stage: &mut Stage, states: &[StateId]) {
    states.iter().for_each(|&state| stage.cue(Cue::Tint(state, Mark::Faded)));
}
