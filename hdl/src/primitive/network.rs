//! A generated graph of gates, as a rust-hdl block.

use crate::netlist::Netlist;
use crate::prelude::*;

/// Simulates and exports one [`Netlist`]. The Icarus tests hold the two to each other.
#[derive(LogicBlock)]
pub(crate) struct Network<const L: usize> {
    /// A port only after [`Network::clocked`].
    pub clock: Wire<In>,
    pub inputs: Vec<Bus<In, Word<L>>>,
    pub outputs: Vec<Bus<Out, Word<L>>>,
    _netlist: Netlist,
    _levels: Vec<u64>,
    /// The inputs that `_levels` stands for; empty before the first evaluation.
    _applied: Vec<Word<L>>,
    _has_registers: bool,
    _was_high: bool,
}

impl<const L: usize> Network<L> {
    pub fn new(netlist: Netlist) -> Self {
        Self { clock: Wire::level(false), ..Self::clocked(netlist) }
    }

    pub fn clocked(netlist: Netlist) -> Self {
        Self {
            clock: Wire::default(),
            inputs: netlist.input_widths().iter().map(|&width| Bus::new(width)).collect(),
            outputs: netlist.outputs().iter().map(|bits| Bus::new(bits.len())).collect(),
            _levels: vec![0; netlist.nodes()],
            _applied: Vec::new(),
            _has_registers: netlist.flip_flops() > 0,
            _netlist: netlist,
            _was_high: false,
        }
    }

    pub fn netlist(&self) -> &Netlist {
        &self._netlist
    }

    fn evaluate(&mut self) {
        self._applied.clear();
        self._applied.extend(self.inputs.iter().map(Bus::val));
        let bits = self.inputs.iter().flat_map(|bus| (0..bus.width()).map(|i| bus.next.get_bit(i)));
        self._netlist.settle(bits.map(u64::from), &mut self._levels, false);
        for (bus, bits) in self.outputs.iter_mut().zip(self._netlist.outputs()) {
            bus.next =
                Word::from_low_first(bits.iter().map(|bit| bit.read(&self._levels) & 1 == 1));
        }
    }
}

impl<const L: usize> Logic for Network<L> {
    fn update(&mut self) {
        if self._applied.is_empty()
            || self.inputs.iter().zip(&self._applied).any(|(bus, old)| bus.val() != *old)
        {
            self.evaluate();
        }
        if self._has_registers && self.clock.val() && !self._was_high {
            self._netlist.capture(&mut self._levels);
            self.evaluate();
        }
        self._was_high = self.clock.val();
    }

    fn connect(&mut self) {
        self.outputs.iter_mut().for_each(Logic::connect);
    }

    fn hdl(&self) -> Verilog {
        let (code, cores) = self._netlist.verilog();
        Verilog::Wrapper(Wrapper { code, cores })
    }
}
