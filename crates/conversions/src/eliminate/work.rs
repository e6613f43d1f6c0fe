//! A bound on searching that does not depend on the clock, so results are the same everywhere.

/// Work that may still be done. A unit is about one step of a set of states.
pub(super) struct Work(pub(super) usize);

impl Work {
    /// Takes `units`, or else all that is left and gives `None`.
    pub(super) fn spend(&mut self, units: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(units);
        (self.0 > 0).then_some(())
    }
}
