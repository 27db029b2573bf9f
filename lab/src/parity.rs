//! Parity by counting ones.

use linklab_model::parity::Parity;
use linklab_model::{BitString, Code, Decoded, Result};

use crate::text::{accepted_or_not, counted, even_or_odd, say};
use crate::{Detail, Facts, OTHER_PARITY, Slip, Working, slips};

fn count(what: &str, bits: &BitString) -> String {
    format!(
        "The {what} has {}, an {} count.",
        counted(bits.weight(), "one"),
        even_or_odd(bits.weight() % 2 == 1)
    )
}

impl Working for Parity {
    fn about(&self) -> Facts {
        let place = if self.at_start { "before" } else { "after" };
        Facts::default()
            .with("Code", format!("{} parity, the bit {place} the data", even_or_odd(self.odd)))
    }

    fn sender_steps(&self, data: &BitString, _: Detail) -> Result<String> {
        let (bit, wanted) = (u8::from(self.bit(data)), even_or_odd(self.odd));
        Ok(say(count("data", data))
            + &say(format!("For an {wanted} count in all, the parity bit is {bit}.")))
    }

    fn receiver_steps(&self, word: &BitString, _: Detail) -> Result<String> {
        let meaning = if self.bit(word) {
            "so an odd number of bits is wrong"
        } else {
            "so no bit is wrong, or an even number is"
        };
        Ok(say(count("received word", word))
            + &say(format!("The sender made it {}, {meaning}.", even_or_odd(self.odd))))
    }

    fn received(&self, _: &BitString, decoded: &Decoded, detail: Detail) -> Facts {
        accepted_or_not(decoded, detail)
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        slips([
            (OTHER_PARITY, self.with_odd(!self.odd).encode(data)),
            (
                "the parity bit is at the other end",
                self.with_bit_at_start(!self.at_start).encode(data),
            ),
        ])
    }
}
