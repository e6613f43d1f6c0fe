//! The parts of a 5-tuple as they stand in a text: `Q = {p, q}`, `- **Start state:** $q_0$`.

use crate::diagnostic::{Result, cite};
use crate::draft::Draft;
use crate::key::Key;
use crate::{markdown, tex, token};

/// A longer line is data or prose.
const LONGEST_LINE: usize = 1 << 16;

pub(crate) struct Part<'a> {
    /// The list, without its braces.
    pub list: String,
    pub at: &'a str,
}

#[derive(Default)]
pub(crate) struct Tuple<'a> {
    pub alphabet: Option<Part<'a>>,
    pub states: Option<Part<'a>>,
    pub start: Option<Part<'a>>,
    pub accept: Option<Part<'a>>,
    /// What `M = (Q, Σ, δ, q0, F)` calls the start, which may be the state's own name.
    start_letter: Option<String>,
}

/// What a line shows, without its bullet, its markup and its closing stop.
pub(crate) fn plain(line: &str) -> String {
    let line = line.trim();
    let numbered = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let numbered = [". ", ") "].iter().find_map(|stop| numbered.strip_prefix(stop));
    let line = ["- ", "* ", "+ ", "• "]
        .iter()
        .find_map(|bullet| line.strip_prefix(bullet))
        .or(numbered)
        .unwrap_or(line);
    let is_latex = line.matches('$').count() > 1 && !line.contains("$)") || line.contains('\\');
    let text = match is_latex || line.starts_with('$') {
        true => tex::plain(&line.replace(['`', '&'], " ").replace("**", "")),
        false => markdown::unescape(line).into_owned(),
    };
    text.trim_end_matches(['.', ',', ';', ' ', '\n']).replace('\n', ";")
}

/// The pieces between the commas and semicolons that stand outside all brackets.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let (mut depth, mut is_quoted) = (0, false);
    let is_separator = move |c: char| {
        is_quoted ^= c == '"';
        depth += if is_quoted { 0 } else { token::nesting_change(c) };
        depth <= 0 && !is_quoted && matches!(c, ',' | ';')
    };
    text.split(is_separator).map(str::trim)
}

/// The key that `text` begins with, and its value.
pub(crate) fn entry(text: &str) -> Option<(Key, &str)> {
    let (end, _) = text.char_indices().take(48).find(|(_, c)| ":=".contains(*c))?;
    let (name, value) = (text[..end].trim(), text[end + 1..].trim_start_matches(['=', ' ']));
    // `Final state(s)` and `Σ (alphabet)` have a remark, but `δ(q, a)` has arguments.
    let word = name
        .split_once('(')
        .filter(|(_, remark)| !remark.contains(','))
        .map_or(name, |(word, _)| word);
    let word = word.trim().to_lowercase();
    let key = match word.trim_start_matches("the ").trim_start_matches("set of ") {
        "q0" | "q₀" | "q_0" | "s0" | "s₀" | "s_0" | "z0" | "startzustand" | "estado inicial"
        | "état initial" => Key::Start,
        "endzustände" | "estados finales" | "estados finais" | "états finaux" | "qf" | "q_f" => {
            Key::Accept
        }
        word => Key::named(word)?,
    };
    Some((key, value))
}

impl<'a> Tuple<'a> {
    /// The parts that the first lines of a text give.
    pub(crate) fn of(text: &'a str) -> Self {
        let mut tuple = Self::default();
        let lines = text
            .lines()
            .take(5000)
            .filter(|line| line.len() < LONGEST_LINE && line.contains([':', '=']));
        for line in lines.filter(|line| !line.starts_with("# ")) {
            tuple.take(&plain(line), line);
        }
        tuple
    }

    /// Takes the parts that a plain line gives, and tells whether it gave any.
    pub(crate) fn take(&mut self, line: &str, at: &'a str) -> bool {
        if let Some((_, whole)) = line.split_once('=')
            && let Ok(Some(whole)) = token::name(whole.trim_start())
            && let Some(inside) =
                whole.raw.strip_prefix(['(', '⟨']).and_then(|rest| rest.strip_suffix([')', '⟩']))
            && let [states, alphabet, third, fourth, accept] =
                pieces(inside).take(6).collect::<Vec<_>>()[..]
        {
            let is_function = |part: &str| {
                part.starts_with(['δ', 'Δ']) || matches!(part, "delta" | "T" | "f" | "d")
            };
            self.start_letter = Some(if is_function(fourth) { third } else { fourth }.to_owned());
            for (key, value) in
                [(Key::States, states), (Key::Alphabet, alphabet), (Key::Accept, accept)]
            {
                if value.starts_with('{') {
                    self.set(key, value, at);
                }
            }
            return true;
        }
        let mut entries: Vec<(Key, String)> = Vec::new();
        for piece in pieces(line) {
            match (entry(piece.trim_start_matches("and ")), entries.last_mut()) {
                (Some((key, value)), _) => entries.push((key, value.to_owned())),
                (None, Some((_, list))) if !list.ends_with('}') && !piece.contains('=') => {
                    list.extend([", ", piece])
                }
                (None, _) => return false,
            }
        }
        entries.iter().all(|(key, value)| self.set(*key, value, at))
    }

    fn set(&mut self, key: Key, value: &str, at: &'a str) -> bool {
        // `Start state: q0 = p`, and `{p, q} (the even ones)`.
        let value =
            entry(value).filter(|(inner, _)| *inner == key).map_or(value, |(_, value)| value);
        let set =
            token::name(value).ok().flatten().and_then(|first| token::strip_braces(first.raw));
        let list = set.unwrap_or(if value == "∅" {
            ""
        } else {
            value.split(" (").next().unwrap_or(value)
        });
        let mut new = Some(Part { list: list.replace(" and ", ", "), at });
        let part = match key {
            Key::Alphabet => &mut self.alphabet,
            Key::States => &mut self.states,
            Key::Accept => &mut self.accept,
            Key::Start => &mut self.start,
            _ => return false,
        };
        std::mem::swap(part, &mut new);
        // Where `s0` is the start, `S` was the set of states.
        if key == Key::Start && self.states.is_none() {
            self.states = new.filter(|earlier| earlier.list.contains(','));
        }
        true
    }

    /// Marks the start and the accepting states, which are added unless the states are declared.
    pub(crate) fn mark(&self, draft: &mut Draft<'_, '_>) -> Result<()> {
        for (part, mark) in
            [(&self.start, Draft::add_start as fn(&mut _, _)), (&self.accept, Draft::accept)]
        {
            let Some(Part { list, at }) = part else { continue };
            for name in names(draft, list) {
                if draft.find(&name).is_none() {
                    draft.source.warn(at, || {
                        let hint = draft.suggest(&name, "list it among the states");
                        (format!("the state {} is in no move", cite(&name)), hint)
                    });
                }
                let state = draft.state(name.into(), at)?;
                mark(draft, state);
            }
        }
        self.mark_the_rest(draft);
        Ok(())
    }

    /// Marks the start or the accepting states if there are none yet. These lines may be prose, so
    /// one counts only if it names nothing but states.
    pub(crate) fn mark_the_rest(&self, draft: &mut Draft<'_, '_>) {
        let states = |draft: &Draft<'_, '_>, list: Option<&str>| -> Vec<_> {
            let find =
                |name: &String| draft.find(name).or_else(|| draft.find(&name.replace('_', "")));
            list.and_then(|list| names(draft, list).iter().map(find).collect()).unwrap_or_default()
        };
        if !draft.has_start() {
            let list = self.start.as_ref().map(|part| &*part.list).or(self.start_letter.as_deref());
            states(draft, list).into_iter().for_each(|state| draft.add_start(state));
        }
        if !draft.has_accepting() {
            let list = self.accept.as_ref().map(|part| &*part.list);
            states(draft, list).into_iter().for_each(|state| draft.accept(state));
        }
    }
}

/// The names in a list that has lost its braces, and may with them be one state's name.
pub(crate) fn names(draft: &Draft<'_, '_>, list: &str) -> Vec<String> {
    let whole = format!("{{{}}}", list.replace(' ', ""));
    if !list.is_empty() && draft.find(&whole).is_some() {
        return vec![whole];
    }
    let (mut names, mut rest) = (Vec::new(), token::skip_separators(list));
    while let Ok(Some(name)) = token::name(rest) {
        rest = token::skip_separators(&rest[name.raw.len()..]);
        names.push(name.text.into_owned());
    }
    names.extend((!rest.is_empty()).then(|| rest.to_owned()));
    names
}
