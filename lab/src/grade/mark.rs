//! Marking one answer, however it is written.

use std::sync::LazyLock;

use linklab_model::notation::{Data, Spelling, hex_value, plain, polynomial};
use linklab_model::poly::Poly;
use linklab_model::{BitOrder, BitString, Status};
use regex_lite::Regex;

use super::key::{Answer, Bits, Key};
use crate::cells::pattern;

const ACCEPT: &str = "accept|accepted|ok|yes|true|valid|accetta|accettato|accettata|si|sì|vero";
const CLEAN: &str = "clean|no error|no errors|nessun errore";
const CORRECTED: &str = "corrected|corretto";
const REJECT: &str = "reject|rejected|no|false|invalid|error|uncorrectable|rifiuta|rifiutato|rifiutata|\
                      scarta|errore|falso|non correggibile|incorreggibile";

const SCIENTIFIC: &str =
    "a spreadsheet turned it into a rounded number; type it again with 0b in front";
const NO_ZEROS: &str = "its leading zeros are missing, as when a spreadsheet takes bits for a number; \
                        type it again with 0b in front";
const ROUNDED: &str =
    "a spreadsheet may have kept only 15 digits of it; type it again with 0b in front";
const ILLEGIBLE: &str = "it cannot be read as this kind of answer, so look at it yourself";

/// What students write before a value.
static LABEL: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?x) \b (?: remainder | resto | quotient | quoziente | crc | checksum | codeword
                     | data | dati | distance | distanza ) \b \s* [:=]?
             | \b [dqr] (?: \(x\) )? \s* [:=]",
    )
});

/// What became of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// Right.
    Right,
    /// Wrong, with the slip if one explains it.
    Wrong(Option<&'static str>),
    /// Not answered.
    Blank,
    /// A spreadsheet seems to have changed the answer, in this way.
    Mangled(&'static str),
    /// The row or its exercise cannot be read, for this reason.
    Unreadable(String),
}

impl Mark {
    /// `None` if the row does not count either way.
    pub fn is_correct(&self) -> Option<bool> {
        matches!(self, Self::Right | Self::Wrong(_) | Self::Blank).then_some(*self == Self::Right)
    }

    /// One word for it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong(_) => "wrong",
            Self::Blank => "blank",
            Self::Mangled(_) => "mangled",
            Self::Unreadable(_) => "unreadable",
        }
    }

    /// The slip, or the reason why the row does not count.
    pub fn note(&self) -> Option<&str> {
        match self {
            Self::Wrong(slip) => *slip,
            Self::Mangled(why) => Some(why),
            Self::Unreadable(why) => Some(why),
            Self::Right | Self::Blank => None,
        }
    }
}

impl Key {
    /// Marks `given`. `kept_as_text` says that its sheet has shown that it does not round numbers.
    pub fn mark(&self, given: &str, kept_as_text: bool) -> Mark {
        let given = plain(given).to_lowercase();
        let given = given.trim().trim_end_matches(['.', '!']);
        if ["", "0b", "-", "?"].contains(&given) {
            return Mark::Blank;
        }
        let values = LABEL.replace_all(given, ";");
        let values = values.trim_start_matches([';', ' ']);
        let is_right = match &self.answer {
            Answer::Bits(right) => {
                return self.mark_bits(values, given.contains("(x)"), right, kept_as_text);
            }
            Answer::Verdict(status, _) => means(given, *status),
            Answer::Number(number) => {
                values.replace(',', ".").parse().ok().map(|given: f64| given == *number as f64)
            }
            Answer::Factors(right) => factors_in(values, right.len()).map(|given| given == *right),
            Answer::Polynomials(right) if right.len() == 1 => {
                polynomial(values).ok().map(|given| given == right[0])
            }
            Answer::Polynomials(right) => {
                let parts = values.split([',', ';']).filter(|part| !part.trim().is_empty());
                parts
                    .map(polynomial)
                    .collect::<Result<Vec<_>, _>>()
                    .ok()
                    .map(|given| given == *right)
            }
        };
        match is_right {
            Some(true) => Mark::Right,
            _ if is_scientific(given) => Mark::Mangled(SCIENTIFIC),
            _ => self.wrong(&readings(values, BitOrder::HighFirst), is_right.is_some()),
        }
    }

    fn mark_bits(
        &self,
        given: &str,
        is_polynomial: bool,
        right: &Bits,
        kept_as_text: bool,
    ) -> Mark {
        let rights =
            || std::iter::once(&right.whole).chain(right.check.as_ref().map(|check| &check.bits));
        let (readings, number) = (readings(given, right.order), as_number(given, is_polynomial));
        let is_value = |value| {
            !is_bare_bits(given.trim_start_matches("0b")) && hex_value("", given) == Ok(value)
        };
        let digits = spreadsheet_digits(given);
        if rights().any(|right| {
            readings.contains(right)
                || number == Some(right.trimmed())
                || digits == right.to_string()
        }) || right
            .check
            .as_ref()
            .is_some_and(|check| check.bits.len() >= 4 && is_value(check.value))
        {
            return Mark::Right;
        }
        if is_scientific(given) {
            return Mark::Mangled(SCIENTIFIC);
        }
        let mangling = rights().find_map(|right| mangling(&digits, right, kept_as_text));
        mangling.map_or_else(|| self.wrong(&readings, number.is_some()), Mark::Mangled)
    }

    fn wrong(&self, readings: &[BitString], is_legible: bool) -> Mark {
        let slip = self.slips.iter().find(|(_, bits)| !bits.is_empty() && readings.contains(bits));
        Mark::Wrong(
            slip.map(|&(slip, _)| slip)
                .or((readings.is_empty() && !is_legible).then_some(ILLEGIBLE)),
        )
    }
}

/// Whether the first clause of `given` says `status`; `None` if it is no verdict at all.
fn means(given: &str, status: Status) -> Option<bool> {
    let clause = given.split([',', ':', ';', '(']).next()?.trim();
    let words = [
        (ACCEPT, status != Status::Rejected),
        (CLEAN, status == Status::Clean),
        (CORRECTED, status == Status::Corrected),
        (REJECT, status == Status::Rejected),
    ];
    words
        .into_iter()
        .find_map(|(words, right)| words.split('|').any(|word| word == clause).then_some(right))
}

fn is_bare_bits(given: &str) -> bool {
    given.bytes().all(|digit| b"01".contains(&digit))
}

/// The bits that an answer may stand for: as typed, or as bytes in hex.
fn readings(given: &str, order: BitOrder) -> Vec<BitString> {
    let as_hex = Data::from_hex(given).ok().filter(|_| !is_bare_bits(given));
    Data::parse(given)
        .ok()
        .into_iter()
        .chain(as_hex)
        .filter_map(|data| data.wire(order).ok())
        .collect()
}

/// The bits of an answer whose notation has no leading zeros: a number or a polynomial.
fn as_number(given: &str, is_polynomial: bool) -> Option<BitString> {
    match Data::parse(given) {
        Ok(Data { bits, spelling: Spelling::Number(_) | Spelling::Nibbles, .. }) => {
            Some(bits.trimmed())
        }
        Ok(Data { bits, .. }) => is_polynomial.then(|| bits.trimmed()),
        Err(_) if given.contains('x') => polynomial(given).ok().map(|poly| poly.to_bits()),
        Err(_) => Data::parse(&format!("({given})10")).ok().map(|number| number.bits),
    }
}

/// The sorted factors of a product such as `(x+1)^2 (x^2+x+1)`, or of a list with commas, up to
/// one more than `most`.
fn factors_in(given: &str, most: usize) -> Option<Vec<Poly>> {
    let mut factors = Vec::new();
    let parts = given.split(['(', ',', ';']).map(|part| part.trim_matches([' ', '*', '·']));
    for part in parts.filter(|part| !part.is_empty()) {
        let (factor, power) = part.split_once(')').unwrap_or((part, ""));
        let times: usize =
            if power.is_empty() { 1 } else { power.trim_matches([' ', '^']).parse().ok()? };
        factors.extend(vec![polynomial(factor).ok()?; times.min(most + 1 - factors.len())]);
    }
    factors.sort();
    Some(factors)
}

/// Such as `1.1e+11`, or `1,1e+11` with a decimal comma.
fn is_scientific(given: &str) -> bool {
    given.contains('e')
        && given.contains(['+', '.', ','])
        && given.replace(',', ".").parse::<f64>().is_ok()
}

/// `given` without a spreadsheet's zero decimals and thousands separators.
fn spreadsheet_digits(given: &str) -> String {
    let whole =
        [".00", ",00", ".0", ",0"].into_iter().find_map(|decimals| given.strip_suffix(decimals));
    whole.unwrap_or(given).replace(['.', ',', '\''], "")
}

/// How a spreadsheet that took `right` for a number would have made `digits` of it.
fn mangling(digits: &str, right: &BitString, kept_as_text: bool) -> Option<&'static str> {
    const PRECISION: usize = 15;
    let number = right.trimmed().to_string();
    if digits == number {
        return Some(NO_ZEROS);
    }
    let rounded = number.get(..PRECISION)?.to_string() + &"0".repeat(number.len() - PRECISION);
    (!kept_as_text && digits == rounded).then_some(ROUNDED)
}
