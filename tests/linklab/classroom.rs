//! Tables, sheets and worksheets through the binary.

use serde_json::{Value, json};

use crate::support::Desk;

/// The answers as the slides print them. The second field is the right one where they are wrong.
const PRINTED: &[(&str, &str)] = &[
    ("crc encode 1100 --poly 1011,1100010", ""),
    ("crc encode 11001001 --poly x^3+1,011", ""),
    ("crc encode 1100011 --poly x^2+1,10", "00"),
    ("poly add x^7+x^6+1 x^6+x^5,x^7+x^5+1", ""),
    ("poly mul x+1 x^2+x+1,x³+1", ""),
    ("hamming encode 00110010,010001110010", ""),
    ("hamming encode 00000001,111100000001", "000100010001"),
    ("hamming encode 00000111,101100011111", "100100010111"),
    ("hamming decode 110010001001 --first right,224", ""),
    ("hamming decode 100000011100 --first right,uncorrectable", ""),
    ("parity encode (52)10,1101001", ""),
    ("parity encode 10010 01000 10010 11011 --columns 5,100100 010001 100100 110110 100111", ""),
    ("checksum encode 1100 1010 --word 4,1000", ""),
    ("checksum check 10000100 00100100 11110010 10011001 11011010 --word 8,Reject", ""),
    ("checksum encode 0011001001011011 0000111110011111,1011111000000101", ""),
    ("checksum encode 0001000001010011 0011111100110011,1010000001111001", "1011000001111001"),
    ("frame encode --hex 7E --scheme escape,7D 7E", ""),
    ("Linklab DISTANCE 11000011 10100001,3", ""),
];

fn column(graded: &Value, key: &str) -> Vec<Value> {
    graded["rows"].as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn the_slides_own_answers_have_exactly_four_wrong() {
    let desk = Desk::new();
    desk.write(
        "slides.csv",
        PRINTED.iter().fold("exercise,answer\n".to_string(), |sheet, (row, _)| sheet + row + "\n"),
    );
    let graded = desk.run("grade slides.csv --json").exits(1).json();
    for (row, (printed, right)) in graded["rows"].as_array().unwrap().iter().zip(PRINTED) {
        assert_eq!(row["correct"], right.is_empty(), "{printed}");
        assert!(right.is_empty() || row["expected"] == *right, "{row}");
    }
    assert_eq!([&graded["correct"], &graded["total"]], [PRINTED.len() - 4, PRINTED.len()]);
}

#[test]
fn an_exercise_is_only_ever_parsed() {
    let desk = Desk::new();
    let exercises = [
        "crc encode --file sheet.csv --poly 1011",
        "crc encode - --poly 1011",
        "hamming encode 1010 --html made",
        "trace 1100 --poly 1011 --csv made",
        "parity encode 1 --vcd made",
        "parity encode 1 --port virtual",
        "parity encode 1 --on board",
        "export hamming -o made",
        "parity encode $(touch made)",
        "--help",
        "parity encode 1",
    ];
    desk.write(
        "sheet.csv",
        exercises.iter().fold("exercise;answer\n".to_string(), |sheet, row| sheet + row + ";11\n"),
    );
    let graded = desk
        .run("grade sheet.csv --json")
        .exits(2)
        .says("sheet.csv, line 2: an exercise cannot name a file")
        .json();
    assert_eq!([&graded["correct"], &graded["total"], &graded["ungraded"]], [1, 1, 10]);
    assert!(!desk.path("made").exists());
}

#[test]
fn a_worksheet_differs_by_student_and_its_key_gets_full_marks() {
    let desk = Desk::new();
    desk.write("class.txt", "<b>Ada</b>\n=1+1\nZoë\n");
    desk.run("worksheet --seed 7 --students class.txt --out w").exits(0);
    let graded = desk.run("grade w/key.csv --json").exits(0).json();
    let exercises = column(&graded, "exercise");
    assert!(graded["correct"] == 36 && exercises[..12] != exercises[12..24]);
    assert_eq!(
        [0, 12, 24].map(|row| column(&graded, "student")[row].clone()),
        ["<b>Ada</b>", "=1+1", "Zoë"]
    );
    assert!(
        column(&desk.run("grade w/answers.csv --json").exits(1).json(), "mark")
            .iter()
            .all(|mark| mark == "blank")
    );

    for page in ["w/worksheet.html", "w/key.html"].map(|name| desk.read(name)) {
        assert!(page.contains("&lt;b&gt;Ada") && !page.contains("<b>"));
    }
    assert!(desk.read("w/answers.csv").lines().all(|row| !row.starts_with('=')));

    desk.run("worksheet --seed 7 --student Zoë --out alone").exits(0);
    assert_eq!(column(&desk.json("grade alone/key.csv"), "exercise"), exercises[24..]);
}

#[test]
fn a_filled_in_sheet_is_not_overwritten() {
    let desk = Desk::new();
    for _ in 0..2 {
        desk.run("worksheet --seed 1 --count 3 --out w").exits(0);
    }
    desk.write("w/answers.csv", "my answers");
    desk.run("worksheet --seed 1 --count 3 --out w").exits(2).says("--force");
    assert_eq!(desk.read("w/answers.csv"), "my answers");
}

#[test]
fn a_student_s_table_is_compared_on_every_engine() {
    let desk = Desk::new();
    let table = desk.run("trace 1100 --poly 1011 --csv").exits(0).stdout;
    desk.write("right.csv", &table);
    desk.write("wrong.csv", table.replace("4,0,1,1,1", "4,0,1,0,1"));
    for engine in ["--on model", "--on sim", "--port virtual"] {
        let trace = |file| desk.run(&format!("trace 1100 --poly 1011 {engine} --against {file}"));
        assert_eq!(trace("right.csv --json").exits(0).json()["first_difference"], Value::Null);
        assert_eq!(
            trace("wrong.csv --json").exits(1).json()["first_difference"],
            json!({ "clock": 4, "column": "Reg 1" })
        );
        trace("wrong.csv").says("[0]").says("feedback bit").says("taps fire");
    }
}
