//! `trace`.

mod tracer;

use std::path::PathBuf;

use anyhow::Result;
use linklab_host::Driver;
use linklab_lab::against::Comparison;
use linklab_lab::grade::Key;
use linklab_lab::trace::{ClockTable, Format, about};
use linklab_lab::{html, text};
use linklab_model::Code;
use linklab_model::divider::{Divider, Form, Run};
use serde_json::{Value, json};

use self::tracer::Tracer;
use crate::codes::{WordArgs, flipped};
use crate::engine::{Engine, On};
use crate::files;
use crate::generator::GeneratorArgs;
use crate::output::{Output, Report, print, refusal};

#[derive(clap::ValueEnum, Clone, Copy)]
pub enum FormName {
    /// The input enters Reg 0, and zeros follow the data
    Augmented,
    /// The input is XORed with the top register
    Direct,
}

impl From<FormName> for Form {
    fn from(name: FormName) -> Self {
        match name {
            FormName::Augmented => Self::Augmented,
            FormName::Direct => Self::Direct,
        }
    }
}

#[derive(clap::Args)]
pub struct Args {
    /// The circuit
    #[arg(long, default_value = "augmented", ignore_case = true)]
    form: FormName,
    /// The data is a received codeword: clock it in, and append nothing
    #[arg(long)]
    receive: bool,
    /// Advance one clock for each Enter; q and Enter runs to the end
    #[arg(long)]
    step: bool,
    /// Compare your own clock table, as CSV, TSV, Markdown or pasted text
    #[arg(long, value_name = "FILE", conflicts_with = "step")]
    against: Option<PathBuf>,
    /// Write a page for the projector
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write the table as CSV, to a file or to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-", group = "table")]
    csv: Option<PathBuf>,
    /// Write the table as Markdown, to a file or to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-", group = "table")]
    markdown: Option<PathBuf>,
    /// Leave the registers of that table for a student to fill in
    #[arg(long, requires = "table")]
    blank: bool,
    #[command(flatten)]
    word: WordArgs,
    #[command(flatten)]
    generator: GeneratorArgs,
}

fn rows(table: &ClockTable, run: &Run) -> String {
    let mut text = String::from("[");
    for clock in 0..=run.inputs.len() {
        let input = table.input(clock).map_or("null", |bit| if bit { "1" } else { "0" });
        text += &format!(r#"{{"clock":{clock},"input":{input},"register":["#);
        text.extend(table.cells(clock).flat_map(|cell| [char::from(b'0' + cell), ',']));
        text.pop();
        text += if clock < run.inputs.len() { "]}," } else { "]}]" };
    }
    text
}

fn keys(table: &ClockTable, run: &Run) -> Value {
    let mut keys = json!({ "remainder": table.remainder().to_string() });
    if run.receiving {
        keys["ok"] = table.accepts().into();
    } else {
        let crc = &run.divider.crc;
        (keys["codeword"], keys["value"]) = (
            table.codeword().to_string().into(),
            crc.hex(crc.finish(table.remainder().value())).into(),
        );
    }
    keys
}

impl Args {
    /// As an exercise, a trace asks for its remainder or its verdict.
    pub fn key(self, out: &Output) -> Result<Key> {
        self.word.check_exercise(
            !self.receive,
            [&self.against, &self.html, &self.csv, &self.markdown]
                .iter()
                .any(|file| file.is_some()),
        )?;
        let crc = self.generator.crc(out)?;
        let bits = self.word.data.read()?.wire(crc.bit_order())?;
        Ok(if self.receive {
            Key::checking(&crc, &crc.flip(&bits, &self.word.data.flip)?)
        } else {
            Key::encoding(&crc, &bits)
        }?)
    }

    /// Runs one table. `before` is the text above it, which a run in steps prints first.
    fn trace(
        &self,
        engine: &mut Engine,
        run: &Run,
        before: &mut String,
        out: &Output,
    ) -> Result<Vec<u128>> {
        let mut tracer = Tracer::start(engine, run)?;
        if self.step {
            out.note("press Enter for each clock");
            print(&if out.is_text() { std::mem::take(before) } else { String::new() })?;
            tracer.step_through(out)?;
        } else {
            tracer.run_to(run.inputs.len())?;
        }
        Ok(tracer.registers)
    }

    /// The table, or its comparison with the student's, and what it comes to.
    fn report(
        &self,
        table: &ClockTable,
        run: &Run,
        against: Option<&PathBuf>,
        engine: &Engine,
        out: &Output,
    ) -> Result<Report> {
        let mut report = Report::new("", table.remainder(), keys(table, run));
        report.long_keys.extend(out.json.then(|| ("rows", rows(table, run))));
        if let Some(path) = against {
            let comparison = files::read_text(path, |text| Comparison::new(*table, text))?;
            let wrong = comparison.first_difference();
            report.text = comparison.text(&format!("From {}", engine.name()), out.detail());
            report.brief = wrong
                .as_ref()
                .map_or("right".to_string(), |wrong| format!("wrong at clock {}", wrong.clock));
            let difference =
                wrong.as_ref().map(|wrong| json!({ "clock": wrong.clock, "column": wrong.column }));
            report.add_keys(json!({ "first_difference": difference, "slip": comparison.slip() }));
            report = report.bad_if(wrong.is_some());
        } else if !self.step && out.is_text() {
            report.text = table.text(out.detail());
        }
        report.text += &format!("\n{}", table.result(out.detail()));
        Ok(report.bad_if(run.receiving && against.is_none() && !table.accepts()))
    }

    /// Returns whether one of the files was standard output.
    fn save(&self, table: &ClockTable, engine: &Engine, out: &Output) -> Result<bool> {
        if let Some(path) = &self.html {
            files::save(
                path,
                &html::divider(table, &format!("The values are from {}.", engine.source("")))?,
                out,
            )?;
        }
        for (path, format) in [(&self.csv, Format::Csv), (&self.markdown, Format::Markdown)] {
            let Some(path) = path else { continue };
            let text = table.file(format, self.blank);
            if self.blank {
                files::check_nothing_lost(path, &text, "give the blank table another name")?;
            }
            files::save(path, &text, out)?;
        }
        Ok([&self.html, &self.csv, &self.markdown]
            .into_iter()
            .flatten()
            .any(|path| files::is_standard(path)))
    }

    pub fn run(self, out: &Output) -> Result<Report> {
        let WordArgs { data: data_args, engine: engine_args } = &self.word;
        let (source, gtkw) = (data_args.file(), files::gtkw_beside(&engine_args.vcd));
        files::check_distinct([
            &source,
            &self.against,
            &engine_args.vcd,
            &gtkw,
            &self.html,
            &self.csv,
            &self.markdown,
        ])?;
        if source.is_some_and(|path| files::is_standard(&path))
            && (self.step || self.against.as_deref().is_some_and(files::is_standard))
        {
            return Err(refusal(
                "standard input cannot be both the data and the keyboard or table",
                "give the data on the command line",
            ));
        }
        let (crc, data, flips) = (self.generator.crc(out)?, data_args.read()?, &data_args.flip);
        let (bits, divider) = (data.wire(crc.bit_order())?, Divider::new(crc, self.form.into()));
        let run = if self.receive {
            divider.receiving(&crc.flip(&bits, flips)?)?
        } else {
            divider.sending(&bits)?
        };
        let mut engine = engine_args.start(On::Sim, Driver::check_divider(&divider), out)?;

        let read = text::as_read(
            if self.receive { "Word" } else { "Data" },
            &data,
            &bits,
            crc.bit_order(),
            out.detail(),
        );
        let read = if self.receive && !flips.is_empty() {
            read.and(flipped(flips, &run.message, out))
        } else {
            read
        };
        let mut text = format!("{}\n", read.and(about(&run)));
        let registers = self.trace(&mut engine, &run, &mut text, out)?;
        let table = ClockTable::new(&run, &registers);
        let mut report = self.report(&table, &run, self.against.as_ref(), &engine, out)?;
        report.text = text + &report.text;

        if !self.receive && !flips.is_empty() {
            let run = divider.receiving(&crc.flip(&table.codeword(), flips)?)?;
            report.text +=
                &format!("\n{}\nThe receiver's divider:\n\n", flipped(flips, &run.message, out));
            let registers = self.trace(&mut engine, &run, &mut report.text, out)?;
            let receiver =
                self.report(&ClockTable::new(&run, &registers), &run, None, &engine, out)?;
            report.add_keys(
                json!({ "received": run.message.to_string(), "ok": receiver.status == 0 }),
            );
            report.text += &receiver.text;
            report = report.bad_if(receiver.status != 0);
            report.long_keys.push(("receiver", receiver.into_json()));
        }
        let printed = self.save(&table, &engine, out)?;
        let report = engine.sign(report, " on every clock", engine_args, out)?;
        // A blank table is for someone who should not see the answer yet.
        Ok(if printed || self.blank && !out.json {
            Report { json: Value::Null, ..report }
        } else {
            report
        })
    }
}
