//! What the page offers, and its words.

use std::collections::BTreeMap;

use automata_engine::{Language, Wording};
use serde::Serialize;

use crate::download::Extent;
use crate::script::Script;

/// The commands that need nothing but their operands. Each has a message `web-do-…`.
const CONSTRUCTIONS: [&str; 16] = [
    "show",
    "nfa",
    "remove-epsilon",
    "dfa",
    "minimize",
    "regex",
    "complement",
    "reverse",
    "star",
    "union",
    "intersect",
    "difference",
    "concat",
    "equiv",
    "classes",
    "info",
];

const TABLE: &str = "      0     1\n-> p  p     p,q\n   q  r     r\n * r  -     -\n";
const EVEN_ONES: &str =
    "start: even\naccept: even\neven -> even: 0\neven -> odd: 1\nodd -> odd: 0\nodd -> even: 1\n";
const SLIP: &str =
    "start: p\naccept: r\np -> q: a\np -> p: b\nq -> p: a\nq -> r: b\nr -> q: a\nr -> p: b\n";

/// The end of each one's message, its command, and the text of `input.txt`. The page opens on the first.
const EXAMPLES: [(&str, &str, &str); 8] = [
    ("subsets", "dfa input.txt", TABLE),
    ("nfa", "nfa '(a|b)*abb'", ""),
    ("chain", "nfa '(10*)+(01*)' then dfa then minimize", ""),
    ("regex", "regex input.txt", EVEN_ONES),
    (
        "description",
        "show 'where: contains 101 and not ends with 0' then run 01011 --alphabet 0,1",
        "",
    ),
    ("equiv", "equiv '(ab)*a' 'a(ba)*'", ""),
    ("pump", "pump 'a(ba)*c' ababac", ""),
    ("check", "repair '(a|b)*ab' input.txt", SLIP),
];

/// Each format's name and extension.
type Formats = &'static [(&'static str, &'static str)];
const DOWNLOADS: [(Extent, Formats); 3] = [
    (Extent::Deck, &[("PDF", "pdf"), ("PowerPoint", "pptx"), ("Beamer", "tex"), ("HTML", "html")]),
    (
        Extent::Step,
        &[("SVG", "svg"), ("PNG", "png"), ("PDF", "pdf"), ("TikZ", "tikz"), ("DOT", "dot")],
    ),
    (
        Extent::Result,
        &[
            ("SVG", "svg"),
            ("PNG", "png"),
            ("TikZ", "tikz"),
            ("DOT", "dot"),
            ("JFLAP", "jff"),
            (".fa", "fa"),
        ],
    ),
];

#[derive(Serialize)]
pub(crate) struct Menus {
    language: &'static str,
    /// Each language's code, and its name for itself.
    languages: Vec<(&'static str, String)>,
    /// The catalogue's messages `web-…`, by the rest of their ids.
    words: BTreeMap<&'static str, String>,
    constructions: &'static [&'static str],
    examples: Vec<(&'static str, Script)>,
    downloads: &'static [(Extent, Formats)],
}

impl Menus {
    /// In English, if the code is no language's.
    pub(crate) fn in_language(code: &str) -> Self {
        let language = Language::ALL.iter().copied().find(|language| language.code() == code);
        let language = language.unwrap_or_default();
        let say = |language, name: &str| Wording::of(language).plain(&format!("web-{name}"), &[]);
        let lines = language.catalogue().lines();
        let names = lines.filter_map(|line| Some(line.strip_prefix("web-")?.split_once(" =")?.0));
        let examples = EXAMPLES.map(|(name, command, text)| {
            let file =
                command.contains("input.txt").then(|| ("input.txt".to_owned(), text.to_owned()));
            (name, Script { command: command.to_owned(), files: file.into_iter().collect() })
        });
        Self {
            language: language.code(),
            languages: (Language::ALL.iter())
                .map(|&each| (each.code(), say(each, "own-name")))
                .collect(),
            words: names.map(|name| (name, say(language, name))).collect(),
            constructions: &CONSTRUCTIONS,
            examples: examples.into(),
            downloads: &DOWNLOADS,
        }
    }
}

#[cfg(test)]
mod tests {
    use automata_engine::Job;

    use super::*;

    #[test]
    fn all_that_is_offered_has_a_name_and_can_be_drawn() {
        let menus = Menus::in_language("en");
        for name in CONSTRUCTIONS {
            assert!(menus.words.contains_key(&*format!("do-{name}")), "{name}");
            let command = name.to_owned() + &" ab*".repeat(Job::operand_count(name));
            Script { command, ..Script::default() }.run(&["-o", "x.html"]).unwrap();
        }
        for (name, script) in &menus.examples {
            assert!(menus.words.contains_key(&*format!("example-{name}")), "{name}");
            assert_eq!(script.run(&["-o", "x.html"]).unwrap().diagnostics, []);
        }
        for wanted in include_str!("../page/index.html").split("data-words=\"").skip(1) {
            assert!(menus.words.contains_key(wanted.split('"').next().unwrap()), "{wanted}");
        }
    }
}
