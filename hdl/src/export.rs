//! Verilog files: a header that says what the core is, then the modules that rust-hdl writes.

mod name;

use std::collections::HashSet;

pub use name::check_name;
use rust_hdl_core::prelude::*;

use crate::netlist::CELL_PREFIX;
use crate::{Port, ports};

/// Stands for the design's name until it is known.
const TOP: &str = "linklab$top";

pub(crate) const CLK: (&str, &str) = ("clk", "clock, rising edge");
pub(crate) const RST: (&str, &str) = ("rst", "synchronous reset, active high");

/// Hardware that can be written out.
pub trait Export {
    /// Its modules and their description.
    fn design(&mut self) -> Design;
}

/// One or more top-level modules, ready to be named and written.
#[derive(Clone, Debug)]
pub struct Design {
    title: String,
    command: String,
    latency: usize,
    notes: Vec<String>,
    tops: Vec<Top>,
}

#[derive(Clone, Debug)]
struct Top {
    suffix: &'static str,
    ports: Vec<String>,
    verilog: String,
}

impl Design {
    /// `command` is what follows `linklab export`. It is built from checked parameters, so no
    /// text of the user's reaches the file.
    pub(crate) fn new(title: String, command: String, latency: usize) -> Self {
        Self { title, command, latency, notes: Vec::new(), tops: Vec::new() }
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Adds `block` as a top-level module. `meanings` describes its ports.
    pub(crate) fn module(
        mut self,
        suffix: &'static str,
        block: &mut dyn Block,
        meanings: &[(&str, &str)],
    ) -> Self {
        block.connect_all();
        check_all(block).expect("every core drives all its signals and has no logic loop");
        let mut modules = ModuleDefines::default();
        block.accept(&format!("{TOP}{suffix}"), &mut modules);
        let describe = |Port { name, is_input, bits }: &Port| {
            let (direction, width) = (if *is_input { "input" } else { "output" }, bits.len());
            let meaning =
                meanings.iter().find(|(port, _)| port == name).map_or("", |(_, meaning)| meaning);
            let range = if width > 1 { format!("[{}:0]", width - 1) } else { String::new() };
            format!("  {direction:<6} {:<16} {meaning}", format!("{name}{range}"))
        };
        self.tops.push(Top {
            suffix,
            ports: ports(block).iter().map(describe).collect(),
            verilog: modules.defines(),
        });
        self
    }

    /// Rising edges from an input to its result; 0 if combinational.
    pub fn latency(&self) -> usize {
        self.latency
    }

    /// What follows the design's name in the name of each top-level module.
    pub fn suffixes(&self) -> Vec<&'static str> {
        self.tops.iter().map(|top| top.suffix).collect()
    }

    /// The Verilog-2005 file. Every module's name starts with `name`.
    pub fn verilog(&self, name: &str) -> linklab_model::Result<String> {
        check_name(name)?;
        let mut file = self.header(name);
        if self.tops.len() > 1 {
            file += "\n/* verilator lint_off MULTITOP */\n";
        }
        let all: String = self.tops.iter().map(|top| top.verilog.as_str()).collect();
        let mut written = HashSet::new();
        for module in
            tidy(&all, name).split_inclusive("endmodule\n").filter(|&module| written.insert(module))
        {
            file += "\n";
            file += module;
        }
        Ok(file)
    }

    fn header(&self, name: &str) -> String {
        let mut lines = vec![self.title.clone(), String::new()];
        lines.push(format!("Made by linklab {} with:", env!("CARGO_PKG_VERSION")));
        lines.push(format!("  linklab export {} --name {name} -o {name}.v", self.command));
        for top in &self.tops {
            lines.extend([String::new(), format!("Ports of {name}{}:", top.suffix)]);
            lines.extend(top.ports.iter().cloned());
        }
        for note in &self.notes {
            lines.push(String::new());
            lines.extend(note.lines().map(String::from));
        }
        lines.iter().map(|line| format!("// {line}").trim_end().to_string() + "\n").collect()
    }
}

/// Names the modules and drops rust-hdl's blank lines and comments. `$` in a name becomes `_`,
/// which every tool takes, and a literal or an offset loses its size: the same value without a
/// width warning.
fn tidy(verilog: &str, name: &str) -> String {
    let lines = verilog.lines().map(|line| line.split("//").next().unwrap_or("").trim_end());
    let text: String =
        lines.filter(|line| !line.is_empty()).flat_map(|line| [line, "\n"]).collect();
    let text = text
        .replace("32'h", "'h")
        .replace("[(64'h", "[('h")
        .replace("wire  ", "wire ")
        .replace("reg  ", "reg ")
        .replace("param  ", "param ");
    text.replace(TOP, name).replace(CELL_PREFIX, name).replace('$', "_")
}
