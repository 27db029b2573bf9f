//! The host's end of the line, one clock at a time.

use std::collections::VecDeque;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// A start bit, eight data bits and a stop bit, lowest first.
const FRAME_BITS: u32 = 10;

pub(super) struct Noise {
    probability: f64,
    rng: Xoshiro256PlusPlus,
}

impl Noise {
    pub fn new(probability: f64, seed: u64) -> Self {
        Self { probability, rng: Xoshiro256PlusPlus::seed_from_u64(seed) }
    }

    /// The ten bits of `byte` as they arrive.
    fn carried(&mut self, byte: u8) -> u16 {
        let flip = |bit| u16::from(self.rng.random_bool(self.probability)) << bit;
        (0..FRAME_BITS).map(flip).fold(1 << 9 | u16::from(byte) << 1, |frame, flip| frame ^ flip)
    }

    /// What the adapter makes of `byte`: nothing if its start or stop bit is hit.
    pub fn received(&mut self, byte: u8) -> Option<u8> {
        let frame = self.carried(byte);
        (frame & 0x201 == 0x200).then_some((frame >> 1) as u8)
    }
}

pub(super) struct Talker {
    clocks_per_bit: f64,
    queue: VecDeque<u8>,
    frame: u16,
    bits_left: u32,
    /// Clocks until the next bit. Fractions carry over, so any rate is kept exactly.
    wait: f64,
    level: bool,
    clocks: u64,
}

impl Talker {
    /// The line idles for a byte's time first, as it does while a real chip starts.
    pub fn new(clocks_per_bit: f64) -> Self {
        let queue = VecDeque::new();
        Self {
            clocks_per_bit,
            queue,
            frame: !0,
            bits_left: FRAME_BITS,
            wait: 0.0,
            level: true,
            clocks: 0,
        }
    }

    pub fn queue(&mut self, bytes: &[u8]) {
        self.queue.extend(bytes);
    }

    /// Bytes not yet wholly sent.
    pub fn backlog(&self) -> usize {
        self.queue.len() + usize::from(self.bits_left > 0)
    }

    pub fn clocks(&self) -> u64 {
        self.clocks
    }

    /// The line during the next clock.
    pub fn level(&mut self, noise: &mut Noise) -> bool {
        if self.wait <= 0.0 {
            if self.bits_left == 0
                && let Some(byte) = self.queue.pop_front()
            {
                (self.frame, self.bits_left) = (noise.carried(byte), FRAME_BITS);
            }
            self.level = self.bits_left == 0 || self.frame & 1 == 1;
            (self.frame, self.bits_left) = (self.frame >> 1, self.bits_left.saturating_sub(1));
            self.wait += self.clocks_per_bit;
        }
        self.wait -= 1.0;
        self.clocks += 1;
        self.level
    }
}

pub(super) struct Listener {
    clocks_per_bit: f64,
    frame: u16,
    bits_left: u32,
    wait: f64,
    was_high: bool,
}

impl Listener {
    pub fn new(clocks_per_bit: f64) -> Self {
        Self { clocks_per_bit, frame: 0, bits_left: 0, wait: 0.0, was_high: false }
    }

    pub fn is_waiting(&self) -> bool {
        self.bits_left == 0
    }

    /// Takes the line's level for one clock, and returns a byte at its stop bit.
    pub fn sample(&mut self, level: bool) -> Option<u8> {
        let fell = std::mem::replace(&mut self.was_high, level) && !level;
        if self.is_waiting() {
            if fell {
                (self.bits_left, self.wait) = (FRAME_BITS, self.clocks_per_bit / 2.0 - 0.5);
            }
            return None;
        }
        self.wait -= 1.0;
        if self.wait > 0.0 {
            return None;
        }
        self.wait += self.clocks_per_bit;
        self.frame = self.frame >> 1 | u16::from(level) << 9;
        self.bits_left -= 1;
        (self.is_waiting() && level).then_some((self.frame >> 1) as u8)
    }
}
