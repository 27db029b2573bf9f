//! Starting networks, by pulling out groups of inputs that many outputs share.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::Program;

struct Sharing {
    program: Program,
    /// For each signal, the outputs that still need it.
    columns: Vec<u128>,
    levels: Vec<u32>,
    /// For each output, 4^depth less the sum of 4^level over its signals. By Kraft's inequality
    /// a tree of that depth exists while this is not negative.
    room: Vec<i64>,
}

/// One starting network. Even forms first merge the inputs that feed the same outputs, such as
/// a state bit and the data bit that meets it; forms from 2 up break ties at random.
pub(super) fn share(columns: &[u128], rows: usize, depth: u32, form: u64) -> Program {
    let weight =
        |row: usize| columns.iter().filter(|&column| column >> row & 1 == 1).count() as i64;
    let mut sharing = Sharing {
        program: Program { inputs: columns.len(), gates: Vec::new(), outputs: Vec::new() },
        columns: columns.to_vec(),
        levels: vec![0; columns.len()],
        room: (0..rows).map(|row| (1 << (2 * depth)) - weight(row)).collect(),
    };
    if form.is_multiple_of(2) {
        sharing.merge_equal_columns();
    }
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(form);
    while let Some(group) = sharing.best_group(&mut rng, if form < 2 { 1 } else { 12 }) {
        sharing.extract(&group);
    }
    sharing.finish(rows)
}

impl Sharing {
    fn level_of(&self, group: &[usize]) -> u32 {
        1 + group.iter().map(|&signal| self.levels[signal]).max().unwrap_or(0)
    }

    /// The room that a gate for `group` takes from each output that uses it.
    fn waste(&self, group: &[usize]) -> i64 {
        (1 << (2 * self.level_of(group)))
            - group.iter().map(|&signal| 1 << (2 * self.levels[signal])).sum::<i64>()
    }

    /// The outputs that hold all of `group` and have room for its gate.
    fn users(&self, group: &[usize]) -> u128 {
        let (common, waste) =
            (group.iter().fold(!0, |rows, &signal| rows & self.columns[signal]), self.waste(group));
        rows_in(common).filter(|&row| self.room[row] >= waste).fold(0, |rows, row| rows | 1 << row)
    }

    fn extract(&mut self, group: &[usize]) {
        let (users, waste) = (self.users(group), self.waste(group));
        rows_in(users).for_each(|row| self.room[row] -= waste);
        group.iter().for_each(|&signal| self.columns[signal] &= !users);
        self.add_gate(group, users);
    }

    fn add_gate(&mut self, group: &[usize], users: u128) -> usize {
        self.levels.push(self.level_of(group));
        self.columns.push(users);
        self.program.gates.push(group.to_vec());
        self.columns.len() - 1
    }

    fn merge_equal_columns(&mut self) {
        let mut inputs: Vec<usize> = (0..self.program.inputs).collect();
        inputs.sort_by_key(|&input| self.columns[input]);
        let equal = inputs.chunk_by(|&a, &b| self.columns[a] == self.columns[b]);
        for group in equal.flat_map(|equal| equal.chunks(4)).collect::<Vec<_>>() {
            if group.len() > 1 && self.users(group).count_ones() > 1 {
                self.extract(group);
            }
        }
    }

    /// The group that saves most, grown one signal at a time from each of the busiest signals.
    fn best_group(&self, rng: &mut Xoshiro256PlusPlus, noise: i64) -> Option<Vec<usize>> {
        const SEEDS: usize = 16;
        let mut shared: Vec<usize> =
            (0..self.columns.len()).filter(|&s| self.columns[s].count_ones() > 1).collect();
        shared.sort_by_key(|&signal| std::cmp::Reverse(self.columns[signal].count_ones()));
        let mut best: Option<(i64, Vec<usize>)> = None;
        for (tried, &seed) in shared.iter().enumerate() {
            if tried >= SEEDS && best.is_some() {
                break;
            }
            let mut group = vec![seed];
            while let Some(users) = self.grow(&mut group, &shared) {
                // A gate takes three terms off an output; sharing it must beat that.
                let saving = i64::from(users) * (group.len() as i64 - 1) - 3;
                let score = 8 * saving + rng.random_range(0..noise);
                if saving > 0 && best.as_ref().is_none_or(|(most, _)| score > *most) {
                    best = Some((score, group.clone()));
                }
            }
        }
        best.map(|(_, group)| group)
    }

    /// Adds the signal that keeps the most users, and returns how many.
    fn grow(&self, group: &mut Vec<usize>, shared: &[usize]) -> Option<u32> {
        let common = group.iter().fold(!0, |rows, &signal| rows & self.columns[signal]);
        let mut best = (1, None);
        for &signal in shared.iter().filter(|_| group.len() < 4) {
            if self.columns[signal].count_ones() <= best.0 {
                break;
            }
            if (common & self.columns[signal]).count_ones() > best.0 && !group.contains(&signal) {
                let users = self.users(&[&group[..], &[signal]].concat()).count_ones();
                if users > best.0 {
                    best = (users, Some(signal));
                }
            }
        }
        group.push(best.1?);
        Some(best.0)
    }

    /// Sums what is left of each output, earliest signals first.
    fn finish(mut self, rows: usize) -> Program {
        for row in 0..rows {
            let mut terms: Vec<usize> =
                (0..self.columns.len()).filter(|&s| self.columns[s] >> row & 1 == 1).collect();
            while terms.len() > 1 {
                terms.sort_by_key(|&signal| self.levels[signal]);
                let group: Vec<usize> = terms.drain(..(terms.len() - 2) % 3 + 2).collect();
                terms.push(self.add_gate(&group, 0));
            }
            self.program.outputs.push(terms.pop());
        }
        self.program
    }
}

fn rows_in(mut rows: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let row = (rows != 0).then(|| rows.trailing_zeros() as usize)?;
        rows &= rows - 1;
        Some(row)
    })
}
