//! B: a built-in board's name, or the path of a board file.

use std::path::{Path, PathBuf};

use anyhow::Result;
use linklab_constraints::Board;
use linklab_hdl::Design;
use linklab_sim::board::lab_design;

use crate::files::read_text;
use crate::output::refusal;

/// The `.toml` and the `.pcf` that a path stands for. It may be either, or lack their ending.
pub fn paths(typed: &str) -> [PathBuf; 2] {
    let path = Path::new(typed);
    let is_pcf = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pcf"));
    [
        if path.is_file() && !is_pcf { path.into() } else { path.with_extension("toml") },
        path.with_extension("pcf"),
    ]
}

pub fn load(typed: &str) -> Result<Board> {
    let (path, [toml, pcf]) = (Path::new(typed), paths(typed));
    let looks_like_path =
        path.extension().is_some() || path.components().count() > 1 || toml.is_file();
    match Board::named(typed) {
        Ok(board) => return Ok(board.clone()),
        Err(error) if !looks_like_path => return Err(error.into()),
        Err(_) => {}
    }
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let description = read_text(&toml, |text| Ok(text.to_string()))?;
    if !pcf.exists() {
        let message = format!("{} has no {} beside it", toml.display(), pcf.display());
        return Err(refusal(
            message,
            "a board is two files of one name; `linklab board show icestick` prints an example",
        ));
    }
    Ok(Board::parse(&name, &description, &read_text(&pcf, |text| Ok(text.to_string()))?)?)
}

/// The lab design for `board`, ready to be written.
pub fn design(board: &Board) -> Result<Design> {
    let file = if board.sources().is_some() { "" } else { ".toml" };
    Ok(lab_design(board)?.design_for(&format!("{}{file}", board.name)))
}
