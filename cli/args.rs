//! The list of commands.

use std::ffi::OsString;

use anyhow::Result;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use serde_json::json;

use crate::codes::{checksum, crc, framing, hamming, parity};
use crate::commands::{
    analyze, board, channel, distance, export, flow, grade, poly, trace, worksheet,
};
use crate::output::{Output, Report};

/// The end of a command's help.
macro_rules! examples {
    ($($example:literal),+ $(,)?) => { concat!("Examples:", $("\n  linklab ", $example),+) };
}
pub(crate) use examples;

/// Data-link error control, from the blackboard to an iCE40 FPGA.
#[derive(Parser)]
#[command(name = "linklab", version, max_term_width = 100, after_help = concat!(
    examples!(
        "trace 1100 --poly 1011",
        "hamming decode 010001110000",
        "export crc --algo CRC-32 --data-width 32 -o crc32.v",
    ),
    "\n\nExit status: 0 fine, 1 the data is bad, 2 bad arguments or input, 3 a tool or the board failed."
))]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Subcommand)]
pub enum Command {
    /// The clock table of a CRC divider
    #[command(after_help = examples!(
        "trace 1100 --poly 1011",
        "trace 1100010 --poly \"x^3+x+1\" --receive --flip 3",
        "trace 1100 --poly 1011 --against mine.csv",
        "trace --text 123456789 --algo CRC-16/XMODEM --vcd run.vcd --html run.html"
    ))]
    Trace(trace::Args),
    /// Cyclic redundancy checks
    #[command(subcommand, after_help = examples!("crc encode 1100 --poly 1011"))]
    Crc(crc::Command),
    /// Hamming codes and SECDED
    #[command(subcommand, after_help = examples!("hamming encode 00110010 --flip 11"))]
    Hamming(hamming::Command),
    /// A parity bit, or two-dimensional parity
    #[command(subcommand, after_help = examples!("parity encode 01010011"))]
    Parity(parity::Command),
    /// The one's-complement checksum
    #[command(subcommand, after_help = examples!("checksum encode 1100 1010 --word 4"))]
    Checksum(checksum::Command),
    /// Bit stuffing, byte stuffing and PPP frames
    #[command(subcommand, after_help = examples!("frame encode 0111110 --scheme bits"))]
    Frame(framing::Command),
    /// Arithmetic on polynomials modulo 2
    #[command(subcommand, after_help = examples!("poly div 1100000 \"x^3+x+1\""))]
    Poly(poly::Command),
    /// The Hamming distance of two words, or of a code
    #[command(after_help = examples!("distance 11000011 10100001"))]
    Distance(distance::Args),
    /// What a code catches and misses, exactly
    #[command(subcommand, after_help = examples!("analyze crc --algo CRC-32 --length 12112"))]
    Analyze(analyze::Command),
    /// Random frames through a noisy line, for several codes side by side
    #[command(after_help = examples!(
        "channel parity 2d checksum CRC-8 hamming secded --length 64 --ber 1e-3 1e-2 1e-1 --plot rates.svg",
        "channel CRC-32 --length 12000 --ber 1e-4 --burst 40 --csv rates.csv"
    ))]
    Channel(channel::Args),
    /// Write a core as Verilog
    #[command(subcommand, after_help = examples!("export crc --algo CRC-32 --data-width 32 -o crc32.v"))]
    Export(export::Command),
    /// Build the lab design's bitstream with yosys and nextpnr
    #[command(after_help = examples!("build --board icestick", "build --board my-board.toml --out bits"))]
    Build(flow::BuildArgs),
    /// Put the lab design on a board, building it first if need be
    #[command(after_help = examples!("flash --board icestick", "flash --board alhambra-ii --dry-run"))]
    Flash(flow::FlashArgs),
    /// List, ask, test or simulate a board
    #[command(subcommand, after_help = examples!("board selftest --port virtual"))]
    Board(board::Command),
    /// Make exercises, a blank answer sheet and a key
    #[command(after_help = examples!(
        "worksheet --seed 7 --out week1",
        "worksheet --seed 7 --count 6 --students class.txt --out week1",
    ))]
    Worksheet(worksheet::Args),
    /// Mark answer sheets
    #[command(after_help = examples!("grade week1/answers.csv"))]
    Grade(grade::Args),
    /// Print a shell's completion script
    #[command(after_help = examples!("completions bash"))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

impl Cli {
    /// Parses `words`, which do not start with the program's name. `grammar` is [`Cli::command`].
    pub fn read(
        grammar: &mut clap::Command,
        words: impl IntoIterator<Item = OsString>,
    ) -> Result<Self, clap::Error> {
        let matches =
            grammar.try_get_matches_from_mut(std::iter::once("linklab".into()).chain(words))?;
        let innermost =
            std::iter::successors(Some(&matches), |outer| Some(outer.subcommand()?.1)).last();
        if innermost.is_some_and(crate::data::is_scattered) {
            let message = "the data is in pieces, on both sides of an option\n\
                           help: put a value that has spaces in quotes, \
                           as in --poly \"x^3 + x + 1\", and write --flip 3,5\n";
            return Err(clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message));
        }
        Self::from_arg_matches(&matches)
    }
}

impl Command {
    pub fn run(self, out: &Output) -> Result<Report> {
        match self {
            Self::Trace(args) => args.run(out),
            Self::Crc(command) => command.run(out),
            Self::Hamming(command) => command.question().answer(out),
            Self::Parity(command) => command.question()?.answer(out),
            Self::Checksum(command) => command.question()?.answer(out),
            Self::Frame(command) => command.question()?.answer(out),
            Self::Poly(command) => command.run(out),
            Self::Distance(args) => args.run(out),
            Self::Analyze(command) => command.run(out),
            Self::Channel(args) => args.run(out),
            Self::Export(command) => command.run(out),
            Self::Build(args) => args.run(out),
            Self::Flash(args) => args.run(out),
            Self::Board(command) => command.run(out),
            Self::Worksheet(args) => args.run(),
            Self::Grade(args) => args.run(),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "linklab", &mut script);
                let script = String::from_utf8_lossy(&script).into_owned();
                Ok(Report::new(&script, script.trim_end(), json!({ "script": script })))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_examples(command: &clap::Command) {
        let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        let examples: Vec<&str> =
            help.lines().filter(|line| line.starts_with("  linklab ")).collect();
        assert!(!examples.is_empty(), "`{}` has no example", command.get_name());
        for example in examples {
            let parsed = Cli::try_parse_from(shlex::split(example).unwrap());
            assert!(parsed.is_ok(), "{example} does not parse");
        }
        command.get_subcommands().for_each(check_examples);
    }

    #[test]
    fn every_help_has_an_example_that_parses() {
        Cli::command().debug_assert();
        check_examples(&Cli::command());
    }
}
