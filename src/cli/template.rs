//! `--template`, with its paper and base diameter.

use super::output::{Failure, write_file};
use super::values::FloorFlags;
use crate::documents::{Paper, Template, write_pdf};
use crate::model::{Layout, Question};
use crate::text::{Unit, Wording};
use clap::{Args, ValueEnum};
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct TemplateOptions {
    /// Write a 1:1 template to lay on the pallet into this file
    #[arg(long, value_name = "FILE.pdf")]
    template: Option<PathBuf>,
    /// What the template is printed on
    #[arg(long, value_enum, default_value_t, ignore_case = true, requires = "template")]
    paper: Sheets,
    #[command(flatten)]
    pub floor: FloorFlags,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Sheets {
    /// One sheet of the pallet's size, for a plotter
    #[default]
    Full,
    /// A map, and at most 200 tiles
    A4,
    /// The same on Letter
    Letter,
}

impl TemplateOptions {
    pub fn write(&self, layout: &Layout, question: &Question) -> Result<(), Failure> {
        let Some(path) = &self.template else { return Ok(()) };
        let base_diameter = question.base_diameter(layout.diameter())?;
        let template =
            Template { layout, base_diameter, reference: "", wording: &Wording::english(Unit::Millimetre) };
        let pages = template.pages(match self.paper {
            Sheets::Full => None,
            Sheets::A4 => Some(Paper::A4),
            Sheets::Letter => Some(Paper::Letter),
        })?;
        write_file(path, write_pdf(&pages, &template.title(), &|_, _| None))
    }
}
