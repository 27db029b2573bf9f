//! `analyze`.

use std::time::Duration;

use anyhow::Result;
use linklab_lab::{Working, analysis};
use linklab_model::analysis::{
    self as model, Analyse, Budget, Chance, CrcFacts, Reach, checked_ber,
};
use linklab_model::crc::Crc;
use linklab_model::grid::Grid;
use linklab_model::hamming::Hamming;
use linklab_model::notation::generator_flags;
use linklab_model::parity::Parity;
use serde_json::{Map, Value, json};

use super::poly::factor_keys;
use crate::args::examples;
use crate::data::rate;
use crate::engine::seconds;
use crate::generator::GeneratorArgs;
use crate::output::{Output, Report};
use crate::progress::Progress;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Factors, period, guarantees and distance profile of a generator
    #[command(after_help = examples!(
        "analyze crc --poly 1011",
        "analyze crc --algo CRC-16/XMODEM --length 1024 --ber 1e-6",
    ))]
    Crc {
        /// Data bits in a frame
        #[arg(long, value_name = "K")]
        length: Option<usize>,
        /// The bit error rate
        #[arg(long, value_name = "P", requires = "length", allow_negative_numbers = true, value_parser = rate)]
        ber: Option<f64>,
        /// Stop searching after this long, and say what is established
        #[arg(long, value_name = "SECONDS", default_value = "20", value_parser = seconds)]
        budget: Duration,
        #[command(flatten)]
        generator: GeneratorArgs,
    },
    /// A parity bit, or two-dimensional parity
    #[command(after_help = examples!(
        "analyze parity --length 31 --ber 0.001",
        "analyze parity --length 20 --columns 5",
    ))]
    Parity {
        #[command(flatten)]
        frame: Frame,
        /// Two-dimensional parity, with this many data bits in a row
        #[arg(long, value_name = "N")]
        columns: Option<usize>,
    },
    /// A Hamming code, with its chance of miscorrecting
    #[command(after_help = examples!("analyze hamming --length 64 --secded --ber 1e-4"))]
    Hamming {
        #[command(flatten)]
        frame: Frame,
        /// With an overall parity bit
        #[arg(long)]
        secded: bool,
    },
}

#[derive(clap::Args)]
pub struct Frame {
    /// Data bits in a frame
    #[arg(long, value_name = "K")]
    length: usize,
    /// The bit error rate
    #[arg(long, value_name = "P", allow_negative_numbers = true, value_parser = rate)]
    ber: Option<f64>,
}

impl Frame {
    /// `check` is the command that takes the code's words.
    fn analyse(&self, code: &impl Analyse, check: &str, budget: &Budget) -> Result<Report> {
        self.ber.map(checked_ber).transpose()?;
        let found = code.analyse(self.length, self.ber.is_some(), budget)?;
        let weights = found
            .weights
            .iter()
            .map(|(weight, count)| Ok((weight.to_string(), count.to_string().parse()?)));
        let flip = found
            .example
            .as_ref()
            .map(|positions| positions.iter().map(usize::to_string).collect::<Vec<_>>().join(","));
        let keys = json!({
            "length": found.data_bits, "check_bits": found.length - found.data_bits,
            "overhead": (found.length - found.data_bits) as f64 / found.data_bits as f64,
            "distance": flip.as_ref().map(|_| found.distance), "distance_at_least": found.distance,
            "weights": weights.collect::<Result<Map<String, Value>>>()?, "flip": flip,
        });
        let brief = format!("{}{}", if flip.is_some() { "" } else { "at least " }, found.distance);
        let mut report = Report::new(analysis::at_length(&found, check), brief, keys);
        let Some(ber) = self.ber else { return Ok(report) };
        let odds = found.odds(ber)?;
        let (low, high, exact) = match odds.undetected {
            Chance::Exact(chance) => (chance, chance, true),
            Chance::Between(low, high) => (low, high, false),
        };
        report.text += &format!("\n{}", analysis::odds(&found, ber, &odds));
        report.brief = format!("{}{high:.4e}", if exact { "" } else { "at most " });
        report.add_keys(json!({
            "p_undetected": high, "p_undetected_exact": exact, "p_undetected_at_least": low,
            "p_clean": odds.clean, "p_corrected": odds.corrected, "p_miscorrected": odds.miscorrected,
        }));
        Ok(report)
    }

    /// For a code that needs no search.
    fn report(&self, code: &(impl Analyse + Working), check: &str) -> Result<Report> {
        let report = self.analyse(code, check, &Budget::new(Duration::MAX, &|_| {}))?;
        Ok(Report { text: code.about().to_string() + &report.text, ..report })
    }
}

/// The question about one length is the one that was asked, so it has the first call on the time.
fn of_crc(crc: &Crc, frame: Option<Frame>, time: Duration, out: &Output) -> Result<Report> {
    let progress = Progress::new(out);
    let show = |step: model::Progress| match step {
        model::Progress::Errors { weight, span } => {
            progress.update(None, || format!("searching {weight}-bit errors that span {span} bits"))
        }
        model::Progress::Listing(done) => {
            progress.update(Some(done), || "listing the code or its dual".into())
        }
        _ => {}
    };
    let (budget, facts) = (Budget::new(time, &show), CrcFacts::of(crc));
    let check = format!("crc check {}", generator_flags(crc));
    let at_length =
        frame.map(|frame| frame.analyse(crc, &check, &budget.share(0.8))).transpose()?;
    let profile = facts.profile(&budget);
    let (exact, at_least): (Vec<Option<u128>>, Vec<u128>) = profile
        .iter()
        .map(|&reach| match reach {
            Reach::Exactly(bits) => (Some(bits), bits),
            Reach::AtLeast(bits) => (None, bits),
        })
        .unzip();
    let brief: Vec<String> = exact
        .iter()
        .zip(&at_least)
        .map(|(exact, bits)| format!("{bits}{}", if exact.is_some() { "" } else { "+" }))
        .collect();
    let keys = json!({
        "factors": factor_keys(&facts.factors), "has_factor_x_plus_1": facts.catches_odd,
        "period": facts.period, "burst": facts.burst,
        "profile": exact, "profile_at_least": at_least, "profile_complete": !exact.contains(&None),
    });
    let mut report = Report::new(analysis::generator(crc, &facts, &profile), brief.join(","), keys);
    if let Some(more) = at_length {
        (report.text, report.brief) = (format!("{}\n{}", report.text, more.text), more.brief);
        report.add_keys(more.json);
    }
    Ok(report)
}

impl Command {
    pub fn run(self, out: &Output) -> Result<Report> {
        match self {
            Self::Crc { length, ber, budget, generator } => of_crc(
                &generator.crc(out)?,
                length.map(|length| Frame { length, ber }),
                budget,
                out,
            ),
            Self::Parity { frame, columns: None } => {
                frame.report(&Parity::default(), "parity check")
            }
            Self::Parity { frame, columns: Some(columns) } => frame
                .report(&Grid::new(columns, false)?, &format!("parity check --columns {columns}")),
            Self::Hamming { frame, secded } => frame.report(
                &Hamming::default().with_secded(secded),
                if secded { "hamming decode --secded" } else { "hamming decode" },
            ),
        }
    }
}
