//! Outlines as DrawingML, whose lengths are whole numbers of 12,700 to the point.

use crate::geometry::{Point, Rect};
use crate::paint::colour::Colour;
use crate::paint::number::put;
use crate::paint::outline::{Outline, Segment};
use crate::paint::palette::{Dash, Pen};

/// Where a scene lies on its slide.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    pub(super) origin: Point,
    /// Lengths of the slide for each unit of the scene.
    pub(super) scale: f64,
}

impl Placement {
    fn length(self, units: f64) -> i64 {
        (units * self.scale).round() as i64
    }

    /// The offset and extent of a box. A group gives them twice, the second time with `ch`.
    pub(super) fn frame(self, bounds: Rect, [offset, extent]: [&str; 2]) -> String {
        let (corner, size) = (self.origin + bounds.min * self.scale, bounds.size());
        let [x, y] = [corner.x, corner.y].map(|part| part.round() as i64);
        let [width, height] = [size.width, size.height].map(|side| self.length(side).max(1));
        format!(r#"<a:{offset} x="{x}" y="{y}"/><a:{extent} cx="{width}" cy="{height}"/>"#)
    }

    /// The properties of a shape: its place, form, fill and stroke.
    pub(super) fn shape(self, outline: &Outline, fill: Option<Colour>, pen: Option<Pen>) -> String {
        let bounds = bounds(outline);
        let mut xml = format!("<p:spPr><a:xfrm>{}</a:xfrm>", self.frame(bounds, ["off", "ext"]));
        match *outline {
            Outline::Circle { .. } => {
                xml += r#"<a:prstGeom prst="ellipse"><a:avLst/></a:prstGeom>"#
            }
            Outline::Box { radius: 0.0, .. } => {
                xml += r#"<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>"#;
            }
            Outline::Box { radius, .. } => {
                let shorter = bounds.size().width.min(bounds.size().height);
                let share = ((radius / shorter).min(0.5) * 100_000.0) as i64;
                xml += r#"<a:prstGeom prst="roundRect"><a:avLst>"#;
                put!(xml, r#"<a:gd name="adj" fmla="val {share}"/></a:avLst></a:prstGeom>"#);
            }
            _ => self.path(&mut xml, outline, bounds),
        }
        xml += &fill.map_or_else(|| "<a:noFill/>".to_owned(), solid);
        match pen {
            None => xml += "<a:ln><a:noFill/></a:ln>",
            Some(Pen { colour, width, dash }) => {
                let (cap, dash) = match dash {
                    Dash::Solid => ("rnd", "solid"),
                    Dash::Dashed => ("flat", "sysDash"),
                    Dash::Dotted => ("flat", "sysDot"),
                    Dash::DotDashed => ("flat", "sysDashDot"),
                };
                put!(xml, r#"<a:ln w="{}" cap="{cap}">{}"#, self.length(width), solid(colour));
                put!(xml, r#"<a:prstDash val="{dash}"/><a:round/></a:ln>"#);
            }
        }
        xml + "</p:spPr>"
    }

    fn path(self, xml: &mut String, outline: &Outline, bounds: Rect) {
        let size = bounds.size();
        let [width, height] = [size.width, size.height].map(|side| self.length(side).max(1));
        put!(xml, r#"<a:custGeom><a:avLst/><a:pathLst><a:path w="{width}" h="{height}">"#);
        for segment in outline.segments() {
            let (tag, points) = match &segment {
                Segment::Move(point) => ("moveTo", std::slice::from_ref(point)),
                Segment::Line(point) => ("lnTo", std::slice::from_ref(point)),
                Segment::Cubic(points) => ("cubicBezTo", &points[..]),
                Segment::Close => ("close", &[][..]),
            };
            put!(xml, "<a:{tag}>");
            for &[x, y] in points {
                let point = Point::new(x.into(), y.into()) - bounds.min;
                put!(xml, r#"<a:pt x="{}" y="{}"/>"#, self.length(point.x), self.length(point.y));
            }
            put!(xml, "</a:{tag}>");
        }
        *xml += "</a:path></a:pathLst></a:custGeom>";
    }
}

pub(super) fn solid(colour: Colour) -> String {
    format!(r#"<a:solidFill><a:srgbClr val="{}"/></a:solidFill>"#, colour.hex())
}

/// A box round an outline and the controls of its curves.
pub(super) fn bounds(outline: &Outline) -> Rect {
    let at = |point: Point| Rect { min: point, max: point };
    match outline {
        Outline::Circle { centre, radius } => at(*centre).grown(*radius),
        Outline::Box { bounds, .. } => *bounds,
        Outline::Curve(points) | Outline::Polyline(points) | Outline::Polygon(points) => {
            points.iter().copied().map(at).reduce(Rect::union).unwrap_or_default()
        }
    }
}
