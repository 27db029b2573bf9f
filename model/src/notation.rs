//! Reading data, polynomials and generators as people type and paste them.

mod data;
mod generator;
mod poly;

pub use data::{Data, MAX_DATA_BITS, Spelling};
pub use generator::{generator_flags, hex_value, koopman_generator, poly_generator};
pub use poly::{MAX_POLY_DEGREE, polynomial};

use unicode_normalization::UnicodeNormalization;

/// Text from a slide or a word processor in plain characters: superscripts, subscripts and
/// mathematical letters become ordinary ones, odd spaces become spaces, invisible marks go.
pub fn plain(text: &str) -> String {
    let invisible = |c: &char| matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' | '\u{ad}');
    let ordinary = |c| match c {
        '\u{2212}' | '\u{2010}'..='\u{2015}' => '-',
        '\u{2018}' | '\u{2019}' => '\'',
        '\u{201c}' | '\u{201d}' => '"',
        c => c,
    };
    text.nfkc().filter(|c| !invisible(c)).map(ordinary).collect()
}

/// `text` without a leading label such as `G(x) =`, surrounding quotes or a full stop.
fn unlabelled(text: &str) -> &str {
    let is_label = |label: &str| {
        let label = label.trim().trim_start_matches(['$', '"', '\'']);
        let name = label.strip_suffix("(x)").or(label.strip_suffix("(X)")).unwrap_or(label).trim();
        name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric)
    };
    let text =
        text.split_once('=').filter(|(label, _)| is_label(label)).map_or(text, |(_, rest)| rest);
    text.trim().trim_end_matches('.').trim_matches(['$', '"', '\'']).trim()
}
