//! The checksum as column addition.

use linklab_model::checksum::{Addition, Checksum};
use linklab_model::{BitString, Decoded, Result, low_mask};

use crate::text::{accepted_or_not, counted, say};
use crate::{CheckField, Detail, Facts, Slip, Working};

/// One line of a sum: a sign, a number right-aligned in the word, its decimal value and a note.
fn line(size: usize, sign: &str, value: u64, digits: usize, note: &str) -> String {
    let (bits, decimals) =
        (BitString::from_value(value.into(), digits), (2u64 << size).to_string().len());
    format!("  {sign:1} {bits:>0$}   {value:>decimals$}  {note}", size + 1).trim_end().to_string()
        + "\n"
}

fn block(size: usize, number: usize, addition: Addition) -> String {
    let Addition { before, word, raw, sum, .. } = addition;
    let rule = format!("    {}\n", "-".repeat(size + 1));
    let mut text = String::from("\n");
    if before & word != 0 {
        let carries = BitString::from_value((before ^ word ^ raw).into(), size + 1)
            .to_string()
            .replace('0', " ");
        text += &format!("    {carries}   {:1$}  carries\n", "", (2u64 << size).to_string().len());
    }
    text += &line(size, "", before, size, if number == 2 { "word 1" } else { "sum so far" });
    text += &(line(size, "+", word, size, &format!("word {number}")) + &rule);
    if raw != sum {
        text += &(line(size, "", raw, size + 1, "")
            + &line(size, "+", 1, 1, "the carry, folded back")
            + &rule);
    }
    text + &line(size, "", sum, size, "")
}

fn added(code: &Checksum, bits: &BitString, first: &str, detail: Detail) -> String {
    let (size, words) = (code.word(), bits.len().div_ceil(code.word()));
    let padding = match words * size - bits.len() {
        0 => String::new(),
        zeros => format!(" The last word is padded on the right with {}.", counted(zeros, "zero")),
    };
    let how =
        say(format!("{first} A carry out of the top bit is added back in at the bottom.{padding}"));
    let additions = code.additions(bits).skip(1);
    let blocks =
        detail.join(additions, (words.saturating_sub(1), 12, "additions"), |index, addition| {
            block(size, index + 2, addition)
        });
    let [sum, complement] = [!code.value(bits), code.value(bits)]
        .map(|value| BitString::from_value(value.into(), size));
    format!("{how}{blocks}\n{}", Facts::default().with("Sum", sum).with("Complement", complement))
}

impl Working for Checksum {
    fn about(&self) -> Facts {
        Facts::default()
            .with("Code", format!("one's-complement checksum of {}-bit words", self.word()))
    }

    fn sender_steps(&self, data: &BitString, detail: Detail) -> Result<String> {
        Ok(added(self, data, "Add the words, and send the complement of the sum.", detail))
    }

    fn receiver_steps(&self, word: &BitString, detail: Detail) -> Result<String> {
        let first = "Add all the words, the checksum too. With no error the complement of the sum is all zeros.";
        Ok(added(self, word, first, detail))
    }

    fn received(&self, _: &BitString, decoded: &Decoded, detail: Detail) -> Facts {
        accepted_or_not(decoded, detail)
    }

    fn check_field(&self, codeword: &BitString) -> Option<CheckField> {
        let bits = BitString::from(&codeword[codeword.len().checked_sub(self.word())?..]);
        Some(CheckField { value: bits.value(), bits })
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        let unfolded =
            self.words(data).fold(0, |sum, word| (sum + word) & low_mask(self.word()) as u64);
        [
            ("no complement is taken of the sum", !self.value(data)),
            ("the carry is not folded back", !unfolded),
            ("the carry is not folded back, and no complement is taken", unfolded),
        ]
        .map(|(slip, value)| (slip, self.attach(data, value)))
        .into()
    }
}
