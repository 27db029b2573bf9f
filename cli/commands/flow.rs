//! `build` and `flash`.

use std::path::PathBuf;

use anyhow::Result;
use linklab_constraints::Board;
use linklab_host::flash::Flash;
use linklab_host::flow::{Built, Flow, TOP};
use linklab_host::tools::Tool;
use linklab_lab::Facts;
use serde_json::json;

use super::board::identity;
use crate::boards;
use crate::engine::{PortArgs, VIRTUAL};
use crate::output::{Output, Report, refusal};

#[derive(clap::Args)]
pub struct BuildArgs {
    /// A name from `linklab board list`, or the path of a board file
    #[arg(long)]
    board: String,
    /// The folder for the bitstream and the logs; only files called linklab-BOARD.* are written
    #[arg(long, value_name = "DIR", default_value = "build")]
    out: PathBuf,
}

#[derive(clap::Args)]
pub struct FlashArgs {
    #[command(flatten)]
    build: BuildArgs,
    /// Print the commands, and run none
    #[arg(long)]
    dry_run: bool,
    /// Load the FPGA and not its flash memory, on a board that is wired for it
    #[arg(long)]
    sram: bool,
    #[command(flatten)]
    port: PortArgs,
}

fn build(flow: &Flow, out: &Output) -> Result<Built> {
    let (mut step, steps) = (0, flow.commands().len());
    Ok(flow.build(|tool| {
        step += 1;
        out.tell(format_args!("[{step}/{steps}] {}", tool.name()));
    })?)
}

fn report(board: &Board, built: &Built) -> Report {
    let Built {
        bitstream, logic_cells, logic_cells_available, fmax_mhz, clock_mhz, sha256, ..
    } = built;
    let facts = Facts::default()
        .with("Board", format!("{} ({} {})", board.title, board.device.name(), board.package))
        .with("Cells", format!("{logic_cells} of {logic_cells_available} logic cells"))
        .with("Timing", format!("met: Fmax {fmax_mhz} MHz, for a clock of {clock_mhz} MHz"))
        .with("Bitstream", bitstream.display());
    let keys = json!({
        "board": board.name, "bitstream": bitstream.to_string_lossy(), "logic_cells": logic_cells,
        "logic_cells_available": logic_cells_available, "fmax_mhz": fmax_mhz, "clock_mhz": clock_mhz, "sha256": sha256,
    });
    Report::new(facts, bitstream.display(), keys)
}

impl BuildArgs {
    fn sources(&self) -> Result<(Board, String)> {
        let board = boards::load(&self.board)?;
        let verilog = boards::design(&board)?.verilog(TOP)?;
        Ok((board, verilog))
    }

    pub fn run(self, out: &Output) -> Result<Report> {
        let (board, verilog) = self.sources()?;
        Ok(report(&board, &build(&Flow::new(&board, &verilog, &self.out), out)?))
    }
}

fn command_line((tool, arguments): &(Tool, Vec<String>)) -> Result<String> {
    Ok(shlex::try_join([tool.name()].into_iter().chain(arguments.iter().map(String::as_str)))?)
}

impl FlashArgs {
    pub fn run(self, out: &Output) -> Result<Report> {
        let ((board, verilog), port) = (self.build.sources()?, self.port.named());
        if port.as_deref() == Some(VIRTUAL) {
            return Err(refusal(
                "the virtual board has nothing to flash",
                "`linklab board serve --bitstream FILE` simulates a bitstream",
            ));
        }
        let flow = Flow::new(&board, &verilog, &self.build.out);
        let (bitstream, earlier) = (flow.bitstream(), flow.up_to_date());
        let flash = Flash::new(&board, &bitstream, port.as_deref());
        let flash = if self.sram { flash.into_sram()? } else { flash };
        let programmer = flash.command();
        if self.dry_run {
            let building = flow.commands().into_iter().filter(|_| earlier.is_none());
            let lines = building
                .chain([programmer])
                .map(|command| command_line(&command))
                .collect::<Result<Vec<_>>>()?;
            if earlier.is_none() {
                out.note(format_args!(
                    "the build comes first, and runs in {} on the design and pins written there",
                    self.build.out.display()
                ));
            }
            return Ok(Report::new(
                lines.join("\n") + "\n",
                lines.join("\n"),
                json!({ "commands": lines }),
            ));
        }
        programmer.0.find()?;
        let mut report = report(&board, &earlier.map_or_else(|| build(&flow, out), Ok)?);
        out.tell(command_line(&programmer)?);
        let driver = flash.run(&bitstream.with_extension("flash.log"), self.port.timeout)?;
        let (facts, keys) = identity(&driver);
        report.text +=
            &Facts::default().with("Flashed", "the design answers").and(facts).to_string();
        report.add_keys(json!({ "design": keys }));
        Ok(report)
    }
}
