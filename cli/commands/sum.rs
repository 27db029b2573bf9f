//! `crc sum`.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::Result;
use linklab_model::crc::{Crc, CrcStream};
use serde_json::json;

use crate::files;
use crate::generator::GeneratorArgs;
use crate::output::{Output, Report, print, say};
use crate::progress::Progress;

#[derive(clap::Args)]
pub struct Args {
    /// Files, or - for standard input
    #[arg(default_value = "-")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    generator: GeneratorArgs,
}

/// The CRC of a file, and its length.
fn sum(crc: &Crc, path: &Path, buffer: &mut [u8], out: &Output) -> Result<(u128, u64)> {
    let (mut file, mut stream, mut length) = (files::open(path)?, CrcStream::new(crc), 0);
    let (progress, size) = (
        Progress::new(out),
        std::fs::metadata(path).ok().map(|file| file.len()).filter(|&size| size > 0),
    );
    loop {
        match file.read(buffer) {
            Ok(0) => return Ok((stream.value(), length)),
            Ok(count) => {
                stream.update(&buffer[..count]);
                length += count as u64;
                progress.update(size.map(|size| length as f64 / size as f64), || {
                    format!("{}, {} MiB", path.display(), length >> 20)
                });
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(files::cannot_read(path)(error)),
        }
    }
}

impl Args {
    /// A file that cannot be read is reported, and the others are still summed.
    pub fn run(self, out: &Output) -> Result<Report> {
        let crc = self.generator.crc(out)?;
        // Small enough to stay in the processor's cache between the read and the CRC.
        let mut buffer = vec![0; 1 << 17];
        let (mut sums, mut report) = (Vec::new(), Report::default());
        for path in &self.files {
            match sum(&crc, path, &mut buffer, out).map(|(value, length)| (crc.hex(value), length))
            {
                Ok((value, length)) if out.json => sums.push(
                    json!({ "file": path.to_string_lossy(), "value": value, "bytes": length }),
                ),
                Ok((value, _)) if out.quiet => print(&format!("{value}\n"))?,
                Ok((value, _)) => print(&format!("{value}  {}\n", path.display()))?,
                Err(error) => {
                    say(format_args!("error: {error:#}"));
                    report.status = crate::BAD_INPUT;
                }
            }
        }
        if out.json {
            let only =
                sums.first().filter(|_| self.files.len() == 1).map(|sum| sum["value"].clone());
            report.json = json!({ "files": sums, "value": only });
        }
        Ok(report)
    }
}
