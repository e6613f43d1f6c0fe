//! Working on many files at once, with results in order and memory that does not grow.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};

use automata_diagnostic::{Diagnostic, Result};
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::observer::Observer;

/// The stack, in bytes, that a thread needs to run a job on input that is nested to the limit.
pub const STACK_SIZE: usize = 16 << 20;

/// How many results may wait for their turn.
const AT_ONCE: usize = 256;

/// Hands each item with its result to `take`, in order. A panic costs only its own item.
pub(crate) fn for_each<T: Sync, R: Send>(
    items: &[T],
    observer: &dyn Observer,
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&T, Result<R>) -> Result<()>,
) -> Result<()> {
    let pool = ThreadPoolBuilder::new().stack_size(STACK_SIZE).build().map_err(|error| {
        Diagnostic::error(format!("cannot start the worker threads: {error}"))
            .with_hint("ask for fewer, as in RAYON_NUM_THREADS=1")
    })?;
    // glibc hands memory back to the system, only to ask for it again for the next figure, until it
    // has seen a large block freed.
    drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
    let done = AtomicUsize::new(0);
    let guarded = |item| {
        let result = catch_unwind(AssertUnwindSafe(|| work(item))).map_err(|_| {
            Diagnostic::error("automata failed on this file")
                .with_hint("this is a bug; please report it with the file")
        });
        observer.progress(done.fetch_add(1, Ordering::Relaxed) + 1, items.len());
        result
    };
    for some in items.chunks(AT_ONCE) {
        // One at a time, as one file may take a thousand times as long as the next.
        let results: Vec<_> =
            pool.install(|| some.par_iter().with_max_len(1).map(guarded).collect());
        some.iter().zip(results).try_for_each(|(item, result)| take(item, result))?;
    }
    Ok(())
}
