//! Threads with the stack that analysis needs, and that walks over deeply nested source need too.

use std::sync::LazyLock;

use evaldiff_runtime::STACK_BYTES;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Runs `work` on a new thread with a large stack, and waits for it.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let finished = thread.expect("the system should be able to start a thread").join();
        finished.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Runs `work` where rayon's parallel iterators get large stacks. `RAYON_NUM_THREADS` sizes the pool.
pub fn in_parallel<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    static POOL: LazyLock<ThreadPool> = LazyLock::new(|| {
        ThreadPoolBuilder::new()
            .stack_size(STACK_BYTES)
            .build()
            .expect("the system should be able to start threads")
    });
    POOL.install(work)
}
