//! Bounds on the chance of an undetected error, where only the lowest weights are counted.

use num_traits::ToPrimitive;

use super::{Analysis, Chance, ln_pattern};

/// The counted weights give the lower bound. For each other weight w, two codewords share fewer
/// than w - t positions, where t errors could be corrected; so there are at most
/// C(n, w - t) / C(w, t) of them (Johnson's bound).
pub(super) fn undetected(analysis: &Analysis, even: bool, ber: f64) -> Chance {
    let (n, t) = (analysis.length, (analysis.distance - 1) / 2);
    let mut ln_factorial = vec![0.0; n + 1];
    (1..=n).for_each(|i| ln_factorial[i] = ln_factorial[i - 1] + (i as f64).ln());
    let ln_choose = |n: usize, k: usize| ln_factorial[n] - ln_factorial[k] - ln_factorial[n - k];
    let chance = |weight: usize, ln_count: f64| (ln_count + ln_pattern(n, weight, ber)).exp();

    let counted = analysis
        .weights
        .iter()
        .map(|(weight, count)| chance(*weight, count.to_f64().unwrap_or(0.0).ln()));
    let lower = counted.fold(0.0, |sum, chance| sum + chance);
    let others =
        (analysis.distance + analysis.weights.len()..=n).filter(|weight| !even || weight % 2 == 0);
    let rest: f64 = others
        .map(|w| chance(w, (ln_choose(n, w - t) - ln_choose(w, t)).min(ln_choose(n, w))))
        .sum();
    Chance::Between(lower, (lower + rest).min(1.0))
}
