//! Seeded exercises over the course, different for each student.

use linklab_model::checksum::Checksum;
use linklab_model::crc::Crc;
use linklab_model::framing::{ESCAPE, FLAG};
use linklab_model::hamming::Hamming;
use linklab_model::poly::Poly;
use linklab_model::{BitString, Code, Error, Result};
use maud::html;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::cells::{self, DELIMITERS, csv, guarded};
use crate::grade::Key;
use crate::html::{page, raised};
use crate::{Detail, text};

/// The kinds of exercise. A sheet of this many has each once.
pub const TOPICS: usize = 12;
const MAX_COUNT: usize = 100;
/// The most students of one worksheet.
pub const MAX_STUDENTS: usize = 1000;

const BITS: &str = "bits with 0b in front";

struct Exercise {
    /// What follows `linklab` on a command line.
    command: String,
    question: String,
    /// The form of the answer.
    form: &'static str,
}

struct Setter(Xoshiro256PlusPlus);

impl Setter {
    fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound as u64) as usize
    }

    fn bits(&mut self, count: usize) -> BitString {
        BitString::random(count, &mut self.0)
    }

    /// `count` bits that start with a 1.
    fn number(&mut self, count: usize) -> BitString {
        BitString::from(vec![true]).joined(&self.bits(count - 1))
    }

    fn crc(&mut self) -> Result<Crc> {
        let width = 3 + self.below(2);
        Crc::new(width, self.bits(width).value() | 1)
    }

    /// A codeword of `count` random bits, with one bit wrong `damaged` times in four.
    fn received(&mut self, code: &impl Code, count: usize, damaged: usize) -> Result<BitString> {
        let word = code.encode(&self.number(count))?;
        let position = 1 + self.below(word.len());
        if self.below(4) < damaged { code.flip(&word, &[position]) } else { Ok(word) }
    }

    fn exercise(&mut self, topic: usize) -> Result<Exercise> {
        let words = |bits: &BitString, size| {
            bits.chunks(size)
                .map(|word| BitString::from(word).to_string())
                .collect::<Vec<_>>()
                .join(" ")
        };
        let (command, question, form) = match topic {
            0 => {
                let (data, g) = (self.number(8), self.crc()?.generator());
                (
                    format!("crc encode {data} --poly {}", g.to_bits()),
                    format!("Find the CRC of {data} with G(x) = {g}."),
                    BITS,
                )
            }
            1 => {
                let data = self.bits(8);
                (
                    format!("hamming encode {data}"),
                    format!(
                        "Encode {data} with Hamming(12,8): even parity, position 1 on the left."
                    ),
                    BITS,
                )
            }
            2 => {
                let data = words(&self.number(24), 8);
                (
                    format!("checksum encode {data} --word 8"),
                    format!("Find the one's-complement checksum of the 8-bit words {data}."),
                    BITS,
                )
            }
            3 => {
                let (data, odd) = (self.bits(9), self.below(2) == 0);
                let question = format!(
                    "Append an {} parity bit to {data}, and give the codeword.",
                    text::even_or_odd(odd)
                );
                (format!("parity encode {data}{}", if odd { " --odd" } else { "" }), question, BITS)
            }
            4 => {
                let word = self.received(&Hamming::default(), 8, 4)?;
                let question = format!(
                    "The Hamming(12,8) word {word} arrives (even parity, position 1 on the left). Correct it, and give its data."
                );
                (format!("hamming decode {word}"), question, BITS)
            }
            5 => {
                let data = self
                    .bits(5)
                    .joined(&[true; 6][..5 + self.below(2)])
                    .joined(&self.bits(4))
                    .joined(&[true; 5])
                    .joined(&self.bits(2));
                (
                    format!("frame encode {data} --scheme bits"),
                    format!("Bit-stuff {data} as HDLC does, without flags."),
                    BITS,
                )
            }
            6 => {
                let data = words(&self.bits(12), 4);
                let question = format!(
                    "Add even two-dimensional parity to the rows {data}, and give the whole grid row by row."
                );
                (format!("parity encode {data} --columns 4"), question, BITS)
            }
            7 => {
                let crc = self.crc()?;
                let (word, g) = (self.received(&crc, 7, 2)?, crc.generator());
                (
                    format!("crc check {word} --poly {}", g.to_bits()),
                    format!("The word {word} arrives, with a CRC by G(x) = {g}. Is it accepted?"),
                    "accept or reject",
                )
            }
            8 => {
                let (a, b) = (Poly::from_bits(&self.number(5)), Poly::from_bits(&self.number(4)));
                (
                    format!("poly mul {} {}", a.to_bits(), b.to_bits()),
                    format!("Multiply {a} by {b}, modulo 2."),
                    "terms such as x^3+x+1",
                )
            }
            9 => {
                let code = [(); 3].map(|()| self.bits(9));
                let question = format!(
                    "Find the distance of the code whose words are {}.",
                    text::listed(&code)
                );
                (format!("distance {} {} {}", code[0], code[1], code[2]), question, "a number")
            }
            10 => {
                let mut bytes = [(); 5].map(|()| self.below(256) as u8);
                (bytes[self.below(2)], bytes[2 + self.below(3)]) =
                    (FLAG, [FLAG, ESCAPE][self.below(2)]);
                let hex = text::hex(&bytes, Detail::Full);
                let question = format!(
                    "Byte-stuff {hex}, with 7D as the escape byte, 7E as the flag byte and no flags added."
                );
                (
                    format!("frame encode 0x{} --scheme escape", hex.replace(' ', "")),
                    question,
                    "bytes in hex with spaces",
                )
            }
            _ => {
                let word = words(&self.received(&Checksum::new(4)?, 12, 2)?, 4);
                let question = format!(
                    "The 4-bit words {word} arrive, the last one a checksum. Are they accepted?"
                );
                (format!("checksum check {word} --word 4"), question, "accept or reject")
            }
        };
        Ok(Exercise { command, question, form })
    }
}

/// The names in a class list: one on each line, perhaps under a heading, perhaps in several cells.
pub fn names(text: &str) -> Result<Vec<String>> {
    let headings = [
        "student",
        "students",
        "name",
        "names",
        "surname",
        "first name",
        "last name",
        "studente",
        "nome",
        "cognome",
    ];
    let cells_of = |line: &str| {
        let delimiter =
            DELIMITERS.into_iter().find(|&delimiter| line.contains(char::from(delimiter)));
        cells::split(line, delimiter.unwrap_or(b','))
    };
    let lines = text.lines().filter(|line| {
        !cells::is_empty(line) && !line.starts_with("# ") && !line.starts_with("sep=")
    });
    let rows: Vec<Vec<String>> = lines.map(cells_of).collect();
    let header = rows
        .iter()
        .position(|row| row.iter().any(|cell| headings.contains(&cell.to_lowercase().as_str())));
    // Under a header, other columns hold addresses, numbers and the like.
    let is_name = |place: usize| {
        header.is_none_or(|header| {
            rows[header]
                .get(place)
                .is_some_and(|cell| headings.contains(&cell.to_lowercase().as_str()))
        })
    };
    let name = |row: &Vec<String>| {
        let parts = row
            .iter()
            .enumerate()
            .filter(|&(place, _)| is_name(place))
            .flat_map(|(_, cell)| cell.split_whitespace());
        parts.collect::<Vec<_>>().join(" ").replace(char::is_control, "")
    };
    let names: Vec<String> = rows[header.map_or(0, |header| header + 1)..]
        .iter()
        .map(name)
        .filter(|name| !name.is_empty())
        .collect();
    if names.is_empty() {
        return Err(Error::invalid("it has no names", "write one student's name on each line"));
    }
    Ok(names)
}

/// The exercises of a class.
pub struct Worksheet {
    seed: u64,
    students: Vec<(String, Vec<(Exercise, Key)>)>,
}

impl Worksheet {
    /// `count` exercises for each of `students`. They depend only on the seed and the student's
    /// name, so one more student changes nobody else's. `solve` gives the key of a command.
    pub fn new<E: From<Error>>(
        seed: u64,
        count: usize,
        students: &[String],
        mut solve: impl FnMut(&str) -> Result<Key, E>,
    ) -> Result<Self, E> {
        Error::within("the count of exercises", count, 1..=MAX_COUNT)?;
        Error::within("the count of students", students.len(), 1..=MAX_STUDENTS)?;
        let mut sheets = Vec::new();
        for (index, name) in students.iter().enumerate() {
            if students[..index].iter().any(|other| other.to_lowercase() == name.to_lowercase()) {
                let message = format!("two students are called {}", linklab_model::quoted(name));
                return Err(
                    Error::ambiguous(message, "add an initial or a number to one of them").into()
                );
            }
            let mix = |state: u64, byte: u8| {
                Xoshiro256PlusPlus::seed_from_u64(state ^ u64::from(byte)).random()
            };
            let mut setter = Setter(Xoshiro256PlusPlus::seed_from_u64(
                [0].into_iter().chain(name.bytes()).fold(seed, mix),
            ));
            let mut solved = |index| {
                let exercise = setter.exercise(index % TOPICS)?;
                solve(&exercise.command).map(|key| (exercise, key))
            };
            sheets.push((name.clone(), (0..count).map(&mut solved).collect::<Result<_, E>>()?));
        }
        Ok(Self { seed, students: sheets })
    }

    /// A page to print, one sheet for each student; with `answers`, the key with its working.
    pub fn html(&self, answers: bool) -> String {
        let title =
            format!("{} {}", if answers { "Key to worksheet" } else { "Worksheet" }, self.seed);
        let body = html! {
            @for (name, exercises) in &self.students {
                section.sheet {
                    h1 { (title) }
                    p { "Name: " @if name.is_empty() { span.line {} } @else { strong { (name) } } }
                    ol { @for (exercise, key) in exercises { li {
                        p { (raised(&exercise.question)) }
                        @if answers {
                            p { "Answer: " strong { code { (key.expected_like("")) } } }
                            pre { "$ linklab " (exercise.command) "\n\n" (key.working()) }
                        } @else {
                            p.answer { "Answer: " span.line {} }
                        }
                    } } }
                    @if !answers { p.hint { "In a spreadsheet, type 0b before bits (0b0110), or it will drop their leading zeros." } }
                }
            }
        };
        page(&title, &body, "")
    }

    /// The sheet for `grade`, blank or with the right answers.
    pub fn csv(&self, answers: bool) -> String {
        let header =
            ["student", "exercise", "answer", "write the answer as"].map(String::from).to_vec();
        let rows = self.students.iter().flat_map(|(name, exercises)| {
            exercises.iter().map(move |(exercise, key)| {
                let answer = if answers { key.expected_for_sheet() } else { String::new() };
                vec![guarded(name), exercise.command.clone(), answer, exercise.form.to_string()]
            })
        });
        // Excel takes a file for UTF-8 only if it has a byte-order mark.
        let text = csv(std::iter::once(header).chain(rows));
        if text.is_ascii() { text } else { format!("\u{feff}{text}") }
    }
}
