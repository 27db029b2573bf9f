//! Long division, set out in bits and as polynomials.

use linklab_model::BitString;
use linklab_model::poly::{Division, Poly, Step};

use crate::text::{Detail, PAGE, hanging, left_out};

const MOST_STEPS: usize = 24;

/// One line of the staircase.
pub(crate) struct Line {
    /// The step that writes it; `None` for the heading.
    pub step: Option<usize>,
    pub indent: usize,
    pub text: String,
}

fn subtracted(division: &Division, step: &Step) -> BitString {
    if step.window[0] { division.divisor.clone() } else { BitString::zeros(step.window.len()) }
}

/// The division as on paper. Each quotient bit stands over the last bit that its step uses.
pub(crate) fn staircase(division: &Division) -> Vec<Line> {
    let (width, steps) = (division.divisor.len(), division.steps(|_| true));
    let margin = width + 3;
    let line = |step, indent, text: String| Line { step, indent, text };
    let mut lines = vec![line(None, 0, format!("{} ) {}", division.divisor, division.dividend))];
    if !steps.is_empty() {
        lines.insert(0, line(None, margin + width - 1, format!("{}  quotient", division.quotient)));
    }
    for (index, step) in steps.iter().enumerate() {
        let left = match steps.get(index + 1) {
            Some(next) => next.window.to_string(),
            None => format!("{}  remainder", remainder(division)),
        };
        lines.push(line(Some(index), margin + index, subtracted(division, step).to_string()));
        lines.push(line(Some(index), margin + index, "-".repeat(width)));
        lines.push(line(Some(index), margin + index + 1, left));
    }
    lines
}

fn remainder(division: &Division) -> BitString {
    if division.remainder.is_empty() { BitString::zeros(1) } else { division.remainder.clone() }
}

/// The staircase if it fits the page, else the same steps one under another.
pub(crate) fn in_bits(division: &Division, detail: Detail) -> String {
    let count = division.quotient.len();
    if count == 0 {
        return format!(
            "  The dividend is shorter than the divisor, so it is the remainder: {}\n",
            remainder(division)
        );
    }
    if division.divisor.len() + division.dividend.len() + 16 <= PAGE {
        return staircase(division)
            .iter()
            .map(|line| format!("  {}{}\n", " ".repeat(line.indent), line.text))
            .collect();
    }
    let mut text = String::new();
    let steps = division.steps(|offset| detail.shows(offset, count, MOST_STEPS));
    for (index, step) in steps.iter().enumerate() {
        if index > 0 && steps[index - 1].offset + 1 != step.offset {
            text += &left_out(count - steps.len(), "steps");
        }
        let (label, quotient) = (format!("step {}", step.offset + 1), u8::from(step.window[0]));
        text += &format!("  {label:<13}{}\n", step.window);
        text +=
            &format!("  {:>12} {}  quotient bit {quotient}\n", "xor", subtracted(division, step));
    }
    text + &format!("  {:<14}{}\n", "remainder", division.remainder)
}

/// Polynomials with a note beside each; under one another by power, if that fits the page.
/// A row's first field is its sign; a sign of `=` rules a line above the row.
pub(crate) fn in_columns(rows: &[(&str, Poly, String)]) -> String {
    let used = |power: &usize| rows.iter().any(|(_, poly, _)| poly.has(*power));
    let top = rows.iter().filter_map(|(_, poly, _)| poly.degree()).max().unwrap_or(0);
    let terms: Vec<(usize, String)> = (0..=top)
        .rev()
        .filter(used)
        .map(|power| (power, Poly::from_powers([power]).to_string()))
        .collect();
    let width = terms.iter().map(|(_, term)| term.len() + 3).sum::<usize>().max(4);
    let longest_note = rows.iter().map(|(.., note)| note.len()).max().unwrap_or(0);
    let row = |(sign, poly, note): &(&str, Poly, String)| {
        if width + longest_note + 6 > PAGE {
            let note = if note.is_empty() { String::new() } else { format!("   [{note}]") };
            return hanging(&format!("  {sign:1} "), &format!("{poly}{note}"));
        }
        let cell = |(power, term): &(usize, String)| match (
            poly.has(*power),
            poly.degree() == Some(*power),
        ) {
            (false, _) => " ".repeat(term.len() + 3),
            (true, first) => format!("{}{term}", if first { "   " } else { " + " }),
        };
        let cells: String = if poly.is_zero() {
            format!("{:>width$}", 0)
        } else {
            terms.iter().map(cell).collect()
        };
        let (rule, sign) = if *sign == "=" {
            (format!("    {}\n", "-".repeat(width - 2)), "")
        } else {
            (String::new(), *sign)
        };
        rule + format!("  {sign:1}{}    {note}", &cells[1..]).trim_end() + "\n"
    };
    rows.iter().map(row).collect()
}

/// The same division in powers of x. `name` is what the divisor is called.
pub(crate) fn as_polynomials(division: &Division, name: &str, detail: Detail) -> String {
    // A row is as long as the dividend, so all rows together grow as its square.
    let most = if detail == Detail::Full { 256 } else { 40 };
    if division.dividend.len() > most {
        let more = if division.dividend.len() > 256 { "" } else { "; --full shows it" };
        return format!("  Left out for a dividend of {} bits{more}.\n", division.dividend.len());
    }
    let (divisor, mut rest) =
        (Poly::from_bits(&division.divisor), Poly::from_bits(&division.dividend));
    let mut rows = vec![("", rest.clone(), String::new())];
    for power in Poly::from_bits(&division.quotient).powers() {
        let multiple = divisor.shifted(power);
        rest = &rest + &multiple;
        rows.push(("+", multiple, format!("{} * {name}", Poly::from_powers([power]))));
        rows.push(("=", rest.clone(), String::new()));
    }
    if let Some((.., note)) = rows.last_mut() {
        *note = "remainder".to_string();
    }
    in_columns(&rows) + &hanging("  Quotient: ", &Poly::from_bits(&division.quotient).to_string())
}
