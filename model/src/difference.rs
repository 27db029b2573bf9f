//! A disagreement between hardware and model.

use std::fmt::{self, Display};

/// The first signal on which hardware and model differ.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// Rising edges since reset; `None` where only a final answer was compared.
    pub clock: Option<usize>,
    /// The signal's name.
    pub signal: String,
    /// What the hardware gave.
    pub hardware: String,
    /// What the model gives.
    pub model: String,
}

impl Difference {
    /// The difference between two values of `signal`, if there is one.
    pub fn between<T: PartialEq + Display>(
        clock: Option<usize>,
        signal: &str,
        hardware: T,
        model: T,
    ) -> Option<Self> {
        (hardware != model).then(|| Self {
            clock,
            signal: signal.to_string(),
            hardware: hardware.to_string(),
            model: model.to_string(),
        })
    }

    /// The lowest cell in which two values of a divider's register differ.
    pub fn of_registers(clock: usize, hardware: u128, model: u128) -> Option<Self> {
        let cell = (hardware != model).then(|| (hardware ^ model).trailing_zeros())?;
        Self::between(Some(clock), &format!("reg{cell}"), hardware >> cell & 1, model >> cell & 1)
    }
}

impl Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(clock) = self.clock {
            write!(f, "at clock {clock}, ")?;
        }
        write!(
            f,
            "{} is {} in hardware and {} in the model",
            self.signal, self.hardware, self.model
        )
    }
}
