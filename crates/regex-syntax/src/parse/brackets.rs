//! Whether `[…]` is a class, as in `[a-z+]`, or a group, as in `[a+b(a+b)]*`.
//!
//! It may be a group when it holds letters and operators but no range. It surely is one when it
//! holds what no class would: a character twice, a group, a LaTeX command, or a sign such as `∪`.

use rustc_hash::FxHashSet;

use super::lexer::{Lexer, command_name};
use super::spellings::{self, is_blank};

impl Lexer<'_, '_> {
    /// Whether the `[` just read opens a group. It looks no further than the next bracket.
    pub(super) fn opens_group(&mut self) -> bool {
        let rest = self.rest();
        let Some(end) = rest.find(['[', ']']) else { return false };
        let inside = &rest[..end];
        let before = self.reading.text[..self.span().start].trim_end();
        if [r"\left", r"\big", r"\bigl", r"\Big", r"\Bigl"]
            .iter()
            .any(|size| before.ends_with(size))
        {
            return true;
        }
        if inside.starts_with('^') || inside.ends_with('\\') || has_range(inside) {
            return false;
        }
        if rest[end..].starts_with('[') {
            return self.brackets_pair && !rest[end..].starts_with("[:");
        }
        let is_latex =
            inside.split('\\').skip(1).any(|rest| spellings::command(command_name(rest)).is_some());
        if is_latex || inside.contains(" U ") {
            return true;
        }
        let operator = inside.chars().find(|&c| "+|*∗()∪ελ".contains(c));
        let Some(operator) = operator.filter(|_| reads_as_regex(inside)) else { return false };
        let has_group =
            inside.split_once('(').is_some_and(|(_, rest)| rest.starts_with(char::is_alphanumeric));
        let is_sure = has_group || has_repeat(inside) || inside.contains(['∪', 'ε', 'λ']);
        if is_sure && !self.reading.declares(operator) {
            return true;
        }
        self.reading.is_sign(operator, self.span().start..self.span().end + end + 1, || {
            let message =
                format!("`[…]` is read as a class that holds `{operator}`, not as a group");
            (message, format!("write parentheses for a group, or `\\{operator}` in a class"))
        })
    }
}

fn has_range(inside: &str) -> bool {
    let is_end = |c: Option<char>| c.is_some_and(char::is_alphanumeric);
    inside.match_indices('-').any(|(at, _)| {
        is_end(inside[..at].chars().next_back()) && is_end(inside[at + 1..].chars().next())
    })
}

/// Whether it has operands, and only such signs as could stand where they do.
fn reads_as_regex(inside: &str) -> bool {
    let inside = inside.trim_matches(is_blank);
    inside.contains(char::is_alphanumeric)
        && !inside.starts_with(['+', '|', '*', ')'])
        && !inside.ends_with(['|', '('])
        && (!inside.ends_with('+') || inside.ends_with("^+") || inside.ends_with(")+"))
        && !inside.contains(['-', '/', '\\', '%', '=', '_'])
}

pub(super) fn has_repeat(inside: &str) -> bool {
    let mut seen = FxHashSet::default();
    !inside.chars().filter(|c| c.is_alphanumeric()).all(|c| seen.insert(c))
}
