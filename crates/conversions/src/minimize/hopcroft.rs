//! Hopcroft's algorithm, on a partial DFA: O(m log n) for m moves, whatever the alphabet.
//!
//! Each block is used once to split the others by which of their states move into it. When a block
//! splits, its smaller half becomes a new block, which is still to be used; the larger half need not
//! be used again. So a state's incoming moves are looked at log n times. Dead states stay outside,
//! since a move to one is as good as none.

use std::ops::Range;

use automata_core::{Nfa, StateId, SymbolId};

use super::classes::{Classes, DEAD};
use crate::reverse::backwards;
use crate::rows::row;

/// The classes of equivalent states, given a coarser partition that respects acceptance.
pub(super) fn refine(dfa: &Nfa, coarse: &Classes) -> Classes {
    let live = dfa.live();

    let mut partition = Partition::new(dfa.states().filter(|q| live[q.index()]).collect(), coarse);
    // A state that is alone in its block cannot be split off, so its moves do not matter.
    let backwards = backwards(dfa, &Vec::from_iter(dfa.states().map(|q| partition.has_company(q))));
    let mut sources: Vec<Vec<StateId>> = vec![Vec::new(); dfa.alphabet().len()];
    let mut symbols: Vec<SymbolId> = Vec::new();
    // Newest first, which meets fewer large blocks than oldest first.
    let mut unused: Vec<usize> = (1..partition.blocks.len()).collect();
    while let Some(splitter) = unused.pop() {
        for &state in &partition.states[partition.blocks[splitter].range()] {
            for (symbol, source) in row(&backwards, state) {
                if sources[symbol.index()].is_empty() {
                    symbols.push(symbol);
                }
                sources[symbol.index()].push(source);
            }
        }
        let known = partition.blocks.len();
        for symbol in symbols.drain(..) {
            sources[symbol.index()].drain(..).for_each(|state| partition.mark(state));
            partition.split_marked();
        }
        unused.extend(known..partition.blocks.len());
    }
    partition.classes
}

/// A run of [`Partition::states`], with its marked states first.
#[derive(Clone, Copy, Default)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Block {
    fn new(start: u32, end: u32) -> Self {
        Self { start, unmarked: start, end }
    }

    fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

struct Partition {
    /// The live states, block by block.
    states: Vec<StateId>,
    /// Where each state stands in `states`.
    places: Vec<u32>,
    /// The index of each state's block. Block 0 stands for the dead states.
    classes: Classes,
    blocks: Vec<Block>,
    /// The blocks with a marked state.
    touched: Vec<usize>,
}

impl Partition {
    fn new(mut states: Vec<StateId>, coarse: &Classes) -> Self {
        states.sort_unstable_by_key(|state| coarse[state.index()]);
        let mut places = vec![0; coarse.len()];
        let mut classes = vec![DEAD; coarse.len()];
        let mut blocks = vec![Block::default()];
        let mut place = 0;
        for members in states.chunk_by(|p, q| coarse[p.index()] == coarse[q.index()]) {
            let start = place;
            for state in members {
                places[state.index()] = place;
                classes[state.index()] = blocks.len() as u32;
                place += 1;
            }
            blocks.push(Block::new(start, place));
        }
        Self { states, places, classes, blocks, touched: Vec::new() }
    }

    /// Whether a state is live and shares its block.
    fn has_company(&self, state: StateId) -> bool {
        self.blocks[self.classes[state.index()] as usize].range().len() > 1
    }

    /// Marks a state that is not marked. A state has one move on a symbol, so it comes up once.
    fn mark(&mut self, state: StateId) {
        let class = self.classes[state.index()] as usize;
        let block = &mut self.blocks[class];

        if block.unmarked == block.start {
            self.touched.push(class);
        }
        let other = self.states[block.unmarked as usize];
        self.states.swap(block.unmarked as usize, self.places[state.index()] as usize);
        self.places.swap(other.index(), state.index());
        block.unmarked += 1;
    }

    /// Splits each block into its marked and unmarked states, and clears the marks.
    fn split_marked(&mut self) {
        while let Some(class) = self.touched.pop() {
            let Block { start, unmarked, end } = self.blocks[class];
            let mut halves = [Block::new(start, unmarked), Block::new(unmarked, end)];
            halves.sort_by_key(|half| half.end - half.start);
            let [smaller, larger] = halves;
            self.blocks[class] = larger;
            if smaller.start < smaller.end {
                for state in &self.states[smaller.range()] {
                    self.classes[state.index()] = self.blocks.len() as u32;
                }
                self.blocks.push(smaller);
            }
        }
    }
}
