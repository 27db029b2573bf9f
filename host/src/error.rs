//! What can go wrong with a board or a tool.

use std::path::Path;

/// A result whose error is about a board or a tool.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The question is wrong, or is one that a board cannot answer.
    Input,
    /// No board is attached, or the port does not exist.
    NoBoard,
    /// More than one board is attached.
    SeveralBoards,
    /// Another program has the port.
    Busy,
    /// The user may not open the port or the USB device.
    Permission,
    /// The port went away.
    Unplugged,
    /// Nothing answers.
    Silent,
    /// Only our own bytes come back.
    Echo,
    /// Something other than the lab design answers.
    OtherDesign,
    /// The design speaks a later version of the protocol.
    NewerProtocol,
    /// Too few frames get through.
    BadLine,
    /// A program is not installed.
    MissingTool,
    /// A program failed.
    ToolFailed,
    /// The design is too slow for its clock.
    Timing,
    /// A file could not be read or written.
    File,
}

/// A failure: what happened, with which values, and what to try.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}\nhelp: {help}")]
#[non_exhaustive]
pub struct Error {
    /// The cause.
    pub kind: ErrorKind,
    /// What happened.
    pub message: String,
    /// What to try.
    pub help: String,
}

impl Error {
    pub(crate) fn new(
        kind: ErrorKind,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        Self { kind, message: message.into(), help: help.into() }
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(
            ErrorKind::Input,
            message,
            "--on sim can do this, with the same hardware description",
        )
    }

    /// For `map_err` on anything done to `path`.
    pub(crate) fn file(path: &Path) -> impl Fn(std::io::Error) -> Self + '_ {
        move |error| {
            let message = format!("cannot use {}: {error}", path.display());
            Self::new(
                ErrorKind::File,
                message,
                "check the path, its permissions and the free space",
            )
        }
    }
}

impl From<linklab_model::Error> for Error {
    fn from(error: linklab_model::Error) -> Self {
        Self::new(ErrorKind::Input, error.message, error.help)
    }
}
