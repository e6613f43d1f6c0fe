//! A regex as the row of signs that a student wrote, which is where slips are made.

use automata_core::Alphabet;
use automata_regex_syntax::{Kind, Regex};

use super::edit::Piece;
use super::sample::{Places, Sample};

/// A longer regex is not repaired. This also bounds the recursion here.
const MOST_SIGNS: usize = 400;
/// The steps after which a run gives up, as stars within stars multiply.
const LONGEST_RUN: u64 = 200_000;
/// The `max` of a repetition with no bound.
const ANY: u8 = u8::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    /// One of the [`Atoms`].
    Atom(u16),
    Or,
    /// From `.0` to `.1` copies of what stands before it.
    Repeat(u8, u8),
    Open,
    Close,
}

impl Sign {
    pub(super) const EPSILON: Self = Self::Atom(0);
    pub(super) const STAR: Self = Self::Repeat(0, ANY);
    pub(super) const PLUS: Self = Self::Repeat(1, ANY);

    pub(super) fn starts_operand(self) -> bool {
        matches!(self, Self::Atom(_) | Self::Open)
    }

    pub(super) fn ends_operand(self) -> bool {
        !matches!(self, Self::Or | Self::Open)
    }

    /// The repetitions with a bound that is one higher or lower.
    pub(super) fn near_powers(self) -> Vec<Self> {
        let Self::Repeat(min, max) = self else { return Vec::new() };
        if min < 2 && (max == ANY || max < 2) {
            return Vec::new();
        }
        let near = |bound: u8| [bound.saturating_sub(1), bound.saturating_add(1).min(ANY - 1)];
        let mut all: Vec<(u8, u8)> = near(min).map(|low| (low, max)).into();
        all.extend(near(min).map(|both| (both, both)).into_iter().chain([(min, min), (min, ANY)]));
        all.extend(near(max).map(|high| (min, high)).into_iter().filter(|_| max != ANY));
        all.into_iter().filter(|(low, high)| low <= high).map(|(l, h)| Self::Repeat(l, h)).collect()
    }
}

/// Whether a row with balanced parentheses is a regex.
pub(super) fn is_well_formed(signs: &[Sign]) -> bool {
    let mut last = Sign::Open;
    signs.iter().chain(&[Sign::Close]).all(|&sign| {
        match (std::mem::replace(&mut last, sign), sign) {
            (Sign::Repeat(..), Sign::Repeat(..)) => false,
            (last, sign) => sign.starts_operand() || last.ends_operand(),
        }
    })
}

/// The smallest parts of a regex: ε, the symbols, and any `∅`, `Σ` or class that the answer has.
pub(super) struct Atoms {
    /// Each with the symbols that it matches.
    all: Vec<(Regex, Vec<usize>)>,
    alphabet: Alphabet,
    stack: Vec<Group>,
}

/// An open parenthesis in a run.
#[derive(Clone, Copy)]
struct Group {
    first: usize,
    /// Where this round of the group began, and where its finished alternatives ended.
    entered: Places,
    alternatives: Places,
    /// Where the repetition may end so far.
    reached: Places,
    rounds: u8,
}

impl Atoms {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        let all = vec![(Regex::epsilon(), Vec::new())];
        Self { all, alphabet: alphabet.clone(), stack: Vec::new() }
    }

    pub(super) fn sign(&mut self, atom: &Regex) -> Option<Sign> {
        let index = self.all.iter().position(|(own, _)| own == atom).unwrap_or_else(|| {
            let symbols = atom.symbols().into_iter().filter_map(|name| self.alphabet.id(name));
            self.all.push((atom.clone(), symbols.map(|id| id.index()).collect()));
            self.all.len() - 1
        });
        u16::try_from(index).ok().map(Sign::Atom)
    }

    pub(super) fn matches_many(&self, sign: Sign) -> bool {
        matches!(sign, Sign::Atom(atom) if self.all[usize::from(atom)].1.len() > 1)
    }

    /// The signs of a regex, unless it is too long.
    pub(super) fn spell(&mut self, regex: &Regex) -> Option<Vec<Sign>> {
        let mut signs = Vec::new();
        self.write(regex, 0, 0, &mut signs)?;
        Some(signs)
    }

    /// `needed` is 0 in a union, 1 in a concatenation and 2 under a repetition.
    fn write(
        &mut self,
        regex: &Regex,
        needed: u8,
        depth: usize,
        out: &mut Vec<Sign>,
    ) -> Option<()> {
        if out.len().max(depth) > MOST_SIGNS {
            return None;
        }
        let is_symbol = |member: &Regex| matches!(member.kind(), Kind::Symbol(_));
        let bound = |count: usize| u8::try_from(count).ok().filter(|&count| count != ANY);
        let (inside, between, after) = match regex.kind() {
            Kind::Union(_) => (0, Some(Sign::Or), None),
            Kind::Set(all) if all.len() <= 3 || !all.iter().all(is_symbol) => {
                (0, Some(Sign::Or), None)
            }
            Kind::Concat(_) => (1, None, None),
            Kind::Star(_) => (2, None, Some(Sign::STAR)),
            Kind::Plus(_) => (2, None, Some(Sign::PLUS)),
            Kind::Optional(_) => (2, None, Some(Sign::Repeat(0, 1))),
            &Kind::Power { min, max, .. } => {
                (2, None, Some(Sign::Repeat(bound(min)?, max.map_or(Some(ANY), bound)?)))
            }
            _ => return self.sign(regex).map(|sign| out.push(sign)),
        };
        let is_grouped = inside.min(1) < needed;
        out.extend(is_grouped.then_some(Sign::Open));
        for (index, child) in regex.children().iter().enumerate() {
            out.extend(between.filter(|_| index > 0));
            self.write(child, inside, depth + 1, out)?;
        }
        out.extend(after.into_iter().chain(is_grouped.then_some(Sign::Close)));
        Some(())
    }

    /// The regex that well-formed signs spell.
    pub(super) fn regex(&self, signs: &[Sign]) -> Regex {
        self.read(&mut signs.iter())
    }

    /// Reads up to the closing parenthesis. Parentheses that change nothing leave no trace.
    fn read(&self, signs: &mut std::slice::Iter<'_, Sign>) -> Regex {
        let mut alternatives: Vec<Vec<Regex>> = vec![Vec::new()];
        while let Some(&sign) = signs.next() {
            let factors = alternatives.last_mut().expect("there is always one");
            match sign {
                Sign::Atom(atom) => factors.push(self.all[usize::from(atom)].0.clone()),
                Sign::Open => factors.push(self.read(signs)),
                Sign::Repeat(min, max) => {
                    let base = factors.pop().expect("a repetition follows an operand");
                    factors.push(base.repeated(min.into(), (max != ANY).then_some(max.into())));
                }
                Sign::Or => alternatives.push(Vec::new()),
                Sign::Close => break,
            }
        }
        let flat = |parts: Vec<Regex>, is_same: fn(&Kind) -> bool| {
            parts.into_iter().flat_map(move |part| {
                if is_same(part.kind()) { part.children().to_vec() } else { vec![part] }
            })
        };
        let concat = |factors| Regex::concat(flat(factors, |kind| matches!(kind, Kind::Concat(_))));
        let alternatives = alternatives.into_iter().map(concat).collect();
        Regex::union(flat(alternatives, |kind| matches!(kind, Kind::Union(_))))
    }

    pub(super) fn piece(&self, sign: Sign) -> Piece {
        match sign {
            Sign::Atom(atom) => Piece::Atom(self.all[usize::from(atom)].0.clone()),
            Sign::Repeat(min, max) => {
                Piece::Repeat { min: min.into(), max: (max != ANY).then_some(max.into()) }
            }
            Sign::Or | Sign::Open | Sign::Close => Piece::Union,
        }
    }

    /// The places that matches of the regex reach from the starts of the sample's words.
    pub(super) fn run(&mut self, signs: &[Sign], sample: &Sample, work: &mut u64) -> Places {
        let none = Places::default();
        let open =
            |first, entered| Group { first, entered, alternatives: none, reached: none, rounds: 0 };
        let (mut at, mut index, last_step) = (sample.starts, 0, *work + LONGEST_RUN);
        self.stack.clear();
        let mut group = open(0, at);
        while let Some(&sign) = signs.get(index) {
            index += 1;
            *work += 1;
            match (sign, signs.get(index)) {
                (Sign::Atom(0), _) | (Sign::Repeat(..), _) => {}
                (Sign::Atom(atom), next) => {
                    let symbols = self.all[usize::from(atom)].1.iter();
                    *work += symbols.len() as u64 / 2;
                    let symbols = symbols.fold(none, |all, &symbol| all | sample.symbols[symbol]);
                    let Some(&Sign::Repeat(min, max)) = next else {
                        at = at.read(&symbols);
                        continue;
                    };
                    let mut repetition = open(index, at);
                    while repetition.goes_round(repetition.entered.read(&symbols), min, max) {
                        *work += 1;
                    }
                    at = repetition.reached;
                }
                (Sign::Or, _) => {
                    group.alternatives = group.alternatives | at;
                    at = group.entered;
                }
                (Sign::Open, _) => self.stack.push(std::mem::replace(&mut group, open(index, at))),
                (Sign::Close, next) => {
                    at = at | group.alternatives;
                    if let Some(&Sign::Repeat(min, max)) = next {
                        if group.goes_round(at, min, max) && *work < last_step {
                            (at, index, group.alternatives) = (group.entered, group.first, none);
                            continue;
                        }
                        at = group.reached;
                    }
                    group = self.stack.pop().expect("parentheses are balanced");
                }
            }
        }
        at | group.alternatives
    }
}

impl Group {
    /// Ends a round of a repetition at `ended`, and says whether another can reach anything new.
    #[inline(always)]
    fn goes_round(&mut self, ended: Places, min: u8, max: u8) -> bool {
        if self.rounds == 0 && min == 0 {
            self.reached = self.entered;
        }
        self.rounds += 1;
        self.entered = ended;
        if (min..=max).contains(&self.rounds) {
            self.entered = (self.reached | ended) ^ self.reached;
            self.reached = self.reached | ended;
        }
        self.rounds < max && !self.entered.is_empty()
    }
}
