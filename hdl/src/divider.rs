//! The serial CRC divider of the textbook.

use linklab_model::divider::{Divider, Form};
use linklab_model::notation::generator_flags;

use crate::prelude::*;

/// A linear-feedback shift register that divides by a generator, one bit a clock.
///
/// Latency: 1 clock. `remainder` covers every bit taken up to the latest rising edge.
/// Reset: synchronous, loads `preload`; a bit offered with it is dropped. Power-up is zero.
#[derive(LogicBlock)]
pub struct DividerCore {
    /// Clock.
    pub clk: Wire<In>,
    /// Loads `preload`.
    pub rst: Wire<In>,
    /// High for one clock per bit.
    pub valid: Wire<In>,
    /// The next bit, highest power first.
    pub data: Wire<In>,
    /// The generator without its top bit. This and the next three are constants in a fixed core.
    pub taps: Bus<In>,
    /// The degree less one: which register feeds back. Registers above it mean nothing.
    pub highest: Bus<In>,
    /// High: `data` is XORed with the top register. Low: it enters Reg 0.
    pub direct: Wire<In>,
    /// What `rst` loads.
    pub preload: Bus<In>,
    /// The bit that drives the taps at the next edge.
    pub feedback: Wire<Out>,
    /// Bit i is Reg i.
    pub remainder: Bus<Out>,
    leaving: Bus<Local>,
    shifted: Bus<Local>,
    cells: Register,
    _fixed: Option<Divider>,
}

impl DividerCore {
    /// A divider of `width` registers whose generator, form and preload are ports.
    pub(crate) fn programmable(width: usize) -> Self {
        Self {
            clk: Wire::default(),
            rst: Wire::default(),
            valid: Wire::default(),
            data: Wire::default(),
            taps: Bus::new(width),
            highest: Bus::new(width.next_power_of_two().ilog2().max(1) as usize),
            direct: Wire::default(),
            preload: Bus::new(width),
            feedback: Wire::default(),
            remainder: Bus::new(width),
            leaving: Bus::new(width),
            shifted: Bus::new(width),
            cells: Register::new(width),
            _fixed: None,
        }
    }

    /// The divider for one generator and form.
    pub fn new(divider: &Divider) -> Self {
        let core = Self::programmable(divider.crc.width());
        Self {
            taps: core.taps.tied(Word::new(divider.crc.poly())),
            highest: core.highest.tied(Word::new(divider.crc.width() as u128 - 1)),
            direct: Wire::level(divider.form == Form::Direct),
            preload: core.preload.tied(Word::new(divider.preload().unwrap_or(0))),
            _fixed: Some(*divider),
            ..core
        }
    }
}

impl Logic for DividerCore {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clk, cells);
        self.leaving.next = (self.cells.q.val() >> self.highest.val()) & 1;
        self.feedback.next = self.leaving.val().any() ^ (self.direct.val() & self.data.val());
        self.shifted.next = self.cells.q.val() << 1;
        if self.data.val() & !self.direct.val() {
            self.shifted.next = self.shifted.val() | 1;
        }
        if self.feedback.val() {
            self.shifted.next = self.shifted.val() ^ self.taps.val();
        }
        if self.rst.val() {
            self.cells.d.next = self.preload.val();
        } else if self.valid.val() {
            self.cells.d.next = self.shifted.val();
        }
        self.remainder.next = self.cells.q.val();
    }
}

impl Export for DividerCore {
    fn design(&mut self) -> Design {
        let Divider { crc, form, .. } = self._fixed.expect("only fixed dividers leave this crate");
        let (form, entry) = match form {
            Form::Augmented => {
                ("augmented", format!("Follow the data with {} zeros.", crc.width()))
            }
            Form::Direct => ("direct", "No zeros follow the data.".to_string()),
        };
        let preload = crc.hex(self.preload.val().value());
        let command = format!("divider {} --form {form}", generator_flags(&crc));
        Design::new(format!("Serial divider by {}, {form} form", crc.generator()), command, 1)
            .note(format!("{entry} Reset loads {preload}. No reflection or final XOR is applied."))
            .module(
                "",
                self,
                &[
                    CLK,
                    RST,
                    ("valid", "take `data` at this edge"),
                    ("data", "the next bit, highest power first"),
                    ("feedback", "the bit that drives the taps"),
                    ("remainder", "bit i is Reg i; latency 1"),
                ],
            )
    }
}
