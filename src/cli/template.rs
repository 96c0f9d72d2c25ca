//! `--template`, with its paper and base diameter.

use super::{Failure, write_file};
use crate::draw::documents::{Paper, Template, Wording, read_base_diameter, write_pdf};
use crate::model::{Entries, Layout};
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
    /// The bucket at its foot; the template then also has the circle that a loader can see
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true, requires = "template")]
    base_diameter: Option<String>,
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
    pub fn write(&self, layout: &Layout) -> Result<(), Failure> {
        let Some(path) = &self.template else { return Ok(()) };
        let entries = Entries::plain(self.base_diameter.as_deref().map(|text| ("base-diameter", text)));
        let base_diameter = read_base_diameter(&entries, layout.diameter())?;
        let template = Template { layout, base_diameter, reference: "", wording: &Wording::english() };
        let pages = template.pages(match self.paper {
            Sheets::Full => None,
            Sheets::A4 => Some(Paper::A4),
            Sheets::Letter => Some(Paper::Letter),
        })?;
        write_file(path, write_pdf(&pages, &template.title(), &|_, _| None))
    }
}
