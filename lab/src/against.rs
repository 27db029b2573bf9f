//! A student's clock table, held against an engine's.

mod read;

use linklab_model::divider::{Divider, Form, Run};
use linklab_model::{BitString, Result};

use self::read::Row;
use crate::Detail;
use crate::text::{counted, say};
use crate::trace::ClockTable;

/// Where a student's table first goes wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WrongCell {
    /// The clock of its row.
    pub clock: usize,
    /// `Input` or `Reg 0` and so on; `None` if the row is missing or is one too many.
    pub column: Option<String>,
}

/// The two tables together.
#[derive(Debug)]
pub struct Comparison<'a> {
    table: ClockTable<'a>,
    rows: Vec<Row>,
}

impl<'a> Comparison<'a> {
    /// Reads the student's table from `text`: CSV, TSV, Markdown, or columns pasted from a slide.
    pub fn new(table: ClockTable<'a>, text: &str) -> Result<Self> {
        Ok(Self { rows: read::rows(text, table.width(), table.run.inputs.len())?, table })
    }

    /// The rows are in order of their clocks.
    fn row(&self, clock: usize) -> Option<&Row> {
        self.rows.binary_search_by_key(&clock, |row| row.clock).ok().map(|index| &self.rows[index])
    }

    /// The first cell that differs, if any does. The row for clock 0 may be left out.
    pub fn first_difference(&self) -> Option<WrongCell> {
        let clocks = self.table.registers.len();
        let wrong = |clock: usize| {
            let Some(row) = self.row(clock) else {
                return (clock > 0).then_some(WrongCell { clock, column: None });
            };
            let input =
                self.table.input(clock).zip(row.input).is_some_and(|(right, given)| right != given);
            let cell = self
                .table
                .cells(clock)
                .zip(&row.cells)
                .position(|(right, &given)| given != Some(right == 1));
            let column = if input { "Input".to_string() } else { format!("Reg {}", cell?) };
            Some(WrongCell { clock, column: Some(column) })
        };
        let extra = self
            .rows
            .iter()
            .find(|row| row.clock >= clocks)
            .map(|row| WrongCell { clock: row.clock, column: None });
        (0..clocks).find_map(wrong).or(extra)
    }

    /// Whether the student's registers are `registers`, `shift` rows on, wherever both exist.
    fn follows(&self, registers: &[u128], shift: isize, mirrored: bool) -> bool {
        let agrees = |row: &Row| {
            let register = *registers.get(row.clock.checked_add_signed(shift)?)?;
            let bits = BitString::from_value(register, row.cells.len());
            let bits = if mirrored { bits } else { bits.reversed() };
            Some(bits.iter().zip(&row.cells).all(|(&bit, &cell)| cell == Some(bit)))
        };
        let compared: Vec<bool> = self.rows.iter().filter_map(agrees).collect();
        !compared.contains(&false)
            && compared.len() + 1 >= self.rows.len().min(registers.len()).max(3)
    }

    /// The usual mistake that explains the table, if one does.
    pub fn slip(&self) -> Option<&'static str> {
        self.first_difference()?;
        let (run, registers) = (self.table.run, self.table.registers);
        let (other_form, other_slip) = match run.divider.form {
            Form::Augmented => (
                Form::Direct,
                "this is the other form of divider, the direct one: try --form direct",
            ),
            Form::Direct => (
                Form::Augmented,
                "this is the other form of divider, the augmented one: try --form augmented",
            ),
        };
        let other = Divider::new(run.divider.crc, other_form);
        let other =
            if run.receiving { other.receiving(&run.message) } else { other.sending(&run.message) };
        if self.follows(registers, 0, false) {
            let stops_with_data = self.rows.last()?.clock == run.message.len()
                && run.inputs.len() > run.message.len();
            return stops_with_data
                .then_some("the zeros are not appended: the table stops with the last data bit");
        }
        [
            (
                self.follows(registers, 0, true),
                "the registers are mirrored: Reg 0 is the lowest power, \
                and the top one feeds back",
            ),
            (
                self.follows(&other.as_ref().map(Run::registers).unwrap_or_default(), 0, false),
                other_slip,
            ),
            (
                self.follows(registers, -1, false),
                "the rows are off by one: each shows the registers before its clock, not after",
            ),
            (
                self.follows(registers, 1, false),
                "the rows are off by one: clock 0 is before any input, \
                and the first bit enters at clock 1",
            ),
        ]
        .into_iter()
        .find_map(|(fits, slip)| fits.then_some(slip))
    }

    /// One line of both tables. The wrong cell is in brackets.
    fn line(&self, clock: usize, wrong: Option<&WrongCell>) -> String {
        let (table, wrong) = (&self.table, wrong.filter(|wrong| wrong.clock == clock));
        let marked = |column: String, bit: Option<bool>| {
            let bit = bit.map_or("-".to_string(), |bit| u8::from(bit).to_string());
            if wrong.is_some_and(|wrong| wrong.column == Some(column)) {
                format!("[{bit}]")
            } else {
                bit
            }
        };
        let right =
            if clock < table.registers.len() { table.row(clock) } else { format!("{clock:>5}") };
        let given = self.row(clock).map_or(String::new(), |row| {
            let cells =
                row.cells.iter().enumerate().map(|(cell, &bit)| marked(format!("Reg {cell}"), bit));
            format!("{:^5}{}", marked("Input".into(), row.input), table.under_names(cells))
        });
        let arrow = if wrong.is_some() { "  <--" } else { "" };
        format!("{:1$} | {given}{arrow}", right.trim_end(), table.header().len())
            .trim_end()
            .to_string()
            + "\n"
    }

    /// Both tables side by side, and the first wrong cell explained. `engine` heads the right one.
    pub fn text(&self, engine: &str, detail: Detail) -> String {
        let (header, wrong) = (self.table.header(), self.first_difference());
        let mut text = format!("{engine:0$} | Yours\n", header.len());
        text += &format!("{}  | {}", header.trim_end(), &header["Clock  ".len()..]);
        let count = self.table.registers.len();
        let extra = self.rows.iter().map(|row| row.clock).filter(|&clock| clock >= count).take(8);
        let near =
            |clock: usize| wrong.as_ref().is_some_and(|wrong| wrong.clock.abs_diff(clock) <= 2);
        let mut previous = 0;
        for clock in
            (0..count).filter(|&clock| detail.shows(clock, count, 128) || near(clock)).chain(extra)
        {
            text += if clock > previous + 1 { "  ...\n" } else { "" };
            text += &self.line(clock, wrong.as_ref());
            previous = clock;
        }
        text + "\n"
            + &wrong.map_or_else(
                || say("Your table is right in every cell."),
                |wrong| self.explained(&wrong),
            )
    }

    fn is_empty(&self, clock: usize, column: &str) -> bool {
        let cell = column.strip_prefix("Reg ").and_then(|cell| cell.parse::<usize>().ok());
        self.row(clock).zip(cell).is_some_and(|(row, cell)| row.cells[cell].is_none())
    }

    fn explained(&self, &WrongCell { clock, ref column }: &WrongCell) -> String {
        let clocks = counted(self.table.run.inputs.len(), "clock");
        let within = clock < self.table.registers.len();
        let mut text = say(match column {
            Some(column) if self.is_empty(clock, column) => {
                format!("{column} is empty at clock {clock}.")
            }
            Some(column) => format!("The first wrong cell is {column} at clock {clock}."),
            None if within => {
                format!("Your table has no row for clock {clock}; the run takes {clocks}.")
            }
            None => {
                format!("Your table goes on to clock {clock}, and the run ends after {clocks}.")
            }
        });
        if within {
            text += &say(match (clock, column.as_deref()) {
                (0, _) => "Clock 0 is the register before any input.".to_string(),
                (_, Some("Input")) => {
                    "The input takes the bits from the left, one at each clock.".to_string()
                }
                _ => self.table.explanation(clock),
            });
        }
        text + &self.slip().map_or(String::new(), |slip| say(format!("The likely slip: {slip}.")))
    }
}
