//! `frame`.

use anyhow::Result;
use linklab_model::framing::{Fault, Frame, Framing};
use linklab_model::notation::hex_value;
use linklab_model::{BitOrder, BitString, Outcome, Status};
use serde_json::{Value, json};

use super::{Job, Question, Task, Wired, WordArgs, bit_keys};
use crate::args::examples;
use crate::output::refusal;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Stuff one frame
    #[command(after_help = examples!(
        "frame encode 0111111111111 --scheme bits",
        "frame encode --hex \"26 03 26\" --scheme ppp --accm 0",
    ))]
    Encode(Args),
    /// Find and unstuff the frames of a stream
    #[command(after_help = examples!(
        "frame decode --hex \"7e 26 03 26 72 7d 5d 7e\" --scheme ppp --accm 0",
    ))]
    Decode(Args),
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Scheme {
    /// HDLC: a 0 after five ones
    Bits,
    /// 7D before 7E and 7D, which stay as they are
    Escape,
    /// RFC 1662: flags, FCS-16, and 7D then the byte XOR 20
    Ppp,
}

#[derive(clap::Args)]
pub struct SchemeArgs {
    /// How frames are marked
    #[arg(long, ignore_case = true)]
    scheme: Scheme,
    /// PPP's map of the control bytes to escape [default: FFFFFFFF]
    #[arg(long, value_name = "HEX")]
    accm: Option<String>,
    /// Add or expect flags; PPP always has them
    #[arg(long)]
    flags: bool,
}

impl SchemeArgs {
    pub fn framing(&self) -> Result<Framing> {
        match (self.scheme, &self.accm) {
            (Scheme::Bits, None) => Ok(Framing::Bits { flags: self.flags }),
            (Scheme::Escape, None) => Ok(Framing::Escape { flags: self.flags }),
            (Scheme::Ppp, None) => Ok(Framing::Ppp { accm: u32::MAX }),
            (Scheme::Ppp, Some(typed)) => {
                // Unlike other parameters it is never written in bits, so 0b000000 is hex.
                let digits = typed.trim().to_lowercase();
                let accm = hex_value("the ACCM", &format!("0x{}", digits.trim_start_matches("0x")));
                let accm = accm.ok().and_then(|accm| accm.try_into().ok());
                let message = format!(
                    "the ACCM {} is not a hex number of up to 32 bits",
                    linklab_model::quoted(typed)
                );
                Ok(Framing::Ppp {
                    accm: accm.ok_or_else(|| refusal(message, "write it as 000A0000"))?,
                })
            }
            (_, Some(_)) => {
                Err(refusal("only PPP has an ACCM", "use --scheme ppp, or leave out --accm"))
            }
        }
    }
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    scheme: SchemeArgs,
    #[command(flatten)]
    word: WordArgs,
}

impl Command {
    pub fn question(self) -> Result<Box<dyn Question>> {
        let (task, args) = match self {
            Self::Encode(args) => (Task::Encode, args),
            Self::Decode(args) => (Task::Decode, args),
        };
        Ok(Job::boxed(args.scheme.framing()?, task, args.word))
    }
}

fn fault_name(fault: Fault) -> &'static str {
    match fault {
        Fault::BadFcs => "bad_fcs",
        Fault::TooShort => "too_short",
        Fault::Aborted => "aborted",
        Fault::Unfinished => "unfinished",
        _ => "bad_stuffing",
    }
}

impl Wired for Framing {
    fn sent_keys(&self, line: &BitString) -> Value {
        bit_keys("bits", "hex", line, self)
    }

    fn received_result(&self, frames: &Vec<Frame>) -> (String, Value) {
        let line = |frame: &Frame| match (frame.fault, frame.content.to_hex(BitOrder::HighFirst)) {
            (Some(fault), _) => fault_name(fault).to_string(),
            (None, Some(hex)) if self.unit_bits() == 8 => format!("0x{hex}"),
            (None, _) => frame.content.to_string(),
        };
        let keys = |frame: &Frame| {
            let mut keys = bit_keys("bits", "hex", &frame.content, self);
            (keys["ok"], keys["fault"]) =
                (frame.fault.is_none().into(), frame.fault.map(fault_name).into());
            keys
        };
        let all: Vec<Value> = frames.iter().map(keys).collect();
        (
            frames.iter().map(line).collect::<Vec<_>>().join("\n"),
            json!({ "frames": all, "ok": frames.status() == Status::Clean }),
        )
    }

    fn remark(&self, data: &BitString) -> Option<&'static str> {
        let is_short = matches!(self, Self::Ppp { .. }) && data.len() < 16;
        is_short.then_some(
            "a PPP receiver discards a frame with fewer than two bytes of content \
            (RFC 1662, section 4.3)",
        )
    }
}
