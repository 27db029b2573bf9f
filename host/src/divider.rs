//! The board's programmable divider.

use linklab_model::divider::{Divider, Form, Run};
use linklab_model::low_mask;
use linklab_model::wire::{Command, MAX_DEGREE, Op};

use crate::driver::{Changes, big_endian};
use crate::{Driver, Error, Result};

impl Driver {
    /// Refuses a generator that the board's divider cannot take. Needs no board.
    pub fn check_divider(divider: &Divider) -> Result<()> {
        match divider.crc.width() {
            ..=MAX_DEGREE => Ok(()),
            degree => Err(Error::unsupported(format!(
                "the generator has degree {degree}, and the board's divider goes up to {MAX_DEGREE}"
            ))),
        }
    }

    /// Loads the generator, form and preload of `run`, and returns the register at clock 0.
    pub fn start_divider(&mut self, run: &Run) -> Result<u128> {
        Self::check_divider(&run.divider)?;
        let Divider { crc, form, .. } = run.divider;
        self.degree = crc.width();
        let read = self.ask(&[
            Command::new(Op::Taps, crc.poly() as u32),
            Command::new(
                Op::Shape,
                (self.degree as u32 - 1) | u32::from(form == Form::Direct) << 5,
            ),
            Command::new(Op::Load, run.preload as u32),
            Command::new(Op::Read, 0),
        ])?;
        self.register = big_endian(&read);
        Ok(self.cells(self.register))
    }

    /// Clocks `inputs` in, and returns the register after each. Bit i is Reg i.
    pub fn clock_divider(&mut self, inputs: &[bool]) -> Result<Vec<u128>> {
        let results = self.shift(Op::Trace, inputs)?;
        Ok(results
            .chunks(self.degree.div_ceil(8))
            .map(|bytes| self.cells(big_endian(bytes)))
            .collect())
    }

    /// Clocks `inputs` in, and returns only the last register.
    pub(crate) fn feed_divider(&mut self, inputs: &[bool]) -> Result<u128> {
        self.shift(Op::Feed, inputs)?;
        Ok(self.cells(self.register))
    }

    fn shift(&mut self, op: Op, inputs: &[bool]) -> Result<Vec<u8>> {
        let commands: Vec<Command> = Command::for_bits(op, inputs).collect();
        let (results, register) = self.run(&commands, Changes::Register, Some(self.register))?;
        self.register = register;
        Ok(results)
    }

    /// The flip-flops above the degree hold bits that were shifted out.
    fn cells(&self, register: u32) -> u128 {
        u128::from(register) & low_mask(self.degree)
    }
}
