//! DATA, and the bits to flip on its way.

use std::path::PathBuf;

use anyhow::Result;
use linklab_model::notation::{Data, MAX_DATA_BITS, Spelling, polynomial};

use crate::files;
use crate::output::refusal;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("source").required(true))]
pub struct DataArgs {
    /// Bits (1100), a number ("(52)10"), hex (0x2AF), or - for bytes on standard input
    #[arg(group = "source")]
    data: Vec<String>,
    /// The data as bytes in hex, such as "01 03 0a"
    #[arg(long, group = "source", num_args = 1.., value_name = "BYTES")]
    hex: Option<Vec<String>>,
    /// The data as the bytes of this text
    #[arg(long, group = "source", allow_hyphen_values = true)]
    text: Option<String>,
    /// The data as the bytes of this file, or - for standard input
    #[arg(long, group = "source")]
    file: Option<PathBuf>,
    /// Pad the data with zeros on the left to this many bits
    #[arg(long, value_name = "N")]
    bits: Option<usize>,
    /// Invert these positions on the way to the receiver, counted from 1
    #[arg(long, value_delimiter = ',', value_name = "3,5", value_parser = position)]
    pub flip: Vec<usize>,
}

fn position(typed: &str) -> Result<usize, String> {
    typed
        .trim()
        .parse()
        .map_err(|_| "write positions from 1, with commas between them: 3,5".to_string())
}

/// Whether an option stands between the words of DATA, which are then likely to be that option's.
pub fn is_scattered(matches: &clap::ArgMatches) -> bool {
    let has_data = matches.try_contains_id("data").unwrap_or(false);
    let places: Vec<usize> =
        has_data.then(|| matches.indices_of("data")).flatten().into_iter().flatten().collect();
    places.windows(2).any(|pair| pair[1] != pair[0] + 1)
}

/// A probability, also with a decimal comma.
pub fn rate(typed: &str) -> Result<f64, String> {
    typed
        .trim()
        .replace(',', ".")
        .parse()
        .map_err(|_| "write a probability as 0.001 or 1e-3".to_string())
}

impl DataArgs {
    /// The file that the data is read from, if any.
    pub fn file(&self) -> Option<PathBuf> {
        self.file.clone().or_else(|| (self.data == ["-"]).then(|| "-".into()))
    }

    pub fn read(&self) -> Result<Data> {
        let typed = self.data.join(" ");
        if typed.contains(['+', '^']) {
            let help = match polynomial(&typed) {
                Ok(poly) => {
                    format!("write its coefficients, with any leading zeros: {}", poly.to_bits())
                }
                Err(_) => {
                    "put a polynomial that has spaces in quotes: --poly \"x^3 + x + 1\"".to_string()
                }
            };
            return Err(refusal(format!("{} is not data", linklab_model::quoted(&typed)), help));
        }
        if self
            .data
            .iter()
            .filter(|word| {
                Data::parse(word).is_ok_and(|data| matches!(data.spelling, Spelling::Number(_)))
            })
            .count()
            > 1
        {
            return Err(refusal(
                "the data is several numbers, which do not say how wide each is",
                "write each one in bits: 1100 1010",
            ));
        }
        let data = match (self.file(), &self.hex, &self.text) {
            (Some(path), ..) => Data::from_bytes(&files::read_start(&path, MAX_DATA_BITS / 8)?),
            (_, Some(hex), _) => Data::from_hex(&hex.join(" ")),
            (_, _, Some(text)) => Data::from_bytes(text.as_bytes()),
            _ => Data::parse(&typed),
        };
        Ok(widened(data?, self.bits)?)
    }
}

pub fn widened(data: Data, bits: Option<usize>) -> linklab_model::Result<Data> {
    match bits {
        Some(bits) => data.widened(bits),
        None => Ok(data),
    }
}
