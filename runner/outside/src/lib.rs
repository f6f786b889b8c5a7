//! Interpreters that are other programs: processes, signals, the handshake and the presets.
//!
//! This crate is a part of evaldiff, whose stable interface is the `evaldiff` crate alone.

mod command;
mod heard;
mod host_check;
mod preset;
#[cfg(unix)]
mod process;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod usage;
#[cfg(not(unix))]
mod without_unix;

use std::path::PathBuf;

use evaldiff_core::engine::outside::{Options, Outside};
use evaldiff_core::program::{Problem, ReadOptions};

pub use preset::PRESETS;
pub use signals::catch_interrupts;
#[cfg(not(unix))]
use without_unix::{process, signals};

/// `None` if no preset has this name.
pub fn preset(name: &str, options: Options) -> Option<Result<Outside, Problem>> {
    let preset = PRESETS.iter().find(|preset| preset.name == name)?;
    Some(preset.connect(&options).and_then(|driver| Outside::probed(driver, options)))
}

/// The command runs in `folder`, or else in the current one. `reading` is for any Scheme files that it names.
pub fn command(
    command: &str,
    folder: Option<PathBuf>,
    options: Options,
    reading: ReadOptions,
) -> Result<Outside, Problem> {
    let driver = command::CommandDriver::connect(command, folder.clone(), &options)?;
    let files = host_check::files_named(command, &folder.unwrap_or_default(), reading);
    let prelude = options.prelude.clone();
    let outside = Outside::probed(driver, options)?;
    host_check::refuse_a_host(&outside, command, &files, prelude.as_ref())?;
    Ok(outside)
}
