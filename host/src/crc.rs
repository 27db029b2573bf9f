//! CRCs through the board's divider, in its direct form.

use linklab_model::crc::Crc;
use linklab_model::divider::{Divider, Form};
use linklab_model::{BitString, Decoded};

use crate::{Driver, OnBoard, Result};

fn value(crc: &Crc, board: &mut Driver, bits: &[bool]) -> Result<u128> {
    board.start_divider(&Divider::new(*crc, Form::Direct).sending(&BitString::default())?)?;
    Ok(crc.finish(board.feed_divider(bits)?))
}

impl OnBoard for Crc {
    fn check_data(&self, _: usize) -> Result<()> {
        Driver::check_divider(&Divider::new(*self, Form::Direct))
    }

    fn encode_on(&self, board: &mut Driver, data: &BitString) -> Result<BitString> {
        Ok(data.joined(&self.check_bits(value(self, board, data)?)))
    }

    fn decode_on(&self, board: &mut Driver, word: &BitString) -> Result<Decoded> {
        Ok(self.verdict(word, value(self, board, self.data_of(word)?)?)?)
    }
}
