//! The few blocks that write their own Verilog. Everything else is `#[hdl_gen]` on top of them.

mod bus;
mod memory;
mod network;
mod register;
mod stream;
mod word;

pub(crate) use bus::Fixed;
pub use bus::{Bus, Level, Wire};
pub(crate) use memory::Memory;
pub(crate) use network::Network;
pub(crate) use register::Register;
pub use stream::{Sink, Source, Stream};
pub use word::{WIDE, Word};
