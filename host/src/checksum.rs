//! The board's checksum core.

use linklab_model::checksum::Checksum;
use linklab_model::wire::{Command, Op};
use linklab_model::{BitString, Decoded, low_mask};

use crate::driver::Changes;
use crate::{Driver, Error, OnBoard, Result};

/// The core is 32 bits wide. A shorter word is repeated to fill it: each copy then takes the
/// carry of the one below, which equals its own end-around carry.
fn value(code: &Checksum, board: &mut Driver, bits: &[bool]) -> Result<u64> {
    code.check_data(bits.len())?;
    let mask = low_mask(code.word()) as u32;
    let add = |word: u64| Command::new(Op::Add, word as u32 * (u32::MAX / mask));
    let commands: Vec<Command> = code.words(bits).map(add).collect();
    Ok((board.run(&commands, Changes::Checksum, None)?.1 & mask).into())
}

impl OnBoard for Checksum {
    fn check_data(&self, _: usize) -> Result<()> {
        if self.word().is_power_of_two() {
            return Ok(());
        }
        let word = self.word();
        Err(Error::unsupported(format!(
            "the board adds words of 2, 4, 8, 16 or 32 bits, not {word}"
        )))
    }

    fn encode_on(&self, board: &mut Driver, data: &BitString) -> Result<BitString> {
        Ok(self.attach(data, value(self, board, data)?))
    }

    fn decode_on(&self, board: &mut Driver, word: &BitString) -> Result<Decoded> {
        Ok(self.verdict(word, value(self, board, word)?)?)
    }
}
