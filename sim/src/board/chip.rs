//! What can stand behind the pins: the rust-hdl top level, or another simulator.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use linklab_constraints::Board;
use linklab_hdl::lab::{LabOptions, LabTop};
use rust_hdl_core::prelude::Block;

use crate::bench::settle;

/// The output pins after a clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outputs {
    /// The line to the host.
    pub tx: bool,
    /// The LED pins, LED 0 lowest.
    pub leds: u8,
}

/// A simulation of the lab design.
pub trait Chip {
    /// Runs one clock for each level of `rx`.
    fn run(&mut self, rx: &[bool]) -> io::Result<Vec<Outputs>>;
}

/// The top level that is simulated, exported and built for `board`.
pub fn lab_design(board: &Board) -> linklab_model::Result<LabTop> {
    let mut options = LabOptions::new(board.clock_hz);
    options.clock_divider = board.clock_divider;
    options.leds = board.pins.leds.len();
    options.leds_active_low = board.leds_active_low;
    options.board_number = board.number;
    LabTop::new(&options)
}

impl Chip for LabTop {
    /// One pass carries a rising edge to every register, so the clock can fall while the logic
    /// settles. That saves a pass in every clock.
    fn run(&mut self, rx: &[bool]) -> io::Result<Vec<Outputs>> {
        let clock = |&level: &bool| {
            (self.rx.next, self.clk.next) = (level, false);
            settle(self);
            let outputs = Outputs { tx: self.tx.val(), leds: self.led.val().value() as u8 };
            self.clk.next = true;
            self.update_all();
            outputs
        };
        Ok(rx.iter().map(clock).collect())
    }
}

/// A simulator in a child process, which ends with it.
///
/// It reads a line with a 0 or a 1 for each clock, and answers with a line of three hex digits
/// for each: `tx`, then the LEDs. Both benches drive a module `pins(clk, rx, tx, led[7:0])`.
pub struct ExternalChip {
    child: Child,
    lines: Receiver<String>,
}

impl ExternalChip {
    /// The top module, `bench`, for Icarus Verilog.
    pub const ICARUS_BENCH: &str = include_str!("bench.v");
    /// The main program for Verilator.
    pub const VERILATOR_BENCH: &str = include_str!("bench.cpp");

    /// Starts a simulator that was built around one of the benches.
    pub fn spawn(command: &mut Command) -> io::Result<Self> {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let stdout = BufReader::new(child.stdout.take().ok_or(io::ErrorKind::BrokenPipe)?);
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            stdout.lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Ok(Self { child, lines })
    }
}

impl Chip for ExternalChip {
    fn run(&mut self, rx: &[bool]) -> io::Result<Vec<Outputs>> {
        let request: Vec<u8> =
            rx.iter().map(|&level| b'0' + u8::from(level)).chain(*b"\n").collect();
        self.child.stdin.as_mut().ok_or(io::ErrorKind::BrokenPipe)?.write_all(&request)?;
        let line = self.lines.recv_timeout(Duration::from_secs(120));
        let line = line.map_err(|_| io::Error::other("the simulator stopped answering"))?;
        if line.len() != 3 * rx.len() {
            return Err(io::Error::other(format!("the simulator said {line:?}")));
        }
        // An unknown level counts as a dark LED or an idle line.
        let digit = |byte: u8| char::from(byte).to_digit(16).unwrap_or(0) as u8;
        let outputs = |&[tx, high, low]: &[u8; 3]| Outputs {
            tx: tx != b'0',
            leds: digit(high) << 4 | digit(low),
        };
        Ok(line.as_bytes().as_chunks().0.iter().map(outputs).collect())
    }
}

impl Drop for ExternalChip {
    fn drop(&mut self) {
        // Either fails only if the child has already gone.
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
