//! Each construction with its operands.

use automata_conversions::{
    Trace, closure, combine, complement, eliminate, equiv, from_regex, minimize, product,
    remove_epsilon, reverse, run, subset, tree,
};
use automata_core::{Alphabet, Dfa, LimitError, Nfa, StateId};
use automata_regex_syntax::Regex;

use super::Style;
use super::worked::Construction;
use crate::board::Storyboard;
use crate::subject::Subject;

/// Regex to NFA.
#[derive(Clone, Debug)]
pub struct FromRegex {
    regex: Regex,
    alphabet: Alphabet,
    method: from_regex::Method,
}

impl FromRegex {
    /// The construction on these operands.
    pub fn new(regex: Regex, alphabet: Alphabet, method: from_regex::Method) -> Self {
        Self { regex, alphabet, method }
    }
}

impl Construction for FromRegex {
    type Step = from_regex::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        from_regex::to_nfa(&self.regex, &self.alphabet, self.method, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::nfa(&self.regex, self.method, made, steps, style)
    }
}

/// Removing ε-moves.
#[derive(Clone, Debug)]
pub struct RemoveEpsilon {
    source: Subject,
}

impl RemoveEpsilon {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for RemoveEpsilon {
    type Step = remove_epsilon::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        remove_epsilon::remove_epsilon(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::remove_epsilon(&self.source, made, steps, style)
    }
}

/// The subset construction.
#[derive(Clone, Debug)]
pub struct Subset {
    source: Subject,
    options: subset::Options,
}

impl Subset {
    /// The construction on these operands.
    pub fn new(source: Subject, options: subset::Options) -> Self {
        Self { source, options }
    }
}

impl Construction for Subset {
    type Step = subset::Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        subset::determinize(self.source.nfa(), self.options, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::subset(&self.source, made, steps, style)
    }
}

/// Minimisation.
#[derive(Clone, Debug)]
pub struct Minimize {
    source: Subject,
    options: minimize::Options,
}

impl Minimize {
    /// The construction on these operands.
    pub fn new(source: Subject, options: minimize::Options) -> Self {
        Self { source, options }
    }
}

impl Construction for Minimize {
    type Step = minimize::Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        minimize::minimize(self.source.nfa(), self.options, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::minimize(&self.source, made, steps, style)
    }
}

/// Union with a new start state.
#[derive(Clone, Debug)]
pub struct Union {
    operands: [Subject; 2],
}

impl Union {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Union {
    type Step = combine::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        combine::union(self.operands[0].nfa(), self.operands[1].nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::union(self.operands.each_ref(), made, steps, style)
    }
}

/// Concatenation.
#[derive(Clone, Debug)]
pub struct Concat {
    operands: [Subject; 2],
}

impl Concat {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Concat {
    type Step = combine::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        combine::concat(self.operands[0].nfa(), self.operands[1].nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::concat(self.operands.each_ref(), made, steps, style)
    }
}

/// Star.
#[derive(Clone, Debug)]
pub struct Star {
    source: Subject,
}

impl Star {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Star {
    type Step = combine::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        combine::star(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::star(&self.source, made, steps, style)
    }
}

/// A power.
#[derive(Clone, Debug)]
pub struct Power {
    source: Subject,
    exponent: usize,
}

impl Power {
    /// The construction on these operands.
    pub fn new(source: Subject, exponent: usize) -> Self {
        Self { source, exponent }
    }
}

impl Construction for Power {
    type Step = combine::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        combine::power(self.source.nfa(), self.exponent, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::power(&self.source, made, steps, style)
    }
}

/// The product.
#[derive(Clone, Debug)]
pub struct Product {
    operands: [Subject; 2],
    operation: product::Operation,
}

impl Product {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2], operation: product::Operation) -> Self {
        Self { operands, operation }
    }
}

impl Construction for Product {
    type Step = product::Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        product::product(self.operands[0].nfa(), self.operands[1].nfa(), self.operation, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::product(self.operands.each_ref(), self.operation, made, steps, style)
    }
}

/// The complement.
#[derive(Clone, Debug)]
pub struct Complement {
    source: Subject,
}

impl Complement {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Complement {
    type Step = complement::Step;
    type Made = Dfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        complement::complement(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::complement(&self.source, made, steps, style)
    }
}

/// Reversal.
#[derive(Clone, Debug)]
pub struct Reverse {
    source: Subject,
}

impl Reverse {
    /// The construction on these operands.
    pub fn new(source: Subject) -> Self {
        Self { source }
    }
}

impl Construction for Reverse {
    type Step = reverse::Step;
    type Made = Nfa;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        reverse::reverse(self.source.nfa(), trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::reverse(&self.source, made, steps, style)
    }
}

/// State elimination.
#[derive(Clone, Debug)]
pub struct Eliminate {
    source: Subject,
    strategy: eliminate::Strategy,
}

impl Eliminate {
    /// The construction on these operands.
    pub fn new(source: Subject, strategy: eliminate::Strategy) -> Self {
        Self { source, strategy }
    }
}

impl Construction for Eliminate {
    type Step = eliminate::Step;
    type Made = Regex;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        eliminate::eliminate(self.source.nfa(), &self.strategy, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        let _ = made;
        super::eliminate(&self.source, steps, style)
    }
}

/// The ε-closure of a set, or else of each state.
#[derive(Clone, Debug)]
pub struct Closure {
    source: Subject,
    of: Option<Vec<StateId>>,
}

impl Closure {
    /// The construction on these operands.
    pub fn new(source: Subject, of: Option<Vec<StateId>>) -> Self {
        Self { source, of }
    }
}

impl Construction for Closure {
    type Step = closure::Step;
    type Made = Vec<Vec<StateId>>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        match &self.of {
            Some(set) => Ok(vec![closure::of_set(self.source.nfa(), set, trace)?]),
            None => closure::of_each(self.source.nfa(), trace),
        }
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        let _ = made;
        super::closure(&self.source, steps, style)
    }
}

/// Running words, one after another.
#[derive(Clone, Debug)]
pub struct Runs {
    source: Subject,
    words: Vec<Vec<String>>,
}

impl Runs {
    /// The construction on these operands.
    pub fn new(source: Subject, words: Vec<Vec<String>>) -> Self {
        Self { source, words }
    }
}

impl Construction for Runs {
    type Step = run::Step;
    type Made = Vec<bool>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        self.words.iter().map(|word| run::run(self.source.nfa(), word, trace)).collect()
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        let _ = made;
        let each = steps.split_inclusive(|step| matches!(step, run::Step::Verdict { .. }));
        super::run(
            &self.source,
            &self.words.iter().map(Vec::as_slice).zip(each).collect::<Vec<_>>(),
            style,
        )
    }
}

/// The computation tree of a word.
#[derive(Clone, Debug)]
pub struct ComputationTree {
    source: Subject,
    word: Vec<String>,
}

impl ComputationTree {
    /// The construction on these operands.
    pub fn new(source: Subject, word: Vec<String>) -> Self {
        Self { source, word }
    }
}

impl Construction for ComputationTree {
    type Step = tree::Step;
    type Made = tree::Tree;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        tree::tree(self.source.nfa(), &self.word, trace)
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        super::tree(&self.source, &self.word, made, steps, style)
    }
}

/// Comparing two languages.
#[derive(Clone, Debug)]
pub struct Equivalence {
    operands: [Subject; 2],
}

impl Equivalence {
    /// The construction on these operands.
    pub fn new(operands: [Subject; 2]) -> Self {
        Self { operands }
    }
}

impl Construction for Equivalence {
    type Step = ();
    type Made = Option<equiv::Witness>;

    fn carry_out(&self, trace: &mut Trace<Self::Step>) -> Result<Self::Made, LimitError> {
        equiv::distinguish(self.operands[0].nfa(), self.operands[1].nfa(), trace.limits())
    }

    fn tell(
        &self,
        made: &Self::Made,
        steps: &[Self::Step],
        style: &Style,
    ) -> Result<Storyboard, LimitError> {
        let _ = steps;
        super::equiv(self.operands.each_ref(), made.as_ref(), style)
    }
}
