//! `channel`.

use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use anyhow::{Context, Result};
use linklab_lab::channel::{self as page, FATES, Trial};
use linklab_model::analysis::{Analyse, Analysis, Budget};
use linklab_model::channel::{Channel, Tally};
use linklab_model::checksum::Checksum;
use linklab_model::crc::{Crc, TableCrc};
use linklab_model::grid::Grid;
use linklab_model::hamming::Hamming;
use linklab_model::notation::poly_generator;
use linklab_model::parity::Parity;
use linklab_model::{Code, quoted};
use serde_json::{Value, json};

use crate::data::rate;
use crate::files;
use crate::generator::named;
use crate::output::{Output, Report, refusal};
use crate::progress::Progress;

const CODES: &str = "the codes are parity, 2d[:COLUMNS], checksum[:WORD], hamming, secded, \
    a name from `linklab crc list`, and a generator such as crc:1011";

#[derive(clap::Args)]
pub struct Args {
    /// parity, 2d, 2d:COLUMNS, checksum, checksum:WORD, hamming, secded, a CRC's name, or crc:1011
    #[arg(required = true, value_name = "CODE")]
    codes: Vec<String>,
    /// Data bits in a frame
    #[arg(long, value_name = "K")]
    length: usize,
    /// One or more bit error rates
    #[arg(long, required = true, num_args = 1.., value_name = "P", value_parser = rates)]
    ber: Vec<Vec<f64>>,
    /// Errors come in bursts of this many bits, at the same mean rate
    #[arg(long, value_name = "N", default_value_t = 1)]
    burst: usize,
    /// Frames for each code and rate
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    frames: u64,
    /// The same seed gives the same counts, on any number of cores
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Draw the rates against the bit error rate, as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Write the numbers as CSV, to a file or to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-")]
    csv: Option<PathBuf>,
}

/// One rate, even with a decimal comma; else a list with commas.
fn rates(typed: &str) -> Result<Vec<f64>, String> {
    rate(typed).map(|one| vec![one]).or_else(|_| typed.split(',').map(rate).collect())
}

type Sender = Box<dyn Fn(&Channel, &(dyn Fn(u64) + Sync)) -> linklab_model::Result<Tally>>;

/// A code that is ready for the line.
struct Entrant {
    name: String,
    frame_bits: usize,
    analysis: Option<Analysis>,
    send: Sender,
}

impl Entrant {
    fn new(
        name: String,
        code: impl Code + Sync + 'static,
        exact: Option<&dyn Analyse>,
        channel: &Channel,
    ) -> Result<Self> {
        let frame_bits = channel.frame_bits(&code)?;
        // With no time to search, only a code that can be listed whole has exact figures.
        let budget = Budget::new(Duration::ZERO, &|_| {});
        let analysis = exact
            .filter(|_| channel.burst == 1)
            .and_then(|code| code.analyse(channel.data_bits, false, &budget).ok());
        Ok(Self {
            name,
            frame_bits,
            analysis,
            send: Box::new(move |channel, sent| channel.run(&code, sent)),
        })
    }

    fn of(
        name: String,
        code: impl Code + Analyse + Copy + Sync + 'static,
        channel: &Channel,
    ) -> Result<Self> {
        Self::new(name, code, Some(&code), channel)
    }

    fn parse(typed: &str, channel: &Channel, out: &Output) -> Result<Self> {
        let (lower, bits) = (typed.trim().to_lowercase(), channel.data_bits);
        let (kind, parameter) =
            lower.split_once(':').map_or((lower.as_str(), None), |(kind, rest)| (kind, Some(rest)));
        let size = |default: usize| {
            parameter
                .map_or(Ok(default), str::parse)
                .map_err(|_| refusal("what follows the colon is not a count of bits", CODES))
        };
        match (kind, parameter) {
            ("parity", None) => Self::of(lower, Parity::default(), channel),
            ("hamming" | "secded", None) => {
                Self::of(kind.into(), Hamming::default().with_secded(kind == "secded"), channel)
            }
            ("2d" | "2-d" | "grid" | "parity2d" | "parity-2d" | "parity", _) => {
                let squarest = (1..=bits.isqrt().min(1 << 20))
                    .rev()
                    .find(|columns| bits.is_multiple_of(*columns));
                let columns = size(squarest.unwrap_or(1))?;
                Self::of(format!("2d:{columns}"), Grid::new(columns, false)?, channel)
            }
            ("checksum", _) => Self::new(
                format!("checksum:{}", size(16)?),
                Checksum::new(size(16)?)?,
                None,
                channel,
            ),
            _ => {
                let crc = crc_of(parameter.filter(|_| kind == "crc").unwrap_or(&lower), out)?;
                let name = linklab_model::crc::Algorithm::of(&crc)
                    .map_or(format!("crc:{}", crc.generator().to_bits()), |known| {
                        known.name.clone()
                    });
                Self::new(name, TableCrc::new(&crc), Some(&crc), channel)
            }
        }
    }
}

fn crc_of(typed: &str, out: &Output) -> Result<Crc> {
    let (generator, width) =
        typed.split_once(':').map_or((typed, None), |(hex, width)| (hex, width.parse().ok()));
    if typed.contains('+') || typed.starts_with(['0', '1']) {
        return Ok(poly_generator(generator, width)?);
    }
    named(typed, out).map_err(|error| {
        if typed.starts_with("crc") { error } else { refusal("it is not a code", CODES) }
    })
}

fn keys(trial: &Trial) -> Value {
    let [retransmit, correct] = trial.throughput();
    let Channel { data_bits, ber, burst, frames, seed, .. } = trial.channel;
    let mut keys = json!({
        "code": trial.code, "ber": ber, "burst": burst, "length": data_bits,
        "frame_bits": trial.frame_bits, "frames": frames, "seed": seed,
        "throughput_retransmit": retransmit, "throughput_correct": correct,
    });
    for (fate, rate) in FATES.into_iter().zip(trial.rates()) {
        keys[fate] = json!({
            "count": rate.count,
            "rate": rate.rate,
            "low": rate.interval.0,
            "high": rate.interval.1,
            "exact": rate.exact,
        });
    }
    keys
}

impl Args {
    pub fn run(self, out: &Output) -> Result<Report> {
        files::check_distinct([&self.plot, &self.csv])?;
        let channel = |&ber: &f64| {
            let mut channel = Channel::new(self.length, linklab_model::analysis::checked_ber(ber)?);
            (channel.burst, channel.frames, channel.seed) = (self.burst, self.frames, self.seed);
            Ok(channel)
        };
        let channels = self.ber.iter().flatten().map(channel).collect::<Result<Vec<_>>>()?;
        let entrant = |typed: &String| {
            Entrant::parse(typed, &channels[0], out).with_context(|| quoted(typed))
        };
        let entrants = self.codes.iter().map(entrant).collect::<Result<Vec<_>>>()?;

        let (progress, done, total) = (
            Progress::new(out),
            AtomicU64::new(0),
            (entrants.len() * channels.len()) as f64 * self.frames as f64,
        );
        let sent = |frames| {
            progress.update(Some(done.fetch_add(frames, Ordering::Relaxed) as f64 / total), || {
                "sending frames".into()
            })
        };
        let mut trials = Vec::new();
        for (channel, entrant) in channels
            .iter()
            .flat_map(|channel| entrants.iter().map(move |entrant| (channel, entrant)))
        {
            let exact = channel.chances(entrant.frame_bits, entrant.analysis.as_ref())?;
            trials.push(Trial::new(
                &entrant.name,
                entrant.frame_bits,
                *channel,
                (entrant.send)(channel, &sent)?,
                exact,
            ));
        }
        drop(progress);

        let numbers = page::numbers(&trials);
        self.plot.iter().try_for_each(|path| files::save(path, &page::plot(&trials)?, out))?;
        self.csv.iter().try_for_each(|path| files::save(path, &numbers, out))?;
        if [&self.plot, &self.csv].into_iter().flatten().any(|path| files::is_standard(path)) {
            return Ok(Report::default());
        }
        Ok(Report::new(
            page::text(&trials),
            numbers.trim_end(),
            json!({ "results": trials.iter().map(keys).collect::<Value>() }),
        ))
    }
}
