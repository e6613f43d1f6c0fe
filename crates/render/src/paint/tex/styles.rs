//! The colours and named styles of a picture: only those that it uses.

use super::names::{colour_name, style_name};
use super::statement::POINTS;
use crate::paint::colour::Colour;
use crate::paint::ink::{BORDER_SHARE, GROUP_WIDTH, RULE_WIDTH, has_border, has_tint, type_size};
use crate::paint::number::{Number, put};
use crate::paint::palette::{BLOCK_TINTS, Dash, Palette, Pen};
use crate::scene::{GROUP_CORNER, LABEL_SIZE, Line, Scene};
use crate::text::Mark;

pub(super) struct Styles {
    palette: Palette,
    /// One mark for each style in use, other than the plain one, in order of appearance.
    marks: Vec<Mark>,
    /// The type size of the tables, as a share of that of labels, if there are any.
    table_scale: Option<f64>,
    has_text: bool,
    has_backdrop: bool,
}

impl Styles {
    pub(super) fn new(palette: Palette) -> Self {
        Self { palette, marks: Vec::new(), table_scale: None, has_text: false, has_backdrop: false }
    }

    pub(super) fn note(&mut self, scene: &Scene) {
        if let Some(table) = scene.tables.first() {
            self.table_scale = Some(type_size(table) / LABEL_SIZE);
        }
        self.has_text |= !scene.lines.is_empty() || !scene.caption.is_empty();
        self.note_item(Mark::Plain, scene.lines.iter().chain(&scene.caption));
        for diagram in &scene.diagrams {
            self.has_backdrop |= !diagram.backdrop.lines.is_empty();
            self.note_item(Mark::Plain, &diagram.backdrop.lines);
            diagram.states.iter().for_each(|state| self.note_item(state.mark, &state.label));
            diagram.arrows.iter().for_each(|arrow| self.note_item(arrow.mark, &arrow.label));
        }
        for cell in scene.tables.iter().flat_map(|table| &table.rows).flatten() {
            self.note_item(cell.mark, [&cell.line]);
        }
    }

    fn note_item<'a>(&mut self, mark: Mark, lines: impl IntoIterator<Item = &'a Line>) {
        let spans = lines.into_iter().flat_map(|line| line.text.spans());
        for mark in spans.map(|span| span.mark).chain([mark]) {
            let mark = if let Mark::Block(n) = mark { Mark::Block(n % BLOCK_TINTS) } else { mark };
            if mark != Mark::Plain && !self.marks.contains(&mark) {
                self.marks.push(mark);
            }
        }
    }

    pub(super) fn colours(&self) -> String {
        let mut tex = String::new();
        let mut define = |name: &str, colour: Colour| {
            put!(tex, "\\definecolor{{{name}}}{{HTML}}{{{}}}%\n", colour.hex());
        };
        define("faInk", self.palette.ink);
        define("faPaper", self.palette.paper);
        define("faState", self.palette.look(Mark::Plain).fill);
        if self.table_scale.is_some() || self.has_backdrop {
            define("faRule", self.palette.rule);
        }
        for &mark in &self.marks {
            define(&colour_name(mark), self.palette.look(mark).pen.colour);
            define(&(colour_name(mark) + "Tint"), self.palette.look(mark).fill);
        }
        tex
    }

    /// The picture's options, a line for each subject.
    pub(super) fn options(&self) -> String {
        let plain = stroke(self.palette.look(Mark::Plain).pen);
        let mut tex = format!(
            r"  color=faInk, {plain}, font=\fontsize{{10}}{{12.5}}\selectfont, inner sep=2.5pt,
  >={{Stealth[length=4pt 2, width=3.2pt 1.6, inset=1.1pt .5]}}, initial text=, initial distance=14pt,
  every state/.style={{fill=faState, inner sep=0pt}},
  accepting/.style={{double=faState, double distance=1.3pt, outer sep=1.3pt}},
  every loop/.style={{min distance=18pt, max distance=18pt}},
"
        );
        if self.has_backdrop {
            let (border, corner) =
                (stroke(Pen::solid(self.palette.rule, GROUP_WIDTH)), Number(GROUP_CORNER * POINTS));
            put!(tex, "  group box/.style={{faRule, rounded corners={corner}pt, {border}}},\n");
            tex += "  level rule/.style={faRule, densely dotted, thin},\n";
        }
        if self.has_text || self.has_backdrop || self.table_scale.is_some() {
            tex += "  centred/.style={anchor=base, inner sep=0pt},\n";
            tex += "  flush left/.style={centred, anchor=base west},\n";
            tex += "  flush right/.style={centred, anchor=base east},\n";
        }
        if let Some(scale) = self.table_scale {
            let rule = stroke(Pen::solid(self.palette.rule, RULE_WIDTH * scale));
            put!(tex, "  table rule/.style={{faRule, {rule}}},\n");
        }
        self.marks.iter().for_each(|&mark| self.mark_styles(&mut tex, mark));
        tex
    }

    fn mark_styles(&self, tex: &mut String, mark: Mark) {
        let (name, colour, pen) =
            (style_name(mark), colour_name(mark), self.palette.look(mark).pen);
        let text = if mark == Mark::Faded { "" } else { ", text=faInk" };
        put!(tex, "  {name}/.style={{draw={colour}, text={colour}, {}}},\n", stroke(pen));
        put!(tex, "  {name} state/.style={{{name}, fill={colour}Tint{text}");
        if let Mark::Accept | Mark::Reject = mark {
            let sign = if mark == Mark::Accept { r"\checkmark" } else { r"\times" };
            put!(tex, ",\n    label={{[circle, fill={colour}, text=faPaper, inner sep=.3pt, ");
            put!(tex, "anchor=center, scale=.7]45:${sign}$}}");
        }
        *tex += "},\n";
        if let Some(scale) = self.table_scale.filter(|_| has_tint(mark)) {
            put!(tex, "  {name} cell/.style={{rounded corners=2pt, fill={colour}Tint");
            if has_border(mark) {
                put!(
                    tex,
                    ", {name}, line width={}pt",
                    Number(pen.width * BORDER_SHARE * scale * POINTS)
                );
            }
            *tex += "},\n";
        }
    }
}

fn stroke(pen: Pen) -> String {
    let dash = match pen.dash {
        Dash::Solid => "",
        Dash::Dashed => ", densely dashed",
        Dash::Dotted => ", densely dotted",
        Dash::DotDashed => ", dash dot",
    };
    format!("line width={}pt{dash}", Number(pen.width * POINTS))
}
