//! Sending and receiving with any code, on any engine. Each code's file adds its own flags.

pub mod checksum;
pub mod crc;
pub mod framing;
pub mod hamming;
pub mod parity;

use std::path::PathBuf;

use anyhow::Result;
use linklab_host::OnBoard;
use linklab_lab::grade::Key;
use linklab_lab::{Facts, Working, text};
use linklab_model::notation::{Data, Spelling};
use linklab_model::{BitString, Decoded, Difference, Outcome, Status};
use linklab_sim::Simulate;
use serde_json::{Value, json};

use crate::data::DataArgs;
use crate::engine::{Engine, EngineArgs, On};
use crate::files;
use crate::output::{Output, Report, refusal};

/// What every code's two commands take.
#[derive(clap::Args)]
pub struct WordArgs {
    #[command(flatten)]
    pub data: DataArgs,
    #[command(flatten)]
    pub engine: EngineArgs,
}

impl WordArgs {
    /// Refuses an exercise that has two answers, or that names a file or a port. `other` says
    /// whether its other flags name one.
    pub fn check_exercise(&self, sends: bool, other: bool) -> Result<()> {
        if sends && !self.data.flip.is_empty() {
            let help =
                "ask for the codeword with no --flip, or put the --flip on a check or a decode";
            return Err(refusal("with --flip, this asks two questions", help));
        }
        if other || self.data.file().is_some() || self.engine.reaches_outside() {
            return Err(refusal(
                "an exercise cannot name a file or a port",
                "write the data into it",
            ));
        }
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    Encode,
    /// The answer is accept or reject.
    Check,
    /// The answer is the data.
    Decode,
}

/// A command that can be answered, or be set as an exercise.
pub trait Question {
    fn answer(&self, out: &Output) -> Result<Report>;
    fn key(&self) -> Result<Key>;
}

/// A code that every crate knows, and what the command line adds to it.
pub trait Wired: Working + Simulate + OnBoard + 'static {
    /// The JSON keys of the sender's result.
    fn sent_keys(&self, codeword: &BitString) -> Value {
        let mut keys = bit_keys("codeword", "codeword_hex", codeword, self);
        if let Some(check) = self.check_field(codeword) {
            keys["value"] = check.hex().into();
        }
        keys
    }

    /// The receiver's result alone, and its JSON keys.
    fn received_result(&self, outcome: &Self::Outcome) -> (String, Value);

    /// A remark on the data that is to be sent.
    fn remark(&self, _data: &BitString) -> Option<&'static str> {
        None
    }

    /// The page for the projector, if the code has one.
    fn page(
        &self,
        _word: &BitString,
        _outcome: &Self::Outcome,
        _source: &str,
    ) -> Result<Option<String>> {
        Ok(None)
    }
}

/// `bits` under one key and, if they are whole bytes, in hex under another.
fn bit_keys(key: &str, hex_key: &str, bits: &BitString, code: &(impl Working + ?Sized)) -> Value {
    let mut keys = json!({ key: bits.to_string() });
    if let Some(hex) = bits.to_hex(code.byte_order()) {
        keys[hex_key] = hex.into();
    }
    keys
}

fn decoded_keys(decoded: &Decoded, syndrome: Value) -> Value {
    let status = match decoded.status {
        Status::Clean => "clean",
        Status::Corrected => "corrected",
        Status::Rejected => "uncorrectable",
    };
    json!({
        "ok": decoded.status != Status::Rejected,
        "status": status,
        "syndrome": syndrome,
        "data": decoded.data.as_ref().map(BitString::to_string),
    })
}

/// The result of a `check`.
fn checked(decoded: &Decoded) -> (String, Value) {
    let brief = if decoded.status == Status::Rejected { "reject" } else { "accept" };
    (brief.to_string(), decoded_keys(decoded, decoded.syndrome.to_string().into()))
}

/// One command of one code.
pub struct Job<C> {
    pub code: C,
    pub task: Task,
    pub args: WordArgs,
    pub html: Option<PathBuf>,
}

impl<C: Wired> Job<C> {
    pub fn boxed(code: C, task: Task, args: WordArgs) -> Box<dyn Question> {
        Box::new(Self { code, task, args, html: None })
    }

    fn encode(&self, engine: &mut Engine, data: &BitString) -> Result<BitString> {
        let code = &self.code;
        Ok(match engine {
            Engine::Model => code.encode(data)?,
            Engine::Sim(bench) => code.send(&mut code.cores_for_data(data.len())?, bench, data)?,
            Engine::Board { driver, difference, .. } => {
                let codeword = code.encode_on(driver, data)?;
                *difference =
                    Difference::between(None, "the codeword", &codeword, &code.encode(data)?);
                codeword
            }
        })
    }

    fn decode(&self, engine: &mut Engine, word: &BitString) -> Result<C::Outcome> {
        let code = &self.code;
        Ok(match engine {
            Engine::Model => code.decode(word)?,
            Engine::Sim(bench) => {
                code.receive(&mut code.cores_for_codeword(word.len())?, bench, word)?
            }
            Engine::Board { driver, difference, .. } => {
                let outcome = code.decode_on(driver, word)?;
                let [board, model] =
                    [&outcome, &code.decode(word)?].map(|outcome| code.received_result(outcome).1);
                *difference =
                    difference.take().or(Difference::between(None, "the outcome", board, model));
                outcome
            }
        })
    }

    fn sender(
        &self,
        data: &Data,
        bits: &BitString,
        codeword: &BitString,
        out: &Output,
    ) -> Result<Report> {
        let (code, detail) = (&self.code, out.detail());
        code.remark(bits).into_iter().for_each(|remark| out.note(remark));
        let bytes =
            codeword.to_bytes(code.byte_order()).filter(|_| data.spelling == Spelling::Bytes);
        let hex = bytes.as_ref().and_then(|_| codeword.to_hex(code.byte_order()));
        let mut report = Report::new(
            "",
            hex.map_or_else(|| codeword.to_string(), |hex| format!("0x{hex}")),
            code.sent_keys(codeword),
        );
        if out.is_text() {
            let in_hex = bytes
                .filter(|_| code.check_field(codeword).is_some())
                .map(|bytes| text::hex(&bytes, detail));
            report.text = format!(
                "{}\n{}",
                code.sender_steps(bits, detail)?,
                code.sent(codeword, detail).with_some("In bytes", in_hex)
            );
        }
        Ok(report)
    }

    /// Adds the receiver's side to `report`. `sent` is the data, if the sender's side is known.
    fn receiver(
        &self,
        report: &mut Report,
        word: &BitString,
        outcome: &C::Outcome,
        sent: Option<&BitString>,
        out: &Output,
    ) -> Result<()> {
        let (code, detail, flips) = (&self.code, out.detail(), &self.args.data.flip);
        let (brief, keys) = code.received_result(outcome);
        report.brief = brief;
        report.add_keys(json!({ "received": word.to_string() }));
        report.add_keys(keys);
        if !out.is_text() {
            return Ok(());
        }
        if !flips.is_empty() {
            report.text += &format!(
                "{}{}\n",
                if sent.is_some() { "\n" } else { "" },
                flipped(flips, word, out)
            );
        }
        let fooled = sent.zip(outcome.data()).is_some_and(|(sent, data)| !data.starts_with(sent));
        let truth = match outcome.status() {
            Status::Corrected => "this is not the data that was sent: the decoder miscorrected",
            _ => "this is not the data that was sent: the error went undetected",
        };
        let result =
            code.received(word, outcome, detail).with_some("Beware", fooled.then_some(truth));
        report.text += &format!("{}\n{result}", code.receiver_steps(word, detail)?);
        Ok(())
    }
}

/// What the line did to a word.
pub fn flipped(positions: &[usize], word: &BitString, out: &Output) -> Facts {
    let plural = if positions.len() == 1 { "" } else { "s" };
    Facts::default()
        .with("Flipped", format!("position{plural} {}", text::listed(positions)))
        .with("Received", text::bits(word, out.detail()))
}

impl<C: Wired> Question for Job<C> {
    fn answer(&self, out: &Output) -> Result<Report> {
        let (code, WordArgs { data: data_args, engine: engine_args }) = (&self.code, &self.args);
        files::check_distinct([
            &data_args.file(),
            &engine_args.vcd,
            &files::gtkw_beside(&engine_args.vcd),
            &self.html,
        ])?;
        let (data, sends) = (data_args.read()?, self.task == Task::Encode);
        let bits = data.wire(code.byte_order())?;
        let board_can =
            if sends { code.check_data(bits.len()) } else { code.check_codeword(bits.len()) };
        let mut engine = engine_args.start(On::Model, board_can, out)?;

        let word = if sends { self.encode(&mut engine, &bits)? } else { bits.clone() };
        let mut report =
            if sends { self.sender(&data, &bits, &word, out)? } else { Report::default() };
        let received = code.flip(&word, &data_args.flip)?;
        // A waveform and a page show the receiver even when only the sender is asked about.
        let shows_receiver = !sends || !data_args.flip.is_empty();
        if shows_receiver || engine_args.vcd.is_some() || self.html.is_some() {
            let outcome = self.decode(&mut engine, &received)?;
            if shows_receiver {
                self.receiver(&mut report, &received, &outcome, sends.then_some(&bits), out)?;
                report = report.bad_if(outcome.status() == Status::Rejected);
            }
            if let Some(path) = &self.html
                && let Some(page) =
                    code.page(&received, &outcome, &format!("From {}.", engine.source("")))?
            {
                files::save(path, &page, out)?;
            }
        }
        let read = text::as_read(
            if sends { "Data" } else { "Word" },
            &data,
            &bits,
            code.byte_order(),
            out.detail(),
        );
        report.text = format!("{}\n{}", read.and(code.about()), report.text);
        engine.sign(report, "", engine_args, out)
    }

    fn key(&self) -> Result<Key> {
        self.args.check_exercise(self.task == Task::Encode, self.html.is_some())?;
        let (code, bits) = (&self.code, self.args.data.read()?.wire(self.code.byte_order())?);
        Ok(match self.task {
            Task::Encode => Key::encoding(code, &bits),
            Task::Check => Key::checking(code, &code.flip(&bits, &self.args.data.flip)?),
            Task::Decode => Key::decoding(code, &code.flip(&bits, &self.args.data.flip)?),
        }?)
    }
}
