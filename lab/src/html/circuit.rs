//! A divider drawn from its generator: flip-flops in rows of eight, and an XOR at each tap.

use linklab_model::divider::{Divider, Form};
use maud::{Markup, html};

const PER_ROW: usize = 8;
const PITCH: usize = 120;
const ROW_HEIGHT: usize = 112;
const LEFT: usize = 110;
/// How far the feedback line runs above a row.
const RAIL: usize = 44;

/// Where the wire into `cell` starts.
fn origin(cell: usize) -> (usize, usize) {
    (LEFT + cell % PER_ROW * PITCH, 76 + cell / PER_ROW * ROW_HEIGHT)
}

/// A wire that lights up with `signal`: a register's number, `next` and one, `input` or `feedback`.
fn wire(signal: impl ToString, path: String) -> Markup {
    html! { path.wire data-signal=(signal.to_string()) d=(path) {} }
}

fn xor(x: usize, y: usize) -> Markup {
    html! { circle.xor cx=(x) cy=(y) r="13" {} path.xor d=(format!("M{} {y}h26M{x} {}v26", x - 13, y - 13)) {} }
}

/// The drawing, showing `register`.
pub(super) fn circuit(divider: &Divider, register: u128) -> Markup {
    let (width, direct) = (divider.crc.width(), divider.form == Form::Direct);
    let taps: Vec<usize> = (0..width).filter(|cell| divider.crc.poly() >> cell & 1 == 1).collect();
    let (right, (last_x, last_y)) = (LEFT + width.min(PER_ROW) * PITCH + 50, origin(width - 1));
    let top_rail = origin(taps.first().copied().unwrap_or(width - 1)).1 - RAIL;
    let (input_x, input_y) =
        if direct { (right - 20, last_y + 62) } else { (LEFT - 60, origin(0).1) };
    html! {
        svg #circuit viewBox=(format!("0 0 {} {}", right + 110, last_y + if direct { 90 } else { 54 })) role="img" aria-label="The divider's circuit" {
            (wire("feedback", format!("M{} {last_y}H{right}V{top_rail}", if direct { right - 20 } else { last_x + PITCH })))
            @for &cell in &taps {
                @let (x, y) = origin(cell);
                (wire("feedback", format!("M{right} {}H{}V{y}h{}", y - RAIL, x + 26, if direct && cell == 0 { 30 } else { 0 })))
            }
            @if direct {
                (wire(width - 1, format!("M{} {last_y}H{input_x}", last_x + PITCH)))
                (wire("input", format!("M{input_x} {}V{last_y}", input_y - 24)))
                (xor(input_x, last_y))
            } @else {
                (wire("input", format!("M{} {input_y}H{}", input_x + 18, LEFT + 56)))
            }
            @for cell in 1..width {
                @let ((from_x, from_y), (x, y)) = (origin(cell - 1), origin(cell));
                @let turn = if y == from_y { String::new() } else { format!("h14v54H{}V{y}", x - 10) };
                (wire(cell - 1, format!("M{} {from_y}{turn}H{}", from_x + PITCH, x + 56)))
            }
            @for &cell in taps.iter().filter(|&&cell| !direct || cell > 0) {
                @let (x, y) = origin(cell);
                path.gap d=(format!("M{} {y}h30", x + 26)) {}
                (wire(format!("next{cell}"), format!("M{} {y}h30", x + 26)))
                (xor(x + 26, y))
            }
            @for cell in 0..width {
                @let (x, y) = origin(cell);
                @if !direct || cell > 0 || taps.contains(&0) { path.arrow d=(format!("M{} {y}l-11 -6v12z", x + 56)) {} }
                rect.cell data-signal=(cell) x=(x + 56) y=(y - 26) width="64" height="52" rx="4" {}
                text.value data-value=(cell) x=(x + 88) y=(y + 12) { (register >> cell & 1) }
                text.name x=(x + 88) y=(y + 45) { "Reg " (cell) }
            }
            text.value data-value="input" x=(input_x) y=(input_y + 12) {}
            text.name x=(if direct { input_x + 64 } else { input_x }) y=(input_y + if direct { 6 } else { 45 }) { "next input" }
            text.value data-value="feedback" x=(right + 54) y=(top_rail + 26) {}
            text.name x=(right + 54) y=(top_rail + 48) { "feedback" }
        }
    }
}
