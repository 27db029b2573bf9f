//! The projector's pages in headless Chromium.

use crate::support::Desk;

/// Opens the page that `command` writes, runs `script` in it, and returns what that gave to `note`.
fn notes(command: &str, script: &str) -> Vec<String> {
    let desk = Desk::new();
    desk.run(&format!("{command} --html page.html"));
    let page = desk.read("page.html");
    assert!(!page.contains("http") && !page.contains(" src="), "the page loads nothing");
    let driver = format!(
        "<script>const text = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent).join('');
         const note = (...parts) => document.title += '|' + parts.join(' ');
         const press = (key) => document.dispatchEvent(new KeyboardEvent('keydown', {{ key }}));
         const click = (selector) => document.querySelector(selector).click();
         {script}</script></body>"
    );
    desk.write("page.html", page.replace("</body>", &driver));
    // Chromium refuses to start its sandbox as root.
    let sandbox = if desk.tool("id -u").stdout.trim() == "0" { "--no-sandbox" } else { "" };
    let dom = desk.tool(&format!(
        "chromium --headless {sandbox} --disable-gpu --disable-quic --no-first-run --disable-background-networking \
         --disable-component-update --disable-sync --user-data-dir=profile --dump-dom page.html"
    ));
    let dom = dom.exits(0).stdout;
    dom.split("</title>").next().unwrap().split('|').skip(1).map(String::from).collect()
}

#[test]
#[ignore = "needs Chromium"]
fn the_circuit_the_table_and_the_division_step_together() {
    let script = "const look = () => note(text('svg [data-value]'), text('#clocks .now td'), text('#division .now'));
                  look(); for (let i = 0; i < 4; i++) press('ArrowRight'); look();
                  click('#next'); look(); press('End'); press('ArrowRight'); look(); click('#back'); look();";
    // Reg 0 to Reg 2, the next input and the feedback; the row; the step of the division.
    let expected = [
        "00010 0-000",
        "11101 40111 1011----1110",
        "10101 50101 1011----1010",
        "010-- 70010 0000----010 remainder",
        "10000 60100 1011----0010",
    ];
    assert_eq!(notes("trace 1100 --poly 1011", script), expected);
}

#[test]
#[ignore = "needs Chromium"]
fn a_click_on_the_hamming_page_gives_what_the_hardware_gives() {
    let flips = ["11", "8", "13", "3,5", "6,11", "1,2,4"];
    let script: String = flips
        .map(|flip| {
            format!(
                "for (const p of [{flip}]) click(`.bit[data-position='${{p}}']`); \
            note(text('#syndrome'), text('#verdict'), text('#data')); click('#undo');"
            )
        })
        .concat();
    let notes = notes("hamming encode 00110010 --secded --first right", &script);
    assert_eq!(notes.len(), flips.len());
    for (note, flip) in notes.iter().zip(flips) {
        let working = Desk::new()
            .run(&format!("hamming encode 00110010 --secded --first right --on sim --flip {flip}"))
            .stdout;
        let working = working
            .split("\nSyndrome")
            .nth(1)
            .unwrap()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let (syndrome_and_verdict, _) =
            working.split_once(" Repaired").or(working.split_once(" Engine")).unwrap();
        assert!(
            note.starts_with(&syndrome_and_verdict.replace("Verdict ", "")),
            "{flip}: {note} against {working}"
        );
        assert!(
            note.ends_with("none") || working.contains(&note[note.rfind('(').unwrap() - 9..]),
            "{flip}: {note}"
        );
    }
}
