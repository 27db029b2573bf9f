//! Hamming codes as numbered boxes and one equation for each check bit.

use linklab_model::hamming::{Hamming, Layout};
use linklab_model::{BitString, Code, Decoded, Outcome, Result, Status};

use crate::text::{self, PAGE, counted, even_or_odd, say};
use crate::{Detail, Facts, OTHER_PARITY, Slip, Working, slips};

/// A word whose index 0 is position 1.
struct Word<'a> {
    code: &'a Hamming,
    layout: Layout,
    bits: BitString,
    detail: Detail,
}

impl Word<'_> {
    fn is_check(&self, position: usize) -> bool {
        position.is_power_of_two() || position > self.layout.last()
    }

    /// `p4` for a check bit, `d5` for a data bit.
    fn name(&self, position: usize) -> String {
        format!("{}{position}", if self.is_check(position) { 'p' } else { 'd' })
    }

    fn boxes(&self, checks_known: bool) -> String {
        let mut positions: Vec<usize> = (1..=self.bits.len()).collect();
        if self.code.from_right {
            positions.reverse();
        }
        let width = (self.bits.len().ilog10() as usize + 2).max(3);
        let rows = positions.chunks((PAGE - 11) / width);
        let size = (rows.len(), 8, "rows");
        self.detail.join(rows, size, |_, row| {
            let line = |label: &str, cell: &dyn Fn(usize) -> String| {
                let cells: String =
                    row.iter().map(|&position| format!("{:>width$}", cell(position))).collect();
                format!("  {label:<9}{cells}").trim_end().to_string() + "\n"
            };
            let known = |position| checks_known || !self.is_check(position);
            let content = |position: usize| {
                if known(position) {
                    u8::from(self.bits[position - 1]).to_string()
                } else {
                    "?".into()
                }
            };
            line("position", &|position| format!("{position} "))
                + &line("bit", &|position| format!("[{}]", content(position)))
                + &line("", &|position| {
                    if self.is_check(position) { "p " } else { "d " }.to_string()
                })
        })
    }

    /// `name`, the XOR of `positions`: once by name, once by value.
    fn equation(&self, name: &str, positions: &[usize]) -> String {
        let result =
            positions.iter().fold(self.code.odd, |sum, &position| sum ^ self.bits[position - 1]);
        let term = |&position: &usize| {
            (self.name(position), u8::from(self.bits[position - 1]).to_string())
        };
        let mut terms: Vec<(String, String)> = match positions.len() {
            count @ 25.. if self.detail == Detail::Brief => {
                let (first, last) =
                    (positions[..5].iter().map(term), positions[count - 3..].iter().map(term));
                first.chain([("...".into(), "...".into())]).chain(last).collect()
            }
            _ => positions.iter().map(term).collect(),
        };
        terms.extend(self.code.odd.then(|| ("1".to_string(), "1".to_string())));
        let lead = self.name(self.bits.len()).len().max(3);
        let mut text = String::new();
        for (index, line) in terms.chunks((PAGE - 8) / (lead + 3)).enumerate() {
            let (name, sign) = if index == 0 { (name, '=') } else { ("", '⊕') };
            let names: Vec<&str> = line.iter().map(|(name, _)| name.as_str()).collect();
            let values: Vec<String> =
                line.iter().map(|(name, value)| format!("{value:>0$}", name.len())).collect();
            text += &format!("\n  {name:<lead$} {sign} {}", names.join(" ⊕ "));
            text += &format!("\n  {:lead$} {sign} {}", "", values.join(" ⊕ "));
        }
        format!("{} = {}\n", &text[1..], u8::from(result))
    }

    /// The XOR of the positions that hold a 1 gives all the equations at once.
    fn shortcut(&self, positions: impl Iterator<Item = usize>, gives: &str) -> String {
        let ones: Vec<usize> = positions.filter(|&position| self.bits[position - 1]).collect();
        if self.code.odd || ones.is_empty() || ones.len() > 32 {
            return String::new();
        }
        let sum = ones.iter().fold(0, |sum, position| sum ^ position);
        let terms: Vec<String> = ones.iter().map(usize::to_string).collect();
        let binary = BitString::from_value(sum as u128, self.layout.checks);
        let sum =
            text::hanging("  ", &format!("{} = {sum} = {binary}, {gives}", terms.join(" ⊕ ")));
        format!("\nThe short way: XOR the numbers of the positions that hold a 1.\n{sum}")
    }

    fn check_names(&self, letter: char) -> String {
        (0..self.layout.checks)
            .rev()
            .map(|check| format!("{letter}{}", 1 << check))
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn overall(&self, name: &str, count: usize) -> String {
        let ones = BitString::from(&self.bits[..count]).weight();
        let bit = u8::from((ones % 2 == 1) ^ self.code.odd);
        say(format!(
            "Overall parity: positions 1 to {count} hold {}, so {name} = {bit}.",
            counted(ones, "one")
        ))
    }
}

/// The verdict in words. It is also what the projector's page says.
pub(crate) fn verdict(decoded: &Decoded, length: usize, secded: bool) -> String {
    let position = decoded.syndrome.value() as usize;
    match decoded.status {
        Status::Clean => "clean: no error is seen".to_string(),
        Status::Corrected if position == 0 => {
            "corrected: the overall parity bit was wrong, the data was not".to_string()
        }
        Status::Corrected if position.is_power_of_two() => {
            format!("corrected: position {position} was wrong, a check bit")
        }
        Status::Corrected => format!("corrected: position {position} was wrong, a data bit"),
        Status::Rejected if secded && position < length => {
            "uncorrectable: two bits are wrong".to_string()
        }
        Status::Rejected => format!(
            "uncorrectable: position {position} is not in the code, so several bits are wrong"
        ),
    }
}

impl Working for Hamming {
    fn about(&self) -> Facts {
        let kind =
            if self.secded { "SECDED (Hamming with an overall parity bit)" } else { "Hamming" };
        let side = if self.from_right { "right" } else { "left" };
        Facts::default().with(
            "Code",
            format!("{kind}, {} parity, position 1 on the {side}", even_or_odd(self.odd)),
        )
    }

    fn sender_steps(&self, data: &BitString, detail: Detail) -> Result<String> {
        let layout = self.layout(data.len())?;
        let word = Word { code: self, layout, bits: self.oriented(&self.encode(data)?), detail };
        let (m, r) = (layout.data, layout.checks);
        let mut text = say(format!(
            "m + r + 1 <= 2^r needs r = {r} check bits for m = {m} ({} <= {}): this is Hamming({},{m}). The check \
             bits (p) go at the powers of two, and the data bits (d) fill the rest.",
            m + r + 1,
            1 << r,
            layout.last()
        ));
        text += &format!("\n{}\n", word.boxes(false));
        text += &say(
            "Each check bit is the XOR (⊕) of the positions whose binary number has that bit set.",
        );
        text += "\n";
        for check in 0..r {
            text += &word
                .equation(&word.name(1 << check), &layout.group(check).skip(1).collect::<Vec<_>>());
        }
        text +=
            &word.shortcut(layout.data_positions(), &format!("which is {}", word.check_names('p')));
        if self.secded {
            text += &format!("\n{}", word.overall(&word.name(layout.length()), layout.last()));
        }
        Ok(format!("{text}\n{}", word.boxes(true)))
    }

    fn receiver_steps(&self, received: &BitString, detail: Detail) -> Result<String> {
        let layout = self.layout_of_codeword(received.len())?;
        let word = Word { code: self, layout, bits: self.oriented(received), detail };
        let mut text = format!(
            "Hamming({},{}) has check bits (p) and data bits (d) here:\n\n",
            layout.last(),
            layout.data
        );
        text += &format!("{}\n", word.boxes(true));
        text += "XOR (⊕) each check bit with its group. A 1 means that the check fails.\n\n";
        for check in 0..layout.checks {
            text += &word
                .equation(&format!("s{}", 1 << check), &layout.group(check).collect::<Vec<_>>());
        }
        let syndrome = self.decode(received)?.syndrome;
        text += &format!(
            "\nRead {} as a binary number: {syndrome} = {}.\n",
            word.check_names('s'),
            syndrome.value()
        );
        text += &word.shortcut(1..=layout.last(), "the syndrome");
        if self.secded {
            text += &format!("\n{}", word.overall("its check", layout.length()));
            text += &say("A 1 there means one error. A 0 with a syndrome that is not 0 means two.");
        }
        Ok(text)
    }

    fn received(&self, word: &BitString, decoded: &Decoded, detail: Detail) -> Facts {
        let number = |data: &BitString| {
            if data.len() <= 128 {
                format!("  ({} in decimal)", data.decimal())
            } else {
                String::new()
            }
        };
        let data = decoded.data.as_ref();
        let repaired = data
            .filter(|_| decoded.status == Status::Corrected)
            .and_then(|data| self.encode(data).ok());
        Facts::default()
            .with("Syndrome", format!("{} = {}", decoded.syndrome, decoded.syndrome.value()))
            .with("Verdict", verdict(decoded, word.len(), self.secded))
            .with_some("Repaired", repaired.map(|word| text::bits(&word, detail)))
            .with_some("Data", data.map(|data| text::bits(data, detail) + &number(data)))
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        slips([
            (OTHER_END, self.with_first_on_right(!self.from_right).encode(data)),
            (OTHER_END, self.encode(data).map(|word| word.reversed())),
            ("the data bits are filled in from the other end", self.encode(&data.reversed())),
            (OTHER_PARITY, self.with_odd(!self.odd).encode(data)),
            (
                "the overall parity bit is missing, or is not wanted",
                self.with_secded(!self.secded).encode(data),
            ),
        ])
    }

    fn receiver_slips(&self, word: &BitString) -> Vec<Slip> {
        let data = |code: Self| code.decode(word).map(|decoded| decoded.data().unwrap_or_default());
        let oriented = self.oriented(word);
        let as_received = |layout: Layout| {
            self.oriented(&layout.data_positions().map(|position| oriented[position - 1]).collect())
        };
        slips([
            ("the error is not corrected", self.layout_of_codeword(word.len()).map(as_received)),
            (OTHER_END, data(self.with_first_on_right(!self.from_right))),
            (OTHER_END, data(*self).map(|data| data.reversed())),
            (OTHER_PARITY, data(self.with_odd(!self.odd))),
            (
                "the check bits are still in the word",
                data(*self).and_then(|data| self.encode(&data)),
            ),
        ])
    }
}

const OTHER_END: &str = "the positions are numbered from the other end";
