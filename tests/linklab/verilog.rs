//! The exported Verilog under other simulators, before and after synthesis.

use crate::support::Desk;

const CORES: &[&str] = &[
    "crc --poly 11 --data-width 1",
    "crc --poly 1010 --data-width 2 --init 0x5",
    "crc --algo CRC-5/USB --data-width 11 --with intact",
    "crc --algo CRC-12/UMTS --data-width 24 --with start,keep",
    "crc --algo CRC-32 --data-width 32 --effort 1",
    "crc --algo CRC-32 --data-width 64 --effort 1 --with start,keep,intact",
    "crc --algo CRC-16/ARC --data-width 16 --effort 1 --optimize speed",
    "crc --algo CRC-16/XMODEM --data-width 32 --effort 1 --optimize speed --with start,keep,intact",
    "crc --algo CRC-82/DARC --data-width 136 --effort 0",
    "divider --poly 1011",
    "divider --poly 11",
    "divider --algo CRC-82/DARC --form direct",
    "divider --algo CRC-32",
    "hamming",
    "hamming --data-width 1 --secded",
    "hamming --data-width 11 --odd",
    "hamming --data-width 64 --secded --effort 1",
    "hamming --data-width 128 --effort 0",
    "parity --data-width 1",
    "parity --odd",
    "parity --columns 1",
    "parity --columns 5 --odd",
    "checksum --word 2",
    "checksum --word 16",
    "checksum --word 32",
    "frame --scheme bits",
    "frame --scheme bits --flags",
    "frame --scheme escape",
    "frame --scheme escape --flags",
    "frame --scheme ppp",
    "frame --scheme ppp --accm a0000",
];

/// Writes core.v and core_tb.v, and returns the top modules.
fn export(desk: &Desk, core: &str) -> Vec<String> {
    let json = desk
        .run(&format!("export {core} --name core -o core.v --testbench --json"))
        .exits(0)
        .json();
    json["modules"]
        .as_array()
        .unwrap()
        .iter()
        .map(|name| name.as_str().unwrap().to_string())
        .collect()
}

fn passes(desk: &Desk, flags_and_files: &str) -> bool {
    desk.tool(&format!("iverilog -s core_tb -o bench {flags_and_files} core_tb.v")).exits(0);
    let ran = desk.tool("vvp -n bench");
    assert_eq!(ran.stdout.contains("PASS"), ran.status == 0, "{ran:?}");
    ran.status == 0
}

#[test]
fn the_command_in_a_file_s_header_makes_the_same_file_again() {
    let desk = Desk::new();
    for core in [
        CORES[1],
        CORES[3],
        CORES[7],
        CORES[9],
        CORES[15],
        CORES[21],
        CORES[23],
        CORES[30],
        "lab --board go-board",
    ] {
        desk.run(&format!("export {core} --name core -o first.v")).exits(0);
        let first = desk.read("first.v");
        desk.run(first.lines().find_map(|line| line.strip_prefix("//   linklab ")).unwrap())
            .exits(0);
        assert!(desk.read("core.v") == first, "{core}");
        assert!(
            first
                .lines()
                .filter_map(|line| line.strip_prefix("module "))
                .all(|name| name.starts_with("core")),
            "{core}"
        );
    }
}

#[test]
#[ignore = "needs Icarus Verilog and Verilator"]
fn every_core_gives_the_same_values_under_icarus_and_lints_clean() {
    let desk = Desk::new();
    let lint = |core: &str| {
        assert_eq!(desk.tool("verilator --lint-only core.v").exits(0).stderr, "", "{core}")
    };
    for core in CORES {
        export(&desk, core);
        assert!(passes(&desk, "-g2005 core.v"), "{core}");
        lint(core);
    }
    for board in ["icestick", "alchitry-cu"] {
        desk.run(&format!("export lab --board {board} -o core.v")).exits(0);
        lint(board);
    }
}

#[test]
#[ignore = "needs Icarus Verilog"]
fn a_test_bench_fails_on_a_broken_core() {
    let desk = Desk::new();
    let faults = [
        (CORES[4], " ^ ", " | "),
        (CORES[9], "taps = 3'b11", "taps = 3'b111"),
        (CORES[13], " ^ ", " & "),
        (CORES[23], " + carry_in", ""),
        (CORES[29], "'h20", "'h10"),
    ];
    for (core, right, wrong) in faults {
        export(&desk, core);
        desk.write("core.v", desk.read("core.v").replace(right, wrong));
        assert!(!passes(&desk, "core.v"), "{core}");
    }
}

#[test]
#[ignore = "needs yosys and Icarus Verilog"]
fn the_synthesised_netlists_pass_their_test_benches() {
    let desk = Desk::new();
    let yosys = linklab_host::tools::Tool::YOSYS.find().unwrap().canonicalize().unwrap();
    std::fs::copy(yosys.with_file_name("../share/yosys/ice40/cells_sim.v"), desk.path("cells.v"))
        .unwrap();
    for core in [2, 4, 5, 7, 12, 16, 21, 23, 26, 29].map(|index| CORES[index]) {
        let mut netlists = String::new();
        for top in export(&desk, core) {
            let script = format!(
                "synth_ice40 -top {top}; setattr -mod -unset keep_hierarchy; flatten; hierarchy \
                 -top {top}; splitnets; write_verilog -noattr net.v"
            );
            desk.tool(&format!("yosys -q -p '{script}' core.v")).exits(0);
            netlists += &desk.read("net.v");
        }
        assert!(netlists.contains("SB_LUT4"));
        desk.write("net.v", netlists);
        assert!(passes(&desk, "-g2012 -DNO_ICE40_DEFAULT_ASSIGNMENTS net.v cells.v"), "{core}");
    }
}

#[test]
#[ignore = "needs yosys and nextpnr-ice40"]
fn the_report_shows_crc_32_well_under_the_luts_of_other_generators() {
    let report = &Desk::new()
        .run("export crc --algo CRC-32 --data-width 32 -o a.v --report --json")
        .exits(0)
        .json()["report"][0];
    assert!(
        report["luts"].as_u64().unwrap() <= 128
            && report["flip_flops"] == 32
            && report["fmax_mhz"].as_f64() > Some(150.0),
        "{report}"
    );
}
