//! `pailfit table`.

use super::options::SearchOptions;
use super::output::{Failure, print, print_json};
use super::values::DeckFlags;
use crate::Question;
use crate::answer::TableRow;
use crate::model::{Entries, Goal, read_count};
use crate::solve::MOST_SEARCHED;
use clap::Args;

#[derive(Args)]
pub(super) struct TableArguments {
    /// The last count in the table
    #[arg(long, value_name = "N", default_value = "50", allow_hyphen_values = true)]
    to: String,
    /// Print an array of answers as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    search: SearchOptions,
}

impl TableArguments {
    pub fn run(&self) -> Result<(), Failure> {
        let to = Entries::plain([("to", self.to.as_str())]);
        let last =
            to.read("to", |text, reading| read_count(text, reading, MOST_SEARCHED))?.unwrap_or_default();
        let question = Question::parse(self.deck.values().chain([("count", "1")]))?;
        let cache = self.search.cache();
        let answers = (1..=last)
            .map(|count| self.search.answer(&question.with_goal(Goal::WidestBucket { count }), &cache));
        if self.json {
            return print_json(&answers.collect::<Result<Vec<_>, _>>()?);
        }
        for answer in answers {
            let answer = answer?;
            let row = TableRow::new(&answer.best, answer.rows.layout.diameter(), answer.is_proven());
            if row.count == 1 {
                let paper = if row.paper_radius.is_some() { "  paper's radius mm" } else { "" };
                print(&format!(
                    "count  diameter mm  radius mm  density  contacts  loose  symmetry      in rows  rows mm   proven{paper}"
                ))?;
            }
            print(line(&row).trim_end())?;
        }
        Ok(())
    }
}

fn line(row: &TableRow) -> String {
    let word = |is_so| if is_so { "yes" } else { "no" };
    // Rounded down, so that every figure shown still fits.
    let down = |millimetres: f64| ((millimetres + 1e-7) * 1e3).floor() / 1e3;
    let paper = row
        .paper_radius
        .map(|radius| format!("{radius:>9.3}{}", if row.beats_paper { " (beaten)" } else { "" }));
    format!(
        "{:>5}  {:>11.3}  {:>9.3}  {:>7.4}  {:>8}  {:>5}  {:<12}  {:<7}  {:>7.3}   {:<6}  {}",
        row.count,
        down(row.diameter),
        down(row.inspection.radius),
        row.inspection.density,
        row.inspection.contacts,
        row.inspection.loose,
        row.inspection.symmetry.english(),
        word(row.is_in_rows),
        down(row.rows_diameter),
        word(row.is_proven),
        paper.unwrap_or_default(),
    )
}
