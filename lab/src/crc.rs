//! A CRC by long division.

use linklab_model::crc::{Algorithm, Crc};
use linklab_model::poly::{Division, Poly};
use linklab_model::{BitOrder, BitString, Code, Decoded, Result};

use crate::division::{as_polynomials, in_bits};
use crate::text::{accepted_or_not, counted, say};
use crate::{CheckField, Detail, Facts, Slip, Working, slips};

fn divide(crc: &Crc, first: String, division: &Division, detail: Detail) -> String {
    let init = match crc.init() {
        0 => String::new(),
        init => {
            format!(" XOR the initial value {} into the first {} bits.", crc.hex(init), crc.width())
        }
    };
    let step = "Under a leading 1 subtract the generator, under a leading 0 subtract zeros. Subtracting is XOR.";
    format!(
        "{}\n{}\nThe same division as polynomials:\n\n{}",
        say(format!("{first}{init} {step}")),
        in_bits(division, detail),
        as_polynomials(division, "G(x)", detail)
    )
}

/// The remainder in bits and in powers of x.
pub(crate) fn remainder_facts(remainder: &BitString) -> Facts {
    let poly = Poly::from_bits(remainder);
    let terms = if remainder.len() <= 16 { format!("  R(x) = {poly}") } else { String::new() };
    Facts::default().with("Remainder", format!("{remainder}{terms}"))
}

impl Working for Crc {
    fn about(&self) -> Facts {
        let generator = self.generator();
        let parameters = [
            (self.init() != 0, format!("initial value {}", self.hex(self.init()))),
            (self.refin(), "input reflected".to_string()),
            (self.refout(), "output reflected".to_string()),
            (self.xorout() != 0, format!("final XOR {}", self.hex(self.xorout()))),
        ];
        let parameters: Vec<String> =
            parameters.into_iter().filter_map(|(on, text)| on.then_some(text)).collect();
        let facts =
            Facts::default().with_some("Algorithm", Algorithm::of(self).map(|known| &known.name));
        let facts = match self.width() {
            ..=12 => {
                facts.with("Generator", format!("{}  G(x) = {generator}", generator.to_bits()))
            }
            _ => {
                facts.with("Generator", generator.to_bits()).with("", format!("G(x) = {generator}"))
            }
        };
        facts.with_some("Parameters", (!parameters.is_empty()).then(|| parameters.join(", ")))
    }

    fn sender_steps(&self, data: &BitString, detail: Detail) -> Result<String> {
        let division = self.division(data, self.width());
        let first = format!(
            "The generator has degree {0}, so append {1}.",
            self.width(),
            counted(self.width(), "zero")
        );
        let mut steps = remainder_facts(&division.remainder);
        if self.refout() {
            steps = steps.with("Reflected", division.remainder.reversed());
        }
        if self.xorout() != 0 {
            let value =
                BitString::from_value(self.finish(division.remainder.value()), self.width());
            steps = steps
                .with("Final XOR", BitString::from_value(self.xorout(), self.width()))
                .with("Gives", value);
        }
        let order = if self.refout() { "The value is sent low bit first.\n" } else { "" };
        Ok(format!("{}\n{steps}{order}", divide(self, first, &division, detail)))
    }

    fn receiver_steps(&self, word: &BitString, detail: Detail) -> Result<String> {
        self.data_of(word)?;
        let division = self.division(word, 0);
        let good = match self.unfinish(0) {
            0 => "all zeros".to_string(),
            good => {
                format!("{}, because of the final XOR", BitString::from_value(good, self.width()))
            }
        };
        let first = "Divide the whole received word; nothing is appended.".to_string();
        let facts =
            remainder_facts(&division.remainder).with("No error", format!("would leave {good}"));
        Ok(format!("{}\n{facts}", divide(self, first, &division, detail)))
    }

    fn received(&self, _: &BitString, decoded: &Decoded, detail: Detail) -> Facts {
        accepted_or_not(decoded, detail)
    }

    fn byte_order(&self) -> BitOrder {
        self.bit_order()
    }

    fn check_field(&self, codeword: &BitString) -> Option<CheckField> {
        let value = self.carried_value(codeword);
        Some(CheckField { bits: self.check_bits(value), value })
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        let with = |check: &BitString| Ok(data.joined(check));
        let mirrored =
            Crc::from_generator(&Poly::from_bits(&self.generator().to_bits().reversed()));
        slips([
            ("the zeros are not appended before dividing", with(&self.division(data, 0).remainder)),
            (
                "the remainder is written from the other end",
                with(&self.check_bits(self.value(data)).reversed()),
            ),
            ("the generator is read from the other end", mirrored.and_then(|crc| crc.encode(data))),
        ])
    }
}
