//! Choosing what lays a diagram out.

use automata_core::Limit;

use crate::board::{Board, Panel, Stage};
use crate::compose::Figure;
use crate::diagram::Diagram;
use crate::error::DrawError;
use crate::graphviz;
use crate::layout::Layout;

/// What places the states and arrows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// The best one for the automaton. At every size that is the builtin one: on large automata
    /// `dot` gives smaller labels and can take minutes.
    #[default]
    Auto,
    /// Needs nothing installed, and gives the same bytes everywhere.
    Builtin,
    /// Graphviz's `dot` lays the diagrams out, and Graphviz draws them in SVG.
    Graphviz,
}

/// Lays stages out, in the notation and within the limits of `board`.
pub(crate) fn lay_out<'a>(
    stages: impl Iterator<Item = &'a Panel<Stage>> + Clone,
    board: &Board,
    engine: Engine,
) -> Result<Vec<Figure>, DrawError> {
    for panel in stages.clone() {
        board.telling.limits().check(Limit::Drawn, panel.content.state_count())?;
    }
    let diagrams: Vec<Diagram> =
        stages.clone().map(|panel| board.diagram(panel).set_in(board.typeface)).collect();
    let layouts: Vec<Layout> = match engine {
        Engine::Auto | Engine::Builtin => diagrams.iter().map(Layout::new).collect(),
        Engine::Graphviz => graphviz::lay_out(&diagrams)?,
    };
    let figures = stages.zip(diagrams).zip(layouts);
    Ok(figures
        .map(|((panel, diagram), layout)| Figure {
            title: panel.title.set_in(board.typeface),
            diagram,
            layout,
        })
        .collect())
}
