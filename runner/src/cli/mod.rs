//! The command line: a module for each command, and the options that they share.

mod bless;
mod check;
mod choosing;
mod compare;
mod config;
mod findings;
mod fuzz;
mod mark;
mod options;
mod probe;
mod repl;
mod run;
mod selection;
mod shrink;
mod trace;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::console::{complain, print_verbatim, remark};
use evaldiff_core::engine::with_large_stack;
use evaldiff_core::program::Problem;

/// Runs Scheme programs on the three evaluators of SICP chapter 4, or on any other interpreter, and
/// says where they differ and why.
#[derive(Parser)]
#[command(name = "evaldiff", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  evaldiff check                               the built-in suite on the three evaluators
  evaldiff check --evaluator mceval.scm        the same suite on your evaluator from the book
  evaldiff check --cmd 'python3 my_scheme.py'  the same suite on your own interpreter
  evaldiff mark class                          a table of a class's evaluators and exercises
  evaldiff compare exercise.scm                a program side by side, with explanations
  evaldiff run --on lazy script.scm            a script on one evaluator

Exit status: 0 all is well; 1 a case failed, implementations differ, or the program raised an error;
2 evaldiff could not do the job.";

#[derive(Subcommand)]
enum Command {
    Check(check::Arguments),
    Compare(compare::Arguments),
    Run(run::Arguments),
    Bless(bless::Arguments),
    Mark(mark::Arguments),
    Probe(probe::Arguments),
    Fuzz(fuzz::Arguments),
    Shrink(shrink::Arguments),
    Repl(repl::Arguments),
    Trace(trace::Arguments),
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  evaldiff completions bash > ~/.local/share/bash-completion/completions/evaldiff"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// A command's exit status, or why it could not do its job.
type Finish = Result<ExitCode, Problem>;

/// The status for a job that could not be done.
const TROUBLE: u8 = 2;

/// The `evaldiff` binary.
pub fn command_line() -> ExitCode {
    let command = Cli::parse().command;
    with_large_stack(|| {
        let finish = match command {
            Command::Check(arguments) => check::main(arguments),
            Command::Compare(arguments) => compare::main(arguments),
            Command::Run(arguments) => run::main(arguments),
            Command::Bless(arguments) => bless::main(arguments),
            Command::Mark(arguments) => mark::main(arguments),
            Command::Probe(arguments) => probe::main(arguments),
            Command::Fuzz(arguments) => fuzz::main(arguments),
            Command::Shrink(arguments) => shrink::main(arguments),
            Command::Repl(arguments) => repl::main(arguments),
            Command::Trace(arguments) => trace::main(arguments),
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "evaldiff", &mut script);
                print_verbatim(&String::from_utf8_lossy(&script)).map(|()| ExitCode::SUCCESS)
            }
        };
        finish.unwrap_or_else(|problem| {
            complain(&problem);
            ExitCode::from(TROUBLE)
        })
    })
}

/// The formats that every command with a `--format` has.
#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

/// 0 if all is well, and 1 if not.
fn status(all_is_well: bool) -> ExitCode {
    if all_is_well { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Says that a report is only of the work that was `done`, and gives the shell's status for Ctrl-C.
fn interrupted(done: &str) -> ExitCode {
    remark(&format!("Interrupted: the report is of the {done} that had finished.\n"));
    ExitCode::from(130)
}

/// A bar on standard error, which shows only if that is a terminal.
fn progress_bar(length: usize) -> indicatif::ProgressBar {
    let style = indicatif::ProgressStyle::with_template("{msg}{wide_bar} {pos}/{len} {elapsed}");
    let bar =
        indicatif::ProgressBar::new(length as u64).with_finish(indicatif::ProgressFinish::AndClear);
    bar.with_style(style.unwrap_or_else(|_| indicatif::ProgressStyle::default_bar()))
}
