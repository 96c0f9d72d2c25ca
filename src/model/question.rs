//! A question whose values have all been read and checked.

use super::doubt::{Doubt, find_doubts};
use super::fields::{DeckValues, Field, FloorValues, GoalValues, Load};
use super::{Deck, Entries, Entry, Goal, InputError, Pallet, TOLERANCE_MM};
use crate::text::{Message, Rounding};

const BASE_DIAMETER: &str = "base-diameter";

/// "How many buckets of this diameter fit?" or "How wide can this many buckets be?"
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub(crate) pallet: Pallet,
    pub(crate) gap: f64,
    pub(crate) margin: f64,
    pub(crate) goal: Goal,
    pub(crate) load: Load,
    /// Values that were probably meant in another unit. The question holds them as they were typed.
    pub(crate) doubts: Vec<Doubt>,
    /// It changes no answer, so a bad one is refused only where it is used.
    base: Option<Entry>,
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
        if let Some(entry) = entries.0.iter().find(|entry| Field::named(&entry.name).is_none()) {
            return Err(InputError::new(&entry.name, Message::new("input.unknownName").quoting(&entry.name)));
        }
        let question = Self::read(&entries).map_err(|mut errors| errors.remove(0))?;
        question.base_diameter(question.goal.diameter().unwrap_or(f64::INFINITY))?;
        Ok(question)
    }

    /// Gives at least one error, and at most one for each field. Other names are passed over.
    pub(crate) fn read(entries: &Entries) -> Result<Self, Vec<InputError>> {
        let mut errors = Vec::new();
        let goal = read_goal(entries).map_err(|error| errors.push(error));
        let (deck, load) = (DeckValues::read(entries, &mut errors), Load::read(entries, &mut errors));
        match (goal, deck) {
            (Ok(goal), DeckValues { pallet: Some(pallet), gap: Some(gap), margin: Some(margin) })
                if errors.is_empty() =>
            {
                let doubts = find_doubts(entries, pallet, goal, &load);
                Ok(Self {
                    pallet,
                    gap,
                    margin,
                    goal,
                    load,
                    doubts,
                    base: entries.get(BASE_DIAMETER).cloned(),
                })
            }
            _ => Err(errors),
        }
    }

    /// With no gap, margin or load.
    pub(crate) fn of(pallet: Pallet, goal: Goal) -> Self {
        Self { pallet, gap: 0.0, margin: 0.0, goal, load: Load::default(), doubts: Vec::new(), base: None }
    }

    /// The foot of a bucket that is `widest` across. A wider foot would not fit where a layout puts it.
    pub(crate) fn base_diameter(&self, widest: f64) -> Result<Option<f64>, InputError> {
        let Some(entry) = &self.base else { return Ok(None) };
        let mut errors = Vec::new();
        let base = FloorValues::read(&Entries(vec![entry.clone()]), &mut errors).base_diameter;
        if base.is_some_and(|base| base > widest + TOLERANCE_MM) {
            let message = Message::new("input.wideBase").quoting(&entry.text);
            errors.push(InputError::new(BASE_DIAMETER, message.length("diameter", widest, Rounding::Down)));
        }
        errors.pop().map_or(Ok(base), Err)
    }

    pub(crate) fn deck(&self) -> Deck {
        Deck { sides: self.pallet.sides, gap: self.gap, margin: self.margin }
    }

    pub(crate) fn with_goal(&self, goal: Goal) -> Self {
        Self { goal, ..self.clone() }
    }
}

fn read_goal(entries: &Entries) -> Result<Goal, InputError> {
    if entries.get("diameter").and(entries.get("count")).is_some() {
        return Err(InputError::new("count", Message::new("input.bothGoals")));
    }
    let mut errors = Vec::new();
    match GoalValues::read(entries, &mut errors) {
        GoalValues { diameter: Some(diameter), .. } => Ok(Goal::MostBuckets { diameter }),
        GoalValues { count: Some(count), .. } => Ok(Goal::WidestBucket { count }),
        _ => Err(errors.pop().unwrap_or_else(|| InputError::new("diameter", Message::new("input.noGoal")))),
    }
}
