//! Cuts a list of commands into frames of a size that gets through.

use std::time::Duration;

use linklab_model::wire::{Command, MAX_CONTENT, Op, REPLY_OVERHEAD};

use crate::link::Link;
use crate::{Identity, Result, Stream};

/// The state on the board that a list of commands changes.
///
/// A frame is repeated under its own number, which the board never runs twice. When it has to
/// be given up for a smaller one, the board may have run it, so this state is first put back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Changes {
    Nothing,
    Register,
    Checksum,
    Parity,
}

impl Changes {
    fn query(self) -> Option<Command> {
        let op = match self {
            Self::Nothing => return None,
            Self::Register => Op::Read,
            Self::Checksum => Op::Checksum,
            Self::Parity => Op::Parity,
        };
        Some(Command::new(op, 0))
    }

    /// The commands after which [`Self::query`] gives `state`.
    fn restore(self, state: u32) -> Vec<Command> {
        let clear = Command::new(Op::Clear, 0);
        match self {
            Self::Nothing => Vec::new(),
            Self::Register => vec![Command::new(Op::Load, state)],
            Self::Checksum => vec![clear, Command::new(Op::Add, !state)],
            Self::Parity => vec![clear, Command::new(Op::Count, state & 1)],
        }
    }
}

/// A connection to the lab design.
pub struct Driver {
    link: Link,
    /// The bytes of commands and results to put in the next exchange.
    batch: usize,
    progress: Box<dyn FnMut(usize, usize)>,
    pub(crate) degree: usize,
    /// The divider's register, as the board last reported it.
    pub(crate) register: u32,
}

impl Driver {
    /// How long a silent port is tried, unless the caller knows better.
    pub const PATIENCE: Duration = Duration::from_secs(3);

    /// Shakes hands over `stream`, which is called `name` in errors.
    pub fn connect(stream: impl Stream + 'static, name: &str, patience: Duration) -> Result<Self> {
        let link = Link::connect(Box::new(stream), name, patience)?;
        Ok(Self {
            batch: link.longest_exchange().min(96),
            link,
            progress: Box::new(|_, _| {}),
            degree: 1,
            register: 0,
        })
    }

    /// What the design reported in the handshake.
    pub fn identity(&self) -> Identity {
        self.link.identity
    }

    /// How many frames got no good reply.
    pub fn retries(&self) -> u64 {
        self.link.retries
    }

    /// Has `report` called with the commands done and their total, after each frame.
    pub fn on_progress(&mut self, report: impl FnMut(usize, usize) + 'static) {
        self.progress = Box::new(report);
    }

    /// Runs commands that can safely be run again, and returns their results end to end.
    pub(crate) fn ask(&mut self, commands: &[Command]) -> Result<Vec<u8>> {
        Ok(self.run(commands, Changes::Nothing, None)?.0)
    }

    /// Runs `commands`, and returns their results and the state that they leave. They start
    /// from the board's present state, which is `present`, or else from the cleared state.
    pub(crate) fn run(
        &mut self,
        commands: &[Command],
        changes: Changes,
        present: Option<u32>,
    ) -> Result<(Vec<u8>, u32)> {
        let cleared = if changes == Changes::Checksum { u32::MAX } else { 0 };
        let (mut state, mut unsure) = (present.unwrap_or(cleared), present.is_none());
        let (mut results, mut done) = (Vec::new(), 0);
        loop {
            let mut frame = if unsure { changes.restore(state) } else { Vec::new() };
            let count = self.fitting(&commands[done..]);
            frame.extend(commands[done..][..count].iter().copied().chain(changes.query()));
            let reply = self.exchange(&frame, count > 1)?;
            unsure = reply.is_none();
            let Some(reply) = reply else { continue };
            let state_len = changes.query().map_or(0, |query| query.result_len(self.degree));
            let (new_results, new_state) = reply.split_at(reply.len() - state_len);
            results.extend(new_results);
            (state, done) = (big_endian(new_state), done + count);
            (self.progress)(done, commands.len());
            if done == commands.len() {
                return Ok((results, state));
            }
        }
    }

    /// How many of `commands` go into the next frame, leaving room to restore and to query.
    fn fitting(&self, commands: &[Command]) -> usize {
        let (mut request, mut reply) = (0, 0);
        let fits = |&(index, command): &(usize, &Command)| {
            request += command.bytes().len();
            reply += command.result_len(self.degree);
            index == 0
                || request + reply <= self.batch
                    && request.max(reply) + REPLY_OVERHEAD + 8 <= MAX_CONTENT
        };
        commands.iter().enumerate().take_while(fits).count()
    }

    /// One frame. The batch grows while frames get through and shrinks with each repeat.
    fn exchange(&mut self, frame: &[Command], can_shrink: bool) -> Result<Option<Vec<u8>>> {
        let bytes: Vec<u8> = frame.iter().flat_map(Command::bytes).collect();
        let result_len = frame.iter().map(|command| command.result_len(self.degree)).sum();
        let before = self.retries();
        let reply =
            self.link.exchange(&bytes, result_len, if can_shrink { 3 } else { u32::MAX })?;
        self.batch = match self.retries() - before {
            0 if before == 0 => 2 * self.batch,
            0 => self.batch + self.batch / 8 + 2,
            repeats => (0..repeats).fold(bytes.len() + result_len, |size, _| size * 3 / 4),
        }
        .min(self.link.longest_exchange());
        Ok(reply)
    }
}

pub(crate) fn big_endian(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |value, &byte| value << 8 | u32::from(byte))
}
