use std::time::Duration;

use linklab_model::analysis::{Analyse, Analysis, Budget, Chance, CrcFacts, Reach};
use linklab_model::crc::{Algorithm, Crc};
use linklab_model::grid::Grid;
use linklab_model::hamming::Hamming;
use linklab_model::parity::Parity;
use linklab_model::poly::Poly;
use linklab_model::{BitString, Code, Outcome, Status};
use proptest::prelude::*;

use crate::{any_crc, bits};

fn ample() -> Budget<'static> {
    Budget::new(Duration::from_secs(3600), &|_| {})
}

fn named(name: &str) -> Crc {
    Algorithm::find(name).unwrap().algorithm.crc
}

fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(b.abs())
}

fn counts(analysis: &Analysis) -> Vec<(usize, u64)> {
    analysis.weights.iter().map(|(weight, count)| (*weight, count.try_into().unwrap())).collect()
}

/// Tries every error pattern on the real decoder.
fn check_by_brute_force(
    code: &(impl Code + Analyse),
    data_bits: usize,
    ber: f64,
) -> Result<(), TestCaseError> {
    let (analysis, sent) =
        (code.analyse(data_bits, true, &ample())?, code.encode(&BitString::zeros(data_bits))?);
    let (n, mut missed, mut miscorrected) = (sent.len(), vec![0; sent.len() + 1], 0.0);
    let chance = |weight: usize| ber.powi(weight as i32) * (1.0 - ber).powi((n - weight) as i32);
    for error in (1..1 << n).map(|value| BitString::from_value(value, n)) {
        match code.decode(&(&sent ^ &error))?.status() {
            Status::Clean => missed[error.weight()] += 1,
            Status::Corrected if error.weight() > 1 => miscorrected += chance(error.weight()),
            _ => {}
        }
    }
    let distance = missed.iter().position(|&count| count > 0).unwrap();
    prop_assert_eq!(analysis.distance, distance);
    prop_assert_eq!(
        counts(&analysis),
        missed.iter().copied().enumerate().skip(distance).take(4).collect::<Vec<_>>()
    );
    let example = analysis.example.as_ref().unwrap();
    prop_assert_eq!(
        (example.len(), code.decode(&code.flip(&sent, example)?)?.status()),
        (distance, Status::Clean)
    );
    let (odds, undetected) =
        (analysis.odds(ber)?, (0..=n).map(|weight| missed[weight] as f64 * chance(weight)).sum());
    prop_assert!(
        matches!(odds.undetected, Chance::Exact(exact) if close(exact, undetected)),
        "{odds:?}, {undetected}"
    );
    prop_assert!(close(odds.miscorrected, miscorrected), "{odds:?}, {miscorrected}");
    Ok(())
}

/// The weight of every multiple of `generator` that fits `data_bits`, with its own length.
fn multiples(generator: u128, data_bits: usize) -> impl Iterator<Item = (usize, usize)> {
    (1..1u128 << data_bits).scan(0, move |word, step: u128| {
        *word ^= generator << step.trailing_zeros();
        Some((word.count_ones() as usize, step.ilog2() as usize + 1))
    })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn small_codes_match_brute_force(
        crc in any_crc(6),
        data_bits in 1..8usize,
        secded: bool,
        rows in 1..4usize,
        ber in prop_oneof![Just(1e-9), 0.0..1.0],
    ) {
        check_by_brute_force(&crc, data_bits, ber)?;
        check_by_brute_force(&Parity::default(), data_bits, ber)?;
        check_by_brute_force(&Hamming::default().with_secded(secded), data_bits, ber)?;
        check_by_brute_force(&Grid::new(2, secded)?, 2 * rows, ber)?;
    }

    #[test]
    fn the_profile_matches_brute_force(crc in any_crc(40)) {
        const LONGEST: usize = 16;
        // Only the longest search, for distance 4, can be cut short, and it gets far beyond LONGEST.
        let profile = CrcFacts::of(&crc).profile(&Budget::new(Duration::from_millis(20), &|_| {}));
        let mut least = [usize::MAX; LONGEST + 1];
        multiples(crc.generator().value(), LONGEST).for_each(|(weight, bits)| least[bits] = least[bits].min(weight));
        for data_bits in 1..=LONGEST {
            let kept = profile.iter().filter(|reach| matches!(reach, Reach::Exactly(bits) | Reach::AtLeast(bits) if *bits >= data_bits as u128));
            prop_assert_eq!(kept.count() + 2, least[..=data_bits].iter().copied().min().unwrap().max(2));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(6))]

    /// Both sizes are past what is listed whole, so this holds the search and the bounds to account.
    #[test]
    fn the_search_for_wide_generators_matches_brute_force(taps in prop::collection::vec(1..26usize, 1..7)) {
        let crc = Crc::from_generator(&Poly::from_powers(taps.into_iter().chain([0, 26])))?;
        let (analysis, mut missed) = (crc.analyse(25, false, &ample())?, [0; 52]);
        multiples(crc.generator().value(), 25).for_each(|(weight, _)| missed[weight] += 1);
        prop_assert_eq!(Some(analysis.distance), missed.iter().position(|&count| count > 0));
        prop_assert!(!analysis.weights.is_empty() && counts(&analysis).iter().all(|&(weight, count)| missed[weight] == count));
        let exact: f64 = (0..52).map(|weight| missed[weight as usize] as f64 * 0.02f64.powi(weight) * 0.98f64.powi(51 - weight)).sum();
        prop_assert!(matches!(analysis.odds(0.02)?.undetected, Chance::Between(low, high) if low <= exact && exact <= high));
        prop_assert!(matches!(crc.analyse(25, true, &ample())?.odds(0.02)?.undetected, Chance::Exact(chance) if close(chance, exact)));
    }
}

/// The figures are Philip Koopman's.
#[test]
fn crc_32_has_its_published_profile_and_count_of_four_bit_errors() {
    let published = [4_294_967_263, 91_607, 2974, 268, 171, 91, 57, 34, 21, 12, 10, 10, 10];
    assert_eq!(CrcFacts::of(&named("CRC-32")).profile(&ample()), published.map(Reach::Exactly));
    let analysis = named("CRC-32").analyse(12_112, false, &ample()).unwrap();
    assert_eq!((analysis.distance, counts(&analysis)[0]), (4, (4, 223_059)));
}

#[test]
fn a_search_with_no_time_says_only_what_it_has_established() {
    let (crc, no_time) = (named("CRC-64/XZ"), Budget::new(Duration::ZERO, &|_| {}));
    assert!(matches!(CrcFacts::of(&crc).profile(&no_time)[2], Reach::AtLeast(_)));
    let analysis = crc.analyse(100_000, true, &no_time).unwrap();
    assert!(analysis.example.is_none() && analysis.weights.is_empty());
    assert!(
        matches!(analysis.odds(1e-6).unwrap().undetected, Chance::Between(0.0, high) if high > 0.0)
    );
}

#[test]
fn parity_on_32_bits_misses_less_than_the_slides_round_to() {
    let odds = Parity::default().analyse(31, true, &ample()).unwrap().odds(0.001).unwrap();
    assert!(
        matches!(odds.undetected, Chance::Exact(chance) if format!("{chance:.4e}") == "4.8137e-4")
    );
}

#[test]
fn x_plus_1_divides_the_ccitt_generator_and_not_that_of_crc_32() {
    let has_factor = |name| {
        CrcFacts::of(&named(name)).factors.iter().any(|factor| factor.poly == Poly::from_value(3))
    };
    assert_eq!((has_factor("CRC-32"), has_factor("XMODEM")), (false, true));
    assert!(
        !CrcFacts::of(&named("CRC-32")).catches_odd && CrcFacts::of(&named("XMODEM")).catches_odd
    );
}

#[test]
fn a_factor_x_plus_1_catches_odd_counts_and_not_every_double_error() {
    let crc = Crc::new(2, 0b01).unwrap();
    let is_missed = |error: &BitString| crc.decode(error).unwrap().status == Status::Clean;
    assert!(CrcFacts::of(&crc).catches_odd && is_missed(&bits("0010100")));
    assert!(
        (0..512)
            .map(|error| BitString::from_value(error, 9))
            .all(|error| error.weight() % 2 == 0 || !is_missed(&error))
    );
}

#[test]
fn the_share_of_bursts_that_is_missed_is_as_the_slides_print_it() {
    let (crc, z) = (named("CRC-8"), 8);
    assert_eq!(CrcFacts::of(&crc).burst, z);
    for length in 2..=z + 5 {
        let bursts = (0..1 << (length - 2))
            .map(|inner: u128| BitString::from_value(1 << (length - 1) | inner << 1 | 1, 16));
        let missed =
            bursts.filter(|burst| crc.decode(burst).unwrap().status == Status::Clean).count();
        let share = [0.0, 0.5f64.powi(z as i32 - 1), 0.5f64.powi(z as i32)]
            [length.saturating_sub(z).min(2)];
        assert_eq!(missed as f64 / f64::from(1 << (length - 2)), share, "bursts of {length}");
    }
}

#[test]
fn hamming_takes_the_least_r_with_m_plus_r_plus_1_at_most_2_to_the_r() {
    let checks =
        [1, 2, 4, 5, 11, 12, 26, 27, 57, 58].map(|m| Hamming::default().layout(m).unwrap().checks);
    assert_eq!(checks, [2, 3, 3, 4, 4, 5, 5, 6, 6, 7]);
}
