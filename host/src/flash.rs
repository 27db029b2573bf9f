//! Writing a bitstream to a board.

use std::fs::File;
use std::path::Path;
use std::time::{Duration, Instant};

use linklab_constraints::{Board, Programmer, Usb};

use crate::port::{self, INSTALL_RULES};
use crate::tools::Tool;
use crate::usb::{Address, System};
use crate::{Driver, Error, ErrorKind, Result};

/// One run of a board's programmer.
pub struct Flash<'a> {
    board: &'a Board,
    bitstream: &'a Path,
    port: Option<&'a str>,
    sram: bool,
}

impl<'a> Flash<'a> {
    /// Writes `bitstream` to flash memory. `port` picks the board when there are several.
    pub fn new(board: &'a Board, bitstream: &'a Path, port: Option<&'a str>) -> Self {
        Self { board, bitstream, port, sram: false }
    }

    /// Loads the FPGA directly instead, which only iceprog can do, on a board wired for it.
    pub fn into_sram(self) -> Result<Self> {
        if self.board.programmer != Programmer::Iceprog {
            let message = format!("the {} cannot be loaded with --sram", self.board.title);
            return Err(Error::new(ErrorKind::Input, message, "leave --sram out"));
        }
        Ok(Self { sram: true, ..self })
    }

    /// The programmer and its arguments.
    pub fn command(&self) -> (Tool, Vec<String>) {
        self.command_for(self.port.and_then(|port| System(Path::new("/")).device_of(port)))
    }

    fn command_for(&self, device: Option<Address>) -> (Tool, Vec<String>) {
        let Usb { vid, pid, .. } = self.board.usb;
        let (tool, mut flags) = match self.board.programmer {
            Programmer::OpenFpgaLoader => (
                Tool::OPENFPGALOADER,
                ["-b", "ice40_generic", "-f", "--verify"].map(String::from).to_vec(),
            ),
            Programmer::Icesprog => (Tool::ICESPROG, Vec::new()),
            _ => (Tool::ICEPROG, Vec::from_iter(self.sram.then(|| "-S".to_string()))),
        };
        let selector = match (tool, device) {
            (Tool::ICEPROG, Some(Address { bus, device })) => {
                Some(format!("d:{bus:03}/{device:03}"))
            }
            (Tool::ICEPROG, None) if (vid, pid) != (0x0403, 0x6010) => {
                Some(format!("i:{vid:#06x}:{pid:#06x}"))
            }
            (Tool::OPENFPGALOADER, Some(_)) => self.port.map(String::from),
            _ => None,
        };
        flags.extend(selector.into_iter().flat_map(|selector| ["-d".to_string(), selector]));
        // A name that starts with a dash must not read as a flag.
        let dashed = self.bitstream.to_string_lossy().starts_with('-');
        flags.push(
            Path::new(if dashed { "." } else { "" }).join(self.bitstream).display().to_string(),
        );
        (tool, flags)
    }

    /// Runs the programmer with its output in `log`, then shakes hands with the design.
    pub fn run(&self, log: &Path, patience: Duration) -> Result<Driver> {
        let (tool, arguments) = self.command();
        let attached = port::attached_as(&[self.board.usb]);
        // A programmer takes the first device that it finds, and icesprog cannot be told another.
        if attached.len() > 1 && (self.port.is_none() || tool == Tool::ICESPROG) {
            let several = port::only(attached);
            let unplug = |error| Error { help: "unplug all but the one to flash".into(), ..error };
            several.map_err(|error| if tool == Tool::ICESPROG { unplug(error) } else { error })?;
        }
        let system = System(Path::new("/"));
        tool.run(Path::new("."), &arguments, log)
            .map_err(|error| diagnosed(error, &self.board.usb, &system))?;
        self.shake_hands(patience).map_err(|error| Error {
            message: format!("{} wrote the bitstream, but then: {}", tool.name(), error.message),
            help: match error.kind {
                ErrorKind::Silent | ErrorKind::Echo | ErrorKind::OtherDesign => format!(
                    "unplug the board and plug it in again, then run `linklab board info`; check that it is a {} \
                     and that its jumpers let it start from flash",
                    self.board.title
                ),
                _ => error.help,
            },
            ..error
        })
    }

    /// The port can vanish for a moment while the board restarts.
    fn shake_hands(&self, patience: Duration) -> Result<Driver> {
        let started = Instant::now();
        loop {
            let path = self.port.map_or_else(
                || port::only(port::attached_as(&[self.board.usb])),
                |port| Ok(port.into()),
            );
            match path.and_then(|path| Driver::connect(port::open(&path)?, &path, patience)) {
                Err(_) if started.elapsed() < patience => {
                    std::thread::sleep(Duration::from_millis(200))
                }
                result => return result,
            }
        }
    }
}

/// Programmers say the same whether a device is absent or only closed to this user.
fn diagnosed(error: Error, usb: &Usb, system: &System) -> Error {
    let Some(devices) = system.devices(usb).filter(|_| error.kind == ErrorKind::ToolFailed) else {
        return error;
    };
    let with_cause = |kind, cause: String, help: &str| {
        Error::new(kind, format!("{cause}\n{}", error.message), help)
    };
    if devices.is_empty() {
        let cause = format!("no USB device {:04x}:{:04x} is attached", usb.vid, usb.pid);
        return with_cause(
            ErrorKind::NoBoard,
            cause,
            "plug the board in with a cable that carries data",
        );
    }
    let mut nodes = devices.into_iter().map(|device| system.node(device));
    match nodes.find(|node| File::options().read(true).write(true).open(node).is_err()) {
        Some(node) => {
            let cause = format!(
                "the board is attached, but there is no permission to open {}",
                node.display()
            );
            with_cause(ErrorKind::Permission, cause, INSTALL_RULES)
        }
        None => error,
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn a_missing_device_is_told_from_one_that_cannot_be_opened() -> std::io::Result<()> {
        let root = tempfile::tempdir()?;
        let failure = Error::new(ErrorKind::ToolFailed, "Can't find iCE FTDI USB device", "");
        let kind = || diagnosed(failure.clone(), &Usb::default(), &System(root.path())).kind;
        assert_eq!(kind(), ErrorKind::ToolFailed);

        let device = root.path().join("sys/bus/usb/devices/1-2");
        fs::create_dir_all(&device)?;
        assert_eq!(kind(), ErrorKind::NoBoard);

        for (file, text) in
            [("idVendor", "0403\n"), ("idProduct", "6010\n"), ("busnum", "1\n"), ("devnum", "12\n")]
        {
            fs::write(device.join(file), text)?;
        }
        // Not even root can open a folder for writing.
        let node = root.path().join("dev/bus/usb/001/012");
        fs::create_dir_all(&node)?;
        assert_eq!(kind(), ErrorKind::Permission);

        fs::remove_dir(&node)?;
        fs::write(&node, "")?;
        assert_eq!(kind(), ErrorKind::ToolFailed);
        Ok(())
    }

    #[test]
    fn a_named_port_picks_the_device_for_the_programmer() {
        let arguments = |name| {
            let flash =
                Flash::new(Board::named(name).unwrap(), Path::new("-x.bin"), Some("/dev/ttyUSB3"));
            flash.command_for(Some(Address { bus: 1, device: 12 })).1.join(" ")
        };
        assert_eq!(arguments("icestick"), "-d d:001/012 ./-x.bin");
        assert_eq!(
            arguments("alhambra-ii"),
            "-b ice40_generic -f --verify -d /dev/ttyUSB3 ./-x.bin"
        );
    }
}
