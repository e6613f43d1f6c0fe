//! What eliminating a state will cost, from the lengths of its labels alone.
//!
//! Each label coming in is copied once for every arrow going out, and the other way round, and the
//! loop once for every pair. The growth is Delgado and Morais's weight of the state.

/// The arrows on one side of a state.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Arrows {
    count: f64,
    width: f64,
}

impl Arrows {
    pub(super) fn add(&mut self, arrows: f64, width: f64) {
        self.count += arrows;
        self.width += width;
    }
}

/// The arrows at a state. Floats hold these sums exactly, and their products cannot overflow.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub(super) incoming: Arrows,
    pub(super) outgoing: Arrows,
    pub(super) loop_width: f64,
}

impl Tally {
    pub(super) fn pairs(&self) -> f64 {
        self.incoming.count * self.outgoing.count
    }

    pub(super) fn weight(&self) -> f64 {
        self.incoming.width * (self.outgoing.count - 1.0)
            + self.outgoing.width * (self.incoming.count - 1.0)
            + self.loop_width * (self.pairs() - 1.0)
    }

    /// Smaller goes first. Short labels break ties, so that a long chain is joined up by halves.
    pub(super) fn priority(&self) -> [u64; 2] {
        let new_arrows = self.pairs() - self.incoming.count - self.outgoing.count + 1.0;
        [4.0 * self.weight() + new_arrows, self.incoming.width + self.outgoing.width]
            .map(|x| x as u64)
    }
}
