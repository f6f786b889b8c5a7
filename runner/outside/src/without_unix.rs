//! What there is of processes and signals on a system that is not Unix, such as Windows.

pub mod process {
    use std::path::PathBuf;

    use evaldiff_core::engine::outside::Allowance;
    use tempfile::TempPath;

    use crate::heard::Heard;

    /// There is none: ending a child with all that it has started takes process groups.
    pub enum Process {}

    impl Process {
        pub fn start(
            words: &[String],
            _: Option<&PathBuf>,
            _: &[(&str, &str)],
            _: Option<TempPath>,
        ) -> Result<Process, String> {
            Err(format!("cannot run `{}`: other interpreters need Linux, macOS or WSL", words[0]))
        }

        pub fn exchange(
            &mut self,
            _: &str,
            _: bool,
            _: &Allowance,
            _: impl FnMut(&[u8]) -> bool,
        ) -> Heard {
            match *self {}
        }
    }
}

pub mod signals {
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;

    use signal_hook::consts::SIGINT;
    use signal_hook::flag;

    /// From now on Ctrl-C sets the flag that this gives.
    pub fn catch_interrupts(does_a_second_one_end: bool) -> Arc<AtomicBool> {
        let interrupt = Arc::<AtomicBool>::default();
        // Where this fails, Ctrl-C ends evaldiff at once.
        if does_a_second_one_end {
            let _ = flag::register_conditional_default(SIGINT, interrupt.clone());
        }
        let _ = flag::register(SIGINT, interrupt.clone());
        interrupt
    }
}
