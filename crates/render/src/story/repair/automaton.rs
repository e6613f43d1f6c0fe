//! The repair of an automaton, drawn where the answer's states already stand.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use automata_conversions::equiv::{Witness, distinguish};
use automata_conversions::repair::{AutomatonRepair, Edit};
use automata_conversions::{Trace, run};
use automata_core::{Limit, LimitError, Nfa, NfaBuilder, StateId, Transition};

use super::feedback::{Feedback, belongs, mistake, numbered};
use crate::board::{Board, Cue, Finale, Role, Stage, StageId, Storyboard};
use crate::story::phrase::say;
use crate::story::run::Runner;
use crate::story::word::Word;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;

pub(super) fn tell(
    feedback: &Feedback,
    repair: Option<&AutomatonRepair>,
    style: &Telling,
) -> Result<Storyboard, LimitError> {
    let mut board = Board::new(style);
    let (Some(witness), Some(repair)) = (&feedback.witness, repair) else {
        let answer = &feedback.answer;
        let stage = board.stage(style.kind(answer.nfa()), Role::Main, Stage::whole(answer));
        if let Some(witness) = &feedback.witness {
            go_wrong(&mut board, stage, answer.nfa(), witness, style)?;
        }
        board.frame(feedback.conclusion())?;
        return Ok(board.finish(say!("Repair"), answer.clone(), Finale::Automaton));
    };
    style.style.limits.check(Limit::Drawn, repair.repaired.state_count())?;
    let canvas = feedback.answer.held_in(both(repair));
    let mut drawing = Drawing::new(&canvas, repair);
    let stage = board.stage(style.kind(&repair.answer), Role::Main, drawing.opening());
    go_wrong(&mut board, stage, &repair.answer, witness, style)?;

    let texts = feedback.edit_texts(style);
    board.banner = mistake(witness, style);
    for (index, edit) in repair.edits.iter().enumerate() {
        drawing.make(&mut board[stage], edit);
        board.frame(numbered(index, &texts))?;
        drawing.clear_away(&mut board[stage], edit);
        // The next edit is shown under a word that is still wrong.
        if let Some(so_far) = repair.after(index + 1)
            && let Some(next) = distinguish(feedback.reference.nfa(), &so_far, &style.style.limits)?
        {
            board.banner = mistake(&next, style);
        }
    }

    let (word, path) =
        (Word::new(&witness.word, style), Path::new(&repair.repaired, &witness.word));
    board.banner = word.with_verdict(belongs(witness));
    path.draw(&mut board[stage]);
    board.frame(say!("Now {} {}, as it should.", word.text(), path.fate(&repair.repaired)))?;
    board.banner = Text::default();
    repair.edits.iter().for_each(|edit| mark_result(&mut board[stage], edit));
    board.frame(feedback.conclusion())?;

    let mut drawing = Drawing::new(&canvas, repair);
    let mut all_at_once = drawing.opening();
    repair.edits.iter().for_each(|edit| drawing.make(&mut all_at_once, edit));
    let finale = Finale::Still(Box::new(board.still(style.kind(&repair.repaired), all_at_once)));
    Ok(board.finish(say!("Repair"), feedback.answer.held_in(repair.repaired.clone()), finale))
}

/// The run of the word symbol by symbol, and then its whole way with the wrong verdict.
fn go_wrong(
    board: &mut Board,
    stage: StageId,
    answer: &Nfa,
    witness: &Witness,
    style: &Telling,
) -> Result<(), LimitError> {
    let (word, runner) = (Word::new(&witness.word, style), Runner::new(answer, style));
    let mut trace = Trace::recording(style.style.limits);
    run::run(answer, &witness.word, &mut trace)?;
    let mut active: &[StateId] = &[];
    for step in trace.steps() {
        let (read, arrival, caption) = match step {
            run::Step::Start(arrival) => (
                0,
                arrival,
                say!(
                    "The shortest word that goes wrong is {}. The answer {}.",
                    word.text(),
                    runner.does(&[], step)
                ),
            ),
            run::Step::Read { position, arrival, .. } => {
                let symbol = typeset::symbol(&witness.word[*position]);
                (
                    position + 1,
                    arrival,
                    say!("Read {}: the answer {}.", symbol, runner.does(active, step)),
                )
            }
            _ => continue,
        };
        Runner::draw(&mut board[stage], active, step);
        board.banner = word.with_cursor(read);
        board.frame(caption)?;
        active = &arrival.closure;
    }
    let path = Path::new(answer, &witness.word);
    path.draw(&mut board[stage]);
    board.banner = mistake(witness, style);
    board.frame(say!("So {} {}.", word.text(), path.fate(answer)))
}

/// An automaton with all that either the answer or its repair has, for the layout to make room for.
fn both(repair: &AutomatonRepair) -> Nfa {
    let (old, new) = (&repair.answer, &repair.repaired);
    let mut builder = NfaBuilder::over(new.alphabet());
    new.states().for_each(|_| _ = builder.add_state());
    for nfa in [old, new] {
        nfa.accepting().for_each(|state| builder.set_accepting(state, true));
        nfa.starts().iter().for_each(|&state| builder.add_start(state));
        nfa.transitions().for_each(|t| builder.add_move(t.from, t.label, t.to));
    }
    builder.build(new.names().clone())
}

/// The picture as edits are made in it.
struct Drawing<'a> {
    canvas: &'a Subject,
    repair: &'a AutomatonRepair,
    moves: BTreeSet<Transition>,
}

impl<'a> Drawing<'a> {
    fn new(canvas: &'a Subject, repair: &'a AutomatonRepair) -> Self {
        Self { canvas, repair, moves: repair.answer.transitions().collect() }
    }

    fn opening(&self) -> Stage {
        let (mut stage, answer) = (Stage::empty(self.canvas), &self.repair.answer);
        for state in answer.states() {
            stage.cue(Cue::Show(state));
            stage.cue(Cue::Start(state, answer.is_start(state)));
            stage.cue(Cue::Accepting(state, answer.is_accepting(state)));
        }
        self.moves.iter().for_each(|&each| stage.cue(Cue::AddMove(each)));
        stage
    }

    /// Shows what an edit brings. A move that it takes away stays for now, marked as going.
    fn make(&mut self, stage: &mut Stage, edit: &Edit) {
        let (answer, repaired) = (&self.repair.answer, &self.repair.repaired);
        match *edit {
            Edit::Flip(state) => stage.cue(Cue::Accepting(state, repaired.is_accepting(state))),
            Edit::MoveStart(state) => {
                stage.cue(Cue::Start(answer.starts()[0], false));
                stage.cue(Cue::Start(state, true));
            }
            Edit::AddState { state, accepting, .. } => {
                stage.cue(Cue::Show(state));
                stage.cue(Cue::Start(state, false));
                stage.cue(Cue::Accepting(state, accepting));
            }
            _ => {}
        }
        stage.mark_moves(lost(edit), Mark::Reject);
        for each in gained(edit) {
            self.moves.insert(each);
            stage.cue(Cue::AddMove(each));
        }
        mark_result(stage, edit);
    }

    fn clear_away(&mut self, stage: &mut Stage, edit: &Edit) {
        let Some(old) = lost(edit) else { return };
        self.moves.remove(&old);
        stage.cue(Cue::RemoveArrow(old.from, old.to));
        let parallel = self.moves.iter().filter(|t| (t.from, t.to) == (old.from, old.to));
        parallel.for_each(|&each| stage.cue(Cue::AddMove(each)));
    }
}

fn lost(edit: &Edit) -> Option<Transition> {
    match *edit {
        Edit::Redirect { old, .. } | Edit::RemoveMove(old) => Some(old),
        _ => None,
    }
}

fn gained(edit: &Edit) -> Vec<Transition> {
    match *edit {
        Edit::Redirect { old, to } => vec![Transition { to, ..old }],
        Edit::AddMove(new) => vec![new],
        Edit::AddState { ref moves, .. } => moves.clone(),
        _ => Vec::new(),
    }
}

fn mark_result(stage: &mut Stage, edit: &Edit) {
    stage.mark_moves(gained(edit), Mark::New);
    if let Edit::Flip(state) | Edit::MoveStart(state) | Edit::AddState { state, .. } = *edit {
        stage.mark([state], Mark::New);
    }
}

/// The way of a word: one accepting run if there is one, and else all its runs.
struct Path {
    moves: Vec<Transition>,
    /// Where they end, or get stuck.
    ends: Vec<StateId>,
    is_accepted: bool,
    is_stuck: bool,
}

impl Path {
    fn new(nfa: &Nfa, word: &[String]) -> Self {
        type Place = (usize, StateId);
        let mut came_by: BTreeMap<Place, Option<(usize, Transition)>> =
            nfa.starts().iter().map(|&start| ((0, start), None)).collect();
        let mut queue: VecDeque<Place> = came_by.keys().copied().collect();
        let mut moves = Vec::new();
        while let Some((read, from)) = queue.pop_front() {
            if read == word.len() && nfa.is_accepting(from) {
                let back = std::iter::successors(came_by[&(read, from)], |(read, t)| {
                    came_by[&(*read, t.from)]
                });
                return Self {
                    moves: back.map(|(_, t)| t).collect(),
                    ends: vec![from],
                    is_accepted: true,
                    is_stuck: false,
                };
            }
            let next = word.get(read).and_then(|symbol| nfa.alphabet().id(symbol));
            for m in
                nfa.moves(from).iter().filter(|m| m.label.is_epsilon() || m.label.symbol() == next)
            {
                let taken = Transition { from, label: m.label, to: m.to };
                let place = (read + usize::from(!m.label.is_epsilon()), m.to);
                moves.push(taken);
                came_by.entry(place).or_insert_with(|| {
                    queue.push_back(place);
                    Some((read, taken))
                });
            }
        }
        let furthest = came_by.keys().next_back().map_or(0, |place| place.0);
        let ends = came_by.keys().filter(|place| place.0 == furthest).map(|place| place.1);
        Self { moves, ends: ends.collect(), is_accepted: false, is_stuck: furthest < word.len() }
    }

    fn draw(&self, stage: &mut Stage) {
        stage.mark_moves(self.moves.iter().copied(), Mark::Source);
        stage.mark(
            self.ends.iter().copied(),
            if self.is_accepted { Mark::Accept } else { Mark::Reject },
        );
    }

    fn fate(&self, nfa: &Nfa) -> Text {
        let ends = Telling::default().states(nfa, &self.ends);
        match (self.is_accepted, self.is_stuck) {
            (true, _) => say!("ends in {} and is accepted", ends),
            (_, true) => say!("gets stuck in {} and is rejected", ends),
            _ => say!("ends in {} and is rejected", ends),
        }
    }
}
