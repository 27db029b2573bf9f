//! `poly`.

use anyhow::Result;
use linklab_lab::grade::Key;
use linklab_lab::poly;
use linklab_model::Error;
use linklab_model::notation::polynomial;
use linklab_model::poly::{Division, Poly};
use serde_json::{Value, json};

use crate::args::examples;
use crate::output::{Output, Report, refusal};

const MAX_FACTORED_DEGREE: usize = 1024;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add two polynomials
    #[command(after_help = examples!("poly add \"x^7+x^6+1\" \"x^6+x^5\""))]
    Add(Pair),
    /// Multiply two polynomials
    #[command(after_help = examples!("poly mul \"x+1\" \"x^2+x+1\""))]
    Mul(Pair),
    /// Divide A by B
    #[command(after_help = examples!("poly div 1100000 1011"))]
    Div(Pair),
    /// Find the irreducible factors
    #[command(after_help = examples!("poly factor \"x^16+x^12+x^5+1\""))]
    Factor {
        /// Terms ("x^3+x+1") or bits (1011)
        a: String,
    },
}

#[derive(clap::Args)]
pub struct Pair {
    /// Terms ("x^3+x+1") or bits (1011)
    a: String,
    /// Likewise
    b: String,
}

impl Pair {
    fn read(&self) -> Result<(Poly, Poly)> {
        Ok((polynomial(&self.a)?, polynomial(&self.b)?))
    }
}

fn single(result: Poly, working: String) -> (Vec<Poly>, Report) {
    let report = Report::new(
        working,
        &result,
        json!({ "result": result.to_bits().to_string(), "polynomial": result.to_string() }),
    );
    (vec![result], report)
}

impl Command {
    /// The polynomials of the answer, and the report.
    fn solve(&self, out: &Output) -> Result<(Vec<Poly>, Report)> {
        let detail = out.detail();
        match self {
            Self::Add(pair) => {
                pair.read().map(|(a, b)| single(&a + &b, poly::addition(&a, &b, detail)))
            }
            Self::Mul(pair) => {
                pair.read().map(|(a, b)| single(&a * &b, poly::multiplication(&a, &b, detail)))
            }
            Self::Div(pair) => {
                let (a, b) = pair.read()?;
                let (division, (quotient, remainder)) =
                    (Division::new(a.to_bits(), &b)?, a.div_rem(&b));
                let padded = if division.remainder.is_empty() {
                    remainder.to_bits()
                } else {
                    division.remainder.clone()
                };
                let keys = json!({
                    "quotient": quotient.to_bits().to_string(), "remainder": padded.to_string(),
                    "quotient_polynomial": quotient.to_string(), "remainder_polynomial": remainder.to_string(),
                });
                let report = Report::new(
                    poly::division(&division, detail),
                    format!("{quotient}, {remainder}"),
                    keys,
                );
                Ok((vec![quotient, remainder], report))
            }
            Self::Factor { a } => {
                let a = polynomial(a)?;
                let degree = a.degree().ok_or_else(|| {
                    refusal("0 has no factorisation", "give a polynomial with at least one term")
                })?;
                Error::within(
                    "the degree of a polynomial to factor",
                    degree,
                    0..=MAX_FACTORED_DEGREE,
                )?;
                let factors = a.factors();
                let brief =
                    if factors.is_empty() { "1".to_string() } else { poly::product(&factors) };
                let report = Report::new(
                    poly::factorisation(&a, &factors, detail),
                    brief,
                    json!({ "factors": factor_keys(&factors) }),
                );
                Ok((
                    factors
                        .into_iter()
                        .flat_map(|factor| vec![factor.poly; factor.times])
                        .collect(),
                    report,
                ))
            }
        }
    }

    pub fn run(self, out: &Output) -> Result<Report> {
        Ok(self.solve(out)?.1)
    }

    pub fn key(self, out: &Output) -> Result<Key> {
        let (polynomials, report) = self.solve(out)?;
        Ok(if matches!(self, Self::Factor { .. }) {
            Key::factors(polynomials, report.text)
        } else {
            Key::polynomials(polynomials, report.text)
        })
    }
}

pub fn factor_keys(factors: &[linklab_model::poly::Factor]) -> Value {
    let keys = |factor: &linklab_model::poly::Factor| {
        json!({
            "bits": factor.poly.to_bits().to_string(),
            "polynomial": factor.poly.to_string(),
            "times": factor.times,
        })
    };
    factors.iter().map(keys).collect()
}
