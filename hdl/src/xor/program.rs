//! A list of XOR gates, and the arithmetic of their trees.

/// The LUTs that sum so many signals.
pub(super) fn luts(signals: i32) -> i32 {
    (signals + 1) / 3
}

/// The load that a signal at `level` puts on a sum. By Kraft's inequality, a tree of 4-input
/// gates can finish a sum by some level exactly when its load is within that level's weight.
pub(super) fn weight(level: u32) -> u64 {
    1 << (2 * level)
}

/// The first level whose weight is at least `load`.
pub(super) fn levels_for(load: u64) -> u32 {
    (u64::BITS - load.saturating_sub(1).leading_zeros()).div_ceil(2)
}

/// XOR gates over numbered signals: the inputs first, then each gate in turn.
#[derive(Clone, Debug)]
pub(super) struct Program {
    pub inputs: usize,
    pub gates: Vec<Vec<usize>>,
    /// `None` is the constant 0.
    pub outputs: Vec<Option<usize>>,
    /// For each signal.
    pub levels: Vec<u32>,
}

impl Program {
    pub fn new(inputs: usize) -> Self {
        Self { inputs, gates: Vec::new(), outputs: Vec::new(), levels: vec![0; inputs] }
    }

    /// The level of a gate that reads `signals`.
    pub fn level_over(&self, signals: &[usize]) -> u32 {
        1 + signals.iter().map(|&signal| self.levels[signal]).max().unwrap_or(0)
    }

    /// Adds a gate of up to four inputs, and returns its signal.
    pub fn gate(&mut self, signals: Vec<usize>) -> usize {
        self.levels.push(self.level_over(&signals));
        self.gates.push(signals);
        self.levels.len() - 1
    }

    /// Sums `signals` in the fewest LUTs and levels. Of those at one level, the first go deepest.
    pub fn tree(&mut self, mut signals: Vec<usize>) -> Option<usize> {
        while signals.len() > 1 {
            signals.sort_by_key(|&signal| self.levels[signal]);
            let group = signals.drain(..(signals.len() - 2) % 3 + 2).collect();
            signals.push(self.gate(group));
        }
        signals.pop()
    }
}
