//! Results on standard output, and everything else on standard error.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::{Context, Result};
use linklab_lab::Detail;
use serde_json::Value;

#[derive(clap::Args, Clone, Copy, Default)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Print one JSON object
    #[arg(long, global = true, display_order = 900)]
    pub json: bool,
    /// Print the result alone
    #[arg(long, short, global = true, display_order = 901)]
    pub quiet: bool,
    /// Show all of a long working
    #[arg(long, global = true, display_order = 902)]
    full: bool,
}

/// What a command found, in each of the three forms.
#[derive(Default)]
pub struct Report {
    pub text: String,
    pub brief: String,
    /// Null if the command has already printed all that it has to.
    pub json: Value,
    /// More keys, with values already written as JSON: as a tree they would take 50 times the memory.
    pub long_keys: Vec<(&'static str, String)>,
    pub status: u8,
}

impl Report {
    pub fn new(text: impl Display, brief: impl Display, json: Value) -> Self {
        Self { text: text.to_string(), brief: brief.to_string(), json, ..Self::default() }
    }

    /// With exit status 1 if `bad`.
    pub fn bad_if(self, bad: bool) -> Self {
        Self { status: self.status.max(if bad { crate::BAD_DATA } else { 0 }), ..self }
    }

    pub fn into_json(self) -> String {
        let mut text = self.json.to_string();
        for (key, value) in self.long_keys {
            text.pop();
            text.extend([",\"", key, "\":", &value, "}"]);
        }
        text
    }

    /// Adds the keys of the object `more`.
    pub fn add_keys(&mut self, more: Value) {
        match (&mut self.json, more) {
            (Value::Object(keys), Value::Object(more)) => keys.extend(more),
            (json, more) => *json = more,
        }
    }
}

impl Output {
    /// Makes no notes.
    pub fn silent() -> Self {
        Self { quiet: true, ..Self::default() }
    }

    pub fn detail(&self) -> Detail {
        if self.full { Detail::Full } else { Detail::Brief }
    }

    /// Whether the working is wanted at all.
    pub fn is_text(&self) -> bool {
        !self.json && !self.quiet
    }

    pub fn note(&self, note: impl Display) {
        self.tell(format_args!("note: {note}"));
    }

    /// A line on standard error, unless the result alone is wanted.
    pub fn tell(&self, line: impl Display) {
        if !self.quiet {
            say(line);
        }
    }

    /// Prints `report`, and returns the exit status.
    pub fn finish(&self, report: Report) -> Result<u8> {
        let status = report.status;
        match report.json {
            Value::Null => Ok(()),
            _ if self.json => print(&(report.into_json() + "\n")),
            _ if self.quiet => print(&format!("{}\n", report.brief)),
            _ => print(&report.text),
        }?;
        Ok(status)
    }
}

/// A reader that has had enough, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to standard output"),
    }
}

/// A line on standard error. If that is closed, there is nobody left to tell.
pub fn say(line: impl Display) {
    _ = writeln!(io::stderr(), "{line}");
}

/// An error in the arguments: what is wrong, and what to try.
pub fn refusal(message: impl Into<String>, help: impl Into<String>) -> anyhow::Error {
    linklab_model::Error::invalid(message, help).into()
}
