//! A netlist as the body of a Verilog module.

use std::collections::BTreeMap;

use super::{Gate, Net, Netlist, Op};

/// Starts the name of each kept gate's module. The exporter puts the design's name in its place.
pub(crate) const CELL_PREFIX: &str = "linklab$cell";

impl Netlist {
    /// The module body, and the definitions of the kept gates that it instantiates.
    pub fn verilog(&self) -> (String, String) {
        let mut names = vec!["1'b0".to_string()];
        for (bus, &width) in self.input_widths.iter().enumerate() {
            names.extend((0..width).map(|bit| select(&format!("inputs${bus}"), width, bit)));
        }
        names.extend((0..self.gates.len()).map(|index| format!("n{index}")));
        let (mut body, mut cells) = (Vec::new(), BTreeMap::new());
        for (gate, name) in self.gates.iter().zip(&names[self.first_gate..]) {
            let operands: Vec<&str> =
                gate.inputs.iter().map(|net| names[net.node].as_str()).collect();
            body.push(match (gate.kept, gate.op) {
                (true, _) => {
                    let (cell, definition) = gate.cell();
                    let clock = if gate.op == Op::Delay { "clock, " } else { "" };
                    let line = format!(
                        "wire {name}; {cell} g_{name}({name}, {clock}{});",
                        operands.join(", ")
                    );
                    cells.insert(cell, definition);
                    line
                }
                (false, Op::Delay) => {
                    format!(
                        "reg {name} = 1'b0; always @(posedge clock) {name} <= {};",
                        gate.expression(&operands)
                    )
                }
                (false, _) => format!("wire {name} = {};", gate.expression(&operands)),
            });
        }
        for (bus, nets) in self.outputs.iter().enumerate() {
            let bits: Vec<String> =
                nets.iter().rev().map(|&net| literal(net, &names[net.node])).collect();
            let lines: Vec<String> = bits.chunks(6).map(|line| line.join(", ")).collect();
            body.push(format!("assign outputs${bus} = {{{}}};", lines.join(",\n    ")));
        }
        (body.join("\n"), cells.into_values().collect())
    }
}

/// A bus of one bit is a scalar, which cannot be indexed.
fn select(bus: &str, width: usize, bit: usize) -> String {
    if width == 1 { bus.to_string() } else { format!("{bus}[{bit}]") }
}

fn literal(net: Net, name: &str) -> String {
    format!("{}{name}", if net.inverted { "~" } else { "" })
}

impl Gate {
    /// Whether the result is inverted. An XOR takes over the inversions of its inputs.
    fn inverts(&self) -> bool {
        let from_inputs = self.inputs.iter().filter(|net| net.inverted).count() % 2 == 1;
        self.inverted ^ (self.op == Op::Xor && from_inputs)
    }

    fn expression(&self, operands: &[&str]) -> String {
        let terms: Vec<String> =
            self.inputs.iter().zip(operands).map(|(&net, name)| literal(net, name)).collect();
        let plain = match self.op {
            Op::Xor => operands.join(" ^ "),
            Op::And | Op::Delay => terms.join(" & "),
            Op::Flip => format!("{} ^ ({})", terms[0], terms[1..].join(" & ")),
            Op::Products => format!("({}) ^ ({})", terms[..2].join(" & "), terms[2..].join(" & ")),
            Op::Mux => format!("{} ? {} : {}", terms[0], terms[1], terms[2]),
        };
        if self.inverts() { format!("~({plain})") } else { plain }
    }

    /// The name and definition of the module for this kind of gate.
    fn cell(&self) -> (String, String) {
        let pins = &["a", "b", "c", "d"][..self.inputs.len()];
        let polarity: String =
            self.inputs.iter().map(|net| if net.inverted { 'n' } else { 'p' }).collect();
        let kind = match self.op {
            Op::Xor => format!("xor{}", pins.len()),
            op => format!("{op:?}_{polarity}").to_lowercase(),
        };
        let name = format!("{CELL_PREFIX}${kind}{}", if self.inverts() { "_n" } else { "" });
        let (inputs, expression) = (pins.join(", "), self.expression(pins));
        let rest = match self.op {
            Op::Delay => format!(
                "(output reg y, input wire clock, {inputs});\n    initial y = 1'b0;\n    always @(posedge clock) y <= {expression};"
            ),
            _ => format!("(output wire y, input wire {inputs});\n    assign y = {expression};"),
        };
        let definition = format!("\n(* keep_hierarchy *)\nmodule {name}{rest}\nendmodule\n");
        (name, definition)
    }
}
