//! A clock table as a student saves or pastes it.

use std::sync::LazyLock;

use linklab_model::notation::plain;
use linklab_model::{Error, Result, quoted};
use regex_lite::Regex;

use crate::cells::{self, DELIMITERS, pattern};
use crate::text::counted;

/// One row. An empty cell is `None`.
#[derive(Debug)]
pub(super) struct Row {
    pub clock: usize,
    pub input: Option<bool>,
    /// Reg 0 first.
    pub cells: Vec<Option<bool>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Clock,
    Input,
    Register(usize),
    Other,
}

/// Lower case, each register called `r0`, and without the term in a cell such as `1 = x3`.
fn tidied(line: &str) -> String {
    static REGISTER: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"\b(?:reg(?:ister|istro)?|r|ff)[ _.]*[(\[{]?(\d+)[)\]}]?"));
    static TERM: LazyLock<Regex> =
        LazyLock::new(|| pattern(r" *(?:= *x(?: ?\^ ?\{?\d+\}?|\d*)|\( *x\^?\d* *\))"));
    let line = plain(line).to_lowercase().replace(['*', '`', '$'], "").replace(['│', '┃'], "|");
    let line = if line.contains(['r', 'f']) {
        REGISTER.replace_all(&line, "r$1").into_owned()
    } else {
        line
    };
    if line.contains('x') { TERM.replace_all(&line, "").into_owned() } else { line }
}

fn column(name: &str) -> Column {
    match name.split([' ', '(', ':', '.']).next().unwrap_or("") {
        "clock" | "clk" | "ck" | "cycle" | "step" | "t" | "ciclo" | "passo" | "colpo" => {
            Column::Clock
        }
        "input" | "in" | "ingresso" | "bit" | "data" | "dato" => Column::Input,
        name => name
            .strip_prefix('r')
            .and_then(|cell| cell.parse().ok())
            .map_or(Column::Other, Column::Register),
    }
}

/// How the lines are cut, and what each cell is.
struct Shape {
    /// `None` for spaces.
    delimiter: Option<u8>,
    columns: Vec<Column>,
}

fn cut(line: &str, delimiter: Option<u8>) -> Vec<String> {
    delimiter.map_or_else(
        || line.split_whitespace().map(String::from).collect(),
        |delimiter| cells::split(line, delimiter),
    )
}

impl Shape {
    fn ways() -> impl Iterator<Item = Option<u8>> {
        DELIMITERS.into_iter().map(Some).chain([None])
    }

    /// A header names a register, and has no number or equation of its own.
    fn of_header(line: &str) -> Option<Self> {
        Self::ways().find_map(|delimiter| {
            let names = cut(line, delimiter);
            let columns: Vec<Column> = names.iter().map(|name| column(name)).collect();
            let known = columns.iter().filter(|&&column| column != Column::Other).count();
            let is_header = columns.iter().any(|column| matches!(column, Column::Register(_)))
                && known >= 2
                && 2 * known > names.iter().filter(|name| !name.is_empty()).count()
                && !names.iter().any(|name| name.contains('=') || name.parse::<u32>().is_ok());
            is_header.then_some(Self { delimiter, columns })
        })
    }

    /// With no header, the columns are taken in the order of the slide.
    fn of_row(line: &str, width: usize) -> Option<Self> {
        let fits = |cells: Vec<String>| {
            cells.len() == width + 2 && cells.iter().all(|cell| is_value(cell))
        };
        let delimiter = Self::ways().find(|&delimiter| fits(cut(line, delimiter)))?;
        Some(Self {
            delimiter,
            columns: [Column::Clock, Column::Input]
                .into_iter()
                .chain((0..width).map(Column::Register))
                .collect(),
        })
    }

    fn place(&self, wanted: Column) -> Option<usize> {
        self.columns.iter().position(|&column| column == wanted)
    }

    /// Where each register's column is.
    fn registers(&self, width: usize) -> Result<Vec<usize>> {
        let count =
            self.columns.iter().filter(|column| matches!(column, Column::Register(_))).count();
        let places: Option<Vec<usize>> =
            (0..width).map(|cell| self.place(Column::Register(cell))).collect();
        places.filter(|_| count == width).ok_or_else(|| {
            Error::invalid(
                format!(
                    "the table has {}, and they are not Reg 0 to Reg {}",
                    counted(count, "register column"),
                    width - 1
                ),
                format!("a generator of degree {width} needs each of those once, numbered from 0"),
            )
        })
    }

    /// The cells of a line, if it is a row and not a title, a remark or the line under the table.
    fn cells(&self, line: &str) -> Option<Vec<String>> {
        let mut cells = cut(line, self.delimiter);
        if self.delimiter.is_none_or(|delimiter| !line.contains(char::from(delimiter))) {
            cells = cut(line, None);
            // Between spaces, a column of remarks or an empty input cell leaves no trace.
            let others =
                (0..self.columns.len()).filter(|&place| self.columns[place] == Column::Other);
            if cells.len() + others.clone().count() == self.columns.len() {
                others.for_each(|place| cells.insert(place, String::new()));
            }
            if let Some(input) = self
                .place(Column::Input)
                .filter(|_| cells.len() + 1 == self.columns.len() && cells.contains(&"0".into()))
            {
                cells.insert(input, String::new());
            }
        }
        let has_number = |place: usize| cells.get(place).and_then(|cell| number(cell)).is_some();
        let is_row = match self.place(Column::Clock) {
            // A whole row whose clock is spoiled is still a row; the line under the table has no input.
            Some(clock) => {
                let mut bits =
                    self.columns.iter().enumerate().filter(|(_, column)| {
                        matches!(column, Column::Input | Column::Register(_))
                    });
                cells.len() > 1 && has_number(clock)
                    || self.place(Column::Input).is_some()
                        && bits.all(|(place, _)| has_number(place))
            }
            None => cells
                .iter()
                .zip(&self.columns)
                .all(|(cell, &column)| column == Column::Other || is_value(cell)),
        };
        is_row.then_some(cells)
    }
}

/// A whole number, also as a spreadsheet writes it with decimals or an exponent.
fn number(cell: &str) -> Option<usize> {
    let value: f64 = cells::unguarded(cell).replace(',', ".").parse().ok()?;
    (value.fract() == 0.0 && (0.0..1e9).contains(&value)).then_some(value as usize)
}

fn is_blank(cell: &str) -> bool {
    cell.chars().all(|c| "-_/.?' ".contains(c))
}

fn is_value(cell: &str) -> bool {
    is_blank(cell) || number(cell).is_some()
}

fn bit(cells: &[String], place: usize, line: usize) -> Result<Option<bool>> {
    match cells.get(place).filter(|cell| !is_blank(cell)).map(|cell| (cell, number(cell))) {
        None => Ok(None),
        Some((_, Some(bit @ 0..=1))) => Ok(Some(bit == 1)),
        Some((cell, _)) => Err(Error::invalid(
            format!("line {line}: {} is not a bit", quoted(cell)),
            "each cell holds 0 or 1",
        )),
    }
}

/// Text copied from a PDF can have each cell on a line of its own.
fn regrouped(lines: &[(usize, String)]) -> Option<Vec<(usize, String)>> {
    let is_name = |(_, line): &(usize, String)| {
        column(line.trim()) != Column::Other && !line.trim().contains(' ')
    };
    let lines = &lines[lines.iter().position(is_name)?..];
    let row = |cells: &[(usize, String)]| {
        (cells[0].0, cells.iter().map(|(_, cell)| cell.trim()).collect::<Vec<_>>().join("\t"))
    };
    let columns = lines.iter().take_while(|line| is_name(line)).count();
    (columns > 2).then(|| lines.chunks(columns).map(row).collect())
}

/// The rows in order of their clocks, for a divider of `width` registers and a run of `clocks`.
pub(super) fn rows(text: &str, width: usize, clocks: usize) -> Result<Vec<Row>> {
    let lines: Vec<(usize, String)> =
        (1..).zip(text.lines().map(tidied)).filter(|(_, line)| !line.trim().is_empty()).collect();
    let find = |lines: &[(usize, String)], shape_of: &dyn Fn(&str) -> Option<Shape>| {
        lines
            .iter()
            .take(200)
            .enumerate()
            .find_map(|(index, (_, line))| Some((index, shape_of(line)?)))
    };
    let lines = if find(&lines, &Shape::of_header).is_none() {
        regrouped(&lines).unwrap_or(lines)
    } else {
        lines
    };
    let start = find(&lines, &Shape::of_header).map(|(index, shape)| (index + 1, shape));
    let (start, shape) =
        start.or_else(|| find(&lines, &|line| Shape::of_row(line, width))).ok_or_else(|| {
            let message = if lines.is_empty() {
                "it is empty"
            } else {
                "it has no header that names the registers"
            };
            Error::invalid(
                message,
                "start the table with a line such as: Clock, Input, Reg 0, Reg 1, Reg 2",
            )
        })?;
    let registers = shape.registers(width)?;
    let mut rows = Vec::new();
    for &(line, ref text) in lines[start..].iter().filter(|(_, text)| !cells::is_empty(text)) {
        let Some(cells) = shape.cells(text) else { continue };
        let input =
            shape.place(Column::Input).map_or(Ok(None), |place| bit(&cells, place, line))?;
        let clock = match shape
            .place(Column::Clock)
            .map(|place| cells.get(place).map_or("", String::as_str))
        {
            None => rows.len(),
            Some(cell) => number(cell).ok_or_else(|| {
                Error::invalid(
                    format!("line {line}: {} is not a clock's number", quoted(cell)),
                    "number the rows 0, 1, 2 and so on",
                )
            })?,
        };
        let cells =
            registers.iter().map(|&place| bit(&cells, place, line)).collect::<Result<_>>()?;
        rows.push(Row { clock, input, cells });
    }
    numbered(rows, &shape, clocks)
}

/// With no clock column, a row for clock 0 shows by its empty input, or else by the count of rows.
fn numbered(mut rows: Vec<Row>, shape: &Shape, clocks: usize) -> Result<Vec<Row>> {
    let first = rows.first().ok_or_else(|| {
        Error::invalid("it has no rows under its header", "give one row for each clock")
    })?;
    let has_zero = if shape.place(Column::Input).is_some() {
        first.input.is_none()
    } else {
        rows.len() > clocks
    };
    if shape.place(Column::Clock).is_none() && !has_zero {
        rows.iter_mut().for_each(|row| row.clock += 1);
    }
    rows.retain(|row| row.clock > 0 || row.cells.iter().any(Option::is_some));
    rows.sort_by_key(|row| row.clock);
    if let Some(pair) = rows.windows(2).find(|pair| pair[0].clock == pair[1].clock) {
        return Err(Error::ambiguous(
            format!("it has two rows for clock {}", pair[0].clock),
            "give one table, with each clock once",
        ));
    }
    Ok(rows)
}
