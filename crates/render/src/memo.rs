//! Results that are likely to be asked for again.
//!
//! A frame repeats most of the one before, and an automaton appears in several sequences in a row.
//! A memo holds the values of one pure function, so it changes the time taken and never the output.

use std::cell::RefCell;
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

type Slot<K, V> = Option<(K, Rc<V>)>;

/// A fixed number of slots, each with the last key that was put there and its value.
pub(crate) struct Memo<K, V>(RefCell<Vec<Slot<K, V>>>);

impl<K: PartialEq, V> Memo<K, V> {
    pub(crate) fn with_slots(count: usize) -> Self {
        Self(RefCell::new((0..count).map(|_| None).collect()))
    }

    /// The value for `key`, which `make` works out unless it is remembered. `summary` picks the
    /// slot, so it is anything that is quick to hash and tells most keys apart.
    pub(crate) fn recall(&self, summary: impl Hash, key: K, make: impl FnOnce(&K) -> V) -> Rc<V> {
        let slot = (FxBuildHasher.hash_one(summary) % self.0.borrow().len() as u64) as usize;
        if let Some((known, value)) = &self.0.borrow()[slot]
            && *known == key
        {
            return Rc::clone(value);
        }
        let value = Rc::new(make(&key));
        self.0.borrow_mut()[slot] = Some((key, Rc::clone(&value)));
        value
    }
}

/// Declares a memo for each thread: `memo!(SQUARES: u32 => u64, 16 slots);`.
macro_rules! memo {
    ($name:ident: $key:ty => $value:ty, $count:literal slots) => {
        thread_local! {
            static $name: $crate::memo::Memo<$key, $value> = $crate::memo::Memo::with_slots($count);
        }
    };
}
pub(crate) use memo;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_reused_only_for_its_own_key() {
        let (memo, mut made) = (Memo::with_slots(4), Vec::new());
        let values = [2, 2, 3, 2].map(|key| {
            *memo.recall("one slot", key, |&key| {
                made.push(key);
                key * key
            })
        });
        assert_eq!((values, made), ([4, 4, 9, 4], vec![2, 3, 2]));
    }
}
