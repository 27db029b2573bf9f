use linklab_model::crc::{Algorithm, ByteOrder, Crc, CrcStream, TableCrc, identify};
use linklab_model::divider::{Divider, Form};
use linklab_model::{BitString, Code, ErrorKind, Status};
use proptest::prelude::*;

use crate::any_crc;

fn by_the_crc_crate(crc: &Crc, bytes: &[u8]) -> u128 {
    let algorithm = Box::leak(Box::new(crc::Algorithm {
        width: crc.width() as u8,
        poly: crc.poly(),
        init: crc.init(),
        refin: crc.refin(),
        refout: crc.refout(),
        xorout: crc.xorout(),
        check: 0,
        residue: 0,
    }));
    crc::Crc::<u128>::new(algorithm).checksum(bytes)
}

#[test]
fn every_catalogue_crc_gives_its_published_check_and_residue() {
    assert!(Algorithm::all().len() >= 112);
    for Algorithm { name, crc, check, residue, aliases, .. } in Algorithm::all() {
        assert_eq!((crc.check(), crc.residue()), (*check, *residue), "{name}");
        for typed in aliases.iter().copied().chain([name.as_str()]) {
            assert_eq!(&Algorithm::find(&typed.to_lowercase()).unwrap().algorithm.name, name);
        }
    }
}

#[test]
fn the_stream_is_right_at_every_length_for_every_catalogue_crc() {
    let bytes: Vec<u8> = (0..700u32).map(|i| (i.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
    for Algorithm { name, crc, .. } in Algorithm::all() {
        for length in (0..40).chain([127, 128, 255, 256, 257, 700]) {
            let mut stream = CrcStream::new(crc);
            stream.update(&bytes[..length]);
            assert_eq!(
                stream.value(),
                by_the_crc_crate(crc, &bytes[..length]),
                "{name}, {length} bytes"
            );
        }
    }
}

#[test]
fn a_part_of_a_name_is_refused_with_the_candidates() {
    let error = Algorithm::find("CCITT").unwrap_err();
    assert_eq!(error.kind, ErrorKind::Ambiguous);
    assert!(error.help.contains("CRC-16/KERMIT") && error.help.contains("CRC-16/IBM-3740"));
}

#[test]
fn a_captured_crc_is_named_in_either_byte_order() {
    let mut frame = vec![0x01, 0x03, 0x00, 0x00, 0x00, 0x0a, 0xc5, 0xcd];
    for order in [ByteOrder::Little, ByteOrder::Big] {
        let found = identify(std::slice::from_ref(&frame));
        assert_eq!((found[0].algorithm.name.as_str(), found[0].order), ("CRC-16/MODBUS", order));
        frame.swap(6, 7);
    }
}

proptest! {
    #[test]
    fn division_table_and_stream_agree_with_the_crc_crate(
        crc in prop_oneof![any_crc(64), any_crc(128)],
        bytes in prop::collection::vec(any::<u8>(), 0..300),
        cut in any::<prop::sample::Index>(),
    ) {
        let (expected, bits) = (by_the_crc_crate(&crc, &bytes), BitString::from_bytes(&bytes, crc.bit_order()));
        let (mut stream, (front, back)) = (CrcStream::new(&crc), bytes.split_at(cut.index(bytes.len() + 1)));
        let [first, second] = [front, back].map(|part| by_the_crc_crate(&crc, part));
        prop_assert_eq!(crc.combine(first, second, 8 * back.len() as u128), expected);
        stream.update(front);
        stream.update(back);
        prop_assert_eq!([crc.value(&bits), TableCrc::new(&crc).value(&bits), stream.value()], [expected; 3]);
    }

    #[test]
    fn both_forms_of_divider_give_the_crc_and_accept_its_codeword(
        crc in any_crc(128),
        data in prop::collection::vec(any::<bool>(), 0..90),
    ) {
        let data = BitString::from(data);
        let codeword = crc.encode(&data)?;
        prop_assert_eq!(crc.decode(&codeword)?.status, Status::Clean);
        for divider in [Form::Augmented, Form::Direct].map(|form| Divider::new(crc, form)) {
            prop_assert_eq!(divider.sending(&data)?.registers().pop().map(|last| crc.finish(last)), Some(crc.value(&data)));
            let receiving = divider.receiving(&codeword)?;
            prop_assert_eq!(receiving.registers().pop(), Some(receiving.undamaged_remainder()));
        }
    }
}
