//! Machines as labelled boxes: start states at the left, accepting ones at the right, dots between.

use automata_core::{Names, Nfa, NfaBuilder, StateId};

use crate::board::Cue;
use crate::shape::Shape;
use crate::subject::Subject;
use crate::text::Text;
use crate::typeset;

/// A longer column has dots in place of its middle.
const LONGEST_COLUMN: usize = 5;

/// What a box shows of a machine.
pub(super) struct Outline {
    pub(super) label: Text,
    states: Vec<Visible>,
    /// Whether its states show their names.
    is_named: bool,
}

struct Visible {
    name: String,
    starts: bool,
    accepts: bool,
}

impl Outline {
    /// No machine in particular, with a start and this many accepting and other states.
    pub(super) fn general(label: &str, accepting: usize, others: usize) -> Self {
        let state = |index: usize| Visible {
            name: format!("{label}.{index}"),
            starts: index == 0,
            accepts: (1..=accepting).contains(&index),
        };
        Self {
            label: typeset::name(label),
            states: (0..=accepting + others).map(state).collect(),
            is_named: false,
        }
    }

    /// These states of `nfa`, each with whether it starts and whether it accepts.
    pub(super) fn of(
        label: Text,
        nfa: &Nfa,
        states: impl Iterator<Item = (StateId, bool, bool)>,
    ) -> Self {
        let state = |(state, starts, accepts)| Visible {
            name: nfa.name(state).into_owned(),
            starts,
            accepts,
        };
        Self { label, states: states.map(state).collect(), is_named: true }
    }
}

/// An outline's states in a sketch.
pub(super) struct Machine {
    pub(super) starts: Vec<StateId>,
    pub(super) accepting: Vec<StateId>,
    /// All that are drawn as states.
    pub(super) states: Vec<StateId>,
    /// The dots that stand for all the others.
    pub(super) inside: StateId,
    pub(super) shape: Shape,
}

/// A picture that is being put together.
#[derive(Default)]
pub(super) struct Sketch {
    names: Vec<String>,
    boxes: Vec<(Text, Vec<StateId>)>,
    /// They show the machines, and label every state.
    pub(super) cues: Vec<Cue>,
}

impl Sketch {
    /// Adds a state, which is not shown yet.
    pub(super) fn state(&mut self, name: &str, label: Text) -> StateId {
        let state = StateId::new(self.names.len());
        self.names.push(name.to_owned());
        self.cues.push(Cue::Rename(state, label));
        state
    }

    pub(super) fn machine(&mut self, outline: &Outline) -> Machine {
        let inside = self.state("⋯", Text::maths("⋯"));
        let (starts, accepting, states) = (Vec::new(), Vec::new(), Vec::new());
        let mut machine =
            Machine { starts, accepting, states, inside, shape: Shape::State(inside.index()) };
        let [left, right] = [true, false].map(|starts| {
            let column: Vec<&Visible> =
                outline.states.iter().filter(|state| state.starts == starts).collect();
            self.column(&column, outline.is_named, &mut machine)
        });
        machine.shape = Shape::Boxed(Box::new(Shape::Row(vec![left, machine.shape, right])));
        let all: Vec<StateId> = (inside.index()..self.names.len()).map(StateId::new).collect();
        self.cues.extend(all.iter().copied().map(Cue::Show));
        self.cues.extend(machine.starts.iter().map(|&state| Cue::Start(state, true)));
        self.cues.extend(machine.accepting.iter().map(|&state| Cue::Accepting(state, true)));
        self.boxes.push((outline.label.clone(), all));
        machine
    }

    fn column(&mut self, column: &[&Visible], is_named: bool, machine: &mut Machine) -> Shape {
        let mut stack = Vec::new();
        for (index, visible) in column.iter().enumerate() {
            if column.len() <= LONGEST_COLUMN || index < 2 || index + 1 == column.len() {
                let label = if is_named { typeset::name(&visible.name) } else { Text::default() };
                let state = self.state(&visible.name, label);
                machine.states.push(state);
                machine.starts.extend(visible.starts.then_some(state));
                machine.accepting.extend(visible.accepts.then_some(state));
                stack.push(state);
            } else if index == 2 {
                stack.push(self.state("⋮", Text::maths("⋮")));
            }
        }
        Shape::Stack(stack.into_iter().map(|state| Shape::State(state.index())).collect())
    }

    /// The states alone: arrows are cued.
    pub(super) fn states(&self) -> Nfa {
        let mut builder = NfaBuilder::new();
        self.names.iter().for_each(|_| _ = builder.add_state());
        builder.build(Names::listed(self.names.clone()))
    }

    pub(super) fn subject(&self, shape: Shape) -> Subject {
        let subject = Subject::structured(self.states(), shape);
        self.boxes.iter().fold(subject, |subject, (label, states)| {
            subject.grouped(label.clone(), states.iter().copied())
        })
    }
}
