//! Data: bits, numbers in a base, and bytes.

use num_bigint::BigUint;

use super::{plain, unlabelled};
use crate::{BitOrder, BitString, Error, Result, quoted};

/// The longest data: 1 MiB.
pub const MAX_DATA_BITS: usize = 1 << 23;
const MAX_NUMBER_DIGITS: usize = 4096;

/// How data was written, which decides whether a CRC may reflect it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spelling {
    /// Bits in wire order.
    Bits,
    /// A number in the given base.
    Number(u32),
    /// Whole bytes.
    Bytes,
    /// An odd count of hex digits.
    Nibbles,
}

/// Data as it was given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Data {
    /// The bits as written, each byte high bit first.
    pub bits: BitString,
    /// The notation.
    pub spelling: Spelling,
}

impl Data {
    fn new(bits: BitString, spelling: Spelling) -> Result<Self> {
        check_size(bits.len())?;
        Ok(Self { bits, spelling })
    }

    /// Reads `1100`, `0b1100`, `1 1 0 0`, `(0, 1)`, `(52)10`, `2AF₁₆` or `0x2AF`.
    pub fn parse(typed: &str) -> Result<Self> {
        let text = plain(&mark_subscript(typed)).to_lowercase();
        let text = unlabelled(&text);
        if let Some((digits, base)) = split_base(text) {
            return number(typed, &squeeze(digits), base);
        }
        let text =
            text.trim_start_matches(['(', '[', '{']).trim_end_matches([')', ']', '}']).trim();
        if text.starts_with("0x") {
            let digits = squeeze(text).replace("0x", "");
            if squeeze(text).matches("0x").count() > 1
                || digits.len().is_multiple_of(2) && !digits.is_empty()
            {
                return Self::from_hex(text);
            }
            return Self::new(nibbles(typed, &digits)?, Spelling::Nibbles);
        }
        let digits = squeeze(text.strip_prefix("0b").unwrap_or(text));
        match digits.parse() {
            Ok(bits) if !digits.is_empty() => Self::new(bits, Spelling::Bits),
            _ => Err(unreadable(typed, &digits)),
        }
    }

    /// Reads bytes in hex, with or without spaces, colons, commas, dashes and `0x`.
    pub fn from_hex(typed: &str) -> Result<Self> {
        let text = plain(typed).to_lowercase().replace("\\x", " 0x");
        let groups: Vec<&str> = text
            .split(|c| is_separator(c) || ":-[](){}\"'".contains(c))
            .filter(|g| !g.is_empty())
            .collect();
        let mut bits = BitString::default();
        for group in &groups {
            let digits = group.replace("0x", "");
            let group_bits = nibbles(typed, &digits)?;
            if digits.len() == 1 && groups.len() > 1 {
                bits.extend([false; 4]);
            } else if digits.len() % 2 == 1 {
                return Err(Error::ambiguous(
                    format!(
                        "{} has an odd count of hex digits, so it is not whole bytes",
                        quoted(group)
                    ),
                    "write two digits a byte, adding the missing 0 where it belongs",
                ));
            }
            bits.extend(group_bits.iter().copied());
        }
        Self::new(bits, Spelling::Bytes)
    }

    /// Takes bytes as they are.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        check_size(bytes.len() * 8)?;
        Self::new(BitString::from_bytes(bytes, BitOrder::HighFirst), Spelling::Bytes)
    }

    /// The same data with zeros on the left, `width` bits in all.
    pub fn widened(self, width: usize) -> Result<Self> {
        check_size(width)?;
        let Some(missing) = width.checked_sub(self.bits.len()) else {
            return Err(Error::invalid(
                format!("the data has {} bits, which do not fit in {width}", self.bits.len()),
                format!("ask for {} bits or more", self.bits.len()),
            ));
        };
        let spelling = match self.spelling {
            Spelling::Bytes | Spelling::Nibbles if width.is_multiple_of(8) => Spelling::Bytes,
            Spelling::Bytes => Spelling::Nibbles,
            other => other,
        };
        Self::new(BitString::zeros(missing).joined(&self.bits), spelling)
    }

    /// The bits in the order they are sent, when bytes go out in `order`.
    pub fn wire(&self, order: BitOrder) -> Result<BitString> {
        match (self.spelling, order) {
            (Spelling::Bytes, BitOrder::LowFirst) => {
                Ok(self.bits.chunks(8).flat_map(|byte| byte.iter().rev().copied()).collect())
            }
            (Spelling::Nibbles, BitOrder::LowFirst) => Err(Error::ambiguous(
                format!(
                    "this CRC reflects each byte, and {} bits of hex are not whole bytes",
                    self.bits.len()
                ),
                "give an even count of hex digits, or the bits in the order they are sent",
            )),
            _ => Ok(self.bits.clone()),
        }
    }
}

fn check_size(bits: usize) -> Result<()> {
    if bits <= MAX_DATA_BITS {
        return Ok(());
    }
    Err(Error::out_of_range(
        format!("the data is longer than the limit of {MAX_DATA_BITS} bits (1 MiB)"),
        "use shorter data; `linklab crc sum` streams files of any size",
    ))
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, '_' | ',' | ';' | '|')
}

fn squeeze(text: &str) -> String {
    text.chars().filter(|&c| !is_separator(c)).collect()
}

/// Brackets the digits before a subscript, which would otherwise run into them.
fn mark_subscript(text: &str) -> String {
    let text = text.trim();
    let digits = text.trim_end_matches(|c| ('₀'..='₉').contains(&c));
    if digits.len() == text.len() || digits.contains(')') {
        return text.to_string();
    }
    format!("({}){}", unlabelled(digits), &text[digits.len()..])
}

fn split_base(text: &str) -> Option<(&str, &str)> {
    let (digits, base) = text.strip_prefix('(')?.split_once(')')?;
    let base = base.trim_matches(|c: char| c.is_whitespace() || "_{}".contains(c));
    (!base.is_empty()).then_some((digits, base))
}

fn number(typed: &str, digits: &str, base: &str) -> Result<Data> {
    let Some(base) = base.parse().ok().filter(|base| (2..=36).contains(base)) else {
        let message = format!("{} in {} is not a base from 2 to 36", quoted(base), quoted(typed));
        return Err(Error::invalid(
            message,
            "write a number as \"(52)10\", \"(2AF)16\" or \"(1100)2\"",
        ));
    };
    let values: Option<Vec<u8>> =
        digits.chars().map(|c| c.to_digit(base).map(|d| d as u8)).collect();
    let Some(values) = values.filter(|values| !values.is_empty()) else {
        let message = format!("{} is not a number in base {base}", quoted(digits));
        return Err(Error::invalid(message, "check the digits and the base after the bracket"));
    };
    if base == 2 {
        return Data::new(digits.parse()?, Spelling::Bits);
    }
    Error::within("the count of digits", values.len(), 1..=MAX_NUMBER_DIGITS)?;
    let value = BigUint::from_radix_be(&values, base).unwrap_or_default();
    Data::new(
        value.to_radix_be(2).into_iter().map(|bit| bit == 1).collect(),
        Spelling::Number(base),
    )
}

fn nibbles(typed: &str, digits: &str) -> Result<BitString> {
    let help = "hex digits are 0 to 9 and A to F";
    if digits.is_empty() {
        return Err(Error::invalid(format!("{} has no digits after 0x", quoted(typed)), help));
    }
    let mut bits = BitString::default();
    for c in digits.chars() {
        let bad = || format!("{} in {} is not a hex digit", quoted(&c.to_string()), quoted(typed));
        let digit = c.to_digit(16).ok_or_else(|| Error::invalid(bad(), help))?;
        bits.extend((0..4).rev().map(|bit| digit >> bit & 1 == 1));
    }
    Ok(bits)
}

fn unreadable(typed: &str, digits: &str) -> Error {
    let Some(stray) = digits.chars().find(|c| !matches!(c, '0' | '1')) else {
        return Error::invalid("a value is empty", "give some bits, such as 1100");
    };
    let mostly_bits =
        digits.len() > 4 && digits.matches(['0', '1']).count() + 1 >= digits.chars().count();
    if !mostly_bits && digits.len() <= 40 && digits.chars().all(|c| c.is_ascii_hexdigit()) {
        let hex = digits.to_uppercase();
        let decimal = match digits.chars().all(|c| c.is_ascii_digit()) {
            true => format!("\"({digits})10\" for decimal, "),
            false => String::new(),
        };
        return Error::ambiguous(
            format!("{} is not bits, and does not say which base it is in", quoted(typed)),
            format!(
                "write {decimal}\"({hex})16\" for a hex number, or 0x{hex} for four bits a digit"
            ),
        );
    }
    Error::invalid(
        format!("{} is not bits: it has {} in it", quoted(typed), quoted(&stray.to_string())),
        "write bits as 1100, a number as \"(52)10\", bytes with --hex, or characters with --text",
    )
}
