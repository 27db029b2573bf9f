//! The real driver and the real design, with a bad line between them.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::rc::Rc;

use linklab_constraints::Board;
use linklab_host::{Driver, ErrorKind, OnBoard};
use linklab_model::checksum::Checksum;
use linklab_model::crc::Crc;
use linklab_model::divider::{Divider, Form};
use linklab_model::hamming::Hamming;
use linklab_model::parity::Parity;
use linklab_model::wire::{self, Arrival, Deframer};
use linklab_model::{BitString, Code};
use linklab_sim::board::VirtualBoard;
use proptest::prelude::*;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

fn board(name: &str) -> VirtualBoard {
    VirtualBoard::new(Board::named(name).unwrap()).unwrap()
}

/// All that the board says before it falls idle.
fn send(board: &mut VirtualBoard, line: &[u8]) -> Vec<u8> {
    let mut said = Vec::new();
    board.write_all(line).unwrap();
    assert_eq!(board.read_to_end(&mut said).unwrap_err().kind(), io::ErrorKind::TimedOut);
    said
}

fn ask(board: &mut VirtualBoard, request: &[u8]) -> Vec<u8> {
    let mut deframer = Deframer::default();
    match send(board, &wire::frame(request)).into_iter().find_map(|byte| deframer.push(byte)) {
        Some(Arrival::Good(reply)) => reply,
        _ => Vec::new(),
    }
}

/// Drops, repeats, cuts and corrupts whole frames, both ways.
struct BadLine {
    board: Rc<RefCell<VirtualBoard>>,
    rng: Xoshiro256PlusPlus,
    faults: f64,
    arriving: VecDeque<u8>,
}

impl BadLine {
    fn connect(
        board: &Rc<RefCell<VirtualBoard>>,
        faults: f64,
        seed: u64,
    ) -> linklab_host::Result<Driver> {
        let line = Self {
            board: board.clone(),
            rng: Xoshiro256PlusPlus::seed_from_u64(seed),
            faults,
            arriving: VecDeque::new(),
        };
        Driver::connect(line, "a bad line", 10 * Driver::PATIENCE)
    }

    fn carry(&mut self, frame: &[u8]) -> Vec<Vec<u8>> {
        if frame.is_empty() || !self.rng.random_bool(self.faults) {
            return vec![frame.to_vec()];
        }
        let (mut damaged, at) = (frame.to_vec(), self.rng.random_range(0..frame.len()));
        damaged[at] ^= self.rng.random_range(1..=255u8);
        match self.rng.random_range(0..5) {
            0 => Vec::new(),
            1 => vec![frame.to_vec(), frame.to_vec()],
            2 => vec![frame[..at].to_vec()],
            3 => vec![frame[at..].to_vec()],
            _ => vec![damaged],
        }
    }
}

impl Write for BadLine {
    fn write(&mut self, frame: &[u8]) -> io::Result<usize> {
        for request in self.carry(frame) {
            let reply = send(&mut self.board.borrow_mut(), &request);
            let replies = self.carry(&reply);
            self.arriving.extend(replies.concat());
        }
        Ok(frame.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Read for BadLine {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.arriving.is_empty() {
            Err(io::ErrorKind::TimedOut.into())
        } else {
            self.arriving.read(buffer)
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn no_fault_on_the_line_gives_a_wrong_answer(seed: u64, degree in 1..=32usize, faults in 0.1..0.5) {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        let (data, [poly, init]) = (BitString::random(400, &mut rng), [(); 2].map(|()| BitString::random(degree, &mut rng).value()));
        let (crc, checksum) = (Crc::new(degree, poly)?.with_init(init)?, Checksum::new(16)?);
        let mut driver = BadLine::connect(&Rc::new(board("icestick").into()), faults, seed)?;
        let run = Divider::new(crc, Form::Augmented).sending(&data[..100].into())?;
        prop_assert_eq!([vec![driver.start_divider(&run)?], driver.clock_divider(&run.inputs)?].concat(), run.registers());
        prop_assert_eq!(crc.encode_on(&mut driver, &data)?, crc.encode(&data)?);
        prop_assert_eq!(checksum.encode_on(&mut driver, &data)?, checksum.encode(&data)?);
        prop_assert_eq!(Parity::default().encode_on(&mut driver, &data)?, Parity::default().encode(&data)?);
    }

    #[test]
    fn the_board_is_ready_after_any_bytes_and_any_request(rubbish: Vec<u8>, request: Vec<u8>) {
        let mut board = board("icestick");
        send(&mut board, &[rubbish, wire::frame(&request)].concat());
        prop_assert_eq!(ask(&mut board, &[0, 0x10]), [0x80, 2, b'L', b'L', 1, 1, 0]);
    }
}

#[test]
fn a_hopeless_line_ends_in_an_error() {
    let noisy = board("icestick").with_noise(0.2, 1).unwrap();
    let error = Driver::connect(noisy, "noise", Driver::PATIENCE).err().unwrap();
    assert_eq!(error.kind, ErrorKind::Silent);
}

/// The frames of docs/protocol.md, byte for byte.
#[test]
fn the_documented_exchange_is_what_the_board_does() {
    let manual = include_str!("../../docs/protocol.md");
    let frames = |side: &'static str| {
        let bytes = |line: &str| {
            line.split_whitespace()
                .map(|byte| u8::from_str_radix(byte, 16).unwrap())
                .collect::<Vec<u8>>()
        };
        manual
            .lines()
            .filter_map(move |line| line.strip_prefix(side))
            .map(bytes)
            .collect::<Vec<_>>()
    };
    let (mut board, requests) = (board("icestick"), frames("host:  "));
    assert!(requests.len() >= 3);
    assert_eq!(
        requests.iter().map(|request| send(&mut board, request)).collect::<Vec<_>>(),
        frames("board: ")
    );
}

#[test]
fn a_repeated_request_gets_the_same_reply_and_does_not_clock_the_divider_again() {
    let mut board = board("icestick");
    ask(&mut board, &[1, 0x19, 0x03, 0x21, 0x02, 0x28]);
    let one_clock = |number| [number, 0x3a, 0x07, 0x01];
    assert_eq!(
        [2, 2, 2, 3].map(|number| ask(&mut board, &one_clock(number))[2]),
        [0b001, 0b001, 0b001, 0b011]
    );
}

#[test]
fn the_board_drops_an_oversized_frame_and_flags_a_bad_request() {
    let mut board = board("icestick");
    let clears = |count| [vec![0], vec![0x58; count]].concat();
    assert_eq!(ask(&mut board, &clears(510)), [0x80, 0xff, 0]);
    assert_eq!([511, 1100].map(|count| ask(&mut board, &clears(count)).len()), [0, 0]);
    let statuses = [&[0, 0xf8][..], &[0, 0x0c, 1], &[&[0], &[0x10; 200][..]].concat()]
        .map(|request| ask(&mut board, request).pop());
    assert_eq!(statuses, [1, 2, 4].map(Some));
}

#[test]
fn the_uart_takes_a_baud_error_of_two_percent_and_not_of_ten() {
    let data = BitString::random(800, &mut Xoshiro256PlusPlus::seed_from_u64(1));
    for (name, error) in ["icestick", "go-board", "alchitry-cu"]
        .into_iter()
        .flat_map(|name| [(name, -0.02), (name, 0.02)])
    {
        let mut driver = Driver::connect(
            board(name).with_baud_error(error).unwrap(),
            name,
            20 * Driver::PATIENCE,
        )
        .unwrap();
        let crc = Crc::new(32, 0x04c1_1db7).unwrap();
        assert_eq!(
            (crc.encode_on(&mut driver, &data).unwrap(), driver.retries()),
            (crc.encode(&data).unwrap(), 0),
            "{name} at {error}"
        );
    }
    assert!(
        Driver::connect(board("icestick").with_baud_error(0.1).unwrap(), "", Driver::PATIENCE)
            .is_err()
    );
}

#[test]
fn the_leds_show_the_low_registers_or_the_last_syndrome() -> linklab_host::Result<()> {
    // The iCEBreaker's first two LEDs light when their pins are low.
    for (name, inverted) in [("icestick", 0), ("icebreaker", 0b11)] {
        let board = Rc::new(RefCell::new(board(name)));
        let mut driver = BadLine::connect(&board, 0.0, 0)?;
        let run = Divider::new(Crc::new(3, 0b011)?, Form::Augmented).sending(&"1100".parse()?)?;
        driver.start_divider(&run)?;
        for (&input, register) in run.inputs.iter().zip(&run.registers()[1..]) {
            driver.clock_divider(&[input])?;
            assert_eq!(u128::from(board.borrow().leds() ^ inverted), *register);
        }
        Hamming::default().decode_on(&mut driver, &"010001110000".parse()?)?;
        assert_eq!(board.borrow().leds() ^ inverted, 11);
    }
    Ok(())
}
