//! `hamming`.

use std::path::PathBuf;

use anyhow::Result;
use linklab_model::hamming::Hamming;
use linklab_model::{BitString, Decoded};
use serde_json::{Value, json};

use super::{Job, Question, Task, Wired, WordArgs, decoded_keys};
use crate::args::examples;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add the check bits
    #[command(after_help = examples!(
        "hamming encode 00110010",
        "hamming encode \"(52)10\" --first right --flip 5 --html page.html",
    ))]
    Encode(Args),
    /// Find the syndrome, and correct one error
    #[command(after_help = examples!(
        "hamming decode 010001110000",
        "hamming decode 0100011100101 --secded --flip 3,5",
    ))]
    Decode(Args),
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
}

#[derive(clap::Args)]
pub struct Args {
    /// Add an overall parity bit, to detect two errors
    #[arg(long)]
    secded: bool,
    /// Where position 1 is
    #[arg(long, default_value = "left", value_name = "SIDE", ignore_case = true)]
    first: Side,
    /// Use odd parity
    #[arg(long)]
    odd: bool,
    /// Write a page for the projector
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    word: WordArgs,
}

impl Command {
    pub fn question(self) -> Box<dyn Question> {
        let (task, args) = match self {
            Self::Encode(args) => (Task::Encode, args),
            Self::Decode(args) => (Task::Decode, args),
        };
        let code = Hamming::default()
            .with_secded(args.secded)
            .with_odd(args.odd)
            .with_first_on_right(args.first == Side::Right);
        Box::new(Job { code, task, args: args.word, html: args.html })
    }
}

impl Wired for Hamming {
    fn received_result(&self, decoded: &Decoded) -> (String, Value) {
        let brief = decoded.data.as_ref().map_or("uncorrectable".to_string(), BitString::to_string);
        (brief, decoded_keys(decoded, json!(decoded.syndrome.value())))
    }

    fn page(&self, word: &BitString, decoded: &Decoded, source: &str) -> Result<Option<String>> {
        Ok(Some(linklab_lab::html::hamming(self, word, decoded, source)?))
    }
}
