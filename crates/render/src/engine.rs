//! Choosing what lays a diagram out.

use automata_core::Limit;

use crate::board::{Board, Panel, Stage};
use crate::compose::Figure;
use crate::diagram::Diagram;
use crate::error::DrawError;
use crate::graphviz;
use crate::layout::Layout;
use crate::shape::Shape;

/// The most states that the builtin engine always places itself.
const SEARCHED: usize = 40;

/// What places the states and arrows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// Builtin up to 40 states. Above that, Graphviz's layout where it is installed.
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
        board.limits.check(Limit::Drawn, panel.content.state_count())?;
    }
    let diagrams: Vec<Diagram> =
        stages.clone().map(|panel| panel.content.diagram(&board.epsilon)).collect();
    let for_graphviz = |diagram: &Diagram| match engine {
        Engine::Auto => is_large_and_loose(diagram),
        Engine::Builtin => false,
        Engine::Graphviz => true,
    };
    let handed: Vec<&Diagram> = diagrams.iter().filter(|diagram| for_graphviz(diagram)).collect();
    let mut answers = match engine {
        _ if handed.is_empty() => Vec::new(),
        Engine::Graphviz => graphviz::lay_out(&handed)?,
        _ => graphviz::lay_out(&handed).unwrap_or_default(),
    }
    .into_iter();
    let figures = stages.zip(diagrams).map(|(panel, diagram)| {
        let answer = for_graphviz(&diagram).then(|| answers.next()).flatten();
        let layout = answer.unwrap_or_else(|| Layout::new(&diagram));
        Figure { title: panel.title.clone(), diagram, layout }
    });
    Ok(figures.collect())
}

/// Graphviz would ignore a regex's structure, pins and an author's placement.
fn is_large_and_loose(diagram: &Diagram) -> bool {
    matches!(&diagram.shape, Shape::Free(cluster)
        if cluster.states.len() > SEARCHED && cluster.pins.is_empty() && cluster.drawn_at.is_empty())
}
