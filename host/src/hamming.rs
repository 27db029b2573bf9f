//! The board's Hamming(12,8) and SECDED(13,8) pairs.

use linklab_model::hamming::Hamming;
use linklab_model::wire::{Command, Op};
use linklab_model::{BitString, Decoded, Status};

use crate::{Driver, Error, OnBoard, Result};

impl Driver {
    /// Sends each byte through the encoder, inverts the bits of its error pattern, and decodes
    /// it. Returns each codeword and outcome. All words are as `code` writes them.
    pub(crate) fn through_hamming(
        &mut self,
        code: &Hamming,
        cases: &[(BitString, BitString)],
    ) -> Result<Vec<(BitString, Decoded)>> {
        let op = if code.secded { Op::Secded } else { Op::Hamming };
        let number = |word: &BitString| code.oriented(word).reversed().value() as u32;
        let word = |value: u16, width| {
            code.oriented(&BitString::from_value(value.into(), width).reversed())
        };
        let commands: Vec<Command> = cases
            .iter()
            .map(|(data, errors)| Command::new(op, number(errors) << 8 | number(data)))
            .collect();
        let answer = |&[high, low, data, flags]: &[u8; 4]| {
            let status = Status::from_flags(flags & 0x10 != 0, flags & 0x20 != 0);
            let decoded =
                Decoded::new(status, BitString::from_value(flags.into(), 4), word(data.into(), 8));
            (word(u16::from_be_bytes([high, low]), 12 + usize::from(code.secded)), decoded)
        };
        Ok(self.ask(&commands)?.as_chunks().0.iter().map(answer).collect())
    }
}

impl OnBoard for Hamming {
    fn check_data(&self, bits: usize) -> Result<()> {
        match (bits, self.odd) {
            (8, false) => Ok(()),
            (8, true) => Err(Error::unsupported("the board's Hamming cores use even parity")),
            _ => Err(Error::unsupported(format!(
                "the board's Hamming cores take 8 data bits, not {bits}"
            ))),
        }
    }

    fn check_codeword(&self, bits: usize) -> Result<()> {
        self.check_data(self.layout_of_codeword(bits)?.data)
    }

    fn encode_on(&self, board: &mut Driver, data: &BitString) -> Result<BitString> {
        self.check_data(data.len())?;
        Ok(board.through_hamming(self, &[(data.clone(), BitString::default())])?.remove(0).0)
    }

    /// The codeword of zero is zero, so with `word` as the error the decoder gets `word` itself.
    fn decode_on(&self, board: &mut Driver, word: &BitString) -> Result<Decoded> {
        self.check_codeword(word.len())?;
        Ok(board.through_hamming(self, &[(BitString::zeros(8), word.clone())])?.remove(0).1)
    }
}
