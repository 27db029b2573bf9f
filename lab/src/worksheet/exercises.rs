//! A random exercise on each topic of the course.

use linklab_model::checksum::Checksum;
use linklab_model::crc::Crc;
use linklab_model::framing::{ESCAPE, FLAG};
use linklab_model::hamming::Hamming;
use linklab_model::poly::Poly;
use linklab_model::{BitString, Code, Result};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::{Detail, text};

const BITS: &str = "bits with 0b in front";

pub(super) struct Exercise {
    /// What follows `linklab` on a command line.
    pub command: String,
    pub question: String,
    /// The form of the answer.
    pub form: &'static str,
}

pub(super) struct Setter(Xoshiro256PlusPlus);

impl Setter {
    /// The choices depend on the seed and the name alone.
    pub fn new(seed: u64, name: &str) -> Self {
        let mix = |state: u64, byte: u8| {
            Xoshiro256PlusPlus::seed_from_u64(state ^ u64::from(byte)).random()
        };
        Self(Xoshiro256PlusPlus::seed_from_u64([0].into_iter().chain(name.bytes()).fold(seed, mix)))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound as u64) as usize
    }

    fn bits(&mut self, count: usize) -> BitString {
        BitString::random(count, &mut self.0)
    }

    /// `count` bits that start with a 1.
    fn number(&mut self, count: usize) -> BitString {
        BitString::from(vec![true]).joined(&self.bits(count - 1))
    }

    fn crc(&mut self) -> Result<Crc> {
        let width = 3 + self.below(2);
        Crc::new(width, self.bits(width).value() | 1)
    }

    /// A codeword of `count` random bits, with one bit wrong `damaged` times in four.
    fn received(&mut self, code: &impl Code, count: usize, damaged: usize) -> Result<BitString> {
        let word = code.encode(&self.number(count))?;
        let position = 1 + self.below(word.len());
        if self.below(4) < damaged { code.flip(&word, &[position]) } else { Ok(word) }
    }

    pub fn exercise(&mut self, topic: usize) -> Result<Exercise> {
        let words = |bits: &BitString, size| {
            bits.chunks(size)
                .map(|word| BitString::from(word).to_string())
                .collect::<Vec<_>>()
                .join(" ")
        };
        let (command, question, form) = match topic {
            0 => {
                let (data, g) = (self.number(8), self.crc()?.generator());
                (
                    format!("crc encode {data} --poly {}", g.to_bits()),
                    format!("Find the CRC of {data} with G(x) = {g}."),
                    BITS,
                )
            }
            1 => {
                let data = self.bits(8);
                (
                    format!("hamming encode {data}"),
                    format!(
                        "Encode {data} with Hamming(12,8): even parity, position 1 on the left."
                    ),
                    BITS,
                )
            }
            2 => {
                let data = words(&self.number(24), 8);
                (
                    format!("checksum encode {data} --word 8"),
                    format!("Find the one's-complement checksum of the 8-bit words {data}."),
                    BITS,
                )
            }
            3 => {
                let (data, odd) = (self.bits(9), self.below(2) == 0);
                let question = format!(
                    "Append an {} parity bit to {data}, and give the codeword.",
                    text::even_or_odd(odd)
                );
                (format!("parity encode {data}{}", if odd { " --odd" } else { "" }), question, BITS)
            }
            4 => {
                let word = self.received(&Hamming::default(), 8, 4)?;
                let question = format!(
                    "The Hamming(12,8) word {word} arrives (even parity, position 1 on the left). \
                     Correct it, and give its data."
                );
                (format!("hamming decode {word}"), question, BITS)
            }
            5 => {
                let data = self
                    .bits(5)
                    .joined(&[true; 6][..5 + self.below(2)])
                    .joined(&self.bits(4))
                    .joined(&[true; 5])
                    .joined(&self.bits(2));
                (
                    format!("frame encode {data} --scheme bits"),
                    format!("Bit-stuff {data} as HDLC does, without flags."),
                    BITS,
                )
            }
            6 => {
                let data = words(&self.bits(12), 4);
                let question = format!(
                    "Add even two-dimensional parity to the rows {data}, and give the whole grid \
                     row by row."
                );
                (format!("parity encode {data} --columns 4"), question, BITS)
            }
            7 => {
                let crc = self.crc()?;
                let (word, g) = (self.received(&crc, 7, 2)?, crc.generator());
                (
                    format!("crc check {word} --poly {}", g.to_bits()),
                    format!("The word {word} arrives, with a CRC by G(x) = {g}. Is it accepted?"),
                    "accept or reject",
                )
            }
            8 => {
                let (a, b) = (Poly::from_bits(&self.number(5)), Poly::from_bits(&self.number(4)));
                (
                    format!("poly mul {} {}", a.to_bits(), b.to_bits()),
                    format!("Multiply {a} by {b}, modulo 2."),
                    "terms such as x^3+x+1",
                )
            }
            9 => {
                let code = [(); 3].map(|()| self.bits(9));
                let question = format!(
                    "Find the distance of the code whose words are {}.",
                    text::listed(&code)
                );
                (format!("distance {} {} {}", code[0], code[1], code[2]), question, "a number")
            }
            10 => {
                let mut bytes = [(); 5].map(|()| self.below(256) as u8);
                (bytes[self.below(2)], bytes[2 + self.below(3)]) =
                    (FLAG, [FLAG, ESCAPE][self.below(2)]);
                let hex = text::hex(&bytes, Detail::Full);
                let question = format!(
                    "Byte-stuff {hex}, with 7D as the escape byte, 7E as the flag byte and no flags added."
                );
                (
                    format!("frame encode 0x{} --scheme escape", hex.replace(' ', "")),
                    question,
                    "bytes in hex with spaces",
                )
            }
            _ => {
                let word = words(&self.received(&Checksum::new(4)?, 12, 2)?, 4);
                let question = format!(
                    "The 4-bit words {word} arrive, the last one a checksum. Are they accepted?"
                );
                (format!("checksum check {word} --word 4"), question, "accept or reject")
            }
        };
        Ok(Exercise { command, question, form })
    }
}
