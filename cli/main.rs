//! The `linklab` command. This is the only code that prints or exits.

mod args;
mod boards;
mod codes;
mod commands;
mod data;
mod engine;
mod files;
mod generator;
mod output;
mod progress;

use std::process::ExitCode;

use clap::CommandFactory;

/// The data is bad: a check rejects, engines or tables differ, or an answer is wrong.
const BAD_DATA: u8 = 1;
/// The arguments or the input cannot be used.
const BAD_INPUT: u8 = 2;
/// A tool or the board failed.
const FAILED: u8 = 3;

fn main() -> ExitCode {
    let cli = args::Cli::read(&mut args::Cli::command(), std::env::args_os().skip(1));
    let cli = cli.unwrap_or_else(|error| error.exit());
    let status = cli.command.run(&cli.output).and_then(|report| cli.output.finish(report));
    ExitCode::from(status.unwrap_or_else(|error| {
        output::say(format_args!("error: {error:#}"));
        status_of(&error)
    }))
}

fn status_of(error: &anyhow::Error) -> u8 {
    use linklab_host::ErrorKind::{File, Input};
    match error.downcast_ref::<linklab_host::Error>() {
        Some(error) if !matches!(error.kind, Input | File) => FAILED,
        _ if error.is::<commands::serve::SimulationFailed>() => FAILED,
        _ => BAD_INPUT,
    }
}
