//! The bound on how deep rules call each other. Each operation adds its own rules to [`Rules`].

/// The rules, with how many more times the thorough ones may call each other.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) depth: u8,
}

impl Rules {
    /// The rules for a thorough rule to use, or `None` if only light ones may be applied.
    pub(super) fn deeper(self) -> Option<Self> {
        self.depth.checked_sub(1).map(|depth| Self { depth })
    }
}
