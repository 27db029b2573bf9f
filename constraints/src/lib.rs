//! The iCE40 boards that linklab knows, and the reader for a user's own.
//!
//! A board is a `.toml` (part, clock, polarity, programmer) and a `.pcf` (pins) of one name.
//!
//! ```
//! let board = linklab_constraints::Board::named("iCEstick")?;
//! assert_eq!((board.device.name().as_str(), board.pins.clk.as_str()), ("hx1k", "21"));
//! # Ok::<(), linklab_constraints::Error>(())
//! ```

mod board;
mod device;
mod pins;

pub use board::{Board, Programmer, Usb};
pub use device::Device;
pub use pins::Pins;

/// A board description that was refused: what is wrong with it, and what to try.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}\nhelp: {help}")]
#[non_exhaustive]
pub struct Error {
    /// The value and the cause.
    pub message: String,
    /// What to try.
    pub help: String,
}

fn refuse<T>(message: impl Into<String>, help: impl Into<String>) -> Result<T, Error> {
    Err(Error { message: message.into(), help: help.into() })
}
