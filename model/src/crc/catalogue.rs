//! The named CRCs.

use std::sync::LazyLock;

use super::Crc;
use super::names::{ENTRIES, Entry};
use crate::{Error, Result, quoted};

/// A CRC of the catalogue.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Algorithm {
    /// Its name, such as `CRC-32/ISO-HDLC`.
    pub name: String,
    /// Its other names.
    pub aliases: &'static [&'static str],
    /// Its parameters.
    pub crc: Crc,
    /// The published value of `123456789`.
    pub check: u128,
    /// The published residue.
    pub residue: u128,
}

/// The result of looking a name up.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Found {
    /// The algorithm meant.
    pub algorithm: &'static Algorithm,
    /// The alias that matched, if the name itself did not.
    pub alias: Option<&'static str>,
}

static ALL: LazyLock<Vec<Algorithm>> =
    LazyLock::new(|| ENTRIES.iter().map(Algorithm::from_entry).collect());

impl Algorithm {
    fn from_entry((constant, aliases, a): &Entry) -> Self {
        let name = constant.replacen('_', "-", 1).replacen('_', "/", 1).replace('_', "-");
        let &crc_catalog::Algorithm { poly, init, xorout, refin, refout, check, residue, .. } = a;
        let crc = Crc { width: a.width.into(), poly, init, xorout, refin, refout };
        Self { name, aliases, crc, check, residue }
    }

    /// The whole catalogue, narrowest first.
    pub fn all() -> &'static [Self] {
        &ALL
    }

    /// The algorithm with exactly these parameters.
    pub fn of(crc: &Crc) -> Option<&'static Self> {
        ALL.iter().find(|algorithm| algorithm.crc == *crc)
    }

    /// Whether its name or an alias holds `part`, ignoring case and punctuation.
    pub fn is_named_like(&self, part: &str) -> bool {
        self.names().any(|name| key(name).contains(&key(part)))
    }

    /// Looks up a name or an alias, ignoring case and punctuation.
    pub fn find(typed: &str) -> Result<Found> {
        let wanted = key(typed);
        for algorithm in ALL.iter() {
            let alias = algorithm.aliases.iter().copied().find(|alias| key(alias) == wanted);
            if key(&algorithm.name) == wanted {
                return Ok(Found { algorithm, alias: None });
            } else if alias.is_some() {
                return Ok(Found { algorithm, alias });
            }
        }
        Err(not_found(typed, &wanted))
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(self.name.as_str()).chain(self.aliases.iter().copied())
    }
}

fn key(name: &str) -> String {
    crate::notation::plain(name)
        .chars()
        .filter(char::is_ascii_alphanumeric)
        .take(64)
        .collect::<String>()
        .to_uppercase()
}

fn not_found(typed: &str, wanted: &str) -> Error {
    let describe = |algorithm: &Algorithm| {
        let alias = algorithm.aliases.iter().find(|alias| key(alias).contains(wanted));
        let also = alias.map_or(String::new(), |alias| format!(", also called {alias}"));
        format!("\n  {} (check {}){also}", algorithm.name, algorithm.crc.hex(algorithm.check))
    };
    let containing: Vec<&Algorithm> =
        ALL.iter().filter(|a| wanted.len() > 1 && a.is_named_like(wanted)).collect();
    if (1..=40).contains(&containing.len()) {
        let list: String = containing.into_iter().map(describe).collect();
        return Error::ambiguous(
            format!("{} is only part of a CRC's name", quoted(typed)),
            format!("choose one (the check is the CRC of the text 123456789):{list}"),
        );
    }
    let names = ALL.iter().flat_map(Algorithm::names);
    let nearest = names.map(|name| (strsim::levenshtein(&key(name), wanted), name)).min();
    let guess = nearest
        .filter(|&(edits, _)| edits <= 2)
        .map_or(String::new(), |(_, name)| format!("did you mean {name}? "));
    Error::invalid(
        format!("no CRC is called {}", quoted(typed)),
        format!("{guess}`linklab crc list` shows them all"),
    )
}
