//! The parallel Hamming encoder and syndrome decoder.

mod networks;

use linklab_model::hamming::{Hamming, Layout};

use crate::Effort;
use crate::prelude::*;

/// The most data bits in hardware.
pub const MAX_DATA_WIDTH: usize = 512;

/// Data in, codeword out. Combinational: no clock, no reset, latency 0.
#[derive(LogicBlock)]
pub struct HammingEncoder<const L: usize = WIDE> {
    /// Bit 0 goes to position 3.
    pub data: Bus<In, Word<L>>,
    /// Bit 0 is position 1; with SECDED the top bit is the overall parity.
    pub code: Bus<Out, Word<L>>,
    checks: Network<L>,
}

/// Codeword in, corrected data out. Combinational: no clock, no reset, latency 0.
#[derive(LogicBlock)]
pub struct HammingDecoder<const L: usize = WIDE> {
    /// The received word, numbered as the encoder's `code`.
    pub code: Bus<In, Word<L>>,
    /// The corrected data. It means nothing while `uncorrectable` is high.
    pub data: Bus<Out, Word<L>>,
    /// The position of a single error; 0 for none, or for the overall parity bit.
    pub syndrome: Bus<Out, Word<L>>,
    /// One bit was wrong, a check bit or not.
    pub corrected: Wire<Out>,
    /// The syndrome points past the word or, with SECDED, two bits are wrong.
    pub uncorrectable: Wire<Out>,
    secded: Fixed<bool>,
    nonzero: Wire<Local>,
    single: Wire<Local>,
    beyond: Wire<Local>,
    checks: Network<L>,
    repair: Network<L>,
}

/// The encoder and the decoder of one Hamming code.
#[non_exhaustive]
pub struct HammingCores<const L: usize = WIDE> {
    /// The sender's side.
    pub encoder: HammingEncoder<L>,
    /// The receiver's side.
    pub decoder: HammingDecoder<L>,
    code: Hamming,
    layout: Layout,
    effort: Effort,
}

impl<const L: usize> HammingCores<L> {
    /// The cores for `width` data bits, checked against the model. Which end position 1 is
    /// written at does not matter to the hardware.
    pub fn new(code: &Hamming, width: usize, effort: Effort) -> Result<Self> {
        Error::within(
            "the count of data bits in hardware",
            width,
            1..=MAX_DATA_WIDTH.min(128 * L - 8),
        )?;
        let code = code.with_first_on_right(false);
        let layout = code.layout(width)?;
        let encoder = HammingEncoder {
            data: Bus::new(width),
            code: Bus::new(layout.length()),
            checks: Network::new(networks::encoder(&layout, code.odd, effort)),
        };
        let decoder = HammingDecoder {
            code: Bus::new(layout.length()),
            data: Bus::new(width),
            syndrome: Bus::new(layout.checks),
            corrected: Wire::default(),
            uncorrectable: Wire::default(),
            secded: Wire::level(layout.secded),
            nonzero: Wire::default(),
            single: Wire::default(),
            beyond: Wire::default(),
            checks: Network::new(networks::syndrome(&layout, code.odd, effort)),
            repair: Network::new(networks::repair(&layout)),
        };
        networks::verify(
            &code,
            &layout,
            [encoder.checks.netlist(), decoder.checks.netlist(), decoder.repair.netlist()],
        )?;
        Ok(Self { encoder, decoder, code, layout, effort })
    }
}

impl<const L: usize> Logic for HammingEncoder<L> {
    #[hdl_gen]
    fn update(&mut self) {
        self.checks.inputs[0].next = self.data.val();
        self.code.next = self.checks.outputs[0].val();
    }
}

impl<const L: usize> Logic for HammingDecoder<L> {
    #[hdl_gen]
    fn update(&mut self) {
        self.checks.inputs[0].next = self.code.val();
        self.syndrome.next = self.checks.outputs[0].val();
        self.repair.inputs[0].next = self.code.val();
        // Not by way of `syndrome`, or Verilator would take the one block for a loop.
        self.repair.inputs[1].next = self.checks.outputs[0].val();
        self.data.next = self.repair.outputs[0].val();
        self.beyond.next = self.repair.outputs[1].val().any();
        self.nonzero.next = self.syndrome.val().any();
        if self.secded.val() {
            self.single.next = self.checks.outputs[1].val().any();
        } else {
            self.single.next = self.nonzero.val();
        }
        self.corrected.next = self.single.val() & !self.beyond.val();
        self.uncorrectable.next = self.beyond.val() | (self.nonzero.val() & !self.single.val());
    }
}

impl<const L: usize> Export for HammingCores<L> {
    fn design(&mut self) -> Design {
        let Layout { data, secded, .. } = self.layout;
        let kind = if secded { "SECDED" } else { "Hamming" };
        let parity = if self.code.odd { "odd" } else { "even" };
        let flags = [(secded, " --secded"), (self.code.odd, " --odd")]
            .map(|(on, flag)| if on { flag } else { "" });
        let command =
            format!("hamming --data-width {data}{} --effort {}", flags.concat(), self.effort.get());
        let overall =
            if secded { "\nThe top bit of `code` is the parity of all the others." } else { "" };
        Design::new(
            format!("{kind}({},{data}) encoder and decoder, {parity} parity", self.layout.length()),
            command,
            0,
        )
        .note(format!(
            "Both are combinational. code[0] is position 1, the check bits are at positions\n\
                 1, 2, 4, ..., and data[0] is position 3.{overall}"
        ))
        .module("_encoder", &mut self.encoder, &[("data", "the data"), ("code", "the codeword")])
        .module(
            "_decoder",
            &mut self.decoder,
            &[
                ("code", "the received word"),
                ("data", "the corrected data; undefined if uncorrectable"),
                ("syndrome", "the position of a single error"),
                ("corrected", "one bit was wrong, a check bit or not"),
                ("uncorrectable", "more than one bit was wrong"),
            ],
        )
    }
}
