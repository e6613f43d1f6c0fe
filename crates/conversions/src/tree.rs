//! The computation tree: every way in which an NFA can read a word.
//!
//! Level `i` holds the branches that have read `i` symbols. A branch that arrives in a state also
//! forks, on the same level, to each other state of its ε-closure, once and by a shortest way; so
//! ε-cycles stay finite. Branches never join, so the tree can double at each level, and its nodes
//! count as states drawn, or when nobody listens as states of a result.

use std::ops::Range;

use automata_core::{Label, Limit, LimitError, Limits, Nfa, StateId};
use rustc_hash::FxHashSet;

use crate::Trace;

/// A computation tree, or a forest if there are several start states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<Node>,
    accepting_path: Option<Vec<usize>>,
}

impl Tree {
    /// The nodes, level by level. A parent comes before its children.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// If the word is accepted, the nodes from a root to the first accepting one on the last level.
    pub fn accepting_path(&self) -> Option<&[usize]> {
        self.accepting_path.as_deref()
    }
}

/// A branch at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Node {
    /// The state that it is in.
    pub state: StateId,
    /// The number of symbols that it has read.
    pub level: usize,
    /// The index of the node that it came from and what the move read, unless it is a root.
    pub parent: Option<(usize, Label)>,
}

/// One step of growing the tree. Nodes are given by their indexes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// A level is added. If it is empty, the rest of the word is not read.
    Level {
        /// The number of symbols read.
        level: usize,
        /// Its nodes.
        nodes: Range<usize>,
        /// The nodes of the level above that turn out to have no child: the branches that die.
        dead: Vec<usize>,
    },
    /// The last step.
    Verdict {
        /// The nodes that have read the whole word and accept.
        accepting: Vec<usize>,
    },
}

/// The computation tree of a word, given symbol by symbol.
pub fn tree(
    nfa: &Nfa,
    word: &[impl AsRef<str>],
    trace: &mut Trace<Step>,
) -> Result<Tree, LimitError> {
    let limit = if trace.is_recording() { Limit::Drawn } else { Limit::States };
    let mut growth = Growth { nfa, nodes: Vec::new(), limits: *trace.limits(), limit };
    for &state in nfa.starts() {
        growth.arrive(Node { state, level: 0, parent: None })?;
    }
    let mut last = 0..growth.nodes.len();
    trace.record(|| Step::Level { level: 0, nodes: last.clone(), dead: Vec::new() })?;
    for (symbol, level) in word.iter().zip(1..) {
        if last.is_empty() {
            break;
        }
        if let Some(symbol) = nfa.alphabet().id(symbol.as_ref()) {
            growth.read(last.clone(), symbol.into())?;
        }
        let above = last.clone();
        last = above.end..growth.nodes.len();
        trace.record(|| Step::Level { level, nodes: last.clone(), dead: growth.leaves(above) })?;
    }

    let nodes = growth.nodes;
    let mut accepting = last.filter(|&index| nfa.is_accepting(nodes[index].state));
    trace.record(|| Step::Verdict { accepting: accepting.clone().collect() })?;
    let accepting_path = accepting.next().map(|end| {
        let up = std::iter::successors(Some(end), |&index| Some(nodes[index].parent?.0));
        let mut path: Vec<usize> = up.collect();
        path.reverse();
        path
    });
    Ok(Tree { nodes, accepting_path })
}

struct Growth<'a> {
    nfa: &'a Nfa,
    nodes: Vec<Node>,
    limits: Limits,
    limit: Limit,
}

impl Growth<'_> {
    fn read(&mut self, parents: Range<usize>, label: Label) -> Result<(), LimitError> {
        for index in parents {
            let Node { state, level, .. } = self.nodes[index];
            for state in self.nfa.targets(state, label) {
                self.arrive(Node { state, level: level + 1, parent: Some((index, label)) })?;
            }
        }
        Ok(())
    }

    /// Adds a node and its forks by ε-moves.
    fn arrive(&mut self, node: Node) -> Result<(), LimitError> {
        let mut seen = FxHashSet::from_iter([node.state]);
        let mut index = self.nodes.len();
        self.nodes.push(node);
        while let Some(&Node { state, level, .. }) = self.nodes.get(index) {
            let parent = Some((index, Label::EPSILON));
            let forks = self.nfa.targets(state, Label::EPSILON).filter(|&to| seen.insert(to));
            self.nodes.extend(forks.map(|state| Node { state, level, parent }));
            index += 1;
        }
        self.limits.check(self.limit, self.nodes.len())
    }

    fn leaves(&self, level: Range<usize>) -> Vec<usize> {
        let later = &self.nodes[level.start..];
        let parents: FxHashSet<usize> = later.iter().filter_map(|n| Some(n.parent?.0)).collect();
        level.filter(|index| !parents.contains(index)).collect()
    }
}
