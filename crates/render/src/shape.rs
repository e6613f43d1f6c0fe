//! What is known about where an automaton's states belong.
//!
//! Placement depends on the shape, so an automaton that keeps its shape looks the same in the
//! sequence that makes it, in the next one that uses it, and as a part of a larger automaton.

use crate::text::Text;

/// An arrangement of states, each of which stands in it exactly once.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    State(usize),
    /// Left to right. A long row may wrap between its parts. A state that ends a row right after
    /// a free cluster goes wherever the cluster's accepting states reach it best.
    Row(Vec<Shape>),
    /// Top to bottom, centred on the row that holds it.
    Stack(Vec<Shape>),
    /// The body of a star, with room for the arrows that arch back over it.
    Repeat(Box<Shape>),
    /// An automaton with no known structure, placed by search as if it stood alone.
    Free(Cluster),
    /// A part with room for a box round it.
    Boxed(Box<Shape>),
    /// A state that begins a row, and soon merges with the state before that row. It waits below
    /// that one, so that the row has no gap afterwards.
    Passing(usize),
    /// A computation tree.
    Tree(Tree),
}

/// All fields but `states` refer to positions in `states`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cluster {
    pub(crate) states: Vec<usize>,
    /// The automaton's own arrows, loops included, without those that a construction adds.
    pub(crate) arrows: Vec<(usize, usize)>,
    pub(crate) starts: Vec<usize>,
    pub(crate) accepting: Vec<usize>,
    /// States fixed to a grid cell: column to the right, row downwards.
    pub(crate) pins: Vec<(usize, [f64; 2])>,
    /// Where an author drew each state, in any unit with y downwards; or empty.
    pub(crate) drawn_at: Vec<[f64; 2]>,
}

/// A tree with a line for each level.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tree {
    /// Parents come before their children, and siblings in their order.
    pub(crate) nodes: Vec<TreeNode>,
    /// What stands beside each level.
    pub(crate) levels: Vec<Text>,
    /// It grows to the right, and not downwards.
    pub(crate) is_sideways: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TreeNode {
    pub(crate) state: usize,
    /// A position in the list of nodes, one level up.
    pub(crate) parent: Option<usize>,
    pub(crate) level: usize,
    /// Its arrow comes along the level's line from an earlier sibling, and not from its parent.
    pub(crate) is_fork: bool,
}

impl Shape {
    /// The same arrangement inside a larger automaton, in which state `i` is `states[i]`.
    pub(crate) fn renumbered(mut self, states: &[usize]) -> Self {
        self.renumber(states);
        self
    }

    /// Keeps the states that have a new number. A tree stays whole.
    pub(crate) fn retain(&mut self, numbers: &[Option<usize>]) {
        match self {
            Self::State(state) | Self::Passing(state) => match numbers[*state] {
                Some(number) => *state = number,
                None => *self = Self::Row(Vec::new()),
            },
            Self::Row(parts) | Self::Stack(parts) => {
                parts.iter_mut().for_each(|part| part.retain(numbers))
            }
            Self::Repeat(body) | Self::Boxed(body) => body.retain(numbers),
            Self::Free(Cluster { states, arrows, starts, accepting, pins, drawn_at }) => {
                let kept: Vec<bool> =
                    states.iter().map(|&state| numbers[state].is_some()).collect();
                let inner = renumbering(kept.iter().copied());
                *states = states.iter().filter_map(|&state| numbers[state]).collect();
                *arrows =
                    arrows.iter().filter_map(|&(from, to)| inner[from].zip(inner[to])).collect();
                for list in [starts, accepting] {
                    *list = list.iter().filter_map(|&state| inner[state]).collect();
                }
                *pins =
                    pins.iter().filter_map(|&(state, cell)| Some((inner[state]?, cell))).collect();
                retain(drawn_at, &kept);
            }
            Self::Tree(_) => {}
        }
    }

    fn renumber(&mut self, states: &[usize]) {
        let renumber = |state: &mut usize| *state = states[*state];
        match self {
            Self::State(state) | Self::Passing(state) => renumber(state),
            Self::Row(parts) | Self::Stack(parts) => {
                parts.iter_mut().for_each(|part| part.renumber(states));
            }
            Self::Repeat(body) | Self::Boxed(body) => body.renumber(states),
            Self::Free(cluster) => cluster.states.iter_mut().for_each(renumber),
            Self::Tree(tree) => tree.nodes.iter_mut().for_each(|node| renumber(&mut node.state)),
        }
    }
}

/// The new position of each item that is kept.
pub(crate) fn renumbering(kept: impl Iterator<Item = bool>) -> Vec<Option<usize>> {
    let mut numbers = 0..;
    kept.map(|is_kept| is_kept.then(|| numbers.next()).flatten()).collect()
}

pub(crate) fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
    let mut kept = kept.iter();
    items.retain(|_| kept.next() == Some(&true));
}
