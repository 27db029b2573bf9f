use linklab_model::framing::{Fault, Framing};
use linklab_model::{BitOrder, BitString, Code, Outcome};
use proptest::prelude::*;

use crate::bits;

fn ppp_frames(accm: u32, line: &[u8]) -> Vec<(Vec<u8>, Option<Fault>)> {
    let frames = Framing::Ppp { accm }.receive(line).0.into_iter();
    frames
        .map(|frame| (frame.content.to_bytes(BitOrder::HighFirst).unwrap(), frame.fault))
        .collect()
}

#[test]
fn one_bad_ppp_frame_does_not_lose_the_others() {
    let (good, content) = ([0x26, 0x03, 0x26, 0x72, 0x7d, 0x5d, 0x7e], vec![0x26, 0x03, 0x26]);
    let pieces: [&[u8]; 8] = [
        &good,
        &good,
        &[0x7e, 0x7e],
        &[1, 2, 3, 0x7d, 0x7e],
        &[1, 2, 3, 4, 0x7e],
        &[1, 2, 3, 0x7e],
        &good,
        &[9],
    ];
    let frames = ppp_frames(0, &pieces.concat());
    let faults: Vec<Option<Fault>> = frames.iter().map(|(_, fault)| *fault).collect();
    assert_eq!(
        faults,
        [
            None,
            None,
            Some(Fault::Aborted),
            Some(Fault::BadFcs),
            Some(Fault::TooShort),
            None,
            Some(Fault::Unfinished)
        ]
    );
    assert!([0, 1, 5].iter().all(|&index| frames[index].0 == content));
}

#[test]
fn a_bare_control_byte_of_the_accm_is_dropped_before_the_fcs_is_checked() {
    let line = [0x7e, 0x26, 0x11, 0x03, 0x26, 0x72, 0x7d, 0x13, 0x5d, 0x7e];
    assert_eq!(ppp_frames(0x000a_0000, &line), [(vec![0x26, 0x03, 0x26], None)]);
    assert_eq!(ppp_frames(0, &line)[0].1, Some(Fault::BadFcs));
}

#[test]
fn hdlc_flags_may_share_a_zero_and_seven_ones_abort() {
    let line = bits("01111110 1111110 101 01111110 110 01111111 111 01111110 0111110 1 01111110");
    let frames = Framing::Bits { flags: true }.decode(&line).unwrap();
    let found: Vec<_> =
        frames.iter().map(|frame| (frame.content.to_string(), frame.fault)).collect();
    assert_eq!(
        found,
        [("101".into(), None), ("110".into(), Some(Fault::Aborted)), ("0111111".into(), None)]
    );
}

proptest! {
    #[test]
    fn every_scheme_returns_what_it_framed(
        bytes in prop::collection::vec(prop_oneof![Just(0x7e), Just(0x7d), Just(0xff), any::<u8>()], 2..40),
        flags: bool,
        accm: u32,
    ) {
        let data = BitString::from_bytes(&bytes, BitOrder::HighFirst);
        for framing in [Framing::Bits { flags }, Framing::Escape { flags }, Framing::Ppp { accm }] {
            prop_assert_eq!(framing.decode(&framing.encode(&data)?)?.data(), Some(data.clone()));
        }
    }
}
