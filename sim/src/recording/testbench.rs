//! A recording as a self-checking Verilog test bench.

use linklab_hdl::{Design, check_name};
use linklab_model::{BitString, Result};

use super::{Kind, Recording, Scope, Track};

impl Track {
    fn net(&self) -> String {
        format!("{}_{}", self.scope.name, self.name)
    }

    fn declaration(&self) -> String {
        let (width, net) = (self.value.len(), self.net());
        let range = if width > 1 { format!("[{}:0] ", width - 1) } else { String::new() };
        match self.kind {
            Kind::Input => format!("    reg {range}{net};\n"),
            _ => format!("    wire {range}{net};\n    reg {range}want_{net};\n"),
        }
    }

    fn assignment(&self, value: &BitString) -> String {
        let prefix = if self.kind == Kind::Input { "" } else { "want_" };
        format!("{prefix}{} = {}; ", self.net(), value.verilog_literal())
    }

    fn check(&self) -> String {
        let (net, scope) = (self.net(), self.scope.name);
        format!(
            "            if ({scope}_started && {net} !== want_{net}) begin\n                \
             $display(\"FAIL at clock %0d: {net} is %h, not %h\", steps / 2, {net}, want_{net});\n                \
             failures = failures + 1;\n            end\n"
        )
    }
}

impl Recording {
    fn ports_of(&self, scope: Scope) -> impl Iterator<Item = &Track> {
        self.tracks_of(scope).map(|(_, track)| track).filter(|track| track.kind != Kind::Note)
    }

    /// Module `NAME_tb`, which replays the recorded inputs into `design`, exported as `name`, and
    /// compares every output after every clock edge. It prints `PASS`, or `FAIL` and stops fatally.
    pub fn testbench(&self, design: &Design, name: &str) -> Result<String> {
        check_name(name)?;
        let mut text = format!(
            "// Self-checking test bench for {name}, made by linklab {}.\n\
             // Its values are from a run of the rust-hdl core that agreed with the software model.\n\
             //   iverilog -o {name}_tb {name}_tb.v {name}.v && vvp {name}_tb\n\n\
             module {name}_tb;\n    integer steps = 0;\n    integer failures = 0;\n",
            env!("CARGO_PKG_VERSION")
        );
        let mut checks = String::new();
        for (&scope, suffix) in self.scopes.iter().zip(design.suffixes()) {
            text += &format!("\n    reg {}_started = 0;\n", scope.name);
            text.extend(self.ports_of(scope).map(Track::declaration));
            let pins: Vec<String> = self
                .ports_of(scope)
                .map(|port| format!(".{}({})", port.name, port.net()))
                .collect();
            let pins = pins.join(",\n        ");
            text += &format!("    {name}{suffix} {}(\n        {pins});\n", scope.name);
            let outputs = self.ports_of(scope).filter(|port| port.kind == Kind::Output);
            checks.extend(outputs.map(Track::check));
        }
        text += &format!(
            "\n    task step;\n        begin\n            #5;\n{checks}            \
             if (failures > 0) $fatal(1, \"FAIL\");\n            steps = steps + 1;\n        end\n    \
             endtask\n\n    initial begin\n        #5;\n"
        );
        let mut started = Vec::new();
        for changes in &self.steps {
            text += "        ";
            for (track, value) in changes.iter().map(|(track, value)| (&self.tracks[*track], value))
            {
                if !started.contains(&track.scope) {
                    started.push(track.scope);
                    text += &format!("{}_started = 1; ", track.scope.name);
                }
                if track.kind != Kind::Note {
                    text += &track.assignment(value);
                }
            }
            text += "step;\n";
        }
        Ok(
            text + "        $display(\"PASS: %0d steps\", steps);\n        $finish;\n    end\nendmodule\n"
        )
    }
}
