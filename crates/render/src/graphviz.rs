//! Running Graphviz: one process lays a sequence out, and one more draws all its frames.
//!
//! For the layout, `dot` gets the sizes that we measured and none of the users' text. So states
//! are equal, and each label has the room of its widest text in any frame.

use std::collections::BTreeMap;

use dot_writer::Attributes;

use crate::diagram::Diagram;
use crate::dot::{POINTS_PER_INCH, digraph, inches, set};
use crate::error::DrawError;
use crate::geometry::{Curve, Point};
use crate::layout::{Layout, Sizes};

/// `dot` cannot be given a time limit, so its [`ranks_crossed`] is bounded: past the first figure it is
/// told to cut corners, and past the second it would take minutes even so.
const HEAVY: usize = 1_000;
const TOO_HEAVY: usize = 3_000;
/// Keeps a label off its own arrow and its neighbours.
const LABEL_MARGIN: f64 = 8.0;

/// Lays the diagrams out with `dot`.
pub(crate) fn lay_out(diagrams: &[Diagram]) -> Result<Vec<Layout>, DrawError> {
    if diagrams.iter().any(|diagram| ranks_crossed(diagram) > TOO_HEAVY) {
        return Err(DrawError::TooTangled);
    }
    let graphs = diagrams.iter().map(skeleton).collect();
    let output = run(graphs, &["-Tplain"])?.replace("\\\n", "");
    let mut answers = output.split_terminator("stop\n");
    let layouts = diagrams.iter().map(|diagram| read(diagram, answers.next()?));
    let unreadable = || DrawError::GraphvizFailed("its layout could not be read".to_owned());
    layouts.collect::<Option<_>>().ok_or_else(unreadable)
}

/// Draws graphs whose positions are all set, as one SVG document after another.
pub(crate) fn render(graphs: String) -> Result<String, DrawError> {
    run(graphs, &["-Kneato", "-n2", "-Tsvg"])
}

#[cfg(not(feature = "graphviz"))]
fn run(_graphs: String, _arguments: &[&str]) -> Result<String, DrawError> {
    Err(DrawError::GraphvizNotBuilt)
}

#[cfg(feature = "graphviz")]
fn run(graphs: String, arguments: &[&str]) -> Result<String, DrawError> {
    use graphviz_rust::cmd::CommandArg;
    use std::io::ErrorKind;

    let arguments = arguments.iter().map(|&argument| CommandArg::Custom(argument.to_owned()));
    match graphviz_rust::exec_dot(graphs, arguments.collect()) {
        Ok(output) => Ok(String::from_utf8_lossy(&output).replace("\r\n", "\n")),
        Err(error) if error.kind() == ErrorKind::NotFound => Err(DrawError::GraphvizMissing),
        Err(error) => Err(DrawError::GraphvizFailed(error.to_string().trim().to_owned())),
    }
}

/// About how many ranks the arrows cross in all, on which the time of `dot` depends. It ranks
/// states much as a depth-first search finds them.
fn ranks_crossed(diagram: &Diagram) -> usize {
    let mut depths: Vec<Option<usize>> = vec![None; diagram.states.len()];
    let mut stack: Vec<(usize, usize)> = (0..depths.len()).rev().map(|state| (state, 0)).collect();
    while let Some((state, depth)) = stack.pop() {
        if depths[state].is_none() {
            depths[state] = Some(depth);
            let out = diagram.arrows.iter().rev().filter(|&&(from, _)| from == state);
            stack.extend(out.map(|&(_, to)| (to, depth + 1)));
        }
    }
    let depth = |state: usize| depths[state].unwrap_or_default();
    diagram.arrows.iter().map(|&(from, to)| 1 + depth(from).abs_diff(depth(to))).sum()
}

/// Everything that any frame shows, as blanks of the right size.
fn skeleton(diagram: &Diagram) -> String {
    let Sizes { state, labels } = Sizes::of(diagram);
    digraph(|graph| {
        set(graph, &[("rankdir", "LR"), ("ranksep", "0.3"), ("nodesep", "0.35")]);
        if ranks_crossed(diagram) > HEAVY {
            set(graph, &[("nslimit", "10"), ("mclimit", "0.5")]);
        }
        let shape = if state.size.width == state.size.height { "circle" } else { "box" };
        let [width, height] = [state.size.width, state.size.height].map(inches);
        let size = [("fixedsize", "true"), ("width", &*width), ("height", &height)];
        set(graph.node_attributes().set("shape", shape, true).set("label", "", true), &size);
        // With no head, a curve runs all the way to the outline, as ours do.
        graph.edge_attributes().set("arrowhead", "none", true);
        for state in 0..diagram.states.len() {
            graph.node_named(format!("n{state}"));
        }
        let groups = &diagram.annotations.groups;
        for (index, group) in groups.iter().enumerate() {
            if !groups[index + 1..].iter().any(|outer| outer.has(group.states[0])) {
                let mut cluster = graph.cluster();
                cluster.set("margin", "30", true);
                group.states.iter().for_each(|state| _ = cluster.node_named(format!("n{state}")));
            }
        }
        for state in (0..diagram.states.len()).filter(|&state| ever_starts(diagram, state)) {
            let tail = format!("start{state}");
            set(
                &mut *graph.node_named(&tail),
                &[("shape", "point"), ("width", "0.05"), ("height", "0.05")],
            );
            graph.edge(tail, format!("n{state}")).attributes().set("weight", "4", true);
        }
        for (&(from, to), label) in diagram.arrows.iter().zip(labels) {
            let [width, height] =
                [label.width, label.height].map(|side| (side + LABEL_MARGIN) as u32);
            let blank = format!(
                "<<table border=\"0\" width=\"{width}\" height=\"{height}\"><tr><td></td></tr></table>>"
            );
            graph
                .edge(format!("n{from}"), format!("n{to}"))
                .attributes()
                .set("label", &blank, false);
        }
    })
}

fn ever_starts(diagram: &Diagram, state: usize) -> bool {
    diagram.views.iter().any(|view| view.states[state].as_ref().is_some_and(|look| look.start))
}

/// Reads Graphviz's `plain` format: `node ID X Y …` and `edge FROM TO N X Y … LABEL X Y STYLE COLOUR`.
fn read(diagram: &Diagram, answer: &str) -> Option<Layout> {
    let mut centres: Vec<Point> = vec![Point::default(); diagram.states.len()];
    let mut curves: BTreeMap<(usize, usize), (Curve, Point)> = BTreeMap::new();
    let state = |id: &str| id.strip_prefix('n')?.parse::<usize>().ok();
    for line in answer.lines() {
        match line.split(' ').collect::<Vec<&str>>().as_slice() {
            ["node", id, x, y, ..] if id.starts_with('n') => {
                *centres.get_mut(state(id)?)? = point(x, y)?
            }
            ["edge", from, to, count, rest @ .., x, y, _, _] if from.starts_with('n') => {
                let pairs = rest.get(..2 * count.parse::<usize>().ok()?)?.chunks(2);
                let curve =
                    Curve(pairs.map(|pair| point(pair[0], pair[1])).collect::<Option<_>>()?);
                curves.insert((state(from)?, state(to)?), (curve, point(x, y)?));
            }
            _ => {}
        }
    }
    let arrows = diagram.arrows.iter().map(|pair| curves.remove(pair));
    Some(Layout::from_geometry(diagram, centres, &arrows.collect::<Option<Vec<_>>>()?))
}

fn point(x: &str, y: &str) -> Option<Point> {
    Some(Point::new(x.parse().ok()?, -y.parse::<f64>().ok()?) * POINTS_PER_INCH)
}
