//! Trying edits level by level: every single edit, then pairs, and so on.
//!
//! Each level has a fixed amount of work. When that does not pay for all drafts, it goes to those
//! that misjudge the fewest test words. A draft that misjudges none is compared with the reference
//! exactly, and a word that refutes it becomes a test too.

use std::collections::BinaryHeap;

use automata_core::{Alphabet, Nfa};
use rustc_hash::{FxHashMap, FxHashSet};

use super::reference::{self, Reference};
use super::sample::{Places, Sample};
use super::table::Table;
use crate::equiv::only_in_first;

/// The work of each level, in steps of a run on the sample.
const WORK: [u64; 6] = [40_000_000, 20_000_000, 36_000_000, 8_000_000, 4_000_000, 4_000_000];
/// The most drafts that a level hands on.
const WIDTH: usize = 8000;
/// What an exact comparison costs for each state and move.
const COMPARISON: u64 = 200;

/// The things that can be edited, and how.
pub(super) trait Space {
    /// A draft is a list of these, and equal drafts are equal lists.
    type Item: Copy;
    type Edit: Copy;

    /// The edits worth trying, the most natural first. `too_many` says that some word is wrongly
    /// accepted.
    fn edits(&self, draft: &[Self::Item], too_many: bool) -> Vec<Self::Edit>;
    /// Writes the edited draft to `out`, and says whether it is well formed.
    fn apply(&self, draft: &[Self::Item], edit: Self::Edit, out: &mut Vec<Self::Item>) -> bool;
    /// The places where a run can end, with the steps taken added to `work`.
    fn run(&mut self, draft: &[Self::Item], sample: &Sample, work: &mut u64) -> Places;
    fn nfa(&self, draft: &[Self::Item]) -> Option<Nfa>;
    /// A number that tells an item from the others.
    fn code(item: Self::Item) -> u64;
}

/// The edits that lead to a right draft, and whether all shorter ways were tried.
pub(super) fn search<S: Space>(
    space: &mut S,
    start: Vec<S::Item>,
    reference: &Reference,
    answer: &Nfa,
) -> Option<(Vec<S::Edit>, bool)> {
    let mut judge = Judge::new(reference, answer);
    let mut level = vec![(start, Vec::new())];
    let mut seen: FxHashSet<u64> = FxHashSet::default();
    let (mut edited, mut is_exhaustive) = (Vec::new(), true);
    for budget in WORK {
        let (mut next, mut work) = (Shortlist::default(), 0);
        let mut choices: Vec<(usize, S::Edit)> = Vec::new();
        'level: for (parent, (draft, path)) in level.iter().enumerate() {
            let reached = space.run(draft, &judge.sample, &mut work);
            let too_many = !(judge.sample.misjudged(reached) & reached).is_empty();
            for edit in space.edits(draft, too_many) {
                if work > budget {
                    break 'level;
                }
                work += 2 + draft.len() as u64 / 4;
                if !space.apply(draft, edit, &mut edited) {
                    continue;
                }
                let reached = space.run(&edited, &judge.sample, &mut work);
                let misjudged = judge.sample.misjudged(reached);
                let errors = misjudged.count();
                if errors > 0 && !next.has_room(errors) {
                    continue;
                }
                if !seen.insert(hash(edited.iter().map(|&item| S::code(item)))) {
                    continue;
                }
                if errors == 0 && judge.is_right(space, &edited, &mut work) {
                    return Some(([&path[..], &[edit]].concat(), is_exhaustive));
                }
                if next.offer(errors, hash(misjudged.lanes()), choices.len()) {
                    choices.push((parent, edit));
                }
            }
        }
        is_exhaustive &= work <= budget && level.len() < WIDTH;
        let drafts = next.best.into_sorted_vec().into_iter().map(|(_, choice)| {
            let (parent, edit) = choices[choice];
            let ((draft, path), mut edited) = (&level[parent], Vec::new());
            space.apply(draft, edit, &mut edited);
            (edited, [&path[..], &[edit]].concat())
        });
        level = drafts.collect();
    }
    None
}

/// The most promising drafts of a level.
#[derive(Default)]
struct Shortlist {
    /// Each with its rank, of which the lowest is best.
    best: BinaryHeap<(u32, usize)>,
    /// How many drafts misjudge just the same words.
    alike: FxHashMap<u64, u32>,
}

impl Shortlist {
    fn has_room(&self, rank: u32) -> bool {
        self.best.len() < WIDTH || self.best.peek().is_some_and(|&(worst, _)| rank < worst)
    }

    /// Many drafts have one language. Later ones rank lower, so that they leave room for others.
    fn offer(&mut self, errors: u32, language: u64, choice: usize) -> bool {
        let alike = self.alike.entry(language).or_default();
        let rank = errors + 2 * alike.isqrt();
        *alike += 1;
        let is_taken = self.has_room(rank);
        if is_taken {
            self.best.push((rank, choice));
            if self.best.len() > WIDTH {
                self.best.pop();
            }
        }
        is_taken
    }
}

struct Judge<'a> {
    reference: &'a Reference,
    alphabet: &'a Alphabet,
    table: Table,
    sample: Sample,
    /// Words that refuted drafts which passed the sample.
    refuting: Vec<Sample>,
}

impl<'a> Judge<'a> {
    fn new(reference: &'a Reference, answer: &'a Nfa) -> Self {
        let (alphabet, right) = (answer.alphabet(), reference.minimal());
        let known: Vec<Vec<usize>> = [(answer, right), (right, answer)]
            .into_iter()
            .filter_map(|(first, second)| {
                only_in_first(first, second, &reference::limits()).ok()?
            })
            .map(|word| indexes(&word, alphabet))
            .collect();
        let table = Table::new(right, alphabet);
        Self {
            reference,
            alphabet,
            sample: Sample::new(&table, &known),
            table,
            refuting: Vec::new(),
        }
    }

    fn is_right<S: Space>(&mut self, space: &mut S, draft: &[S::Item], work: &mut u64) -> bool {
        if self.refuting.iter().any(|more| !more.misjudged(space.run(draft, more, work)).is_empty())
        {
            return false;
        }
        let Some(nfa) = space.nfa(draft) else { return false };
        *work += COMPARISON * (nfa.state_count() + nfa.move_count() + self.table.len()) as u64;
        let Some(verdict) = self.reference.counterexample(&nfa) else {
            *work += WORK[0] / 4;
            return false;
        };
        let Some(witness) = verdict else { return true };
        let word = indexes(&witness.word, self.alphabet);
        let is_accepted = self.table.accepts(&word);
        if !self.refuting.iter_mut().any(|more| more.add(&word, is_accepted)) {
            let mut more = Sample::empty(self.alphabet.len());
            self.refuting.extend(more.add(&word, is_accepted).then_some(more));
        }
        false
    }
}

fn indexes(word: &[String], alphabet: &Alphabet) -> Vec<usize> {
    word.iter().filter_map(|symbol| Some(alphabet.id(symbol)?.index())).collect()
}

/// A hash that is the same on every machine, as collisions must be.
fn hash(codes: impl Iterator<Item = u64>) -> u64 {
    codes.fold(1, |hash: u64, code| {
        (hash ^ code).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29)
    })
}
