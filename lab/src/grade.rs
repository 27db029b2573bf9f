//! Marking answer sheets.

mod key;
mod mark;
mod sheet;

use std::collections::HashMap;

pub use key::Key;
pub use mark::Mark;
pub use sheet::{Entry, Sheet};

use crate::text::{self, counted, hanging, printable};

/// One row of a sheet, marked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marked {
    /// The sheet's name.
    pub file: String,
    /// The row.
    pub entry: Entry,
    /// Its mark.
    pub mark: Mark,
    /// The right answer, in the form that the student chose; `None` if the row is unreadable.
    pub expected: Option<String>,
}

/// One student's total.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// The name as it is first written.
    pub student: String,
    /// Rows that are right.
    pub correct: usize,
    /// Rows that are right, wrong or blank.
    pub total: usize,
    /// Rows that could not be marked.
    pub ungraded: usize,
}

impl Score {
    fn add(&mut self, mark: &Mark) {
        match mark.is_correct() {
            Some(correct) => {
                (self.correct, self.total) = (self.correct + usize::from(correct), self.total + 1)
            }
            None => self.ungraded += 1,
        }
    }
}

/// The marked rows of any number of sheets.
#[derive(Clone, Debug, Default)]
pub struct Gradebook {
    rows: Vec<Marked>,
}

impl Gradebook {
    /// Marks `sheet`. `solve` gives the key of an exercise, or says why it is not one. Rows with
    /// no student's name go under `file`.
    pub fn add(
        &mut self,
        file: &str,
        sheet: Sheet,
        mut solve: impl FnMut(&str) -> Result<Key, String>,
    ) {
        let (mut keys, kept_as_text) = (HashMap::new(), sheet.was_kept_as_text());
        for mut entry in sheet.entries {
            let key = match &entry.fault {
                Some(fault) => Err(fault),
                None => keys
                    .entry(entry.exercise.clone())
                    .or_insert_with(|| solve(&entry.exercise))
                    .as_ref(),
            };
            let (mark, expected) = match key {
                Ok(key) => {
                    (key.mark(&entry.answer, kept_as_text), Some(key.expected_like(&entry.answer)))
                }
                Err(why) => (Mark::Unreadable(why.clone()), None),
            };
            if entry.student.is_empty() {
                entry.student = file.to_string();
            }
            self.rows.push(Marked { file: file.to_string(), entry, mark, expected });
        }
    }

    /// Every row, in the order it was read.
    pub fn rows(&self) -> &[Marked] {
        &self.rows
    }

    /// The total of all rows.
    pub fn overall(&self) -> Score {
        let mut score = Score::default();
        self.rows.iter().for_each(|row| score.add(&row.mark));
        score
    }

    /// Each student's total. Names that differ only in case and spacing are one student.
    pub fn scores(&self) -> Vec<Score> {
        let (mut places, mut scores) = (HashMap::new(), Vec::<Score>::new());
        for Marked { entry, mark, .. } in &self.rows {
            let name = linklab_model::notation::plain(&entry.student).to_lowercase();
            let place = *places
                .entry(name.split_whitespace().collect::<Vec<_>>().join(" "))
                .or_insert(scores.len());
            if place == scores.len() {
                scores.push(Score { student: entry.student.clone(), ..Score::default() });
            }
            scores[place].add(mark);
        }
        scores
    }

    /// Each row with its mark, then each student's total.
    pub fn text(&self) -> String {
        let (mut page, mut heading) = (String::new(), None);
        for row in &self.rows {
            let (file, student) = (&row.file, &row.entry.student);
            if heading.replace((file, student)) != Some((file, student)) {
                let source = if file == student {
                    String::new()
                } else {
                    format!(" ({})", printable(file, 200))
                };
                page += &format!(
                    "{}{}{source}\n",
                    if page.is_empty() { "" } else { "\n" },
                    printable(student, 200)
                );
            }
            page += &row.text();
        }
        let line = |score: Score| {
            let ungraded =
                if score.ungraded > 0 { score.ungraded.to_string() } else { String::new() };
            vec![
                printable(&score.student, 48),
                score.correct.to_string(),
                score.total.to_string(),
                ungraded,
            ]
        };
        let table = text::table(
            &["Student", "Right", "Of", "Not marked"],
            self.scores().into_iter().map(line),
            &[1, 2, 3],
        );
        let Score { correct, total, ungraded, .. } = self.overall();
        let rest = if ungraded > 0 {
            format!("; {} could not be marked", counted(ungraded, "row"))
        } else {
            String::new()
        };
        format!("{page}\n{table}\n{correct} of {total} right{rest}.\n")
    }
}

impl Marked {
    fn text(&self) -> String {
        let Entry { line, exercise, answer, .. } = &self.entry;
        let mut text =
            format!("  line {line:<4} {:<11}{}\n", self.mark.name(), printable(exercise, 200));
        let mut detail = |label: &str, value: &str| {
            text += &hanging(&format!("{:12}{label:<11}", ""), &printable(value, 400))
        };
        if matches!(self.mark, Mark::Wrong(_) | Mark::Mangled(_)) {
            detail("  given", answer);
        }
        if let Some(expected) = self.expected.as_ref().filter(|_| self.mark != Mark::Right) {
            detail("  expected", expected);
        }
        if let Some(note) = self.mark.note() {
            detail(if matches!(self.mark, Mark::Wrong(_)) { "  slip" } else { "  why" }, note);
        }
        text
    }
}
