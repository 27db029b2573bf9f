//! The error for input that cannot be used.

use std::fmt::Display;
use std::ops::RangeInclusive;

/// A result whose error is about the input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why an input was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It is not written in a known notation, or has an impossible shape.
    Invalid,
    /// It has more than one reading.
    Ambiguous,
    /// It is past a stated limit.
    OutOfRange,
}

/// An input that was refused: what is wrong with it, and what to try.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}\nhelp: {help}")]
#[non_exhaustive]
pub struct Error {
    /// The class of fault.
    pub kind: ErrorKind,
    /// The value and the cause.
    pub message: String,
    /// What to try.
    pub help: String,
}

impl Error {
    /// An [`ErrorKind::Invalid`] error.
    pub fn invalid(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Invalid, message: message.into(), help: help.into() }
    }

    /// An [`ErrorKind::Ambiguous`] error.
    pub fn ambiguous(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Ambiguous, ..Self::invalid(message, help) }
    }

    /// An [`ErrorKind::OutOfRange`] error.
    pub fn out_of_range(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { kind: ErrorKind::OutOfRange, ..Self::invalid(message, help) }
    }

    /// Returns `value` if it lies in `range`, else an error that calls it `what`.
    pub fn within<T: PartialOrd + Display>(
        what: &str,
        value: T,
        range: RangeInclusive<T>,
    ) -> Result<T> {
        if range.contains(&value) {
            return Ok(value);
        }
        Err(Self::out_of_range(
            format!("{what} is {value}, which is out of range"),
            format!("it must be from {} to {}", range.start(), range.end()),
        ))
    }
}

/// A user's text for a message: in quotes, cut short if long, control characters escaped.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 48;
    let mut shown = String::from("'");
    for c in text.chars().take(SHOWN) {
        if c.is_control() { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    shown + if text.chars().nth(SHOWN).is_some() { "...'" } else { "'" }
}
