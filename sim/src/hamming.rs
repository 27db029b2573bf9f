//! The Hamming encoder and decoder.

use linklab_hdl::hamming::HammingCores;
use linklab_hdl::{Effort, Word};
use linklab_model::hamming::Hamming;
use linklab_model::{BitString, Code, Decoded, Error, Result, Status};

use crate::recording::Scope;
use crate::{Bench, Dice, Simulate};

fn fits(bits: usize, width: usize) -> Result<usize> {
    Error::within("the count of bits for these cores", bits, width..=width)
}

/// The waveform shows every word as it is written on paper.
impl Simulate for Hamming {
    type Cores = HammingCores;

    fn cores_for_data(&self, bits: usize) -> Result<HammingCores> {
        HammingCores::new(self, bits, Effort::new(0)?)
    }

    fn cores_for_codeword(&self, bits: usize) -> Result<HammingCores> {
        self.cores_for_data(self.layout_of_codeword(bits)?.data)
    }

    fn send(
        &self,
        cores: &mut HammingCores,
        bench: &mut Bench,
        data: &BitString,
    ) -> Result<BitString> {
        let core = &mut cores.encoder;
        fits(data.len(), core.data.width())?;
        bench.enter(Scope::SENDER.with_notes_only(), 1)?;
        core.data.next = Word::from_low_first(self.oriented(data).iter().copied());
        bench.apply(core);
        let codeword = self.oriented(&core.code.val().low_first(core.code.width()));
        let model = self.encode(data)?;
        bench.compare("codeword", &codeword, &model);
        bench.show_bits("data", data.clone());
        bench.show_bits("codeword", codeword.clone());
        bench.show_bits("model_codeword", model);
        Ok(codeword)
    }

    fn receive(
        &self,
        cores: &mut HammingCores,
        bench: &mut Bench,
        word: &BitString,
    ) -> Result<Decoded> {
        let core = &mut cores.decoder;
        fits(word.len(), core.code.width())?;
        bench.enter(Scope::RECEIVER.with_notes_only(), 1)?;
        core.code.next = Word::from_low_first(self.oriented(word).iter().copied());
        bench.apply(core);
        let (corrected, uncorrectable) = (core.corrected.val(), core.uncorrectable.val());
        let syndrome = core.syndrome.val().low_first(core.syndrome.width()).reversed();
        let data = self.oriented(&core.data.val().low_first(core.data.width()));
        bench.show_bits("received", word.clone());
        bench.show_bits("syndrome", syndrome.clone());
        bench.show_bits("corrected_data", data.clone());
        bench.show("corrected", 1, corrected.into());
        bench.show("uncorrectable", 1, uncorrectable.into());

        let model = self.decode(word)?;
        bench.expect("syndrome", syndrome.len(), syndrome.value(), model.syndrome.value());
        bench.compare("corrected", corrected, model.status == Status::Corrected);
        bench.compare("uncorrectable", uncorrectable, model.status == Status::Rejected);
        model.data.iter().for_each(|model| bench.compare("corrected_data", &data, model));
        Ok(Decoded::new(Status::from_flags(corrected, uncorrectable), syndrome, data))
    }

    /// Every single error, each time also with some more.
    fn exercise(&self, cores: &mut HammingCores, bench: &mut Bench, seed: u64) -> Result<()> {
        let mut dice = Dice::new(seed);
        let length = cores.encoder.code.width();
        for position in (1..=length).cycle().take(length.max(64)) {
            let codeword = self.send(cores, bench, &dice.bits(cores.encoder.data.width()))?;
            let single = self.flip(&codeword, &[position])?;
            for word in [codeword, single.clone(), dice.damaged(single, 2)] {
                self.receive(cores, bench, &word)?;
            }
        }
        Ok(())
    }
}
