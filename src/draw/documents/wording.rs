//! The reader's language and unit, and the user's own words.

use crate::model::{InputError, Layout, Message, Rounding, Unit};

const LONGEST_REFERENCE: usize = 200;

pub(crate) struct Wording<'a> {
    pub translate: &'a dyn Fn(&Message) -> String,
    pub unit: Unit,
    pub decimal_mark: char,
}

impl Wording<'_> {
    pub fn english() -> Self {
        Self {
            translate: &|message| message.english(Unit::Millimetre),
            unit: Unit::Millimetre,
            decimal_mark: '.',
        }
    }

    pub fn say(&self, message: Message) -> String {
        (self.translate)(&message)
    }

    pub fn plain(&self, key: &'static str) -> String {
        self.say(Message::new(key))
    }

    pub(super) fn length(&self, millimetres: f64) -> String {
        self.say(Message::new("floor.length").length("length", millimetres, Rounding::AsGiven))
    }

    /// What a template is for, so that it is not laid under the wrong buckets.
    pub(super) fn subject(&self, layout: &Layout) -> String {
        let diameter = layout.diameter();
        // A diameter that was found, not typed, must not be rounded to one that does not fit.
        let is_typed =
            (self.unit.to_millimetres(self.unit.shown(diameter, Rounding::AsGiven)) - diameter).abs() < 1e-9;
        let message = Message::new("floor.subject").count("count", layout.count());
        let message =
            message.length("diameter", diameter, if is_typed { Rounding::AsGiven } else { Rounding::Down });
        self.say(message.sides(layout.deck().sides))
    }

    /// A bare figure for a table, in steps of at most `step` millimetres.
    pub(super) fn figure(&self, millimetres: f64, step: f64) -> String {
        let unit = self.unit.to_millimetres(1.0);
        let decimals = (libm::log10(unit / step) - 1e-9).ceil().max(0.0) as usize;
        format!("{:.decimals$}", millimetres / unit).replace('.', &self.decimal_mark.to_string())
    }
}

/// The user's note for a document, on one line.
pub(crate) fn read_reference(typed: &str) -> Result<String, InputError> {
    let words = typed.split(|character: char| character.is_whitespace() || character.is_control());
    let reference = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    if reference.chars().count() > LONGEST_REFERENCE {
        let message = Message::new("floor.longReference").quoting(typed).count("most", LONGEST_REFERENCE);
        return Err(InputError::new("reference", message));
    }
    Ok(reference)
}
