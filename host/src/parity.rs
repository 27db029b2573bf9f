//! The board's parity core.

use linklab_model::parity::Parity;
use linklab_model::wire::{Command, Op};
use linklab_model::{BitString, Decoded};

use crate::driver::Changes;
use crate::{Driver, OnBoard, Result};

/// The core makes even parity; a leading 1 turns that into odd.
fn bit(code: &Parity, board: &mut Driver, bits: &[bool]) -> Result<bool> {
    let commands: Vec<Command> = Command::for_bits(Op::Count, &[code.odd])
        .chain(Command::for_bits(Op::Count, bits))
        .collect();
    Ok(board.run(&commands, Changes::Parity, None)?.1 & 1 == 1)
}

impl OnBoard for Parity {
    fn check_data(&self, _: usize) -> Result<()> {
        Ok(())
    }

    fn encode_on(&self, board: &mut Driver, data: &BitString) -> Result<BitString> {
        Ok(self.attach(data, bit(self, board, data)?))
    }

    fn decode_on(&self, board: &mut Driver, word: &BitString) -> Result<Decoded> {
        Ok(self.verdict(word, bit(self, board, word)?)?)
    }
}
