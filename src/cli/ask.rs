//! `pailfit count` and `pailfit diameter`.

use super::load::{LoadOptions, load_lines};
use super::options::{DeckOptions, SearchOptions};
use super::template::TemplateOptions;
use super::{Failure, print, print_json, write_file};
use crate::draw::{Palette, poster, write_svg};
use crate::model::{Message, Rounding, Unit};
use crate::{Answer, Question};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct CountArguments {
    /// The bucket at its widest, lid and handle included, in mm (the default), cm, m, in or ft
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    diameter: String,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Args)]
pub(super) struct DiameterArguments {
    /// The buckets in one layer
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: String,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Args)]
struct Asking {
    #[command(flatten)]
    deck: DeckOptions,
    #[command(flatten)]
    load: LoadOptions,
    #[command(flatten)]
    search: SearchOptions,
    #[command(flatten)]
    output: OutputOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(super) struct OutputOptions {
    /// Print the answer as JSON, with every centre
    #[arg(long)]
    pub json: bool,
    /// Draw the layout into this file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    #[command(flatten)]
    template: TemplateOptions,
}

impl CountArguments {
    pub fn run(&self) -> Result<(), Failure> {
        self.asking.run(("diameter", &self.diameter))
    }
}

impl DiameterArguments {
    pub fn run(&self) -> Result<(), Failure> {
        self.asking.run(("count", &self.count))
    }
}

impl Asking {
    fn run(&self, goal: (&str, &str)) -> Result<(), Failure> {
        let question =
            Question::parse(self.deck.values().into_iter().chain([goal]).chain(self.load.values()))?;
        self.output.write(&self.search.answer(&question, &self.search.library())?)
    }
}

impl OutputOptions {
    pub fn write(&self, answer: &Answer) -> Result<(), Failure> {
        self.template.write(&answer.best)?;
        if let Some(path) = &self.svg {
            write_file(path, svg(answer))?;
        }
        if self.json { print_json(answer) } else { print(&in_words(answer)) }
    }
}

fn say(message: &Message) -> String {
    message.english(Unit::Millimetre)
}

fn in_words(answer: &Answer) -> String {
    let sentences = answer.sentences(&answer.best);
    let mut lines = vec![say(&sentences.summary)];
    lines.extend(answer.limit().map(|limit| format!("{}. {}", say(&answer.standing()), say(&limit))));
    lines.extend(sentences.room.iter().chain(&answer.rows_remark()).map(say));
    lines.extend(answer.load_plan().iter().flat_map(load_lines));
    let instructions = answer.rows.instructions();
    if !instructions.is_empty() {
        lines.push("\nIn simple rows:".to_owned());
        lines.extend(instructions.iter().map(|step| format!("  {}", say(step))));
    }
    lines.join("\n")
}

fn svg(answer: &Answer) -> String {
    let labels = answer.best.deck().sides.map(|side| Unit::Millimetre.write(side, Rounding::AsGiven));
    let summary = say(&answer.sentences(&answer.best).summary);
    write_svg(&poster(&answer.best, labels, std::slice::from_ref(&summary)), &Palette::default(), &summary)
}
