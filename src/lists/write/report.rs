//! A list with its answers, as a sheet.

use crate::lists::{Batch, Product, Role, Summary};
use crate::model::{InputError, Kind, Least, Reading, read_count, read_length, read_weight};
use crate::text::{Message, Rounding, Unit, WeightUnit, Wording};

/// The first row holds the headings.
pub(crate) struct Report {
    pub rows: Vec<Vec<Content>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Empty,
    Text(String),
    Number(f64),
}

type Say<'a> = dyn Fn(&Message) -> String + 'a;
/// The key of a heading, and the column's figure for one answer.
type Figure = (&'static str, fn(&Summary, Unit) -> Option<f64>);

const LAYER: [Figure; 5] = [
    ("list.column.count", |it, _| Some(it.count as f64)),
    ("list.column.inRows", |it, _| Some(it.in_rows as f64)),
    ("list.column.inGrid", |it, _| Some(it.in_grid as f64)),
    ("list.column.gain", |it, _| Some(it.gain as f64)),
    ("list.column.gainShare", |it, _| {
        (it.in_grid > 0).then(|| (it.gain as f64 / it.in_grid as f64 * 1000.0).round() / 10.0)
    }),
];

const LOAD: [Figure; 9] = [
    ("list.column.layers", |it, _| Some(it.load.as_ref()?.layers? as f64)),
    ("list.column.perPallet", |it, _| Some(it.load.as_ref()?.per_pallet? as f64)),
    ("list.column.stackHeight", |it, unit| {
        Some(unit.shown(it.load.as_ref()?.stack_height_mm?, Rounding::Up))
    }),
    ("list.column.grossWeight", |it, unit| {
        Some(WeightUnit::beside(unit).shown(it.load.as_ref()?.gross_weight_kg?))
    }),
    ("list.column.pallets", |it, _| Some(it.load.as_ref()?.pallets? as f64)),
    ("list.column.lastPallet", |it, _| Some(it.load.as_ref()?.last_pallet? as f64)),
    ("list.column.palletsSaved", |it, _| Some(it.load.as_ref()?.pallets_saved? as f64)),
    ("list.column.vehicles", |it, _| Some(it.load.as_ref()?.vehicles? as f64)),
    ("list.column.vehiclesSaved", |it, _| Some(it.load.as_ref()?.vehicles_saved? as f64)),
];

impl Report {
    /// Columns that no product has a value for are left out.
    pub fn new(batch: &Batch, wording: &Wording) -> Self {
        let (unit, say) = (wording.unit, &|message: &Message| wording.say(message));
        let mut report = Self { rows: vec![Vec::new(); batch.outcomes.len() + 1] };
        let products = || batch.list.products.iter();
        let summaries = || batch.outcomes.iter().map(|outcome| outcome.as_ref()?.as_ref().ok());
        let heading = |key| {
            Message::new(key).text("length", unit.symbol()).text("weight", WeightUnit::beside(unit).symbol())
        };
        for role in Role::ALL {
            // Without the required ones, the sheet could not be read as a list again.
            if role.is_required() || products().any(|product| !product.text(role).is_empty()) {
                let symbol = match role.kind() {
                    Some(Kind::Length) => format!(" ({})", unit.symbol()),
                    Some(Kind::Weight) => format!(" ({})", WeightUnit::beside(unit).symbol()),
                    _ => String::new(),
                };
                let contents = products().map(|product| given(product, role, unit));
                report.add_always(say(&role.heading()) + &symbol, contents);
            }
        }
        for (key, figure) in LAYER.into_iter().chain(LOAD) {
            let figures = summaries().map(|summary| figure(summary?, unit));
            report.add(say(&heading(key)), figures.map(|it| it.map_or(Content::Empty, Content::Number)));
        }
        let mut add_words = |key, message: &dyn Fn(&Summary) -> Option<Message>| {
            let heading = say(&Message::new(key));
            let words = summaries().map(|summary| Some(say(&message(summary?)?)));
            report.add(heading, words.map(|words| words.map_or(Content::Empty, Content::Text)));
        };
        add_words("list.column.limitedBy", &|summary| {
            Some(Role::named(summary.load.as_ref()?.limited_by?)?.heading())
        });
        add_words("list.column.standing", &|summary| {
            Some(Message::new(if summary.is_proven { "answer.proven" } else { "answer.bestFound" }))
        });
        let pallet = Message::new("list.sides").sides(batch.common.pallet.sides);
        add_words("list.column.pallet", &|_| Some(pallet.clone()));
        let heading = say(&Message::new("list.column.remark"));
        let remarks = products().zip(&batch.outcomes).map(|(product, it)| remark(product, it.as_ref(), say));
        report.add(heading, remarks.map(Content::of_text));
        report.add_kept_columns(batch, say);
        report
    }

    fn add_kept_columns(&mut self, batch: &Batch, say: &Say) {
        let mut own_headings = self.rows[0].clone();
        own_headings.push(Content::Text(say(&Message::new("list.column.remark"))));
        let is_earlier_export = batch.list.columns.contains(&say(&Message::new(LAYER[0].0)));
        for (column, heading) in batch.list.columns.iter().enumerate() {
            // Old answers must not stand beside the new ones under the same heading.
            if !(is_earlier_export && own_headings.contains(&Content::Text(heading.clone()))) {
                let texts = batch.list.products.iter().map(|product| product.other.get(column));
                self.add(heading.clone(), texts.map(|text| text.map_or(Content::Empty, |text| kept(text))));
            }
        }
    }

    fn add(&mut self, heading: String, contents: impl Iterator<Item = Content>) {
        let contents: Vec<Content> = contents.collect();
        if contents.iter().any(|content| *content != Content::Empty) {
            self.add_always(heading, contents.into_iter());
        }
    }

    fn add_always(&mut self, heading: String, contents: impl Iterator<Item = Content>) {
        let column = std::iter::once(Content::Text(heading)).chain(contents);
        self.rows.iter_mut().zip(column).for_each(|(row, content)| row.push(content));
    }
}

impl Content {
    fn of_text(text: String) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text) }
    }
}

/// A value that cannot be read goes out as it came in.
fn given(product: &Product, role: Role, unit: Unit) -> Content {
    let (text, plain) = (product.text(role), Reading::default());
    let figure = match role.kind().filter(|_| product.flaw.is_none()) {
        Some(Kind::Count) => read_count(text, plain, usize::MAX).ok().map(|count| count as f64),
        Some(Kind::Weight) => {
            read_weight(text, plain, Least::Zero).ok().map(|it| WeightUnit::beside(unit).shown(it))
        }
        Some(Kind::Length) => {
            read_length(text, plain, Least::AboveZero).ok().map(|it| unit.shown(it, Rounding::AsGiven))
        }
        _ => None,
    };
    figure.map_or_else(|| Content::of_text(text.to_owned()), Content::Number)
}

/// Only what is plainly a number becomes one: 007 and a bar code stay text, and so does 1.234.
fn kept(text: &str) -> Content {
    let may_be_grouped = text.rsplit_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    let is_plain = |number: &f64| number.is_finite() && number.to_string() == text && text.len() < 11;
    let number = text.parse().ok().filter(|number| is_plain(number) && !may_be_grouped);
    number.map_or_else(|| Content::of_text(text.to_owned()), Content::Number)
}

fn remark(product: &Product, outcome: Option<&Result<Summary, InputError>>, say: &Say) -> String {
    match outcome {
        None => say(&Message::new("list.notAnswered")),
        Some(Ok(summary)) => {
            let requests = summary.requests.iter().map(|(_, request)| request);
            let doubts = summary.doubts.iter().map(|doubt| {
                let heading = Role::named(doubt.field).map(|role| format!("{}: ", say(&role.heading())));
                heading.unwrap_or_default() + &say(&doubt.message)
            });
            doubts.chain(summary.warning.iter().chain(requests).map(say)).collect::<Vec<_>>().join(" ")
        }
        Some(Err(error)) => {
            let line = product.line.map(|line| format!("{} {line}", say(&Message::new("list.line"))));
            let field = Role::named(&error.field).map(|role| say(&role.heading()));
            format!(
                "{}: {}",
                line.into_iter().chain(field).collect::<Vec<_>>().join(", "),
                say(&error.message)
            )
        }
    }
}
