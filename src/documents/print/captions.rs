//! The words that every document has: what it is for, and the user's own reference.

use crate::model::{InputError, Layout};
use crate::text::{Message, Wording};

const LONGEST_REFERENCE: usize = 200;

/// What a template is for, so that it is not laid under the wrong buckets.
pub(super) fn subject(layout: &Layout, wording: &Wording) -> String {
    let message = match layout.sizes().as_slice() {
        sizes @ [(widest, _), .., (narrowest, _)] => Message::new("floor.mixedSubject")
            .count("sizes", sizes.len())
            .text("narrowest", &wording.diameter(*narrowest))
            .text("widest", &wording.diameter(*widest)),
        _ => Message::new("floor.subject").text("diameter", &wording.diameter(layout.diameter())),
    };
    let message = message.count("count", layout.count());
    wording.say(&message.sides(layout.deck().sides))
}

/// A bare figure for a table, in steps of at most `step` millimetres.
pub(super) fn figure(millimetres: f64, step: f64, wording: &Wording) -> String {
    let unit = wording.unit.to_millimetres(1.0);
    let decimals = (libm::log10(unit / step) - 1e-9).ceil().max(0.0) as usize;
    wording.number(millimetres / unit, Some(decimals))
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
