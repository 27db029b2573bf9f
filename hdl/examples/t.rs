//! x
use linklab_hdl::{crc::*, hamming::*, lab::*, *};
use linklab_model::crc::Algorithm;
fn main() {
    let a: Vec<String> = std::env::args().collect();
    if a[1] == "lab" {
        let mut o = LabOptions::new(12_000_000);
        o.leds = 5;
        print!("{}", LabTop::new(&o).unwrap().design_for("x").verilog("top").unwrap());
        return;
    }
    if a[1] == "h" {
        print!(
            "{}",
            HammingCores::<5>::new(
                &linklab_model::hamming::Hamming::default().with_secded(true),
                a[2].parse().unwrap(),
                Effort::default()
            )
            .unwrap()
            .design()
            .verilog("core")
            .unwrap()
        );
        return;
    }
    let crc = Algorithm::find(&a[1]).unwrap().algorithm.crc;
    let mut o = CrcOptions::new(a[2].parse().unwrap());
    if a[3] == "s" {
        o.goal = Goal::Speed
    } else {
        o.depth = a[3].parse().ok();
    }
    o.effort = Effort::new(a[4].parse().unwrap()).unwrap();
    print!("{}", CrcCore::<5>::new(&crc, &o).unwrap().design().verilog("core").unwrap());
}
