//! What a code catches and misses, in words.

use linklab_model::analysis::{Analysis, Chance, CrcFacts, Odds, Reach};
use linklab_model::crc::Crc;

use crate::distance::abilities;
use crate::poly::product;
use crate::text::{self, chance, counted, say};
use crate::{Facts, Working};

fn guarantees(facts: &CrcFacts) -> Facts {
    let (z, period) = (facts.burst, facts.period);
    if z == 0 {
        return Facts::default()
            .with("  any error", "is caught only in the check bits: the generator has one term");
    }
    let double = match period.saturating_sub(z as u128) {
        0 => format!("missed whenever they are a multiple of {} apart", counted(period, "bit")),
        data => format!(
            "always caught in up to {}; missed when they are a multiple of {period} bits apart",
            counted(data, "data bit")
        ),
    };
    let odd = if facts.catches_odd {
        "always caught, because x + 1 is a factor"
    } else {
        "not always caught, because x + 1 is not a factor"
    };
    Facts::default()
        .with("  one error", "always caught")
        .with("  two errors", double)
        .with("  any odd count", odd)
        .with(format!("  a burst of up to {z}"), "always caught")
        .with(
            format!("  a burst of {}", z + 1),
            format!("missed with chance 2^-{} = {}", z - 1, chance(0.5f64.powi(z as i32 - 1))),
        )
        .with(
            "  a longer burst",
            format!("missed with chance 2^-{z} = {}", chance(0.5f64.powi(z as i32))),
        )
}

/// The factors, the guarantees and the distance profile of a generator.
pub fn generator(crc: &Crc, facts: &CrcFacts, profile: &[Reach]) -> String {
    let irreducible = matches!(&facts.factors[..], [only] if only.times == 1);
    let head = crc
        .about()
        .with(
            "Factors",
            if irreducible {
                "none: it is irreducible".to_string()
            } else {
                product(&facts.factors)
            },
        )
        .with(
            "x + 1",
            format!(
                "{} a factor: G(x) has {}",
                if facts.catches_odd { "is" } else { "is not" },
                counted(crc.generator().powers().count(), "term")
            ),
        )
        .with("Period", facts.period);
    let row = |(distance, reach): (usize, &Reach)| match reach {
        Reach::Exactly(bits) => vec![distance.to_string(), bits.to_string()],
        Reach::AtLeast(bits) => vec![distance.to_string(), format!("at least {bits}")],
    };
    let mut table = match profile {
        [] => "No data length has distance 3 or more.\n".to_string(),
        _ => {
            text::table(&["Distance", "Longest data (bits)"], (3..).zip(profile).map(row), &[0, 1])
        }
    };
    if profile.iter().any(|reach| matches!(reach, Reach::AtLeast(_))) {
        table += &say(
            "\"At least\" is where the search reached its time or memory limit; --budget gives it \
             more time.",
        );
    }
    format!("{head}\nGuarantees\n{}\n{table}", guarantees(facts))
}

/// One code at one length. `check` is the command that takes its codewords, up to the word.
pub fn at_length(analysis: &Analysis, check: &str) -> String {
    let Analysis { data_bits, length, distance, .. } = *analysis;
    let checks = length - data_bits;
    let size =
        format!("{} + {} = {length}", counted(data_bits, "data bit"), counted(checks, "check bit"));
    let head = Facts::default()
        .with("Length", size)
        .with("Overhead", format!("{:.2}% of the data", 100.0 * checks as f64 / data_bits as f64));
    let Some(example) = &analysis.example else {
        let found = format!(
            "at least {distance}: the search reached its time or memory limit; --budget gives it more time"
        );
        return head.with("Distance", found).to_string();
    };
    let flips = example.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
    let head = head
        .with("Distance", format!("{distance}: a code of this distance {}", abilities(distance)));
    let rows =
        analysis.weights.iter().map(|(weight, count)| vec![weight.to_string(), count.to_string()]);
    let table = match analysis.weights.is_empty() {
        true => say(
            "Counting the undetected errors reached the time or memory limit; --budget gives it more time.",
        ),
        false => text::table(&["Bits wrong", "Undetected errors"], rows, &[0, 1]),
    };
    format!(
        "{head}\n{table}\nOne that is missed in every codeword of this length:\n  linklab {check} \
         CODEWORD --flip {flips}\n"
    )
}

/// The chances at one bit error rate.
pub fn odds(analysis: &Analysis, ber: f64, odds: &Odds) -> String {
    let undetected = match odds.undetected {
        Chance::Exact(exact) => format!("{} (exact)", chance(exact)),
        Chance::Between(low, high) => format!(
            "at most {}, at least {} (bounds: the code and its dual are too large to list)",
            chance(high),
            chance(low)
        ),
    };
    let facts = Facts::default()
        .with("  no error", chance(odds.clean))
        .with_some("  corrected", analysis.corrects.then(|| chance(odds.corrected)))
        .with_some(
            "  miscorrected",
            analysis.corrects.then(|| format!("{} (exact)", chance(odds.miscorrected))),
        )
        .with("  undetected", undetected);
    format!("The chances for a codeword at a bit error rate of {ber:e}\n{facts}")
}
