//! An order whose values have all been read and checked.

use super::fields::{Field, OrderValues};
use super::{Doubt, Entries, Entry, Goal, InputError, Question};
use crate::text::{Message, Unit};
use serde::Serialize;
use std::fmt;

/// The most products in one order.
pub(crate) const MOST_LINES: usize = 500;

const NAME: &str = "name";
/// A line's own values. The terms may give all but the first three for every line that lacks them.
const LINE_VALUES: [&str; 8] =
    [NAME, "diameter", "base-diameter", "height", "weight", "quantity", "max-layers", "top-load"];

/// Products with their quantities, and the pallet, limits and vehicle that they share.
#[derive(Clone, Debug, PartialEq)]
pub struct Order {
    /// The pallet, the limits and the vehicle, as a question about some diameter.
    pub(crate) terms: Question,
    pub(crate) keeps_apart: bool,
    /// At least one.
    pub(crate) lines: Vec<OrderLine>,
    /// About the terms. Each line has its own.
    pub(crate) doubts: Vec<Doubt>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct OrderLine {
    /// Never blank: a line without one is called by its number, such as `#3`.
    pub name: String,
    pub diameter: f64,
    pub base_diameter: Option<f64>,
    pub height: f64,
    pub weight: f64,
    pub quantity: u64,
    pub max_layers: Option<u64>,
    pub top_load: Option<f64>,
    pub doubts: Vec<Doubt>,
}

/// Why an order cannot be planned as it stands. It prints as the line, the field, the value and the cause.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct OrderError {
    pub(crate) line: Option<usize>,
    /// Of that line.
    pub(crate) name: String,
    pub(crate) field: String,
    pub(crate) message: Message,
}

impl Order {
    /// Reads the terms and each line from named values, written as on the command line.
    ///
    /// A line has a `name`, `diameter`, `height`, `weight` and `quantity`, and may have a `base-diameter`,
    /// `max-layers` and `top-load`.
    ///
    /// # Errors
    /// The first value that is missing, unknown, unreadable or out of range.
    pub fn parse<'a, L: IntoIterator<Item = (&'a str, &'a str)>>(
        terms: impl IntoIterator<Item = (&'a str, &'a str)>,
        lines: impl IntoIterator<Item = L>,
    ) -> Result<Self, OrderError> {
        let unknown = |entries: &Entries, is_known: fn(&str) -> bool| {
            let name = &entries.0.iter().find(|entry| !is_known(&entry.name))?.name;
            Some(InputError::new(name, Message::new("input.unknownName").quoting(name)))
        };
        let (terms, lines) = (Entries::plain(terms), Vec::from_iter(lines.into_iter().map(Entries::plain)));
        if let Some(error) = unknown(&terms, |name| Field::named(name).is_some() && is_term(name)) {
            return Err(error.into());
        }
        for (place, line) in lines.iter().enumerate() {
            if let Some(error) = unknown(line, |name| LINE_VALUES.contains(&name)) {
                return Err(OrderError::in_line(place, &name_of(place, line), error));
            }
        }
        Self::read(&terms, &lines).map_err(|mut errors| errors.remove(0))
    }

    /// Gives at least one error: those of the terms, or else those of every line. Other names are passed over.
    pub(crate) fn read(terms: &Entries, lines: &[Entries]) -> Result<Self, Vec<OrderError>> {
        let terms = Vec::from_iter(terms.0.iter().filter(|entry| is_term(&entry.name)).cloned());
        let with_terms = |more: Vec<Entry>| Entries([terms.clone(), more].concat());
        let mut errors = Vec::new();
        let any_bucket = with_terms(Entries::plain([("diameter", "300 mm")]).0);
        let common = Question::read(&any_bucket).map_err(|faults| errors.extend(faults));
        let keeps_apart = OrderValues::read(&any_bucket, &mut errors).keep_apart == Some(true);
        errors.extend(count_fault(lines.len()));
        let (Ok(common), true) = (common, errors.is_empty()) else {
            return Err(errors.into_iter().map(OrderError::from).collect());
        };

        let mut order = Self { terms: common, keeps_apart, lines: Vec::new(), doubts: Vec::new() };
        let mut errors = Vec::new();
        for (place, line) in lines.iter().enumerate() {
            let is_given =
                |it: &&Entry| LINE_VALUES.contains(&it.name.as_str()) && !it.text.trim().is_empty();
            let (name, given) = (name_of(place, line), line.0.iter().filter(is_given).cloned().collect());
            match OrderLine::read(&name, &with_terms(given)) {
                Ok(line) => order.add(line),
                Err(faults) => {
                    errors.extend(faults.into_iter().map(|it| OrderError::in_line(place, &name, it)))
                }
            }
        }
        if errors.is_empty() { Ok(order) } else { Err(errors) }
    }

    /// Every line doubts the terms alike, and that is said once.
    fn add(&mut self, mut line: OrderLine) {
        for doubt in line.doubts.extract_if(.., |doubt| !LINE_VALUES.contains(&doubt.field)) {
            if self.doubts.iter().all(|known| known.field != doubt.field) {
                self.doubts.push(doubt);
            }
        }
        self.lines.push(line);
    }

    /// Every doubt, with the line that it is about.
    pub(crate) fn all_doubts(&self) -> impl Iterator<Item = (Option<usize>, &Doubt)> {
        let lines = self.lines.iter().enumerate();
        let of_lines = lines.flat_map(|(place, line)| line.doubts.iter().map(move |it| (Some(place), it)));
        self.doubts.iter().map(|doubt| (None, doubt)).chain(of_lines)
    }

    /// How many buckets of a diameter fit on this order's pallet.
    pub(crate) fn layer_question(&self, diameter: f64) -> Question {
        self.terms.with_goal(Goal::MostBuckets { diameter })
    }

    pub(crate) fn error_in(&self, line: usize, error: InputError) -> OrderError {
        OrderError::in_line(line, &self.lines[line].name, error)
    }
}

fn is_term(name: &str) -> bool {
    name != "count" && !LINE_VALUES[..3].contains(&name)
}

fn name_of(place: usize, line: &Entries) -> String {
    let name = line.get(NAME).map(|entry| entry.text.trim()).filter(|name| !name.is_empty());
    name.map_or_else(|| format!("#{}", place + 1), str::to_owned)
}

fn count_fault(lines: usize) -> Option<InputError> {
    let message = match lines {
        0 => Message::new("order.empty"),
        1..=MOST_LINES => return None,
        _ => Message::new("order.tooManyLines").count("count", lines).count("most", MOST_LINES),
    };
    Some(InputError::new("lines", message))
}

impl OrderLine {
    fn read(name: &str, entries: &Entries) -> Result<Self, Vec<InputError>> {
        let needs = [
            ("diameter", "order.ask.diameter"),
            ("height", "order.ask.height"),
            ("weight", "order.ask.weight"),
            ("quantity", "order.ask.quantity"),
        ];
        let lacking = needs.into_iter().filter(|(field, _)| entries.get(field).is_none());
        let mut errors =
            Vec::from_iter(lacking.map(|(field, key)| InputError::new(field, Message::new(key))));
        let question = Question::read(entries).map_err(|mut faults| {
            faults.retain(|fault| entries.get(&fault.field).is_some());
            [faults, errors.clone()].concat()
        })?;
        let diameter = question.goal.diameter().unwrap_or_default();
        let (base, load) = (question.base_diameter(diameter).map_err(|it| errors.push(it)), question.load);
        let (Ok(base_diameter), Some(height), Some(weight), Some(quantity)) =
            (base, load.height, load.weight, load.quantity)
        else {
            return Err(errors);
        };
        Ok(Self {
            name: name.to_owned(),
            diameter,
            base_diameter,
            height,
            weight,
            quantity: quantity as u64,
            max_layers: load.max_layers.map(|layers| layers as u64),
            top_load: load.top_load,
            doubts: question.doubts,
        })
    }

    /// Whether one may stand on the other.
    pub fn is_same_size(&self, other: &Self) -> bool {
        let bases = self.base_diameter.zip(other.base_diameter);
        (self.diameter, self.height) == (other.diameter, other.height) && bases.is_none_or(|(a, b)| a == b)
    }
}

impl OrderError {
    pub(crate) fn in_line(line: usize, name: &str, error: InputError) -> Self {
        Self { line: Some(line), name: name.to_owned(), ..error.into() }
    }

    /// The line at fault, counted from 0. `None` if the fault is in the terms.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The name of the value at fault, such as `height`. It is `lines` if there are none, or too many.
    pub fn field(&self) -> &str {
        &self.field
    }
}

impl From<InputError> for OrderError {
    fn from(InputError { field, message }: InputError) -> Self {
        Self { line: None, name: String::new(), field, message }
    }
}

impl fmt::Display for OrderError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line.is_some() {
            write!(out, "“{}”, ", self.name)?;
        }
        write!(out, "{}: {}", self.field, self.message.english(Unit::Millimetre))
    }
}
