//! Random choices that do not depend on the width of `usize`.

use fastrand::Rng;

pub(super) struct Dice(Rng);

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0.u32(..bound as u32) as usize
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// A word of this length, as text.
    pub(super) fn word(&mut self, symbols: &[&str], length: usize) -> String {
        (0..length).map(|_| self.pick(symbols)).collect()
    }
}
