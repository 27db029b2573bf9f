//! Pieces of plain text that every page of working uses.

use std::fmt::{self, Display};

use comfy_table::{CellAlignment, Table, presets};
use linklab_model::notation::{Data, Spelling};
use linklab_model::{BitOrder, BitString, Decoded, Status};

/// The width that text is wrapped to.
pub(crate) const PAGE: usize = 80;

/// How much of a long working to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Detail {
    /// Its start and its end.
    #[default]
    Brief,
    /// All of it.
    Full,
}

impl Detail {
    /// Whether item `index` of `count` is shown, when `most` fit a brief working.
    pub(crate) fn shows(self, index: usize, count: usize, most: usize) -> bool {
        self == Self::Full || count <= most || index < most / 4 || index >= count - most / 4
    }

    /// The texts of the items that are shown, with a line for those left out.
    pub(crate) fn join<T>(
        self,
        items: impl Iterator<Item = T>,
        (count, most, noun): (usize, usize, &str),
        mut text: impl FnMut(usize, T) -> String,
    ) -> String {
        let mut all = String::new();
        for (index, item) in items.enumerate() {
            if self.shows(index, count, most) {
                all += &text(index, item);
            } else if index == most / 4 {
                all += &left_out(count - 2 * (most / 4), noun);
            }
        }
        all
    }
}

pub(crate) fn left_out(count: usize, noun: &str) -> String {
    format!("  ... {count} {noun} left out; --full shows them ...\n")
}

/// Labelled values, one to a line.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Facts(Vec<(String, String)>);

impl Facts {
    /// With one more line. A long value is wrapped at its spaces.
    pub fn with(mut self, label: impl Display, value: impl Display) -> Self {
        self.0.push((label.to_string(), value.to_string()));
        self
    }

    /// With one more line if there is a value.
    pub fn with_some(self, label: &str, value: Option<impl Display>) -> Self {
        value.into_iter().fold(self, |facts, value| facts.with(label, value))
    }

    /// With the lines of `other` after these.
    pub fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
}

impl Display for Facts {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let width = self.0.iter().map(|(label, _)| label.chars().count() + 2).fold(12, usize::max);
        self.0
            .iter()
            .try_for_each(|(label, value)| f.write_str(&hanging(&format!("{label:width$}"), value)))
    }
}

/// `text` after `lead`, wrapped under its own start.
pub(crate) fn hanging(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(PAGE)
        .initial_indent(lead)
        .subsequent_indent(&indent)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    // A first word that is too long would otherwise be sent to a line of its own.
    match text.split(' ').next() {
        Some(word) if indent.len() + word.len() > PAGE => format!("{lead}{text}\n"),
        _ => textwrap::fill(text, options).trim_end().to_string() + "\n",
    }
}

/// A wrapped paragraph.
pub(crate) fn say(text: impl AsRef<str>) -> String {
    hanging("", text.as_ref())
}

/// A table under a ruled header. A column is aligned right where `right` has its number.
pub fn table<S: ToString>(
    header: &[S],
    rows: impl IntoIterator<Item = Vec<String>>,
    right: &[usize],
) -> String {
    let mut table = Table::new();
    table.load_style(presets::NOTHING).set_header(header.iter().map(S::to_string)).add_rows(rows);
    for (index, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        column.set_cell_alignment(if right.contains(&index) {
            CellAlignment::Right
        } else {
            CellAlignment::Left
        });
    }
    let rule: Vec<String> =
        table.column_max_content_widths().iter().map(|&width| "-".repeat(width.into())).collect();
    let mut lines: Vec<String> =
        table.lines().map(|line| line.trim_end().to_string() + "\n").collect();
    lines.insert(1, rule.join("  ") + "\n");
    lines.concat()
}

/// A count with its noun, such as `1 bit` or `2 bits`.
pub fn counted(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// Bits, with the middle of a long string left out.
pub fn bits(bits: &[bool], detail: Detail) -> String {
    match (bits.len(), detail) {
        (0, _) => "(none)".to_string(),
        (..=160, _) | (_, Detail::Full) => BitString::from(bits).to_string(),
        (len, _) => {
            format!("{}...{}", BitString::from(&bits[..24]), BitString::from(&bits[len - 24..]))
        }
    }
}

/// Bytes in hex, with the middle of a long run left out.
pub fn hex(bytes: &[u8], detail: Detail) -> String {
    let spaced =
        |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ");
    match (bytes.len(), detail) {
        (0, _) => "(none)".to_string(),
        (..=64, _) | (_, Detail::Full) => spaced(bytes),
        (len, _) => format!("{} ... {}", spaced(&bytes[..8]), spaced(&bytes[len - 8..])),
    }
}

/// What was read from the user, and the bits that it stands for.
pub fn as_read(
    label: &str,
    data: &Data,
    wire: &BitString,
    order: BitOrder,
    detail: Detail,
) -> Facts {
    let (shown, length) = (bits(wire, detail), counted(wire.len(), "bit"));
    match (data.spelling, data.bits.to_bytes(BitOrder::HighFirst)) {
        (Spelling::Bytes, Some(bytes)) => {
            let reflected = order == BitOrder::LowFirst;
            let size = counted(bytes.len(), "byte")
                + if reflected { ", each sent low bit first" } else { "" };
            Facts::default().with(label, format!("{}  ({size})", hex(&bytes, detail))).with_some(
                "In bits",
                (reflected || wire.len() <= 64 || detail == Detail::Full).then_some(shown),
            )
        }
        (Spelling::Number(_), _) if wire.len() <= 128 => Facts::default()
            .with(label, format!("{shown}  ({length}, the number {})", wire.decimal())),
        _ => Facts::default().with(label, format!("{shown}  ({length})")),
    }
}

/// The result of a code that only detects errors.
pub(crate) fn accepted_or_not(decoded: &Decoded, detail: Detail) -> Facts {
    let verdict = if decoded.status == Status::Rejected {
        "reject: there is an error"
    } else {
        "accept: no error is seen"
    };
    Facts::default()
        .with("Verdict", verdict)
        .with_some("Data", decoded.data.as_ref().map(|data| bits(data, detail)))
}

/// A user's text, safe for a terminal and of a bounded length.
pub(crate) fn printable(text: &str, most: usize) -> String {
    let shown: String =
        text.chars().take(most).map(|c| if c.is_control() { ' ' } else { c }).collect();
    shown + if text.chars().nth(most).is_some() { "..." } else { "" }
}

/// `a`, `a and b`, or `a, b and c`.
pub fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

pub(crate) fn even_or_odd(odd: bool) -> &'static str {
    if odd { "odd" } else { "even" }
}

/// A probability to five digits.
pub(crate) fn chance(value: f64) -> String {
    match value {
        0.0 => "0".to_string(),
        0.01.. => format!("{value:.5}"),
        _ => format!("{value:.4e}"),
    }
}
