//! The signs on which courses differ.

/// How a regex is written down. The default is `|`, `ε` and the fewest parentheses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Notation {
    /// The sign for union.
    pub union: UnionSign,
    /// The sign for the empty word.
    pub epsilon: EpsilonSign,
    /// Whether parentheses that were typed stay even where they are not needed.
    pub typed_parentheses: bool,
    /// Whether a class of letters and digits is printed as in `[a-z]`, and not as a union.
    pub classes: bool,
}

/// A sign for union.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UnionSign {
    /// `|`
    #[default]
    Bar,
    /// `+`
    Plus,
    /// `∪`
    Cup,
}

impl UnionSign {
    /// The sign as it is printed.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Bar => "|",
            Self::Plus => "+",
            Self::Cup => "∪",
        }
    }
}

/// A sign for the empty word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EpsilonSign {
    /// `ε`
    #[default]
    Epsilon,
    /// `λ`
    Lambda,
    /// `Λ`
    CapitalLambda,
}

impl EpsilonSign {
    /// The sign as it is printed.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Epsilon => "ε",
            Self::Lambda => "λ",
            Self::CapitalLambda => "Λ",
        }
    }
}
