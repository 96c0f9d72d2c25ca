//! A question whose values have all been read and checked.

use super::number::read_number;
use super::{Deck, Entries, InputError, LOAD_NAMES, Least, Load, Message, Pallet, Reading, read_length};

/// The most buckets in one layer that Pailfit answers for.
pub(crate) const MOST_BUCKETS: usize = 100_000;

/// Every name that a question can hold, besides those of its load.
const NAMES: &[&str] = &["pallet", "diameter", "count", "gap", "margin"];

/// "How many buckets of this diameter fit?" or "How wide can this many buckets be?"
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub(crate) pallet: Pallet,
    pub(crate) gap: f64,
    pub(crate) margin: f64,
    pub(crate) goal: Goal,
    pub(crate) load: Load,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Goal {
    MostBuckets { diameter: f64 },
    WidestBucket { count: usize },
}

impl Question {
    /// Reads named values, written as on the command line. Give either `diameter` or `count`.
    ///
    /// ```
    /// let question = pailfit::Question::parse([("pallet", "120 x 80 cm"), ("diameter", "11 7/8 in")]);
    /// assert!(question.is_ok());
    /// ```
    ///
    /// # Errors
    /// The first value that is missing, unknown, unreadable or out of range.
    pub fn parse<'a>(values: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, InputError> {
        let entries = Entries::plain(values);
        let is_known = |name: &str| NAMES.contains(&name) || LOAD_NAMES.contains(&name);
        if let Some(entry) = entries.0.iter().find(|entry| !is_known(&entry.name)) {
            return Err(InputError::new(&entry.name, Message::new("input.unknownName").quoting(&entry.name)));
        }
        Self::read(&entries).map_err(|mut errors| errors.remove(0))
    }

    /// Gives at least one error, and at most one for each field. Other names are passed over.
    pub(crate) fn read(entries: &Entries) -> Result<Self, Vec<InputError>> {
        let length = |name, least| entries.read(name, |text, reading| read_length(text, reading, least));
        match (
            read_goal(entries),
            entries.read("pallet", Pallet::read),
            length("gap", Least::Zero),
            length("margin", Least::Any),
            Load::read(entries),
        ) {
            (Ok(goal), Ok(pallet), Ok(gap), Ok(margin), Ok(load)) => Ok(Self {
                pallet: pallet.unwrap_or_default(),
                gap: gap.unwrap_or(0.0),
                margin: margin.unwrap_or(0.0),
                goal,
                load,
            }),
            (goal, pallet, gap, margin, load) => {
                let errors = [goal.err(), pallet.err(), gap.err(), margin.err()].into_iter().flatten();
                Err(errors.chain(load.err().into_iter().flatten()).collect())
            }
        }
    }

    /// With no gap, margin or load.
    pub(crate) fn of(pallet: Pallet, goal: Goal) -> Self {
        Self { pallet, gap: 0.0, margin: 0.0, goal, load: Load::default() }
    }

    pub(crate) fn deck(&self) -> Deck {
        Deck { sides: self.pallet.sides, gap: self.gap, margin: self.margin }
    }

    pub(crate) fn with_goal(&self, goal: Goal) -> Self {
        Self { goal, ..self.clone() }
    }
}

fn read_goal(entries: &Entries) -> Result<Goal, InputError> {
    if entries.has("diameter") && entries.has("count") {
        return Err(InputError::new("count", Message::new("input.bothGoals")));
    }
    let diameter = entries.read("diameter", |text, reading| read_length(text, reading, Least::AboveZero))?;
    let count = entries.read("count", |text, reading| read_count(text, reading, MOST_BUCKETS))?;
    (diameter.map(|diameter| Goal::MostBuckets { diameter }))
        .or(count.map(|count| Goal::WidestBucket { count }))
        .ok_or_else(|| InputError::new("diameter", Message::new("input.noGoal")))
}

/// A whole number of buckets from 1 to `most`.
pub(crate) fn read_count(text: &str, reading: Reading, most: usize) -> Result<usize, Message> {
    let (value, rest) = read_number(text, reading.notation)?;
    let fault = match value {
        _ if !rest.is_empty() => Message::new("input.notNumber"),
        0.0 => Message::new("input.zero"),
        ..0.0 => Message::new("input.negative"),
        _ if value.fract() != 0.0 => Message::new("input.fraction"),
        _ if value > most as f64 => Message::new("input.tooMany").count("most", most),
        _ => return Ok(value as usize),
    };
    Err(fault.quoting(text))
}
