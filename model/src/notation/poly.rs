//! Polynomials, in terms or as their coefficients.

use super::{Data, plain, unlabelled};
use crate::poly::Poly;
use crate::{Error, Result, quoted};

/// The highest degree that [`polynomial`] reads.
pub const MAX_POLY_DEGREE: usize = 4096;

/// Reads `x^3+x+1` in any case, order and spacing (also `x3`, `x³`, `x^{3}`, `x**3` and a
/// leading `G(x) =`), or the coefficients in any notation of [`Data::parse`].
pub fn polynomial(typed: &str) -> Result<Poly> {
    let poly =
        if has_terms(typed) { terms(typed)? } else { Poly::from_bits(&Data::parse(typed)?.bits) };
    Error::within("the degree", poly.degree().unwrap_or(0), 0..=MAX_POLY_DEGREE)?;
    Ok(poly)
}

pub(super) fn has_terms(typed: &str) -> bool {
    let text = plain(typed).to_lowercase();
    let text = unlabelled(&text);
    text.contains(['+', '^', '⊕']) || text.contains('x') && !text.starts_with("0x")
}

fn terms(typed: &str) -> Result<Poly> {
    let text = plain(typed).to_lowercase();
    let text = unlabelled(&text).replace("\\oplus", "+").replace("\\cdot", "");
    let mut powers = Vec::new();
    for term in text.split(['+', '-', '⊕']) {
        let Some((present, power)) = read_term(term) else {
            let message = match term.trim() {
                "" => format!("{} has a + with no term beside it", quoted(typed)),
                term => format!("{} in {} is not a term", quoted(term), quoted(typed)),
            };
            return Err(Error::invalid(message, "write terms as x^3, x or 1, joined by +"));
        };
        Error::within("the degree", power, 0..=MAX_POLY_DEGREE)?;
        if present && powers.contains(&power) {
            return Err(Error::ambiguous(
                format!("{} has the term {} twice", quoted(typed), Poly::from_powers([power])),
                "equal terms cancel modulo 2: correct the exponent, or leave both out",
            ));
        }
        powers.extend(present.then_some(power));
    }
    Ok(Poly::from_powers(powers))
}

/// The coefficient and the power of one term.
fn read_term(term: &str) -> Option<(bool, usize)> {
    let term: String = term.chars().filter(|&c| !"(){}^*·⋅".contains(c)).collect();
    let (coefficient, power) = match term.split_once('x') {
        Some((coefficient, power)) if power.trim().is_empty() => (coefficient, 1),
        Some((coefficient, power)) => (coefficient, power.trim().parse().ok()?),
        None if term.trim().is_empty() => return None,
        None => (term.as_str(), 0),
    };
    match coefficient.trim() {
        "" | "1" => Some((true, power)),
        "0" => Some((false, power)),
        _ => None,
    }
}
