//! The optimiser: a linear map over GF(2) in the fewest 4-input XORs under a bound on depth.
//!
//! [`greedy`] makes several starting networks and [`anneal`] improves the best. The work is
//! counted in moves, never in seconds, so the result is the same on every machine.

mod anneal;
mod graph;
mod greedy;

use linklab_model::{Error, Result};
use rayon::prelude::*;

use crate::netlist::{Net, Netlist};

/// How long the optimiser searches. Time grows in proportion; 0 skips the annealing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort(u32);

impl Effort {
    /// An effort from 0 to 1000.
    pub fn new(effort: u32) -> Result<Self> {
        Error::within("the effort", effort, 0..=1000).map(Self)
    }

    /// The number it was made from.
    pub fn get(self) -> u32 {
        self.0
    }

    /// A share for one of several lesser networks.
    pub(crate) fn quartered(self) -> Self {
        Self(self.0.div_ceil(4))
    }
}

/// 10: a few seconds for CRC-32 at 64 bits.
impl Default for Effort {
    fn default() -> Self {
        Self(10)
    }
}

/// XOR gates over numbered signals: the inputs first, then each gate in turn.
#[derive(Clone, Debug)]
struct Program {
    inputs: usize,
    gates: Vec<Vec<usize>>,
    /// `None` is the constant 0.
    outputs: Vec<Option<usize>>,
}

/// A linear map with up to 128 outputs: each input net, and the set of outputs that it feeds.
pub(crate) struct Linear {
    nets: Vec<Net>,
    columns: Vec<u128>,
    rows: usize,
    /// The outputs that constant inputs invert.
    offset: u128,
}

impl Linear {
    pub fn new(rows: usize, terms: impl IntoIterator<Item = (Net, u128)>) -> Self {
        let mut map = Self { nets: Vec::new(), columns: Vec::new(), rows, offset: 0 };
        for (net, column) in terms {
            if net == !Net::LOW {
                map.offset ^= column;
            } else if !net.is_constant() && column != 0 {
                map.nets.push(net);
                map.columns.push(column);
            }
        }
        map
    }

    /// The most inputs that one output has.
    pub fn heaviest_row(&self) -> usize {
        (0..self.rows)
            .map(|row| self.columns.iter().filter(|&column| column >> row & 1 == 1).count())
            .max()
            .unwrap_or(0)
    }

    /// The fewest levels of gates that can compute it.
    pub fn least_depth(&self) -> u32 {
        self.heaviest_row().max(1).next_power_of_two().ilog2().div_ceil(2)
    }

    /// The best network found that has at most `depth` levels, or as few as is possible.
    pub fn optimise(&self, depth: u32, effort: Effort) -> Optimised<'_> {
        const STARTS: u64 = 12;
        const CHAINS: usize = 2;
        let depth = depth.max(self.least_depth());
        let mut starts: Vec<Program> = (0..STARTS)
            .into_par_iter()
            .map(|form| greedy::share(&self.columns, self.rows, depth, form))
            .collect();
        starts.sort_by_key(|program| program.gates.len());
        starts.truncate(CHAINS);
        let moves = anneal::moves_for(starts[0].gates.len()) * u64::from(effort.0);
        let annealed = starts
            .par_iter()
            .enumerate()
            .map(|(seed, start)| anneal::improve(start, depth, moves, seed as u64));
        let program =
            annealed.collect::<Vec<_>>().into_iter().min_by_key(|program| program.gates.len());
        Optimised { map: self, program: program.unwrap_or_else(|| starts.remove(0)) }
    }
}

/// A network for a [`Linear`] map.
pub(crate) struct Optimised<'a> {
    map: &'a Linear,
    program: Program,
}

impl Optimised<'_> {
    pub fn gates(&self) -> usize {
        self.program.gates.len()
    }

    /// Adds the gates to `netlist` and returns the outputs.
    pub fn build(&self, netlist: &mut Netlist) -> Vec<Net> {
        let mut nets = self.map.nets.clone();
        for gate in &self.program.gates {
            nets.push(netlist.xor(&gate.iter().map(|&signal| nets[signal]).collect::<Vec<_>>()));
        }
        let outputs = self.program.outputs.iter().enumerate();
        outputs
            .map(|(row, signal)| {
                signal.map_or(Net::LOW, |signal| nets[signal]) ^ (self.map.offset >> row & 1 == 1)
            })
            .collect()
    }
}
