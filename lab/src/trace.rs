//! The clock table of a divider.

use linklab_model::BitString;
use linklab_model::divider::{Form, Run};

use crate::crc::remainder_facts;
use crate::text::{self, counted, listed};
use crate::{Detail, Facts, Working, cells};

const MOST_ROWS: usize = 128;

/// A run, and the register that some engine reported at each of its clocks.
#[derive(Clone, Copy, Debug)]
pub struct ClockTable<'a> {
    pub(crate) run: &'a Run,
    pub(crate) registers: &'a [u128],
}

/// A file format for the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Comma-separated values.
    Csv,
    /// A Markdown table.
    Markdown,
}

/// The generator and the circuit of a run.
pub fn about(run: &Run) -> Facts {
    let (crc, top) = (&run.divider.crc, run.divider.crc.width() - 1);
    let form = match (run.divider.form, run.receiving) {
        (Form::Direct, _) => {
            format!("direct: the input is XORed with Reg {top}, and nothing is appended")
        }
        (Form::Augmented, true) => {
            "augmented: the input enters Reg 0, and the receiver appends nothing".to_string()
        }
        (Form::Augmented, false) => {
            format!("augmented: the input enters Reg 0, followed by {}", counted(top + 1, "zero"))
        }
    };
    let converted = match run.divider.preload() {
        Some(preload) if preload == crc.init() => None,
        Some(preload) => Some(format!(
            "{}, which in this form equals the initial value {}",
            crc.hex(preload),
            crc.hex(crc.init())
        )),
        None => Some("0, with the initial value XORed into the first input bits".to_string()),
    };
    crc.about().with("Divider", form).with_some("Preload", converted)
}

impl<'a> ClockTable<'a> {
    /// `registers` has the register at clock 0 and after each later clock so far.
    pub fn new(run: &'a Run, registers: &'a [u128]) -> Self {
        Self { run, registers: &registers[..registers.len().min(run.inputs.len() + 1)] }
    }

    pub(crate) fn width(&self) -> usize {
        self.run.divider.crc.width()
    }

    /// The bit taken at `clock`; `None` at clock 0.
    pub fn input(&self, clock: usize) -> Option<bool> {
        self.run.inputs.get(clock.checked_sub(1)?).copied()
    }

    pub(crate) fn input_text(&self, clock: usize) -> String {
        self.input(clock).map_or("-".to_string(), |bit| u8::from(bit).to_string())
    }

    /// The cells at `clock`, Reg 0 first.
    pub fn cells(&self, clock: usize) -> impl Iterator<Item = u8> + use<> {
        let register = self.registers[clock];
        (0..self.width()).map(move |cell| (register >> cell & 1) as u8)
    }

    /// The last register, highest power first.
    pub fn remainder(&self) -> BitString {
        BitString::from_value(self.registers.last().copied().unwrap_or(0), self.width())
    }

    /// The sender's codeword, made from the last register.
    pub fn codeword(&self) -> BitString {
        let crc = &self.run.divider.crc;
        self.run.message.joined(&crc.check_bits(crc.finish(self.remainder().value())))
    }

    /// Whether the receiver's last register is that of an undamaged codeword.
    pub fn accepts(&self) -> bool {
        self.remainder().value() == self.run.undamaged_remainder()
    }

    /// Wide registers get short names, to stay near the width of a screen.
    pub(crate) fn register_names(&self) -> Vec<String> {
        (0..self.width())
            .map(|cell| format!("{}{cell}", if self.width() <= 9 { "Reg " } else { "R" }))
            .collect()
    }

    fn gap(&self) -> &'static str {
        if self.width() <= 9 { "  " } else { " " }
    }

    /// Texts centred under the registers' names.
    pub(crate) fn under_names<T: ToString>(&self, texts: impl Iterator<Item = T>) -> String {
        let (gap, lead) = (self.gap(), if self.width() <= 9 { 4 } else { 1 });
        let cell = |(cell, text): (usize, T)| {
            format!("{gap}{:^1$}", text.to_string(), lead + cell.max(1).ilog10() as usize + 1)
        };
        texts.enumerate().map(cell).collect()
    }

    /// The line of column names.
    pub fn header(&self) -> String {
        format!("Clock  Input{}\n", self.under_names(self.register_names().iter()))
    }

    /// The line for one clock.
    pub fn row(&self, clock: usize) -> String {
        format!("{clock:>5}  {:^5}{}", self.input_text(clock), self.under_names(self.cells(clock)))
            .trim_end()
            .to_string()
            + "\n"
    }

    /// The whole table.
    pub fn text(&self, detail: Detail) -> String {
        let count = self.registers.len();
        self.header()
            + &detail.join(0..count, (count, MOST_ROWS, "clocks"), |clock, _| self.row(clock))
    }

    /// What the last register means.
    pub fn result(&self, detail: Detail) -> Facts {
        let (crc, remainder) = (&self.run.divider.crc, self.remainder());
        let cells: Vec<String> = remainder
            .iter()
            .rev()
            .enumerate()
            .map(|(i, &bit)| format!("r{i} = {}", u8::from(bit)))
            .collect();
        let facts = Facts::default()
            .with_some("Registers", (cells.len() <= 8).then(|| cells.join(", ")))
            .and(remainder_facts(&remainder));
        if !self.run.receiving {
            let plain = crc.finish(remainder.value()) == remainder.value() && crc.width() < 8;
            let value = (!plain).then(|| crc.hex(crc.finish(remainder.value())));
            return facts
                .with_some("CRC", value)
                .with("Codeword", text::bits(&self.codeword(), detail));
        }
        let good = BitString::from_value(self.run.undamaged_remainder(), self.width());
        facts.with(
            "Verdict",
            match self.accepts() {
                true => "accept: no error is seen".to_string(),
                false => format!("reject: with no error the remainder would be {good}"),
            },
        )
    }

    /// What happens at `clock`, from 1: the feedback bit, and which taps fire.
    pub fn explanation(&self, clock: usize) -> String {
        let (divider, top, input) =
            (&self.run.divider, self.width() - 1, self.input(clock).unwrap_or(false));
        let before = self.registers[clock.saturating_sub(1)];
        let (leaving, bit) = (before >> top & 1, u8::from(input));
        let feedback = divider.feedback(before, input);
        let (source, entering) = match divider.form {
            Form::Augmented => (
                format!("Reg {top} from the row above, which is {leaving}"),
                format!("the input, {bit},"),
            ),
            Form::Direct => (
                format!(
                    "Reg {top} from the row above XOR the input, {leaving} ⊕ {bit} = {}",
                    u8::from(feedback)
                ),
                "0".into(),
            ),
        };
        let taps: Vec<usize> =
            (0..=top).filter(|cell| divider.crc.poly() >> cell & 1 == 1).collect();
        let firing = match feedback && !taps.is_empty() {
            true => format!("The taps fire, and invert the bit going into Reg {}.", listed(taps)),
            false => "No tap fires.".to_string(),
        };
        format!(
            "At clock {clock} the feedback bit is {source}. Every bit moves up one register, and \
             {entering} enters Reg 0. {firing}"
        )
    }

    /// The table as a file. A blank one has only the clocks and the inputs filled in.
    pub fn file(&self, format: Format, blank: bool) -> String {
        let names = (0..self.width()).map(|cell| format!("Reg {cell}"));
        let header: Vec<String> =
            ["Clock".into(), "Input".into()].into_iter().chain(names).collect();
        let row = |clock: usize| {
            let cells =
                self.cells(clock).map(|bit| if blank { String::new() } else { bit.to_string() });
            [clock.to_string(), self.input_text(clock)].into_iter().chain(cells).collect::<Vec<_>>()
        };
        let rows = (0..self.registers.len()).map(row);
        match format {
            Format::Csv => cells::csv(std::iter::once(header).chain(rows)),
            Format::Markdown => {
                let rule = vec!["---".to_string(); header.len()];
                [header, rule]
                    .into_iter()
                    .chain(rows)
                    .map(|cells| format!("| {} |\n", cells.join(" | ")))
                    .collect()
            }
        }
    }
}
