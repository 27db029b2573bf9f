//! The names in a class list.

use linklab_model::{Error, Result};

use crate::cells::{self, DELIMITERS};

/// A column of names has a heading made of these words alone.
const HEADING_WORDS: &str = "name names surname student students pupil pupils full first last family given and \
                             nome nomi cognome studente studenti alunno alunni allievo nominativo e";

fn is_heading(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let mut words = cell.split([' ', '_', '/', ':']).filter(|word| !word.is_empty());
    cell.len() > 3 && words.all(|word| HEADING_WORDS.split_whitespace().any(|known| known == word))
}

/// Reads a name from each line. Under a header, the name is in the columns that are headed so;
/// with none, it is the cells that are not numbers, dates or addresses.
pub fn names(text: &str) -> Result<Vec<String>> {
    let cells_of = |line: &str| {
        let delimiter =
            DELIMITERS.into_iter().find(|&delimiter| line.contains(char::from(delimiter)));
        cells::split(line, delimiter.unwrap_or(b','))
    };
    let is_remark = |line: &str| line.starts_with("# ") || line.starts_with("sep=");
    let rows: Vec<Vec<String>> = text
        .lines()
        .filter(|line| !cells::is_empty(line) && !is_remark(line))
        .map(cells_of)
        .collect();
    let header = rows.iter().take(10).position(|row| row.iter().any(|cell| is_heading(cell)));
    let name = |row: &Vec<String>| {
        let is_name = |&(place, cell): &(usize, &String)| match header {
            Some(header) => rows[header].get(place).is_some_and(|heading| is_heading(heading)),
            None => row.len() == 1 || cell.contains(char::is_alphabetic) && !cell.contains('@'),
        };
        let parts =
            row.iter().enumerate().filter(is_name).flat_map(|(_, cell)| cell.split_whitespace());
        parts.collect::<Vec<_>>().join(" ").replace(char::is_control, "")
    };
    let body = &rows[header.map_or(0, |header| header + 1)..];
    let names: Vec<String> = body.iter().map(name).filter(|name| !name.is_empty()).collect();
    if names.is_empty() {
        return Err(Error::invalid("it has no names", "write one student's name on each line"));
    }
    Ok(names)
}
