//! The small CRC core. Its state is the finished value, so the output costs nothing.

use linklab_model::crc::Crc;
use linklab_model::{Error, Result};

use super::operand::{
    Inputs, equals, finished, lane_of, mirrored_unless, missing_bytes, offset, powers,
};
use super::{CrcOptions, Plan};
use crate::netlist::{Net, Netlist};
use crate::xor::{Budget, Linear, Optimised};

pub(super) fn plan(crc: &Crc, options: &CrcOptions) -> Result<Plan> {
    let (mut prepare, inputs) = Inputs::new(crc, options);
    prepare.keeping = false;
    let enable = inputs.enable(&mut prepare);
    let operand = [&inputs.bits[..], &inputs.lanes, &[inputs.start]].concat();
    let step = step(crc, options, operand.len())?;
    let mut finish = Netlist::new(&[crc.width()]);
    let state = finish.input(0);
    let intact = if options.intact {
        equals(&mut finish, &state, crc.residue() ^ crc.xorout())
    } else {
        Net::LOW
    };
    Ok(Plan {
        prepare: prepare.finish(vec![operand, vec![enable], vec![inputs.rst]]),
        step,
        finish: finish.finish(vec![state, vec![intact]]),
        initial: vec![crc.finish(crc.init())],
        latency: 1,
    })
}

/// The next remainder is (remainder x^W + data x^N) modulo the generator.
fn step(crc: &Crc, options: &CrcOptions, operand_width: usize) -> Result<Netlist> {
    let (n, w) = (crc.width(), options.data_width);
    let mut netlist = Netlist::new(&[operand_width, n]);
    let operand = netlist.input(0);
    let (bits, lanes, start) =
        (&operand[..w], &operand[w..operand_width - 1], operand[operand_width - 1]);
    let remainder = mirrored_unless(!crc.refout(), offset(&netlist.input(1), crc.xorout()));
    let powers = powers(crc, n + w);
    let terms: Vec<(Net, u128)> = if options.start || lanes.len() > 1 {
        let start = if options.start { start } else { Net::LOW };
        let mut dividend = dividend(&mut netlist, crc, &remainder, bits, lanes, start);
        // A short word makes the dividend shorter by its missing bytes, whose bits are zero.
        for (stage, missing) in missing_bytes(&mut netlist, lanes).into_iter().enumerate() {
            let above =
                |power: usize| dividend.get(power + (8 << stage)).copied().unwrap_or(Net::LOW);
            dividend = (0..n + w)
                .map(|power| netlist.mux(missing, above(power), dividend[power]))
                .collect();
        }
        dividend.into_iter().zip(powers).collect()
    } else {
        let state = remainder.into_iter().zip(powers[w..].iter().copied());
        state.chain(bits.iter().copied().zip(powers.iter().rev().copied())).collect()
    };
    let map = Linear::new(n, terms);
    let next = smallest(&map, options)?.build(&mut netlist);
    Ok(netlist.finish(vec![finished(crc, next)]))
}

/// The coefficients of remainder x^W + data x^N, with `start` and the lanes applied.
fn dividend(
    netlist: &mut Netlist,
    crc: &Crc,
    remainder: &[Net],
    bits: &[Net],
    lanes: &[Net],
    start: Net,
) -> Vec<Net> {
    let (n, w) = (remainder.len(), bits.len());
    let coefficient = |power: usize| {
        let bit = (power >= n).then(|| n + w - 1 - power);
        let (data, lane) =
            bit.map_or((Net::LOW, !Net::LOW), |bit| (bits[bit], lane_of(lanes, bit)));
        let Some(cell) = power.checked_sub(w) else { return netlist.and(&[data, lane]) };
        let init = crc.init() >> cell & 1 == 1;
        netlist.products([data, lane], [!start, remainder[cell] ^ init]) ^ init
    };
    (0..n + w).map(coefficient).collect()
}

/// Takes one level more than the least only where that saves enough.
///
/// A second level hides behind the clock enable, so any saving will do. A third shows, but wins on
/// narrow data: it must save three LUTs. A later one costs about a sixth of the clock rate, and a
/// short trial must show that it saves as large a share.
fn smallest<'a>(map: &'a Linear, options: &CrcOptions) -> Result<Optimised<'a>> {
    let (least, budget) = (map.least_depth(), Budget::from(options.effort));
    if let Some(depth) = options.depth {
        Error::within("the depth for this generator and width", depth, least..=16)?;
        return Ok(map.optimise(depth, budget));
    }
    if least <= 2 {
        let [shallow, deep] =
            [least, least + 1].map(|depth| map.optimise(depth, budget.percent(50)));
        let saving = if least == 2 { 3 } else { 1 };
        return Ok(if deep.gates() + saving <= shallow.gates() { deep } else { shallow });
    }
    let [shallow, deep] =
        [least, least + 1].map(|depth| map.optimise(depth, budget.percent(4)).gates());
    Ok(map.optimise(least + u32::from(6 * deep < 5 * shallow), budget.percent(92)))
}
