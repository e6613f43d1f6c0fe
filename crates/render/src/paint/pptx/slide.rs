//! One slide: the caption as its title, and the figure as a group with alt text.

use super::shapes::{self, Placement};
use super::words::{self, Type};
use crate::font;
use crate::geometry::{Point, Rect, Size};
use crate::paint::describe;
use crate::paint::escape::Markup;
use crate::paint::figure::Figure;
use crate::paint::ink::{Ink, Inker, Lettering, has_tint};
use crate::paint::number::put;
use crate::paint::outline::Outline;
use crate::scene::{Anchor, LEADING};

pub(super) const WIDTH: f64 = 12_192_000.0;
pub(super) const HEIGHT: f64 = 6_858_000.0;
const PER_POINT: f64 = 12_700.0;
/// The most points to a unit, so that a cropped figure of one state is not a poster.
const MOST_SCALE: f64 = 2.5;

pub(super) const NAMESPACES: &str = concat!(
    r#"xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" "#,
    r#"xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" "#,
    r#"xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main""#,
);
/// How every tree of shapes begins.
pub(super) const TREE: &str =
    r#"<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>"#;

pub(super) fn write(figure: &Figure) -> String {
    let Size { width, height } = figure.scene.size;
    let mut scale = (WIDTH / width.max(1.0)).min(HEIGHT / height.max(1.0));
    if figure.scene.caption.is_empty() {
        scale = scale.min(MOST_SCALE * PER_POINT);
    }
    let origin = Point::new(WIDTH - width * scale, HEIGHT - height * scale) * 0.5;
    let mut slide = Slide { figure, place: Placement { origin, scale }, last_id: 1 };

    let caption = slide.caption().unwrap_or_default();
    let parts = Inker::new(figure.palette()).parts(&figure.scene);
    let parts: Vec<Drawn> = (parts.iter())
        .filter_map(|(name, strokes)| {
            let shapes = strokes.iter().flat_map(|ink| slide.stroke(ink)).collect();
            slide.group(name, "", shapes)
        })
        .collect();
    let description = describe::figure(figure).join(" ");
    let drawing = slide.group(&figure.title, &description, parts).unwrap_or_default().xml;
    format!(
        "<p:sld {NAMESPACES}><p:cSld><p:spTree>{TREE}{caption}{drawing}</p:spTree></p:cSld>\
         <p:clrMapOvr><a:masterClrMapping/></p:clrMapOvr></p:sld>"
    )
}

/// A shape or a group, and its box in the scene.
#[derive(Default)]
struct Drawn {
    xml: String,
    bounds: Rect,
}

struct Slide<'a> {
    figure: &'a Figure,
    place: Placement,
    last_id: usize,
}

impl Slide<'_> {
    fn identity(&mut self, name: &str, description: &str) -> String {
        self.last_id += 1;
        let mut xml = format!(r#"<p:cNvPr id="{}" name="{}""#, self.last_id, Markup(name));
        if !description.is_empty() {
            put!(xml, r#" descr="{}""#, Markup(description));
        }
        xml + "/>"
    }

    fn group(&mut self, name: &str, description: &str, members: Vec<Drawn>) -> Option<Drawn> {
        let bounds = members.iter().map(|member| member.bounds).reduce(Rect::union)?;
        let identity = self.identity(name, description);
        let mut xml =
            format!("<p:grpSp><p:nvGrpSpPr>{identity}<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>");
        let frames =
            [["off", "ext"], ["chOff", "chExt"]].map(|tags| self.place.frame(bounds, tags));
        put!(xml, "<p:grpSpPr><a:xfrm>{}</a:xfrm></p:grpSpPr>", frames.concat());
        xml.extend(members.into_iter().map(|member| member.xml));
        Some(Drawn { xml: xml + "</p:grpSp>", bounds })
    }

    fn stroke(&mut self, ink: &Ink) -> Vec<Drawn> {
        match ink {
            Ink::Text(line) => self.text_boxes(line),
            Ink::Shape { outline, fill, pen } => {
                let (identity, shape) =
                    (self.identity("Shape", ""), self.place.shape(outline, *fill, *pen));
                let xml = format!(
                    "<p:sp><p:nvSpPr>{identity}<p:cNvSpPr/><p:nvPr/></p:nvSpPr>{shape}</p:sp>"
                );
                vec![Drawn { xml, bounds: shapes::bounds(outline) }]
            }
        }
    }

    /// A box for a line, or one for each stretch where it has marks: the font may not be the one
    /// that was measured, and each stretch must stay on its tint.
    fn text_boxes(&mut self, line: &Lettering) -> Vec<Drawn> {
        let placed: Vec<_> = line.placed().collect();
        let stretches: Vec<_> = placed.chunk_by(|a, b| a.1.mark == b.1.mark).collect();
        let align = match (stretches.len(), line.anchor) {
            (1, Anchor::Start) => "l",
            (1, Anchor::End) => "r",
            _ => "ctr",
        };
        let setting = self.setting(line.size);
        let middle = line.at.y - words::middle(setting.typeface) * line.size;
        let boxes = stretches.into_iter().map(|stretch| {
            let runs = stretch.iter().map(|&(_, run)| run);
            let width = runs.clone().map(|run| run.width).sum::<f64>() * line.size;
            let centre = Point::new(stretch[0].0.x + width / 2.0, middle);
            let bounds = Rect::centred(centre, Size { width, height: LEADING * line.size });
            let name: String = runs.clone().map(|run| run.text.as_str()).collect();
            let runs: String =
                runs.map(|run| setting.run(run, line.colour_of(run), None)).collect();
            let xml = format!(
                r#"<p:sp><p:nvSpPr>{}<p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr>{}{}</p:sp>"#,
                self.identity(&name, ""),
                self.place.shape(&Outline::Box { bounds, radius: 0.0 }, None, None),
                words::text_body(r#"wrap="none" anchor="ctr""#, align, &runs),
            );
            Drawn { xml, bounds }
        });
        boxes.collect()
    }

    /// One paragraph that wraps by itself, so that it can be reworded.
    fn caption(&mut self) -> Option<String> {
        let (figure, palette) = (self.figure, self.figure.palette());
        let (first, size) = (figure.scene.caption.first()?, figure.scene.size);
        let setting = self.setting(first.size);
        let runs = font::runs(&figure.caption).into_iter().map(|run| {
            let look = palette.look(run.mark);
            setting.run(&run, look.text, has_tint(run.mark).then_some(look.fill))
        });
        let margin = size.width / 24.0;
        let min = Point::new(margin, first.at.y - 0.9 * first.size);
        let bounds = Rect { min, max: Point::new(size.width - margin, size.height) };
        Some(format!(
            r#"<p:sp><p:nvSpPr>{}<p:cNvSpPr/><p:nvPr><p:ph type="title"/></p:nvPr></p:nvSpPr>{}{}</p:sp>"#,
            self.identity("Caption", ""),
            self.place.shape(&Outline::Box { bounds, radius: 0.0 }, None, None),
            words::text_body(r#"wrap="square" anchor="t""#, "ctr", &runs.collect::<String>()),
        ))
    }

    fn setting(&self, size: f64) -> Type {
        Type { points: size * self.place.scale / PER_POINT, typeface: self.figure.typeface }
    }
}
