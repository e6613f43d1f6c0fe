//! Numbering things in the order in which they are first seen.

use automata_core::StateId;
use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

/// A hash index over keys that the caller stores, by number, in whatever form suits them.
///
/// An entry keeps 32 bits of its hash, so the table grows without touching a key.
#[derive(Debug, Default)]
pub(crate) struct Numbering {
    table: HashTable<(u32, StateId)>,
}

impl Numbering {
    /// The number of the key with this hash for which `is_key` holds, and whether it is new. A new
    /// key gets the next number.
    #[inline]
    pub(crate) fn number(
        &mut self,
        hash: u64,
        is_key: impl Fn(StateId) -> bool,
    ) -> (StateId, bool) {
        let short = (hash >> 32) as u32;
        let next = StateId::new(self.table.len());
        let found = |&(own, id): &(u32, StateId)| own == short && is_key(id);
        match self.table.entry(spread(short), found, |&(own, _)| spread(own)) {
            Entry::Occupied(entry) => (entry.get().1, false),
            Entry::Vacant(entry) => {
                entry.insert((short, next));
                (next, true)
            }
        }
    }
}

/// The table reads both ends of a hash.
#[inline]
fn spread(short: u32) -> u64 {
    u64::from(short) << 32 | u64::from(short)
}

/// A bijection that scatters its input over all 64 bits, and keeps 0 at 0.
#[inline]
pub(crate) fn scramble(value: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let value = (value ^ value >> 32).wrapping_mul(ODD);
    (value ^ value >> 29).wrapping_mul(ODD)
}
