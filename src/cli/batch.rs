//! `pailfit batch`.

use super::list_options::{ListOptions, ReadList};
use super::options::SearchOptions;
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use super::values::{DeckFlags, LoadFlags};
use crate::answer::AnswerRecord;
use crate::lists::{Batch, ListJob, Product, Report, Summary};
use crate::model::{Entries, InputError};
use crate::text::{Message, Unit, Wording};
use clap::Args;
use serde::Serialize;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct BatchArguments {
    #[command(flatten)]
    list: ListOptions,
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    load: LoadFlags,
    #[command(flatten)]
    search: SearchOptions,
    /// Print an array of answers as JSON, with every centre
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Write the list and its answers into this workbook
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    xlsx: Option<PathBuf>,
    /// Write the list and its answers into this CSV file, with the decimal mark of the list
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    csv: Option<PathBuf>,
}

/// One element of `--json`. Every name here is a promise.
#[derive(Serialize)]
#[serde(untagged)]
enum RowRecord<'a> {
    Answered {
        name: &'a str,
        #[serde(flatten)]
        answer: Box<AnswerRecord>,
        grid_count: usize,
    },
    Refused {
        name: &'a str,
        error: String,
    },
}

impl BatchArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let ReadList { list, decimal, notes } = self.list.read()?;
        let terms = Entries::plain(self.deck.values().chain(self.load.values()));
        let batch = Batch::new(list, terms).map_err(|mut errors| errors.swap_remove(0))?;
        let mut job = ListJob::new(batch, self.search.settings()?, self.search.cache());
        if self.json {
            job.keep_layouts();
        }
        self.answer_all(&mut job);
        let report = || Report::new(&job.batch, &Wording::english(Unit::Millimetre));
        if let Some(path) = &self.xlsx {
            write_file(path, report().xlsx()?)?;
        }
        if let Some(path) = &self.csv {
            write_file(path, report().csv(decimal))?;
        }
        // Only now, so that a refusal is the one message on standard error.
        let answered =
            outcomes(&job.batch).filter_map(|(product, it)| Some((product, &it.as_ref().ok()?.doubts[..])));
        notes.print(answered);
        if self.json { print_rows(&job) } else { print(&table(&job.batch)) }
    }

    fn answer_all(&self, job: &mut ListJob) {
        let (total, mut progress) = (job.batch.outcomes.len(), Progress::new());
        job.run(self.search.threads(), self.search.seconds, |done| {
            progress.show(done as f64 / total as f64, || format!("{done} of {total} products"));
        });
    }
}

fn say(message: &Message) -> String {
    message.english(Unit::Millimetre)
}

fn outcomes(batch: &Batch) -> impl Iterator<Item = (&Product, &Result<Summary, InputError>)> {
    batch.list.products.iter().zip(batch.outcomes.iter().flatten())
}

fn fault(product: &Product, error: &InputError) -> String {
    let hint =
        if error.message.key == "list.ambiguous" { " Give --decimal point or --decimal comma." } else { "" };
    format!("line {}, {error}{hint}", product.line.unwrap_or_default())
}

/// One at a time, since all the centres of a long list would fill the memory.
fn print_rows(job: &ListJob) -> Result<(), Failure> {
    let mut output = BufWriter::new(io::stdout().lock());
    for (place, (product, outcome)) in outcomes(&job.batch).enumerate() {
        let name = &product.name;
        let line = match (outcome, job.answer(place)) {
            (Ok(summary), Some(answer)) => {
                RowRecord::Answered { name, answer: Box::new((&answer).into()), grid_count: summary.in_grid }
            }
            (Err(error), _) => RowRecord::Refused { name, error: fault(product, error) },
            (Ok(_), None) => unreachable!("--json keeps every answer"),
        };
        output.write_all(if place == 0 { b"[" } else { b"," })?;
        serde_json::to_writer(&mut output, &line).map_err(io::Error::from)?;
    }
    output.write_all(b"]\n")?;
    Ok(output.flush()?)
}

fn table(batch: &Batch) -> String {
    const HEADINGS: [&str; 11] = [
        "name",
        "diameter",
        "count",
        "proven",
        "in rows",
        "over grid",
        "layers",
        "per pallet",
        "limited by",
        "pallets",
        "vehicles",
    ];
    let (mut rows, mut remarks) = (Vec::new(), Vec::new());
    for (product, outcome) in outcomes(batch) {
        match outcome {
            Ok(summary) => {
                rows.push(cells(product, summary));
                remarks.extend(summary.warning.iter().map(|it| format!("{}: {}", product.name, say(it))));
            }
            Err(error) => {
                remarks.push(format!("Not answered: “{}” on {}", product.name, fault(product, error)))
            }
        }
    }
    remarks.extend(batch.requests().iter().map(|(name, request)| format!("--{name}: {}", say(request))));
    let widths: Vec<usize> = (HEADINGS.iter().enumerate())
        .map(|(column, heading)| match rows.iter().map(|row| row[column].chars().count()).max() {
            None | Some(0) => 0,
            Some(widest) => widest.clamp(heading.len(), 40),
        })
        .collect();
    let line = |row: &[String; 11]| {
        let figures = row.iter().zip(&widths).skip(1).filter(|(_, width)| **width > 0);
        let figures: String = figures.map(|(cell, width)| format!("  {cell:>width$}")).collect();
        format!("{:width$}{figures}", row[0], width = widths[0]).trim_end().to_owned()
    };
    let header = (!rows.is_empty()).then(|| line(&HEADINGS.map(str::to_owned)));
    let gap = (!rows.is_empty() && !remarks.is_empty()).then(String::new);
    header.into_iter().chain(rows.iter().map(line)).chain(gap).chain(remarks).collect::<Vec<_>>().join("\n")
}

fn cells(product: &Product, summary: &Summary) -> [String; 11] {
    let load = summary.load.as_ref();
    let figure = |figure: Option<u64>| figure.map(|figure| figure.to_string()).unwrap_or_default();
    [
        product.name.clone(),
        product.diameter.clone(),
        summary.count.to_string(),
        if summary.is_proven { "yes" } else { "no" }.to_owned(),
        summary.in_rows.to_string(),
        format!("+{}", summary.gain),
        figure(load.and_then(|load| load.layers)),
        figure(load.and_then(|load| load.per_pallet)),
        load.and_then(|load| load.limited_by).unwrap_or_default().to_owned(),
        figure(load.and_then(|load| load.pallets)),
        figure(load.and_then(|load| load.vehicles)),
    ]
}
