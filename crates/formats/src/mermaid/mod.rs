//! Mermaid's state diagrams and flowcharts, alone or in a Markdown code block.

mod flowchart;
mod read;
mod states;
mod text;

pub(crate) use read::Diagram;
