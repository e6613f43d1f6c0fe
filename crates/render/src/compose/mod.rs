//! Putting a board's panels and words on one canvas, once for all its frames.
//!
//! The work is done on a slide of 1920 × 1080 pixels, so that captions have one size in every
//! sequence. A scene is that slide divided by the diagrams' scale, which leaves them as laid out.

mod band;
mod fit;
mod grid;
mod split;

use band::Band;
use fit::{Panels, heading_type};
use grid::{Grid, Setting};

use crate::board::{Board, Frame};
use crate::diagram::Diagram;
use crate::font;
use crate::geometry::{Point, Rect, Size};
use crate::layout::Layout;
use crate::scene::{Anchor, DiagramScene, LABEL_SIZE, Line, Scene};
use crate::text::Text;

// Lengths in slide pixels.
const SLIDE: Size = Size { width: 1920.0, height: 1080.0 };
const MARGIN: Point = Point::new(32.0, 24.0);
const TEXT_WIDTH: f64 = 1760.0;
const BAND_GAP: f64 = 18.0;
/// The widest gap between a heading and its diagram.
const LOOSEST_HEADING: f64 = 110.0;

/// A diagram with its layout.
#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub(crate) title: Text,
    pub(crate) diagram: Diagram,
    pub(crate) layout: Layout,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Canvas {
    /// 16:9, with the caption at the bottom.
    Slide,
    /// No larger than the panels, with no caption.
    Cropped,
}

#[derive(Clone, Debug)]
pub(crate) struct Composition {
    figures: Vec<Figure>,
    grids: Vec<Grid>,
    /// Slide pixels to a diagram's unit.
    scale: f64,
    /// How each table is set.
    settings: Vec<Setting>,
    /// The room of each figure, then of each table.
    slots: Vec<Rect>,
    /// The banner, the notes and the caption, each with the height of its top edge.
    bands: [(Band, f64); 3],
    size: Size,
}

impl Composition {
    /// `figures` are the board's stages, laid out.
    pub(crate) fn new(board: &Board, figures: Vec<Figure>, canvas: Canvas) -> Self {
        let [banner, notes, caption] = bands(board, canvas);
        let taken = |band: &Band| if band.height > 0.0 { band.height + BAND_GAP } else { 0.0 };
        let (above, below) =
            (MARGIN.y + taken(&banner), taken(&notes) + taken(&caption) + MARGIN.y);

        let grids: Vec<Grid> = (board.tables.iter())
            .map(|panel| Grid::new(panel.title.plain(), panel.content.set_in(board.typeface)))
            .collect();
        let sizes =
            figures.iter().map(|figure| (figure.layout.size, heading_size(&figures, figure)));
        let panels = Panels { diagrams: sizes.collect(), grids: &grids };
        let room =
            Size { width: SLIDE.width - 2.0 * MARGIN.x, height: SLIDE.height - above - below };
        let fit = panels.best_fit(room);
        let panel_size = |panel: usize| panels.size(panel, fit.scale, fit.setting);

        let needed = fit.split.size(&panel_size);
        let bare = figures.len() == 1 && grids.is_empty() && banner.height + notes.height == 0.0;
        // A lone automaton has the same border at any scale.
        let margin = if bare { Point::new(8.0, 8.0) * fit.scale } else { MARGIN };
        let (size, above, below) = match canvas {
            Canvas::Slide => (SLIDE, above, below),
            Canvas::Cropped => {
                let (above, below) = (above - MARGIN.y + margin.y, below - MARGIN.y + margin.y);
                let width = needed.width.max(banner.width).max(notes.width) + 2.0 * margin.x;
                (Size { width, height: above + needed.height + below }, above, below)
            }
        };
        let room = Rect {
            min: Point::new(margin.x, above),
            max: Point::new(size.width - margin.x, size.height - below),
        };
        let mut slots: Vec<Rect> = vec![Rect::default(); figures.len() + grids.len()];
        fit.split.place(room, &panel_size, &mut slots);

        let settings = (grids.iter().zip(&slots[figures.len()..]).enumerate())
            .map(|(table, (grid, slot))| {
                grid.grown(
                    panels.own_setting(table, fit.setting),
                    slot.size(),
                    0.9 * LABEL_SIZE * fit.scale,
                )
            })
            .collect();
        let notes_top = room.max.y + BAND_GAP;
        let caption_top = notes_top + taken(&notes);
        let bands = [(banner, MARGIN.y), (notes, notes_top), (caption, caption_top)];
        Self { figures, grids, scale: fit.scale, settings, slots, bands, size }
    }

    pub(crate) fn scene(&self, frame: usize) -> Scene {
        let scale = self.scale;
        let [mut lines, notes, caption] = (self.bands.each_ref())
            .map(|(band, top)| band.lines(frame, Point::new(self.size.width / 2.0, *top), scale));
        let mut diagrams: Vec<DiagramScene> = Vec::new();
        for (id, (figure, slot)) in self.figures.iter().zip(&self.slots).enumerate() {
            let heading = heading_size(&self.figures, figure).height * heading_type(scale);
            let below_heading = Rect { min: slot.min + Point::new(0.0, heading), max: slot.max };
            let size = Point::new(figure.layout.size.width, figure.layout.size.height);
            let min = centre(below_heading) * (1.0 / scale) - size * 0.5;
            let (states, arrows) = figure.layout.view(&figure.diagram, frame, min);
            if heading > 0.0 && !states.is_empty() {
                // Headings side by side stand level, unless one would be far from its diagram.
                let gap = min.y * scale - below_heading.min.y;
                let top = slot.min.y + if gap > LOOSEST_HEADING { gap - BAND_GAP } else { 0.0 };
                let at = Point::new(centre(*slot).x, top + heading_type(scale)) * (1.0 / scale);
                let text = figure.title.clone();
                lines.push(Line {
                    text,
                    at,
                    anchor: Anchor::Middle,
                    size: heading_type(scale) / scale,
                });
            }
            let (title, bounds) = (figure.title.plain(), Rect { min, max: min + size });
            let backdrop = figure.layout.backdrop(&figure.diagram, frame, min);
            diagrams.push(DiagramScene { title, id, bounds, states, arrows, backdrop });
        }
        lines.extend(notes);

        let tables = self.grids.iter().zip(&self.settings).zip(&self.slots[self.figures.len()..]);
        let tables = tables.flat_map(|((grid, &setting), slot)| {
            let setting = Setting { size: setting.size / scale, ..setting };
            let Size { width, height } = grid.size(setting);
            let origin = centre(*slot) * (1.0 / scale) - Point::new(width, height) * 0.5;
            grid.scenes(frame, origin, setting)
        });
        let size = Size { width: self.size.width / scale, height: self.size.height / scale };
        Scene { size, diagrams, tables: tables.collect(), lines, caption }
    }
}

/// The banner, the notes and the caption, each at its own type size and within its own height.
fn bands(board: &Board, canvas: Canvas) -> [Band; 3] {
    let band = |items: fn(&Frame) -> &[Text], size: f64, height: f64| {
        let set = |frame| items(frame).iter().map(|text| text.set_in(board.typeface)).collect();
        let texts: Vec<Vec<Text>> = board.frames.iter().map(set).collect();
        let frames: Vec<&[Text]> = texts.iter().map(Vec::as_slice).collect();
        Band::fit(&frames, size, TEXT_WIDTH, height)
    };
    let caption = match canvas {
        Canvas::Slide => band(|frame| std::slice::from_ref(&frame.caption), 42.0, 120.0),
        Canvas::Cropped => Band::default(),
    };
    [
        band(|frame| std::slice::from_ref(&frame.banner), 58.0, 130.0),
        band(|frame| &frame.notes, 44.0, 200.0),
        caption,
    ]
}

/// Diagrams have headings where there are several to tell apart. It is in type sizes.
fn heading_size(figures: &[Figure], figure: &Figure) -> Size {
    match figures.len() {
        1 => Size::default(),
        _ => Size { width: font::width(&figure.title, 1.0), height: 1.35 },
    }
}

fn centre(rect: Rect) -> Point {
    (rect.min + rect.max) * 0.5
}
