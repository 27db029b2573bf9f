//! The gates inside the Hamming cores, and their check against the model.

use std::collections::BTreeMap;

use linklab_model::hamming::{Hamming, Layout};
use linklab_model::{BitString, Code, Result};

use crate::Effort;
use crate::netlist::{Net, Netlist, sliced, unsliced, wrong_network};
use crate::xor::Linear;

/// Data to codeword.
pub(super) fn encoder(layout: &Layout, odd: bool, effort: Effort) -> Netlist {
    let mut netlist = Netlist::new(&[layout.data]);
    let data = netlist.input(0);
    // A data bit reaches the overall parity once itself and once through each of its check bits.
    let column = |position: usize| {
        position
            | usize::from(layout.secded && position.count_ones().is_multiple_of(2)) << layout.checks
    };
    let terms = data
        .iter()
        .zip(layout.data_positions())
        .map(|(&net, position)| (net, column(position) as u128));
    let map = Linear::new(layout.checks + 1, terms);
    let checks = map.optimise(map.least_depth(), effort.into()).build(&mut netlist);
    let mut code =
        vec![checks[layout.checks] ^ (odd && layout.checks.is_multiple_of(2)); layout.length()];
    (0..layout.checks).for_each(|check| code[(1 << check) - 1] = checks[check] ^ odd);
    layout.data_positions().zip(data).for_each(|(position, net)| code[position - 1] = net);
    netlist.finish(vec![code])
}

/// Received word to syndrome and overall parity failure.
pub(super) fn syndrome(layout: &Layout, odd: bool, effort: Effort) -> Netlist {
    let mut netlist = Netlist::new(&[layout.length()]);
    let column =
        |position| (position % (layout.last() + 1)) | usize::from(layout.secded) << layout.checks;
    let map = Linear::new(
        layout.checks + 1,
        netlist.input(0).into_iter().zip((1..).map(|p| column(p) as u128)),
    );
    let mut checks = map.optimise(map.least_depth(), effort.into()).build(&mut netlist);
    checks.iter_mut().for_each(|net| *net = *net ^ odd);
    let overall = checks.split_off(layout.checks);
    netlist.finish(vec![checks, overall])
}

/// Received word and syndrome to corrected data, and whether the syndrome points past the word.
///
/// Each data bit is one LUT: the bit, and a match for each of three fields of the syndrome. The
/// matches are shared, and the split into fields is the one that needs fewest of them.
pub(super) fn repair(layout: &Layout) -> Netlist {
    let splits = (0..=layout.checks)
        .flat_map(|high| (0..=high).map(move |low| [0, low, high, layout.checks]));
    let candidates = splits.map(|bounds| repair_with_fields(layout, bounds));
    candidates.min_by_key(Netlist::nodes).expect("a syndrome has at least one split")
}

fn repair_with_fields(layout: &Layout, bounds: [usize; 4]) -> Netlist {
    let mut netlist = Netlist::new(&[layout.length(), layout.checks]);
    let (code, syndrome) = (netlist.input(0), netlist.input(1));
    let mut matches = BTreeMap::new();
    let mut data = Vec::new();
    for position in layout.data_positions() {
        // A 0 need not be matched if a 1 in its place, with any lower bits, points past the word.
        let matters =
            |bit: &usize| position >> bit & 1 == 1 || (position >> bit | 1) << bit <= layout.last();
        let mut conditions = Vec::new();
        for field in bounds.windows(2) {
            let wanted: Vec<(usize, bool)> = (field[0]..field[1])
                .filter(matters)
                .map(|bit| (bit, position >> bit & 1 == 1))
                .collect();
            let literals: Vec<Net> =
                wanted.iter().map(|&(bit, high)| syndrome[bit] ^ !high).collect();
            if !wanted.is_empty() {
                conditions.push(*matches.entry(wanted).or_insert_with(|| netlist.and(&literals)));
            }
        }
        data.push(netlist.flip(code[position - 1], &conditions));
    }
    // The comparison is left open to synthesis, which merges it with the flags.
    netlist.keeping = false;
    let mut beyond = Net::LOW;
    for (bit, &net) in syndrome.iter().enumerate() {
        beyond = if layout.last() >> bit & 1 == 1 {
            netlist.and(&[net, beyond])
        } else {
            netlist.or(net, beyond)
        };
    }
    netlist.finish(vec![data, vec![beyond]])
}

/// The encoder and the syndrome are affine, so zero and each single 1 settle them. The repair
/// is then tried with every single error.
pub(super) fn verify(
    code: &Hamming,
    layout: &Layout,
    [encoder, syndrome, repair]: [&Netlist; 3],
) -> Result<()> {
    let around = |word: BitString| -> Result<Vec<BitString>> {
        (1..=word.len())
            .map(|position| code.flip(&word, &[position]))
            .chain([Ok(word.clone())])
            .collect()
    };
    for cases in around(BitString::zeros(layout.data))?.chunks(64) {
        let outputs = encoder.apply(&[sliced(cases, layout.data, |word, i| word[i])]);
        for (case, data) in cases.iter().enumerate() {
            wrong_network(unsliced(&outputs[0], case) != code.encode(data)?, "Hamming encoder")?;
        }
    }
    let clean = code.encode(&BitString::zeros(layout.data))?;
    for cases in around(clean.clone())?.chunks(64) {
        let words = sliced(cases, layout.length(), |word, i| word[i]);
        let checks = syndrome.apply(std::slice::from_ref(&words));
        let repaired = repair.apply(&[words, checks[0].clone()]);
        for (case, word) in cases.iter().enumerate() {
            let model = code.decode(word)?;
            let wrong = unsliced(&checks[0], case).reversed() != model.syndrome
                || layout.secded && unsliced(&checks[1], case)[0] != (*word != clean)
                || Some(unsliced(&repaired[0], case)) != model.data;
            wrong_network(wrong, "Hamming decoder")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn networks_match_the_model_on_both_sides_of_each_new_check_bit() -> Result<()> {
        for width in [1, 2, 4, 5, 11, 12, 26, 27, 57, 58, 120, 121, 247, 248, 502, 503, 512] {
            for (secded, odd) in [(false, false), (false, true), (true, false), (true, true)] {
                let code = Hamming::default().with_secded(secded).with_odd(odd);
                let (layout, effort) = (code.layout(width)?, Effort::new((width < 64).into())?);
                let [encoder, syndrome] =
                    [encoder, syndrome].map(|make| make(&layout, odd, effort));
                verify(&code, &layout, [&encoder, &syndrome, &repair(&layout)])?;
            }
        }
        Ok(())
    }
}
