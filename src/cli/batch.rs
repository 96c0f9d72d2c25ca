//! `pailfit batch`.

use super::list_options::ListOptions;
use super::options::SearchOptions;
use super::output::{Failure, print, write_file};
use super::progress::Progress;
use super::values::{DeckFlags, LoadFlags};
use crate::answer::{Answer, AnswerJob, AnswerRecord};
use crate::lists::{Batch, Product, Report, Summary};
use crate::model::{Entries, InputError};
use crate::text::{Message, Unit, Wording};
use clap::Args;
use serde::Serialize;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Instant;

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
enum Line<'a> {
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
        let (list, mark, notes) = self.list.read()?;
        let terms = Entries::plain(self.deck.values().chain(self.load.values()));
        let mut batch = Batch::new(list, terms).map_err(|mut errors| errors.swap_remove(0))?;
        let answers = self.answer_all(&mut batch)?;
        let report = || Report::new(&batch, &Wording::english(Unit::Millimetre));
        if let Some(path) = &self.xlsx {
            write_file(path, report().xlsx()?)?;
        }
        if let Some(path) = &self.csv {
            write_file(path, report().csv(mark))?;
        }
        // Only now, so that a refusal is the one message on standard error.
        notes.iter().for_each(|note| eprintln!("note: {note}"));
        if self.json { print_lines(&batch, &answers) } else { print(&table(&batch)) }
    }

    /// Returns each product's layouts if they are to be printed.
    fn answer_all(&self, batch: &mut Batch) -> Result<Vec<Option<Rc<Answer>>>, Failure> {
        let (settings, cache, mut progress) = (self.search.settings()?, self.search.cache(), Progress::new());
        let total = batch.outcomes.len();
        let mut answers = vec![None; total];
        while let Some(question) = batch.next_question() {
            let (start, done) = (Instant::now(), batch.done());
            let mut show =
                || progress.show(done as f64 / total as f64, || format!("{done} of {total} products"));
            show();
            let answer = AnswerJob::new(&question, settings, &cache).map(|job| {
                Rc::new(job.run(self.search.threads(), |_| {
                    show();
                    self.search.seconds.is_none_or(|limit| start.elapsed() < limit)
                }))
            });
            for place in batch.accept(answer.as_deref()) {
                answers[place] = answer.as_ref().ok().filter(|_| self.json).cloned();
            }
        }
        Ok(answers)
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
fn print_lines(batch: &Batch, answers: &[Option<Rc<Answer>>]) -> Result<(), Failure> {
    let mut output = BufWriter::new(io::stdout().lock());
    for (place, (product, outcome)) in outcomes(batch).enumerate() {
        let name = &product.name;
        let line = match (outcome, &answers[place]) {
            (Ok(summary), Some(layouts)) => {
                let answer = Answer { question: batch.question(place)?, ..Answer::clone(layouts) };
                Line::Answered { name, answer: Box::new((&answer).into()), grid_count: summary.in_grid }
            }
            (Err(error), _) => Line::Refused { name, error: fault(product, error) },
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
