//! PNG, drawn straight from the strokes and the fonts' outlines.

use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform,
};

use super::colour::Colour;
use super::figure::Figure;
use super::ink::{Ink, Inker, Lettering};
use super::options::PaintError;
use super::outline::{Outline, Segment};
use super::palette::Pen;
use crate::font;
use crate::geometry::Size;

/// At scale 1, a figure is as sharp as this screen can show it.
const SCREEN: Size = Size { width: 1920.0, height: 1080.0 };
/// Pixels per unit at scale 1: a huge figure stays legible, and a single state stays modest.
const DENSITY: (f64, f64) = (0.8, 6.0);
/// About 160 MB while it is drawn, and enough for a frame at scale 4.
const MOST_PIXELS: f64 = 40e6;
const LONGEST_SIDE: f64 = 16_000.0;

pub(super) fn write(figure: &Figure) -> Result<Vec<u8>, PaintError> {
    let size = figure.scene.size;
    let density = density(size, figure.options.scale)?;
    let [width, height] = [size.width, size.height].map(|side| (side * density).round().max(1.0));
    let pixmap = Pixmap::new(width as u32, height as u32).expect("the size is bounded");
    let transform = Transform::from_scale(density as f32, density as f32);
    let mut canvas = Canvas { pixmap, transform };
    if let Some(paper) = figure.background() {
        canvas.pixmap.fill(colour(paper));
    }
    for ink in Inker::new(figure.palette()).scene(&figure.scene).take() {
        match ink {
            Ink::Shape { outline, fill, pen } => canvas.shape(&outline, fill, pen),
            Ink::Text(line) => canvas.text(&line),
        }
    }
    encode(canvas.pixmap, figure)
        .map_err(|error| PaintError::Encoding { format: "PNG", reason: error.to_string() })
}

/// Pixels per unit.
fn density(size: Size, scale: f64) -> Result<f64, PaintError> {
    let (width, height) = (size.width.max(1.0), size.height.max(1.0));
    let limit = (MOST_PIXELS / (width * height)).sqrt().min(LONGEST_SIDE / width.max(height));
    let fit = (SCREEN.width / width).min(SCREEN.height / height);
    let usual = fit.clamp(DENSITY.0, DENSITY.1).min(limit);
    let most = (limit / usual * 10.0).floor() / 10.0;
    if scale > 0.0 && scale <= most {
        Ok(usual * scale)
    } else {
        Err(PaintError::Scale { scale, most })
    }
}

fn encode(pixmap: Pixmap, figure: &Figure) -> Result<Vec<u8>, png::EncodingError> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, pixmap.width(), pixmap.height());
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::Up);
    encoder.add_itxt_chunk("Title".to_owned(), font::visible(&figure.title).into_owned())?;
    encoder.set_color(png::ColorType::Rgba);
    // Where every pixel is opaque, premultiplied colours are the true ones already.
    let pixels =
        if figure.options.transparent { pixmap.take_demultiplied() } else { pixmap.take() };
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels)?;
    writer.finish()?;
    Ok(file)
}

struct Canvas {
    pixmap: Pixmap,
    transform: Transform,
}

impl Canvas {
    fn shape(&mut self, outline: &Outline, fill: Option<Colour>, pen: Option<Pen>) {
        let mut path = PathBuilder::new();
        for segment in outline.segments() {
            match segment {
                Segment::Move([x, y]) => path.move_to(x, y),
                Segment::Line([x, y]) => path.line_to(x, y),
                Segment::Cubic([[a, b], [c, d], [x, y]]) => path.cubic_to(a, b, c, d, x, y),
                Segment::Close => path.close(),
            }
        }
        let Some(path) = path.finish() else { return };
        if let Some(fill) = fill {
            self.pixmap.fill_path(&path, &paint(fill), FillRule::Winding, self.transform, None);
        }
        if let Some(pen) = pen {
            let stroke = Stroke {
                width: pen.width as f32,
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                dash: StrokeDash::new(pen.dashes(), 0.0),
                ..Stroke::default()
            };
            self.pixmap.stroke_path(&path, &paint(pen.colour), &stroke, self.transform, None);
        }
    }

    fn text(&mut self, line: &Lettering) {
        for (origin, run) in line.placed() {
            let (size, paint) = (line.size * run.scale, paint(line.colour_of(run)));
            for glyph in font::glyphs(run) {
                let mut tracer = Tracer(PathBuilder::new());
                glyph.font.face().outline_glyph(glyph.id, &mut tracer);
                if let Some(path) = tracer.0.finish() {
                    let unit = size as f32 / f32::from(glyph.font.face().units_per_em());
                    let x = origin.x + glyph.x * size;
                    let placed = self.transform.pre_translate(x as f32, origin.y as f32);
                    let placed = placed.pre_concat(Transform::from_skew(-run.slant(), 0.0));
                    let placed = placed.pre_scale(unit, -unit);
                    self.pixmap.fill_path(&path, &paint, FillRule::Winding, placed, None);
                }
            }
        }
    }
}

fn colour(colour: Colour) -> Color {
    let [red, green, blue] = colour.rgb();
    Color::from_rgba8(red, green, blue, u8::MAX)
}

fn paint(fill: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(colour(fill));
    paint
}

/// Takes a glyph's outline from the font.
struct Tracer(PathBuilder);

impl ttf_parser::OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_fills_the_screen_and_a_huge_figure_stays_bounded() {
        let frame = Size { width: 960.0, height: 540.0 };
        assert_eq!(density(frame, 1.0).unwrap(), 2.0);
        assert_eq!(density(frame, 4.0).unwrap(), 8.0);
        assert_eq!(density(Size { width: 64_000.0, height: 100.0 }, 1.0).unwrap(), 0.25);
        for scale in [0.0, -1.0, 4.4, f64::NAN, f64::INFINITY] {
            assert!(matches!(density(frame, scale), Err(PaintError::Scale { most: 4.3, .. })));
        }
    }
}
