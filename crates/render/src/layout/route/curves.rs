//! The curves that an arrow may take, each with a price for its looks.

use super::path::Path;
use crate::geometry::{Curve, Point, Route};
use crate::layout::arches::Arch;
use crate::layout::outline::Outline;

const START_LENGTH: f64 = 28.0;
/// The sides for a start arrow and for a loop, as angles with their prices.
#[rustfmt::skip]
const START_SIDES: [(f64, f64); 12] = [
    (180.0, 0.0), (135.0, 6.0), (90.0, 6.0), (225.0, 6.5), (270.0, 6.5), (157.5, 7.0), (202.5, 7.0),
    (112.5, 8.0), (247.5, 8.0), (45.0, 10.0), (315.0, 10.0), (0.0, 10.0),
];
#[rustfmt::skip]
const LOOP_SIDES: [(f64, f64); 16] = [
    (90.0, 0.0), (270.0, 0.4), (0.0, 1.3), (180.0, 1.4),
    (45.0, 1.8), (135.0, 1.8), (315.0, 1.9), (225.0, 1.9),
    (67.5, 2.6), (112.5, 2.6), (292.5, 2.6), (247.5, 2.6), (22.5, 2.8), (157.5, 2.8), (337.5, 2.8), (202.5, 2.8),
];
#[rustfmt::skip]
const NOTE_SIDES: [(f64, f64); 8] = [
    (270.0, 0.0), (90.0, 1.5), (0.0, 2.0), (180.0, 2.0), (315.0, 2.5), (225.0, 2.5), (45.0, 3.0), (135.0, 3.0),
];
const INWARDS: f64 = 1.5;
/// TikZ puts the controls of a bend at this share of the distance between its ends.
const TIKZ_REACH: f64 = 0.3915;
const BENDS: [f64; 9] = [10.0, 15.0, 20.0, 30.0, 38.0, 45.0, 60.0, 75.0, 90.0];
/// How high the innermost of nested arches clears its row and at what angle it sets out, each with
/// what a further arch adds: room for a label between the two, and for their heads side by side.
const ARCH_RISE: [f64; 2] = [42.0, 39.0];
const ARCH_ANGLE: [f64; 2] = [48.0, 24.0];
/// The least that a bend, a lane and a detour cost.
pub(super) const BEND_PRICE: f64 = 1.6;
pub(super) const LANE_PRICE: f64 = 3.4;
pub(super) const DETOUR_PRICE: f64 = 4.0;
/// For a curve that does not suit the arrow's [`Style`].
const WRONG_STYLE: f64 = 5.0;
/// The price of each unit by which a curve is longer than the straight way.
const EXCESS: f64 = 0.018;

// Candidates whose price alone is not `below` the best cost so far are left out, unbuilt.

/// Start arrows on every side. The left one is cheapest, unless the automaton `runs_left`.
pub(super) fn start_arrows(
    outline: Outline,
    centre: Point,
    runs_left: bool,
    below: f64,
) -> impl Iterator<Item = Path> {
    START_SIDES.into_iter().filter(move |side| side.1 < below).map(move |(angle, price)| {
        let side = Point::towards(if runs_left { 180.0 - angle } else { angle });
        let tip = outline.facing(centre, side);
        Path::new(Curve::line(tip + side * START_LENGTH, tip), Route::Straight, price)
    })
}

/// Loops on every side. Those that face away from `middle` are cheaper. A wavy one is large, and on top.
pub(super) fn loops(
    outline: Outline,
    centre: Point,
    middle: Point,
    is_wavy: bool,
    below: f64,
) -> impl Iterator<Item = Path> {
    let (reach, spread) = if is_wavy { (135.0, 85.0) } else { (35.0, 19.0) };
    let sides = LOOP_SIDES.into_iter().take(if is_wavy { 1 } else { LOOP_SIDES.len() });
    sides.filter(move |side| side.1 < below).map(move |(angle, price)| {
        let side = Point::towards(angle);
        let is_inwards = side.dot(centre - middle) < -1.0;
        let price = price + if is_inwards { INWARDS } else { 0.0 };
        let foot = outline.facing(centre, side);
        let [tail, tip] =
            [9.0, -9.0].map(|aside| outline.nearest(centre, foot + side.left() * aside));
        let [out, back] = [spread, -spread].map(|aside| foot + side * reach + side.left() * aside);
        Path::new(Curve(vec![tail, out, back, tip]), Route::Loop(angle), price)
    })
}

/// Points just outside a state, each to carry its note.
pub(super) fn note_pegs(outline: Outline, centre: Point) -> impl Iterator<Item = Path> {
    NOTE_SIDES.into_iter().map(move |(angle, price)| {
        let side = Point::towards(angle);
        let peg = outline.facing(centre, side) + side * 3.0;
        Path::new(
            Curve::line(peg + side.left() * 0.5, peg - side.left() * 0.5),
            Route::Loop(angle),
            price,
        )
    })
}

/// How an arrow should run if nothing hinders it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Direct,
    /// Bent apart from the opposite arrow, evenly.
    Paired,
    /// Back round the outside of a star's body: over it, or under it from a lower branch.
    Arching,
    /// One of several arches over and under a row.
    Nested(Arch),
}

/// The two states of an arrow that is no loop.
#[derive(Clone, Copy)]
pub(super) struct Ends {
    pub(super) outline: Outline,
    pub(super) from: Point,
    pub(super) to: Point,
    pub(super) style: Style,
}

impl Ends {
    fn port(self, centre: Point, towards: Point) -> Point {
        self.outline.port(centre, (towards - centre).unit())
    }

    /// The length of a straight arrow.
    fn span(self) -> f64 {
        self.port(self.from, self.to).distance(self.port(self.to, self.from))
    }

    fn priced(self, curve: Curve, route: Route, price: f64) -> Path {
        let mut path = Path::new(curve, route, price);
        path.price += EXCESS * (path.length - self.span()).max(0.0);
        path
    }

    /// What the arrow looks like with nothing in its way.
    pub(super) fn plain(self) -> Path {
        match self.style {
            Style::Direct => return self.straight(0.0),
            Style::Arching => return self.straight(WRONG_STYLE),
            Style::Nested(arch) => return self.nested(arch),
            Style::Paired => {}
        }
        let is_round = self.outline.size.width == self.outline.size.height;
        let angle = if self.span() < 100.0 && is_round { 20.0 } else { 15.0 };
        Path::new(self.bent(angle), Route::Bend(angle), 0.0)
    }

    /// Steep at the ends and flat on top, which leaves room for what is under it.
    fn nested(self, Arch { is_above, depth }: Arch) -> Path {
        let grown = |[first, step]: [f64; 2]| first + step * f64::from(depth);
        let rise = self.outline.size.height / 2.0 + grown(ARCH_RISE);
        let slope = Point::towards(grown(ARCH_ANGLE).min(135.0));
        let run = (self.to.x - self.from.x).signum() * rise * slope.x / -slope.y;
        let rise = if is_above { -rise } else { rise };
        let corners = [self.from + Point::new(run, rise), self.to + Point::new(-run, rise)];
        Path::new(self.through_lane(corners), Route::Spline, 0.0)
    }

    /// A curve that swings into the level line between two corners, and out again.
    fn through_lane(self, [first, last]: [Point; 2]) -> Curve {
        let (ahead, length) = ((last - first).unit(), first.distance(last));
        let (tail, tip) = (self.port(self.from, first), self.port(self.to, last));
        let swing = |end: Point, corner: Point| (1.6 * end.distance(corner)).min(0.49 * length);
        let mut curve = Curve(Vec::with_capacity(10));
        curve.0.push(tail);
        curve.turn_to(first, first + ahead * swing(tail, first));
        curve.line_to(last - ahead * swing(tip, last));
        curve.turn_to(last, tip);
        curve
    }

    fn straight(self, price: f64) -> Path {
        let line = Curve::line(self.port(self.from, self.to), self.port(self.to, self.from));
        Path::new(line, Route::Straight, price)
    }

    /// The curve of TikZ's `bend left`.
    fn bent(self, angle: f64) -> Curve {
        let ahead = (self.to - self.from).unit();
        let (out, back) = (ahead.turned(angle), ahead.turned(180.0 - angle));
        let (tail, tip) = (self.outline.port(self.from, out), self.outline.port(self.to, back));
        let reach = TIKZ_REACH * tail.distance(tip);
        Curve(vec![tail, tail + out * reach, tip + back * reach, tip])
    }

    /// The price of passing above the straight way, or below. Arrows back like to go over.
    fn side_price(self, is_above: bool) -> f64 {
        match self.style {
            Style::Paired => WRONG_STYLE,
            Style::Nested(arch) if arch.is_above == is_above => WRONG_STYLE,
            Style::Nested(_) => 2.0 * WRONG_STYLE,
            Style::Arching if is_above == (self.from.y > self.to.y) => WRONG_STYLE,
            Style::Direct if is_above == (self.from.x < self.to.x) => 0.3,
            _ => 0.0,
        }
    }

    /// Bends to either side.
    pub(super) fn bends(self, below: f64) -> impl Iterator<Item = Path> {
        let bends = BENDS.into_iter().flat_map(|angle| [-angle, angle]).filter_map(move |angle| {
            let is_above = (angle > 0.0) == (self.from.x < self.to.x);
            let depth = if self.style == Style::Arching { angle.abs() - 45.0 } else { angle };
            let price = BEND_PRICE + self.side_price(is_above) + depth.abs() / 60.0;
            (price < below).then(|| self.priced(self.bent(angle), Route::Bend(angle), price))
        });
        let is_paired = self.style == Style::Paired;
        is_paired.then(|| self.straight(BEND_PRICE + WRONG_STYLE)).into_iter().chain(bends)
    }

    /// Curves that swing into the level lane at height `y`, follow it, and swing out: flat arches
    /// over a row, and the way back from the end of one line to the start of the next.
    pub(super) fn lanes(self, y: f64, below: f64) -> impl Iterator<Item = Path> {
        let ahead = Point::new((self.to.x - self.from.x).signum(), 0.0);
        [1.2, 2.2, 0.6, 0.15].into_iter().filter_map(move |run_per_rise: f64| {
            let corner = |centre: Point, ahead: f64| {
                let rise = (y - centre.y).abs();
                let run = if rise == 0.0 { self.outline.size.width } else { rise * run_per_rise };
                Point::new(centre.x + ahead * run, y)
            };
            let (first, last) = (corner(self.from, ahead.x), corner(self.to, -ahead.x));
            if (last - first).dot(ahead) < 30.0 {
                return None;
            }

            let is_between = (y - self.from.y) * (y - self.to.y) < 0.0;
            let side =
                if is_between { 0.0 } else { self.side_price(2.0 * y < self.from.y + self.to.y) };
            let price = LANE_PRICE + side + 0.5 * (1.2 - run_per_rise).abs();
            (price < below)
                .then(|| self.priced(self.through_lane([first, last]), Route::Spline, price))
        })
    }

    /// A smooth curve along a way that turns at `corners`, each cut by up to `reach`.
    pub(super) fn detour(self, corners: &[Point], reach: f64) -> Option<Path> {
        let (tail, tip) =
            (self.port(self.from, *corners.first()?), self.port(self.to, *corners.last()?));
        let curve = rounded(&[&[tail], corners, &[tip]].concat(), reach);
        let mut path = self.priced(
            curve,
            Route::Spline,
            DETOUR_PRICE + self.side_price(corners[0].y < self.from.y),
        );
        path.price += path.turning_price();
        Some(path)
    }
}

/// A way with each corner cut from at most `reach` before it to `reach` after.
fn rounded(way: &[Point], reach: f64) -> Curve {
    let mut curve = Curve(vec![way[0]]);
    for (at, three) in way.windows(3).enumerate() {
        let cut = |other: Point, is_end: bool| {
            let most = if is_end { 0.9 } else { 0.49 };
            three[1].lerp(other, (reach / three[1].distance(other)).min(most))
        };
        curve.line_to(cut(three[0], at == 0));
        curve.turn_to(three[1], cut(three[2], at + 3 == way.len()));
    }
    curve.line_to(way[way.len() - 1]);
    curve
}
