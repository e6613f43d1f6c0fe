//! The keys of `.fa`, with the synonyms that courses use. JSON shares them.

/// What a `key: value` line gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Version,
    Title,
    Alphabet,
    States,
    Start,
    Accept,
    /// A heading, after which come the arrows or the table.
    Transitions,
    /// `M = (Q, Σ, δ, s, F)`, which says nothing.
    Machine,
    Regex,
    Where,
    From,
    Show,
    Accepts,
    Rejects,
    Equals,
    Question,
    Points,
    Require,
    MaxSize,
}

/// The first spelling of each is the usual one.
const SPELLINGS: &[(Key, &[&str])] = &[
    (Key::Start, &["start", "initial", "init", "starts", "starting", "initials", "s"]),
    (Key::Accept, &["accept", "final", "accepting", "finals", "accepted", "f"]),
    (Key::Alphabet, &["alphabet", "sigma", "σ", "∑", "symbols", "inputsymbols", "inputalphabet"]),
    (Key::States, &["states", "q"]),
    (Key::Title, &["title", "name"]),
    (Key::Transitions, &["transitions", "delta", "δ", "transitionfunction", "table", "edges"]),
    (Key::Regex, &["regex", "regexp", "re", "expression", "regularexpression"]),
    (Key::Where, &["where"]),
    (Key::From, &["from"]),
    (Key::Show, &["show"]),
    (Key::Accepts, &["accepts"]),
    (Key::Rejects, &["rejects", "reject"]),
    (Key::Equals, &["equals", "equal"]),
    (Key::Question, &["question"]),
    (Key::Points, &["points", "marks"]),
    (Key::Require, &["require", "requires"]),
    (Key::MaxSize, &["max-size", "maxsize"]),
    (Key::Version, &["version"]),
    (Key::Machine, &["m"]),
];

/// No key is longer, so no more of a line is searched for one.
pub(crate) const LONGEST: usize = 32;

impl Key {
    /// The key with this name. Letter case, spaces, `_`, `-` and a closing "state" mean nothing.
    pub(crate) fn named(name: &str) -> Option<Self> {
        if name.len() > LONGEST || name.starts_with(['-', '_']) {
            return None;
        }
        let kept = name.chars().filter(|&c| !c.is_whitespace() && !matches!(c, '_' | '-'));
        let name: String = kept.flat_map(char::to_lowercase).collect();
        let find = |name: &str| SPELLINGS.iter().find(|(_, all)| all.contains(&name)).map(|e| e.0);
        let of_states = || find(name.strip_suffix("states").or(name.strip_suffix("state"))?);
        find(&name).or_else(|| of_states().filter(|key| matches!(key, Self::Start | Self::Accept)))
    }

    /// The usual spelling of every key.
    pub(crate) fn usual_names() -> impl Iterator<Item = &'static str> {
        SPELLINGS.iter().filter(|(key, _)| *key != Self::Machine).map(|(_, all)| all[0])
    }
}
