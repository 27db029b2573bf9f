//! An answer sheet as a spreadsheet saves it.

use linklab_model::notation::plain;
use linklab_model::{Error, Result};

use crate::cells::{self, DELIMITERS, unguarded};

/// The most rows of one sheet.
const MAX_ROWS: usize = 100_000;
/// The most lines that one quoted cell may run over.
const MOST_LINES: usize = 8;

/// One row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Its line in the file, from 1.
    pub line: usize,
    /// Empty if the sheet does not say.
    pub student: String,
    /// The question, as it would be typed.
    pub exercise: String,
    /// The student's answer.
    pub answer: String,
    /// Why the row cannot be cut into these cells.
    pub fault: Option<String>,
}

/// A table with the columns `exercise` and `answer`, and perhaps `student`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheet {
    /// The rows that are not empty.
    pub entries: Vec<Entry>,
}

#[derive(PartialEq)]
struct Header {
    delimiter: u8,
    cells: usize,
    student: Option<usize>,
    exercise: usize,
    answer: usize,
    has_a_column_twice: bool,
}

impl Header {
    fn of(line: &str) -> Option<Self> {
        DELIMITERS.into_iter().filter(|&delimiter| line.contains(char::from(delimiter))).find_map(
            |delimiter| {
                let name = |cell: &String| {
                    plain(cell)
                        .to_lowercase()
                        .trim_matches(|c: char| !c.is_alphabetic())
                        .to_string()
                };
                let names: Vec<String> = cells::split(line, delimiter).iter().map(name).collect();
                let places = |known: &[&str]| {
                    (0..names.len())
                        .filter(|&place| known.contains(&names[place].as_str()))
                        .collect::<Vec<_>>()
                };
                let student = places(&["student", "studente"])
                    .into_iter()
                    .chain(places(&["name", "student name", "nome"]))
                    .next();
                let (exercise, answer) = (
                    places(&["exercise", "exercises", "esercizio"]),
                    places(&["answer", "answers", "risposta"]),
                );
                let has_a_column_twice = exercise.len() > 1 || answer.len() > 1;
                Some(Self {
                    delimiter,
                    cells: names.len(),
                    student,
                    exercise: *exercise.first()?,
                    answer: *answer.first()?,
                    has_a_column_twice,
                })
            },
        )
    }

    /// How many of `lines` make the first record. A quote that never closes spoils only its own line.
    fn span(&self, lines: &[&str]) -> usize {
        let is_whole = |count: &usize| {
            let record = lines[..*count].join("\n");
            let mut cells = cells::split(&record, self.delimiter).into_iter();
            // The opening quote of a later row is not the end of this cell.
            let swallows_a_row = cells.any(|cell| {
                cell.lines()
                    .skip(1)
                    .any(|line| line.contains(char::from(self.delimiter)) && cell.contains('"'))
            });
            record.matches('"').count().is_multiple_of(2) && !swallows_a_row
        };
        let opens_a_cell = lines[0].starts_with('"')
            || lines[0].contains(&format!("{}\"", char::from(self.delimiter)));
        if !opens_a_cell || lines[0].matches('"').count().is_multiple_of(2) {
            return 1;
        }
        (2..=lines.len().min(MOST_LINES)).find(is_whole).unwrap_or(1)
    }

    fn entry(&self, line: usize, record: &str) -> Entry {
        let mut cells = cells::split(record, self.delimiter);
        let fault = if record.matches('"').count() % 2 == 1 {
            Some("a quotation mark is not closed".to_string())
        } else if cells.iter().skip(self.cells).any(|cell| !cell.is_empty()) {
            let (count, delimiter) = (cells.len(), char::from(self.delimiter));
            Some(format!(
                "it has {count} cells and the header has {}; put a cell that holds {delimiter:?} in quotes",
                self.cells
            ))
        } else if cells.len() <= self.exercise.max(self.answer)
            && cells.len() + 1 < self.cells.max(3)
        {
            Some(format!("it has too few cells: the header has {}", self.cells))
        } else {
            None
        };
        cells.resize(cells.len().max(self.cells), String::new());
        let cell = |place: usize| {
            // ="0101" is how a CSV file tells a spreadsheet to keep text.
            let text = cells[place].strip_prefix("=\"").and_then(|text| text.strip_suffix('"'));
            text.unwrap_or(unguarded(&cells[place])).replace('\n', " ")
        };
        let exercise = if fault.is_some() { record.to_string() } else { cell(self.exercise) };
        Entry {
            line,
            student: self.student.map(cell).unwrap_or_default(),
            exercise,
            answer: cell(self.answer),
            fault,
        }
    }
}

impl Sheet {
    /// Reads comma-, semicolon- or tab-separated text, or a Markdown table. Whatever is above the
    /// header is a title, and a line that starts with `#` is a remark.
    pub fn parse(text: &str) -> Result<Self> {
        let lines: Vec<&str> = text.lines().collect();
        let found = lines
            .iter()
            .take(200)
            .enumerate()
            .find_map(|(index, line)| Some((index, Header::of(line)?)));
        let (mut at, header) = found.ok_or_else(|| {
            let message = if text.trim().is_empty() {
                "it is empty"
            } else {
                "it has no header with the columns `exercise` and `answer`"
            };
            Error::invalid(message, "start the sheet with the line: student,exercise,answer")
        })?;
        if header.has_a_column_twice {
            return Err(Error::ambiguous(
                "its header has `exercise` or `answer` twice",
                "rename the column that is not to be marked",
            ));
        }
        let mut entries = Vec::new();
        while at < lines.len() {
            let span = header.span(&lines[at..]);
            let record = lines[at..at + span].join("\n");
            let is_remark =
                record.starts_with('#') && header.student != Some(0) || record.starts_with("# ");
            if !cells::is_empty(&record)
                && !is_remark
                && Header::of(&record).as_ref() != Some(&header)
            {
                entries.push(header.entry(at + 1, &record));
            }
            Error::within("the count of rows", entries.len(), 0..=MAX_ROWS)?;
            at += span;
        }
        if entries.is_empty() {
            return Err(Error::invalid(
                "it has no rows under its header",
                "add a row for each exercise",
            ));
        }
        Ok(Self { entries })
    }

    /// Whether some answer in bare digits is one that no spreadsheet's number could be.
    pub(crate) fn was_kept_as_text(&self) -> bool {
        let is_text = |answer: &str| {
            answer.len() > 1 && answer.starts_with('0') || answer.trim_end_matches('0').len() > 15
        };
        self.entries.iter().any(|entry| {
            entry.answer.bytes().all(|digit| digit.is_ascii_digit()) && is_text(&entry.answer)
        })
    }
}
