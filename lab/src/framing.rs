//! Framing, with the stuffed bits and escape bytes marked.

use linklab_model::framing::{Fault, Frame, Framing, Role, fcs16};
use linklab_model::{BitOrder, BitString, Code, Result};

use crate::text::{self, say};
use crate::{Detail, Facts, Slip, Working, slips};

const MOST_FRAMES: usize = 64;

/// The units of the line with a mark under each that is not content, and the marks' meanings.
fn marked(framing: &Framing, line: &[(u8, Role)], detail: Detail) -> String {
    let is_bits = framing.unit_bits() == 1;
    let marks = [
        (Role::Stuffing, '^', if is_bits { "stuffed 0" } else { "escape byte" }),
        (Role::Flag, '=', "flag"),
        (Role::Fcs, '+', "FCS"),
        (Role::Ignored, '.', "ignored"),
    ];
    let mark =
        |role| marks.iter().find(|(marked, ..)| *marked == role).map_or(' ', |&(_, mark, _)| mark);
    let rows = line.chunks(if is_bits { 72 } else { 24 });
    let size = (rows.len(), 12, "lines");
    let text = detail.join(rows, size, |_, row| {
        let unit = |&(unit, role): &(u8, Role)| match is_bits {
            true => (unit.to_string(), mark(role).to_string()),
            false => (format!("{unit:02X} "), format!("{0}{0} ", mark(role))),
        };
        let (units, marks): (String, String) = row.iter().map(unit).unzip();
        format!("  {}\n{}\n", units.trim_end(), format!("  {marks}").trim_end())
    });
    let used = marks.iter().filter(|(role, ..)| line.iter().any(|(_, used)| used == role));
    let legend: Vec<String> = used.map(|(_, mark, meaning)| format!("{mark} {meaning}")).collect();
    text + &if legend.is_empty() {
        "  Nothing is stuffed.\n".to_string()
    } else {
        format!("  ({})\n", legend.join(", "))
    }
}

fn shown(framing: &Framing, bits: &BitString, detail: Detail) -> String {
    match bits.to_bytes(BitOrder::HighFirst).filter(|_| framing.works_on_bytes()) {
        Some(bytes) => text::hex(&bytes, detail),
        None => text::bits(bits, detail),
    }
}

fn fault_text(fault: Fault) -> &'static str {
    match fault {
        Fault::BadFcs => "the FCS does not match",
        Fault::TooShort => "it is shorter than four bytes with its FCS",
        Fault::Aborted => "the sender aborted it",
        Fault::Unfinished => "the stream ends before it does",
        _ => "no sender stuffs like this",
    }
}

impl Working for Framing {
    fn about(&self) -> Facts {
        let flags = if self.flags() { "with flags" } else { "without flags" };
        Facts::default().with(
            "Scheme",
            match self {
                Self::Bits { .. } => format!("HDLC bit stuffing, {flags}"),
                Self::Ppp { accm } => format!("PPP (RFC 1662) with FCS-16, ACCM {accm:08X}"),
                _ => format!("byte stuffing, {flags}"),
            },
        )
    }

    fn sender_steps(&self, data: &BitString, detail: Detail) -> Result<String> {
        let content = self.units(data)?;
        let rule = match self {
            Self::Bits { .. } => {
                "After five ones in a row put a 0, whatever comes next.".to_string()
            }
            Self::Ppp { .. } => {
                let fcs = fcs16().value(&BitString::from_bytes(&content, BitOrder::LowFirst));
                format!(
                    "Append the FCS, {fcs:04X}, low byte first. In content and FCS, send 7E, 7D and each control \
                     byte of the ACCM as 7D and then the byte XOR 20. Put the flag 7E at both ends."
                )
            }
            _ => "Put the escape byte 7D before each 7E and each 7D.".to_string(),
        };
        Ok(format!("{}\n{}", say(rule), marked(self, &self.send(&content), detail)))
    }

    fn receiver_steps(&self, word: &BitString, detail: Detail) -> Result<String> {
        let units = self.units(word)?;
        let line: Vec<(u8, Role)> = units.iter().copied().zip(self.receive(&units).1).collect();
        let rule = match self {
            Self::Bits { .. } => "Drop the 0 that follows five ones.",
            Self::Ppp { .. } => {
                "Drop each 7D and XOR the next byte with 20. The last two bytes of a frame are its FCS."
            }
            _ => "Drop each escape byte 7D, and take the next byte as it is.",
        };
        let flags = if self.flags() { "Cut the stream at its flags. " } else { "" };
        Ok(format!("{}\n{}", say(format!("{flags}{rule}")), marked(self, &line, detail)))
    }

    fn sent(&self, line: &BitString, detail: Detail) -> Facts {
        Facts::default().with("Sent", shown(self, line, detail))
    }

    fn received(&self, _: &BitString, frames: &Vec<Frame>, detail: Detail) -> Facts {
        let bad = frames.iter().filter(|frame| frame.fault.is_some()).count();
        let listed = frames
            .iter()
            .enumerate()
            .filter(|(index, _)| detail.shows(*index, frames.len(), MOST_FRAMES));
        let facts = listed.fold(Facts::default(), |facts, (index, frame)| {
            let state = frame
                .fault
                .map_or("good".to_string(), |fault| format!("bad: {}", fault_text(fault)));
            facts.with(
                format!("Frame {}", index + 1),
                format!("{}  ({state})", shown(self, &frame.content, detail)),
            )
        });
        facts.with(
            "Verdict",
            match frames.len() {
                0 => "there is no frame in the stream".to_string(),
                count => {
                    format!("{}, {} good and {bad} bad", text::counted(count, "frame"), count - bad)
                }
            },
        )
    }

    fn works_on_bytes(&self) -> bool {
        self.unit_bits() == 8
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        let line = self.units(data).map(|content| self.send(&content)).unwrap_or_default();
        let without = |left_out: Role| {
            let kept = line.iter().filter(|(_, role)| *role != left_out);
            Ok(self.join(&kept.map(|&(unit, _)| unit).collect::<Vec<_>>()))
        };
        let is_escaped = |index: usize| {
            self.works_on_bytes() && index > 0 && line[index - 1].1 == Role::Stuffing
        };
        let toggled: Vec<u8> = (0..line.len())
            .map(|index| line[index].0 ^ if is_escaped(index) { 0x20 } else { 0 })
            .collect();
        let (flagged, toggle) = match self {
            Self::Bits { .. } => (Self::Bits { flags: true }, ""),
            Self::Ppp { .. } => (*self, "the escaped bytes are not XORed with 20"),
            _ => (
                Self::Escape { flags: true },
                "the escaped bytes are XORed with 20, which only PPP does",
            ),
        };
        slips([
            ("the flags are missing", without(Role::Flag)),
            ("no flags are wanted", flagged.encode(data)),
            ("the FCS is left out", without(Role::Fcs)),
            ("nothing is stuffed", without(Role::Stuffing)),
            (toggle, Ok(self.join(&toggled))),
        ])
    }

    fn receiver_slips(&self, word: &BitString) -> Vec<Slip> {
        vec![("the stuffing is not removed", word.clone())]
    }
}
