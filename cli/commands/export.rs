//! `export`.

mod target;

use anyhow::Result;
use linklab_hdl::crc::{CrcCore, CrcOptions, Goal};
use linklab_hdl::divider::DividerCore;
use linklab_hdl::hamming::HammingCores;
use linklab_hdl::parity::ParityCore;
use linklab_hdl::{Effort, Export};
use linklab_model::checksum::Checksum;
use linklab_model::divider::Divider;
use linklab_model::grid::Grid;
use linklab_model::hamming::Hamming;
use linklab_model::parity::Parity;
use linklab_sim::{DividerRig, Simulate};

use self::target::Target;
use super::trace::FormName;
use crate::args::examples;
use crate::codes::framing::SchemeArgs;
use crate::generator::GeneratorArgs;
use crate::output::{Output, Report, refusal};
use crate::{boards, files};

#[derive(clap::Subcommand)]
pub enum Command {
    /// A parallel CRC core, optimised for 4-input LUTs
    #[command(after_help = examples!(
        "export crc --algo CRC-32 --data-width 32 --name crc32 -o crc32.v --testbench --report",
        "export crc --algo CRC-32 --data-width 64 --optimize speed --with start,keep,intact -o fcs.v"
    ))]
    Crc(CrcArgs),
    /// A Hamming encoder and syndrome decoder
    #[command(after_help = examples!("export hamming --data-width 64 --secded --name ecc -o ecc.v"))]
    Hamming {
        /// Data bits, 1 to 512
        #[arg(long, value_name = "K", default_value_t = 8)]
        data_width: usize,
        /// Add an overall parity bit
        #[arg(long)]
        secded: bool,
        /// Use odd parity
        #[arg(long)]
        odd: bool,
        /// How long to search for fewer LUTs, 0 to 1000
        #[arg(long, value_name = "N", default_value_t = Effort::default().get())]
        effort: u32,
        #[command(flatten)]
        target: Target,
    },
    /// The serial divider of the textbook
    #[command(after_help = examples!("export divider --poly 1011 -o divider.v"))]
    Divider {
        /// The circuit
        #[arg(long, default_value = "augmented", ignore_case = true)]
        form: FormName,
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        generator: GeneratorArgs,
    },
    /// A running parity, or the cores of two-dimensional parity
    #[command(after_help = examples!(
        "export parity --data-width 8 -o parity.v",
        "export parity --columns 8 -o grid.v",
    ))]
    Parity {
        /// Bits taken a clock, 1 to 128
        #[arg(long, value_name = "W", default_value_t = 8)]
        data_width: usize,
        /// Two-dimensional parity, with this many data bits in a row
        #[arg(long, value_name = "N", conflicts_with = "data_width")]
        columns: Option<usize>,
        /// Use odd parity
        #[arg(long)]
        odd: bool,
        #[command(flatten)]
        target: Target,
    },
    /// A running one's-complement checksum
    #[command(after_help = examples!("export checksum --word 16 -o checksum.v"))]
    Checksum {
        /// Bits in a word, 2 to 32
        #[arg(long, value_name = "N", default_value_t = 16)]
        word: usize,
        #[command(flatten)]
        target: Target,
    },
    /// A streaming framer and unframer
    #[command(after_help = examples!("export frame --scheme ppp --name ppp -o ppp.v"))]
    Frame {
        #[command(flatten)]
        scheme: SchemeArgs,
        #[command(flatten)]
        target: Target,
    },
    /// The whole lab design, for one board
    #[command(after_help = examples!("export lab --board icestick -o lab.v"))]
    Lab {
        /// A name from `linklab board list`, or the path of a board file
        #[arg(long)]
        board: String,
        #[command(flatten)]
        target: Target,
    },
}

#[derive(clap::ValueEnum, Clone, Copy)]
enum Optimize {
    /// The fewest LUTs, with latency 1
    Area,
    /// Pipelined, with one LUT between flip-flops
    Speed,
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Port {
    /// This word begins a new message
    Start,
    /// One bit for each byte, for a short last word
    Keep,
    /// What went in so far is a valid codeword
    Intact,
}

#[derive(clap::Args)]
pub struct CrcArgs {
    /// Bits taken a clock, 1 to 512
    #[arg(long, value_name = "W", default_value_t = 8)]
    data_width: usize,
    /// What to optimise for
    #[arg(
        long,
        default_value = "area",
        value_name = "GOAL",
        ignore_case = true,
        alias = "optimise"
    )]
    optimize: Optimize,
    /// Optional ports
    #[arg(long, value_delimiter = ',', value_name = "PORTS", ignore_case = true)]
    with: Vec<Port>,
    /// The most levels of LUTs in an area core [default: chosen for the core]
    #[arg(long, value_name = "N")]
    depth: Option<u32>,
    /// How long to search for fewer LUTs, 0 to 1000
    #[arg(long, value_name = "N", default_value_t = Effort::default().get())]
    effort: u32,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    generator: GeneratorArgs,
}

impl CrcArgs {
    fn run(self, out: &Output) -> Result<Report> {
        let (crc, mut options) = (self.generator.crc(out)?, CrcOptions::new(self.data_width));
        options.goal = match (self.optimize, self.depth) {
            (Optimize::Area, _) => Goal::Area,
            (Optimize::Speed, None) => Goal::Speed,
            (Optimize::Speed, Some(_)) => {
                return Err(refusal("a speed core is always one LUT deep", "leave out --depth"));
            }
        };
        (options.effort, options.depth) = (Effort::new(self.effort)?, self.depth);
        [options.start, options.keep, options.intact] =
            [Port::Start, Port::Keep, Port::Intact].map(|port| self.with.contains(&port));
        self.target.code(&crc, CrcCore::new(&crc, &options)?, "crc_core", out)
    }
}

impl Command {
    pub fn run(self, out: &Output) -> Result<Report> {
        match self {
            Self::Crc(args) => args.run(out),
            Self::Hamming { data_width, secded, odd, effort, target } => {
                let code = Hamming::default().with_secded(secded).with_odd(odd);
                target.code(
                    &code,
                    HammingCores::new(&code, data_width, Effort::new(effort)?)?,
                    "hamming",
                    out,
                )
            }
            Self::Divider { form, target, generator } => {
                let divider = Divider::new(generator.crc(out)?, form.into());
                let mut core = DividerCore::new(&divider);
                target.write(
                    &core.design(),
                    "divider",
                    |bench| Ok(DividerRig::new(&divider, core).exercise(bench, 1)?),
                    out,
                )
            }
            Self::Parity { data_width, columns: None, odd, target } => target.code(
                &Parity::default().with_odd(odd),
                ParityCore::new(data_width, odd)?,
                "parity_core",
                out,
            ),
            Self::Parity { columns: Some(columns), odd, target, .. } => {
                plain(&Grid::new(columns, odd)?, &target, "grid", out)
            }
            Self::Checksum { word, target } => {
                plain(&Checksum::new(word)?, &target, "checksum_core", out)
            }
            Self::Frame { scheme, target } => plain(&scheme.framing()?, &target, "frame", out),
            Self::Lab { target: Target { testbench: Some(_), .. }, .. } => Err(refusal(
                "the lab design has no Verilog test bench",
                "`linklab board selftest` tests it through its serial port",
            )),
            Self::Lab { board, target } => {
                let design = boards::design(&boards::load(&board)?)?;
                let [toml, pcf] = boards::paths(&board).map(Some);
                files::check_distinct([&toml, &pcf, &Some(target.output.clone())])?;
                target.write(&design, linklab_host::flow::TOP, |_| Ok(()), out)
            }
        }
    }
}

/// For a code whose cores have no options of their own.
fn plain(code: &impl Simulate, target: &Target, name: &str, out: &Output) -> Result<Report> {
    target.code(code, code.cores_for_data(0)?, name, out)
}
