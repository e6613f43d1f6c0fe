//! Where the states, arrows and labels of one diagram go, decided once for all its frames.
//!
//! [`place`] puts states on a grid, knowing nothing of text. [`spacing`] turns the grid into
//! distances that suit the names and labels. [`route`] picks each arrow's curve and label spot,
//! and counts the faults that remain; while there are any, [`fit`] widens the spacing and tries again.
//!
//! Every search is seeded and counts its work, so a diagram always gets the same layout.

mod arches;
mod backdrop;
mod fit;
mod measure;
mod outline;
mod place;
mod route;
mod spacing;

#[cfg(test)]
mod tests;
mod wave;

use self::backdrop::Pieces;
use self::measure::{Connector, LABEL_ROOM, Purpose, States, typeset};
pub(crate) use self::outline::Outline;
use self::route::{Drawn, Routing, Sheet, Spot};
use crate::diagram::Diagram;
use crate::geometry::{Curve, Point, Route, Size};
use crate::scene::{Anchor, ArrowScene, Backdrop, StateScene};
use crate::shape::{Cluster, Shape};
use crate::text::{Mark, Text};
use crate::typeset::is_dots;

/// Room round everything for the thickest stroke and for arrowheads.
const MARGIN: f64 = 4.0;
/// The geometric tests that routing may spend on one diagram, over all widenings.
const ROUTING_WORK: u64 = 200_000_000;

/// A placed diagram, with its top left corner at the origin.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// Holds everything that any frame shows.
    pub(crate) size: Size,
    /// The top left corner, in the coordinates of the fields below.
    corner: Point,
    states: States,
    centres: Vec<Point>,
    starts: Vec<Option<[Point; 2]>>,
    /// For each arrow, how it is drawn as the frames go by.
    arrows: Vec<Vec<Stretch>>,
    backdrop: Pieces,
}

/// An arrow up to the frame `last`.
#[derive(Clone, Debug)]
struct Stretch {
    last: usize,
    curve: Curve,
    route: Route,
    label: Spot,
    room: Option<f64>,
}

impl Stretch {
    fn wavy(mut self) -> Self {
        self.label.bounds = wave::clear_of(&self.curve, self.label.bounds);
        Self { curve: wave::along(&self.curve), route: Route::Spline, ..self }
    }
}

/// The room that a diagram's parts need, for another engine to lay out.
#[derive(Clone, Debug)]
pub(crate) struct Sizes {
    /// All states have this outline.
    pub(crate) state: Outline,
    /// For each arrow, a size that holds its label in every frame.
    pub(crate) labels: Vec<Size>,
}

impl Sizes {
    pub(crate) fn of(diagram: &Diagram) -> Self {
        let mut labels = vec![Size::default(); diagram.arrows.len()];
        for connector in measure::connectors(diagram, |_, _| LABEL_ROOM) {
            if let Purpose::Arrow(arrow) = connector.purpose {
                labels[arrow] = labels[arrow].max(connector.label_size());
            }
        }
        Self { state: States::of(diagram).outline, labels }
    }
}

/// The centres of a shape's states, which are numbered below `count`, in grid cells and about a
/// cell apart or more. Cheap at any size.
pub(crate) fn shape_cells(shape: &Shape, count: usize) -> Vec<Point> {
    place::shape(shape, count).cells
}

/// The same for a cluster, from (0, 0).
pub(crate) fn cells(cluster: &Cluster) -> Vec<Point> {
    place::cluster(cluster)
}

impl Layout {
    /// The builtin engine.
    pub(crate) fn new(diagram: &Diagram) -> Self {
        Self::within(diagram, ROUTING_WORK)
    }

    fn within(diagram: &Diagram, allowed: u64) -> Self {
        let states = States::of(diagram);
        let placement = place::shape(&diagram.shape, diagram.states.len());
        let room = |from: usize, to: usize| {
            spacing::label_room(states.outline, placement.cells[from], placement.cells[to])
        };
        let connectors = measure::connectors(diagram, room);
        let groups = &diagram.annotations.groups;
        let routing = fit::routing(&states, placement, &connectors, groups, allowed);
        Self::assemble(diagram, states, &connectors, &routing)
    }

    /// A layout that another engine made for the diagram's [`Sizes`], with any origin: the
    /// centre of each state, and for each arrow its curve from outline to outline and the centre
    /// of its label. Start arrows are added on a free side.
    pub(crate) fn from_geometry(
        diagram: &Diagram,
        centres: Vec<Point>,
        arrows: &[(Curve, Point)],
    ) -> Self {
        let states = States::of(diagram);
        let connectors = measure::connectors(diagram, |_, _| LABEL_ROOM);
        let sheet = Sheet::new(&states, centres, &connectors, ROUTING_WORK)
            .traced(arrows)
            .boxed(&diagram.annotations.groups);
        let routing = sheet.finish();
        Self::assemble(diagram, states, &connectors, &routing)
    }

    fn assemble(
        diagram: &Diagram,
        states: States,
        connectors: &[Connector],
        routing: &Routing,
    ) -> Self {
        let is_wavy = connectors.iter().any(|connector| connector.is_wavy);
        let bounds = routing.bounds.grown(if is_wavy { wave::AMPLITUDE } else { 0.0 });
        let mut backdrop = Pieces::default();
        backdrop.add_boxes(diagram, &routing.boxes);
        let centres = routing.centres.clone();
        let bounds = backdrop.add_levels(diagram, &centres, bounds).grown(MARGIN);
        let mut starts = vec![None; centres.len()];
        let mut arrows = vec![Vec::new(); diagram.arrows.len()];
        for (connector, Drawn { path, spots }) in connectors.iter().zip(&routing.drawn) {
            let labels = connector.labels.iter().zip(spots.iter().cloned());
            match connector.purpose {
                Purpose::Start => starts[connector.to] = Some(path.ends()),
                Purpose::Note(note) => labels.for_each(|(label, spot)| {
                    backdrop.add_note(diagram, note, label.block.room, spot)
                }),
                Purpose::Arrow(arrow) => arrows[arrow].extend(labels.map(|(label, spot)| {
                    let (curve, route) = (path.curve.clone(), path.route);
                    let stretch = Stretch {
                        last: label.lifetime.last,
                        curve,
                        route,
                        label: spot,
                        room: label.block.room,
                    };
                    if connector.is_wavy { stretch.wavy() } else { stretch }
                })),
            }
        }

        Self { size: bounds.size(), corner: bounds.min, states, centres, starts, arrows, backdrop }
    }

    /// The boxes, notes and levels of one frame, moved to `origin`.
    pub(crate) fn backdrop(&self, diagram: &Diagram, frame: usize, origin: Point) -> Backdrop {
        self.backdrop.view(&diagram.views[frame], origin - self.corner)
    }

    /// What one frame shows, moved to `origin`.
    pub(crate) fn view(
        &self,
        diagram: &Diagram,
        frame: usize,
        origin: Point,
    ) -> (Vec<StateScene>, Vec<ArrowScene>) {
        let shift = origin - self.corner;
        let states = self.states_in(diagram, frame, shift);
        let position = |id: usize| states.binary_search_by_key(&id, |state| state.id).ok();
        let arrows = diagram.views[frame].arrows.iter().enumerate().filter_map(|(id, look)| {
            let look = look.as_ref()?;
            let stretch = self.arrows[id].iter().find(|stretch| frame <= stretch.last)?;
            let Spot { bounds, anchor, .. } = stretch.label;

            Some(ArrowScene {
                id,
                from: position(diagram.arrows[id].0)?,
                to: position(diagram.arrows[id].1)?,
                curve: stretch.curve.moved(shift),
                route: stretch.route,
                label: typeset(&look.label, stretch.room, bounds.moved(shift), anchor),
                mark: look.mark,
            })
        });
        let arrows = arrows.collect();
        (states, arrows)
    }

    fn states_in(&self, diagram: &Diagram, frame: usize, shift: Point) -> Vec<StateScene> {
        let States { outline, room, .. } = self.states;
        let states = diagram.views[frame].states.iter().enumerate().filter_map(|(id, look)| {
            let look = look.as_ref()?;
            let centre = self.centres[id] + shift;
            let is_bare = look.mark == Mark::Plain
                && !look.accepting
                && matches!(look.label.spans(), [only] if is_dots(&only.text));
            let label = if is_bare { &centred_dots(&look.label) } else { &look.label };
            Some(StateScene {
                id,
                is_bare,
                name: diagram.states[id].clone(),
                centre,
                size: outline.size,
                corner_radius: outline.radius,
                label: typeset(label, room, outline.bounds(centre), Anchor::Middle),
                accepting: look.accepting,
                start: self.starts[id]
                    .filter(|_| look.start)
                    .map(|ends| ends.map(|end| end + shift)),
                mark: look.mark,
            })
        });
        states.collect()
    }
}

/// Dots on the baseline would lie below the arrows that lead to them.
fn centred_dots(dots: &Text) -> Text {
    Text::maths(if dots.plain() == "⋮" { "⋮" } else { "⋯" }).set_in(dots.typeface())
}
