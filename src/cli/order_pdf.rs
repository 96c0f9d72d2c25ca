//! `pailfit order --pdf`, with its paper and reference.

use super::output::{Failure, write_file};
use crate::documents::{OrderPrinter, Paper, PrintChoices, read_reference, write_pdf};
use crate::plan::OrderPlan;
use crate::text::{Unit, Wording};
use clap::Args;
use std::cell::OnceCell;
use std::path::PathBuf;

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(super) struct OrderPdfOptions {
    /// Write the customer's page, and after it the warehouse's sheets, into this file
    #[arg(long, value_name = "FILE.pdf")]
    pdf: Option<PathBuf>,
    /// The paper of the PDF
    #[arg(long, value_enum, default_value_t, ignore_case = true, requires = "pdf")]
    paper: Paper,
    /// An order number or a customer's name, for each page of the PDF
    #[arg(long, value_name = "TEXT", requires = "pdf")]
    reference: Option<String>,
}

impl OrderPdfOptions {
    pub fn write(&self, plan: &OrderPlan) -> Result<(), Failure> {
        let Some(path) = &self.pdf else { return Ok(()) };
        let reference = read_reference(self.reference.as_deref().unwrap_or_default())?;
        let choices = PrintChoices { reference, paper: self.paper, ..PrintChoices::default() };
        let printer = OrderPrinter { plan, choices: &choices, wording: &Wording::english(Unit::Millimetre) };
        let mut pages = printer.for_customer();
        pages.extend(printer.for_warehouse());

        // Only a browser has fonts for other scripts.
        let unprintable = OnceCell::new();
        let pdf = write_pdf(&pages, &printer.title(), &|text, _| {
            unprintable.get_or_init(|| text.to_owned());
            None
        });
        write_file(path, pdf)?;
        if let Some(text) = unprintable.get() {
            eprintln!(
                "warning: the PDF shows boxes for letters that its font lacks, as in “{text}”. The page prints them."
            );
        }
        Ok(())
    }
}
