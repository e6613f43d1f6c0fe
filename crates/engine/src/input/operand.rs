//! Telling a file from a regex by how it is typed.

use std::path::Path;

/// The extensions that make an operand a file, the most telling first.
#[rustfmt::skip]
const EXTENSIONS: [&str; 17] = [
    "fa", "jff", "jflap", "att", "dot", "gv", "xml", "json", "csv", "tsv", "md", "txt", "ao", "mmd",
    "mermaid", "tikz", "tex",
];

/// Those of files that we do not read, and can say so only if they are not taken for a regex.
const FOREIGN: [&str; 5] = ["py", "rkt", "java", "hoa", "puml"];

/// What an operand stands for.
#[derive(Debug, PartialEq)]
pub(crate) enum Operand<'a> {
    StandardInput,
    File(&'a Path),
    Regex(&'a str),
    /// With its `where:`.
    Description(&'a str),
}

impl<'a> Operand<'a> {
    pub(crate) fn of(typed: &'a str) -> Self {
        match typed.strip_prefix("re:") {
            Some(regex) => Self::Regex(regex),
            None if typed.starts_with("where:") => Self::Description(typed),
            None if typed == "-" => Self::StandardInput,
            None if typed.contains('/')
                || is_foreign(Path::new(typed))
                || rank(Path::new(typed)).is_some() =>
            {
                Self::File(Path::new(typed))
            }
            None => Self::Regex(typed),
        }
    }
}

/// How surely a file's extension means an automaton, with 0 the surest; `None` if it says nothing.
pub fn rank(path: &Path) -> Option<usize> {
    let extension = path.extension()?;
    EXTENSIONS.iter().position(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether a file's extension is used for nothing but automata.
pub(crate) fn is_meant_as_automaton(path: &Path) -> bool {
    rank(path).is_some_and(|rank| matches!(EXTENSIONS[rank], "fa" | "jff" | "jflap" | "att"))
}

fn is_foreign(path: &Path) -> bool {
    path.extension().is_some_and(|extension| FOREIGN.iter().any(|known| extension == *known))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slash_or_an_extension_makes_a_file() {
        assert_eq!(Operand::of("M.JFF"), Operand::File(Path::new("M.JFF")));
        assert_eq!(Operand::of("./ab"), Operand::File(Path::new("./ab")));
        assert_eq!(Operand::of("a.b"), Operand::Regex("a.b"));
        assert_eq!(Operand::of("re:a/b.fa"), Operand::Regex("a/b.fa"));
        assert_eq!(Operand::of("-"), Operand::StandardInput);
    }
}
