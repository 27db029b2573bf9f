//! Stop-and-wait over a byte stream: the handshake, sequence numbers, timeouts and repeats.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Write};
use std::time::{Duration, Instant};

use linklab_model::wire::{
    Arrival, BAUD, Command, Deframer, MAGIC, MAX_CONTENT, Op, REPLY_BIT, REPLY_OVERHEAD, VERSION,
    frame,
};

use crate::{Error, ErrorKind, Result};

/// How long a read may block. A read that times out counts as this much silence.
pub(crate) const POLL: Duration = Duration::from_millis(10);
/// A USB adapter holds bytes back for up to 16 ms.
const LATENCY: Duration = Duration::from_millis(20);

/// Any bytes to and from a board. When there is nothing to read, a read must fail with
/// `TimedOut` after about 10 ms, or with `WouldBlock` at once.
pub trait Stream: Read + Write {}

impl<T: Read + Write> Stream for T {}

/// What the design says about itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The version of the protocol.
    pub version: u8,
    /// The [`number`](linklab_constraints::Board::number) of the board that it was built for.
    pub board_number: u8,
}

/// What came while waiting for one reply.
#[derive(Default)]
struct Heard {
    results: Option<Vec<u8>>,
    bytes: usize,
    own_request: bool,
    waited: Duration,
}

pub(crate) struct Link {
    stream: Box<dyn Stream>,
    name: String,
    deframer: Deframer,
    number: u8,
    patience: Duration,
    /// The measured time for a byte, which is far longer when the board is simulated.
    per_byte: Duration,
    /// Added to each timeout. It grows when a repeat proves to have been needless.
    slack: Duration,
    failures_in_a_row: u32,
    /// Since the last byte of any kind.
    silence: Duration,
    pub identity: Identity,
    pub retries: u64,
}

impl Link {
    /// Shakes hands, trying for `patience`.
    pub fn connect(stream: Box<dyn Stream>, name: &str, patience: Duration) -> Result<Self> {
        let mut link = Self {
            stream,
            name: name.to_string(),
            deframer: Deframer::default(),
            number: 0,
            patience,
            per_byte: Duration::ZERO,
            slack: 3 * LATENCY,
            failures_in_a_row: 0,
            silence: Duration::ZERO,
            identity: Identity::default(),
            retries: 0,
        };
        link.identity = link.shake_hands()?;
        Ok(link)
    }

    /// The echo of a fresh number tells the answer from one meant for an earlier host.
    fn shake_hands(&mut self) -> Result<Identity> {
        let nonce = RandomState::new().hash_one(std::process::id()) as u32;
        let commands = [Command::new(Op::Echo, nonce), Command::new(Op::Info, 0)];
        let request: Vec<u8> =
            [0].into_iter().chain(commands.iter().flat_map(Command::bytes)).collect();
        let (mut total, mut wait) = (Heard::default(), 5 * LATENCY);
        while total.waited < self.patience {
            let heard = self.attempt(&request, 8, wait.min(self.patience - total.waited))?;
            total.waited += heard.waited;
            total.bytes += heard.bytes;
            total.own_request |= heard.own_request;
            if let Some([a, b, c, d, m, n, version, board_number]) = heard.results.as_deref()
                && [*a, *b, *c, *d] == nonce.to_be_bytes()
                && [*m, *n] == MAGIC
            {
                self.per_byte = total.waited / 30;
                return self.accept(Identity { version: *version, board_number: *board_number });
            }
            self.retries += 1;
            wait = wait.mul_f64(1.15);
        }
        Err(self.no_handshake(&total))
    }

    fn accept(&self, identity: Identity) -> Result<Identity> {
        if identity.version <= VERSION {
            return Ok(identity);
        }
        let (name, version) = (&self.name, identity.version);
        Err(Error::new(
            ErrorKind::NewerProtocol,
            format!(
                "the design on {name} speaks protocol version {version}, newer than this linklab's \
                 {VERSION}"
            ),
            "update linklab, or put this version's design on the board with `linklab flash --board B`",
        ))
    }

    fn no_handshake(&self, heard: &Heard) -> Error {
        let (name, flash) = (&self.name, "load the lab design with `linklab flash --board B`");
        if heard.own_request {
            let message = format!("{name} only echoes what it is sent");
            let help = format!("the FPGA holds a loopback design, or rx is wired to tx; {flash}");
            return Error::new(ErrorKind::Echo, message, help);
        }
        if heard.bytes > 0 {
            let message =
                format!("{name} sent {} bytes, and none is the lab design's answer", heard.bytes);
            let help = format!(
                "it runs a different design, or a serial terminal is reading it too; {flash}"
            );
            return Error::new(ErrorKind::OtherDesign, message, help);
        }
        Error::new(
            ErrorKind::Silent,
            format!(
                "no reply from {name} within {:.1?} ({BAUD} baud, 0 bytes received)",
                self.patience
            ),
            format!(
                "{flash}; close any serial terminal; if the board has two ports, the UART is the second"
            ),
        )
    }

    /// The most bytes for one exchange, so that a slow board is never silent for long.
    pub fn longest_exchange(&self) -> usize {
        self.patience.div_duration_f64(4 * self.per_byte).min(2.0 * MAX_CONTENT as f64) as usize
    }

    /// Sends `commands` under a new number until `result_len` bytes of results come back, at
    /// most `attempts` times. `None` leaves it open whether the board ran them.
    pub fn exchange(
        &mut self,
        commands: &[u8],
        result_len: usize,
        attempts: u32,
    ) -> Result<Option<Vec<u8>>> {
        // Fewer than there are numbers, so a new request never has that of the last one run.
        const MOST_FAILURES: u32 = 100;
        self.number = self.number % 127 + 1;
        let request = [&[self.number], commands].concat();
        // The board says nothing while it takes the request in and works on it.
        let silent_bytes = (request.len() + 8 + (request.len() + result_len) / 8) as u32;
        for attempt in 0..attempts {
            let left = self.patience.saturating_sub(self.silence).max(POLL);
            let wait = (self.slack + 2 * self.per_byte * silent_bytes).min(left);
            let heard = self.attempt(&request, result_len, wait)?;
            if heard.results.is_some() {
                if attempt == 0 {
                    let bytes = (request.len() + result_len + 12) as u32;
                    self.per_byte = (3 * self.per_byte + heard.waited / bytes) / 4;
                }
                self.failures_in_a_row = 0;
                return Ok(heard.results);
            }
            self.retries += 1;
            self.failures_in_a_row += 1;
            if self.silence >= self.patience {
                let message = format!("{} stopped answering for {:.1?}", self.name, self.silence);
                let help = "check that the board is still plugged in and powered, and try again";
                return Err(Error::new(ErrorKind::Silent, message, help));
            }
            if self.failures_in_a_row >= MOST_FAILURES {
                let message =
                    format!("{MOST_FAILURES} frames in a row were damaged on {}", self.name);
                return Err(Error::new(
                    ErrorKind::BadLine,
                    message,
                    "try another cable or USB socket",
                ));
            }
        }
        Ok(None)
    }

    /// Sends `request` once, and listens until its reply or until the line is quiet for `wait`.
    fn attempt(&mut self, request: &[u8], result_len: usize, mut wait: Duration) -> Result<Heard> {
        let (mut heard, mut quiet, mut buffer) = (Heard::default(), Duration::ZERO, [0; 1024]);
        let started = Instant::now();
        match self.stream.write_all(&frame(request)) {
            Err(error) if !is_pause(&error) => return Err(self.lost(&error)),
            _ => heard.waited = started.elapsed(),
        }
        // A stream that never stops talking is given the time and the bytes of a few replies.
        let longest = wait + 25 * LATENCY + 8 * self.per_byte * (result_len as u32 + 8);
        while heard.results.is_none()
            && quiet < wait
            && heard.waited < longest
            && heard.bytes < 16 * MAX_CONTENT
        {
            let (count, time) = self.read(&mut buffer)?;
            heard.waited += time;
            heard.bytes += count;
            (quiet, self.silence) =
                if count == 0 { (quiet + time, self.silence + time) } else { Default::default() };
            for &byte in &buffer[..count] {
                match self.deframer.push(byte) {
                    Some(Arrival::Good(content)) => {
                        self.consider(request, result_len, &content, &mut heard)
                    }
                    Some(Arrival::Damaged) if self.number != 0 => {
                        wait = wait.min(LATENCY + 8 * self.per_byte);
                    }
                    _ => {}
                }
            }
        }
        heard.waited =
            heard.waited.max(if heard.results.is_none() { POLL } else { Duration::ZERO });
        Ok(heard)
    }

    fn consider(&mut self, request: &[u8], result_len: usize, content: &[u8], heard: &mut Heard) {
        match content {
            [number, length, results @ .., 0]
                if *number == request[0] | REPLY_BIT
                    && *length == request.len() as u8
                    && content.len() == result_len + REPLY_OVERHEAD =>
            {
                heard.results = Some(results.to_vec());
            }
            _ if content == request => heard.own_request = true,
            _ => self.slack = self.slack.mul_f64(1.5).min(25 * LATENCY),
        }
    }

    /// The count of bytes read, 0 for a pause, and the time that this stands for.
    fn read(&mut self, buffer: &mut [u8]) -> Result<(usize, Duration)> {
        let started = Instant::now();
        match self.stream.read(buffer) {
            Ok(0) => Err(self.lost(&io::ErrorKind::UnexpectedEof.into())),
            Ok(count) => Ok((count, started.elapsed())),
            Err(error) if error.kind() == io::ErrorKind::TimedOut => Ok((0, POLL)),
            Err(error) if is_pause(&error) => {
                std::thread::sleep(POLL / 10);
                Ok((0, POLL / 10))
            }
            Err(error) => Err(self.lost(&error)),
        }
    }

    fn lost(&self, error: &io::Error) -> Error {
        let message = format!("{} went away: {error}", self.name);
        Error::new(
            ErrorKind::Unplugged,
            message,
            "the board was unplugged; plug it in and try again",
        )
    }
}

fn is_pause(error: &io::Error) -> bool {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    matches!(error.kind(), TimedOut | WouldBlock | Interrupted)
}
