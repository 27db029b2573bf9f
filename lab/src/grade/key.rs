//! The right answer to one exercise, and the marking of an answer against it.

use linklab_model::notation::{Data, Spelling, hex_value, plain, polynomial};
use linklab_model::poly::Poly;
use linklab_model::{BitOrder, BitString, Outcome, Result, Status};

use crate::{CheckField, Detail, Slip, Working};

const ACCEPT: &[&str] = &[
    "accept",
    "accepted",
    "ok",
    "yes",
    "true",
    "valid",
    "clean",
    "no error",
    "accetta",
    "accettato",
    "accettata",
    "si",
    "sì",
    "vero",
];
const REJECT: &[&str] = &[
    "reject",
    "rejected",
    "no",
    "false",
    "invalid",
    "error",
    "uncorrectable",
    "rifiuta",
    "rifiutato",
    "rifiutata",
    "scarta",
    "errore",
    "falso",
];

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

#[derive(Clone, Debug)]
enum Answer {
    Bits {
        bits: BitString,
        check: Option<CheckField>,
        order: BitOrder,
    },
    /// Any of these words.
    Words(Vec<&'static str>),
    Polynomials(Vec<Poly>),
    /// In any order.
    Factors(Vec<Poly>),
    Number(usize),
}

/// The right answer to one exercise.
#[derive(Clone, Debug)]
pub struct Key {
    answer: Answer,
    slips: Vec<Slip>,
    working: String,
}

impl Key {
    /// The codeword of `data`, or its check bits alone where the code has such a field.
    pub fn encoding<C: Working>(code: &C, data: &BitString) -> Result<Self> {
        let (bits, mut slips) = (code.encode(data)?, code.sender_slips(data));
        let alone = |(slip, word): &Slip| Some((*slip, code.check_field(word)?.bits));
        slips.extend(slips.iter().filter_map(alone).collect::<Vec<_>>());
        let working = format!(
            "{}\n{}",
            code.sender_steps(data, Detail::Brief)?,
            code.sent(&bits, Detail::Brief)
        );
        Ok(Self {
            answer: Answer::Bits { check: code.check_field(&bits), bits, order: code.byte_order() },
            slips,
            working,
        })
    }

    /// The data in `word`, or `uncorrectable`.
    pub fn decoding<C: Working>(code: &C, word: &BitString) -> Result<Self> {
        Self::receiving(code, word, |outcome| match outcome.data() {
            Some(bits) => Answer::Bits { bits, check: None, order: code.byte_order() },
            None => Answer::Words([&["uncorrectable"], REJECT].concat()),
        })
    }

    /// `accept` or `reject`.
    pub fn checking<C: Working>(code: &C, word: &BitString) -> Result<Self> {
        Self::receiving(code, word, |outcome| {
            Answer::Words(match outcome.status() {
                Status::Clean => ACCEPT.to_vec(),
                Status::Corrected => vec!["accept", "accepted", "corrected", "corretto"],
                Status::Rejected => REJECT.to_vec(),
            })
        })
    }

    fn receiving<C: Working>(
        code: &C,
        word: &BitString,
        answer: impl Fn(&C::Outcome) -> Answer,
    ) -> Result<Self> {
        let outcome = code.decode(word)?;
        let working = format!(
            "{}\n{}",
            code.receiver_steps(word, Detail::Brief)?,
            code.received(word, &outcome, Detail::Brief)
        );
        Ok(Self { answer: answer(&outcome), slips: code.receiver_slips(word), working })
    }

    /// Polynomials in this order, such as a quotient and a remainder.
    pub fn polynomials(polynomials: Vec<Poly>, working: String) -> Self {
        Self { answer: Answer::Polynomials(polynomials), slips: Vec::new(), working }
    }

    /// Irreducible factors, each as often as it divides.
    pub fn factors(mut factors: Vec<Poly>, working: String) -> Self {
        factors.sort();
        Self { answer: Answer::Factors(factors), slips: Vec::new(), working }
    }

    /// A count.
    pub fn number(number: usize, working: String) -> Self {
        Self { answer: Answer::Number(number), slips: Vec::new(), working }
    }

    /// The full working.
    pub fn working(&self) -> &str {
        &self.working
    }

    /// The right answer; the whole codeword if `given` is nearer to that in length.
    pub fn expected_like(&self, given: &str) -> String {
        match &self.answer {
            Answer::Bits { bits, check, .. } => {
                let length = Data::parse(given).map_or(0, |given| given.bits.len());
                let alone = check.as_ref().filter(|check| {
                    length.abs_diff(check.bits.len()) <= length.abs_diff(bits.len())
                });
                alone.map_or(bits, |check| &check.bits).to_string()
            }
            Answer::Words(words) => words[0].to_string(),
            Answer::Polynomials(all) => {
                all.iter().map(Poly::to_string).collect::<Vec<_>>().join(", ")
            }
            Answer::Factors(all) => all.iter().map(|factor| format!("({factor})")).collect(),
            Answer::Number(number) => number.to_string(),
        }
    }

    /// The right answer in a form that a spreadsheet leaves alone.
    pub fn expected_for_sheet(&self) -> String {
        format!(
            "{}{}",
            if matches!(self.answer, Answer::Bits { .. }) { "0b" } else { "" },
            self.expected_like("")
        )
    }

    /// Marks `given`. `kept_as_text` says that its sheet has shown that it does not round numbers.
    pub fn mark(&self, given: &str, kept_as_text: bool) -> Mark {
        let given = plain(given).to_lowercase();
        let given = given.trim().trim_end_matches(['.', '!']);
        if ["", "0b", "-", "?"].contains(&given) {
            return Mark::Blank;
        }
        let is_right = match &self.answer {
            Answer::Bits { bits, check, order } => {
                return self.mark_bits(given, bits, check.as_ref(), *order, kept_as_text);
            }
            Answer::Words(words) => words.contains(&given),
            Answer::Number(number) => given.replace(',', ".").parse() == Ok(*number as f64),
            Answer::Factors(right) => factors_in(given, right.len()).as_ref() == Some(right),
            Answer::Polynomials(right) => {
                let parts = given.split([',', ';']).map(|part| polynomial(part).ok());
                polynomial(given).is_ok_and(|one| *right == [one])
                    || parts.eq(right.iter().cloned().map(Some))
            }
        };
        match is_right {
            true => Mark::Right,
            false if is_scientific(given) => Mark::Mangled(SCIENTIFIC),
            false => Mark::Wrong(self.slip(&readings(given, BitOrder::HighFirst))),
        }
    }

    fn mark_bits(
        &self,
        given: &str,
        bits: &BitString,
        check: Option<&CheckField>,
        order: BitOrder,
        kept_as_text: bool,
    ) -> Mark {
        let rights = || std::iter::once(bits).chain(check.map(|check| &check.bits));
        let readings = readings(given, order);
        let is_bits = given.trim_start_matches("0b").bytes().all(|digit| b"01".contains(&digit));
        let as_number = match Data::parse(given) {
            Ok(Data { bits, spelling: Spelling::Number(_) | Spelling::Nibbles, .. }) => {
                Some(bits.trimmed())
            }
            Err(_) if given.contains('x') || given == "1" => {
                polynomial(given).ok().map(|poly| poly.to_bits())
            }
            Err(_) => Data::parse(&format!("({given})10")).ok().map(|number| number.bits),
            Ok(_) => None,
        };
        if rights().any(|right| readings.contains(right) || as_number == Some(right.trimmed()))
            || !is_bits
                && check.is_some_and(|check| {
                    check.bits.len() >= 4 && hex_value("", given) == Ok(check.value)
                })
        {
            return Mark::Right;
        }
        let mangling = rights().find_map(|right| mangling(given, right, kept_as_text));
        mangling.map_or_else(|| Mark::Wrong(self.slip(&readings)), Mark::Mangled)
    }

    fn slip(&self, readings: &[BitString]) -> Option<&'static str> {
        self.slips
            .iter()
            .find(|(_, bits)| !bits.is_empty() && readings.contains(bits))
            .map(|&(slip, _)| slip)
    }
}

/// The bits that an answer may stand for: as typed, or as bytes in hex.
fn readings(given: &str, order: BitOrder) -> Vec<BitString> {
    let is_bare_bits = given.bytes().all(|digit| b"01".contains(&digit));
    let as_hex = Data::from_hex(given).ok().filter(|_| !is_bare_bits);
    Data::parse(given)
        .ok()
        .into_iter()
        .chain(as_hex)
        .filter_map(|data| data.wire(order).ok())
        .collect()
}

/// The sorted factors of a product such as `(x+1)^2 (x^2+x+1)`, or of a list with commas.
/// `None` if there are more than `most`.
fn factors_in(given: &str, most: usize) -> Option<Vec<Poly>> {
    let mut factors = Vec::new();
    let parts = given.split(['(', ',', ';']).map(|part| part.trim_matches([' ', '*', '·']));
    for part in parts.filter(|part| !part.is_empty()) {
        let (factor, power) = part.split_once(')').unwrap_or((part, ""));
        let times: usize =
            if power.is_empty() { 1 } else { power.trim_matches([' ', '^']).parse().ok()? };
        if times > most - factors.len() {
            return None;
        }
        factors.extend(vec![polynomial(factor).ok()?; times]);
    }
    factors.sort();
    Some(factors)
}

const SCIENTIFIC: &str =
    "a spreadsheet turned the answer into a rounded number; type it again with 0b in front";

/// Such as `1.1e+11`, or `1,1e+11` with a decimal comma.
fn is_scientific(given: &str) -> bool {
    given.contains('e')
        && given.contains(['+', '.', ','])
        && given.replace(',', ".").parse::<f64>().is_ok()
}

/// How a spreadsheet that took `right` for a number would have made `given` of it.
fn mangling(given: &str, right: &BitString, kept_as_text: bool) -> Option<&'static str> {
    const PRECISION: usize = 15;
    let number = right.trimmed().to_string();
    let whole = given
        .strip_suffix(".00")
        .or(given.strip_suffix(",00"))
        .or(given.strip_suffix(".0"))
        .unwrap_or(given);
    let digits = whole.replace(['.', ',', '\''], "");
    let rounded = number
        .get(..PRECISION)
        .map(|kept| kept.to_string() + &"0".repeat(number.len() - PRECISION));
    if is_scientific(given) {
        Some(SCIENTIFIC)
    } else if digits == number {
        Some(
            "its leading zeros are missing, as when a spreadsheet takes bits for a number; type it again with 0b in front",
        )
    } else {
        (!kept_as_text && Some(digits) == rounded).then_some(
            "a spreadsheet may have kept only 15 digits of it; type it again with 0b in front",
        )
    }
}
