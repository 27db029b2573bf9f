//! What both kinds of CRC core need to know about their ports.

use linklab_model::crc::Crc;

use super::CrcOptions;
use crate::netlist::{Net, Netlist};

/// The inputs of a `prepare` network, with the data and the lanes in the order they are sent.
pub(super) struct Inputs {
    pub rst: Net,
    pub valid: Net,
    pub bits: Vec<Net>,
    /// The constant 0 without the option.
    pub start: Net,
    /// One constant 1 without the option.
    pub lanes: Vec<Net>,
}

impl Inputs {
    pub fn new(crc: &Crc, options: &CrcOptions) -> (Netlist, Self) {
        let netlist = Netlist::new(&[1, 1, options.data_width, 1, options.lanes()]);
        let inputs = Self {
            rst: netlist.input(0)[0],
            valid: netlist.input(1)[0],
            bits: mirrored_unless(crc.refin(), netlist.input(2)),
            start: if options.start { netlist.input(3)[0] } else { Net::LOW },
            lanes: if options.keep {
                mirrored_unless(crc.refin(), netlist.input(4))
            } else {
                vec![!Net::LOW]
            },
        };
        (netlist, inputs)
    }

    /// High when the state must load: on reset, or for a word with at least one byte.
    pub fn enable(&self, netlist: &mut Netlist) -> Net {
        let word = netlist.and(&[self.valid, self.lanes[0]]);
        netlist.or(self.rst, word)
    }
}

pub(super) fn mirrored_unless<T>(keep_order: bool, mut items: Vec<T>) -> Vec<T> {
    if !keep_order {
        items.reverse();
    }
    items
}

/// The lane of each data bit. The first lane counts whenever the word does.
pub(super) fn lane_of(lanes: &[Net], bit: usize) -> Net {
    if lanes.len() == 1 || bit < 8 { !Net::LOW } else { lanes[bit / 8] }
}

/// The count of missing bytes, lowest bit first. The lanes are a thermometer code, so bit j of
/// the count is the XOR of every 2^j-th lane from the end.
pub(super) fn missing_bytes(netlist: &mut Netlist, lanes: &[Net]) -> Vec<Net> {
    let count_bit = |bit: u32| {
        let marks: Vec<Net> = (1..lanes.len())
            .filter(|n| n % (1 << bit) == 0)
            .map(|n| !lanes[lanes.len() - n])
            .collect();
        netlist.xor(&marks)
    };
    (0..lanes.len().next_power_of_two().ilog2()).map(count_bit).collect()
}

/// x^0, x^1, and so on, modulo the generator.
pub(super) fn powers(crc: &Crc, count: usize) -> Vec<u128> {
    std::iter::successors(Some(1), |&power| Some(crc.advance(power, 1))).take(count).collect()
}

/// Each net inverted where `mask` has a 1.
pub(super) fn offset(nets: &[Net], mask: u128) -> Vec<Net> {
    nets.iter().enumerate().map(|(i, &net)| net ^ (mask >> i & 1 == 1)).collect()
}

/// The finished value of a remainder: only wiring and inversions.
pub(super) fn finished(crc: &Crc, remainder: Vec<Net>) -> Vec<Net> {
    offset(&mirrored_unless(!crc.refout(), remainder), crc.xorout())
}

/// High when `nets` spell `value`.
pub(super) fn equals(netlist: &mut Netlist, nets: &[Net], value: u128) -> Net {
    netlist.and(&offset(nets, !value))
}
