//! Threads with the stack that analysis needs, and that walks over deeply nested source need too.

use std::sync::LazyLock;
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
    static POOL: LazyLock<ThreadPool> = LazyLock::new(|| {
        let pool = ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
        pool.expect("the system should be able to start threads")
    });
    if HAS_THREADS { POOL.install(work) } else { work() }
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
