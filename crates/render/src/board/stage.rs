//! What happens to one automaton's picture, frame by frame.
//!
//! A story gives cues, and they are played into a [`Diagram`] only when it is drawn. So captions
//! cost no more than the steps, even for an automaton that is far too large to draw.

use std::collections::BTreeMap;

use automata_core::{Label, StateId, Transition};

use crate::diagram::{ArrowLook, Diagram, StateLook, View};
use crate::subject::Subject;
use crate::text::{Mark, Text};
use crate::typeset;

/// A panel that shows some of its subject's states, and any arrows between them.
#[derive(Clone, Debug)]
pub(crate) struct Stage {
    subject: Subject,
    cues: Vec<Cue>,
}

/// A change to the picture. Marks last for one frame, everything else until it is undone.
#[derive(Clone, Debug)]
pub(crate) enum Cue {
    /// Shows all the subject's states and moves.
    ShowAll,
    /// Shows a state, starting and accepting as it does in the subject.
    Show(StateId),
    /// Hides a state and removes its arrows.
    Hide(StateId),
    Start(StateId, bool),
    Accepting(StateId, bool),
    Rename(StateId, Text),
    /// A lasting mark. The arrows out of a faded state fade with it.
    Tint(StateId, Mark),
    AddMove(Transition),
    /// Draws an arrow with any text, in place of its moves.
    Arrow(StateId, StateId, Text),
    RemoveArrow(StateId, StateId),
    MarkState(StateId, Mark),
    MarkMove(Transition, Mark),
    MarkArrow(StateId, StateId, Mark),
    EndFrame,
}

impl Stage {
    /// A stage on which nothing is shown yet.
    pub(crate) fn empty(subject: &Subject) -> Self {
        Self { subject: subject.clone(), cues: Vec::new() }
    }

    pub(crate) fn whole(subject: &Subject) -> Self {
        Self { subject: subject.clone(), cues: vec![Cue::ShowAll] }
    }

    pub(crate) fn state_count(&self) -> usize {
        self.subject.nfa().state_count()
    }

    pub(crate) fn cue(&mut self, cue: Cue) {
        self.cues.push(cue);
    }

    pub(crate) fn mark(&mut self, states: impl IntoIterator<Item = StateId>, mark: Mark) {
        self.cues.extend(states.into_iter().map(|state| Cue::MarkState(state, mark)));
    }

    pub(crate) fn mark_moves(&mut self, moves: impl IntoIterator<Item = Transition>, mark: Mark) {
        self.cues.extend(moves.into_iter().map(|each| Cue::MarkMove(each, mark)));
    }

    /// Shows states, marked as new.
    pub(crate) fn add(&mut self, states: impl IntoIterator<Item = StateId>) {
        let cues = |state: StateId| [Cue::Show(state), Cue::MarkState(state, Mark::New)];
        self.cues.extend(states.into_iter().flat_map(cues));
    }

    /// Shows moves, marked as new.
    pub(crate) fn add_moves(&mut self, moves: impl IntoIterator<Item = Transition>) {
        let cues = |each: Transition| [Cue::AddMove(each), Cue::MarkMove(each, Mark::New)];
        self.cues.extend(moves.into_iter().flat_map(cues));
    }

    /// Plays the cues. `epsilon` is how the empty word is written.
    pub(crate) fn diagram(&self, epsilon: &Text) -> Diagram {
        let nfa = self.subject.nfa();
        let mut picture = Picture::new(&self.subject, epsilon);
        let mut views: Vec<View> = Vec::new();
        for cue in &self.cues {
            match cue {
                Cue::EndFrame => views.push(picture.end_frame()),
                change => picture.play(change),
            }
        }
        // Sorted arrows give an automaton the same diagram in whatever order it was built.
        for view in &mut views {
            let mut take = |&id: &usize| view.arrows.get_mut(id).and_then(Option::take);
            view.arrows = picture.arrow_ids.values().map(&mut take).collect();
        }
        Diagram {
            states: nfa.states().map(|state| nfa.name(state).into_owned()).collect(),
            arrows: picture.arrow_ids.keys().map(|(from, to)| (from.index(), to.index())).collect(),
            shape: self.subject.shape(),
            annotations: self.subject.annotations().clone(),
            views,
        }
    }
}

/// The stage as it stands between two cues.
struct Picture<'a> {
    subject: &'a Subject,
    epsilon: &'a Text,
    states: Vec<State>,
    arrows: Vec<Arrow>,
    arrow_ids: BTreeMap<(StateId, StateId), usize>,
}

struct State {
    shown: bool,
    look: StateLook,
    mark: Option<Mark>,
}

#[derive(Default)]
struct Arrow {
    moves: BTreeMap<Label, Mark>,
    /// Kept between frames, so that they share it. `None` when it must be set again.
    label: Option<Text>,
    mark: Mark,
}

impl<'a> Picture<'a> {
    fn new(subject: &'a Subject, epsilon: &'a Text) -> Self {
        let nfa = subject.nfa();
        let look = |state: StateId| StateLook {
            label: typeset::state(nfa, state),
            start: nfa.is_start(state),
            accepting: nfa.is_accepting(state),
            mark: Mark::Plain,
        };
        let states = nfa.states().map(|id| State { shown: false, look: look(id), mark: None });
        let states: Vec<State> = states.collect();
        Self { subject, epsilon, states, arrows: Vec::new(), arrow_ids: BTreeMap::new() }
    }

    fn play(&mut self, cue: &Cue) {
        match *cue {
            Cue::ShowAll => {
                self.states.iter_mut().for_each(|state| state.shown = true);
                self.subject.nfa().transitions().for_each(|each| self.play(&Cue::AddMove(each)));
            }
            Cue::Show(state) => self.states[state.index()].shown = true,
            Cue::Hide(state) => {
                self.states[state.index()].shown = false;
                for (&(from, to), &id) in &self.arrow_ids {
                    if from == state || to == state {
                        self.arrows[id] = Arrow::default();
                    }
                }
            }
            Cue::Start(state, start) => self.states[state.index()].look.start = start,
            Cue::Accepting(state, accepts) => self.states[state.index()].look.accepting = accepts,
            Cue::Rename(state, ref label) => self.states[state.index()].look.label = label.clone(),
            Cue::Tint(state, mark) => self.states[state.index()].look.mark = mark,
            Cue::AddMove(Transition { from, label, to }) => {
                let arrow = self.arrow(from, to);
                arrow.moves.entry(label).or_default();
                arrow.label = None;
            }
            Cue::Arrow(from, to, ref label) => {
                let arrow = self.arrow(from, to);
                arrow.moves.clear();
                arrow.label = Some(label.clone());
            }
            Cue::RemoveArrow(from, to) => {
                self.drawn(from, to).into_iter().for_each(|arrow| *arrow = Arrow::default());
            }
            Cue::MarkState(state, mark) => self.states[state.index()].mark = Some(mark),
            Cue::MarkMove(Transition { from, label, to }, mark) => {
                if let Some(arrow) = self.drawn(from, to) {
                    arrow.mark = mark;
                    arrow.moves.entry(label).and_modify(|own| *own = mark);
                }
            }
            Cue::MarkArrow(from, to, mark) => {
                self.drawn(from, to).into_iter().for_each(|arrow| arrow.mark = mark);
            }
            Cue::EndFrame => {}
        }
    }

    fn arrow(&mut self, from: StateId, to: StateId) -> &mut Arrow {
        let id = *self.arrow_ids.entry((from, to)).or_insert(self.arrows.len());
        if id == self.arrows.len() {
            self.arrows.push(Arrow::default());
        }
        &mut self.arrows[id]
    }

    fn drawn(&mut self, from: StateId, to: StateId) -> Option<&mut Arrow> {
        self.arrow_ids.get(&(from, to)).map(|&id| &mut self.arrows[id])
    }

    /// What is on show, with arrows in the order in which they first appeared. Clears the marks.
    fn end_frame(&mut self) -> View {
        let alphabet = self.subject.nfa().alphabet();
        let mut arrows: Vec<Option<ArrowLook>> = vec![None; self.arrows.len()];
        for (&(from, to), &id) in &self.arrow_ids {
            let ends = [&self.states[from.index()], &self.states[to.index()]];
            let arrow = &mut self.arrows[id];
            let look = arrow.take_look(|moves| typeset::labels(alphabet, moves, self.epsilon));
            arrows[id] = look.filter(|_| ends.iter().all(|end| end.shown)).map(|look| {
                let fades = look.mark == Mark::Plain && ends[0].look.mark == Mark::Faded;
                if fades { ArrowLook { mark: Mark::Faded, ..look } } else { look }
            });
        }
        let states = self.states.iter_mut().map(|state| {
            let mark = state.mark.take().unwrap_or(state.look.mark);
            state.shown.then(|| StateLook { mark, ..state.look.clone() })
        });
        View { states: states.collect(), arrows }
    }
}

impl Arrow {
    /// Where only some of an arrow's moves are marked, the others fade in its label.
    fn take_look(&mut self, set: impl Fn(&[(Label, Mark)]) -> Text) -> Option<ArrowLook> {
        let mut mark = std::mem::take(&mut self.mark);
        if self.label.is_none() && !self.moves.is_empty() {
            let plain: Vec<(Label, Mark)> = self.moves.keys().map(|&l| (l, Mark::Plain)).collect();
            self.label = Some(set(&plain));
        }
        let mut label = self.label.clone()?;
        if mark != Mark::Plain {
            let fade = |(&label, own): (&Label, &mut Mark)| match std::mem::take(own) {
                Mark::Plain if mark != Mark::Faded => (label, Mark::Faded),
                Mark::Faded => (label, Mark::Faded),
                _ => (label, Mark::Plain),
            };
            let moves: Vec<(Label, Mark)> = self.moves.iter_mut().map(fade).collect();
            if moves.windows(2).any(|pair| pair[0].1 != pair[1].1) {
                label = set(&moves);
                // An arrow does not fade while one of its moves stays.
                mark = if mark == Mark::Faded { Mark::Plain } else { mark };
            }
        }
        Some(ArrowLook { label, mark })
    }
}
