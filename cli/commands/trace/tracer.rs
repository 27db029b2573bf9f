//! Clocking a divider on any engine, all at once or a key at a time.

use std::io::{BufRead, IsTerminal, Read, stdin};

use anyhow::Result;
use linklab_hdl::divider::DividerCore;
use linklab_lab::trace::ClockTable;
use linklab_model::Difference;
use linklab_model::divider::Run;
use linklab_sim::DividerRig;

use crate::engine::Engine;
use crate::output::{Output, print};

/// One run of a divider on one engine.
pub struct Tracer<'a> {
    engine: &'a mut Engine,
    run: &'a Run,
    rig: DividerRig,
    model: Vec<u128>,
    pub registers: Vec<u128>,
}

impl<'a> Tracer<'a> {
    pub fn start(engine: &'a mut Engine, run: &'a Run) -> Result<Self> {
        let mut rig = DividerRig::new(&run.divider, DividerCore::new(&run.divider));
        let first = match engine {
            Engine::Model => run.preload,
            Engine::Sim(bench) => rig.start(bench, run)?,
            Engine::Board { driver, .. } => driver.start_divider(run)?,
        };
        Ok(Self { engine, run, rig, model: run.registers(), registers: vec![first] })
    }

    pub fn run_to(&mut self, clock: usize) -> Result<()> {
        let done = self.registers.len() - 1;
        let inputs = &self.run.inputs[done..clock];
        match self.engine {
            Engine::Model => self.registers.extend(&self.model[done + 1..=clock]),
            Engine::Sim(bench) => {
                self.registers.extend(inputs.iter().map(|&input| self.rig.clock(bench, input)))
            }
            Engine::Board { driver, difference, .. } => {
                self.registers.extend(driver.clock_divider(inputs)?);
                let differs = |clock| {
                    Difference::of_registers(clock, self.registers[clock], self.model[clock])
                };
                *difference = difference.take().or_else(|| (done..=clock).find_map(differs));
            }
        }
        Ok(())
    }

    /// Prints a row for each Enter. When the input ends, the rest follow at once.
    pub fn step_through(&mut self, out: &Output) -> Result<()> {
        let show = |text: &str| if out.is_text() { print(text) } else { Ok(()) };
        show(&ClockTable::new(self.run, &self.registers).header())?;
        let mut waiting = true;
        for clock in 0..=self.run.inputs.len() {
            self.run_to(clock)?;
            let row = ClockTable::new(self.run, &self.registers).row(clock);
            waiting &= clock < self.run.inputs.len();
            // On a terminal, the echo of Enter ends the row.
            let echoed = waiting && stdin().is_terminal() && std::io::stdout().is_terminal();
            show(if echoed { row.trim_end() } else { &row })?;
            if waiting {
                let mut line = Vec::new();
                stdin().lock().take(1024).read_until(b'\n', &mut line)?;
                waiting = !line.is_empty() && !line.trim_ascii().eq_ignore_ascii_case(b"q");
                show(if echoed && line.is_empty() { "\n" } else { "" })?;
            }
        }
        Ok(())
    }
}
