//! The right answer to one exercise.

use linklab_model::notation::Data;
use linklab_model::poly::Poly;
use linklab_model::{BitOrder, BitString, Outcome, Result, Status};

use crate::{CheckField, Detail, Slip, Working, text};

/// Bits that are right, or their check field alone.
#[derive(Clone, Debug)]
pub(super) struct Bits {
    pub whole: BitString,
    pub check: Option<CheckField>,
    pub order: BitOrder,
    /// Whether the code is taught in bytes.
    in_bytes: bool,
}

impl Bits {
    fn of(code: &impl Working, whole: BitString, check: Option<CheckField>) -> Answer {
        Answer::Bits(Self {
            whole,
            check,
            order: code.byte_order(),
            in_bytes: code.works_on_bytes(),
        })
    }

    fn hex(&self) -> Option<String> {
        self.whole
            .to_bytes(self.order)
            .filter(|_| self.in_bytes)
            .map(|bytes| text::hex(&bytes, Detail::Full))
    }
}

#[derive(Clone, Debug)]
pub(super) enum Answer {
    Bits(Bits),
    /// What the receiver concludes, and the word for it.
    Verdict(Status, &'static str),
    Polynomials(Vec<Poly>),
    /// In any order.
    Factors(Vec<Poly>),
    Number(usize),
}

/// The right answer to one exercise.
#[derive(Clone, Debug)]
pub struct Key {
    pub(super) answer: Answer,
    pub(super) slips: Vec<Slip>,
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
        let check = code.check_field(&bits);
        Ok(Self { answer: Bits::of(code, bits, check), slips, working })
    }

    /// The data in `word`, or `uncorrectable`.
    pub fn decoding<C: Working>(code: &C, word: &BitString) -> Result<Self> {
        Self::receiving(code, word, |outcome| match outcome.data() {
            Some(bits) => Bits::of(code, bits, None),
            None => Answer::Verdict(Status::Rejected, "uncorrectable"),
        })
    }

    /// `accept` or `reject`.
    pub fn checking<C: Working>(code: &C, word: &BitString) -> Result<Self> {
        Self::receiving(code, word, |outcome| match outcome.status() {
            Status::Rejected => Answer::Verdict(Status::Rejected, "reject"),
            status => Answer::Verdict(status, "accept"),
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

    /// The right answer in the form of `given`: bits or bytes, check bits or the whole codeword.
    pub fn expected_like(&self, given: &str) -> String {
        match &self.answer {
            Answer::Bits(right) => {
                let length = Data::parse(given).map_or(0, |given| given.bits.len());
                let nearer = |bits: &&BitString| {
                    length.abs_diff(bits.len()) <= length.abs_diff(right.whole.len())
                };
                let alone = right.check.as_ref().map(|check| &check.bits).filter(nearer);
                let hex = right.hex().filter(|_| length == 0 || given.contains(['x', 'X']));
                hex.unwrap_or_else(|| alone.unwrap_or(&right.whole).to_string())
            }
            Answer::Verdict(_, word) => word.to_string(),
            Answer::Polynomials(all) => {
                all.iter().map(Poly::to_string).collect::<Vec<_>>().join(", ")
            }
            Answer::Factors(all) => all.iter().map(|factor| format!("({factor})")).collect(),
            Answer::Number(number) => number.to_string(),
        }
    }

    /// The right answer in a form that a spreadsheet leaves alone.
    pub fn expected_for_sheet(&self) -> String {
        match &self.answer {
            Answer::Bits(right) => match right.hex() {
                Some(hex) => format!("0x{}", hex.replace(' ', "")),
                None => format!("0b{}", self.expected_like("")),
            },
            _ => self.expected_like(""),
        }
    }
}
