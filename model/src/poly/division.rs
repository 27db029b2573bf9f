//! Long division in bits, as it is set out on paper.

use super::Poly;
use crate::{BitString, Error, Result};

/// A finished long division. Leading zeros of the dividend keep their columns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Division {
    /// What is divided, highest power first.
    pub dividend: BitString,
    /// The divisor, starting with a 1.
    pub divisor: BitString,
    /// One bit for each place where the divisor fits under the dividend.
    pub quotient: BitString,
    /// One bit shorter than the divisor.
    pub remainder: BitString,
}

/// One place of a long division.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The dividend's column under which this step starts.
    pub offset: usize,
    /// The bits being worked on. The divisor is subtracted if the first is 1.
    pub window: BitString,
}

impl Division {
    /// Divides `dividend` by `divisor`, which must not be zero.
    pub fn new(dividend: BitString, divisor: &Poly) -> Result<Self> {
        if divisor.is_zero() {
            return Err(Error::invalid(
                "the divisor is zero",
                "divide by a polynomial with at least one term",
            ));
        }
        Ok(Self::by_bits(dividend, divisor.to_bits()))
    }

    pub(crate) fn by_bits(dividend: BitString, divisor: BitString) -> Self {
        let mut quotient = BitString::default();
        let rest = walk(&dividend, &divisor, |_, window| quotient.push(window[0]));
        let rest = &rest[quotient.len()..];
        let remainder = BitString::zeros(divisor.len() - 1 - rest.len()).joined(rest);
        Self { dividend, divisor, quotient, remainder }
    }

    /// The steps whose offset `keep` accepts, so that a long division need not be held whole.
    pub fn steps(&self, keep: impl Fn(usize) -> bool) -> Vec<Step> {
        let mut steps = Vec::new();
        walk(&self.dividend, &self.divisor, |offset, window| {
            if keep(offset) {
                steps.push(Step { offset, window: window.into() });
            }
        });
        steps
    }
}

fn walk(
    dividend: &BitString,
    divisor: &[bool],
    mut visit: impl FnMut(usize, &[bool]),
) -> BitString {
    let mut rest = dividend.clone();
    for offset in 0..(rest.len() + 1).saturating_sub(divisor.len()) {
        let window = &mut rest[offset..offset + divisor.len()];
        visit(offset, window);
        if window[0] {
            window.iter_mut().zip(divisor).for_each(|(bit, tap)| *bit ^= tap);
        }
    }
    rest
}
