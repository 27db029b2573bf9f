//! An XOR network that can be rewired cheaply.

use rand::Rng;

use super::Program;

/// The most terms that a gate is expanded into before it is put together again.
pub(super) const MOST_TERMS: usize = 16;

/// A small set of nodes.
#[derive(Clone, Copy, Default)]
pub(super) struct Terms {
    nodes: [u16; MOST_TERMS],
    len: u8,
}

impl Terms {
    /// Adds `node`, or removes it if it is there: x XOR x is 0.
    pub fn toggle(&mut self, node: u16) {
        if let Some(at) = self.iter().position(|&other| other == node) {
            self.take(at);
        } else {
            self.push(node);
        }
    }

    pub fn push(&mut self, node: u16) {
        self.nodes[usize::from(self.len)] = node;
        self.len += 1;
    }

    pub fn take(&mut self, at: usize) -> u16 {
        self.len -= 1;
        self.nodes.swap(at, self.len.into());
        self.nodes[usize::from(self.len)]
    }
}

impl std::ops::Deref for Terms {
    type Target = [u16];
    fn deref(&self) -> &[u16] {
        &self.nodes[..self.len.into()]
    }
}

#[derive(Clone, Default)]
pub(super) struct Node {
    /// The XOR of a random number for each input in its sum, so equal sums have equal prints.
    /// A collision would be caught by the exact check that follows every optimisation.
    pub print: u64,
    /// Empty for an input.
    pub inputs: Terms,
    /// Above that of every input; not always the lowest such.
    pub level: u8,
    /// Gates and outputs that read it.
    pub uses: u16,
    pub readers: Vec<u16>,
    /// Its place in [`Graph::gates`].
    place: u16,
    /// The next node in its hash bucket.
    chained: u16,
}

const NONE: u16 = u16::MAX;

pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub gates: Vec<u16>,
    free: Vec<u16>,
    buckets: Vec<u16>,
    inputs: usize,
    outputs: Vec<Option<u16>>,
}

impl Graph {
    pub fn new(program: &Program, rng: &mut impl Rng) -> Self {
        let size = (64 * (program.inputs + program.gates.len())).next_power_of_two().min(1 << 18);
        let (nodes, gates, free, outputs) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut graph =
            Self { nodes, gates, free, buckets: vec![NONE; size], inputs: program.inputs, outputs };
        let mut signals: Vec<u16> = (0..program.inputs)
            .map(|_| graph.insert(rng.next_u64(), Terms::default(), 0))
            .collect();
        for gate in &program.gates {
            let mut inputs = Terms::default();
            gate.iter().for_each(|&signal| inputs.toggle(signals[signal]));
            let (print, level) = (graph.print_of(&inputs), graph.level_over(&inputs));
            let known = graph.find(print).filter(|&node| graph[node].level <= level);
            signals.push(known.unwrap_or_else(|| graph.insert(print, inputs, level)));
        }
        graph.outputs =
            program.outputs.iter().map(|signal| signal.map(|signal| signals[signal])).collect();
        for output in graph.outputs.clone().into_iter().flatten() {
            graph.retain(output);
        }
        signals.into_iter().rev().for_each(|node| graph.sweep(node));
        graph
    }

    pub fn print_of(&self, terms: &[u16]) -> u64 {
        terms.iter().fold(0, |print, &node| print ^ self[node].print)
    }

    pub fn level_over(&self, terms: &[u16]) -> u8 {
        1 + terms.iter().map(|&node| self[node].level).max().unwrap_or(0)
    }

    fn bucket(&self, print: u64) -> usize {
        print as usize & (self.buckets.len() - 1)
    }

    /// The node that computes the sum with this print.
    #[inline]
    pub fn find(&self, print: u64) -> Option<u16> {
        let mut node = self.buckets[self.bucket(print)];
        while node != NONE && self[node].print != print {
            node = self[node].chained;
        }
        (node != NONE).then_some(node)
    }

    /// Adds a node that nothing uses yet.
    pub fn insert(&mut self, print: u64, inputs: Terms, level: u8) -> u16 {
        let node = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(Node::default());
            self.nodes.len() as u16 - 1
        });
        let (bucket, place) = (self.bucket(print), self.gates.len() as u16);
        let chained = std::mem::replace(&mut self.buckets[bucket], node);
        let readers = std::mem::take(&mut self[node].readers);
        self[node] =
            Node { print, inputs: Terms::default(), level, uses: 0, readers, place, chained };
        self.rewire(node, inputs);
        if !inputs.is_empty() {
            self.gates.push(node);
        }
        node
    }

    /// Changes a gate's inputs, leaving the counts of uses alone.
    pub fn rewire(&mut self, gate: u16, inputs: Terms) {
        for &old in std::mem::replace(&mut self[gate].inputs, inputs).iter() {
            let readers = &mut self[old].readers;
            if let Some(at) = readers.iter().position(|&reader| reader == gate) {
                readers.swap_remove(at);
            }
        }
        inputs.iter().for_each(|&new| self[new].readers.push(gate));
    }

    /// Removes `node` if it is an unused gate, and then its inputs likewise.
    pub fn sweep(&mut self, node: u16) {
        let Node { inputs, uses, place, print, chained, .. } = self[node];
        if uses > 0 || inputs.is_empty() || !self[node].readers.is_empty() {
            return;
        }
        self.rewire(node, Terms::default());
        self.gates.swap_remove(place.into());
        if let Some(&moved) = self.gates.get(usize::from(place)) {
            self[moved].place = place;
        }
        let bucket = self.bucket(print);
        let mut before = self.buckets[bucket];
        if before == node {
            self.buckets[bucket] = chained;
        } else {
            while self[before].chained != node {
                before = self[before].chained;
            }
            self[before].chained = chained;
        }
        self.free.push(node);
        inputs.iter().for_each(|&input| self.sweep(input));
    }

    /// Counts one more use of `node`, and returns the cost of the gates that this brings to life.
    pub fn retain(&mut self, node: u16) -> i32 {
        self[node].uses += 1;
        let inputs = self[node].inputs;
        if self[node].uses > 1 {
            0
        } else {
            cost(&inputs) + inputs.iter().map(|&input| self.retain(input)).sum::<i32>()
        }
    }

    /// Undoes [`Self::retain`].
    pub fn release(&mut self, node: u16) -> i32 {
        self[node].uses -= 1;
        let inputs = self[node].inputs;
        if self[node].uses > 0 {
            0
        } else {
            cost(&inputs) + inputs.iter().map(|&input| self.release(input)).sum::<i32>()
        }
    }

    pub fn to_program(&self) -> Program {
        let mut order = self.gates.clone();
        order.sort_by_key(|&gate| (self[gate].level, gate));
        let mut signals: Vec<usize> = (0..self.nodes.len()).collect();
        order
            .iter()
            .enumerate()
            .for_each(|(index, &gate)| signals[usize::from(gate)] = self.inputs + index);
        let signal = |node: u16| signals[usize::from(node)];
        Program {
            inputs: self.inputs,
            gates: order
                .iter()
                .map(|&gate| self[gate].inputs.iter().map(|&node| signal(node)).collect())
                .collect(),
            outputs: self.outputs.iter().map(|output| output.map(signal)).collect(),
        }
    }
}

/// A gate costs its LUT and a little for each input, which rewards steps towards saving a LUT.
pub(super) fn cost(inputs: &[u16]) -> i32 {
    if inputs.is_empty() {
        0
    } else {
        super::anneal::knob(0, 4.0) as i32
            + inputs.len() as i32 * super::anneal::knob(1, 2.0) as i32
    }
}

impl std::ops::Index<u16> for Graph {
    type Output = Node;
    fn index(&self, node: u16) -> &Node {
        &self.nodes[usize::from(node)]
    }
}

impl std::ops::IndexMut<u16> for Graph {
    fn index_mut(&mut self, node: u16) -> &mut Node {
        &mut self.nodes[usize::from(node)]
    }
}
