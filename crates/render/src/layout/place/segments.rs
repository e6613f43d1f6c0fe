//! The straight pieces of the links on a grid, and the tests that the search runs against them.
//!
//! The search spends its time here, so the tests are branch-free loops over columns of `f32`, which
//! the compiler turns into vector code. Columns are padded with [`NOWHERE`] to whole vectors.

/// A position in cells.
pub(super) type Cell = [f32; 2];

/// The coordinate of what is not on the grid: every comparison with it is false.
pub(super) const NOWHERE: f32 = f32::NAN;
pub(super) const LANES: usize = 8;
/// The squared distances within which a segment runs over a state, and near it.
const OVER: f32 = 0.36 * 0.36;
const NEAR: f32 = 0.48 * 0.48;

pub(super) fn minus(a: Cell, b: Cell) -> Cell {
    [a[0] - b[0], a[1] - b[1]]
}

pub(super) fn dot(a: Cell, b: Cell) -> f32 {
    a[0] * b[0] + a[1] * b[1]
}

fn cross(a: Cell, b: Cell) -> f32 {
    a[0] * b[1] - a[1] * b[0]
}

/// How often segments run near states, and how often over them.
#[derive(Clone, Copy)]
pub(super) struct NearMisses {
    pub(super) near: u32,
    pub(super) over: u32,
}

impl NearMisses {
    /// Counts over pairs of a segment and a state. A segment is never near its own ends.
    pub(super) fn count(pairs: impl Iterator<Item = ([Cell; 2], Cell)>) -> Self {
        pairs.fold(Self { near: 0, over: 0 }, |sum, ([from, to], state)| {
            let (span, offset) = (minus(to, from), minus(state, from));
            let (length, along) = (dot(span, span), dot(span, offset));
            let aside = cross(span, offset) * cross(span, offset);
            let is_between = (along > 0.01) & (along < length - 0.01);
            Self {
                near: sum.near + u32::from(is_between & (aside < NEAR * length)),
                over: sum.over + u32::from(is_between & (aside < OVER * length)),
            }
        })
    }
}

pub(super) struct Segments {
    /// The x and y of one end, then of the other.
    ends: [Vec<f32>; 4],
    /// How many arrows each stands for.
    arrows: Vec<u32>,
    /// Not padded.
    owners: Vec<usize>,
}

impl Segments {
    pub(super) fn with_room_for(count: usize) -> Self {
        let room = count.next_multiple_of(LANES);
        let ends = std::array::from_fn(|_| vec![NOWHERE; room]);
        Self { ends, arrows: vec![0; room], owners: Vec::with_capacity(room) }
    }

    pub(super) fn len(&self) -> usize {
        self.owners.len()
    }

    pub(super) fn push(&mut self, [from, to]: [Cell; 2], arrows: u32, owner: usize) {
        let index = self.len();
        for (column, value) in self.ends.iter_mut().zip([from[0], from[1], to[0], to[1]]) {
            column[index] = value;
        }
        self.arrows[index] = arrows;
        self.owners.push(owner);
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.ends[0][len..self.owners.len()].fill(NOWHERE);
        self.owners.truncate(len);
    }

    /// Removes the segments of the owners that are flagged.
    pub(super) fn remove(&mut self, flags: &[bool]) {
        for index in (0..self.len()).rev() {
            if flags[self.owners[index]] {
                let last = self.len() - 1;
                self.ends.iter_mut().for_each(|column| column[index] = column[last]);
                self.ends[0][last] = NOWHERE;
                self.arrows[index] = self.arrows[last];
                self.owners.swap_remove(index);
            }
        }
    }

    pub(super) fn padded(&self) -> impl Iterator<Item = [Cell; 2]> {
        let [ax, ay, bx, by] = &self.ends;
        let starts = ax[..self.len().next_multiple_of(LANES)].iter().zip(ay);
        starts.zip(bx.iter().zip(by)).map(|((&ax, &ay), (&bx, &by))| [[ax, ay], [bx, by]])
    }

    pub(super) fn near_misses(&self, state: Cell) -> NearMisses {
        NearMisses::count(self.padded().map(|segment| (segment, state)))
    }

    /// How many arrows a segment crosses. Sharing an end is not crossing.
    pub(super) fn crossings(&self, segment: [Cell; 2]) -> u32 {
        let parts = |[from, to]: [Cell; 2], [p, q]: [Cell; 2]| {
            cross(minus(to, from), minus(p, from)) * cross(minus(to, from), minus(q, from)) < 0.0
        };
        let crossed = |(other, &arrows): (_, &u32)| {
            if parts(segment, other) & parts(other, segment) { arrows } else { 0 }
        };
        self.padded().zip(&self.arrows).map(crossed).sum()
    }
}
