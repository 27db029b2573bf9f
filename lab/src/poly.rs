//! Arithmetic on polynomials modulo 2.

use linklab_model::poly::{Division, Factor, Poly};

use crate::division::{as_polynomials, in_bits, in_columns};
use crate::text::{self, counted, say};
use crate::{Detail, Facts};

/// A polynomial in powers of x and in bits.
pub fn both_ways(poly: &Poly, detail: Detail) -> String {
    let bits = text::bits(&poly.to_bits(), detail);
    match poly.powers().count() {
        terms @ 65.. if detail == Detail::Brief => {
            format!("{bits}  (degree {}, {terms} terms)", poly.degree().unwrap_or(0))
        }
        _ => format!("{poly}  ({bits})"),
    }
}

fn operands(a: &Poly, b: &Poly, detail: Detail) -> Facts {
    Facts::default().with("A", both_ways(a, detail)).with("B", both_ways(b, detail))
}

/// The rows added up, unless they would fill pages.
fn summed(rows: Vec<(&str, Poly, String)>, detail: Detail) -> String {
    let terms: usize = rows.iter().map(|(_, poly, _)| poly.powers().count()).sum();
    if terms > 400 && detail == Detail::Brief {
        text::left_out(rows.len(), "rows")
    } else {
        in_columns(&rows)
    }
}

/// The working of `a + b`.
pub fn addition(a: &Poly, b: &Poly, detail: Detail) -> String {
    let rows = vec![
        ("", a.clone(), "A".into()),
        ("+", b.clone(), "B".into()),
        ("=", a + b, String::new()),
    ];
    format!(
        "{}\nEqual terms cancel, because 1 + 1 = 0 modulo 2.\n\n{}\n{}",
        operands(a, b, detail),
        summed(rows, detail),
        Facts::default().with("Sum", both_ways(&(a + b), detail))
    )
}

/// The working of `a * b`.
pub fn multiplication(a: &Poly, b: &Poly, detail: Detail) -> String {
    let row = |(index, power)| {
        (
            if index == 0 { "" } else { "+" },
            a.shifted(power),
            format!("{} * A", Poly::from_powers([power])),
        )
    };
    let mut rows: Vec<_> = b.powers().enumerate().map(row).collect();
    rows.push(("=", a * b, String::new()));
    format!(
        "{}\nMultiply A by each term of B, and add: equal terms cancel in pairs.\n\n{}\n{}",
        operands(a, b, detail),
        summed(rows, detail),
        Facts::default().with("Product", both_ways(&(a * b), detail))
    )
}

/// The working of a division.
pub fn division(division: &Division, detail: Detail) -> String {
    let [a, b, quotient, remainder] =
        [&division.dividend, &division.divisor, &division.quotient, &division.remainder]
            .map(|bits| Poly::from_bits(bits));
    format!(
        "{}\n{}\n{}\nThe same division in bits:\n\n{}\n{}",
        operands(&a, &b, detail),
        say("Add the multiple of B that cancels the highest term, until what is left has a lower \
             degree than B."),
        as_polynomials(division, "B", detail),
        in_bits(division, detail),
        Facts::default()
            .with("Quotient", both_ways(&quotient, detail))
            .with("Remainder", both_ways(&remainder, detail))
    )
}

/// Such as `(x + 1)^2 (x^2 + x + 1)`; empty if there are none.
pub fn product(factors: &[Factor]) -> String {
    let power = |Factor { poly, times, .. }: &Factor| {
        if *times == 1 { format!("({poly})") } else { format!("({poly})^{times}") }
    };
    factors.iter().map(power).collect::<Vec<_>>().join(" ")
}

/// The working of a factorisation: each factor divided out in turn.
pub fn factorisation(poly: &Poly, factors: &[Factor], detail: Detail) -> String {
    let each: Vec<&Poly> =
        factors.iter().flat_map(|factor| vec![&factor.poly; factor.times]).collect();
    let head = Facts::default().with("A", both_ways(poly, detail));
    let rests = each.iter().scan(poly.clone(), |rest, &factor| {
        *rest = rest.div_rem(factor).0;
        Some((factor, rest.clone()))
    });
    let step = |_, (factor, rest): (&Poly, Poly)| {
        Facts::default()
            .with("  divide by", both_ways(factor, detail))
            .with("     leaves", both_ways(&rest, detail))
            .to_string()
    };
    let (steps, result) = match each.len() {
        0 => (String::new(), "none".to_string()),
        1 => (
            "No polynomial of lower degree, other than 1, divides A: it is irreducible.\n\n".into(),
            product(factors),
        ),
        count => {
            let steps = detail.join(rests, (count, 16, "factors"), step);
            (
                format!(
                    "A has {}. Each leaves no remainder:\n\n{steps}\n",
                    counted(count, "irreducible factor")
                ),
                product(factors),
            )
        }
    };
    format!("{head}\n{steps}{}", Facts::default().with("Factors", result))
}
