//! A description as a sentence, and its DFA with what each state remembers.

use automata_conversions::describe::{Memory, memories};
use automata_core::{Alphabet, Dfa, Limit, Nfa};
use automata_regex_syntax::Regex;
use automata_regex_syntax::description::{Comparison, Description, Test};

use super::maths;
use crate::subject::Subject;
use crate::telling::Telling;
use crate::text::{Mark, Text};
use crate::typeset;
use crate::wording::say;

/// The most that one note says.
const MOST_MEMORIES: usize = 3;

/// A description as it would stand on a problem sheet, with no full stop: "The words over {0, 1}
/// that contain 101 and that do not end with 0".
pub fn sentence(description: &Description, alphabet: &Alphabet, telling: &Telling) -> String {
    let symbols = typeset::ranges(alphabet.names().map(|name| (name, Mark::Plain)).collect());
    let conditions = Speaker { alphabet, telling }.clause(description, true).text;
    let alphabet = typeset::braced(symbols.into_iter());
    say!(telling, "where-sentence", alphabet = alphabet, conditions = conditions).plain()
}

/// A description's DFA with a note at each state that remembers something, if it is small enough
/// to draw.
pub fn described(description: &Description, dfa: Dfa, telling: &Telling) -> Subject {
    if telling.limits().check(Limit::Drawn, dfa.state_count()).is_err() {
        return Subject::new(Nfa::from(dfa));
    }
    let speaker = Speaker { alphabet: dfa.alphabet(), telling };
    let notes = dfa.as_nfa().states().zip(memories(description, &dfa)).map(|(state, all)| {
        let texts = all.iter().take(MOST_MEMORIES).map(|memory| speaker.note(memory));
        (state, typeset::joined(texts, &Text::prose(", ")))
    });
    let notes: Vec<_> = notes.filter(|(_, note)| !note.is_empty()).collect();
    Subject::new(Nfa::from(dfa)).noted(notes)
}

/// Relative clauses, perhaps joined.
struct Clause {
    text: Text,
    /// The message of its outermost conjunction.
    joint: Option<&'static str>,
    /// Whether it has `and` inside `or`, or the other way round.
    is_mixed: bool,
}

struct Speaker<'a> {
    alphabet: &'a Alphabet,
    telling: &'a Telling,
}

impl Speaker<'_> {
    /// Relative clauses that say that the description `holds`, or that it does not. A `not` moves
    /// inwards by De Morgan's laws, as no language has a clear way to negate a list.
    fn clause(&self, description: &Description, holds: bool) -> Clause {
        let (parts, id) = match (description, holds) {
            (Description::Not(inner), _) => return self.clause(inner, !holds),
            (Description::And(parts), true) | (Description::Or(parts), false) => {
                (parts, "where-and")
            }
            (Description::Or(parts) | Description::And(parts), _) => (parts, "where-or"),
            _ => {
                return Clause {
                    text: self.condition(description, holds),
                    joint: None,
                    is_mixed: false,
                };
            }
        };
        let parts: Vec<Clause> = parts.iter().map(|part| self.clause(part, holds)).collect();
        // A comma marks the outer of two conjunctions, and any deeper needs parentheses.
        let is_mixed =
            parts.iter().any(|part| part.joint.is_some_and(|joint| joint != id) || part.is_mixed);
        let comma = if is_mixed { "," } else { "" };
        let texts = parts.into_iter().map(|part| match part.is_mixed {
            true => Text::prose("(") + part.text + ")",
            false => part.text,
        });
        let join =
            |first: Text, second| say!(self.telling, id, first = first + comma, second = second);
        Clause { text: texts.reduce(join).unwrap_or_default(), joint: Some(id), is_mixed }
    }

    fn condition(&self, condition: &Description, holds: bool) -> Text {
        let telling = self.telling;
        let with_part =
            |id, regex, phrase| say!(telling, id, part = self.part(regex, phrase), holds = holds);
        let at = |id, place: &u64, name: &str| {
            say!(telling, id, place = number(*place), symbol = typeset::symbol(name), holds = holds)
        };
        match condition {
            Description::StartsWith(regex) => {
                with_part("where-starts", regex, "where-match-after-preposition")
            }
            Description::EndsWith(regex) => {
                with_part("where-ends", regex, "where-match-after-preposition")
            }
            Description::Contains(regex) => with_part("where-contains", regex, "where-match"),
            Description::Matches(regex) => {
                say!(telling, "where-matches", regex = self.regex(regex), holds = holds)
            }
            Description::HasSubsequence(word) => {
                say!(
                    telling,
                    "where-subsequence",
                    word = self.regex(&Regex::word(word)),
                    holds = holds
                )
            }
            Description::Length(test) => {
                say!(telling, "where-length", test = self.test(*test, holds))
            }
            Description::Value(test) => {
                say!(
                    telling,
                    "where-value",
                    base = self.alphabet.len(),
                    test = self.test(*test, holds)
                )
            }
            Description::Count(word, test) => {
                let (test, bound, modulus) = variant(*test, holds);
                let times = say!(
                    telling,
                    "where-times",
                    count = bound.min(3) as usize,
                    number = number(bound)
                );
                let word = self.regex(&Regex::word(word));
                say!(
                    telling,
                    "where-count",
                    word = word,
                    test = test,
                    times = times,
                    number = number(bound),
                    modulus = number(modulus)
                )
            }
            Description::Symbol(place, name) => at("where-symbol", place, name),
            Description::SymbolFromEnd(place, name) => at("where-symbol-from-end", place, name),
            Description::FollowedBy(name, regex) => {
                let part = self.part(regex, "where-match");
                say!(
                    telling,
                    "where-followed",
                    symbol = typeset::symbol(name),
                    part = part,
                    holds = holds
                )
            }
            Description::Runs(name, test) => {
                let test = self.test(*test, holds);
                say!(
                    telling,
                    "where-runs",
                    symbol = typeset::symbol(name),
                    test = test,
                    holds = holds
                )
            }
            other => Text::prose(&format!("{}{other}", if holds { "" } else { "not " })),
        }
    }

    /// A word as it is, and any other regex in a phrase such as "a word of R".
    fn part(&self, regex: &Regex, phrase: &str) -> Text {
        match regex.as_word() {
            Some(_) => self.regex(regex),
            None => say!(self.telling, phrase, regex = self.regex(regex)),
        }
    }

    fn regex(&self, regex: &Regex) -> Text {
        Text::prose(&regex.print(&self.telling.style.notation))
    }

    fn test(&self, test: Test, holds: bool) -> Text {
        let (test, bound, modulus) = variant(test, holds);
        say!(
            self.telling,
            "where-test",
            test = test,
            number = number(bound),
            modulus = number(modulus)
        )
    }

    fn note(&self, memory: &Memory) -> Text {
        let telling = self.telling;
        let word = |symbols: &[String]| maths::regex(&Regex::word(symbols), 12, telling);
        let known = |test: &Test, equals: &str| match *test {
            Test::EVEN | Test::ODD => say!(telling, "note-parity", even = *test == Test::EVEN),
            Test::Mod { modulus, remainder } => {
                Text::maths(&format!("≡ {remainder} mod {modulus}"))
            }
            Test::Compare(Comparison::Equal, bound) => Text::maths(&format!("{equals}{bound}")),
            Test::Compare(Comparison::AtLeast, bound) => Text::maths(&format!("≥ {bound}")),
            Test::Compare(..) => Text::maths(&test.to_string()),
        };
        match memory {
            Memory::Start(symbols) => say!(telling, "note-start", word = word(symbols)),
            Memory::End(symbols) => say!(telling, "note-end", word = word(symbols)),
            Memory::Found(symbols) => say!(telling, "note-found", word = word(symbols)),
            Memory::Subsequence(symbols) => {
                let spread = symbols.iter().map(|name| typeset::symbol(name));
                say!(telling, "note-subsequence", word = typeset::joined(spread, &Text::maths("…")))
            }
            Memory::Length(test) => say!(telling, "note-length", test = known(test, "")),
            Memory::Count(symbols, test) => {
                Text::prose("#") + word(symbols) + " " + known(test, "= ")
            }
            Memory::Value(Test::Mod { remainder, .. }) => {
                say!(telling, "note-remainder", number = number(*remainder))
            }
            Memory::Value(test) => say!(telling, "note-value", test = known(test, "")),
            Memory::Run(_, test) => say!(telling, "note-run", test = known(test, "")),
        }
    }
}

fn number(number: u64) -> Text {
    Text::maths(&number.to_string())
}

/// The variant of a message for a test or its opposite, with its number and its modulus.
fn variant(test: Test, holds: bool) -> (&'static str, u64, u64) {
    let (plain, opposite) = match test {
        Test::EVEN => ("even", "odd"),
        Test::ODD => ("odd", "even"),
        Test::Mod { remainder: 0, .. } => ("multiple", "no-multiple"),
        Test::Mod { .. } => ("congruent", "not-congruent"),
        Test::Compare(Comparison::Equal, _) => ("equal", "not-equal"),
        Test::Compare(Comparison::NotEqual, _) => ("not-equal", "equal"),
        Test::Compare(Comparison::Less, _) => ("less", "at-least"),
        Test::Compare(Comparison::AtMost, _) => ("at-most", "greater"),
        Test::Compare(Comparison::Greater, _) => ("greater", "at-most"),
        Test::Compare(Comparison::AtLeast, _) => ("at-least", "less"),
    };
    let key = if holds { plain } else { opposite };
    match test {
        Test::Compare(_, bound) => (key, bound, 0),
        Test::Mod { modulus, remainder } => (key, remainder, modulus),
    }
}
