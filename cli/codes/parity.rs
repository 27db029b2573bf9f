//! `parity`, in one dimension or two.

use anyhow::Result;
use linklab_model::Decoded;
use linklab_model::grid::Grid;
use linklab_model::parity::Parity;
use serde_json::Value;

use super::{Job, Question, Task, Wired, WordArgs, checked};
use crate::args::examples;
use crate::output::refusal;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add the parity bit, or the parity column and row
    #[command(after_help = examples!(
        "parity encode 01010011 --odd",
        "parity encode 10010 01000 10010 11011 --columns 5",
    ))]
    Encode(Args),
    /// Check a codeword; with --columns, correct one error
    #[command(after_help = examples!("parity check 01011001 --flip 3"))]
    Check(Args),
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Place {
    End,
    Start,
}

#[derive(clap::Args)]
pub struct Args {
    /// Make the count of ones odd
    #[arg(long)]
    odd: bool,
    /// Where the parity bit goes
    #[arg(long, default_value = "end", value_name = "PLACE", ignore_case = true)]
    at: Place,
    /// Two-dimensional parity, with this many data bits in a row
    #[arg(long, value_name = "N")]
    columns: Option<usize>,
    #[command(flatten)]
    word: WordArgs,
}

impl Command {
    pub fn question(self) -> Result<Box<dyn Question>> {
        let (task, Args { odd, at, columns, word }) = match self {
            Self::Encode(args) => (Task::Encode, args),
            Self::Check(args) => (Task::Check, args),
        };
        match (columns, at) {
            (None, _) => Ok(Job::boxed(
                Parity::default().with_odd(odd).with_bit_at_start(at == Place::Start),
                task,
                word,
            )),
            (Some(columns), Place::End) => Ok(Job::boxed(Grid::new(columns, odd)?, task, word)),
            (Some(_), Place::Start) => Err(refusal(
                "a grid has its parity bits after each row",
                "leave out --at start or --columns",
            )),
        }
    }
}

impl Wired for Parity {
    fn received_result(&self, decoded: &Decoded) -> (String, Value) {
        checked(decoded)
    }
}

impl Wired for Grid {
    fn received_result(&self, decoded: &Decoded) -> (String, Value) {
        checked(decoded)
    }
}
