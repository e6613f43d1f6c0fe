//! The shapes that figures are made of, and their outlines as paths.

use crate::geometry::{Point, Rect};

/// How far along its tangents a Bézier's controls lie when it draws a quarter of a circle.
const QUARTER: f64 = 0.552_284_75;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Outline {
    Circle {
        centre: Point,
        radius: f64,
    },
    Box {
        bounds: Rect,
        radius: f64,
    },
    /// A first point, then two controls and an end for each cubic piece.
    Curve(Vec<Point>),
    Polyline(Vec<Point>),
    Polygon(Vec<Point>),
}

/// One step of a path, in the precision that the PDF and PNG libraries take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Segment {
    Move([f32; 2]),
    Line([f32; 2]),
    Cubic([[f32; 2]; 3]),
    Close,
}

impl Outline {
    pub(super) fn segments(&self) -> Vec<Segment> {
        match self {
            &Self::Circle { centre, radius } => {
                let reach = Point::new(radius, radius);
                rounded_box(Rect { min: centre - reach, max: centre + reach }, radius)
            }
            &Self::Box { bounds, radius } => rounded_box(bounds, radius),
            Self::Curve(points) => {
                let Some((&first, rest)) = points.split_first() else { return Vec::new() };
                let pieces = rest.as_chunks().0.iter().map(|piece| Segment::Cubic(piece.map(pair)));
                std::iter::once(Segment::Move(pair(first))).chain(pieces).collect()
            }
            Self::Polyline(points) => lines(points).collect(),
            Self::Polygon(points) => lines(points).chain([Segment::Close]).collect(),
        }
    }
}

fn pair(point: Point) -> [f32; 2] {
    [point.x as f32, point.y as f32]
}

fn lines(points: &[Point]) -> impl Iterator<Item = Segment> {
    let points = points.iter().map(|&point| pair(point)).enumerate();
    points.map(|(at, point)| if at == 0 { Segment::Move(point) } else { Segment::Line(point) })
}

fn rounded_box(Rect { min, max }: Rect, radius: f64) -> Vec<Segment> {
    let radius = radius.min((max.x - min.x) / 2.0).min((max.y - min.y) / 2.0);
    // Clockwise: each corner, with the direction in which the outline reaches it.
    let corners = [
        (Point::new(max.x, min.y), Point::new(1.0, 0.0)),
        (max, Point::new(0.0, 1.0)),
        (Point::new(min.x, max.y), Point::new(-1.0, 0.0)),
        (min, Point::new(0.0, -1.0)),
    ];
    let mut segments = vec![Segment::Move(pair(Point::new(min.x + radius, min.y)))];
    for (corner, arriving) in corners {
        let leaving = Point::new(-arriving.y, arriving.x);
        let pull = radius * (1.0 - QUARTER);
        let arc = [corner - arriving * pull, corner + leaving * pull, corner + leaving * radius];
        segments.push(Segment::Line(pair(corner - arriving * radius)));
        segments.push(Segment::Cubic(arc.map(pair)));
    }
    segments.push(Segment::Close);
    segments
}

/// Shortens a curve so that it ends about `distance` from where it did, as the crow flies.
pub(super) fn shortened(curve: &[Point], distance: f64) -> Vec<Point> {
    const STEPS: u32 = 16;
    let Some(&tip) = curve.last() else { return Vec::new() };
    for first in (0..curve.len().saturating_sub(3)).step_by(3).rev() {
        let piece = [curve[first], curve[first + 1], curve[first + 2], curve[first + 3]];
        let is_far = |t: f64| head_of(piece, t)[3].distance(tip) >= distance;
        // A loop ends near its own start, so the search walks back from the tip before it bisects.
        let mut times = (0..STEPS).rev().map(|step| f64::from(step) / f64::from(STEPS));
        let Some(mut far) = times.find(|&t| is_far(t)) else { continue };
        let mut span = 1.0 / f64::from(STEPS);
        for _ in 0..8 {
            span /= 2.0;
            if is_far(far + span) {
                far += span;
            }
        }
        return [&curve[..first], &head_of(piece, far)].concat();
    }
    curve[..1].to_vec()
}

/// The part of a cubic piece up to time `t`, by de Casteljau's construction.
pub(super) fn head_of([a, b, c, d]: [Point; 4], t: f64) -> [Point; 4] {
    let mix = |from: Point, to: Point| from.lerp(to, t);
    let (ab, bc, cd) = (mix(a, b), mix(b, c), mix(c, d));
    let (abc, bcd) = (mix(ab, bc), mix(bc, cd));
    [a, ab, abc, mix(abc, bcd)]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(list: &[(f64, f64)]) -> Vec<Point> {
        list.iter().map(|&(x, y)| Point::new(x, y)).collect()
    }

    #[test]
    fn a_loop_loses_only_its_end() {
        let curve = points(&[(0.0, 0.0), (-30.0, -60.0), (36.0, -60.0), (6.0, 0.0)]);
        let end = shortened(&curve, 10.0)[3];
        assert!(((end - curve[3]).length() - 10.0).abs() < 0.1 && end.x > 6.0, "{end:?}");
    }

    #[test]
    fn a_last_piece_shorter_than_the_cut_goes() {
        let along = [0.0, 10.0, 20.0, 30.0, 31.0, 32.0, 33.0].map(|x| Point::new(x, 0.0));
        let cut = shortened(&along, 10.0);
        assert!(cut.len() == 4 && (cut[3].x - 23.0).abs() < 0.1, "{cut:?}");
    }
}
