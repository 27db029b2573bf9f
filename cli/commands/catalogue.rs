//! `crc list` and `crc identify`.

use anyhow::Result;
use linklab_lab::text::{counted, table};
use linklab_model::BitOrder;
use linklab_model::crc::{Algorithm, ByteOrder, Identified};
use linklab_model::notation::Data;
use serde_json::{Value, json};

use crate::output::{Report, refusal};

fn names<'a>(algorithms: impl Iterator<Item = &'a Algorithm>) -> String {
    algorithms.map(|algorithm| algorithm.name.as_str()).collect::<Vec<_>>().join("\n")
}

fn keys(Algorithm { name, aliases, crc, check, residue, .. }: &Algorithm) -> Value {
    json!({
        "name": name, "aliases": aliases, "width": crc.width(), "poly": crc.hex(crc.poly()),
        "init": crc.hex(crc.init()),
        "refin": crc.refin(), "refout": crc.refout(), "xorout": crc.hex(crc.xorout()),
        "check": crc.hex(*check), "residue": crc.hex(*residue),
    })
}

pub fn list(part: Option<&str>) -> Result<Report> {
    let part = part.unwrap_or("");
    let found: Vec<&Algorithm> =
        Algorithm::all().iter().filter(|algorithm| algorithm.is_named_like(part)).collect();
    if found.is_empty() {
        return Err(refusal(
            format!("no CRC has {} in a name", linklab_model::quoted(part)),
            "`linklab crc list` alone shows them all",
        ));
    }
    let row = |&algorithm: &&Algorithm| {
        let keys = keys(algorithm);
        let cells =
            ["name", "width", "poly", "init", "refin", "refout", "xorout", "check", "residue"]
                .map(|key| keys[key].to_string().replace('"', ""));
        cells.into_iter().chain([algorithm.aliases.join(", ")]).collect()
    };
    let header = [
        "Name",
        "Width",
        "Poly",
        "Init",
        "Refin",
        "Refout",
        "Xorout",
        "Check",
        "Residue",
        "Also called",
    ];
    // A table for each band of widths keeps the narrow ones narrow.
    let band = |algorithm: &Algorithm| algorithm.crc.width().max(16).next_power_of_two();
    let tables: Vec<String> = found
        .chunk_by(|a, b| band(a) == band(b))
        .map(|band| table(&header, band.iter().map(row), &[1]))
        .collect();
    let all: Vec<Value> = found.iter().map(|algorithm| keys(algorithm)).collect();
    Ok(Report::new(tables.join("\n"), names(found.into_iter()), json!({ "algorithms": all })))
}

pub fn identify(typed: &[String]) -> Result<Report> {
    let bytes = |hex: &String| {
        Ok(Data::from_hex(hex)?.bits.to_bytes(BitOrder::HighFirst).unwrap_or_default())
    };
    let codewords = typed.iter().map(bytes).collect::<Result<Vec<_>>>()?;
    if let Some(short) = codewords.iter().position(|codeword| codeword.len() < 2) {
        let message =
            format!("{} is too short for data and a CRC", linklab_model::quoted(&typed[short]));
        return Err(refusal(
            message,
            "put each whole codeword in quotes: \"01 03 00 00 00 0a c5 cd\"",
        ));
    }
    let found = linklab_model::crc::identify(&codewords);
    let order = |found: &Identified| if found.order == ByteOrder::Big { "big" } else { "little" };
    let row = |found: &Identified| {
        let width = found.algorithm.crc.width();
        let order = if width > 8 { format!("{}-endian", order(found)) } else { String::new() };
        vec![
            found.algorithm.name.clone(),
            order,
            format!("2^-{}", width.next_multiple_of(8) * codewords.len()),
        ]
    };
    let given = counted(codewords.len(), "codeword");
    let text = match found.len() {
        0 => format!(
            "No catalogue CRC fits the {given}. Leave out any flags, escapes and preamble.\n"
        ),
        1 => table(&["Name", "Byte order", "Chance of a lucky fit"], found.iter().map(row), &[]),
        _ => {
            table(&["Name", "Byte order", "Chance of a lucky fit"], found.iter().map(row), &[])
                + "\nMore codewords will narrow it down.\n"
        }
    };
    let matches: Vec<Value> = found
        .iter()
        .map(|found| json!({ "name": found.algorithm.name, "byte_order": order(found) }))
        .collect();
    Ok(Report::new(
        text,
        names(found.iter().map(|found| found.algorithm)),
        json!({ "matches": matches }),
    )
    .bad_if(found.is_empty()))
}
