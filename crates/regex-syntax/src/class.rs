//! Classes of symbols, such as `[a-z]`, which figures treat as one symbol.

use std::collections::BTreeSet;

use crate::tree::{Kind, Regex};

/// The fewest symbols in a class. Courses write a smaller set as a union.
pub const LEAST_CLASS: usize = 4;

impl Regex {
    /// Any one of these symbols: a set if they are enough for a class, and else their union.
    pub fn any_of<'a>(symbols: impl IntoIterator<Item = &'a str>) -> Self {
        let symbols: Vec<Self> = symbols.into_iter().map(Self::symbol).collect();
        if symbols.len() < LEAST_CLASS {
            Self::union(symbols)
        } else {
            Self::new(Kind::Set(symbols))
        }
    }

    /// Whether this is a set or `Σ` of at least [`LEAST_CLASS`] symbols and nothing else.
    pub fn is_class(&self) -> bool {
        let (Kind::Set(members) | Kind::Sigma(members)) = self.kind() else { return false };
        members.len() >= LEAST_CLASS
            && members.iter().all(|member| matches!(member.kind(), Kind::Symbol(_)))
    }

    /// The same regex with each symbol replaced by what `replacement` gives for it, if anything.
    #[must_use]
    pub fn replace_symbols(&self, replacement: impl Fn(&str) -> Option<Self>) -> Self {
        self.rebuild(
            |_| true,
            |old, operands| match old.kind() {
                Kind::Symbol(name) => replacement(name).unwrap_or_else(|| old.clone()),
                kind => Self::new(kind.with_children(operands)),
            },
        )
    }

    /// The same language, where the symbols and classes of a union are one class if they are enough.
    #[must_use]
    pub fn with_classes(&self) -> Self {
        self.rebuild(
            |_| true,
            |old, operands| {
                if !matches!(old.kind(), Kind::Union(_)) {
                    return Self::new(old.kind().with_children(operands));
                }
                let is_single =
                    |part: &&Self| part.is_class() || matches!(part.kind(), Kind::Symbol(_));
                let symbols: BTreeSet<&str> =
                    operands.iter().filter(is_single).flat_map(Self::symbols).collect();
                match symbols.len() < LEAST_CLASS {
                    true => Self::union(operands),
                    false => {
                        let others = operands.iter().filter(|part| !is_single(part)).cloned();
                        Self::union([Self::any_of(symbols)].into_iter().chain(others))
                    }
                }
            },
        )
    }
}

/// What stands between the brackets of a class, such as `0-9a-f`, if all are ASCII letters or digits.
pub fn class_ranges<'a>(symbols: impl IntoIterator<Item = &'a str>, dash: char) -> Option<String> {
    let byte = |symbol: &str| match *symbol.as_bytes() {
        [only] if only.is_ascii_alphanumeric() || only == b'_' => Some(only),
        _ => None,
    };
    let mut bytes: Vec<u8> = symbols.into_iter().map(byte).collect::<Option<_>>()?;
    // People write the letters first.
    bytes.sort_unstable_by_key(|&byte| (!byte.is_ascii_alphabetic(), byte));
    let run = |run: &[u8]| match *run {
        [first, _, _, .., last] => format!("{}{dash}{}", char::from(first), char::from(last)),
        _ => run.iter().copied().map(char::from).collect(),
    };
    Some(bytes.chunk_by(|a, b| a + 1 == *b).map(run).collect())
}
