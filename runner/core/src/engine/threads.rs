//! Threads with the stack that analysis needs, and that walks over deeply nested source need too.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, Scope, ScopedJoinHandle};

use evaldiff_runtime::STACK_BYTES;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Without threads, all the work is done in turn, on the stack that the module was built with.
const HAS_THREADS: bool = !cfg!(target_family = "wasm");

/// Runs `work` on a new thread with a large stack, and waits for it.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    if HAS_THREADS { thread::scope(|scope| join(spawn(scope, work))) } else { work() }
}

/// Gives each item a thread of its own, with a large stack.
pub fn all_at_once<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    if !HAS_THREADS {
        return items.iter().map(work).collect();
    }
    thread::scope(|scope| {
        let threads: Vec<_> = items.iter().map(|item| spawn(scope, || work(item))).collect();
        threads.into_iter().map(join).collect()
    })
}

/// Runs `work` where rayon's parallel iterators get large stacks. `RAYON_NUM_THREADS` sizes the pool.
pub fn in_parallel<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: LazyLock<ThreadPool> = LazyLock::new(|| pool(0));
    let is_in_a_pool = rayon::current_thread_index().is_some();
    if HAS_THREADS && !is_in_a_pool { POOL.install(work) } else { work() }
}

/// Shares the items among the cores. The work on each keeps to one thread, even where it is parallel,
/// so no more items are under way than there are cores.
pub fn each_alone<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&at| at < items.len());
    let share = || Vec::from_iter(std::iter::from_fn(take).map(|at| (at, work(&items[at]))));
    let workers = vec![(); in_parallel(rayon::current_num_threads)];
    let shares =
        all_at_once(&workers, |()| if HAS_THREADS { pool(1).install(share) } else { share() });
    let mut results = Vec::from_iter(shares.into_iter().flatten());
    results.sort_by_key(|&(at, _)| at);
    results.into_iter().map(|(_, result)| result).collect()
}

/// With 0, it has a thread for each core.
fn pool(threads: usize) -> ThreadPool {
    let pool = ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build();
    pool.expect("the system should be able to start threads")
}

fn spawn<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> ScopedJoinHandle<'scope, T> {
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
    thread.expect("the system should be able to start a thread")
}

fn join<T>(thread: ScopedJoinHandle<'_, T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
