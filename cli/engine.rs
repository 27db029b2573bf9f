//! Which of the three engines answers, and the way to a board.

use std::fmt::Display;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use linklab_constraints::Board;
use linklab_host::{Driver, port};
use linklab_lab::Facts;
use linklab_model::Difference;
use linklab_sim::Bench;
use linklab_sim::board::VirtualBoard;
use serde_json::json;

use crate::output::{Output, Report, refusal, say};
use crate::progress::Progress;

/// The port of the board that is simulated in this process.
pub const VIRTUAL: &str = "virtual";

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub enum On {
    /// The software reference
    Model,
    /// The rust-hdl core, simulated clock by clock
    Sim,
    /// The same core in an iCE40, over a serial port
    Board,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Engine")]
pub struct PortArgs {
    /// A serial port, or `virtual` for a simulated board [default: LINKLAB_PORT, else the attached board]
    #[arg(long)]
    port: Option<String>,
    /// How long to wait for a board that says nothing
    #[arg(long, value_name = "SECONDS", default_value = "3", value_parser = seconds)]
    pub timeout: Duration,
}

pub fn seconds(typed: &str) -> Result<Duration, String> {
    let seconds = typed.parse::<f64>().ok().filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "give a number of seconds from 0.001 to 86400".to_string())
}

impl PortArgs {
    /// The port that the user named, by flag or by variable.
    pub fn named(&self) -> Option<String> {
        self.port
            .clone()
            .or_else(|| std::env::var("LINKLAB_PORT").ok().filter(|port| !port.is_empty()))
    }

    /// The driver, and the name of its port.
    pub fn connect(&self, out: &Output) -> Result<(Driver, String)> {
        let path = self.named().map_or_else(port::find, Ok)?;
        let mut driver = match path.as_str() {
            VIRTUAL => {
                Driver::connect(VirtualBoard::new(Board::named("icestick")?)?, &path, self.timeout)?
            }
            _ => Driver::connect(port::open(&path)?, &path, self.timeout)?,
        };
        let progress = Progress::new(out);
        driver.on_progress(move |done, total| {
            progress.update(Some(done as f64 / total.max(1) as f64), || "asking the board".into())
        });
        Ok((driver, path))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Engine")]
pub struct EngineArgs {
    /// What computes the answer [default: sim for trace, else model; board with --port]
    #[arg(long, value_name = "ENGINE", ignore_case = true)]
    on: Option<On>,
    /// Write the simulation's waveform, and a .gtkw beside it
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    #[command(flatten)]
    port: PortArgs,
}

pub enum Engine {
    Model,
    Sim(Bench),
    Board { driver: Box<Driver>, port: String, difference: Option<Difference> },
}

impl EngineArgs {
    /// Whether a port or a file is involved.
    pub fn reaches_outside(&self) -> bool {
        self.on == Some(On::Board) || self.port.port.is_some() || self.vcd.is_some()
    }

    /// `board_can` is the board's refusal of the question, if it has one. A port that is only in
    /// the environment takes just the questions that a board can answer.
    pub fn start(
        &self,
        default: On,
        board_can: linklab_host::Result<()>,
        out: &Output,
    ) -> Result<Engine> {
        let on = match (self.on, &self.port.port) {
            (Some(On::Model | On::Sim), Some(_)) => {
                return Err(refusal(
                    "--port means --on board, and another engine is asked for",
                    "leave out --port or --on",
                ));
            }
            (Some(on), _) => on,
            (None, Some(_)) => On::Board,
            (None, None) if self.vcd.is_some() => On::Sim,
            (None, None) if self.port.named().is_some() && board_can.is_ok() => On::Board,
            (None, None) => default,
        };
        match (on, &self.vcd) {
            (On::Sim, Some(_)) => Ok(Engine::Sim(Bench::recording())),
            (On::Sim, None) => Ok(Engine::Sim(Bench::default())),
            (_, Some(_)) => Err(refusal(
                "only the simulation has a waveform",
                "use --vcd with --on sim; `board serve --vcd` records a virtual board's pins",
            )),
            (On::Model, None) => Ok(Engine::Model),
            (On::Board, None) => {
                board_can?;
                let (driver, port) = self.port.connect(out)?;
                Ok(Engine::Board { driver: Box::new(driver), port, difference: None })
            }
        }
    }
}

impl Engine {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Model => "model",
            Self::Sim(_) => "sim",
            Self::Board { .. } => "board",
        }
    }

    fn difference(&self) -> Option<&Difference> {
        match self {
            Self::Model => None,
            Self::Sim(bench) => bench.difference(),
            Self::Board { difference, .. } => difference.as_ref(),
        }
    }

    /// Where the answer is from, and how it compares. `agreement` ends "matches the model".
    pub fn source(&self, agreement: impl Display) -> String {
        let engine = match self {
            Self::Model => return "the software model".to_string(),
            Self::Sim(_) => "the simulated rust-hdl core".to_string(),
            Self::Board { port, .. } if port == VIRTUAL => "the virtual board".to_string(),
            Self::Board { port, .. } => format!("the board on {port}"),
        };
        match self.difference() {
            None => format!("{engine}; it matches the model{agreement}"),
            Some(difference) => format!("{engine}; it DIFFERS from the model: {difference}"),
        }
    }

    /// Adds the engine and its comparison to `report`, and writes the waveform.
    pub fn sign(
        &self,
        mut report: Report,
        agreement: &str,
        args: &EngineArgs,
        out: &Output,
    ) -> Result<Report> {
        report.add_keys(json!({ "engine": self.name() }));
        if let Self::Sim(bench) = self {
            crate::files::save_waveform(&args.vcd, bench, out)?;
        }
        if matches!(self, Self::Model) {
            return Ok(report);
        }
        report.text += &Facts::default().with("Engine", self.source(agreement)).to_string();
        report.add_keys(json!({ "matches_model": self.difference().is_none() }));
        if let Some(difference @ Difference { clock, signal, hardware, model, .. }) =
            self.difference()
        {
            say(format_args!("error: {} differs from the model: {difference}", self.name()));
            report.add_keys(json!({
                "mismatch": { "clock": clock, "signal": signal, "hardware": hardware, "model": model },
            }));
        }
        Ok(report.bad_if(self.difference().is_some()))
    }
}
