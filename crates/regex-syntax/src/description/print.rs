//! A description as it is typed, with the fewest parentheses that keep its tree.

use std::fmt::{self, Display, Formatter};

use super::tree::{Comparison, Description, Test};
use crate::tree::Regex;

impl Display for Description {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::StartsWith(regex) => write!(f, "starts with {regex}"),
            Self::EndsWith(regex) => write!(f, "ends with {regex}"),
            Self::Contains(regex) => write!(f, "contains {regex}"),
            Self::Matches(regex) => write!(f, "matches {regex}"),
            Self::HasSubsequence(word) => write!(f, "has subsequence {}", Regex::word(word)),
            Self::Length(test) => write!(f, "length {test}"),
            Self::Count(word, test) => write!(f, "count {} {test}", Regex::word(word)),
            Self::Value(test) => write!(f, "value {test}"),
            Self::Symbol(place, name) => write!(f, "symbol {place} is {}", Regex::symbol(name)),
            Self::SymbolFromEnd(place, name) => {
                write!(f, "symbol {place} from the end is {}", Regex::symbol(name))
            }
            Self::FollowedBy(name, regex) => {
                write!(f, "every {} is followed by {regex}", Regex::symbol(name))
            }
            Self::Runs(name, test) => {
                write!(f, "every run of {} has length {test}", Regex::symbol(name))
            }
            Self::Not(inner) if matches!(**inner, Self::And(_) | Self::Or(_)) => {
                write!(f, "not ({inner})")
            }
            Self::Not(inner) => write!(f, "not {inner}"),
            Self::And(parts) => {
                join(f, parts, " and ", |part| matches!(part, Self::And(_) | Self::Or(_)))
            }
            Self::Or(parts) => join(f, parts, " or ", |part| matches!(part, Self::Or(_))),
        }
    }
}

fn join(
    f: &mut Formatter<'_>,
    parts: &[Description],
    word: &str,
    needs_parentheses: fn(&Description) -> bool,
) -> fmt::Result {
    parts.iter().enumerate().try_for_each(|(index, part)| {
        let word = if index == 0 { "" } else { word };
        if needs_parentheses(part) {
            write!(f, "{word}({part})")
        } else {
            write!(f, "{word}{part}")
        }
    })
}

impl Display for Test {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::EVEN => f.write_str("even"),
            Self::ODD => f.write_str("odd"),
            Self::Mod { modulus, remainder } => write!(f, "mod {modulus} = {remainder}"),
            Self::Compare(comparison, bound) => write!(f, "{comparison} {bound}"),
        }
    }
}

impl Display for Comparison {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Equal => "=",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
        })
    }
}
