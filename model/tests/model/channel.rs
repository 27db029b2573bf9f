use std::time::Duration;

use linklab_model::Code;
use linklab_model::analysis::{Analyse, Budget};
use linklab_model::channel::{Channel, Tally, interval};
use linklab_model::crc::{Crc, TableCrc};
use linklab_model::grid::Grid;
use linklab_model::hamming::Hamming;
use linklab_model::parity::Parity;

/// Whether each count's interval holds the exact chance at `claimed`, when the line has `ber`.
fn agrees(code: &(impl Code + Sync), model: &impl Analyse, ber: f64, claimed: f64) -> bool {
    let analysis = model.analyse(32, true, &Budget::new(Duration::MAX, &|_| {})).unwrap();
    let exact = Channel::new(32, claimed).chances(analysis.length, Some(&analysis)).unwrap();
    let channel = Channel::new(32, ber);
    channel.run(code, &|_| {}).unwrap().counts().into_iter().zip(exact).all(|(count, exact)| {
        let (low, high) = interval(count, channel.frames);
        (low..=high).contains(&exact.unwrap())
    })
}

#[test]
fn the_counts_fall_within_their_intervals_of_the_exact_figures() {
    let (crc, grid) = (Crc::new(4, 0b0011).unwrap(), Grid::new(4, false).unwrap());
    for ber in [0.002, 0.02, 0.1] {
        assert!(agrees(&Parity::default(), &Parity::default(), ber, ber), "parity at {ber}");
        assert!(agrees(&TableCrc::new(&crc), &crc, ber, ber), "CRC at {ber}");
        assert!(agrees(&grid, &grid, ber, ber), "grid at {ber}");
        for code in [false, true].map(|secded| Hamming::default().with_secded(secded)) {
            assert!(agrees(&code, &code, ber, ber), "{code:?} at {ber}");
        }
    }
    assert!(!agrees(&grid, &grid, 0.02, 0.023));
}

#[test]
fn a_seed_gives_the_same_counts_on_any_number_of_cores() {
    let on = |threads, seed| -> Tally {
        let mut channel = Channel::new(64, 0.01);
        channel.seed = seed;
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| channel.run(&Hamming::default(), &|_| {})).unwrap()
    };
    assert_eq!(on(1, 7), on(5, 7));
    assert_ne!(on(1, 7), on(1, 8));
}

#[test]
fn a_burst_no_longer_than_the_degree_is_caught_and_one_bit_longer_is_not_always() {
    let undetected = |burst| {
        let mut channel = Channel::new(200, 2e-4);
        channel.burst = burst;
        let tally = channel.run(&Crc::new(4, 0b0011).unwrap(), &|_| {}).unwrap();
        assert!(tally.detected > 50);
        tally.undetected
    };
    assert!(undetected(4) == 0 && undetected(5) > 0);
}
