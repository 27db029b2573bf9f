//! CRCs in bulk, with no working kept.

use crc_fast::{CrcParams, Digest};

use super::Crc;
use crate::bits::pack;
use crate::poly::Poly;
use crate::{BitString, Code, Decoded, Result};

/// The same [`Code`] as [`Crc`], computed eight bits at a time from a table.
#[derive(Clone, Debug)]
pub struct TableCrc {
    crc: Crc,
    /// The register is kept at the top of 128 bits, so that one table serves every width.
    table: Box<[u128; 256]>,
}

impl TableCrc {
    /// Builds the table.
    pub fn new(crc: &Crc) -> Self {
        let entry = |byte: usize| {
            (0..8).rev().fold(0, |r, bit| crc.shift(r, byte >> bit & 1 == 1)) << (128 - crc.width)
        };
        Self { crc: *crc, table: Box::new(std::array::from_fn(entry)) }
    }

    /// The direct register after `bytes`, each sent high bit first.
    fn feed(&self, register: u128, bytes: impl Iterator<Item = u8>) -> u128 {
        let step = |r: u128, byte: u8| r << 8 ^ self.table[usize::from((r >> 120) as u8 ^ byte)];
        bytes.fold(register << (128 - self.crc.width), step) >> (128 - self.crc.width)
    }

    /// The finished value of a message in wire order.
    pub fn value(&self, data: &[bool]) -> u128 {
        let (bytes, rest) = data.as_chunks::<8>();
        let register = self.feed(self.crc.init, bytes.iter().map(pack));
        self.crc.finish(rest.iter().fold(register, |register, &bit| self.crc.shift(register, bit)))
    }
}

impl Code for TableCrc {
    type Outcome = Decoded;

    fn encode(&self, data: &BitString) -> Result<BitString> {
        Ok(data.joined(&self.crc.check_bits(self.value(data))))
    }

    fn decode(&self, word: &BitString) -> Result<Decoded> {
        self.crc.verdict(word, self.value(self.crc.data_of(word)?))
    }
}

/// A running CRC of bytes. Up to degree 64 it uses the processor's carry-less multiplier.
pub struct CrcStream {
    crc: Crc,
    engine: Engine,
}

enum Engine {
    /// Divides by a multiple of the generator that has degree 64 and, as `crc-fast` needs, a
    /// constant term. Modulo the generator, its register is ours times x^(64 - width).
    Wide(Box<Digest>),
    Table(TableCrc, u128),
}

impl CrcStream {
    /// A stream with no bytes in it yet.
    pub fn new(crc: &Crc) -> Self {
        let engine = match 64usize.checked_sub(crc.width).filter(|_| crc.poly & 1 == 1) {
            Some(spare) => {
                let multiple = &crc.generator() * &Poly::from_value(1 << spare | 1);
                let (poly, init) = (multiple.value() as u64, (crc.init << spare) as u64);
                let init = if crc.refin { init.reverse_bits() } else { init };
                Engine::Wide(Box::new(Digest::new_with_params(CrcParams::new(
                    "", 64, poly, init, crc.refin, 0, 0,
                ))))
            }
            None => Engine::Table(TableCrc::new(crc), crc.init),
        };
        Self { crc: *crc, engine }
    }

    /// Takes the next bytes.
    pub fn update(&mut self, bytes: &[u8]) {
        let sent = |&byte: &u8| if self.crc.refin { byte.reverse_bits() } else { byte };
        match &mut self.engine {
            Engine::Wide(digest) => digest.update(bytes),
            Engine::Table(table, register) => {
                *register = table.feed(*register, bytes.iter().map(sent))
            }
        }
    }

    /// The finished value of the bytes so far.
    pub fn value(&self) -> u128 {
        self.crc.finish(match &self.engine {
            Engine::Wide(digest) => {
                let wide = digest.finalize();
                let wide = if self.crc.refin { wide.reverse_bits() } else { wide };
                let reduced = &Poly::from_value(wide.into()) % &self.crc.generator();
                self.crc.rewind(reduced.value(), 64 - self.crc.width).unwrap_or(0)
            }
            Engine::Table(_, register) => *register,
        })
    }
}
