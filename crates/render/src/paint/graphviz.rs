//! Diagrams drawn by Graphviz: all those of a deck in one process, as groups for our SVG.

use std::ops::Range;

use roxmltree::{Document, Node, ParsingOptions};

use super::dot::{node_id, write_diagram};
use super::escape::Markup;
use super::number::put;
use super::palette::Palette;
use crate::error::DrawError;
use crate::graphviz;
use crate::scene::{DiagramScene, Scene};

/// For each scene, a `g.graph` for each of its diagrams.
pub(super) fn groups(scenes: &[Scene], palette: &Palette) -> Result<Vec<Vec<String>>, DrawError> {
    let diagrams = scenes.iter().flat_map(|scene| &scene.diagrams);
    let output =
        graphviz::render(diagrams.map(|diagram| write_diagram(diagram, palette)).collect())?;
    let mut documents = output.split_inclusive("</svg>");
    let mut group = |diagram: &DiagramScene| {
        let svg = documents.next().unwrap_or_default().trim_start();
        regroup(svg, diagram).map_err(|error| DrawError::GraphvizFailed(error.to_string()))
    };
    scenes.iter().map(|scene| scene.diagrams.iter().map(&mut group).collect()).collect()
}

/// Graphviz's nodes and edges, titled with names in place of the generated ids.
fn regroup(svg: &str, diagram: &DiagramScene) -> Result<String, roxmltree::Error> {
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(svg, options)?;
    let ids: Vec<String> = diagram.states.iter().map(|state| node_id(diagram, state)).collect();
    let name =
        |id: &str| ids.iter().position(|own| own == id).map_or("", |at| &diagram.states[at].name);

    let mut group = format!("<g id=\"graph{}\" class=\"graph\"", diagram.id);
    // The round caps of our own strokes would close the gaps in Graphviz's dashes.
    group += " stroke-linecap=\"butt\">\n";
    put!(group, "<title>{}</title>\n", Markup(&diagram.title));
    for item in document.descendants() {
        let Some(class @ ("node" | "edge")) = item.attribute("class") else { continue };
        let mut parts = item.children().filter(Node::is_element);
        let title = parts.next().and_then(|title| title.text()).unwrap_or_default();
        let title = title.split("->").map(name).collect::<Vec<&str>>().join("->");
        put!(group, "<g class=\"{class}\"><title>{}</title>\n", Markup(&title));
        for part in parts {
            // Without a family of its own, a label has the bundled type that it was measured in.
            let Range { start, end } = part.range();
            let cut = part.attribute_node("font-family").map_or(end..end, |family| family.range());
            put!(group, "{}{}\n", &svg[start..cut.start], &svg[cut.end..end]);
        }
        group += "</g>\n";
    }
    Ok(group + "</g>\n")
}
