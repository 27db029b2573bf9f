//! The results of a noisy channel, as a table and as numbers.

use linklab_model::channel::{Channel, Tally, interval};

use crate::cells::{csv, guarded};
pub use crate::plot::plot;
use crate::text::{self, chance, say};

/// The names of [`Tally::counts`].
pub const FATES: [&str; 4] = ["clean", "corrected", "detected", "undetected"];

/// One code at one bit error rate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trial {
    /// The code's name.
    pub code: String,
    /// Bits in a codeword.
    pub frame_bits: usize,
    /// The line and the traffic.
    pub channel: Channel,
    /// What became of the frames.
    pub tally: Tally,
    /// The exact chance of each fate, where it is known.
    pub exact: [Option<f64>; 4],
}

/// One fate in one trial.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rate {
    /// How many frames met it.
    pub count: u64,
    /// Their share.
    pub rate: f64,
    /// The confidence interval of the share.
    pub interval: (f64, f64),
    /// Its exact chance, if that is known.
    pub exact: Option<f64>,
}

impl Trial {
    /// A trial with these results.
    pub fn new(
        code: &str,
        frame_bits: usize,
        channel: Channel,
        tally: Tally,
        exact: [Option<f64>; 4],
    ) -> Self {
        Self { code: code.to_string(), frame_bits, channel, tally, exact }
    }

    /// The rates of [`FATES`].
    pub fn rates(&self) -> [Rate; 4] {
        std::array::from_fn(|fate| {
            let (count, frames) = (self.tally.counts()[fate], self.channel.frames);
            Rate {
                count,
                rate: count as f64 / frames as f64,
                interval: interval(count, frames),
                exact: self.exact[fate],
            }
        })
    }

    /// Right data bits delivered for each bit on the line: when every damaged frame is sent
    /// again, and when the receiver repairs what it can.
    pub fn throughput(&self) -> [f64; 2] {
        let [clean, corrected, ..] = self.rates().map(|rate| rate.rate);
        [clean, clean + corrected]
            .map(|share| share * self.channel.data_bits as f64 / self.frame_bits as f64)
    }
}

/// A measured share, to the few digits that it is good for.
fn rough(share: f64) -> String {
    if share > 0.0 && share < 0.01 { format!("{share:.2e}") } else { chance(share) }
}

/// A table for each bit error rate, with the codes one under another.
pub fn text(trials: &[Trial]) -> String {
    let mut page = String::new();
    for group in trials.chunk_by(|a, b| a.channel == b.channel) {
        let Channel { data_bits, ber, burst, frames, seed, .. } = group[0].channel;
        let errors = if burst == 1 {
            "independent errors".to_string()
        } else {
            format!("bursts of {burst}")
        };
        page += &say(format!(
            "Bit error rate {ber:e}: {frames} frames of {data_bits} data bits, {errors}, seed {seed}"
        ));
        let mut rows = Vec::new();
        for trial in group {
            let rates = FATES.iter().zip(trial.rates()).enumerate();
            for (index, (fate, rate)) in
                rates.filter(|(index, (_, rate))| *index != 1 || rate.count > 0)
            {
                let (code, (low, high)) = (
                    if index == 0 { text::printable(&trial.code, 24) } else { String::new() },
                    rate.interval,
                );
                let exact = rate.exact.map_or(String::new(), chance);
                rows.push(vec![
                    code,
                    fate.to_string(),
                    rate.count.to_string(),
                    rough(rate.rate),
                    format!("{} to {}", rough(low), rough(high)),
                    exact,
                ]);
            }
        }
        page += &format!(
            "\n{}\n",
            text::table(&["Code", "Frames", "Count", "Rate", "95% interval", "Exact"], rows, &[2])
        );
        let throughput = |trial: &Trial| {
            let shares = trial.throughput().map(|share| format!("{:.1}%", 100.0 * share));
            [text::printable(&trial.code, 24), trial.frame_bits.to_string()]
                .into_iter()
                .chain(shares)
                .collect()
        };
        page += &(text::table(
            &["Code", "Frame bits", "Retransmitting", "Correcting"],
            group.iter().map(throughput),
            &[1, 2, 3],
        ) + "\n");
    }
    page + &say(
        "The last two columns are the useful throughput, right data bits for each bit on the line: \
         when a damaged frame is sent again, and when it is first repaired if the code can. \
             Undetected includes wrongly corrected.",
    )
}

/// One row for each trial.
pub fn numbers(trials: &[Trial]) -> String {
    let fates = FATES.iter().flat_map(|fate| {
        ["", "_rate", "_low", "_high", "_exact"].map(|part| format!("{fate}{part}"))
    });
    let front =
        ["code", "ber", "burst", "data_bits", "frame_bits", "frames", "seed"].map(String::from);
    let header = front
        .into_iter()
        .chain(fates)
        .chain(["throughput_retransmit", "throughput_correct"].map(String::from));
    let row = |trial: &Trial| {
        let Channel { data_bits, ber, burst, frames, seed, .. } = trial.channel;
        let mut row = vec![guarded(&trial.code), format!("{ber:e}")];
        row.extend(
            [burst as u64, data_bits as u64, trial.frame_bits as u64, frames, seed]
                .map(|number| number.to_string()),
        );
        for Rate { count, rate, interval: (low, high), exact } in trial.rates() {
            row.push(count.to_string());
            row.extend(
                [Some(rate), Some(low), Some(high), exact]
                    .map(|share| share.map_or(String::new(), |share| format!("{share:.6e}"))),
            );
        }
        row.into_iter().chain(trial.throughput().map(|share| format!("{share:.6}"))).collect()
    };
    csv(std::iter::once(header.collect()).chain(trials.iter().map(row)))
}
