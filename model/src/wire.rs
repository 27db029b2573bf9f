//! The serial protocol between a host and the lab design. `docs/protocol.md` specifies it.

use crate::BitOrder;
use crate::framing::{FLAG, Framing};

/// The line's bit rate.
pub const BAUD: u32 = 1_000_000;
/// The version that [`Op::Info`] reports.
pub const VERSION: u8 = 1;
/// The first two bytes of the answer to [`Op::Info`].
pub const MAGIC: [u8; 2] = *b"LL";
/// The most content bytes in a request or a reply.
pub const MAX_CONTENT: usize = 511;
/// Bytes of a reply that are not results: sequence number, request length and status.
pub const REPLY_OVERHEAD: usize = 3;
/// Set in the first byte of a reply, clear in that of a request.
pub const REPLY_BIT: u8 = 0x80;
/// The highest degree that the board's divider takes.
pub const MAX_DEGREE: usize = 32;
/// Both directions are PPP frames with no control byte escaped.
pub const FRAMING: Framing = Framing::Ppp { accm: 0 };

/// An operation. Its number is the top five bits of the opcode byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Op {
    /// Returns its operand.
    Echo = 1,
    /// Returns [`MAGIC`], [`VERSION`] and the board's number.
    Info = 2,
    /// Sets the generator, without its top bit.
    Taps = 3,
    /// Sets the degree less one (bits 4 to 0) and the direct form (bit 5).
    Shape = 4,
    /// Loads the divider's register.
    Load = 5,
    /// Returns the divider's register.
    Read = 6,
    /// Clocks up to eight bits into the divider and returns the register after each.
    Trace = 7,
    /// Clocks up to eight bits into the divider.
    Feed = 8,
    /// Sends a byte through Hamming(12,8) with the given errors.
    Hamming = 9,
    /// Sends a byte through SECDED(13,8) with the given errors.
    Secded = 10,
    /// Clears the checksum and the parity.
    Clear = 11,
    /// Adds a 32-bit word to the checksum.
    Add = 12,
    /// Returns the checksum.
    Checksum = 13,
    /// Clocks up to eight bits into the parity core.
    Count = 14,
    /// Returns the even parity bit in bit 0.
    Parity = 15,
}

/// An operation with its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Command {
    /// What to do.
    pub op: Op,
    /// With what; 0 if the operation takes nothing.
    pub operand: u32,
}

impl Command {
    /// `op` on `operand`.
    pub fn new(op: Op, operand: u32) -> Self {
        Self { op, operand }
    }

    /// [`Op::Trace`], [`Op::Feed`] or [`Op::Count`] commands for `bits`, eight at a time.
    pub fn for_bits(op: Op, bits: &[bool]) -> impl Iterator<Item = Self> {
        bits.chunks(8).map(move |bits| {
            Self::new(op, (8 - bits.len() as u32) << 8 | crate::bits::value_of(bits) as u32)
        })
    }

    /// The opcode byte, then the operand's bytes from its highest that is not zero.
    pub fn bytes(&self) -> Vec<u8> {
        let operand = &self.operand.to_be_bytes()[self.operand.leading_zeros() as usize / 8..];
        [&[(self.op as u8) << 3 | operand.len() as u8], operand].concat()
    }

    /// How many bytes come back while the divider has this degree.
    pub fn result_len(&self, degree: usize) -> usize {
        match self.op {
            Op::Echo | Op::Info | Op::Hamming | Op::Secded | Op::Checksum => 4,
            Op::Read => degree.div_ceil(8),
            Op::Trace => degree.div_ceil(8) * (8 - (self.operand as usize >> 8 & 7)),
            Op::Parity => 1,
            _ => 0,
        }
    }
}

/// The bytes on the line for one frame.
pub fn frame(content: &[u8]) -> Vec<u8> {
    FRAMING.send(content).into_iter().map(|(byte, _)| byte).collect()
}

/// Collects bytes from the line into frames.
#[derive(Clone, Debug, Default)]
pub struct Deframer {
    pending: Vec<u8>,
}

/// What a closing flag completes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Arrival {
    /// A frame with a good FCS, and its content.
    Good(Vec<u8>),
    /// Anything else between two flags.
    Damaged,
}

impl Deframer {
    /// Takes one byte. Memory stays bounded whatever arrives.
    pub fn push(&mut self, byte: u8) -> Option<Arrival> {
        if byte == FLAG || self.pending.len() < 4 * MAX_CONTENT {
            self.pending.push(byte);
        }
        if byte != FLAG {
            return None;
        }
        let frame = FRAMING.receive(&std::mem::take(&mut self.pending)).0.pop()?;
        let content = frame.content.to_bytes(BitOrder::HighFirst).filter(|_| frame.fault.is_none());
        Some(content.map_or(Arrival::Damaged, Arrival::Good))
    }
}
