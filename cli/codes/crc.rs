//! `crc`.

use anyhow::Result;
use linklab_model::Decoded;
use linklab_model::crc::Crc;
use serde_json::Value;

use super::{Job, Question, Task, Wired, WordArgs, checked};
use crate::args::examples;
use crate::commands::{catalogue, sum};
use crate::generator::GeneratorArgs;
use crate::output::{Output, Report};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Append the CRC, by long division
    #[command(after_help = examples!(
        "crc encode 1100 --poly 1011",
        "crc encode --text 123456789 --algo CRC-32 --on sim",
    ))]
    Encode(Args),
    /// Check a codeword
    #[command(after_help = examples!("crc check 1100010 --poly 1011 --flip 3"))]
    Check(Args),
    /// The CRC of files of any size
    #[command(after_help = examples!("crc sum image.bin --algo CRC-32"))]
    Sum(sum::Args),
    /// The catalogue of named CRCs
    #[command(after_help = examples!("crc list", "crc list ccitt"))]
    List {
        /// Only those with this in a name
        part: Option<String>,
    },
    /// Name the CRCs that fit captured codewords
    #[command(after_help = examples!("crc identify \"01 03 00 00 00 0a c5 cd\""))]
    Identify {
        /// Each codeword as bytes in hex, its CRC last
        #[arg(required = true, value_name = "HEX")]
        codewords: Vec<String>,
    },
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    word: WordArgs,
    #[command(flatten)]
    generator: GeneratorArgs,
}

impl Args {
    pub fn question(self, task: Task, out: &Output) -> Result<Box<dyn Question>> {
        Ok(Job::boxed(self.generator.crc(out)?, task, self.word))
    }
}

impl Command {
    pub fn run(self, out: &Output) -> Result<Report> {
        match self {
            Self::Encode(args) => args.question(Task::Encode, out)?.answer(out),
            Self::Check(args) => args.question(Task::Check, out)?.answer(out),
            Self::Sum(args) => args.run(out),
            Self::List { part } => catalogue::list(part.as_deref()),
            Self::Identify { codewords } => catalogue::identify(&codewords),
        }
    }
}

impl Wired for Crc {
    fn received_result(&self, decoded: &Decoded) -> (String, Value) {
        checked(decoded)
    }
}
