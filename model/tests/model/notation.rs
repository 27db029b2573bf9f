use linklab_model::crc::{Algorithm, Crc};
use linklab_model::notation::{Data, hex_value, koopman_generator, poly_generator, polynomial};
use linklab_model::wire::Deframer;
use linklab_model::{BitOrder, ErrorKind};
use proptest::prelude::*;

use crate::bits;

#[test]
fn data_is_read_as_people_type_it() {
    let spellings = [
        (
            "1100",
            &[
                "1100",
                "0b1100",
                "1 1 0 0",
                "11_00",
                "(1, 1, 0, 0)",
                "(1100)2",
                "(12)10",
                "(C)₁₆",
                "12₁₀",
                "0xC",
                "1\u{a0}100",
            ][..],
        ),
        ("0101", &["0101", "(0101)₂", "0x5", "M = 0101"]),
        ("1010101111", &["(2AF)16", "(2af)_16", "(687)10"]),
        ("001010101111", &["0x2AF"]),
    ];
    for (expected, typed) in spellings {
        typed.iter().for_each(|typed| {
            assert_eq!(Data::parse(typed).unwrap().bits, bits(expected), "{typed}")
        });
    }
    for typed in ["01 03 0a", "01:03:0A", "0x01, 0x03, 0x0a", "01030a", "\\x01\\x03\\x0a"] {
        assert_eq!(
            Data::from_hex(typed).unwrap().bits.to_bytes(BitOrder::HighFirst),
            Some(vec![1, 3, 10]),
            "{typed}"
        );
    }
}

#[test]
fn what_has_two_readings_is_refused_with_both() {
    let bare = Data::parse("52").unwrap_err();
    assert!(bare.help.contains("(52)10") && bare.help.contains("0x52"));
    let hex = poly_generator("0x1021", None).unwrap_err();
    assert!(hex.help.contains("--width 16") && hex.help.contains("--koopman"));
    assert_eq!(
        Data::parse("0x2AF").unwrap().wire(BitOrder::LowFirst).unwrap_err().kind,
        ErrorKind::Ambiguous
    );
}

#[test]
fn a_generator_is_read_as_it_is_pasted_from_slides() {
    let typed = [
        "1011",
        "x^3+x+1",
        "1 + X + X^3",
        "x3+x+1",
        "x³ + x + 1",
        "G(x) =\u{a0}x^{3}\u{a0}+\u{a0}x + 1",
        "𝑥³+𝑥+1",
        "x**3 + x^1 + x^0",
    ];
    typed
        .iter()
        .for_each(|typed| assert_eq!(poly_generator(typed, None), Crc::new(3, 0b011), "{typed}"));
    for generator in [
        poly_generator("0x1021", Some(16)),
        poly_generator("0x11021", Some(16)),
        koopman_generator("0x8810"),
    ] {
        assert_eq!(generator, Crc::new(16, 0x1021));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(2000))]

    #[test]
    fn no_text_panics_a_parser_and_each_refusal_has_help(
        text in prop_oneof![
            prop::collection::vec(any::<u8>(), 0..24).prop_map(|bytes| String::from_utf8_lossy(&bytes).into_owned()),
            "[01xXbG29aF()^+={}_ ,.₁₀³\u{a0}é-]{0,14}",
        ],
        width in prop::option::of(0..140usize),
    ) {
        let errors = [
            Data::parse(&text).err(),
            Data::from_hex(&text).err(),
            polynomial(&text).err(),
            poly_generator(&text, width).err(),
            koopman_generator(&text).err(),
            hex_value("it", &text).err(),
            Algorithm::find(&text).err(),
        ];
        prop_assert!(errors.into_iter().flatten().all(|error| !error.help.is_empty()));
    }

    #[test]
    fn the_deframer_finds_a_frame_after_any_rubbish(
        rubbish: Vec<u8>,
        content in prop::collection::vec(any::<u8>(), 2..40),
    ) {
        let mut deframer = Deframer::default();
        let last = [rubbish, linklab_model::wire::frame(&content)].concat().into_iter().filter_map(|byte| deframer.push(byte)).last();
        prop_assert_eq!(last, Some(linklab_model::wire::Arrival::Good(content)));
    }
}
