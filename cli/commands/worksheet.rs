//! `worksheet`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use linklab_lab::Facts;
use linklab_lab::worksheet::{self, MAX_STUDENTS, TOPICS, Worksheet};
use linklab_model::Error;
use serde_json::json;

use super::grade::Solver;
use crate::files;
use crate::output::Report;

#[derive(clap::Args)]
pub struct Args {
    /// The same seed and name always give the same exercises
    #[arg(long, value_name = "N")]
    seed: u64,
    /// Exercises for each student
    #[arg(long, value_name = "N", default_value_t = TOPICS)]
    count: usize,
    /// A file with one name on each line, or a count of students
    #[arg(long, value_name = "FILE|N")]
    students: Option<String>,
    /// A student's name; repeat it for more
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    student: Vec<String>,
    /// The folder for the four files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Replace files that are there and differ, such as a filled-in sheet
    #[arg(long)]
    force: bool,
}

/// The count and the ends of the list, by which a misread one shows.
fn roll(names: &[String]) -> String {
    match names {
        [first, .., last] => format!("{}, from {first} to {last}", names.len()),
        _ => names.concat(),
    }
}

impl Args {
    fn names(&self) -> Result<Vec<String>> {
        let mut names = match self.students.as_deref().map(|typed| (typed, typed.parse())) {
            Some((_, Ok(count))) => {
                (1..=Error::within("the count of students", count, 1..=MAX_STUDENTS)?)
                    .map(|n| format!("Student {n}"))
                    .collect()
            }
            Some((path, Err(_))) => files::read_text(Path::new(path), worksheet::names)?,
            None if self.student.is_empty() => vec![String::new()],
            None => Vec::new(),
        };
        names.extend(
            self.student.iter().map(|name| name.replace(char::is_control, " ").trim().to_string()),
        );
        Ok(names)
    }

    pub fn run(self) -> Result<Report> {
        let (mut solver, names) = (Solver::new(), self.names()?);
        let sheets =
            Worksheet::new(self.seed, self.count, &names, |exercise| solver.key(exercise))?;
        let made = [
            ("worksheet.html", "the exercises, to print", sheets.html(false)),
            ("answers.csv", "the blank sheet, for `linklab grade`", sheets.csv(false)),
            ("key.html", "the answers with their working", sheets.html(true)),
            ("key.csv", "the sheet with the right answers", sheets.csv(true)),
        ]
        .map(|(name, purpose, text)| (self.out.join(name), purpose, text));
        for (path, _, text) in made.iter().filter(|_| !self.force) {
            files::check_nothing_lost(
                path,
                text,
                "choose another --out, or replace it with --force",
            )?;
        }
        std::fs::create_dir_all(&self.out).map_err(files::cannot_write(&self.out))?;
        made.iter().try_for_each(|(path, _, text)| files::write(path, text))?;
        let facts = made.iter().fold(
            Facts::default().with_some("Students", (names != [""]).then(|| roll(&names))),
            |facts, (path, purpose, _)| facts.with(path.display(), purpose),
        );
        let paths: Vec<_> = made.iter().map(|(path, ..)| path.to_string_lossy()).collect();
        Ok(Report::new(facts, paths.join("\n"), json!({ "files": paths, "students": names })))
    }
}
