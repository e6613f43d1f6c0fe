//! An automaton together with what is known about its arrangement.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use automata_core::{Names, Nfa, StateId};
use automata_regex_syntax::Regex;

use crate::diagram::{Annotations, Group};
use crate::shape::{Cluster, Shape};
use crate::text::Text;
use crate::{grouping, layout, typeset};

/// An automaton to be drawn. Cloning is cheap.
///
/// A storyboard's [result](crate::Storyboard::result) remembers how it was arranged, so it looks
/// the same in the next storyboard that uses it.
#[derive(Clone, Debug)]
pub struct Subject {
    nfa: Arc<Nfa>,
    arrangement: Arc<Arrangement>,
    annotations: Arc<Annotations>,
    /// The skeleton and the regexes of the generalised NFA that `nfa` spells out.
    generalised: Option<Arc<(Nfa, Vec<Regex>)>>,
}

#[derive(Debug)]
enum Arrangement {
    Free { pins: Vec<(usize, [f64; 2])>, drawn_at: Vec<[f64; 2]> },
    Structured(Shape),
}

impl Subject {
    /// An automaton whose arrangement is left to the layout.
    pub fn new(nfa: impl Into<Arc<Nfa>>) -> Self {
        let free = Arrangement::Free { pins: Vec::new(), drawn_at: Vec::new() };
        Self {
            nfa: nfa.into(),
            arrangement: Arc::new(free),
            annotations: Arc::default(),
            generalised: None,
        }
    }

    pub(crate) fn structured(nfa: impl Into<Arc<Nfa>>, shape: Shape) -> Self {
        Self { arrangement: Arc::new(Arrangement::Structured(shape)), ..Self::new(nfa) }
    }

    /// Pins states to grid cells, given as a column to the right and a row downwards. The other
    /// states are arranged round them. Pins of unknown states or at no finite cell are ignored.
    #[must_use]
    pub fn with_pins(self, pins: impl IntoIterator<Item = (StateId, [f64; 2])>) -> Self {
        let pins: Vec<(usize, [f64; 2])> = (pins.into_iter())
            .map(|(state, cell)| (state.index(), cell))
            .filter(|(state, cell)| *state < self.nfa.state_count() && is_finite(cell))
            .collect();
        if pins.is_empty() {
            return self;
        }
        Self { arrangement: Arc::new(Arrangement::Free { pins, drawn_at: Vec::new() }), ..self }
    }

    /// Keeps an author's placement, tidied. It is ignored unless there is a finite point for each
    /// state, in any unit with y downwards.
    #[must_use]
    pub fn with_positions(self, positions: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let drawn_at: Vec<[f64; 2]> = positions.into_iter().collect();
        if drawn_at.len() != self.nfa.state_count() || !drawn_at.iter().all(is_finite) {
            return self;
        }
        Self { arrangement: Arc::new(Arrangement::Free { pins: Vec::new(), drawn_at }), ..self }
    }

    /// Sets small text beside states. A state has one note, the last that it was given. Notes of
    /// unknown states are ignored.
    #[must_use]
    pub fn with_notes(self, notes: impl IntoIterator<Item = (StateId, impl AsRef<str>)>) -> Self {
        self.noted(notes.into_iter().map(|(state, note)| (state, Text::prose(note.as_ref()))))
    }

    /// The same for notes that are typeset already.
    pub(crate) fn noted(mut self, notes: impl IntoIterator<Item = (StateId, Text)>) -> Self {
        let own = &mut Arc::make_mut(&mut self.annotations).notes;
        let known = notes.into_iter().filter(|(state, _)| state.index() < self.nfa.state_count());
        let all = own.drain(..).chain(known.map(|(state, note)| (state.index(), note)));
        *own = all.collect::<BTreeMap<usize, Text>>().into_iter().collect();
        self
    }

    /// Draws a labelled box round some states. Unknown states are ignored, and so is a group that
    /// overlaps an earlier one while neither holds the other.
    #[must_use]
    pub fn with_group(self, label: &str, states: impl IntoIterator<Item = StateId>) -> Self {
        self.grouped(typeset::name(label), states)
    }

    /// The same for a label that is typeset already.
    pub(crate) fn grouped(
        mut self,
        label: Text,
        states: impl IntoIterator<Item = StateId>,
    ) -> Self {
        let known =
            states.into_iter().map(StateId::index).filter(|&state| state < self.nfa.state_count());
        let group =
            Group { label, states: known.collect::<BTreeSet<usize>>().into_iter().collect() };
        let overlaps = |other: &Group| {
            let shared = other.states.iter().filter(|&&state| group.has(state)).count();
            0 < shared && shared < group.states.len().min(other.states.len())
        };
        if !group.states.is_empty() && !self.annotations.groups.iter().any(overlaps) {
            let groups = &mut Arc::make_mut(&mut self.annotations).groups;
            groups.push(group);
            groups.sort_by_key(|group| group.states.len());
        }
        self
    }

    /// The same with the notes and groups of `part`, whose state `i` is `states[i]` here.
    pub(crate) fn annotated_as(self, part: &Self, states: &[StateId]) -> Self {
        let Annotations { notes, groups, .. } = part.annotations();
        let noted = self.noted(notes.iter().map(|(state, note)| (states[*state], note.clone())));
        groups.iter().fold(noted, |subject, group| {
            subject.grouped(group.label.clone(), group.states.iter().map(|&state| states[state]))
        })
    }

    /// Draws these arrows wavy, as each stands for a whole path.
    pub(crate) fn with_paths(mut self, paths: &[(StateId, StateId)]) -> Self {
        let paths = paths.iter().map(|(from, to)| (from.index(), to.index()));
        Arc::make_mut(&mut self.annotations).paths.extend(paths);
        self
    }

    /// Says that the automaton spells out a generalised NFA, which is then shown in its place and is
    /// where state elimination begins. `skeleton` has the automaton's first states, and each of its
    /// symbols stands for the regex at its index. It is ignored if it does not fit that.
    #[must_use]
    pub fn with_regexes(self, skeleton: Nfa, regexes: Vec<Regex>) -> Self {
        let fits = skeleton.state_count() <= self.nfa.state_count()
            && skeleton.alphabet().len() == regexes.len();
        Self { generalised: fits.then(|| Arc::new((skeleton, regexes))), ..self }
    }

    /// The generalised NFA that this spells out, if any, with the regex of each of its symbols.
    pub(crate) fn generalised(&self) -> Option<(Self, &[Regex])> {
        let (skeleton, regexes) = self.generalised.as_deref()?;

        let mut written = Self::new(skeleton.clone().with_names(self.nfa.names().clone()));
        if let Arrangement::Free { pins, .. } = &*self.arrangement {
            written =
                written.with_pins(pins.iter().map(|&(state, cell)| (StateId::new(state), cell)));
        }
        let states: Vec<StateId> = self.nfa.states().collect();

        Some((written.annotated_as(self, &states), regexes))
    }

    pub(crate) fn annotations(&self) -> &Annotations {
        &self.annotations
    }

    /// The same automaton and arrangement, under other names.
    #[must_use]
    pub fn with_names(self, names: Names) -> Self {
        Self { nfa: Arc::new(self.nfa().clone().with_names(names)), ..self }
    }

    /// The automaton.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// The centre of each state, in pixels with y downwards, for formats that store a drawing.
    pub fn positions(&self) -> Vec<[f64; 2]> {
        const CELL: f64 = 130.0;
        let cells = match self.shape() {
            Shape::Free(cluster) => layout::cells(&cluster),
            _ => return Self::new(self.nfa.clone()).positions(),
        };
        cells.iter().map(|cell| [cell.x, cell.y].map(|value| (value + 0.7) * CELL)).collect()
    }

    /// The automaton as DOT with no positions, at any size. It reads back to the same automaton.
    pub fn to_dot(&self) -> String {
        crate::dot::unplaced(&self.nfa)
    }

    /// Another automaton on the same states, arranged as this one is.
    pub(crate) fn recast(&self, nfa: impl Into<Arc<Nfa>>) -> Self {
        Self { annotations: self.annotations.clone(), ..Self::structured(nfa, self.shape()) }
    }

    /// An automaton that has this one's states first and may have more. Pins and an author's
    /// placement still hold, with the further states below.
    pub(crate) fn extended(&self, nfa: Nfa) -> Self {
        let added = nfa.state_count() - self.nfa.state_count();
        let arranged = match &*self.arrangement {
            Arrangement::Structured(_) if added > 0 => Self::new(nfa),
            Arrangement::Free { drawn_at, .. } if added > 0 && !drawn_at.is_empty() => {
                let [left, top] = [0, 1].map(|axis| extreme(drawn_at, axis, f64::min));
                let [right, bottom] = [0, 1].map(|axis| extreme(drawn_at, axis, f64::max));
                let step = (right - left + bottom - top).max(1.0) / drawn_at.len() as f64;
                let below = (1..=added).map(|n| [(left + right) / 2.0, bottom + n as f64 * step]);
                Self::new(nfa).with_positions(drawn_at.iter().copied().chain(below))
            }
            _ => Self { nfa: nfa.into(), ..self.clone() },
        };
        Self { annotations: self.annotations.clone(), generalised: None, ..arranged }
    }

    /// An automaton that has this one's states first, which stay where they are drawn now.
    pub(crate) fn held_in(&self, nfa: Nfa) -> Self {
        let Shape::Free(cluster) = self.shape() else { return Self::new(nfa) };
        let cells = layout::cells(&cluster).into_iter().map(|cell| [cell.x, cell.y]);
        Self::new(nfa).with_pins(self.nfa.states().zip(cells))
    }

    pub(crate) fn shape(&self) -> Shape {
        match &*self.arrangement {
            Arrangement::Structured(shape) => shape.clone(),
            Arrangement::Free { pins, drawn_at } => {
                let nfa = self.nfa();
                let mut arrows: Vec<(usize, usize)> =
                    nfa.transitions().map(|t| (t.from.index(), t.to.index())).collect();
                arrows.sort_unstable();
                arrows.dedup();
                let is_placed = !pins.is_empty() || !drawn_at.is_empty();
                let groups: Vec<&Group> =
                    self.annotations.groups.iter().filter(|_| !is_placed).collect();
                let cluster = Cluster {
                    states: (0..nfa.state_count()).collect(),
                    arrows,
                    starts: nfa.starts().iter().map(|state| state.index()).collect(),
                    accepting: nfa.accepting().map(StateId::index).collect(),
                    pins: pins.clone(),
                    drawn_at: drawn_at.clone(),
                };
                grouping::shape(cluster, &groups)
            }
        }
    }
}

fn extreme(points: &[[f64; 2]], axis: usize, pick: fn(f64, f64) -> f64) -> f64 {
    points.iter().map(|point| point[axis]).reduce(pick).unwrap_or_default()
}

fn is_finite(point: &[f64; 2]) -> bool {
    point.iter().all(|value| value.is_finite())
}
