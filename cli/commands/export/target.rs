//! Writing a core, with its test bench and its figures.

use std::path::{Path, PathBuf};

use anyhow::Result;
use linklab_hdl::{Design, Export, check_name};
use linklab_host::measure::{self, PART, SEEDS};
use linklab_lab::Facts;
use linklab_lab::text::{counted, table};
use linklab_sim::{Bench, Simulate};
use serde_json::json;

use crate::files;
use crate::output::{Output, Report, refusal};

#[derive(clap::Args)]
pub struct Target {
    /// The Verilog file, or - for standard output
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    pub output: PathBuf,
    /// What the name of every module starts with
    #[arg(long, value_parser = |name: &str| check_name(name).map(|()| name.to_string()))]
    name: Option<String>,
    /// Write a self-checking test bench [default: beside the core, ending in _tb.v]
    #[arg(long, value_name = "FILE", num_args = 0..=1)]
    pub testbench: Option<Option<PathBuf>>,
    /// Measure LUTs, flip-flops and Fmax with yosys and nextpnr
    #[arg(long)]
    report: bool,
}

impl Target {
    fn testbench_path(&self) -> Result<Option<PathBuf>> {
        let beside = || {
            self.output.with_file_name(format!(
                "{}_tb.v",
                self.output.file_stem().unwrap_or_default().to_string_lossy()
            ))
        };
        match &self.testbench {
            Some(None) if files::is_standard(&self.output) => {
                Err(refusal("the test bench has no core file to go beside", "add -o core.v"))
            }
            Some(path) => Ok(Some(path.clone().unwrap_or_else(beside))),
            None => Ok(None),
        }
    }

    /// The cores are run against the model before anything is written.
    pub fn code<C: Simulate>(
        &self,
        code: &C,
        mut cores: C::Cores,
        name: &str,
        out: &Output,
    ) -> Result<Report> {
        let design = cores.design();
        self.write(&design, name, |bench| Ok(code.exercise(&mut cores, bench, 1)?), out)
    }

    pub fn write(
        &self,
        design: &Design,
        name: &str,
        exercise: impl FnOnce(&mut Bench) -> Result<()>,
        out: &Output,
    ) -> Result<Report> {
        let (name, testbench) = (self.name.as_deref().unwrap_or(name), self.testbench_path()?);
        files::check_distinct([&Some(self.output.clone()), &testbench])?;
        let mut bench = if testbench.is_some() { Bench::recording() } else { Bench::default() };
        exercise(&mut bench)?;
        if let Some(difference) = bench.difference() {
            return Err(refusal(
                format!("the core differs from the model: {difference}"),
                "this is a fault in linklab: please report the command",
            ));
        }
        let (verilog, is_printed) = (design.verilog(name)?, files::is_standard(&self.output));
        let modules: Vec<String> =
            design.suffixes().iter().map(|suffix| format!("{name}{suffix}")).collect();
        if !(is_printed && out.json) {
            files::write(&self.output, &verilog)?;
        }
        if let (Some(path), Some(recording)) = (&testbench, bench.recorded()) {
            files::write(path, &recording.testbench(design, name)?)?;
        }
        let facts = Facts::default()
            .with("Wrote", self.output.display())
            .with_some("Test bench", testbench.as_deref().map(Path::display))
            .with("Modules", modules.join(", "))
            .with("Latency", counted(design.latency(), "clock"));
        let keys = json!({
            "file": self.output.to_string_lossy(), "testbench": testbench.as_deref().map(Path::to_string_lossy),
            "modules": modules, "latency": design.latency(), "verilog": is_printed.then_some(&verilog),
        });
        let mut report = Report::new(facts, self.output.display(), keys);
        if self.report {
            measured(&mut report, &verilog, &modules, out)?;
        }
        if is_printed && !out.json {
            report.text.lines().skip(1).for_each(|line| out.tell(line));
            return Ok(Report::default());
        }
        Ok(report)
    }
}

fn measured(report: &mut Report, verilog: &str, modules: &[String], out: &Output) -> Result<()> {
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for module in modules {
        out.tell(format_args!("measuring {module} with yosys and nextpnr-ice40"));
        let measure::Figures { luts, flip_flops, fmax_mhz, .. } =
            measure::measure(verilog, module)?;
        rows.push(vec![
            module.clone(),
            luts.to_string(),
            flip_flops.to_string(),
            fmax_mhz.map_or("-".into(), |mhz| format!("{mhz:.0}")),
        ]);
        keys.push(json!({
            "module": module,
            "luts": luts,
            "flip_flops": flip_flops,
            "fmax_mhz": fmax_mhz,
        }));
    }
    report.text +=
        &format!("\n{}", table(&["Module", "LUT4s", "Flip-flops", "Fmax (MHz)"], rows, &[1, 2, 3]));
    report.text += &format!(
        "\nOn an {PART}, with registered inputs; Fmax is the median of {SEEDS} placements.\n"
    );
    report.add_keys(json!({ "report": keys }));
    Ok(())
}
