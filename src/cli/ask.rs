//! `pailfit count` and `pailfit diameter`.

use super::load::load_lines;
use super::options::SearchOptions;
use super::output::{Failure, print, print_json, write_file};
use super::template::TemplateOptions;
use super::values::{CountFlag, DeckFlags, DiameterFlag, LoadFlags, warn_of};
use crate::documents::write_svg;
use crate::draw::{Palette, poster_with_notes, size_notes};
use crate::model::Layout;
use crate::text::{Message, Rounding, Unit, Wording};
use crate::{Answer, Question};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct CountArguments {
    #[command(flatten)]
    diameter: DiameterFlag,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Args)]
pub(super) struct DiameterArguments {
    #[command(flatten)]
    count: CountFlag,
    #[command(flatten)]
    asking: Asking,
}

#[derive(Args)]
struct Asking {
    #[command(flatten)]
    deck: DeckFlags,
    #[command(flatten)]
    load: LoadFlags,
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
        self.asking.run(self.diameter.values())
    }
}

impl DiameterArguments {
    pub fn run(&self) -> Result<(), Failure> {
        self.asking.run(self.count.values())
    }
}

impl Asking {
    fn run<'a>(&'a self, goal: impl Iterator<Item = (&'a str, &'a str)>) -> Result<(), Failure> {
        let question = Question::parse(
            self.deck.values().chain(goal).chain(self.load.values()).chain(self.output.values()),
        )?;
        self.output.write(&self.search.answer(&question, &self.search.cache())?)
    }
}

impl OutputOptions {
    /// The values of the question that only a file shows.
    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.template.floor.values()
    }

    pub fn write(&self, answer: &Answer) -> Result<(), Failure> {
        self.write_files(&answer.best, &answer.question, &answer.sentences(&answer.best).summary)?;
        warn_of(&answer.question.doubts);
        if self.json { print_json(answer) } else { print(&in_words(answer)) }
    }

    pub fn write_files(
        &self,
        layout: &Layout,
        question: &Question,
        summary: &Message,
    ) -> Result<(), Failure> {
        self.template.write(layout, question)?;
        self.svg.as_ref().map_or(Ok(()), |path| write_file(path, svg(layout, say(summary))))
    }
}

pub(super) fn say(message: &Message) -> String {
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

fn svg(layout: &Layout, summary: String) -> String {
    let wording = Wording::english(Unit::Millimetre);
    let labels = layout.deck().sides.map(|side| wording.length(side, Rounding::AsGiven));
    let scene =
        poster_with_notes(layout, labels, &size_notes(layout, &wording), std::slice::from_ref(&summary));
    write_svg(&scene, &Palette::default(), &summary)
}
