//! Simulated annealing of an XOR network.
//!
//! A gate and its inputs sum to zero, so that sum can be added to any other gate's inputs. A move
//! does this a few times, letting terms cancel, and then packs the terms into gates again, using
//! the sums that already exist where it can. Every move keeps every output's value.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::Program;
use super::graph::{Graph, Terms, cost};

pub(crate) fn knob(i: usize, default: f64) -> f64 {
    static K: std::sync::LazyLock<Vec<Option<f64>>> = std::sync::LazyLock::new(|| {
        (0..16).map(|i| std::env::var(format!("K{i}")).ok().map(|v| v.parse().unwrap())).collect()
    });
    K[i].unwrap_or(default)
}

/// Moves for one unit of effort.
pub(super) fn moves_for(gates: usize) -> u64 {
    (gates as u64).pow(2).saturating_mul(60).min(1_000_000)
}

struct Annealer {
    graph: Graph,
    rng: Xoshiro256PlusPlus,
    depth: u8,
}

/// The smallest network met in `moves` moves from `start`.
pub(super) fn improve(start: &Program, depth: u32, moves: u64, seed: u64) -> Program {
    const STAGES: u64 = 64;
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut annealer = Annealer { graph: Graph::new(start, &mut rng), rng, depth: depth as u8 };
    let mut best = annealer.graph.to_program();
    for stage in (0..STAGES).filter(|_| !start.gates.is_empty()) {
        let (hot, cold) = (knob(2, 0.62), knob(3, 0.4));
        let odds = hot + (cold - hot) * stage as f64 / STAGES as f64;
        let mut chance = u32::MAX as f64;
        let chances: [u32; 64] = std::array::from_fn(|_| {
            chance *= odds;
            chance as u32
        });
        for _ in 0..moves / STAGES {
            annealer.attempt(&chances);
            if annealer.graph.gates.len() < best.gates.len() {
                best = annealer.graph.to_program();
            }
        }
        if knob(15, 0.0) > 0.0 && seed == 0 && stage % 4 == 0 {
            eprint!("{} ", annealer.graph.gates.len());
        }
    }
    best
}

impl Annealer {
    fn below(&mut self, bound: usize) -> usize {
        ((self.rng.next_u64() >> 32) * bound as u64 >> 32) as usize
    }

    /// Tries one move. `chances[n]` out of 2^32 is the chance of accepting a cost above n.
    fn attempt(&mut self, chances: &[u32; 64]) {
        let pick = self.below(self.graph.gates.len());
        let gate = self.graph.gates[pick];
        let readers = self.graph[gate].readers.iter();
        let latest =
            readers.map(|&reader| self.graph[reader].level - 1).min().unwrap_or(self.depth);
        if let Some(terms) = self.expand(gate, latest) {
            let draw = self.rng.next_u32();
            let allowance = chances.iter().take_while(|&&chance| draw < chance).count() as i32;
            self.repack(gate, terms, latest, allowance);
        }
        let earliest = self.graph.level_over(&self.graph[gate].inputs);
        self.graph[gate].level =
            if self.below(100) < knob(4, 25.0) as usize { latest } else { earliest };
    }

    /// Another set of nodes, all below level `latest`, with the same sum as `gate`.
    fn expand(&mut self, gate: u16, latest: u8) -> Option<Terms> {
        let mut terms = self.graph[gate].inputs;
        for _ in 0..1 + self.below(knob(5, 3.0) as usize) {
            let node = terms[self.below(terms.len())];
            let readers = self.graph[node].readers.len();
            let relation = if !self.graph[node].inputs.is_empty()
                && (readers == 1 || self.below(100) < knob(6, 50.0) as usize)
            {
                node
            } else if readers == 0 {
                continue;
            } else {
                let pick = self.below(readers);
                self.graph[node].readers[pick]
            };
            if relation == gate || terms.len() > 10 {
                continue;
            }
            terms.toggle(relation);
            self.graph[relation].inputs.iter().for_each(|&input| terms.toggle(input));
        }
        let usable = |&node: &u16| node != gate && self.graph[node].level < latest;
        (terms.len() <= knob(7, 10.0) as usize && terms.iter().all(usable)).then_some(terms)
    }

    /// Replaces a random subset of `terms` by a node that already sums it, if there is one.
    fn merge(&mut self, terms: &mut Terms, gate: u16, latest: u8) -> bool {
        let prints: [u64; 16] =
            std::array::from_fn(|i| terms.get(i).map_or(0, |&node| self.graph[node].print));
        let (mut found, mut count) = ([(0u16, 0u16); 32], 0);
        let mut consider = |print: u64, subset: u16| {
            if let Some(node) = self
                .graph
                .find(print)
                .filter(|&node| node != gate && self.graph[node].level < latest)
            {
                found[count % 32] = (node, subset);
                count += 1;
            }
        };
        for a in 0..terms.len() {
            for b in 0..a {
                let (pair, two) = (prints[a] ^ prints[b], 1 << a | 1 << b);
                consider(pair, two);
                for c in 0..b {
                    consider(pair ^ prints[c], two | 1 << c);
                    (0..c).for_each(|d| {
                        consider(pair ^ prints[c] ^ prints[d], two | 1 << c | 1 << d)
                    });
                }
            }
        }
        let (mut chosen, mut best) = (None, 0);
        for &(node, subset) in &found[..count.min(32)] {
            let score = 1 + self.below(knob(8, 64.0) as usize) + 16 * subset.count_ones() as usize;
            if self.graph[node].uses > 0 && score > best {
                (chosen, best) = (Some((node, subset)), score);
            }
        }
        let Some((node, subset)) = chosen else { return false };
        (0..terms.len()).rev().filter(|at| subset >> at & 1 == 1).for_each(|at| _ = terms.take(at));
        terms.toggle(node);
        true
    }

    /// Rebuilds `gate` from `terms` if that costs at most `allowance` more.
    fn repack(&mut self, gate: u16, mut terms: Terms, latest: u8, allowance: i32) {
        let old = self.graph[gate].inputs;
        let budget =
            allowance + cost(&old) + old.iter().map(|&node| self.graph.release(node)).sum::<i32>();
        while terms.len() > 2
            && (terms.len() > 4 || self.below(2) == 0)
            && self.merge(&mut terms, gate, latest)
        {}
        let leaves = terms;
        let mut spent: i32 = leaves.iter().map(|&node| self.graph.retain(node)).sum();
        let helpers = terms.len().saturating_sub(2) / 3;
        spent += (helpers as i32 + 1) * cost(&[0])
            + (terms.len() as i32 - 1) * (cost(&[0, 0]) - cost(&[0]));
        if terms.len() > 1
            && spent <= budget
            && let Some(groups) = self.group(&mut terms, latest)
        {
            for group in groups.iter().filter(|group| !group.is_empty()) {
                let (print, level) = (self.graph.print_of(group), self.graph.level_over(group));
                let helper = self.graph.insert(print, *group, level);
                self.graph[helper].uses = 1;
                terms.push(helper);
            }
            self.graph.rewire(gate, terms);
            old.iter().for_each(|&node| self.graph.sweep(node));
        } else {
            leaves.iter().for_each(|&node| _ = self.graph.release(node));
            old.iter().for_each(|&node| _ = self.graph.retain(node));
        }
    }

    /// Takes random groups out of `terms`, for new gates, until what is left fits one gate with them.
    fn group(&mut self, terms: &mut Terms, latest: u8) -> Option<[Terms; 3]> {
        let mut groups = [Terms::default(); 3];
        let mut helpers = terms.len().saturating_sub(2) / 3;
        let mut spare = 3 * helpers + 4 - terms.len();
        let mut late = Terms::default();
        for at in (0..terms.len()).rev() {
            if self.graph[terms[at]].level + 1 == latest {
                late.push(terms.take(at));
            }
        }
        for group in groups.iter_mut().take(helpers) {
            helpers -= 1;
            let unused = self.below(spare + 1);
            spare -= unused;
            for _ in unused..4 {
                let at = self.below(terms.len());
                terms.first()?;
                group.push(terms.take(at));
            }
            let print = self.graph.print_of(group);
            if print == 0 || self.graph.find(print).is_some() {
                return None;
            }
        }
        late.iter().for_each(|&node| terms.push(node));
        Some(groups)
    }
}
