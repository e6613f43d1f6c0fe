//! Typed ids, so that a state can never be passed for a symbol.

macro_rules! id_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The id at `index`, counted from 0.
            ///
            /// # Panics
            /// If `index` is `u32::MAX` or more.
            #[inline]
            pub const fn new(index: usize) -> Self {
                assert!(index < u32::MAX as usize, "ids have 32 bits");
                Self(index as u32)
            }

            /// The position of this id, counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id_type! {
    /// A state of one automaton.
    StateId
}

id_type! {
    /// A symbol of one [`Alphabet`](crate::Alphabet). Ids are in alphabet order.
    SymbolId
}

/// What a move reads: a symbol or the empty word, which sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(u32);

impl Label {
    /// The empty word.
    pub const EPSILON: Self = Self(0);

    /// The symbol that is read, or `None` for the empty word.
    #[inline]
    pub fn symbol(self) -> Option<SymbolId> {
        self.0.checked_sub(1).map(SymbolId)
    }

    /// Whether this is the empty word.
    #[inline]
    pub fn is_epsilon(self) -> bool {
        self == Self::EPSILON
    }
}

impl From<SymbolId> for Label {
    #[inline]
    fn from(symbol: SymbolId) -> Self {
        Self(symbol.0 + 1)
    }
}
