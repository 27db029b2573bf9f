//! The parallel CRC core: one word a clock, made small or made fast.

mod area;
mod basis;
mod describe;
mod operand;
mod speed;
#[cfg(test)]
mod tests;
mod verify;

use linklab_model::crc::Crc;

use crate::Effort;
use crate::netlist::Netlist;
use crate::prelude::*;

/// The widest data word.
pub const MAX_DATA_WIDTH: usize = 512;

/// What to optimise a CRC core for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// The fewest LUTs under a bound on depth, with latency 1.
    #[default]
    Area,
    /// One LUT between flip-flops everywhere, the feedback loop included.
    Speed,
}

/// The shape of a CRC core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CrcOptions {
    /// Bits taken a clock, 1 to [`MAX_DATA_WIDTH`].
    pub data_width: usize,
    /// What to optimise for.
    pub goal: Goal,
    /// How long to search.
    pub effort: Effort,
    /// The most levels of XORs in an area core; `None` lets the optimiser choose.
    pub depth: Option<u32>,
    /// Whether there is a `start` port.
    pub start: bool,
    /// Whether there is a `keep` port.
    pub keep: bool,
    /// Whether there is an `intact` port.
    pub intact: bool,
}

impl CrcOptions {
    /// An area core with no optional port.
    pub fn new(data_width: usize) -> Self {
        Self {
            data_width,
            goal: Goal::Area,
            effort: Effort::default(),
            depth: None,
            start: false,
            keep: false,
            intact: false,
        }
    }

    /// Bits in the `keep` port, or in the constant that stands for it.
    fn lanes(&self) -> usize {
        if self.keep { self.data_width / 8 } else { 1 }
    }

    fn check(&self, crc: &Crc, widest: usize) -> Result<()> {
        Error::within("the data width", self.data_width, 1..=widest)?;
        self.depth.map(|depth| Error::within("the depth", depth, 1..=16)).transpose()?;
        if self.keep && !self.data_width.is_multiple_of(8) {
            let message =
                format!("`keep` marks bytes, and the data width is {} bits", self.data_width);
            return Err(Error::invalid(message, "use a data width that is a multiple of 8"));
        }
        if crc.poly() & 1 == 0 && (self.intact || self.keep && self.goal == Goal::Speed) {
            return Err(Error::invalid(
                format!(
                    "`intact`, and `keep` in a speed core, need a constant term, which {} lacks",
                    crc.generator()
                ),
                "end the generator with + 1, or leave the option out",
            ));
        }
        Ok(())
    }
}

/// The three networks of a core, around its state.
struct Plan {
    /// (`rst`, `valid`, `data`, `start`, `keep`) to the operand, then an enable and a reset for each bank.
    prepare: Netlist,
    /// The operand and the banks to the banks' next values.
    step: Netlist,
    /// The banks to `crc` and `intact`.
    finish: Netlist,
    /// What reset loads into each bank.
    initial: Vec<u128>,
    latency: usize,
}

impl Plan {
    /// Optimises the networks and checks them exactly against the model.
    fn new(crc: &Crc, options: &CrcOptions) -> Result<Self> {
        let plan = match options.goal {
            Goal::Area => area::plan(crc, options)?,
            Goal::Speed => speed::plan(crc, options),
        };
        verify::against_model(&plan, crc, options)?;
        Ok(plan)
    }
}

/// The running CRC of a stream of words. Takes a word on every clock and never stalls.
///
/// Latency: [`latency`](Self::latency) clocks, 1 for an area core; `rst` takes as long.
/// Reset: synchronous, loads the initial value; a word offered with it is dropped. Reset once, or
/// use `start`, before the first message.
#[derive(LogicBlock)]
pub struct CrcCore<const L: usize = WIDE> {
    /// Clock.
    pub clk: Wire<In>,
    /// Starts a new message.
    pub rst: Wire<In>,
    /// High for one clock per word.
    pub valid: Wire<In>,
    /// The next word. Its first bit is bit 0 if the input is reflected, else the top bit.
    pub data: Bus<In, Word<L>>,
    /// Optional: this word is the first of a new message.
    pub start: Wire<In>,
    /// Optional: one bit for each byte of `data`, high from the first byte up to the last that
    /// counts. Only a message's last word may be short; a word with no byte is ignored.
    pub keep: Bus<In, Word<L>>,
    /// The finished value, with reflection and final XOR. Holds between words.
    pub crc: Bus<Out, Word<L>>,
    /// Optional: what went in so far is a valid codeword.
    pub intact: Wire<Out>,
    initial: Vec<Fixed<Word<L>>>,
    prepare: Network<L>,
    state: Vec<Register<Word<L>>>,
    step: Network<L>,
    finish: Network<L>,
    _crc: Crc,
    _options: CrcOptions,
    _latency: usize,
}

impl<const L: usize> CrcCore<L> {
    /// Optimises a core and checks its networks exactly against the model.
    pub fn new(crc: &Crc, options: &CrcOptions) -> Result<Self> {
        options.check(crc, MAX_DATA_WIDTH.min(112 * L))?;
        let plan = Plan::new(crc, options)?;
        let banks: Vec<usize> = plan.step.outputs().iter().map(Vec::len).collect();
        Ok(Self {
            clk: Wire::default(),
            rst: Wire::default(),
            valid: Wire::default(),
            data: Bus::new(options.data_width),
            start: Wire::default().only_if(options.start, false),
            keep: Bus::new(options.lanes()).only_if(options.keep, Word::new(1)),
            crc: Bus::new(crc.width()),
            intact: Wire::default().only_if(options.intact, false),
            initial: banks
                .iter()
                .zip(&plan.initial)
                .map(|(&width, &value)| Bus::constant(width, value))
                .collect(),
            prepare: Network::clocked(plan.prepare),
            state: banks.into_iter().map(Register::new).collect(),
            step: Network::new(plan.step),
            finish: Network::clocked(plan.finish),
            _crc: *crc,
            _options: *options,
            _latency: plan.latency,
        })
    }

    /// Rising edges from a word being offered to `crc` covering it.
    pub fn latency(&self) -> usize {
        self._latency
    }

    /// The options it was made with.
    pub fn options(&self) -> &CrcOptions {
        &self._options
    }
}

impl<const L: usize> Logic for CrcCore<L> {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clk, prepare, finish);
        self.prepare.inputs[0].next = self.rst.val().into();
        self.prepare.inputs[1].next = self.valid.val().into();
        self.prepare.inputs[2].next = self.data.val();
        self.prepare.inputs[3].next = self.start.val().into();
        self.prepare.inputs[4].next = self.keep.val();
        self.step.inputs[0].next = self.prepare.outputs[0].val();
        for bank in 0..self.state.len() {
            self.state[bank].clock.next = self.clk.val();
            self.step.inputs[bank + 1].next = self.state[bank].q.val();
            self.finish.inputs[bank].next = self.state[bank].q.val();
            // Reset inside enable is what an iCE40 flip-flop does without a LUT.
            self.state[bank].d.next = self.state[bank].q.val();
            if self.prepare.outputs[2 * bank + 1].val().any() {
                if self.prepare.outputs[2 * bank + 2].val().any() {
                    self.state[bank].d.next = self.initial[bank].val();
                } else {
                    self.state[bank].d.next = self.step.outputs[bank].val();
                }
            }
        }
        self.crc.next = self.finish.outputs[0].val();
        self.intact.next = self.finish.outputs[1].val().any();
    }
}
