//! The fast CRC core. Its state is in a basis where the loop is one LUT, and the transforms into
//! and out of that basis are pipelined outside the loop.

use linklab_model::crc::Crc;
use linklab_model::low_mask;

use super::basis::{Basis, apply, sparsest};
use super::operand::{Inputs, equals, finished, lane_of, missing_bytes, powers};
use super::{CrcOptions, Plan};
use crate::netlist::{Net, Netlist};
use crate::xor::{Budget, Linear};

/// State bits that share one copy of the enable and reset. A net of more than 15 enables is moved
/// to a global buffer, which is slower than the whole loop; eight fill one logic tile.
const BANK: usize = 8;

/// The shares of the effort for each of the two transforms, and for each stage that `keep` adds.
const TRANSFORM_PERCENT: u64 = 40;
const REWIND_PERCENT: u64 = 5;

pub(super) fn plan(crc: &Crc, options: &CrcOptions) -> Plan {
    let (n, w) = (crc.width(), options.data_width);
    let powers = powers(crc, n + w);
    let (matrix, data_columns) =
        (&powers[w..], powers[n..].iter().rev().copied().collect::<Vec<_>>());
    let basis = sparsest(matrix, &data_columns, chains_to_try(n, w, options.effort.into()));
    let counter = options.lanes().next_power_of_two().ilog2() as usize;
    let banks: Vec<usize> =
        (0..n + counter).step_by(BANK).map(|first| BANK.min(n + counter - first)).collect();
    let initial = basis.coordinates(crc.init());

    let (prepare, before) = prepare(crc, options, &basis, &data_columns, banks.len()).pipelined();
    let (finish, after) = finish(crc, options, &basis, &banks).pipelined();
    let feedback: Vec<u128> =
        basis.vectors.iter().map(|&vector| basis.coordinates(apply(matrix, vector))).collect();
    Plan {
        prepare,
        step: step(&feedback, options.start.then(|| apply(&feedback, initial)), &banks),
        finish,
        initial: (0..banks.len())
            .map(|bank| initial.unbounded_shr((bank * BANK) as u32) & low_mask(BANK))
            .collect(),
        latency: before + 1 + after,
    }
}

/// A chain takes time in proportion to the size of the transforms, and a short CRC has few.
fn chains_to_try(n: usize, w: usize, budget: Budget) -> usize {
    let unit = (20_000_000 / (n * (n + w))).min(1 << n.min(13));
    4 * n + budget.times(unit as u64) as usize
}

/// The network for a matrix, in the fewest levels, as each is a clock of latency.
fn transform(
    netlist: &mut Netlist,
    nets: &[Net],
    columns: impl Iterator<Item = u128>,
    rows: usize,
    budget: Budget,
) -> Vec<Net> {
    let map = Linear::new(rows, nets.iter().copied().zip(columns));
    map.optimise(map.least_depth(), budget).build(netlist)
}

/// The operand is the data in the new basis, the count of missing bytes, and each bank's `start`.
fn prepare(
    crc: &Crc,
    options: &CrcOptions,
    basis: &Basis,
    data_columns: &[u128],
    banks: usize,
) -> Netlist {
    let (mut netlist, inputs) = Inputs::new(crc, options);
    let masked = inputs
        .bits
        .iter()
        .enumerate()
        .map(|(i, &bit)| netlist.and(&[bit, lane_of(&inputs.lanes, i)]));
    let bits: Vec<Net> = masked.collect();
    let columns = data_columns.iter().map(|&column| basis.coordinates(column));
    let budget = Budget::from(options.effort).percent(TRANSFORM_PERCENT);
    let mut operand = transform(&mut netlist, &bits, columns, crc.width(), budget);
    operand.extend(missing_bytes(&mut netlist, &inputs.lanes));
    operand.extend((0..banks).filter(|_| options.start).map(|_| netlist.replica(inputs.start)));
    let enable = inputs.enable(&mut netlist);
    let controls =
        (0..banks).flat_map(|_| [enable, inputs.rst]).map(|net| vec![netlist.replica(net)]);
    let outputs = std::iter::once(operand).chain(controls).collect();
    netlist.finish(outputs)
}

/// Each state bit takes its neighbour, perhaps a tap, its operand bit and perhaps `start`: one LUT.
fn step(feedback: &[u128], restarted: Option<u128>, banks: &[usize]) -> Netlist {
    let width: usize = banks.iter().sum();
    let mut netlist =
        Netlist::new(&[&[width + restarted.map_or(0, |_| banks.len())], banks].concat());
    netlist.keeping = false;
    let operand = netlist.input(0);
    let state: Vec<Net> = (1..=banks.len()).flat_map(|bank| netlist.input(bank)).collect();
    let mut next = operand[..width].to_vec();
    for (row, next) in next.iter_mut().enumerate().take(feedback.len()) {
        let terms = state.iter().zip(feedback).filter(|(_, column)| *column >> row & 1 == 1);
        let mut sum = netlist.xor(&terms.map(|(&net, _)| net).collect::<Vec<_>>());
        if let Some(restarted) = restarted {
            let high = restarted >> row & 1 == 1;
            sum = netlist.and(&[!operand[width + row / BANK], sum ^ high]) ^ high;
        }
        *next = netlist.xor(&[*next, sum]);
    }
    netlist.finish(next.chunks(BANK).map(<[Net]>::to_vec).collect())
}

/// A short word went round the loop padded with zeros, so the remainder is wound back by as many.
fn finish(crc: &Crc, options: &CrcOptions, basis: &Basis, banks: &[usize]) -> Netlist {
    let n = crc.width();
    let mut netlist = Netlist::new(banks);
    let state: Vec<Net> = (0..banks.len()).flat_map(|bank| netlist.input(bank)).collect();
    let (state, missing) = state.split_at(n);
    let [budget, rewind_budget] = [TRANSFORM_PERCENT, REWIND_PERCENT]
        .map(|percent| Budget::from(options.effort).percent(percent));
    let mut remainder = transform(&mut netlist, state, basis.vectors.iter().copied(), n, budget);
    for (stage, &missing) in missing.iter().enumerate() {
        let columns = (0..n).map(|bit| crc.rewind(1 << bit, 8 << stage).unwrap_or(0));
        let rewound = transform(&mut netlist, &remainder, columns, n, rewind_budget);
        remainder = rewound
            .iter()
            .zip(&remainder)
            .map(|(&short, &full)| netlist.mux(missing, short, full))
            .collect();
    }
    let residue = crc.unfinish(crc.residue() ^ crc.xorout());
    let intact = match (options.intact, missing.is_empty()) {
        (false, _) => Net::LOW,
        (true, true) => equals(&mut netlist, state, basis.coordinates(residue)),
        (true, false) => equals(&mut netlist, &remainder, residue),
    };
    netlist.finish(vec![finished(crc, remainder), vec![intact]])
}
