//! The commands that are not a code's sender and receiver.

pub mod analyze;
pub mod board;
pub mod catalogue;
pub mod channel;
pub mod distance;
pub mod export;
pub mod flow;
pub mod grade;
pub mod poly;
pub mod serve;
pub mod sum;
pub mod trace;
pub mod worksheet;
