//! Two-dimensional parity as a grid.

use linklab_model::grid::Grid;
use linklab_model::{BitString, Code, Decoded, Result, Status};

use crate::text::{self, counted, even_or_odd, listed, say};
use crate::{Detail, Facts, OTHER_PARITY, Slip, Working, slips};

const MOST_COLUMNS: usize = 28;

/// One row's cells, with a bar before the parity column.
fn cells(row: &[bool], detail: Detail, [low, high, bar]: [&str; 3]) -> String {
    let cell =
        |(index, &bit): (usize, &bool)| match (detail.shows(index, row.len(), MOST_COLUMNS), index)
        {
            (true, _) => format!(
                "{}{} ",
                if index + 1 == row.len() { bar } else { "" },
                if bit { high } else { low }
            ),
            (false, index) if index == MOST_COLUMNS / 4 => "... ".to_string(),
            (false, _) => String::new(),
        };
    row.iter().enumerate().map(cell).collect()
}

/// The grid. `syndrome` marks the rows, then the columns, that fail.
fn drawn(grid: &Grid, word: &BitString, syndrome: &[bool], detail: Detail) -> String {
    let rows = word.chunks(grid.columns() + 1);
    let count = rows.len();
    let mut text = detail.join(rows, (count, 32, "rows"), |index, row| {
        let bits = cells(row, detail, ["0", "1", "| "]);
        let mark = if syndrome.get(index) == Some(&true) { " <- fails" } else { "" };
        let (rule, label) = match index + 1 {
            number if number < count => (String::new(), format!("row {number}")),
            _ => (
                format!(
                    "  {:10}{}\n",
                    "",
                    bits.trim_end().replace(|c| c != '|', "-").replace('|', "+")
                ),
                "parity".into(),
            ),
        };
        rule + format!("  {label:<10}{bits}{mark}").trim_end() + "\n"
    });
    if let Some(columns) = syndrome.get(count..).filter(|columns| columns.contains(&true)) {
        text +=
            &format!("  {:10}{} fails\n", "", cells(columns, detail, [" ", "^", "  "]).trim_end());
    }
    text
}

/// Such as `rows 1 and 3`.
fn failing(noun: &str, marks: &[bool]) -> String {
    let numbers: Vec<usize> =
        (1..).zip(marks).filter_map(|(number, &bad)| bad.then_some(number)).collect();
    match numbers.len() {
        0 => format!("no {noun}"),
        1 => format!("{noun} {}", numbers[0]),
        2..=8 => format!("{noun}s {}", listed(numbers)),
        many => counted(many, noun),
    }
}

impl Working for Grid {
    fn about(&self) -> Facts {
        let row = counted(self.columns(), "data bit");
        Facts::default().with(
            "Code",
            format!("two-dimensional {} parity, {row} in a row", even_or_odd(self.odd())),
        )
    }

    fn sender_steps(&self, data: &BitString, detail: Detail) -> Result<String> {
        let how = format!(
            "Write the data in rows. Give each row, then each column, a bit that makes its count of ones {}. \
             The grid is sent row by row.",
            even_or_odd(self.odd())
        );
        Ok(format!("{}\n{}", say(how), drawn(self, &self.encode(data)?, &[], detail)))
    }

    fn receiver_steps(&self, word: &BitString, detail: Detail) -> Result<String> {
        let grid = drawn(self, word, &self.decode(word)?.syndrome, detail);
        Ok(format!("Check the parity of each row and each column.\n\n{grid}"))
    }

    fn received(&self, _: &BitString, decoded: &Decoded, detail: Detail) -> Facts {
        let (rows, columns) =
            decoded.syndrome.split_at(decoded.syndrome.len().saturating_sub(self.columns() + 1));
        let place = format!("{} and {}", failing("row", rows), failing("column", columns));
        let verdict = match decoded.status {
            Status::Clean => "accept: no error is seen".to_string(),
            Status::Corrected => {
                format!("corrected: {place} fail, so the bit where they cross was wrong")
            }
            Status::Rejected => format!(
                "reject: {place} fail. Several bits are wrong, which can be detected but not located."
            ),
        };
        Facts::default()
            .with("Verdict", verdict)
            .with_some("Data", decoded.data.as_ref().map(|data| text::bits(data, detail)))
    }

    fn sender_slips(&self, data: &BitString) -> Vec<Slip> {
        slips([
            (
                OTHER_PARITY,
                Self::new(self.columns(), !self.odd()).and_then(|other| other.encode(data)),
            ),
            (
                "the parity row is missing",
                self.encode(data).map(|word| word[..word.len() - self.columns() - 1].into()),
            ),
        ])
    }
}
