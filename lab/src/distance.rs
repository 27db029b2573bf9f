//! The distance of two words, or of a code.

use linklab_model::BitString;
use linklab_model::distance::Distance;

use crate::text::{self, counted};
use crate::{Detail, Facts};

/// What a code of this distance can do.
pub(crate) fn abilities(distance: usize) -> String {
    match distance.saturating_sub(1) {
        0 => "neither detects nor corrects every single error".to_string(),
        1 => "detects 1 error, and corrects none".to_string(),
        detects => format!("corrects {}, or detects {detects}", counted(detects / 2, "error")),
    }
}

/// The working for `words`, whose least distance is `found`.
pub fn working(words: &[BitString], found: &Distance, detail: Detail) -> String {
    let mut page = String::new();
    if words.len() > 2 && (words.len() <= 16 || detail == Detail::Full && words.len() <= 256) {
        let header: Vec<String> = ["".into(), "Word".into()]
            .into_iter()
            .chain((1..words.len()).map(|n| n.to_string()))
            .collect();
        let row = |(index, word): (usize, &BitString)| {
            let distances = words[..index].iter().map(|other| (word ^ other).weight().to_string());
            [(index + 1).to_string(), text::bits(word, detail)]
                .into_iter()
                .chain(distances)
                .collect()
        };
        let right: Vec<usize> = (2..header.len()).collect();
        page += &format!(
            "The distance of each pair:\n\n{}\n",
            text::table(&header, words.iter().enumerate().map(row), &right)
        );
    }
    let (a, b) = found.closest;
    let pair = if words.len() > 2 { "the closest pair" } else { "the words" };
    let lines = Facts::default()
        .with(format!("  word {}", a + 1), text::bits(&words[a], detail))
        .with(format!("  word {}", b + 1), text::bits(&words[b], detail))
        .with("  XOR", text::bits(&(&words[a] ^ &words[b]), detail));
    let result = Facts::default()
        .with("Distance", found.distance)
        .with("The code", abilities(found.distance));
    format!("{page}XOR {pair}, and count the ones.\n\n{lines}\n{result}")
}
