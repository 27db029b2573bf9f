//! Reading files up to a limit, and writing them whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use linklab_lab::{MAX_FILE_BYTES, decode_text};
use linklab_sim::Bench;

use crate::output::{Output, print, refusal};

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn cannot_read(path: &Path) -> impl Fn(io::Error) -> anyhow::Error {
    move |error| {
        refusal(
            format!("cannot read {}: {error}", path.display()),
            "give the path of a file that you may read",
        )
    }
}

pub fn cannot_write(path: &Path) -> impl Fn(io::Error) -> anyhow::Error {
    move |error| {
        refusal(
            format!("cannot write {}: {error}", path.display()),
            "give a file's path in a folder that exists and that you may write in",
        )
    }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    Ok(if is_standard(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(cannot_read(path))?)
    })
}

/// Up to `limit` bytes and one more, so that the caller can tell a file that is too long.
pub fn read_start(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(cannot_read(path))?;
    Ok(bytes)
}

/// A text file in any usual encoding, given to `parse`. Errors name the file.
pub fn read_text<T>(
    path: &Path,
    parse: impl FnOnce(&str) -> linklab_model::Result<T>,
) -> Result<T> {
    let bytes = read_start(path, MAX_FILE_BYTES)?;
    if bytes.len() > MAX_FILE_BYTES {
        let message =
            format!("{} is larger than the limit of {} MiB", path.display(), MAX_FILE_BYTES >> 20);
        return Err(refusal(message, "check that it is the right file, or split it"));
    }
    decode_text(&bytes).and_then(|text| parse(&text)).with_context(|| path.display().to_string())
}

/// The file that `path` leads to, through any links, whether or not it exists yet.
fn resolved(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let in_folder = || Some(fs::canonicalize(absolute.parent()?).ok()?.join(absolute.file_name()?));
    fs::canonicalize(path).ok().or_else(in_folder).unwrap_or_else(|| absolute.clone())
}

/// Refuses a command that would write one of its files over another of them.
pub fn check_distinct<'a>(paths: impl IntoIterator<Item = &'a Option<PathBuf>>) -> Result<()> {
    let mut seen = Vec::new();
    for path in paths.into_iter().flatten().filter(|path| !is_standard(path)) {
        let file = resolved(path);
        if seen.contains(&file) {
            return Err(refusal(
                format!("{} is named twice, and would be overwritten", path.display()),
                "give each file a name of its own",
            ));
        }
        seen.push(file);
    }
    Ok(())
}

/// Refuses to put `text` in place of a file that someone may have filled in.
pub fn check_nothing_lost(path: &Path, text: &str, help: &str) -> Result<()> {
    if !is_standard(path) && path.is_file() && read_start(path, text.len())? != text.as_bytes() {
        return Err(refusal(
            format!("{} is already there, with other contents", path.display()),
            help,
        ));
    }
    Ok(())
}

/// Replaces the file in one step. A device or a pipe is simply written to.
pub fn write(path: &Path, text: &str) -> Result<()> {
    if is_standard(path) {
        return print(text);
    }
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        return fs::write(path, text).map_err(cannot_write(path));
    }
    let (target, mut builder) = (resolved(path), tempfile::Builder::new());
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let replace = || {
        let folder = target.parent().unwrap_or(&target);
        fs::metadata(folder)?;
        let mut file =
            builder.tempfile_in(folder).map_err(|error| io::Error::from(error.kind()))?;
        if let Some(existing) = existing {
            File::options().write(true).open(&target)?;
            file.as_file().set_permissions(existing.permissions())?;
        }
        file.write_all(text.as_bytes())?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    replace().map_err(cannot_write(path))
}

/// [`write()`], with a line that says so.
pub fn save(path: &Path, text: &str, out: &Output) -> Result<()> {
    write(path, text)?;
    if !is_standard(path) {
        out.tell(format_args!("wrote {}", path.display()));
    }
    Ok(())
}

/// The GTKWave save file that goes beside a waveform.
pub fn gtkw_beside(vcd: &Option<PathBuf>) -> Option<PathBuf> {
    vcd.as_ref()
        .filter(|path| {
            !is_standard(path) && fs::metadata(path).ok().is_none_or(|file| file.is_file())
        })
        .map(|path| path.with_extension("gtkw"))
}

/// Writes what `bench` recorded, and its GTKWave save file.
pub fn save_waveform(vcd: &Option<PathBuf>, bench: &Bench, out: &Output) -> Result<()> {
    let (Some(path), Some(recording)) = (vcd, bench.recorded()) else { return Ok(()) };
    let mut bytes = Vec::new();
    recording.write_vcd(&mut bytes)?;
    save(path, &String::from_utf8_lossy(&bytes), out)?;
    let Some(gtkw) = gtkw_beside(vcd) else { return Ok(()) };
    write(&gtkw, &recording.gtkw(&path.file_name().unwrap_or_default().to_string_lossy()))?;
    out.tell(format_args!("wrote {}; see it with: gtkwave {} {0}", gtkw.display(), path.display()));
    Ok(())
}
