//! The conditions that can be checked by keeping two numbers, whose meaning can be put in words.

use std::cmp::Ordering;

use automata_core::{Alphabet, Limit, LimitError, SymbolId};
use automata_regex_syntax::description::{Comparison, Description, Test, digits};

use crate::budget::Budget;

/// Something that is true of every word that leads to a state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Memory {
    /// It starts with this word.
    Start(Vec<String>),
    /// It ends with this word.
    End(Vec<String>),
    /// It contains this word.
    Found(Vec<String>),
    /// It has this subsequence.
    Subsequence(Vec<String>),
    /// Its length passes the test.
    Length(Test),
    /// The number of times that this word occurs in it passes the test.
    Count(Vec<String>, Test),
    /// Its value passes the test.
    Value(Test),
    /// It ends in a run of this symbol, whose length passes the test.
    Run(String, Test),
}

/// A number, and how far something has got. Every tracker starts at `(0, 0)`.
pub(super) type Key = (u64, usize);

/// The progress of a word that has gone wrong for good.
const FAILED: usize = usize::MAX;

/// A machine whose states are keys.
pub(super) struct Tracker<'a> {
    pub(super) next: Box<dyn Fn(Key, SymbolId) -> Key + 'a>,
    pub(super) accepts: Box<dyn Fn(Key) -> bool + 'a>,
    pub(super) memories: Box<dyn Fn(Key) -> Vec<Memory> + 'a>,
}

impl<'a> Tracker<'a> {
    fn new<M: IntoIterator<Item = Memory>>(
        next: impl Fn(Key, SymbolId) -> Key + 'a,
        accepts: impl Fn(Key) -> bool + 'a,
        memories: impl Fn(Key) -> M + 'a,
    ) -> Self {
        let memories = Box::new(move |key| memories(key).into_iter().collect());
        Self { next: Box::new(next), accepts: Box::new(accepts), memories }
    }

    /// The tracker of a condition, if it has one. What is plainly too large is refused here.
    pub(super) fn of(
        condition: &'a Description,
        alphabet: &'a Alphabet,
        budget: &mut Budget,
    ) -> Result<Option<Self>, LimitError> {
        let limits = budget.limits;
        let room =
            |states: u64| limits.check(Limit::States, states.try_into().unwrap_or(usize::MAX));
        let counter = |test: Test| room(Counter(test).states()).map(|()| Counter(test));
        Ok(Some(match condition {
            Description::StartsWith(regex)
            | Description::EndsWith(regex)
            | Description::Contains(regex) => {
                budget.spend(regex.size().min(10_000), 64)?;
                let Some(word) = regex.as_word() else { return Ok(None) };
                match condition {
                    Description::StartsWith(_) => starts_with(word, alphabet),
                    Description::EndsWith(_) => ends_with(Search::new(word, alphabet, budget)?),
                    _ => contains(Search::new(word, alphabet, budget)?),
                }
            }
            Description::HasSubsequence(word) => subsequence(word, alphabet),
            Description::Length(test) => length(counter(*test)?),
            Description::Count(word, test) => {
                count(Search::new(word.clone(), alphabet, budget)?, counter(*test)?)
            }
            Description::Value(test) => value(*test, alphabet),
            Description::Symbol(place, symbol) => {
                room(*place)?;
                symbol_at(*place, alphabet.id(symbol))
            }
            Description::SymbolFromEnd(place, symbol) => match (alphabet.len(), *place) {
                (1, 1..) if alphabet.id(symbol).is_some() => {
                    length(counter(Test::Compare(Comparison::AtLeast, *place))?)
                }
                _ => {
                    room(1 << (*place).min(63))?;
                    symbol_from_end(*place, symbol, alphabet)
                }
            },
            Description::Runs(symbol, test) => runs(symbol, counter(*test)?, alphabet),
            _ => return Ok(None),
        }))
    }
}

/// Counts only as far as a test can tell numbers apart.
#[derive(Clone, Copy)]
struct Counter(Test);

impl Counter {
    fn states(self) -> u64 {
        match self.0 {
            Test::Mod { modulus, .. } => modulus.max(1),
            Test::Compare(Comparison::AtLeast | Comparison::Less, bound) => bound.saturating_add(1),
            Test::Compare(_, bound) => bound.saturating_add(2),
        }
    }

    fn after(self, count: u64) -> u64 {
        match self.0 {
            Test::Mod { .. } => (count + 1) % self.states(),
            Test::Compare(..) => (count + 1).min(self.states() - 1),
        }
    }

    /// What is known of the true number.
    fn meaning(self, count: u64) -> Test {
        match self.0 {
            Test::Mod { modulus, .. } => Test::Mod { modulus, remainder: count },
            _ if count == self.states() - 1 => Test::Compare(Comparison::AtLeast, count),
            _ => Test::Compare(Comparison::Equal, count),
        }
    }
}

/// Knuth, Morris and Pratt's search: the longest start of a word that the input ends with.
struct Search {
    word: Vec<String>,
    /// By progress and symbol.
    next: Vec<Vec<usize>>,
}

impl Search {
    fn new(
        word: Vec<String>,
        alphabet: &Alphabet,
        budget: &mut Budget,
    ) -> Result<Self, LimitError> {
        budget.spend(word.len() + 1, 8 * alphabet.len() + 64)?;
        let mut next = vec![vec![0; alphabet.len()]];
        let mut fallback = 0;
        for (progress, symbol) in word.iter().enumerate() {
            let column = alphabet.id(symbol).map(SymbolId::index);
            fallback = column.map_or(0, |column| next[fallback][column]);
            if let Some(column) = column {
                next[progress][column] = progress + 1;
            }
            next.push(next[fallback].clone());
        }
        Ok(Self { word, next })
    }
}

fn prefix(word: &[String], length: usize) -> Option<Vec<String>> {
    word.get(..length).filter(|prefix| !prefix.is_empty()).map(<[String]>::to_vec)
}

fn starts_with(word: Vec<String>, alphabet: &Alphabet) -> Tracker<'_> {
    let ids: Vec<_> = word.iter().map(|symbol| alphabet.id(symbol)).collect();
    let whole = word.len();
    Tracker::new(
        move |(_, seen), symbol| match ids.get(seen) {
            None => (0, seen),
            Some(&wanted) => (0, if wanted == Some(symbol) { seen + 1 } else { FAILED }),
        },
        move |(_, seen)| seen == whole,
        move |(_, seen)| prefix(&word, seen).map(Memory::Start),
    )
}

fn ends_with<'a>(Search { word, next }: Search) -> Tracker<'a> {
    let whole = word.len();
    Tracker::new(
        move |(_, seen), symbol| (0, next[seen][symbol.index()]),
        move |(_, seen)| seen == whole,
        move |(_, seen)| prefix(&word, seen).map(Memory::End),
    )
}

fn contains<'a>(Search { word, next }: Search) -> Tracker<'a> {
    let whole = word.len();
    Tracker::new(
        move |(_, seen), symbol| (0, if seen == whole { seen } else { next[seen][symbol.index()] }),
        move |(_, seen)| seen == whole,
        move |(_, seen)| {
            prefix(&word, seen).map(if seen == whole { Memory::Found } else { Memory::End })
        },
    )
}

fn count<'a>(Search { word, next }: Search, counter: Counter) -> Tracker<'a> {
    let whole = word.len();
    Tracker::new(
        move |(count, seen), symbol| {
            let seen = next[seen][symbol.index()];
            (if seen == whole { counter.after(count) } else { count }, seen)
        },
        move |(count, _)| counter.0.holds(count),
        move |(count, seen)| {
            // Every start of the word that the input ends with, as merged states may share one.
            let is_end = |length: &usize| word[..seen].ends_with(&word[..*length]);
            let ends = (1..whole.min(seen + 1)).filter(is_end);
            let ends = ends.map(|length| Memory::End(word[..length].to_vec()));
            let count = Memory::Count(word.clone(), counter.meaning(count));
            [count].into_iter().chain(ends).collect::<Vec<_>>()
        },
    )
}

fn subsequence<'a>(word: &'a [String], alphabet: &'a Alphabet) -> Tracker<'a> {
    Tracker::new(
        move |(_, seen), symbol| {
            let is_next = word.get(seen).is_some_and(|wanted| wanted == alphabet.name(symbol));
            (0, seen + usize::from(is_next))
        },
        move |(_, seen)| seen == word.len(),
        move |(_, seen)| prefix(word, seen).map(Memory::Subsequence),
    )
}

fn length<'a>(counter: Counter) -> Tracker<'a> {
    Tracker::new(
        move |(length, _), _| (counter.after(length), 0),
        move |(length, _)| counter.0.holds(length),
        move |(length, _)| [Memory::Length(counter.meaning(length))],
    )
}

fn value<'a>(test: Test, alphabet: &Alphabet) -> Tracker<'a> {
    // With one digit every value is 0, in any base.
    let base = alphabet.len().max(2) as u128;
    let mut worth = vec![0; alphabet.len()];
    for (id, digit) in digits(alphabet.names()).iter().filter_map(|name| alphabet.id(name)).zip(0..)
    {
        worth[id.index()] = digit;
    }
    let append =
        move |value: u64, symbol: SymbolId| u128::from(value) * base + worth[symbol.index()];
    let (comparison, bound) = match test {
        Test::Compare(comparison, bound) => (comparison, bound),
        Test::Mod { modulus, .. } => {
            let divisor = u128::from(modulus.max(1));
            return Tracker::new(
                move |(rest, _), symbol| ((append(rest, symbol) % divisor) as u64, 0),
                move |(rest, _)| test.holds(rest),
                move |(remainder, _)| [Memory::Value(Test::Mod { modulus, remainder })],
            );
        }
    };
    // A key is how the value stands to the number that the bound's first digits make, and how many
    // digits that is. So a bound of a billion needs a few dozen states.
    let shorter = |&start: &u64| (start > 0).then(|| (u128::from(start) / base) as u64);
    let mut starts: Vec<u64> = std::iter::successors(Some(bound), shorter).collect();
    starts.reverse();
    let (all_digits, values) = (starts.len() - 1, starts.clone());
    const ORDER: [Ordering; 3] = [Ordering::Equal, Ordering::Less, Ordering::Greater];
    Tracker::new(
        move |(order, digits), symbol| {
            let value = append(starts[digits.min(all_digits)], symbol);
            match starts.get(digits + 1) {
                _ if value == 0 && digits == 0 => (0, 0),
                None => (2, all_digits + 1),
                Some(&start) if order > 0 || value == start.into() => (order, digits + 1),
                Some(&start) => (if value < start.into() { 1 } else { 2 }, digits + 1),
            }
        },
        move |(order, digits)| {
            comparison.allows(digits.cmp(&all_digits).then(ORDER[order as usize]))
        },
        move |(order, digits)| {
            let known = match order {
                0 => Test::Compare(Comparison::Equal, values[digits]),
                2 if digits >= all_digits => Test::Compare(Comparison::Greater, bound),
                _ => return None,
            };
            Some(Memory::Value(known))
        },
    )
}

fn symbol_at<'a>(place: u64, wanted: Option<SymbolId>) -> Tracker<'a> {
    Tracker::new(
        move |(length, verdict), symbol| match length + 1 {
            next if next < place => (next, 0),
            next if next == place => (next, usize::from(wanted == Some(symbol))),
            _ => (length, verdict),
        },
        |(_, verdict)| verdict == 1,
        move |(length, _)| {
            (length < place).then_some(Memory::Length(Test::Compare(Comparison::Equal, length)))
        },
    )
}

/// The number has a bit for each of the last symbols, set if it is the wanted one.
fn symbol_from_end<'a>(place: u64, wanted: &'a str, alphabet: &'a Alphabet) -> Tracker<'a> {
    let (id, window) = (alphabet.id(wanted), (1u64 << place) - 1);
    Tracker::new(
        move |(bits, _), symbol| ((bits << 1 | u64::from(id == Some(symbol))) & window, 0),
        move |(bits, _)| bits > window / 2,
        move |(bits, _)| {
            let other = alphabet.names().find(|name| *name != wanted && alphabet.len() == 2)?;
            let name = |bit| if bits >> bit & 1 == 1 { wanted } else { other }.to_owned();
            Some(Memory::End((0..=bits.checked_ilog2()?).rev().map(name).collect()))
        },
    )
}

/// The progress is 1 inside a run.
fn runs<'a>(wanted: &'a str, counter: Counter, alphabet: &Alphabet) -> Tracker<'a> {
    let id = alphabet.id(wanted);
    let accepts = move |(length, inside)| inside == 0 || (inside == 1 && counter.0.holds(length));
    Tracker::new(
        move |key @ (length, inside), symbol| match id == Some(symbol) {
            true if inside != FAILED => (counter.after(length), 1),
            _ => (0, if accepts(key) { 0 } else { FAILED }),
        },
        accepts,
        move |(length, inside)| {
            (inside == 1).then(|| Memory::Run(wanted.to_owned(), counter.meaning(length)))
        },
    )
}
