//! Shortening a regex part by part.
//!
//! One order of elimination has to serve a whole automaton, but each part of its regex has a
//! language of its own, whose own automata may give something shorter. So each part, and each short
//! run of factors, is turned into automata and back, from the leaves up, until the work is spent.

use automata_core::{Alphabet, Limits};
use automata_regex_syntax::{Kind, Regex, Tidy};
use rustc_hash::FxHashMap;

use super::order::{Effort, search};
use super::stand_in::stand_ins;
use super::work::Work;
use crate::Trace;
use crate::from_regex::{Method, to_nfa};

/// A regex with more nodes is left as it is. This also bounds the depth of recursion.
const LARGEST: usize = 1_000;
const LONGEST_RUN: usize = 4;
const MOST_STATES: usize = 12;
const THINNINGS: u64 = 4;
const WORK: usize = 3_000_000;

pub(super) fn shorten(regex: &Regex) -> Regex {
    if regex.size() > LARGEST {
        return regex.clone();
    }
    Rewriter { known: FxHashMap::default(), work: Work(WORK) }.part(regex)
}

struct Rewriter {
    /// Elimination copies its labels, so most parts occur many times.
    known: FxHashMap<Regex, Regex>,
    work: Work,
}

impl Rewriter {
    fn part(&mut self, regex: &Regex) -> Regex {
        let tidy = Tidy::Thorough;
        let operands: Vec<Regex> = regex.children().iter().map(|child| self.part(child)).collect();
        let rebuilt = match regex.kind() {
            Kind::Star(_) => tidy.star(&operands[0]),
            Kind::Union(_) => operands.iter().fold(Regex::empty_set(), |a, b| tidy.union(&a, b)),
            Kind::Concat(_) => {
                self.runs(operands).iter().fold(Regex::epsilon(), |a, b| tidy.concat(&a, b))
            }
            _ => return regex.clone(),
        };
        self.shortest_known(if rebuilt.width() < regex.width() { &rebuilt } else { regex })
    }

    fn runs(&mut self, mut row: Vec<Regex>) -> Vec<Regex> {
        for length in 2..=LONGEST_RUN {
            for start in 0..row.len() {
                let Some(run) = row.get(start..start + length) else { break };
                let run = Regex::concat(run.iter().cloned());
                let shorter = self.shortest_known(&run);
                if shorter.width() < run.width() {
                    row.splice(start..start + length, [shorter]);
                }
            }
        }
        row
    }

    fn shortest_known(&mut self, regex: &Regex) -> Regex {
        if let Some(known) = self.known.get(regex) {
            return known.clone();
        }
        let remade = self.remade(regex).filter(|remade| remade.width() < regex.width());
        let best = remade.unwrap_or_else(|| regex.clone());
        self.known.insert(regex.clone(), best.clone());
        best
    }

    /// The shortest regex that the automata for this one's language give.
    fn remade(&mut self, regex: &Regex) -> Option<Regex> {
        if regex.width() <= regex.symbols().len() {
            return None;
        }
        self.work.spend(100 * regex.size() + regex.width().pow(2))?;
        let limits = Limits::default();
        let nfa = to_nfa(regex, &Alphabet::default(), Method::Glushkov, &mut Trace::quiet(limits))
            .ok()?;
        let others = stand_ins(&nfa, THINNINGS, &mut self.work);
        let small = others.iter().filter(|(_, other)| other.state_count() <= MOST_STATES);
        let regexes = small.filter_map(|(_, other)| {
            self.work.spend(20 * other.state_count().pow(3))?;
            search(other, Effort::QUICK, &mut Trace::quiet(limits)).ok()
        });
        regexes.min_by_key(|remade| (remade.width(), remade.size()))
    }
}
