//! The page for a trace: circuit, clock table and long division, in step.

use linklab_model::divider::Form;
use linklab_model::{Error, Result};
use maud::html;

use super::circuit::circuit;
use super::{page, raised};
use crate::division::staircase;
use crate::trace::ClockTable;
use crate::{Detail, text};

/// The most clocks on a page.
pub const MAX_PAGE_CLOCKS: usize = 4096;

/// The page for `table`. `source` says which engine its values are from.
pub fn divider(table: &ClockTable, source: &str) -> Result<String> {
    let (run, width) = (table.run, table.width());
    Error::within("the count of clocks on a page", run.inputs.len(), 0..=MAX_PAGE_CLOCKS)?;
    let crc = &run.divider.crc;
    let direct = run.divider.form == Form::Direct;
    // The direct form multiplies by x^z as it goes; the augmented one first fills its registers.
    let (zeros, delay) =
        if direct { (width, 1) } else { (run.inputs.len() - run.message.len(), width + 1) };
    let title =
        format!("{} divided by {}", text::bits(&run.message, Detail::Brief), crc.generator());
    let body = html! {
        h1.wrap { (raised(&title)) }
        p.hint { (if direct { "Direct" } else { "Augmented" }) " form. " (source) }
        (circuit(&run.divider, table.registers.last().copied().unwrap_or(0)))
        nav {
            button #first { "Start" } button #back { "← Back" } button #next { "Clock →" } button #last { "End" }
            strong #clock {}
            span.hint { "or use the arrow keys" }
        }
        p #caption aria-live="polite" {}
        div.panes.dense[width > 16] {
            div.pane { table #clocks .wide[width > 9] {
                thead { tr { th { "Clock" } th { "Input" } @for name in table.register_names() { th { (name) } } } }
                tbody { @for (clock, &register) in table.registers.iter().enumerate() {
                    @let next = table.input(clock + 1);
                    tr data-feedback=[next.map(|input| u8::from(run.divider.feedback(register, input)))]
                        data-caption=[next.map(|_| table.explanation(clock + 1).replace(" from the row above", ""))] {
                        td { (clock) } td { (table.input_text(clock)) }
                        @for bit in table.cells(clock) { td { (bit) } }
                    }
                } }
            } }
            div.pane #division { @for line in staircase(&crc.division(&run.message, zeros)) {
                div data-clock=(line.step.map_or(0, |step| step + delay))
                    style=(format!("padding-left:{}ch", line.indent)) { (line.text) }
            } }
        }
        pre #result { (table.result(Detail::Brief)) }
    };
    Ok(page(&title, &body, include_str!("divider.js")))
}
