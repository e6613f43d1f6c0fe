//! The two proofs about the ways through a state: its elimination, and pumping.

use automata_core::{LimitError, StateId};

use super::script::Script;
use super::sketch::Sketch;
use crate::board::{Board, Cue, Finale, Role, Stage, Storyboard};
use crate::story::formula::union;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::{say, with_maths};

fn maths(source: &str) -> Text {
    with_maths(&format!("`{source}`"), &[])
}

/// Three named states on these cells.
fn three(states: [(&str, [f64; 2]); 3]) -> (Subject, [StateId; 3]) {
    let mut sketch = Sketch::default();
    let ids = states.map(|(name, _)| sketch.state(name, typeset::name(name)));
    (
        Subject::new(sketch.states()).with_pins(ids.into_iter().zip(states.map(|(_, cell)| cell))),
        ids,
    )
}

pub(super) fn eliminate(telling: &Telling) -> Script {
    let (subject, [from, to, gone]) =
        three([("q_i", [0.0, 0.0]), ("q_j", [3.0, 0.0]), ("q_k", [1.5, 0.75])]);
    let detour = [(from, gone, "R1"), (gone, gone, "R2"), (gone, to, "R3")];
    let arrows = detour
        .into_iter()
        .chain([(from, to, "R4")])
        .map(|(from, to, label)| Cue::Arrow(from, to, maths(label)));
    let marked = |mark| detour.map(|(from, to, _)| Cue::MarkArrow(from, to, mark)).to_vec();
    let joined = maths("R1R2*R3") + union(telling.style.notation.union.as_str()) + maths("R4");
    let relabel = vec![Cue::Arrow(from, to, joined.clone()), Cue::MarkArrow(from, to, Mark::New)];
    Script {
        title: say!(telling, "proof-eliminate-title"),
        subject,
        opening: (
            [Cue::ShowAll].into_iter().chain(arrows).collect(),
            say!(telling, "proof-eliminate-opening"),
        ),
        changes: vec![
            (
                [marked(Mark::New), vec![Cue::MarkState(gone, Mark::New)]].concat(),
                say!(telling, "proof-eliminate-detour"),
            ),
            (
                [marked(Mark::Source), relabel].concat(),
                say!(telling, "proof-eliminate-join", regex = joined),
            ),
            (
                [marked(Mark::Faded), vec![Cue::MarkState(gone, Mark::Faded)]].concat(),
                say!(telling, "proof-eliminate-remove"),
            ),
        ],
        closing: Some((vec![Cue::Hide(gone)], say!(telling, "proof-eliminate-closing"))),
    }
}

pub(super) fn pump(telling: &Telling) -> Result<Storyboard, LimitError> {
    let (subject, [start, repeated, end]) =
        three([("q0", [0.0, 0.0]), ("q", [2.5, 0.0]), ("f", [5.0, 0.0])]);
    let parts = [(start, repeated), (repeated, repeated), (repeated, end)];
    let subject = subject.with_paths(&parts).with_paths(&[(start, end)]);
    let (title, mut board) = (say!(telling, "proof-pump-title"), Board::new(telling));
    let stage = board.stage(title.clone(), Role::Main, Stage::empty(&subject));
    let marked = |marks: [Mark; 3]| {
        parts.into_iter().zip(marks).map(|((from, to), mark)| Cue::MarkArrow(from, to, mark))
    };
    let accepted = |looping| {
        marked([Mark::Accept, looping, Mark::Accept])
            .chain([Cue::MarkState(end, Mark::Accept)])
            .collect()
    };
    let labelled = |labels: [&str; 3]| {
        Vec::from_iter(
            parts
                .into_iter()
                .zip(labels)
                .map(|((from, to), label)| Cue::Arrow(from, to, maths(label))),
        )
    };
    let whole = vec![
        Cue::Show(start),
        Cue::Show(end),
        Cue::Start(start, true),
        Cue::Accepting(end, true),
        Cue::Arrow(start, end, maths("w")),
    ];
    let repeats = vec![
        Cue::RemoveArrow(start, end),
        Cue::Show(repeated),
        Cue::MarkState(repeated, Mark::New),
    ];
    let frames: [(&str, &str, Vec<Cue>); 6] = [
        ("opening", "w", whole),
        ("repeat", "w", [repeats, labelled([""; 3])].concat()),
        (
            "cut",
            "w = xyz",
            labelled(["x", "y", "z"]).into_iter().chain(marked([Mark::New; 3])).collect(),
        ),
        ("skip", "xz", accepted(Mark::Faded)),
        ("twice", "xyyz", accepted(Mark::Accept)),
        ("closing", "xy^iz", Vec::new()),
    ];
    for (part, word, cues) in frames {
        if !(telling.is_brief() && matches!(part, "skip" | "twice")) {
            board.banner = maths(word);
            cues.into_iter().for_each(|cue| board[stage].cue(cue));
            board.frame(say!(telling, &format!("proof-pump-{part}")))?;
        }
    }
    Ok(board.finish(title, subject, Finale::LastFrame))
}
