//! Proofs by yosys on the exported Verilog. Each is also shown to fail on a broken core.

use crate::support::Desk;

const HAMMING: &str = include_str!("../proofs/hamming.v");
const DIVIDER: &str = include_str!("../proofs/divider.v");

/// Whether `proof` holds for the core as exported, and with each of `faults` put into its text.
fn proven(core: &str, proof: &str, defines: &str, faults: &[(&str, &str)]) -> Vec<bool> {
    let desk = Desk::new();
    desk.run(&format!("export {core} --name core -o core.v")).exits(0);
    desk.write("proof.v", proof);
    let right = desk.read("core.v");
    // Long XOR chains defeat a SAT solver and are easy for the decision diagrams of abc's `collapse`.
    let method = match proof {
        DIVIDER => "sat -tempinduct -maxsteps 200",
        _ => "techmap; abc -script +strash;collapse;strash;map; sat",
    };
    let holds = |verilog: String| {
        desk.write("core.v", verilog);
        let script = format!(
            "read_verilog {defines} core.v proof.v; setattr -mod -unset keep_hierarchy; prep -flatten -top proof; \
             {method} -prove ok 1 -verify"
        );
        let ran = desk.tool(&format!("yosys -q -p \"{script}\""));
        ran.status == 0 || ran.says("proof did fail").status == 0
    };
    let broken = faults
        .iter()
        .map(|(from, to)| right.replace(from, to))
        .inspect(|broken| assert!(*broken != right));
    [right.clone()].into_iter().chain(broken).map(holds).collect()
}

fn hamming(data: usize, length: usize, secded: bool, faults: &[(&str, &str)]) -> Vec<bool> {
    let core = format!(
        "hamming --data-width {data} --effort {} {}",
        if data <= 64 { 10 } else { 1 },
        if secded { "--secded" } else { "" }
    );
    proven(
        &core,
        HAMMING,
        &format!("-DK={data} -DN={length} -DSECDED={}", if secded { "1'b1" } else { "1'b0" }),
        faults,
    )
}

#[test]
#[ignore = "needs yosys"]
fn the_hamming_decoders_correct_every_single_error() {
    for (data, length) in [(1, 3), (4, 7), (11, 15), (16, 21), (32, 38), (57, 63), (128, 136)] {
        assert_eq!(hamming(data, length, false, &[]), [true], "{data} bits");
    }
    assert_eq!(hamming(8, 12, false, &[("a ^ b ^ c", "a ^ b | c")]), [true, false]);
}

#[test]
#[ignore = "needs yosys"]
fn secded_flags_every_double_error_and_no_other() {
    for (data, length) in [(1, 4), (4, 8), (16, 22), (26, 32), (32, 39), (64, 72), (128, 137)] {
        assert_eq!(hamming(data, length, true, &[]), [true], "{data} bits");
    }
    let flags = [
        ("uncorrectable = ", "uncorrectable = 1'b0 && "),
        ("uncorrectable = ", "uncorrectable = corrected || "),
    ];
    assert_eq!(hamming(8, 13, true, &flags), [true, false, false]);
}

#[test]
#[ignore = "needs yosys"]
fn the_serial_divider_equals_its_specification() {
    let slide = "-DN=3 -DGENERATOR=4'b1011 -DPRELOAD=0 -DDIRECT=0";
    assert_eq!(
        proven(
            "divider --poly 1011",
            DIVIDER,
            slide,
            &[("taps = 3'b11", "taps = 3'b111"), ("else if (valid)", "else")]
        ),
        [true, false, false]
    );
    let crc32 = "-DN=32 -DGENERATOR=33'h104c11db7 -DPRELOAD=32'hffffffff -DDIRECT=1";
    assert_eq!(
        proven("divider --algo CRC-32 --form direct", DIVIDER, crc32, &[("4c11db7;", "4c11db3;")]),
        [true, false]
    );
    let preloaded = "-DN=16 -DGENERATOR=17'h11021 -DPRELOAD=16'hffff -DDIRECT=0";
    assert_eq!(proven("divider --algo CRC-16/AUG-CCITT", DIVIDER, preloaded, &[]), [true]);
}
