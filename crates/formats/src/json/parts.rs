//! Finding the parts of an automaton among an object's keys.

use super::value::{FORM, Field, Object, scalar};
use crate::diagnostic::{ErrorKind, ReadError, Result, cite};
use crate::draft::Draft;
use crate::key::Key;
use crate::source::Source;

/// Keys that count only where none of the usual spellings stands.
const NEAR_MISSES: [(Key, &str); 5] = [
    (Key::Start, "q0 s0 startingstate startnode initialnode startid initialstateid begin"),
    (Key::Accept, "acceptance endstates end ends terminal terminals terminalstates finalnodes qf"),
    (Key::Alphabet, "inputs letters alphabets characters vocabulary"),
    (Key::States, "nodes vertices statelist"),
    (
        Key::Transitions,
        "transition transitiontable transitionmatrix trans moves arcs links rules d t",
    ),
];

/// Keys under which the whole automaton may stand.
const WRAPPERS: &str = "automaton dfa nfa enfa fsa fsm fa machine project data";

pub(super) struct Parts<'a> {
    pub text: &'a str,
    values: Vec<(Key, &'a str)>,
    /// The fields whose keys are none of those.
    pub others: Object<'a>,
}

impl<'a> Parts<'a> {
    pub(super) fn of(source: &Source<'a>, text: &'a str) -> Result<Self> {
        let mut parts = Self::among(source, text)?;
        parts.check_type(source)?;
        if let Some(inner) = parts.others.get(WRAPPERS).filter(|inner| {
            inner.starts_with('{')
                && (!parts.is_ours()
                    || parts.get(Key::Start).is_none() && inner.contains("\"startState\""))
        }) {
            let title = parts.get(Key::Title);
            parts = Self::among(source, inner)?;
            parts.values.extend(title.map(|title| (Key::Title, title)));
        }
        if !parts.is_ours() {
            return Err(ReadError::new(ErrorKind::NotAnAutomaton, "this JSON holds no automaton")
                .hint(FORM));
        }
        Ok(parts)
    }

    fn among(source: &Source<'a>, text: &'a str) -> Result<Self> {
        let mut parts = Self { text, values: Vec::new(), others: Object(Vec::new()) };
        let mut repeated = None;
        for field in Object::of(source, text)?.0 {
            match Key::named(&scalar(source, field.key)?) {
                Some(key) if parts.get(key).is_none() => parts.values.push((key, field.value)),
                Some(Key::Title) => {}
                Some(_) => repeated = Some(field.key),
                None => parts.others.0.push(field),
            }
        }
        // In `.fa` these are test words, which JSON does not have.
        parts.values.extend(parts.get(Key::Accepts).map(|list| (Key::Accept, list)));
        let is_regex = parts.regex().is_some();
        for (key, names) in NEAR_MISSES {
            if let Some(value) =
                parts.others.get(names).filter(|_| parts.get(key).is_none() && !is_regex)
            {
                parts.values.push((key, value));
                parts.others.0.retain(|field| !std::ptr::eq(field.value, value));
            }
        }
        match repeated.filter(|_| parts.is_ours()) {
            Some(key) => Err(source.error(key, "this key is given twice").hint("keep one of them")),
            None => Ok(parts),
        }
    }

    /// Any graph has nodes and edges, so those need a word of automata beside them.
    fn is_ours(&self) -> bool {
        let usual = [Key::States, Key::Start, Key::Accept, Key::Transitions];
        let count = usual.into_iter().filter_map(|key| self.get(key)).count();
        let says = |words: &[&str]| words.iter().any(|word| self.text.contains(word));
        let has_moves_in_states =
            self.get(Key::States).is_some_and(|states| states.contains("ransitions\""));
        count > 2
            || (count == 2
                && says(&["tate", "ransition", "ccept", "inal", "nitial", "\"start\"", "delta"]))
            || has_moves_in_states
            || self.regex().is_some()
    }

    /// Editors save other machines in the same form.
    fn check_type(&self, source: &Source<'_>) -> Result<()> {
        let Some(kind) = self.others.get("projecttype type") else { return Ok(()) };
        let what = match kind.trim_matches('"').to_uppercase().as_str() {
            "PDA" | "DPDA" | "NPDA" | "DKA" | "NKA" => "a pushdown automaton",
            "TM" | "TURING" => "a Turing machine",
            "MEALY" => "a Mealy machine",
            "MOORE" => "a Moore machine",
            _ => return Ok(()),
        };
        let error = source.error(kind, format!("this JSON holds {what}, not a finite automaton"));
        Err(error.hint("only finite automata, which have no stack, tape or output, can be read"))
    }

    pub(super) fn get(&self, key: Key) -> Option<&'a str> {
        self.values.iter().find(|(own, _)| *own == key).map(|(_, value)| *value)
    }

    /// The regex, if it defines the language. Many a program's settings have such a key among others.
    pub(super) fn regex(&self) -> Option<&'a str> {
        let is_ours = self.get(Key::Alphabet).is_some() || self.others.0.is_empty();
        self.get(Key::Regex).filter(|_| is_ours && self.get(Key::Transitions).is_none())
    }

    /// The values that hold ε-moves apart from the others.
    pub(super) fn epsilon_moves(&self) -> impl Iterator<Item = &'a str> {
        self.others.0.iter().filter(|field| holds_epsilon_moves(field)).map(|field| field.value)
    }

    /// Warns of each unknown key that may hold moves, by its name or by the states in its value.
    pub(super) fn warn_of_unused(&self, draft: &Draft<'_, '_>) {
        for field in self.others.0.iter().filter(|field| !holds_epsilon_moves(field)) {
            let says = |words: &str| words.split(' ').any(|word| field.name.contains(word));
            let strings = field.value.split('"').skip(1).step_by(2);
            let has_states = strings.filter(|text| draft.find(text).is_some()).nth(1).is_some();
            let is_filled =
                field.value.starts_with(['[', '{']) && field.value.contains(char::is_alphanumeric);
            let is_about_else = says(
                "pos layout coord label comment note test sim cache input meta config colo step edit",
            );
            if is_filled
                && (says("trans move edge delta arc rule default")
                    || (has_states && !is_about_else))
            {
                draft.source.warn(field.key, || {
                    let message = format!(
                        "the key {} is not read, though it may hold moves",
                        cite(field.key)
                    );
                    (
                        message,
                        r#"put all moves under "transitions", with "" for the empty word"#.into(),
                    )
                });
            }
        }
    }
}

fn holds_epsilon_moves(field: &Field<'_>) -> bool {
    let rest = ["epsilon", "eps", "lambda", "ε", "λ", "empty", "null", "e"]
        .iter()
        .find_map(|word| field.name.strip_prefix(word));
    let is_named = matches!(
        rest,
        Some("" | "transitions" | "transition" | "trans" | "moves" | "edges" | "arcs" | "delta")
    );
    is_named && field.name != "e" && field.value.starts_with(['[', '{'])
}
