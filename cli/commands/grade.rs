//! `grade`, and the reading of an exercise.

use std::path::PathBuf;

use anyhow::Result;
use clap::CommandFactory;
use linklab_lab::grade::{Gradebook, Key, Marked, Score, Sheet};
use serde_json::{Value, json};

use crate::args::{Cli, Command};
use crate::codes::{Task, crc};
use crate::files;
use crate::output::{Output, Report, refusal, say};

#[derive(clap::Args)]
pub struct Args {
    /// Tables with the columns exercise and answer, and perhaps student
    #[arg(required = true)]
    files: Vec<PathBuf>,
}

/// The words of an exercise, with what a spreadsheet's autocorrection does undone.
fn words(exercise: &str) -> Option<Vec<String>> {
    let straight = exercise
        .replace(['“', '”', '„'], "\"")
        .replace(['‘', '’'], "'")
        .replace(char::is_whitespace, " ");
    let mut words = shlex::split(&straight.replace(" –", " --").replace(" —", " --"))?;
    let program = words
        .iter()
        .take_while(|word| *word == "$" || word.eq_ignore_ascii_case("linklab"))
        .count();
    words.drain(..program);
    for (index, word) in words.iter_mut().enumerate() {
        if index < 2 && word.chars().all(char::is_alphabetic) || word.starts_with("--") {
            let name = word.find('=').unwrap_or(word.len());
            word[..name].make_ascii_lowercase();
        }
    }
    Some(words)
}

/// Finds the keys of exercises. They are parsed as a command line is, and nothing is run.
pub struct Solver(clap::Command);

impl Solver {
    pub fn new() -> Self {
        Self(Cli::command())
    }

    pub fn key(&mut self, exercise: &str) -> Result<Key> {
        let example = "an exercise is a question such as `hamming encode 00000001`";
        let words =
            words(exercise).ok_or_else(|| refusal("a quotation mark is not closed", example))?;
        let parsed = Cli::read(&mut self.0, words.into_iter().map(Into::into));
        let cli = parsed.map_err(|error| {
            let text = error.to_string();
            let cause = text.split("\n\n").next().and_then(|first| first.strip_prefix("error: "));
            refusal(
                cause
                    .unwrap_or("it asks no question")
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" "),
                example,
            )
        })?;
        let out = &Output::silent();
        match cli.command {
            Command::Trace(args) => args.key(out),
            Command::Crc(crc::Command::Encode(args)) => args.question(Task::Encode, out)?.key(),
            Command::Crc(crc::Command::Check(args)) => args.question(Task::Check, out)?.key(),
            Command::Hamming(command) => command.question().key(),
            Command::Parity(command) => command.question()?.key(),
            Command::Checksum(command) => command.question()?.key(),
            Command::Frame(command) => command.question()?.key(),
            Command::Poly(command) => command.key(out),
            Command::Distance(args) => args.key(out),
            _ => Err(refusal("this command is not an exercise", example)),
        }
    }
}

fn row_keys(Marked { file, entry, mark, expected, .. }: &Marked) -> Value {
    json!({
        "file": file, "line": entry.line, "student": entry.student, "exercise": entry.exercise, "answer": entry.answer,
        "correct": mark.is_correct(), "expected": expected, "mark": mark.name(), "note": mark.note(),
    })
}

fn score_keys(score: &Score) -> Value {
    json!({
        "student": score.student,
        "correct": score.correct,
        "total": score.total,
        "ungraded": score.ungraded,
    })
}

impl Args {
    /// A sheet that cannot be read is reported, and the others are still marked.
    pub fn run(self) -> Result<Report> {
        let (mut book, mut solver, mut unread) = (Gradebook::default(), Solver::new(), false);
        for path in &self.files {
            match files::read_text(path, Sheet::parse) {
                Ok(sheet) => book.add(&path.to_string_lossy(), sheet, |exercise| {
                    solver
                        .key(exercise)
                        .map_err(|error| error.to_string().replace("\nhelp: ", "; "))
                }),
                Err(error) => {
                    say(format_args!("error: {error:#}"));
                    unread = true;
                }
            }
        }
        if book.rows().is_empty() {
            return Ok(Report { status: crate::BAD_INPUT, ..Report::default() });
        }
        for row in book.rows().iter().filter(|row| row.mark.is_correct().is_none()) {
            say(format_args!(
                "warning: {}, line {}: {}",
                row.file,
                row.entry.line,
                row.mark.note().unwrap_or("").replace(char::is_control, " ")
            ));
        }
        let Score { correct, total, ungraded, .. } = book.overall();
        let keys = json!({
            "rows": book.rows().iter().map(row_keys).collect::<Value>(),
            "students": book.scores().iter().map(score_keys).collect::<Value>(),
            "correct": correct, "total": total, "ungraded": ungraded,
        });
        let status = if unread || ungraded > 0 { crate::BAD_INPUT } else { 0 };
        Ok(Report { status, ..Report::new(book.text(), format!("{correct}/{total}"), keys) }
            .bad_if(correct < total))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn no_exercise_panics(
            start in "(crc|hamming|parity|checksum|frame|poly|distance|trace) (encode|check|decode|div|factor|)",
            rest in "( (--poly|--flip|--bits|--word|--columns|--scheme ppp|--hex|[01]{1,14}|[0-9]{1,3}|\\PC{0,6})){0,6}",
            answer in "\\PC{0,12}",
        ) {
            if let Ok(key) = Solver::new().key(&format!("{start}{rest}")) {
                key.mark(&answer, false);
                prop_assert_ne!(key.mark(&key.expected_for_sheet(), false).name(), "wrong");
            }
        }
    }
}
