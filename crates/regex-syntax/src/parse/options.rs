//! What the parser is told besides the text.

/// How deep groups and repeated postfix operators may nest.
pub const MAX_NESTING: usize = 500;

/// What the parser cannot tell from the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseOptions {
    /// The declared alphabet. It gives `Σ` its meaning, and any other symbol is refused.
    pub alphabet: Option<Vec<String>>,
    /// The symbols that are expected, such as those of the exercise. If no alphabet is declared,
    /// they settle the signs that have two readings. Other symbols are still allowed.
    pub expected_alphabet: Option<Vec<String>>,
    /// What `+` means. If `None`, the expression decides.
    pub plus: Option<PlusMeaning>,
    /// Whose notation it is.
    pub dialect: Dialect,
}

impl ParseOptions {
    /// These options with a declared alphabet.
    #[must_use]
    pub fn with_alphabet(mut self, symbols: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.alphabet = Some(symbols.into_iter().map(Into::into).collect());
        self
    }

    /// These options with the meaning of `+` decided, or left to the expression.
    #[must_use]
    pub fn with_plus(mut self, plus: Option<PlusMeaning>) -> Self {
        self.plus = plus;
        self
    }

    /// These options for another dialect.
    #[must_use]
    pub fn with_dialect(mut self, dialect: Dialect) -> Self {
        self.dialect = dialect;
        self
    }
}

/// A meaning of `+`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PlusMeaning {
    /// `a+b` is a or b.
    Union,
    /// `a+` is one or more a's.
    Repeat,
}

/// A family of notations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Slides, textbooks and their LaTeX source.
    #[default]
    Course,
    /// JFLAP: `+` is union, `!` and `λ` are the empty word, and `*` is the only other operator.
    Jflap,
}
