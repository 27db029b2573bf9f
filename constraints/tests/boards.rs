//! Board files, good and bad.

use linklab_constraints::Board;
use proptest::prelude::*;

fn icestick() -> (&'static str, &'static str) {
    Board::named("icestick").unwrap().sources().unwrap()
}

#[test]
fn the_boards_keep_the_numbers_that_flashed_bitstreams_report() {
    let numbered: Vec<String> =
        Board::all().iter().map(|board| format!("{} {}", board.number, board.name)).collect();
    assert_eq!(
        numbered.join(", "),
        "1 icestick, 2 icebreaker, 3 hx8k-evn, 4 alhambra-ii, 5 go-board, 6 alchitry-cu, 7 icesugar"
    );
}

#[test]
fn a_mistake_in_a_board_file_is_named() {
    let (toml, pcf) = icestick();
    let mistakes = [
        ("clock_hz", "clock_mhz", "line 4: unknown field `clock_mhz`"),
        ("hx1k", "ecp5", "unknown variant `ecp5`"),
        ("tq144", "sg48", "has no package \"sg48\""),
        ("12_000_000", "12", "cannot make 1 Mbaud"),
        ("title", "format = 2\ntitle", "its format is 2"),
        ("title", "leds_active_low = [5]\ntitle", "no led[5]"),
        ("rx 9", "rx 145", "line 3: the tq144 package has no pin \"145\""),
        ("rx 9", "rx 9;reboot", "has no pin"),
        ("tx 8", "tx 9", "pin 9 already carries rx"),
        ("set_io tx 8", "", "has no pin for tx"),
        ("led[1]", "button", "no port \"button\""),
        ("led[1]", "led[7]", "no led[1]"),
    ];
    for (right, wrong, cause) in mistakes {
        let error = Board::parse("mine", &toml.replace(right, wrong), &pcf.replace(right, wrong))
            .unwrap_err();
        assert!(error.message.contains(cause), "{wrong}: {error}");
    }
}

#[test]
fn a_board_s_name_is_made_safe_for_commands() {
    let (toml, pcf) = icestick();
    assert_eq!(Board::parse("my board; ls", toml, pcf).unwrap().name, "my_board__ls");
}

proptest! {
    #[test]
    fn no_damage_to_a_board_file_panics(at: prop::sample::Index, bytes: Vec<u8>, in_pins: bool) {
        let (toml, pcf) = icestick();
        let damaged = |text: &str| {
            let (front, back) = text.split_at(at.index(text.len()));
            format!("{front}{}{back}", String::from_utf8_lossy(&bytes))
        };
        let parsed = if in_pins { Board::parse("b", toml, &damaged(pcf)) } else { Board::parse("b", &damaged(toml), pcf) };
        prop_assert!(parsed.map_or_else(|error| error.message.starts_with("b."), |board| board.pins.pcf().is_ascii()));
    }
}
