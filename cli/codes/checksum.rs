//! `checksum`.

use anyhow::Result;
use linklab_model::checksum::Checksum;
use linklab_model::{BitString, Decoded};
use serde_json::Value;

use super::{Job, Question, Task, Wired, WordArgs, checked};
use crate::args::examples;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Append the checksum, by column addition
    #[command(after_help = examples!(
        "checksum encode 10000100 00100100 11100010 10011001 --word 8",
        "checksum encode --hex \"00 01 f2 03\"",
    ))]
    Encode(Args),
    /// Check words that include their checksum
    #[command(after_help = examples!("checksum check 1100 1010 1000 --word 4"))]
    Check(Args),
}

#[derive(clap::Args)]
pub struct Args {
    /// Bits in a word, 2 to 32
    #[arg(long = "word", default_value_t = 16, value_name = "N")]
    size: usize,
    #[command(flatten)]
    word: WordArgs,
}

impl Command {
    pub fn question(self) -> Result<Box<dyn Question>> {
        let (task, args) = match self {
            Self::Encode(args) => (Task::Encode, args),
            Self::Check(args) => (Task::Check, args),
        };
        Ok(Job::boxed(Checksum::new(args.size)?, task, args.word))
    }
}

impl Wired for Checksum {
    fn received_result(&self, decoded: &Decoded) -> (String, Value) {
        checked(decoded)
    }

    fn remark(&self, data: &BitString) -> Option<&'static str> {
        (self.word() == 16 && self.value(data) == 0)
            .then_some("UDP sends a checksum of 0000 as FFFF, since 0000 there means no checksum")
    }
}
