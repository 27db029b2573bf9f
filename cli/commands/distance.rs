//! `distance`.

use anyhow::Result;
use linklab_lab::distance::working;
use linklab_lab::grade::Key;
use linklab_model::distance::{Distance, MAX_WORDS};
use linklab_model::notation::Data;
use serde_json::json;

use crate::data::widened;
use crate::output::{Output, Report};

#[derive(clap::Args)]
pub struct Args {
    /// Two words, or all the words of a code
    #[arg(required = true, num_args = 2..=MAX_WORDS, value_name = "WORD")]
    words: Vec<String>,
    /// Pad each word with zeros on the left to this many bits
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    bits: Option<u16>,
}

impl Args {
    fn solve(&self, out: &Output) -> Result<(Distance, String)> {
        let word =
            |typed: &String| Ok(widened(Data::parse(typed)?, self.bits.map(usize::from))?.bits);
        let words = self.words.iter().map(word).collect::<Result<Vec<_>>>()?;
        let found = Distance::of(&words)?;
        Ok((found, working(&words, &found, out.detail())))
    }

    pub fn run(self, out: &Output) -> Result<Report> {
        let (found, text) = self.solve(out)?;
        Ok(Report::new(
            text,
            found.distance,
            json!({ "distance": found.distance, "detects": found.detects(), "corrects": found.corrects() }),
        ))
    }

    pub fn key(self, out: &Output) -> Result<Key> {
        self.solve(out).map(|(found, text)| Key::number(found.distance, text))
    }
}
