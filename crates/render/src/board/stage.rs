//! What happens to one automaton's picture, frame by frame.
//!
//! A story gives cues, and they are played into a [`Diagram`] only when it is drawn. So captions
//! cost no more than the steps, even for an automaton that is far too large to draw.

use std::collections::BTreeMap;

use automata_core::{Label, StateId, Transition};

use crate::diagram::{ArrowLook, Diagram, StateLook, View};
use crate::subject::Subject;
use crate::telling::Telling;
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

    pub(crate) fn subject(&self) -> &Subject {
        &self.subject
    }

    /// Whether it shows all of its subject from the outset.
    pub(crate) fn is_whole(&self) -> bool {
        matches!(self.cues.first(), Some(Cue::ShowAll))
    }

    /// For each state, whether it starts or is not dead. A subject whose arrows are all cues has no
    /// moves to tell that by, and goes by the names in `dead`.
    pub(super) fn shown_despite_dead(&self, dead: &[String]) -> Vec<bool> {
        let nfa = self.subject.nfa();
        let (live, is_bare) = (nfa.live(), nfa.move_count() == 0);
        let is_shown = |state: StateId| {
            if is_bare {
                !dead.iter().any(|name| *name == nfa.name(state))
            } else {
                live[state.index()] || nfa.is_start(state)
            }
        };
        nfa.states().map(is_shown).collect()
    }

    /// Whether it has a state of this name and, given `to`, ever an arrow from that to this.
    pub(crate) fn has(&self, state: &str, to: Option<&str>) -> bool {
        let nfa = self.subject.nfa();
        let (Some(from), Some(to)) = (nfa.find(state), to) else {
            return to.is_none() && nfa.find(state).is_some();
        };
        let ends = nfa.find(to).map(|to| (from, to));
        let drawn = self.cues.iter().filter_map(|cue| match *cue {
            Cue::AddMove(Transition { from, to, .. }) | Cue::Arrow(from, to, _) => Some((from, to)),
            _ => None,
        });
        nfa.moves(from)
            .iter()
            .map(|each| (from, each.to))
            .chain(drawn)
            .any(|arrow| Some(arrow) == ends)
    }

    /// Whether its first frame shows anything but new states.
    pub(super) fn begins_shown(&self) -> bool {
        let first = || self.cues.iter().take_while(|cue| !matches!(cue, Cue::EndFrame));
        let shown = first().filter(|cue| matches!(cue, Cue::Show(_))).count();
        self.is_whole()
            || shown > first().filter(|cue| matches!(cue, Cue::MarkState(_, Mark::New))).count()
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

    /// Marks a set of states and where it leads. A state in both has a mark of its own.
    pub(crate) fn mark_reached(&mut self, from: &[StateId], to: &[StateId]) {
        self.mark(from.iter().copied(), Mark::Source);
        let mark = |state: StateId| if from.contains(&state) { Mark::Both } else { Mark::New };
        self.cues.extend(to.iter().map(|&state| Cue::MarkState(state, mark(state))));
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

    /// Plays the cues.
    pub(crate) fn diagram(&self, telling: &Telling) -> Diagram {
        let nfa = self.subject.nfa();
        let mut picture = Picture::new(&self.subject, telling);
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
    telling: &'a Telling,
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
    fn new(subject: &'a Subject, telling: &'a Telling) -> Self {
        let nfa = subject.nfa();
        let look = |state: StateId| StateLook {
            label: typeset::state(nfa, state),
            start: nfa.is_start(state),
            accepting: nfa.is_accepting(state),
            mark: Mark::Plain,
        };
        let states = nfa.states().map(|id| State { shown: false, look: look(id), mark: None });
        let states: Vec<State> = states.collect();
        Self { subject, telling, states, arrows: Vec::new(), arrow_ids: BTreeMap::new() }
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
            let look = arrow.take_look(|moves| {
                typeset::labels(alphabet, &self.telling.classes, moves, &self.telling.epsilon())
            });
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
