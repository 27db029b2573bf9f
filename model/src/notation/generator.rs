//! Generators, where the top bit may be written or left out.

use super::poly::has_terms;
use super::{Data, Spelling, plain, polynomial};
use crate::crc::{Algorithm, Crc, MAX_WIDTH};
use crate::poly::Poly;
use crate::{Error, Result, quoted};

/// Reads a generator as terms, bits or hex. Hex needs `width`, and may then leave out the top bit.
pub fn poly_generator(typed: &str, width: Option<usize>) -> Result<Crc> {
    let poly = polynomial(typed).map_err(|error| bare_hex(typed).unwrap_or(error))?;
    let degree = poly.degree().unwrap_or(0);
    let data = if has_terms(typed) { None } else { Some(Data::parse(typed)?) };
    let Some(width) = width else {
        return match data {
            Some(data) if matches!(data.spelling, Spelling::Bytes | Spelling::Nibbles) => {
                Err(hex_readings(typed, &poly))
            }
            Some(data) if !data.bits[0] && degree > 0 => Err(Error::ambiguous(
                format!(
                    "the generator {} starts with 0, so its top term may be missing",
                    quoted(typed)
                ),
                format!(
                    "write {}, or add --width {} if the top 1 is left out",
                    poly.to_bits(),
                    data.bits.len()
                ),
            )),
            _ => Crc::from_generator(&poly),
        };
    };
    Error::within("the width", width, 1..=MAX_WIDTH)?;
    if degree > width || degree < width && data.is_none() {
        return Err(Error::invalid(
            format!(
                "the generator {} has degree {degree}, and the width is {width}",
                quoted(typed)
            ),
            format!("use --width {degree}, or correct the generator"),
        ));
    }
    Crc::new(width, poly.value() & crate::low_mask(width))
}

/// Reads Koopman's notation: hex with the top term and without the constant 1.
pub fn koopman_generator(typed: &str) -> Result<Crc> {
    let upper = Poly::from_value(hex_value("the generator", typed)?);
    Crc::from_generator(&(&upper.shifted(1) + &Poly::from_value(1)))
}

/// Reads a parameter of up to 128 bits: hex as in the catalogue, with or without `0x`, or `0b` and bits.
pub fn hex_value(what: &str, typed: &str) -> Result<u128> {
    let text: String =
        plain(typed).to_lowercase().chars().filter(|&c| !c.is_whitespace() && c != '_').collect();
    let only_bits = |text: &str| !text.is_empty() && text.chars().all(|c| c == '0' || c == '1');
    let value = match text.strip_prefix("0b").filter(|bits| only_bits(bits)) {
        Some(bits) => u128::from_str_radix(bits, 2),
        None => u128::from_str_radix(text.strip_prefix("0x").unwrap_or(&text), 16),
    };
    value.map_err(|_| {
        let message = format!("{what} {} is not a hex number of up to 128 bits", quoted(typed));
        Error::invalid(message, "write it as 0xffff, or as 0b and bits")
    })
}

/// The flags that name `crc` on the command line.
pub fn generator_flags(crc: &Crc) -> String {
    if let Some(algorithm) = Algorithm::of(crc) {
        return format!("--algo {}", algorithm.name);
    }
    let mut flags = match crc.width() {
        ..8 => format!("--poly {}", crc.generator().to_bits()),
        width => format!("--poly {} --width {width}", crc.hex(crc.poly())),
    };
    for (flag, value) in [("init", crc.init()), ("xorout", crc.xorout())] {
        if value != 0 {
            flags += &format!(" --{flag} {}", crc.hex(value));
        }
    }
    flags + if crc.refin() { " --refin" } else { "" } + if crc.refout() { " --refout" } else { "" }
}

fn bare_hex(typed: &str) -> Option<Error> {
    let typed = typed.trim();
    let is_hex =
        typed.len() <= 33 && typed.chars().all(|c| c.is_ascii_hexdigit()) && !typed.is_empty();
    is_hex.then(|| {
        Error::ambiguous(
            format!("the generator {} is not bits", quoted(typed)),
            format!(
                "write bits (1011), terms (\"x^3+x+1\") or hex with its width (0x{typed} --width N)"
            ),
        )
    })
}

fn hex_readings(typed: &str, poly: &Poly) -> Error {
    let degree = poly.degree().unwrap_or(0);
    let (hex, round) = (typed.trim(), (degree + 1).next_multiple_of(4));
    let readings = [
        (format!("--poly {hex} --width {round}"), poly + &Poly::from_powers([round])),
        (format!("--poly {hex} --width {degree}"), poly.clone()),
        (format!("--koopman {hex}"), &poly.shifted(1) + &Poly::from_value(1)),
    ];
    let usable = readings.iter().filter(|(_, poly)| Crc::from_generator(poly).is_ok());
    let lines: String = usable.map(|(flags, poly)| format!("\n  {flags}  is {poly}")).collect();
    Error::ambiguous(
        format!("the generator {} does not say whether its top bit is written", quoted(typed)),
        format!("choose a reading, of degree 1 to {MAX_WIDTH}:{lines}"),
    )
}
