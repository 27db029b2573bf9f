//! Self-contained pages for the projector and the printer.

mod circuit;
mod divider;
mod hamming;

pub use divider::{MAX_PAGE_CLOCKS, divider};
pub use hamming::{MAX_PAGE_BITS, hamming};
use maud::{DOCTYPE, Markup, PreEscaped, html};

/// `text` with each exponent, such as that of `x^3`, raised.
pub(crate) fn raised(text: &str) -> Markup {
    html! { @for (index, part) in text.split('^').enumerate() {
        @let rest = if index == 0 { part } else { part.trim_start_matches(|c: char| c.is_ascii_digit()) };
        @if rest.len() < part.len() { sup { (part[..part.len() - rest.len()]) } }
        (rest)
    } }
}

/// A whole page that loads nothing. `script` is our own text; all else is escaped.
pub(crate) fn page(title: &str, body: &Markup, script: &'static str) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                style { (PreEscaped(include_str!("html/page.css"))) }
            }
            body {
                (body)
                @if !script.is_empty() { script { (PreEscaped(script)) } }
            }
        }
    };
    page.into_string() + "\n"
}
