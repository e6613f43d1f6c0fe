//! The constructions that treat a machine as a box, and touch only its start and accepting states.

use automata_core::{LimitError, StateId};

use super::script::{Beat, Script};
use super::sketch::{Machine, Outline, Sketch};
use crate::board::{Cue, Storyboard};
use crate::shape::Shape;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::wording::say;
use crate::{layout, typeset};

/// What is done to the boxes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::story) enum OnBoxes {
    /// Nothing.
    Show,
    Union,
    Concat,
    Power,
    Star,
    Reverse,
    Complement,
    SingleAccept,
}

/// A construction on particular automata, as boxes. Each of the `operands` comes with the states
/// that its own are in `result`, and a state that is in none of them is the new start. For a
/// complement the operand is the result itself, as only that is sure to be a complete DFA.
pub(in crate::story) fn schematic(
    construction: OnBoxes,
    operands: &[(&Subject, &[StateId])],
    result: &Subject,
    telling: &Telling,
) -> Result<Storyboard, LimitError> {
    let telling = &Telling { hide_dead: false, ..telling.clone() };
    let outline = |(index, &(operand, copies)): (usize, &(&Subject, &[StateId]))| {
        let (nfa, is_flipped) = (operand.nfa(), construction == OnBoxes::Complement);
        let states = nfa.states().map(|state| {
            (copies[state.index()], nfa.is_start(state), nfa.is_accepting(state) != is_flipped)
        });
        let label = if operands.len() == 1 { Text::variable("M") } else { typeset::machine(index) };
        Outline::of(
            label,
            result.nfa(),
            states.filter(|&(_, starts, accepts)| starts || accepts || is_flipped),
        )
    };
    let outlines: Vec<Outline> = operands.iter().enumerate().map(outline).collect();
    let new = result.nfa().starts().first().map(|&start| result.nfa().name(start));
    construction.script(&outlines, new.as_deref(), telling).leading_to(result, telling)
}

impl OnBoxes {
    /// There is at least one outline. A state that is added is blank, unless it has a `new` name.
    pub(super) fn script(
        self,
        outlines: &[Outline],
        new: Option<&str>,
        telling: &Telling,
    ) -> Script {
        let mut sketch = Sketch::default();
        let machines: Vec<Machine> =
            outlines.iter().map(|outline| sketch.machine(outline)).collect();
        let adds_state =
            matches!(self, Self::Union | Self::Star | Self::Reverse | Self::SingleAccept);
        let new = adds_state
            .then(|| sketch.state(new.unwrap_or("s"), new.map(typeset::name).unwrap_or_default()));
        let mut subject = sketch.subject(self.shape(&machines, new));
        let writer = Writer { construction: self, outlines, machines: &machines, telling };
        let mut cues = sketch.cues;
        if self == Self::Reverse {
            // In a row, an arrow that points back would arch as a star's does.
            let cells = layout::shape_cells(&subject.shape(), subject.nfa().state_count());
            let pins = Vec::from_iter(
                subject.nfa().states().zip(cells.iter().map(|cell| [cell.x, cell.y])),
            );
            subject = subject.with_pins(pins);
            cues.extend(
                ways_through(&machines[0]).map(|(from, to)| Cue::Arrow(from, to, Text::default())),
            );
        }
        Script {
            title: writer.say("title", 0),
            subject,
            opening: (cues, writer.say("opening", 0)),
            changes: writer.changes(new),
            closing: (self != Self::Show).then(|| (Vec::new(), writer.say("closing", 0))),
        }
    }

    fn shape(self, machines: &[Machine], new: Option<StateId>) -> Shape {
        let boxes: Vec<Shape> = machines.iter().map(|machine| machine.shape.clone()).collect();
        let body = if self == Self::Union { Shape::Stack(boxes) } else { Shape::Row(boxes) };
        let mut row = Vec::from_iter(new.map(|state| Shape::State(state.index())));
        row.insert(if matches!(self, Self::Union | Self::Star) { row.len() } else { 0 }, body);
        Shape::Row(row)
    }

    /// How the ids of its messages go on after `proof-`.
    fn name(self) -> &'static str {
        match self {
            Self::Show => "box",
            Self::Union => "union",
            Self::Concat => "concat",
            Self::Power => "power",
            Self::Star => "star",
            Self::Reverse => "reverse",
            Self::Complement => "complement",
            Self::SingleAccept => "single-accept",
        }
    }
}

struct Writer<'a> {
    construction: OnBoxes,
    outlines: &'a [Outline],
    machines: &'a [Machine],
    telling: &'a Telling,
}

impl Writer<'_> {
    /// One of the construction's messages, about the machine at `index` and the next one.
    fn say(&self, part: &str, index: usize) -> Text {
        let label = |index: usize| &self.outlines[index.min(self.outlines.len() - 1)].label;
        let name = match (self.construction, part) {
            (OnBoxes::Power, "link" | "stop") => OnBoxes::Concat.name(),
            _ => self.construction.name(),
        };
        let id = format!("proof-{name}-{part}");
        say!(
            self.telling,
            &id,
            first = label(index),
            second = label(index + 1),
            count = self.outlines.len()
        )
    }

    fn changes(&self, new: Option<StateId>) -> Vec<Beat> {
        let first = &self.machines[0];
        let starts: Vec<StateId> =
            self.machines.iter().flat_map(|machine| machine.starts.clone()).collect();
        let beat = |part: &str, cues: &[Vec<Cue>]| (cues.concat(), self.say(part, 0));
        match (self.construction, new) {
            (OnBoxes::Union, Some(new)) => vec![beat("start", &[self.new_start(new, &starts)])],
            (OnBoxes::Star, Some(new)) => vec![
                beat("back", &[self.links(&first.accepting, &starts)]),
                beat("start", &[self.new_start(new, &starts), accept(&[new], true)]),
            ],
            (OnBoxes::Reverse, Some(new)) => {
                let turn = |(from, to)| {
                    [
                        Cue::RemoveArrow(from, to),
                        Cue::Arrow(to, from, Text::default()),
                        Cue::MarkArrow(to, from, Mark::New),
                    ]
                };
                let swapped = [
                    accept(&first.accepting, false),
                    accept(&starts, true),
                    start(&starts, false),
                    start(&first.accepting, true),
                ];
                vec![
                    beat("turn", &[ways_through(first).flat_map(turn).collect()]),
                    beat("swap", &swapped),
                    beat("start", &[self.new_start(new, &first.accepting)]),
                ]
            }
            (OnBoxes::SingleAccept, Some(new)) => vec![
                beat(
                    "link",
                    &[
                        vec![Cue::Show(new)],
                        accept(&[new], true),
                        self.links(&first.accepting, &[new]),
                    ],
                ),
                beat("stop", &[accept(&first.accepting, false)]),
            ],
            (OnBoxes::Complement, _) => {
                vec![beat("swap", &[accept(&first.states, true), accept(&first.accepting, false)])]
            }
            _ => self
                .machines
                .windows(2)
                .enumerate()
                .flat_map(|(index, two)| {
                    let link = [
                        start(&two[1].starts, false),
                        self.links(&two[0].accepting, &two[1].starts),
                    ];
                    [
                        (link.concat(), self.say("link", index)),
                        (accept(&two[0].accepting, false), self.say("stop", index)),
                    ]
                })
                .collect(),
        }
    }

    /// A state that starts in place of `old`, and leads to them.
    fn new_start(&self, new: StateId, old: &[StateId]) -> Vec<Cue> {
        let shown = vec![Cue::Show(new), Cue::Start(new, true), Cue::MarkState(new, Mark::New)];
        [start(old, false), self.links(&[new], old), shown].concat()
    }

    /// An ε-move from each of some states to each of some others.
    fn links(&self, sources: &[StateId], targets: &[StateId]) -> Vec<Cue> {
        let pairs = sources.iter().flat_map(|&from| targets.iter().map(move |&to| (from, to)));
        let link = |(from, to)| {
            [Cue::Arrow(from, to, self.telling.epsilon()), Cue::MarkArrow(from, to, Mark::New)]
        };
        pairs.flat_map(link).collect()
    }
}

/// Arrows into a machine's dots and out of them, which stand for all its arrows.
fn ways_through(machine: &Machine) -> impl Iterator<Item = (StateId, StateId)> {
    let into = machine.starts.iter().map(|&start| (start, machine.inside));
    let ends = machine.accepting.iter().filter(|state| !machine.starts.contains(state));
    into.chain(ends.map(|&end| (machine.inside, end)))
}

fn start(states: &[StateId], starts: bool) -> Vec<Cue> {
    states.iter().map(|&state| Cue::Start(state, starts)).collect()
}

fn accept(states: &[StateId], accepts: bool) -> Vec<Cue> {
    states
        .iter()
        .flat_map(|&state| [Cue::Accepting(state, accepts), Cue::MarkState(state, Mark::New)])
        .collect()
}
