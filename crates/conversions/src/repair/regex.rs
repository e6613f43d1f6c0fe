//! The edits of a regex: one sign inserted, deleted or replaced, with the parentheses that it needs.

use automata_core::{Alphabet, Nfa};
use automata_regex_syntax::Regex;

use super::beam::{self, Space};
use super::edit::{Change, Piece, RegexEdit, RegexRepair};
use super::reference::{Reference, nfa_of};
use super::sample::{Places, Sample};
use super::signs::{Atoms, Sign, is_well_formed};

/// The most signs that new parentheses enclose along with a new sign of union.
const LONGEST_SPLIT: usize = 24;

/// Places are indexes of signs, and a span of them is half open.
#[derive(Clone, Copy)]
enum Edit {
    Insert(usize, Sign),
    Delete(usize),
    Replace(usize, Sign),
    /// Parentheses round a span, and perhaps a repetition after them.
    Group(Span, Option<Sign>),
    /// Parentheses round a span, and a sign at a place within them.
    GroupWith(Span, usize, Sign),
    /// The parentheses at both ends of a span go.
    Ungroup(Span),
    /// A span becomes `(…|ε)`.
    AllowEmpty(Span),
    /// `|ε` or `ε|` goes.
    ForbidEmpty(usize),
}

type Span = (usize, usize);

pub(super) fn repair(reference: &Reference, answer: &Regex, nfa: &Nfa) -> Option<RegexRepair> {
    let mut atoms = Atoms::new(nfa.alphabet());
    let mut signs = atoms.spell(answer)?;
    let symbols = reference.alphabet().names().map(|name| atoms.sign(&Regex::symbol(name)));
    let mut operands: Vec<Sign> = symbols.collect::<Option<_>>()?;
    // Σ and classes are offered only to those who write them.
    for &sign in &signs {
        if atoms.matches_many(sign) && !operands.contains(&sign) {
            operands.push(sign);
        }
    }
    let mut space = Regexes { atoms, operands, alphabet: nfa.alphabet() };
    let (path, _) = beam::search(&mut space, signs.clone(), reference, nfa)?;
    let mut edits = Vec::new();
    for edit in path {
        let old = std::mem::take(&mut signs);
        space.apply(&old, edit, &mut signs);
        let [before, after] = [&old, &signs].map(|signs| space.atoms.regex(signs));
        edits.push(RegexEdit { change: space.change(&old, edit), before, after });
    }
    Some(RegexRepair { repaired: space.atoms.regex(&signs), edits })
}

struct Regexes<'a> {
    atoms: Atoms,
    /// The atoms that may be inserted.
    operands: Vec<Sign>,
    alphabet: &'a Alphabet,
}

impl Regexes<'_> {
    fn change(&self, signs: &[Sign], edit: Edit) -> Change {
        let piece = |sign| self.atoms.piece(sign);
        match edit {
            Edit::Insert(_, sign) | Edit::Group(_, Some(sign)) | Edit::GroupWith(_, _, sign) => {
                Change::Insert(piece(sign))
            }
            Edit::Delete(at) => Change::Delete(piece(signs[at])),
            Edit::Replace(at, sign) => Change::Replace(piece(signs[at]), piece(sign)),
            Edit::Group(_, None) | Edit::Ungroup(_) => Change::Regroup,
            Edit::AllowEmpty(_) => Change::Insert(Piece::EpsilonAlternative),
            Edit::ForbidEmpty(_) => Change::Delete(Piece::EpsilonAlternative),
        }
    }

    fn edits_of_one_sign(&self, signs: &[Sign], edits: &mut Vec<Edit>) {
        let others = || self.operands.iter().copied().chain([Sign::STAR, Sign::Or]);
        for (at, &sign) in signs.iter().enumerate() {
            if !matches!(sign, Sign::Open | Sign::Close) {
                edits.push(Edit::Delete(at));
                let epsilon = matches!(sign, Sign::Atom(_)).then_some(Sign::EPSILON);
                let new =
                    others().chain(epsilon).chain(sign.near_powers()).filter(|&new| new != sign);
                edits.extend(new.map(|new| Edit::Replace(at, new)));
            }
        }
        for at in 0..=signs.len() {
            edits.extend(others().map(|sign| Edit::Insert(at, sign)));
        }
        for (at, pair) in signs.windows(2).enumerate() {
            let is_alone = match pair {
                [Sign::Or, Sign::EPSILON] => {
                    matches!(signs.get(at + 2), None | Some(Sign::Or | Sign::Close))
                }
                [Sign::EPSILON, Sign::Or] => at == 0 || signs[at - 1] == Sign::Open,
                _ => false,
            };
            edits.extend(is_alone.then_some(Edit::ForbidEmpty(at)));
        }
    }

    fn edits_of_span(&self, signs: &[Sign], span: Span, places: &[usize], edits: &mut Vec<Edit>) {
        let (start, end) = span;
        let is_repeated = matches!(signs.get(end), Some(Sign::Repeat(..)));
        let is_one_operand = places.is_empty() && !matches!(signs[end - 1], Sign::Repeat(..));
        let has_union = places.iter().any(|&at| signs[at] == Sign::Or);
        let is_whole = (start == 0 || !signs[start - 1].ends_operand())
            && signs.get(end).is_none_or(|sign| matches!(sign, Sign::Or | Sign::Close));
        if is_one_operand && signs[start] == Sign::Open {
            edits.push(Edit::Ungroup(span));
        } else if !is_one_operand && (is_repeated || (has_union && !is_whole)) {
            edits.push(Edit::Group(span, None));
        }
        if is_repeated {
            if end - start == 1 {
                let sides = self.operands.iter().flat_map(|&sign| [(start, sign), (end, sign)]);
                edits.extend(sides.map(|(at, sign)| Edit::GroupWith(span, at, sign)));
            }
            if is_one_operand {
                edits.push(Edit::AllowEmpty(span));
            }
            return;
        }
        edits.push(Edit::AllowEmpty(span));
        if !places.is_empty() {
            edits.push(Edit::Group(span, Some(Sign::STAR)));
        }
        if !has_union && !is_whole && end - start <= LONGEST_SPLIT {
            let splits = places.iter().filter(|&&at| signs[at].starts_operand());
            edits.extend(splits.map(|&at| Edit::GroupWith(span, at, Sign::Or)));
        }
    }
}

impl Space for Regexes<'_> {
    type Item = Sign;
    type Edit = Edit;

    fn edits(&self, signs: &[Sign], _: bool) -> Vec<Edit> {
        let mut edits = Vec::new();
        self.edits_of_one_sign(signs, &mut edits);
        let mut places = Vec::new();
        for start in (0..signs.len()).filter(|&start| signs[start].starts_operand()) {
            // The places in the span, outside any parentheses, where an operand or a union begins.
            places.clear();
            let mut depth = 0;
            for (at, &sign) in signs.iter().enumerate().skip(start) {
                if depth == 0 && at > start && (sign.starts_operand() || sign == Sign::Or) {
                    places.push(at);
                }
                depth += i32::from(sign == Sign::Open) - i32::from(sign == Sign::Close);
                if depth < 0 {
                    break;
                } else if depth == 0 && sign.ends_operand() {
                    self.edits_of_span(signs, (start, at + 1), &places, &mut edits);
                }
            }
        }
        // Not every course has the raised plus, so it comes last.
        let stars = (0..signs.len()).filter(|&at| signs[at] == Sign::STAR);
        edits.extend(stars.map(|at| Edit::Replace(at, Sign::PLUS)));
        edits.extend((1..=signs.len()).map(|at| Edit::Insert(at, Sign::PLUS)));
        edits
    }

    fn apply(&self, signs: &[Sign], edit: Edit, out: &mut Vec<Sign>) -> bool {
        signs.clone_into(out);
        let mut enclose = |(start, end): Span, closing: &[Sign]| {
            closing.iter().rev().for_each(|&sign| out.insert(end, sign));
            out.insert(start, Sign::Open);
        };
        match edit {
            Edit::Group(span, None) => enclose(span, &[Sign::Close]),
            Edit::Group(span, Some(sign)) => enclose(span, &[Sign::Close, sign]),
            Edit::AllowEmpty(span) => enclose(span, &[Sign::Or, Sign::EPSILON, Sign::Close]),
            Edit::GroupWith(span, at, sign) => {
                enclose(span, &[Sign::Close]);
                out.insert(at + 1, sign);
            }
            Edit::Insert(at, sign) => out.insert(at, sign),
            Edit::Delete(at) => _ = out.remove(at),
            Edit::Replace(at, sign) => out[at] = sign,
            Edit::Ungroup((start, end)) => _ = (out.remove(end - 1), out.remove(start)),
            Edit::ForbidEmpty(at) => _ = out.drain(at..at + 2),
        }
        is_well_formed(out)
    }

    fn run(&mut self, signs: &[Sign], sample: &Sample, work: &mut u64) -> Places {
        self.atoms.run(signs, sample, work)
    }

    fn nfa(&self, signs: &[Sign]) -> Option<Nfa> {
        nfa_of(&self.atoms.regex(signs), self.alphabet)
    }

    fn code(sign: Sign) -> u64 {
        match sign {
            Sign::Atom(atom) => u64::from(atom),
            Sign::Repeat(min, max) => 1 << 16 | u64::from(min) << 8 | u64::from(max),
            Sign::Or => 2 << 16,
            Sign::Open => 3 << 16,
            Sign::Close => 4 << 16,
        }
    }
}
