//! The page for a Hamming word: its boxes and parity groups, with bits to flip.

use linklab_model::hamming::Hamming;
use linklab_model::{BitString, Decoded, Error, Result};
use maud::html;

use super::page;
use crate::hamming::verdict;
use crate::text::even_or_odd;

/// The longest word on a page.
pub const MAX_PAGE_BITS: usize = 600;

/// The page for `word`, which the run decoded as `decoded`. `source` says with which engine.
/// The page starts from that run's syndrome, and a click XORs the position's number into it.
pub fn hamming(
    code: &Hamming,
    word: &BitString,
    decoded: &Decoded,
    source: &str,
) -> Result<String> {
    Error::within("the count of bits on a page", word.len(), 0..=MAX_PAGE_BITS)?;
    let (layout, bits) = (code.layout_of_codeword(word.len())?, code.oriented(word));
    let mut positions: Vec<usize> = (1..=word.len()).collect();
    if code.from_right {
        positions.reverse();
    }
    let is_check = |position: usize| position.is_power_of_two() || position > layout.last();
    let bit = |position: usize| u8::from(bits[position - 1]);
    let title = format!(
        "{}({},{})",
        if code.secded { "SECDED" } else { "Hamming" },
        word.len(),
        layout.data
    );
    let body = html! {
        h1 { (title) ", " (even_or_odd(code.odd)) " parity" }
        p.hint { (source) " Click a bit to flip it; the page then follows the syndrome itself." }
        div.scroll { table #word data-syndrome=(decoded.syndrome.value()) data-last=(layout.last())
            data-overall=[code.secded.then(|| u8::from((word.weight() % 2 == 1) ^ code.odd))] {
            tr { th { "Position" } @for position in &positions { th { (position) } } th {} }
            tr {
                th { "Word" }
                @for &position in &positions { td {
                    button.bit.check[is_check(position)] data-position=(position)
                        aria-label=(format!("Flip position {position}")) { (bit(position)) }
                } }
                td {}
            }
            tr.hint {
                th {}
                @for &at in &positions { td { (if is_check(at) { "check" } else { "data" }) } }
                td {}
            }
            @for group in (0..layout.checks).map(|check| 1 << check).chain(code.secded.then_some(0)) {
                tr.group data-group=(group) {
                    th { @if group == 0 { "Overall" } @else { "Group " (group) } }
                    @for &position in &positions {
                        @if group == 0 || position & group != 0 && position <= layout.last() {
                            td.member data-position=(position) { (bit(position)) }
                        } @else { td {} }
                    }
                    th.state {}
                }
            }
        } }
        dl aria-live="polite" {
            dt { "Syndrome" } dd #syndrome { (decoded.syndrome) " = " (decoded.syndrome.value()) }
            dt { "Verdict" } dd #verdict { (verdict(decoded, word.len(), code.secded)) }
            dt { "Data" } dd.wrap #data { @if let Some(data) = &decoded.data { (data) } @else { "none" } }
        }
        nav { button #undo { "Undo the flips" } }
    };
    Ok(page(&title, &body, include_str!("hamming.js")))
}
