//! The header of an exported CRC core.

use linklab_model::BitString;
use linklab_model::crc::{Algorithm, Crc};
use linklab_model::notation::generator_flags;

use super::{CrcCore, CrcOptions, Goal};
use crate::export::{CLK, Design, Export};

fn command(crc: &Crc, options: &CrcOptions) -> String {
    let goal = if options.goal == Goal::Speed { "speed" } else { "area" };
    let ports = [(options.start, "start"), (options.keep, "keep"), (options.intact, "intact")];
    let ports: Vec<&str> = ports.into_iter().filter_map(|(on, port)| on.then_some(port)).collect();
    let with =
        if ports.is_empty() { String::new() } else { format!(" --with {}", ports.join(",")) };
    let depth = options.depth.map_or(String::new(), |depth| format!(" --depth {depth}"));
    let (width, effort) = (options.data_width, options.effort.get());
    format!(
        "crc {} --data-width {width} --optimize {goal}{with}{depth} --effort {effort}",
        generator_flags(crc)
    )
}

fn order(crc: &Crc, width: usize) -> String {
    let (first, last) = if crc.refin() { (0, width - 1) } else { (width - 1, 0) };
    let within = if crc.refin() { "low" } else { "high" };
    let mut text = match width {
        1 => format!("Order: send each byte {within} bit first."),
        _ => format!("Order: data[{first}] is the first bit of a word and data[{last}] the last."),
    };
    if width.is_multiple_of(8) {
        let (low, lane) = if crc.refin() { (0, 0) } else { (width - 8, width / 8 - 1) };
        text += &format!(
            "\nThe first byte goes in data[{}:{low}] (lane {lane}), as an ordinary number.",
            low + 7
        );
    } else if width > 1 {
        text +=
            &format!("\nCut the message into words after writing each byte {within} bit first.");
    }
    text
}

/// The first words of the text 123456789123..., and their CRC.
fn example(crc: &Crc, width: usize) -> String {
    let words = if 72usize.is_multiple_of(width) && width >= 8 {
        72 / width
    } else {
        (64 / width).clamp(1, 8)
    };
    let text: Vec<u8> = (b'1'..=b'9').cycle().take((words * width).div_ceil(8)).collect();
    let message = BitString::from(&BitString::from_bytes(&text, crc.bit_order())[..words * width]);
    let literal = |word: &[bool]| {
        let word = BitString::from(word);
        if crc.refin() { word.reversed() } else { word }.verilog_literal()
    };
    let literals: Vec<String> = message.chunks(width).map(literal).collect();
    let part = if message.len().is_multiple_of(8) {
        String::new()
    } else {
        format!("the first {} bits of ", message.len())
    };
    let value = BitString::from_value(crc.value(&message), crc.width()).verilog_literal();
    format!(
        "Example: {part}the text \"{}\". After reset, give `data`\n  {}\nand `crc` becomes {value}.",
        String::from_utf8_lossy(&text),
        literals.join(", ")
    )
}

impl<const L: usize> Export for CrcCore<L> {
    fn design(&mut self) -> Design {
        let (crc, options, latency) = (self._crc, self._options, self._latency);
        let name = Algorithm::of(&crc)
            .map_or(format!("CRC of degree {}", crc.width()), |known| known.name.clone());
        let [poly, init, xorout, check] =
            [crc.poly(), crc.init(), crc.xorout(), crc.check()].map(|value| crc.hex(value));
        Design::new(format!("{name}, {} bits a clock", options.data_width), command(&crc, &options), latency)
            .note(format!(
                "width={} poly={poly} init={init} refin={} refout={} xorout={xorout} check={check}",
                crc.width(),
                crc.refin(),
                crc.refout()
            ))
            .note(format!(
                "Latency: {latency}. That many rising edges after a word or a reset is offered, the outputs\n\
                 show it. A word can be offered on every clock. Reset before the first message."
            ))
            .note(order(&crc, options.data_width))
            .note(example(&crc, options.data_width))
            .module("", self, &[
                CLK,
                ("rst", "synchronous, loads the initial value, wins over `valid`"),
                ("valid", "take `data` at this edge"),
                ("data", "the next word"),
                ("start", "this word begins a new message"),
                ("keep", "bit i: data[8i+7:8i] counts; high from the first byte on; short only in a last word"),
                ("crc", "the finished value of the message so far"),
                ("intact", "the message so far is a valid codeword"),
            ])
    }
}
